"""The weights of a shaft and of the masses on it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from selector._base.checks import Check, at_least, at_most, worst
from selector._base.errors import listed
from selector._base.text import amount
from selector._base.units import KGF_N
from selector.shafts._model import DENSITY_KG_M3, SAME_PLACE_MM, Hub, Load, LoadCase, Shaft

_NEGLIGIBLE = 0.1  # the share of the greater reaction that a weight may reach and still be left out
_ROUNDING = 0.995  # 100 kg may be given as 980 N


class _Mass(NamedTuple):
    """All that is mounted at one place, in one load case."""

    at_mm: float
    name: str
    weight_n: float
    given_n: float | None  # the user's own downward force, where that stands for the weight

    @property
    def label(self) -> str:
        return self.name or f"the mass at {amount(self.at_mm, 'mm')}"


def with_weights(shaft: Shaft) -> Shaft:
    """With each mass's weight among the loads. A horizontal shaft's own weight is spread, which the beam sees to."""

    def weighted(case: LoadCase) -> LoadCase:
        loads = [load for load in case.loads if not load.is_weight]  # the shaft may have been analysed before
        own = [own_weight(shaft)] if shaft.vertical else []
        return case._replace(loads=(*loads, *_mass_weights(shaft, case), *own))

    if not shaft.gravity:
        return shaft
    return shaft._replace(cases=tuple(map(weighted, shaft.cases)), peaks=tuple(map(weighted, shaft.peaks)))


def weight_loads(shaft: Shaft) -> list[Load]:
    """Each weight that is added in any load case, and the shaft's own at its centre of mass."""
    added = (load for case in shaft.cases for load in _mass_weights(shaft, case))
    return [*dict.fromkeys(added), own_weight(shaft)] if shaft.gravity else []


def own_weight(shaft: Shaft, up_to_mm: float | None = None) -> Load:
    """The weight of the shaft, or of its part left of a place, at its centre of mass."""
    volume_mm3 = moment_mm4 = 0.0
    for segment, (start_mm, end_mm) in zip(shaft.segments, pairwise(shaft.edges_mm), strict=True):
        length_mm = max(min(end_mm, end_mm if up_to_mm is None else up_to_mm) - start_mm, 0)
        volume_mm3 += segment.area_mm2 * length_mm
        moment_mm4 += segment.area_mm2 * length_mm * (start_mm + length_mm / 2)
    at_mm = moment_mm4 / volume_mm3 if volume_mm3 else 0.0
    return _weight(shaft, at_mm, "shaft", volume_mm3 * DENSITY_KG_M3 * KGF_N / 1e9)


def weight_checks(shaft: Shaft, reaction_n: float) -> list[Check]:
    """Under gravity, that a force which stands for a weight is no less. Else, that no large weight is left out."""
    masses = [mass for case in shaft.cases for mass in _masses(shaft, case)]
    checks = []
    for mass in masses if shaft.gravity else ():
        if mass.given_n is not None:
            why = f"the y given for {mass.label} stands for its weight too, and is less: add the weight to it"
            checks.append(at_least("weight", mass.given_n, _ROUNDING * mass.weight_n, "N", why, warns=True))
    for mass in masses if shaft.gravity is None else ():
        if mass.given_n is None and mass.weight_n > _NEGLIGIBLE * reaction_n:
            why = f"the weight of {mass.label} is not among the loads: write gravity = true {shaft.keys_place}"
            checks.append(at_most("weight", mass.weight_n, _NEGLIGIBLE * reaction_n, "N", why, warns=True))
    return [worst(checks)] if checks else []


def _weight(shaft: Shaft, at_mm: float, name: str, weight_n: float) -> Load:
    load = Load(at_mm, name, is_weight=True)
    return load._replace(axial_n=-weight_n) if shaft.vertical else load._replace(y_n=-weight_n)


def _mass_weights(shaft: Shaft, case: LoadCase) -> list[Load]:
    return [
        _weight(shaft, mass.at_mm, mass.name, mass.weight_n) for mass in _masses(shaft, case) if mass.given_n is None
    ]


def _masses(shaft: Shaft, case: LoadCase) -> Iterator[_Mass]:
    places: dict[float, list[Hub]] = {}
    for hub in shaft.hubs:
        if hub.mass_kg:
            places.setdefault(round(hub.at_mm, 4), []).append(hub)
    own_loads = [load for load in case.loads if not (load.from_stage or load.is_weight)]
    for hubs in places.values():
        downs_n = [max(-load.y_n, 0.0) for load in own_loads if abs(load.at_mm - hubs[0].at_mm) <= SAME_PLACE_MM]
        is_given = not shaft.vertical and (any(downs_n) or (bool(downs_n) and any(hub.weight_given for hub in hubs)))
        name = listed(dict.fromkeys(hub.name for hub in hubs if hub.name), "and")
        yield _Mass(hubs[0].at_mm, name, KGF_N * sum(hub.mass_kg for hub in hubs), sum(downs_n) if is_given else None)
