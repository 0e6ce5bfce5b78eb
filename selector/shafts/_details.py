"""What a detailer needs of a checked shaft: the fit of each seat, the fillet of each step, and the keyseats."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from selector._base.options import BORE_TOLERANCE_MM
from selector._base.tables import table
from selector._base.units import INCH_MM
from selector._engine.many import rate_many
from selector.bearings.internal import Bearing, seat_limits_mm
from selector.housed_bearings.internal import HousedBearing
from selector.keys.internal import FAMILY as KEYS
from selector.shafts._model import SAME_PLACE_MM, Keyseat, Notch, Shaft
from selector.shafts._notes import mounted_width_mm
from selector.shafts._result import CheckedShaft
from selector.shafts._shoulders import FILLET_RATIOS, greatest_fillet_mm, shoulder_at

SPLINE, INTEGRAL = "spline", "integral"  # as a hub's `fit`
_LARGEST_K6_MM = 50  # a keyed shaft end is k6 up to here and m6 above, as a motor's is


class Seat(NamedTuple):
    """A length of one diameter: under a part, or with no `name` a whole length that carries none."""

    start_mm: float
    end_mm: float
    diameter_mm: float
    name: str = ""
    fit: str = ""

    @property
    def limits_mm(self) -> tuple[float, float] | None:
        return seat_limits_mm(self.fit, self.diameter_mm)


class Fillet(NamedTuple):
    """At a step. `least_mm` is the radius that the rating rests on, and None where the file gives its own factors."""

    at_mm: float
    smaller_mm: float
    larger_mm: float
    least_mm: float | None
    most_mm: float | None = None
    bearing: str = ""  # the one that stands against it
    least_shoulder_mm: float | None = None
    most_shoulder_mm: float | None = None
    spacer_mm: float | None = None  # between it and that bearing


class Keyway(NamedTuple):
    name: str
    start_mm: float
    diameter_mm: float
    size: Keyseat
    is_rated: bool  # whether a key was rated for it, or it is the standard section for its seat

    @property
    def across_mm(self) -> float:
        """From its floor to the far side of the shaft. An inch keyseat's depth is measured at its side."""
        width_mm, depth_mm, *_ = self.size
        chord_mm = (self.diameter_mm - math.sqrt(max(self.diameter_mm**2 - width_mm**2, 0))) / 2
        return self.diameter_mm - depth_mm - (chord_mm if self.size.standard == "inch" else 0)


class Details(NamedTuple):
    seats: list[Seat]
    bores: list[Seat]
    fillets: list[Fillet]
    keyways: list[Keyway]
    other_notches: list[Notch]  # grooves, and keyseats that no standard covers


def details(result: CheckedShaft) -> Details:
    shaft = result._analysis.shaft
    bores = [each._replace(name="bore") for each in _lengths(shaft, "bore_mm") if each.diameter_mm]
    keyways = dict(_keyways(shaft))
    unsized = [notch for notch in _keyseats(shaft) if notch not in keyways]
    others = [*unsized, *(notch for notch in shaft.notches if notch.kind == "ring-groove")]
    return Details(
        _seats(result), bores, list(_fillets(result)), sorted(keyways.values(), key=lambda each: each.start_mm), others
    )


def _lengths(shaft: Shaft, size: str = "diameter_mm") -> list[Seat]:
    """Each run of segments with one outside diameter, or one bore."""
    spans = zip(shaft.segments, pairwise(shaft.edges_mm), strict=True)
    runs = [
        (size_mm, [span for _, span in run]) for size_mm, run in groupby(spans, lambda each: getattr(each[0], size))
    ]
    return [Seat(run[0][0], run[-1][1], size_mm) for size_mm, run in runs]


def _length_at(shaft: Shaft, at_mm: float) -> Seat:
    """At a step, the smaller."""
    there = (each for each in _lengths(shaft) if each.start_mm - SAME_PLACE_MM <= at_mm <= each.end_mm + SAME_PLACE_MM)
    return min(there, key=lambda each: each.diameter_mm)


