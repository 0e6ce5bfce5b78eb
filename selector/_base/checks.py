"""Checks, in the one form that every family's SQL gives them.

A check `speed` is the columns `speed_status` (NULL when it does not apply), `speed_value` and `speed_limit`. Where
the rule's own unit or wording does not suit every row, the SQL adds `speed_unit` or `speed_why`.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

from selector._base.text import as_text

Status: TypeAlias = Literal["pass", "warn", "fail", "unchecked"]
Direction: TypeAlias = Literal["least", "most", ""]  # what the limit is; "" where that depends on the case

WORST_FIRST: tuple[Status, ...] = ("fail", "warn", "unchecked", "pass")
# A value that was typed in other units must not fail on its last digit. The SQL macro `at_least` allows the same.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Check:
    """One check of one part. `value` and `limit` are in `unit`; `message` says why it did not simply pass."""

    name: str
    status: Status
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    message: str = ""
    direction: Direction = field(default="", repr=False, compare=False, kw_only=True)

    def __post_init__(self) -> None:
        vars(self)["message"] = as_text(self.message)

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "direction"} | {
            "message": str(self.message)
        }


C = TypeVar("C", bound=Check)


def at_least(name: str, value: float, limit: float, unit: str = "", why: str = "", *, warns: bool = False) -> Check:
    """Passes when `value` reaches `limit`. Otherwise it fails, or `warns`, and says `why`."""
    passes = value >= limit or math.isclose(value, limit, rel_tol=TOLERANCE)
    return Check(name, _status(passes, warns), value, limit, unit, "" if passes else why, direction="least")


def at_most(name: str, value: float, limit: float, unit: str = "", why: str = "", *, warns: bool = False) -> Check:
    """Passes when `value` stays within `limit`. Otherwise it fails, or `warns`, and says `why`."""
    passes = value <= limit or math.isclose(value, limit, rel_tol=TOLERANCE)
    return Check(name, _status(passes, warns), value, limit, unit, "" if passes else why, direction="most")


def _status(passes: bool, warns: bool) -> Status:
    return "pass" if passes else "warn" if warns else "fail"


def margin(check: Check) -> float | None:
    """Capacity over demand, whichever of value and limit is the capacity: 1 or more passes."""
    if not check.value or not check.limit or check.status == "unchecked" or check.value * check.limit < 0:
        return None
    if check.unit == "°C":  # a ratio of temperatures would change with their scale
        return None
    ratio = check.value / check.limit
    if check.direction:
        return ratio if check.direction == "least" else 1 / ratio
    return max(ratio, 1 / ratio) if check.status == "pass" else min(ratio, 1 / ratio)


def worst_status(checks: Iterable[Check]) -> Status:
    """With no checks it is "pass"."""
    statuses = {check.status for check in checks}
    return next((status for status in WORST_FIRST if status in statuses), "pass")


def worst(checks: Iterable[C]) -> C:
    """The check with the worst status, and among those the least margin."""
    return min(checks, key=lambda each: (WORST_FIRST.index(each.status), margin(each) or math.inf, -(each.value or 0)))


def worst_of_each(checks: Iterable[C]) -> list[C]:
    """One check of each name, from those of several load cases."""
    by_name: dict[str, list[C]] = {}
    for check in checks:
        by_name.setdefault(check.name, []).append(check)
    return [worst(each) for each in by_name.values()]


class Rule(NamedTuple):
    """How to read a check's columns. The texts are short clauses without figures, and may mark options."""

    name: str
    unit: str
    fail: str = ""
    warn: str = ""
    unchecked: str = ""
    unchecked_ranks_lower: bool = False
    direction: Direction = ""
    warning_ranks_lower: bool = True


def finite(value: Any) -> Any:
    """None in place of NaN and infinity, which are no figures."""
    return None if isinstance(value, float) and not math.isfinite(value) else value


def read_checks(rules: Iterable[Rule], row: Mapping[str, Any]) -> tuple[Check, ...]:
    checks = []
    for rule in rules:
        if status := row[f"{rule.name}_status"]:
            value, limit = (finite(row[f"{rule.name}_{part}"]) for part in ("value", "limit"))
            unit = row.get(f"{rule.name}_unit")
            why = "" if status == "pass" else row.get(f"{rule.name}_why") or getattr(rule, status)
            unit = rule.unit if unit is None else unit
            checks.append(Check(rule.name, status, _float(value), _float(limit), unit, why, direction=rule.direction))
    return tuple(checks)


def _float(value: Any) -> float | None:
    return None if value is None else float(value)


def judge(rules: Iterable[Rule], source: str = "checked", name: str = "judged") -> str:
    """A query step that adds what every ranking starts with: `failed`, `shortfall` and `warned`."""
    rules = tuple(rules)
    failing = [rule.name for rule in rules if rule.fail]
    warning = [f"{rule.name}_status = 'warn'" for rule in rules if rule.warn and rule.warning_ranks_lower]
    warning += [f"{rule.name}_status = 'unchecked'" for rule in rules if rule.unchecked_ranks_lower]
    failed = "\n            + ".join(f"if({check}_status = 'fail', 1, 0)" for check in failing)
    shortfall = "\n            + ".join(
        f"if({check}_status = 'fail', missed_by({check}_value, {check}_limit), 0)" for check in failing
    )
    warned = "\n            OR ".join(warning) or "false"
    return (
        f"{name} AS (  -- how many checks fail and by how much, and whether any warns\n"
        f"    SELECT *,\n        {failed} AS failed,\n        {shortfall} AS shortfall,\n"
        f"        coalesce({warned}, false) AS warned\n    FROM {source}\n)"
    )
