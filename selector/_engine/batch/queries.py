"""The query steps that follow a family's own, for many duties."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from selector._base.checks import Rule
from selector._base.sql import identifier, literal, query_file, sort_key, steps
from selector._base.units import UNITS, shown_unit
from selector._engine.batch.groups import Group
from selector._engine.batch.layout import part_checks, part_keys
from selector._engine.family import Family
from selector._engine.two_passes import sides_of

STATUSES = ("pass", "warn", "fail", "unchecked")

_VERDICT = {"failed": "failed", "warned": "warned"}
_PAIRED = "judged WHERE part_id = duty_given_part"  # the planner moves this into the join with `parts`


class Wanted(NamedTuple):
    top: int = 1
    whole_checks: bool = False  # also `checks`, as JSON
    units: str = "si"  # of the figures in messages


def badness(group: Group, score: str = "") -> str:
    """For each row of `duties` whose given part is a candidate, what ranks before the parts' own order, as one number.

    It is 0 for a part that fits, 1 for one that fits and warns, and under 2⁴⁴ for a miss.
    """
    number = "(failed::BIGINT << 36) + 2 * (round(shortfall, 9) * 1e9)::BIGINT + warned::BIGINT"
    columns = f"duty_id, {number} AS badness" + (f", {score} AS score" if score else "")
    return f"WITH {steps(group.parts, group.rating)} SELECT {columns} FROM {_PAIRED}"


def ranked(family: Family, group: Group, wanted: Wanted) -> str:
    """Each duty's best parts, or its nearest miss."""
    return _answer(family, group, _best(group, _flat_columns(family, group), wanted), wanted)


def placed(family: Family, group: Group, wanted: Wanted) -> str:
    """The same for a part of several sides, with only their ids."""
    ids = {f"duty_given_{side}": f"{side}.part_id" for side in sides_of(family.part_type)}
    best = _best(group, ids | _VERDICT, wanted)
    return f"WITH {steps(group.parts, group.rating, best)} FROM batch_placed WHERE failed = 0 OR place = 1"


def rated(family: Family, group: Group, wanted: Wanted) -> str:
    """Each row's given part, whose place is known already."""
    source = "judged JOIN duties USING (duty_id)" if sides_of(family.part_type) else _PAIRED
    flat = ", ".join(f"{sql} AS {identifier(name)}" for name, sql in _flat_columns(family, group).items())
    step = f"batch_placed AS (SELECT duty_table_row AS table_row, duty_place AS place, {flat} FROM {source})"
    return _answer(family, group, step, wanted)


def _flat_columns(family: Family, group: Group) -> dict[str, str]:
    """What the answer reads, and how each comes from `judged`."""
    columns = {name: key.sql for name, key in part_keys(family.part_type).items()}
    for check in _checks(family, group):
        endings = ("status", "value", "limit", *check.wordings)
        columns |= {f"{check.rule.name}_{ending}": f"{check.label}_{ending}" for ending in endings}
    return columns | _VERDICT


def _best(group: Group, columns: dict[str, str], wanted: Wanted) -> str:
    paired = group.part_ids is not None
    keys = sort_key(f"failed, round(shortfall, 9), warned, {group.order}")
    fields = ", ".join(f"{identifier(name)} := {sql}" for name, sql in columns.items())
    least = f"arg_min(struct_pack({fields}), {keys}"
    return query_file("batch/best").format(
        owner="duty_table_row" if paired else "duty_id",
        source=_PAIRED if paired else "judged",
        best=f"[{least})]" if wanted.top == 1 else f"{least}, {wanted.top})",  # the first is a third quicker
    )


