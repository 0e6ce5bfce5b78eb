"""The diameter under a hub, and a shaft's model with all that the drive puts on it."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from selector.drives._given import in_inches, inch_size
from selector.drives._model import Design, Mount, ShaftEnd, room_mm, seat_index
from selector.drives._solve.joints import Joint, Loading
from selector.shafts.internal import Analysis, Hub, Notch, Shaft

_PRESS_FIT = 2.0  # an assumed Kf and Kfs
_KEYSEAT_DIAMETERS = 1.5  # the length of a keyseat whose hub has no width


class Seat(NamedTuple):
    diameter_mm: float
    inches: bool = False
    length_mm: float | None = None
    bore_mm: float = 0.0
    yield_mpa: float | None = None
    room_mm: float = math.inf  # the longest key that can be centred on the hub
    own_key: bool = False  # on a bought machine's shaft, whose key is its maker's

    @property
    def size_mm(self) -> float:
        """The diameter for a selection, to which an inch size brings inch parts."""
        return inch_size(self.diameter_mm) if self.inches else self.diameter_mm


def seat_of(design: Design, mount: Mount, shafts: Mapping[int, Shaft], ends: Mapping[int, ShaftEnd]) -> Seat | None:
    """None while the diameter is not known. `shafts` are those sized so far."""
    if mount.node not in design.shafts:
        end = ends.get(mount.node)
        if not (end and end.diameter_mm):
            return None
        return Seat(float(end.diameter_mm), in_inches(end.diameter_mm), own_key=end.own_key)
    plan = design.shafts[mount.node]
    shaft = shafts.get(mount.node, plan.shaft)
    index = seat_index(shaft, mount.at_mm)
    length_mm, diameter_mm, bore_mm = shaft.segments[index]
    if not diameter_mm:
        return None
    inches = index in plan.inches or (not plan.shaft.segments[index].diameter_mm and in_inches(mount.fixing.bore_mm))
    return Seat(diameter_mm, inches, length_mm, bore_mm, shaft.strength.yield_mpa, room_mm(shaft, mount.at_mm))


def seated_joints(
    design: Design, loadings: Iterable[Loading], shafts: Mapping[int, Shaft], ends: Mapping[int, ShaftEnd]
) -> list[tuple[Joint, Seat | None]]:
    return [(joint, seat_of(design, joint.mount, shafts, ends)) for each in loadings for joint in each.joints]


def with_diameters(shaft: Shaft, diameters_mm: Sequence[float]) -> Shaft:
    segments = zip(shaft.segments, diameters_mm, strict=True)
    return shaft._replace(segments=tuple(each._replace(diameter_mm=float(size)) for each, size in segments))


def loaded_shaft(design: Design, node: int, loading: Loading, bar: Shaft, locked: Sequence[Joint] = ()) -> Shaft:
    """The model to analyse. `locked` are the hubs that get a lock although the design does not ask for one."""
    notches = [notch for joint in loading.joints for notch in _notch(bar, joint, locked=joint in locked)]
    shared: dict[str, object] = {"application_factor": design.shock_factor} if design.shock_factor > 1 else {}
    shared |= {"all_catalogs": True} if design.all_catalogs else {}
    shared |= {"currency": design.currency} if design.currency and bar.bearing.get("rank") == "price" else {}
    return bar._replace(
        cases=loading.cases,
        peaks=loading.peaks,
        hubs=(*map(_hub, loading.joints), *design.shafts[node].masses),
        notches=(*bar.notches, *notches),
        safety=bar.safety * design.shock_factor,
        bearing={**shared, **bar.bearing},
    )


def _hub(joint: Joint) -> Hub:
    mount = joint.mount
    tips_mm = joint.wheel.outside_mm if joint.wheel.teeth and mount.fixing.kind == "integral" else None
    sizes = joint.mass_kg or 0.0, joint.width_mm or 0.0
    return Hub(mount.at_mm, mount.name, *sizes, mount.weight_given, tips_mm=round(tips_mm or 0.0, 2))


def _notch(shaft: Shaft, joint: Joint, *, locked: bool) -> Iterator[Notch]:
    """The stress raiser under a hub, unless the design describes it."""
    mount, fixing = joint.mount, "lock" if locked else joint.mount.fixing.kind
    if any(math.isclose(notch.at_mm, mount.at_mm) and "shoulder" not in notch.kind for notch in shaft.notches):
        return
    seat_mm = shaft.segments[seat_index(shaft, mount.at_mm)].diameter_mm
    length_mm = min(joint.width_mm or _KEYSEAT_DIAMETERS * seat_mm, room_mm(shaft, mount.at_mm))
    if fixing in ("lock", "integral"):
        yield Notch(mount.at_mm, "plain", mount.name, length_mm, _PRESS_FIT, _PRESS_FIT)
    else:
        yield Notch(mount.at_mm, "keyseat", mount.name, length_mm)


def mesh_slope_rad(analysis: Analysis, joint: Joint) -> float:
    """The greatest in the cases in which the gear carries torque."""
    at_mm = joint.mount.at_mm
    return max(
        bending.slope_at(at_mm)
        for case, bending in zip(analysis.shaft.cases, analysis.bendings, strict=True)
        if any(load.at_mm == at_mm and load.torque_nm for load in case.loads)
    )
