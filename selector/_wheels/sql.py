"""The parts of the query that chains, V-belts and timing belts share."""

from collections.abc import Iterable

from selector._base.checks import Rule, judge
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty


def checked_steps(table: str, wheel: str, duty: Duty, **own: str) -> str:
    """A family's rating and checks, with the shared columns and its `own` written into them. They end in `checked`."""
    return steps(query_file(f"{table}/rating"), query_file(f"{table}/checks")).format(
        hubs=f"{_hub('driver', '', duty)},\n        {_hub('driven', 'driven_', duty)}",
        worse_bore=query_file("wheels/worse-bore"),
        belt_checks=query_file("wheels/belt-checks"),
        drive_checks=query_file("wheels/checks").format(wheel=wheel),
        **own,
    )


def _hub(role: str, prefix: str, duty: Duty) -> str:
    """One wheel's columns. With no shaft for it, the bore's macros are left out, since they are slow to plan."""
    shaft, greatest_bore, trouble = f"${prefix}shaft_mm", f"{role}.max_bore_mm", "NULL::DOUBLE"
    if duty[f"{prefix}shaft"] is not None:
        greatest_bore = f"greatest_bore_mm({shaft}, {greatest_bore}, {role}.inch_bore_mm, {role}.bores_mm)"
        listed = f"{role}.bush, {role}.min_bore_mm, {greatest_bore}, {role}.bores_mm"
        trouble = f"hub_trouble({shaft}, {listed}, {prefix}rough_bore_mm)"
    return query_file("wheels/hub").format(role=role, prefix=prefix, greatest_bore=greatest_bore, trouble=trouble)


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