def _answer(family: Family, group: Group, placed: str, wanted: Wanted) -> str:
    checks = _checks(family, group)
    columns = [*map(identifier, part_keys(family.part_type)), *(check.status_code() for check in checks)]
    if wanted.whole_checks:
        whole = f"list_filter([{', '.join(check.whole() for check in checks)}], lambda c: c.status IS NOT NULL)"
        columns.append(f"to_json({whole})::VARCHAR AS checks_json")
    answer = query_file("batch/answer").format(
        columns=", ".join(columns),
        remarks=", ".join(check.remark() for check in checks),
        named=all(map(group.duty.has, family.part_options)),
        failures=", ".join(check.failure(wanted.units) for check in checks if check.rule.fail),
    )
    return f"WITH {steps(group.parts, group.rating, placed)}\n{answer}"


def _checks(family: Family, group: Group) -> list["_CheckSql"]:
    named = set(re.findall(r"\w+_(?:unit|why)\b", group.template))
    return [
        _CheckSql(each.rule, each.label, [end for end in ("unit", "why") if f"{each.own_name}_{end}" in named])
        for each in part_checks(family)
    ]


class _CheckSql(NamedTuple):
    """Expressions that read a check's columns as `checks.read_checks` does."""

    rule: Rule
    label: str
    wordings: list[str]  # the endings of the optional columns that this query has

    def status_code(self) -> str:
        """A number, since text arrives as one Python object for each cell."""
        codes = " ".join(f"WHEN '{status}' THEN {code}" for code, status in enumerate(STATUSES))
        return f"CASE {self.rule.name}_status {codes} ELSE -1 END AS {self.rule.name}_status"

    def remark(self) -> str:
        """What to say of a part that fits."""
        name = self.rule.name
        return (
            f"CASE {name}_status WHEN 'warn' THEN '{self.label}: ' || {self._why('warn')} "
            f"WHEN 'unchecked' THEN '{self.label} unchecked: ' || {self._why('unchecked')} END"
        )

    def failure(self, units: str) -> str:
        name, unit = self.rule.name, self._unit()
        value, limit, shown = f"{name}_value::DOUBLE", f"{name}_limit::DOUBLE", f"rtrim(' ' || {unit})"
        possible = UNITS if "unit" in self.wordings else [self.rule.unit]
        if metric := [each for each in possible if shown_unit(each, units) != each]:

            def by_unit(choices: Iterable[object], usual: str) -> str:
                cases = (f"WHEN {literal(a)} THEN {literal(b)}" for a, b in zip(metric, choices, strict=True))
                return f"CASE {unit} {' '.join(cases)} ELSE {usual} END"

            size = by_unit((float(UNITS[each].us_size) for each in metric), "1")
            zero = by_unit((float(UNITS[each].us_zero) for each in metric), "0")
            shown = by_unit((f" {UNITS[each].us}" for each in metric), shown)
            value, limit = f"({value} / {size} + {zero})", f"({limit} / {size} + {zero})"
        return query_file("batch/failure").format(
            name=name, label=self.label, why=self._why("fail"), value=value, limit=limit, unit=shown
        )

    def whole(self) -> str:
        """A struct with the keys of `Check`."""
        name = self.rule.name
        whys = " ".join(f"WHEN '{status}' THEN {self._why(status)}" for status in STATUSES[1:])
        value, limit = (
            f"if(isfinite({name}_{part}::DOUBLE), {name}_{part}::DOUBLE, NULL)" for part in ("value", "limit")
        )
        return (
            f"{{'name': '{self.label}', 'status': {name}_status::VARCHAR, 'value': {value}, 'limit': {limit}, "
            f"'unit': {self._unit()}, 'message': CASE {name}_status {whys} ELSE '' END}}"
        )

    def _why(self, status: str) -> str:
        own, usual = f"{self.rule.name}_why", literal(getattr(self.rule, status))
        return f"coalesce(nullif({own}, ''), {usual})" if "why" in self.wordings else usual

    def _unit(self) -> str:
        own, usual = f"{self.rule.name}_unit", literal(self.rule.unit)
        return f"coalesce({own}, {usual})" if "unit" in self.wordings else usual
