"""The query steps that follow a family's own, for many duties."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from selector._base.checks import Rule
from selector._base.sql import literal, query_file, steps
from selector._base.units import converted, shown_unit
from selector._engine.batch.groups import Group
from selector._engine.family import Family
from selector._engine.parts import fields

STATUSES = ("pass", "warn", "fail", "unchecked")

_CHECK_UNITS = ("mm", "N", "kN", "kW", "Nm", "MPa", "m/s")  # those that have a US counterpart
_PAIRED = "judged WHERE part_id = duty_given_part"  # the planner moves this into the join with `parts`


class Wanted(NamedTuple):
    top: int = 1
    whole_checks: bool = False  # also `checks`, as JSON
    units: str = "si"  # of the figures in messages


def part_keys(family: Family) -> list[str]:
    return [name for name in fields(family.part_type) if name != "checks"]


def badness(group: Group) -> str:
    """For each row of `duties` whose given part is a candidate, what ranks before the parts' own order, as one number.

    It is 0 for a part that fits, 1 for one that fits and warns, and under 2⁴⁴ for a miss.
    """
    number = "(failed::BIGINT << 36) + 2 * (round(shortfall, 9) * 1e9)::BIGINT + warned::BIGINT"
    return f"WITH {steps(group.parts, group.rating)} SELECT duty_id, {number} AS badness FROM {_PAIRED}"


def ranked(family: Family, group: Group, wanted: Wanted) -> str:
    """Each duty's best parts, or its nearest miss."""
    paired = group.part_ids is not None
    checks = [f"{rule.name}_{part}" for rule in family.rules for part in ("status", "value", "limit")]
    columns = ", ".join(dict.fromkeys([*part_keys(family), *checks, *_wordings(family, group), "failed", "warned"]))
    keys = ", ".join(_sort_keys(f"failed, round(shortfall, 9), warned, {group.order}"))
    least = f"arg_min(struct_pack({columns}), create_sort_key({keys})"
    best = query_file("batch/best").format(
        owner="duty_table_row" if paired else "duty_id",
        source=_PAIRED if paired else "judged",
        best=f"[{least})]" if wanted.top == 1 else f"{least}, {wanted.top})",  # the first is a third quicker
    )
    return _answer(family, group, best, wanted)


def rated(family: Family, group: Group, wanted: Wanted) -> str:
    """Each row's given part, whose place is known already."""
    placed = f"batch_placed AS (SELECT *, duty_table_row AS table_row, duty_place AS place FROM {_PAIRED})"
    return _answer(family, group, placed, wanted)


def _answer(family: Family, group: Group, placed: str, wanted: Wanted) -> str:
    checks = [_CheckSql(rule, _wordings(family, group)) for rule in family.rules]
    columns = [*part_keys(family), *(check.status_code() for check in checks)]
    if wanted.whole_checks:
        whole = f"list_filter([{', '.join(check.whole() for check in checks)}], lambda c: c.status IS NOT NULL)"
        columns.append(f"to_json({whole})::VARCHAR AS checks_json")
    answer = query_file("batch/answer").format(
        columns=", ".join(columns),
        remarks=", ".join(check.remark() for check in checks),
        named=group.duty.has("part"),
        failures=", ".join(check.failure(wanted.units) for check in checks if check.rule.fail),
    )
    return f"WITH {steps(group.parts, group.rating, placed)}\n{answer}"


def _wordings(family: Family, group: Group) -> list[str]:
    """The optional columns of checks that this query has."""
    names = (f"{rule.name}_{part}" for rule in family.rules for part in ("unit", "why"))
    return [name for name in names if re.search(rf"{name}(?<!\w{name})\b", group.template)]


class _CheckSql(NamedTuple):
    """Expressions that read a check's columns as `checks.read_checks` does."""

    rule: Rule
    wordings: list[str]

    def status_code(self) -> str:
        """A number, since text arrives as one Python object for each cell."""
        codes = " ".join(f"WHEN '{status}' THEN {code}" for code, status in enumerate(STATUSES))
        return f"CASE {self.rule.name}_status {codes} ELSE -1 END AS {self.rule.name}_status"

    def remark(self) -> str:
        """What to say of a part that fits."""
        name = self.rule.name
        return (
            f"CASE {name}_status WHEN 'warn' THEN '{name}: ' || {self._why('warn')} "
            f"WHEN 'unchecked' THEN '{name} unchecked: ' || {self._why('unchecked')} END"
        )

    def failure(self, units: str) -> str:
        name, unit = self.rule.name, self._unit()
        size, shown = "1", f"rtrim(' ' || {unit})"
        for metric in _CHECK_UNITS if units == "us" else ():
            size = f"if({unit} = '{metric}', {literal(1 / converted(1, metric, units))}, {size})"
            shown = f"if({unit} = '{metric}', ' {shown_unit(metric, units)}', {shown})"
        value, limit = (f"({name}_{part} / {size})" for part in ("value", "limit"))
        return query_file("batch/failure").format(
            name=name, why=self._why("fail"), value=value, limit=limit, unit=shown
        )

    def whole(self) -> str:
        """A struct with the keys of `Check`."""
        name = self.rule.name
        whys = " ".join(f"WHEN '{status}' THEN {self._why(status)}" for status in STATUSES[1:])
        value, limit = (
            f"if(isfinite({name}_{part}::DOUBLE), {name}_{part}::DOUBLE, NULL)" for part in ("value", "limit")
        )
        return (
            f"{{'name': '{name}', 'status': {name}_status::VARCHAR, 'value': {value}, 'limit': {limit}, "
            f"'unit': {self._unit()}, 'message': CASE {name}_status {whys} ELSE '' END}}"
        )

    def _why(self, status: str) -> str:
        own, usual = f"{self.rule.name}_why", literal(getattr(self.rule, status))
        return f"coalesce(nullif({own}, ''), {usual})" if own in self.wordings else usual

    def _unit(self) -> str:
        own, usual = f"{self.rule.name}_unit", literal(self.rule.unit)
        return f"coalesce({own}, {usual})" if own in self.wordings else usual


def _sort_keys(order: str) -> Iterator[str]:
    """ORDER BY terms as the arguments of `create_sort_key`."""
    term, depth = "", 0
    for piece in re.findall(r"'[^']*'|.", order + ",", re.DOTALL):
        depth += (piece in ("(", "[")) - (piece in (")", "]"))
        if piece != "," or depth:
            term += piece
            continue
        match = re.fullmatch(r"\s*(.*?)(?:\s+(ASC|DESC))?(?:\s+NULLS (FIRST|LAST))?\s*", term, re.DOTALL)
        assert match is not None
        yield f"{match[1]}, '{match[2] or 'ASC'} NULLS {match[3] or 'LAST'}'"
        term = ""
