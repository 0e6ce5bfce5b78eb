"""The duty that a shaft puts on each of its bearings, as a bearing family's options."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.errors import InputError
from selector._base.options import Option
from selector._base.units import Kind, figure
from selector.bearings.internal import FAMILY, PAIR_FAMILY, Bearing
from selector.housed_bearings.internal import FAMILY as HOUSED_FAMILY
from selector.shafts._analysis import Analysis
from selector.shafts._beam import Bending
from selector.shafts._model import LoadCase

FAMILIES = {family.name: family for family in (FAMILY, PAIR_FAMILY, HOUSED_FAMILY)}
HOUSED = HOUSED_FAMILY.name
# What a rating by c10 has no use for.
_LIFE_KEYS = ("life", "reliability", "application_factor", "static_safety", "viscosity", "contamination")
_LEAST_LOAD_N = 1e-3
_MRAD_DEG = 0.18 / math.pi


class Question(NamedTuple):
    """A selection to make for one or both supports of a shaft."""

    analysis: Analysis
    supports: tuple[int, ...]
    command: str
    duty: dict[str, Any]

    def changed(self, **changes: Any) -> "Question":
        return self._replace(duty={name: value for name, value in (self.duty | changes).items() if value is not None})

    def housed(self) -> "Question":
        """The same of the housed bearings, which have no everyday series to prefer."""
        return self.changed(rank=None if self.duty.get("rank") == "common" else self.duty.get("rank"))._replace(
            command=HOUSED
        )


def questions(analysis: Analysis) -> list[Question]:
    """One for each support, or one for a pair. Without a life, only pinned bearings are rated."""
    shaft = analysis.shaft
    pinned = ["part" in {**shaft.bearing, **support.bearing} for support in shaft.supports]
    if shaft.pair:
        asked = [_for_pair(analysis)] if shaft.life_h or all(pinned) else []
    else:
        asked = [_for_one(analysis, index) for index in (0, 1) if shaft.life_h or pinned[index]]
    # A radian is past every type's limit, and the option takes no more than a right angle.
    slopes_rad = (min(max(map(analysis.slope_rad, question.supports)), 1.0) for question in asked)
    return [
        question.changed(misalignment=_printed(1000 * slope_rad) * _MRAD_DEG)
        for question, slope_rad in zip(asked, slopes_rad, strict=True)
    ]


def peak_question(question: Question, part: Any) -> Question | None:
    """The static safety of a part at the peak loads, with no factor on them. None when they leave it unloaded."""
    analysis = question.analysis
    loads_n = _loads_n(analysis, question.supports, analysis.peak_bendings)
    if not any(map(_is_loaded, loads_n)):
        return None
    turning = [LoadCase(1.0, ())] * len(loads_n)  # any speed will do
    housing = {name: question.duty[name] for name in ("housing", "bore") if name in question.duty}
    duty = _running(turning, loads_n) | (housing if question.command == HOUSED else {}) | pins(part)
    return question._replace(duty=duty | {"static_safety": 1.0})


def pins(part: Any) -> dict[str, Any]:
    """The options that name a bearing or a pair."""
    if isinstance(part, Bearing):
        return {"part": part.designation, "catalog": (part.catalog,)}
    catalogs = tuple(dict.fromkeys([part.a.catalog, part.b.catalog]))
    return {"part_a": part.a.designation, "part_b": part.b.designation, "catalog": catalogs}


def typed(option: Option, value: Any) -> Any:
    """A value of a duty, as it would be written in a command."""
    if option.name == "cycle":
        units = {key: "N" if key.endswith("_n") else "rpm" if key == "speed_rpm" else "" for key in value[0]}
        names = [key.removesuffix("_n").removesuffix("_rpm") for key in units]
        rows = [[figure(step[key], 6) + unit for key, unit in units.items()] for step in value]
        return ";".join(map(",".join, [names, *rows]))
    if option.name == "misalignment":
        return f"{figure(value / _MRAD_DEG, 6)}mrad"
    return f"{figure(value, 12)}{option.kind.unit}" if isinstance(option.kind, Kind) else value


def _for_one(analysis: Analysis, index: int) -> Question:
    shaft, support = analysis.shaft, analysis.shaft.supports[index]
    loads_n = _loads_n(analysis, (index,), analysis.bendings)
    if any(map(_is_loaded, loads_n)) and not _wears(shaft.cases, loads_n):
        # It is loaded only at rest. A trace of load while it turns lets the static safety be rated.
        loads_n = [load | {"radial": max(load["radial"], _LEAST_LOAD_N)} for load in loads_n]
    duty = _running(shaft.cases, loads_n) | _life(analysis) | {"bore": _printed(shaft.seat_mm(support.at_mm))}
    duty |= ({"locating": True} if support.locating else {}) | {**shaft.bearing, **support.bearing}
    duty |= support.preferred
    if not _wears(shaft.cases, loads_n):  # then there is no life to find, and any rating will do
        kept = {key: value for key, value in duty.items() if key not in (*_LIFE_KEYS, "radial", "axial", "cycle")}
        duty = kept | {"c10": 1.0, "speed": _printed(max(case.speed_rpm for case in shaft.cases))}
    question = Question(analysis, (index,), FAMILY.name, duty)
    return question.changed(housing=support.housing).housed() if support.housing else question


def _for_pair(analysis: Analysis) -> Question:
    shaft, loads_n = analysis.shaft, _loads_n(analysis, (0, 1), analysis.bendings)
    if not _wears(shaft.cases, loads_n):
        where = shaft.supports[0].where or "support"
        raise InputError(f"{where}: nothing loads the pair while it turns, so it cannot be rated. Give a load.")
    a, b = (_printed(shaft.seat_mm(support.at_mm)) for support in shaft.supports)
    duty = _running(shaft.cases, loads_n) | _life(analysis) | ({"bore": a} if a == b else {"bore_a": a, "bore_b": b})
    duty |= {"type": (shaft.pair,), **shaft.bearing}
    for side, support in zip("ab", shaft.supports, strict=True):
        duty |= {f"part_{side}" if key == "part" else key: value for key, value in support.bearing.items()}
        duty |= support.preferred
    return Question(analysis, (0, 1), PAIR_FAMILY.name, duty)


def _loads_n(analysis: Analysis, supports: tuple[int, ...], bendings: Sequence[Bending]) -> list[dict[str, float]]:
    """For each load case, by the names of the options."""
    if len(supports) == 1:
        return [{"radial": each.radial_n(*supports), "axial": analysis.held_n(supports[0], each)} for each in bendings]
    sign = 1 if analysis.shaft.thrust_support(1.0) == 1 else -1  # bearing b carries a positive thrust
    return [
        {"radial_a": each.radial_n(0), "radial_b": each.radial_n(1), "axial": sign * each.thrust_n} for each in bendings
    ]


def _is_loaded(loads_n: Mapping[str, float]) -> bool:
    return max(map(abs, loads_n.values())) >= _LEAST_LOAD_N


def _wears(cases: Sequence[LoadCase], loads_n: Sequence[Mapping[str, float]]) -> bool:
    return any(case.share and case.speed_rpm and _is_loaded(load) for case, load in zip(cases, loads_n, strict=True))


def _life(analysis: Analysis) -> dict[str, float]:
    return {"life": _printed(analysis.shaft.life_h)} if analysis.shaft.life_h else {}


def _running(cases: Sequence[LoadCase], loads_n: Sequence[Mapping[str, float]]) -> dict[str, Any]:
    """The loads and the speed: steady for one load case, and else a cycle."""
    forces_n = [
        {name: _printed(force) if abs(force) >= _LEAST_LOAD_N else 0.0 for name, force in load.items()}
        for load in loads_n
    ]
    if len(forces_n) == 1:
        return forces_n[0] | {"speed": _printed(cases[0].speed_rpm)}
    steps = [
        {"share": _printed(case.share)}
        | {f"{name}_n": force for name, force in load.items()}
        | {"speed_rpm": _printed(case.speed_rpm)}
        for case, load in zip(cases, forces_n, strict=True)
    ]
    return {"cycle": steps}


def _printed(value: float) -> float:
    """Rounded as a command shows it, so that the command gives the very same answer."""
    return float(figure(value, 6))
