"""The parts of the query that chains, V-belts and timing belts share."""

from collections.abc import Iterable

from selector._base.checks import Rule, judge
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty


def checked_steps(table: str, wheel: str, **own: str) -> str:
    """A family's rating and checks, with the shared columns and its `own` written into them. They end in `checked`."""
    return steps(query_file(f"{table}/rating"), query_file(f"{table}/checks")).format(
        hubs=query_file("wheels/hubs"),
        worse_bore=query_file("wheels/worse-bore"),
        belt_checks=query_file("wheels/belt-checks"),
        drive_checks=query_file("wheels/checks").format(wheel=wheel),
        **own,
    )


def belt_steps(table: str, duty: Duty) -> str:
    """Each pair of pulleys to try, with the stock belt that suits it. They end in `spaced`."""
    pulleys = "stock-pulleys" if duty.derived["searches_stock"] else "given-pulleys"
    return steps(*map(query_file, (f"{table}/lengths", f"{table}/{pulleys}", "wheels/open-belt")))


def judged_steps(rules: Iterable[Rule], duty: Duty, choice: str | None = None) -> str:
    """From `checked` to `judged`. `choice` is a query file that keeps some of the rows of `tried`."""
    if duty.derived.get("prefers_inches"):  # an inch part with an unchecked bore still comes before a metric one
        rules = [rule._replace(unchecked_ranks_lower=False) for rule in rules]
    counted = steps(judge(rules, name="tried"), query_file(choice)) if choice else judge(rules, name="counted_checks")
    return steps(counted, query_file("wheels/nearness"))
