"""Shear, moment, torque and deflection along a shaft, under its drawing and to the same scale."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from selector._base.display import quantity_text
from selector._base.units import converted, figure, shown_unit
from selector._views import svg
from selector._views.shafts.drawing import Scale
from selector.shafts.internal import Analysis, Array, Bending

_HEIGHT, _TORQUE_HEIGHT, _HEADING, _GAP = 84, 46, 20, 12
_STYLES = 6  # of curves, in page.css


class _Plot(NamedTuple):
    title: str
    unit: str
    height: float
    values: list[Array]  # for each load case, [plane, point]; each interval has a point at both ends


def legend(analysis: Analysis) -> list[tuple[Markup, str]]:
    """A sample of each curve, with its name."""
    cases, planes = analysis.shaft.cases, _loaded_planes(analysis.bendings[0])
    if len(cases) > 1:
        names = [f"{case.name} (resultant)" for case in cases]
    else:
        names = ["resultant", "along y", "along z"] if len(planes) == 2 else [f"along {'yz'[planes[0]]}"]
    samples = (svg.line([(0, 4), (26, 4)], _style(index)) for index in range(len(names)))
    return [(svg.picture([sample], 8, "line style", 26), name) for sample, name in zip(samples, names, strict=True)]


def plots(analysis: Analysis, scale: Scale, top: float, units: str) -> tuple[list[Markup], float]:
    """The parts, and the y at which they end."""
    bendings = analysis.bendings
    wanted = [
        _Plot("Shear force", "N", _HEIGHT, [each.shear_n.repeat(2, axis=1) for each in bendings]),
        _Plot("Bending moment", "Nm", _HEIGHT, [each.moment_nm.reshape(2, -1) for each in bendings]),
        _Plot("Torque", "Nm", _TORQUE_HEIGHT, [each.torque_nm.repeat(2)[None] for each in bendings]),
        _Plot("Deflection", "mm", _HEIGHT, [each.deflection_mm.repeat(2, axis=1)[:, 1:-1] for each in bendings]),
    ]
    parts: list[Markup] = []
    for plot in wanted:
        if plot.title != "Torque" or np.any(plot.values):
            parts.append(svg.tag("g", *_plot(analysis, plot, scale, top + _HEADING, units), class_="plot"))
            top += _HEADING + plot.height + _GAP
    return [*parts, *_position_axis(analysis.shaft.length_mm, scale, top - _GAP, units)], top + 22


def _style(index: int) -> str:
    return f"curve c{index % _STYLES}"


def _loaded_planes(bending: Bending) -> list[int]:
    return [plane for plane in (0, 1) if bending.moment_nm[plane].any()] or [0]


def _curves(analysis: Analysis, plot: _Plot) -> list[Array]:
    """In the legend's order."""
    first, planes = plot.values[0], _loaded_planes(analysis.bendings[0])
    if len(first) == 1:
        return [values[0] for values in plot.values]
    if len(plot.values) > 1:
        return [np.hypot(*values) for values in plot.values]
    return [np.hypot(*first), *first] if len(planes) == 2 else [first[planes[0]]]


def _plot(analysis: Analysis, plot: _Plot, scale: Scale, top: float, units: str) -> Iterator[Markup]:
    shaft, at_mm = analysis.shaft, analysis.bendings[0].x_mm.repeat(2)[1:-1]
    curves = np.array(_curves(analysis, plot))
    shown = curves * converted(1.0, plot.unit, units)
    marks = svg.ticks(min(shown.min(), 0), max(shown.max(), 0), round(plot.height / 23))
    left, right, bottom = scale.x(0), scale.x(shaft.length_mm), top + plot.height

    def y(value: Any) -> Any:
        return bottom - plot.height * (value - marks[0]) / (marks[-1] - marks[0])

    for mark in marks:
        yield svg.line([(left, y(mark)), (right, y(mark))], "grid" if mark else "line")
        yield svg.text(left - 6, y(mark) + 3.3, figure(mark, 3), "soft", "end")
    places = {load.at_mm for case in shaft.cases for load in case.loads} | {each.at_mm for each in shaft.supports}
    yield from (svg.line([(scale.x(at), top), (scale.x(at), bottom)], "guide") for at in sorted(places))
    xs = [scale.x(at) for at in at_mm.tolist()]
    for index, values in reversed(list(enumerate(shown))):
        points = [(left, y(0)), *zip(xs, y(values).tolist(), strict=True), (right, y(0))]
        if len(shaft.cases) == 1 and index == 0:
            yield svg.polygon(points, "area")
        yield svg.line(points[1:-1] if plot.title == "Deflection" else points, _style(index))

    curve, point = np.unravel_index(np.abs(curves).argmax(), curves.shape)
    greatest = quantity_text(abs(float(curves[curve, point])), plot.unit, units)
    where = "" if plot.title in ("Shear force", "Torque") else f" at {quantity_text(float(at_mm[point]), 'mm', units)}"
    if where and curves.any():
        yield svg.circle(scale.x(at_mm[point]), y(shown[curve, point]), 2.2, "solid")
    yield svg.text(min(left, 200), top - 8, f"{plot.title}, {shown_unit(plot.unit, units)}", "strong", "start")
    yield svg.text(max(right, svg.WIDTH - 160), top - 8, f"greatest {greatest}{where}", "", "end")


def _position_axis(length_mm: float, scale: Scale, y: float, units: str) -> Iterator[Markup]:
    per_mm = converted(1.0, "mm", units)
    for mark in svg.ticks(0, length_mm * per_mm, max(round(length_mm * scale.per_mm / 65), 1)):
        if mark <= length_mm * per_mm * (1 + 1e-9):
            x = scale.x(mark / per_mm)
            yield svg.line([(x, y), (x, y + 5)], "thin") + svg.text(x, y + 16, figure(mark), "soft")
    yield svg.text(scale.x(length_mm / 2), y + 29, f"x from the left end, {shown_unit('mm', units)}", "soft")
