"""Two opposed tapered or angular contact bearings on one shaft."""

import dataclasses
import json
from collections.abc import Iterable, Iterator
from typing import Self

from selector._base.checks import Rule
from selector._base.items import Item
from selector._base.sql import query_file, steps
from selector._base.working import Section, Step, fill
from selector._engine.duty import Duty
from selector._engine.family import Column, Family, Row
from selector._engine.outcome import origin
from selector._engine.parts import Part
from selector._prices.codes import part_line
from selector.bearings import _advice, _pair_advice
from selector.bearings._pair_duty import OPTIONS, prepare
from selector.bearings._part import RULES, Bearing
from selector.bearings._rating import rating_steps

_BOTH_BORES = "a.bore_mm + b.bore_mm"
_RANKED_BY = (
    "duty_id, side, part_id, type, y2, partner_y2, failed, shortfall, warned, designation, maker, catalog, extras, "
    "bore_mm, outside_mm, mass_kg, life_h, uncommon"
)
_TOTAL_EXTRA = (
    "json_object($rank_extra, try_cast(json_extract_string(a.extras, $rank_path) AS DOUBLE)"
    " + try_cast(json_extract_string(b.extras, $rank_path) AS DOUBLE))"
)


class BearingPair(Part):
    """Bearings `a` and `b`, each rated with the axial load that the other induces. `checks` holds those of both."""

    a: Bearing
    b: Bearing
    mass_kg: float | None  # together
    outside_mm: float  # the larger
    life_h: float | None  # the shorter

    @classmethod
    def from_row(cls, row: Row, rules: Iterable[Rule]) -> Self:
        a, b = (Bearing.from_row(row[side], rules) for side in "ab")
        checks = [
            dataclasses.replace(check, name=f"{side}.{check.name}")
            for side, bearing in (("a", a), ("b", b))
            for check in bearing.checks
        ]
        row = row | {
            "maker": a.maker if a.maker == b.maker else None,
            "source": " + ".join(dict.fromkeys([a.source, b.source])),
            "page": None,
        }
        pair = cls(row | {"a": a, "b": b, "checks": tuple(checks), "extras": json.loads(row["extras"] or "{}")})
        vars(pair)["_row"] = row
        return pair


def _rating(duty: Duty, lean: bool = False) -> str:
    rank = f"{duty.cost_term([part_line()])}, " if duty.cost_term else duty.rank_term.replace(_BOTH_BORES, "bore_mm")
    join = query_file("bearings/pair-join").format(
        columns=_RANKED_BY if lean else "*",
        order=f"{rank}mass_kg, outside_mm, designation, catalog, maker",
        extras=_TOTAL_EXTRA if "rank_extra" in duty.derived else "NULL::VARCHAR",
    )
    rating = rating_steps(duty, keys="side, part_id, partner_y2", name="side_judged", lean=lean)
    return steps(query_file("bearings/pair-sides"), rating, join)


def _explain(duty: Duty, row: Row) -> list[Section]:
    from selector.bearings._explain import explain

    loads = {"Axial loads": row}
    if duty.has("cycle"):
        loads = {
            f"Axial loads in step {a['step']}": {"a": row["a"] | a, "b": row["b"] | b}
            for a, b in zip(row["a"]["steps"], row["b"]["steps"], strict=True)
        }
    source = "SKF, Rolling bearings, opposed arrangements"
    sections = [Section(title, list(_axial_loads(step)), source) for title, step in loads.items()]
    for side in "ab":
        name = f"Bearing {side.upper()}, {row[side]['designation']}"
        figures, *working = explain(duty, row[side])
        sections += [
            section._replace(title=f"{name}: {section.title.lower()}")
            for section in (figures._replace(source=origin(row[side])), *working)
        ]
    return sections


def _axial_loads(row: Row) -> Iterator[Step]:
    yield Step("Outside thrust, towards B, with the application factor", "Ka", row["b"]["thrust_n"], "N")
    for side in "AB":
        working = fill(f"S{side} = 0.5 Fr/Y2 = 0.5 × {{radial_n}}/{{y2}}", row[side.lower()])
        yield Step(f"Induced by {side}", working, row[side.lower()]["induced_n"], "N")
    for side, formula in (("A", "max(SA, SB - Ka)"), ("B", "max(SB, SA + Ka)")):
        working = fill(
            f"Fa{side} = {formula} = max({{induced_n}}, {{partner_induced_n}} + {{thrust_n}})", row[side.lower()]
        )
        yield Step(f"Carried by {side}", working.replace("+ -", "- "), row[side.lower()]["axial_n"], "N")


def _order_items(pair: BearingPair) -> list[Item]:
    [a], [b] = _advice.order_items(pair.a), _advice.order_items(pair.b)
    if a.line() == b.line():
        return [a._replace(quantity=2)]
    return [item._replace(description=f"{item.description} ({side})") for item, side in ((a, "A"), (b, "B"))]


FAMILY = Family(
    name="bearing-pair",
    table="bearings",
    summary="Select two opposed tapered or angular contact bearings.",
    example="--radial-a 9kN --radial-b 14kN --axial 5kN --speed 700 --life 20000h --bore 45mm",
    options=OPTIONS,
    prepare=prepare,
    rating=_rating,
    lean_rating=lambda duty: _rating(duty, lean=True),
    rules=RULES,
    order="unlike, mass_kg, a.outside_mm + b.outside_mm, designation",
    ranks={"life": "life_h DESC", "life_h": "life_h DESC", "bore": _BOTH_BORES, "common": "uncommon"},
    part_type=BearingPair,
    columns=(
        Column("A d×D", "a.bore_mm a.outside_mm", drop=1, digits=4),
        Column("B d×D", "b.bore_mm b.outside_mm", drop=1, digits=4),
        Column("Fa A", "a.axial_n", drop=4),
        Column("Fa B", "b.axial_n", drop=4),
        Column("life A", "a.life_h"),
        Column("life B", "b.life_h"),
        Column("mass", "mass_kg", drop=2),
    ),
    explain=_explain,
    order_items=_order_items,
    no_candidates=_pair_advice.no_candidates,
    alternatives=_pair_advice.alternatives,
    beyond=_pair_advice.BEYOND,
    remarks=_pair_advice.remarks,
    elsewhere=_pair_advice.elsewhere,
    part_options=("part_a", "part_b"),
    rates_parts_alone=True,
)
