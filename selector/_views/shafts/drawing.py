"""A shaft in side view, to scale, with its loads above it and its supports and dimensions below."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from selector._base.display import number_text, quantity_text
from selector._views import svg
from selector.shafts import CheckedShaft, ShaftSupport
from selector.shafts.internal import Load, Shaft, analysis_of

LEFT, RIGHT = 74.0, svg.WIDTH - 34.0
_MOST_HEIGHT = 180
_HUB_RATIO = 1.6  # outside over seat: the real size is not known
_LABEL_WIDTH, _SHORT_LABEL_WIDTH, _LINE = 118, 40, 12.5
_SUPPORT_WIDTH = 200  # a split housing is named with its bearing
_ARROW = 26


class Scale(NamedTuple):
    """From mm along the shaft to the picture's x. The plots share it."""

    start: float
    per_mm: float

    def x(self, at_mm: float) -> float:
        return self.start + self.per_mm * at_mm


def drawing(result: CheckedShaft, units: str) -> tuple[list[Markup], Scale, float]:
    """The parts, their scale, and the height that they take."""
    shaft = analysis_of(result).shaft
    tallest_mm = max(
        *(segment.diameter_mm for segment in shaft.segments),
        *(_HUB_RATIO * shaft.seat_mm(hub.at_mm) for hub in shaft.hubs if hub.width_mm),
        *map(_outside_mm, result.supports),
    )
    per_mm = min((RIGHT - LEFT) / shaft.length_mm, _MOST_HEIGHT / tallest_mm)
    scale = Scale((LEFT + RIGHT - per_mm * shaft.length_mm) / 2, per_mm)
    half = per_mm * tallest_mm / 2
    loads = _greatest_loads(shaft)
    labels = _labels(loads, units)
    labels_end = 4 + _LINE * max(map(len, labels), default=0)
    axis = labels_end + 18 + _ARROW + half
    parts = [
        *_body(shaft, scale, axis),
        *_load_labels(shaft, [load for load, _ in loads], labels, scale, labels_end, axis),
        *(part for load, _ in loads for part in _load(shaft, load, scale, axis)),
        *_supports(result, scale, axis, axis + half + 32),
        *_failures(result, scale, axis),
        *_dimensions(shaft, scale, axis + half + 64, units),
    ]
    return parts, scale, axis + half + 92


def _body(shaft: Shaft, scale: Scale, axis: float) -> Iterator[Markup]:
    def box(start_mm: float, end_mm: float, height_mm: float, style: str, radius: float | None = None) -> Markup:
        start, end = (min(max(scale.x(at_mm), 2), svg.WIDTH - 2) for at_mm in (start_mm, end_mm))
        height = height_mm * scale.per_mm
        return svg.rect(start, axis - height / 2, end - start, height, style, radius)

    for hub in shaft.hubs:
        if hub.width_mm:
            reach = hub.at_mm - hub.width_mm / 2, hub.at_mm + hub.width_mm / 2
            yield box(*reach, _HUB_RATIO * shaft.seat_mm(hub.at_mm), "hub")
    for segment, reach in zip(shaft.segments, pairwise(shaft.edges_mm), strict=True):
        yield box(*reach, segment.diameter_mm, "steel segment")
        if segment.bore_mm:
            yield box(*reach, segment.bore_mm, "hidden")
    for notch in shaft.notches:
        seat_mm = shaft.seat_mm(notch.at_mm)
        half_mm = (notch.length_mm or (seat_mm if notch.kind == "keyseat" else seat_mm / 20)) / 2
        reach = max(notch.at_mm - half_mm, 0), min(notch.at_mm + half_mm, shaft.length_mm)
        if notch.kind == "keyseat":
            yield box(*reach, seat_mm / 4, "open", seat_mm / 8 * scale.per_mm)
        elif "shoulder" not in notch.kind:
            yield box(*reach, seat_mm, "open")
    yield svg.line([(scale.x(0) - 12, axis), (scale.x(shaft.length_mm) + 12, axis)], "centre")


def _greatest_loads(shaft: Shaft) -> list[tuple[Load, str]]:
    """Each element's load in the case where it is greatest, with that case's name if the cases differ."""
    elements: dict[tuple[float, str, int], list[tuple[Load, str]]] = {}
    for case in shaft.cases:
        loads = _with_weights_added(case.loads)
        places = [(load.at_mm, load.name) for load in loads]
        for index, (load, place) in enumerate(zip(loads, places, strict=True)):
            elements.setdefault((*place, places[:index].count(place)), []).append((load, case.name))
    found = []
    for _, acting in sorted(elements.items()):
        load, name = max(acting, key=lambda each: (math.hypot(each[0].y_n, each[0].z_n), abs(each[0].torque_nm)))
        steady = len(acting) == len(shaft.cases) and all(other == load for other, _ in acting)
        found.append((load, "" if steady else name))
    return found


def _with_weights_added(loads: Sequence[Load]) -> list[Load]:
    """Each weight joins the load of its own element, so that the element has one arrow."""
    found = [load for load in loads if not load.is_weight]
    for weight in (load for load in loads if load.is_weight):
        for index, load in enumerate(found):
            if (load.at_mm, load.name) == (weight.at_mm, weight.name):
                found[index] = load._replace(y_n=load.y_n + weight.y_n, axial_n=load.axial_n + weight.axial_n)
                break
        else:
            found.append(weight)
    return found


