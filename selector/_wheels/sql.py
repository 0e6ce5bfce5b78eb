"""The part of the query that chains and belts share."""

from selector._base.sql import query_file, steps


def checked_steps(table: str, wheel: str) -> str:
    """A family's rating and checks, with the ratio and bore checks written into them. They end in `checked`."""
    return steps(query_file(f"{table}/rating"), query_file(f"{table}/checks")).format(
        bore_troubles=query_file("wheels/bores"), drive_checks=query_file("wheels/checks").format(wheel=wheel)
    )