def _fitted(result: CheckedShaft, index: int) -> Bearing | None:
    support = result.supports[index]
    is_seated = support.bearing and abs(support.bearing.bore_mm - support.seat_mm) <= BORE_TOLERANCE_MM
    return support.bearing if is_seated else None


def _seats(result: CheckedShaft) -> list[Seat]:
    shaft = result._analysis.shaft
    found: dict[Seat, list[Seat]] = {length: [] for length in _lengths(shaft)}
    shared_fits: dict[Seat, str] = {}  # for a hub on a bearing's own diameter, over which that must slide

    def add(at_mm: float, ends_mm: list[float], name: str, fit: str) -> None:
        length = _length_at(shaft, at_mm)
        start_mm, end_mm = max(min(ends_mm), length.start_mm), min(max(ends_mm), length.end_mm)
        found[length].append(Seat(start_mm, end_mm, length.diameter_mm, name, fit))

    for index, support in enumerate(result.supports):
        bearing = _fitted(result, index)
        fit = (bearing.shaft_fit or "") if bearing else ""
        add(support.at_mm, _bearing_ends_mm(shaft, index, bearing), _bearing_name(result, index), fit)
        shared_fits[_length_at(shaft, support.at_mm)] = fit if isinstance(bearing, HousedBearing) else "h6"
    keyed = {notch.at_mm for notch in shaft.notches if notch.kind == "keyseat"}
    for hub in {hub.at_mm: hub for hub in shaft.hubs if hub.at_mm in keyed or hub.fit}.values():
        length = _length_at(shaft, hub.at_mm)
        usual = "k6" if length.diameter_mm <= _LARGEST_K6_MM else "m6"
        half_mm = (hub.width_mm or (hub.keyseat.length_mm if hub.keyseat else 1.5 * length.diameter_mm)) / 2
        fit = hub.fit if hub.fit in (SPLINE, INTEGRAL) else shared_fits.get(length) or hub.fit or usual
        step_mm = INCH_MM / 16 if shaft.in_inches else 1.0
        steps = math.floor((hub.at_mm - half_mm) / step_mm + 1e-9), math.ceil((hub.at_mm + half_mm) / step_mm - 1e-9)
        if hub.tips_mm:  # its blank stands proud of the segment, and is turned with it
            found[length].append(Seat(hub.at_mm - half_mm, hub.at_mm + half_mm, hub.tips_mm, hub.name, fit))
        else:
            add(hub.at_mm, [step_mm * count for count in steps], hub.name or "hub", fit)
    return sorted(seat for length, seats in found.items() for seat in (*seats, *_bare(length, seats)))


def _bare(length: Seat, seats: list[Seat]) -> list[Seat]:
    """Where no seat gives this length's diameter: all of it, or what its gear blanks leave."""
    if any(seat.diameter_mm == length.diameter_mm for seat in seats):
        return []
    ends_mm = [length.start_mm, *(end_mm for seat in sorted(seats) for end_mm in seat[:2]), length.end_mm]
    spans_mm = zip(ends_mm[::2], ends_mm[1::2], strict=True)
    return [Seat(start, end, length.diameter_mm) for start, end in spans_mm if end > start + SAME_PLACE_MM]


def _bearing_name(result: CheckedShaft, index: int) -> str:
    bearing, name = _fitted(result, index), result.supports[index].name
    return f"{name}: {bearing.designation}" if bearing else f"support {name}"


def _bearing_ends_mm(shaft: Shaft, index: int, bearing: Bearing | None) -> list[float]:
    at_mm, shoulder = shaft.supports[index].at_mm, shoulder_at(shaft, index)
    width_mm = mounted_width_mm(bearing) or shaft.seat_mm(at_mm) / 2
    ends_mm = [at_mm - width_mm / 2, at_mm + width_mm / 2]
    if shoulder and shaft.pair:  # a support is then its bearing's load centre, and not its middle
        return [*ends_mm, shoulder.at_mm - width_mm, shoulder.at_mm + width_mm]
    return ends_mm