def _labels(loads: list[tuple[Load, str]], units: str) -> list[list[str]]:
    """Lines for each load: its figures while there is room, then its name alone, then none. The table has them all."""
    room = svg.WIDTH / max(len(loads), 1)
    if room < _SHORT_LABEL_WIDTH:
        return []
    labels = []
    for load, case in loads:
        figures = [("Fy", load.y_n, "N"), ("Fz", load.z_n, "N"), ("Fx", load.axial_n, "N"), ("T", load.torque_nm, "Nm")]
        lines = [f"{symbol} {quantity_text(value, unit, units)}" for symbol, value, unit in figures if value]
        lines = [load.name or "load", *([*lines, f"in {case}"] if case else lines)]
        labels.append([svg.shortened(words, min(room, _LABEL_WIDTH) - 8) for words in lines[: 9 if room > 100 else 1]])
    return labels


def _load_labels(
    shaft: Shaft, loads: list[Load], labels: list[list[str]], scale: Scale, bottom: float, axis: float
) -> Iterator[Markup]:
    if not labels:
        return
    gap = max(svg.text_length(words) for lines in labels for words in lines) + 8
    places = svg.spread([scale.x(load.at_mm) for load in loads], gap, gap / 2, svg.WIDTH - gap / 2)
    for load, lines, x in zip(loads, labels, places, strict=True):
        for row, words in enumerate(lines):
            yield svg.text(x, bottom - _LINE * (len(lines) - 1 - row), words, "" if row else "strong")
        at = scale.x(load.at_mm)
        yield svg.line([(x, bottom + 4), (at, bottom + 15), (at, _surface(shaft, load, scale, axis))], "thin")


def _surface(shaft: Shaft, load: Load, scale: Scale, axis: float) -> float:
    has_hub = any(hub.width_mm and hub.at_mm == load.at_mm for hub in shaft.hubs)
    return axis - (_HUB_RATIO if has_hub else 1) * shaft.seat_mm(load.at_mm) * scale.per_mm / 2


def _load(shaft: Shaft, load: Load, scale: Scale, axis: float) -> Iterator[Markup]:
    x, top = scale.x(load.at_mm), _surface(shaft, load, scale, axis)
    if load.y_n:
        ends = (x, top), (x, top - _ARROW)
        yield svg.arrow(*(ends if load.y_n > 0 else ends[::-1]))
    if load.axial_n:
        yield svg.arrow((x, top - 12), (x + math.copysign(_ARROW, load.axial_n), top - 12))
    if load.z_n:
        yield svg.circle(x, axis, 5.5, "force ring")
        if load.z_n > 0:
            yield svg.circle(x, axis, 1.1, "force")
        else:
            yield from (svg.line([(x - 3.6, axis - rise), (x + 3.6, axis + rise)], "force") for rise in (3.6, -3.6))


def _outside_mm(support: ShaftSupport) -> float:
    bearing = support.bearing or support.rejected
    return (bearing.outside_mm or 2 * support.seat_mm) if bearing else support.seat_mm  # some inserts list none


def _supports(result: CheckedShaft, scale: Scale, axis: float, baseline: float) -> Iterator[Markup]:
    supports = sorted(result.supports, key=lambda support: support.at_mm)
    bearings = [support.bearing or support.rejected for support in supports]
    names = [*(support.name for support in supports), *(bearing.designation for bearing in bearings if bearing)]
    gap = min(max(map(svg.text_length, names)) + 16, _SUPPORT_WIDTH)
    places = svg.spread([scale.x(support.at_mm) for support in supports], gap, gap / 2, svg.WIDTH - gap / 2)
    for support, bearing, place in zip(supports, bearings, places, strict=True):
        x, inner = scale.x(support.at_mm), support.seat_mm * scale.per_mm / 2
        foot = axis + inner
        if bearing:
            outer, half_width = (
                _outside_mm(support) * scale.per_mm / 2,
                (bearing.width_mm or support.seat_mm) * scale.per_mm / 2,
            )
            for top in (axis - outer, axis + inner):
                left, right, bottom = x - half_width, x + half_width, top + outer - inner
                yield svg.rect(left, top, right - left, bottom - top, "open")
                yield svg.line([(left, top), (right, bottom)]) + svg.line([(left, bottom), (right, top)])
            foot = axis + outer
        holds = support.locating or analysis_of(result).shaft.pair
        yield svg.polygon([(x, foot), (x - 7, foot + 12), (x + 7, foot + 12)], "solid" if holds else "open")
        yield svg.line([(x - 11, foot + 14.5), (x + 11, foot + 14.5)])
        yield svg.text(place, baseline, svg.shortened(support.name, _SUPPORT_WIDTH - 16), "strong")
        if bearing:
            style = "" if support.bearing else "failing"
            yield svg.text(place, baseline + _LINE, svg.shortened(bearing.designation, _SUPPORT_WIDTH - 16), style)


def _failures(result: CheckedShaft, scale: Scale, axis: float) -> Iterator[Markup]:
    for station in result.stations:
        if station.status == "fail":
            x, y = scale.x(station.at_mm), axis + station.diameter_mm * scale.per_mm / 2
            yield svg.polygon([(x, y + 1), (x - 5, y + 9), (x + 5, y + 9)], "failing")


def _dimensions(shaft: Shaft, scale: Scale, y: float, units: str) -> Iterator[Markup]:
    yield svg.line([(scale.x(0), y), (scale.x(shaft.length_mm), y)], "thin")
    yield from (svg.line([(scale.x(edge), y - 9), (scale.x(edge), y + 9)], "thin") for edge in shaft.edges_mm)
    for segment, start_mm in zip(shaft.segments, shaft.edges_mm, strict=False):
        diameter, length = (number_text(size, "mm", units) for size in (segment.diameter_mm, segment.length_mm))
        for words, baseline in ((f"Ø{diameter}", y - 4), (length, y + 11)):
            if svg.text_length(words) <= segment.length_mm * scale.per_mm:
                yield svg.text(scale.x(start_mm + segment.length_mm / 2), baseline, words, "soft")
