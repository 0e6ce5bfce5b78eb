"""What to say about a reducer: what to order, cautions, and what would fit when nothing does."""

import math
from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.text import amount, mark
from selector._base.units import figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector.reducers._part import Reducer

BEYOND = (
    "No reducer in the catalogs meets this duty. The core ones reach 18 kNm and ratios of 3 to 720, and SEW's 53 kNm. "
    "`selector drive` adds a belt or chain to one, and `selector import` adds a catalog."
)
_NAMES = {
    "inline": "inline helical reducer",
    "parallel": "parallel-shaft reducer",
    "bevel": "bevel-helical reducer",
    "worm": "worm reducer",
    None: "gear reducer",
}
_WIDE_TOLERANCE = 25.0
_WORM_TABLE_RPM = 1400


def order_items(part: Reducer) -> list[Item]:
    shafts = {
        "input shaft": part.input_shaft_mm,
        "output shaft": part.output_shaft_mm,
        "hollow bore": part.hollow_bore_mm,
    }
    words = [_NAMES[part.kind], f"ratio {part.ratio:g}"]
    words += [f"{name} {amount(mm, 'mm', 5)}" for name, mm in shafts.items() if mm]
    if not part.input_shaft_mm:
        words.append("with an input shaft")
    if part.hollow_bore_mm:
        words.append("with a torque arm")
    description = ", ".join(words) + ": state the mounting position"
    return [Item(1, part.designation, description, "reducer", part.maker, part.catalog)]


def remarks(duty: Duty, parts: Sequence[Reducer]) -> Iterator[str]:
    if not parts:
        return
    if duty.has("load"):
        yield "The service factor is from a general table, for an electric motor and few starts an hour."
    if worm := next((part for part in parts if part.static_efficiency), None):
        yield (
            f"A worm starts at its static efficiency: {figure(100 * (worm.static_efficiency or 0))} % for "
            f"{worm.designation}, against {figure(100 * worm.efficiency)} % running. Do not rely on it to hold a load."
        )
    if any(part.kind == "worm" for part in parts) and duty["speed"] < 0.95 * _WORM_TABLE_RPM:
        yield f"A worm's efficiency is for {_WORM_TABLE_RPM} rpm. At this speed it is lower, and takes more power."
    if duty.has("shaft") and any(not part.check("bore") for part in parts):
        yield "⟦shaft⟧ does not count for a unit with a solid output shaft, which needs a coupling or a wheel."
    if any(part.catalog == "sew" for part in parts):
        yield "SEW's torques are the gear unit's own: a motor adapter allows less."
    if guessed := sorted({part.catalog for part in parts if not (part.stages or row_of(part)["listed_efficiency"])}):
        yield f"No efficiency or stages are listed in {listed(guessed, 'and')}, so those of a helical unit are assumed."


def no_candidates(duty: Duty) -> str:
    if duty.has("part"):
        return f"{duty['part']} is of another ⟦kind⟧. Drop that, or name another part."
    kind = f"{listed(duty['kind'])} " if duty.has("kind") else ""
    # From the options, since a batch's derived figures are whole columns.
    ratio = duty["speed"] / duty["output_speed"] if duty.has("output_speed") else duty["ratio"]
    return f"No {kind}reducer in the catalogs searched has a ratio near {figure(ratio)}."


def alternatives(duty: Duty, misses: Sequence[Reducer]) -> Iterator[Alternative]:
    if duty.has("part"):
        ratio = {} if duty.has("ratio", "output_speed") else {"ratio": misses[0].ratio}
        yield Alternative({"part": None, **ratio}, lambda best: f"{_described(best)} fits.")
        return
    if duty.has("catalog", "maker"):
        yield Alternative({"catalog": None, "maker": None}, lambda best: f"In any catalog: {_described(best)}.")
    if duty.has("kind"):
        yield Alternative({"kind": None}, lambda best: f"Of another kind: {_described(best)}.")
    if duty.has("shaft"):
        yield Alternative({"shaft": None}, lambda best: f"On another shaft: {_described(best)}.")
    if duty["speed_tolerance"] < _WIDE_TOLERANCE:
        yield Alternative(
            {"speed_tolerance": _WIDE_TOLERANCE, "rank": "speed-miss"},
            lambda best: f"With a ⟦speed_tolerance⟧ of {_miss_percent(best):g} %: {_described(best)}.",
            to_apply=lambda best: {"speed_tolerance": _miss_percent(best)},
            by_rank_alone=True,
        )
    if duty["speed"] > 1500:
        slower = {"speed": 1450.0, "output_speed": duty["speed"] / duty.derived["wanted_ratio"], "ratio": None}
        yield Alternative(slower, lambda best: f"With 1450 rpm at the input: {_described(best)}.")
    for name in ("input_radial", "output_radial", "peak_torque"):
        if duty.has(name):
            yield _without(name)


def _miss_percent(part: Reducer) -> float:
    return float(math.ceil(row_of(part)["ratio_value"]))


def _without(name: str) -> Alternative:
    return Alternative({name: None}, lambda best: f"Without {mark(name)}: {_described(best)}.", last_resort=True)


def _described(part: Reducer) -> str:
    bore = f", hollow bore {amount(part.hollow_bore_mm, 'mm')}" if part.hollow_bore_mm else ""
    return f"{part.designation} ({amount(part.rated_torque_nm, 'Nm')}, {figure(part.output_speed_rpm)} rpm{bore})"