def _fillets(result: CheckedShaft) -> Iterator[Fillet]:
    analysis, shaft = result._analysis, result._analysis.shaft
    steps = [section.notch for section in analysis.sections if section.notch.kind in FILLET_RATIOS]
    for left, right in pairwise(_lengths(shaft)):
        smaller_mm, larger_mm = sorted((left.diameter_mm, right.diameter_mm))
        notch = min(steps, key=lambda each: abs(each.at_mm - left.end_mm), default=Notch(0, shaft.shoulder))
        least_mm = None if notch.kf or notch.kfs else FILLET_RATIOS[notch.kind] * smaller_mm
        fillet = Fillet(left.end_mm, smaller_mm, larger_mm, least_mm)
        for index in (0, 1):
            bearing, shoulder = _fitted(result, index), shoulder_at(shaft, index)
            if bearing and shoulder and shoulder.at_mm == fillet.at_mm and not isinstance(bearing, HousedBearing):
                fillet = _against(result, index, bearing, fillet)
        yield fillet


def _against(result: CheckedShaft, index: int, bearing: Bearing, fillet: Fillet) -> Fillet:
    support = result.supports[index]
    gap_mm = 0 if result._analysis.shaft.pair else abs(support.at_mm - fillet.at_mm) - bearing.width_mm / 2
    least_mm, most_mm = fillet.least_mm, greatest_fillet_mm(bearing)
    if least_mm and most_mm and any(check.name == "fillet" and check.status == "pass" for check in support.checks):
        least_mm = min(least_mm, most_mm)
    return fillet._replace(
        least_mm=least_mm,
        most_mm=most_mm,
        bearing=_bearing_name(result, index),
        least_shoulder_mm=bearing.shaft_shoulder_min_mm,
        most_shoulder_mm=bearing.shaft_shoulder_max_mm,
        spacer_mm=gap_mm if gap_mm > BORE_TOLERANCE_MM else None,
    )


def _keyseats(shaft: Shaft) -> list[Notch]:
    """A spline is rated as a keyseat, and is none."""
    splined = {hub.at_mm for hub in shaft.hubs if hub.fit == SPLINE}
    return [notch for notch in shaft.notches if notch.kind == "keyseat" and notch.at_mm not in splined]


def _keyways(shaft: Shaft) -> Iterator[tuple[Notch, Keyway]]:
    notches, chosen = _keyseats(shaft), {hub.at_mm: hub.keyseat for hub in shaft.hubs if hub.keyseat}
    sizes = _standard_sizes(shaft, [notch for notch in notches if notch.at_mm not in chosen])
    for notch in notches:
        if size := chosen.get(notch.at_mm) or sizes.get(notch):
            length = _length_at(shaft, notch.at_mm)
            start_mm = max(min(notch.at_mm - size.length_mm / 2, length.end_mm - size.length_mm), length.start_mm)
            yield notch, Keyway(notch.name, start_mm, length.diameter_mm, size, notch.at_mm in chosen)


def _standard_sizes(shaft: Shaft, notches: list[Notch]) -> dict[Notch, Keyseat]:
    """The standard section for each seat, in a stock length that stays under the hub and on the seat."""
    lengths = [_length_at(shaft, notch.at_mm) for notch in notches]
    duties = [{"shaft": each.diameter_mm, "shaft_in_inches": shaft.in_inches, "limit": 1} for each in lengths]
    sizes = {}
    for notch, length, found in zip(notches, lengths, rate_many(KEYS, duties), strict=True):
        if (key := found.best) and key.shaft_depth_mm:
            room_mm = 2 * min(notch.at_mm - length.start_mm, length.end_mm - notch.at_mm)
            most_mm = min(notch.length_mm or math.inf, room_mm or length.end_mm - length.start_mm, 1.5 * key.shaft_mm)
            stock_mm = [row["length_mm"] for row in table("keys", "key_lengths") if row["length_mm"] <= most_mm]
            eighths_mm = math.floor(8 * most_mm / INCH_MM + 1e-9) * INCH_MM / 8
            length_mm = (eighths_mm if key.standard == "inch" else max(stock_mm, default=0)) or most_mm
            sizes[notch] = Keyseat(key.width_mm, key.shaft_depth_mm, length_mm, 1, key.standard)
    return sizes
