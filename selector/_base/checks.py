"""Checks, in the one form that every family's SQL gives them.

A check `speed` is the columns `speed_status` (NULL when it does not apply), `speed_value` and `speed_limit`. Where
the rule's own unit or wording does not suit every row, the SQL adds `speed_unit` or `speed_why`.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

Status: TypeAlias = Literal["pass", "warn", "fail", "unchecked"]


@dataclass(frozen=True)
class Check:
    """One check of one part. `value` and `limit` are in `unit`; `message` says why it did not simply pass."""

    name: str
    status: Status
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    message: str = ""

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


class Rule(NamedTuple):
    """How to read a check's columns. The texts are short clauses without figures."""

    name: str
    unit: str
    fail: str = ""
    warn: str = ""
    unchecked: str = ""
    unchecked_ranks_lower: bool = False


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
            checks.append(
                Check(rule.name, status, _float(value), _float(limit), rule.unit if unit is None else unit, why)
            )
    return tuple(checks)


def _float(value: Any) -> float | None:
    return None if value is None else float(value)


def judge(rules: Iterable[Rule], source: str = "checked", name: str = "judged") -> str:
    """A query step that adds what every ranking starts with: `failed`, `shortfall` and `warned`."""
    rules = tuple(rules)
    failing = [rule.name for rule in rules if rule.fail]
    warning = [f"{rule.name}_status = 'warn'" for rule in rules if rule.warn]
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
