"""The drive's wheels, seen from the left end."""

import math
from collections.abc import Iterator
from itertools import accumulate

from markupsafe import Markup

from selector._views import svg
from selector._views.svg import Point
from selector.drives import Drive
from selector.drives.internal import (
    RatedStage,
    solution_of,
    strand_sine,
    turned,
)

_HEIGHT, _MARGIN = 230.0, 26.0


def end_view(drive: Drive) -> Markup | None:
    """The pitch circles to scale. The tight strand of a belt or chain is the heavier line."""
    flow, design = solution_of(drive).flow, solution_of(drive).design
    stages = [rated for rated in flow.stages if rated.centre_mm]
    if not stages:
        return None
    wheels = [
        (flow.axes_mm[mount.node], diameter_mm / 2)
        for rated in stages
        for mount, diameter_mm in zip((rated.stage.driver, rated.stage.driven), rated.diameters_mm, strict=True)
    ]
    (low, high), (left, right) = (
        (min(axis[n] - radius for axis, radius in wheels), max(axis[n] + radius for axis, radius in wheels))
        for n in (0, 1)
    )
    scale = min(_HEIGHT / (high - low), 440 / (right - left))
    height = (high - low) * scale + 2 * _MARGIN

    def place(y_mm: float, z_mm: float) -> Point:
        return 290 + (z_mm - (left + right) / 2) * scale, _MARGIN + (high - y_mm) * scale

    parts = [
        svg.circle(*place(*axis), radius * scale, "wheel") for axis, radius in sorted(wheels, key=lambda each: -each[1])
    ]
    for rated in stages:
        if rated.stage.kind.look.strands:
            spin = flow.running[rated.stage.driver.node][min(rated.stage.loaded)].spin
            for side, ends_mm in _strands(rated, flow.axes_mm[rated.stage.driver.node]):
                parts.append(svg.line([place(*end) for end in ends_mm], "strand tight" if side == spin else "strand"))
    on_axis: dict[Point, list[int]] = {}
    for node, (y_mm, z_mm) in sorted(flow.axes_mm.items()):
        on_axis.setdefault((round(y_mm), round(z_mm)), []).append(node)
    legend_ys = list(accumulate([_MARGIN + 6, *[15.0] * len(design.names)]))
    for number, (axis, nodes) in enumerate(on_axis.items(), 1):
        x, y = place(*axis)
        parts += [svg.circle(x, y, 6.5, "open"), svg.text(x, y + 3.5, str(number), "soft")]
        for node in nodes:
            spins = {each.spin for each in flow.running[node] if each.speed_rpm}
            turns = "both ways" if len(spins) > 1 else "cw" if spins == {1} else "ccw"
            words = f"{number}  {svg.shortened(design.names[node], 130)}, {turns}"
            parts.append(svg.text(540, legend_ys[node], words, "", "start"))
    height = max(height, legend_ys[-1], 70)
    corner = (12.0, height - 14)
    parts += [svg.arrow(corner, (12, height - 44), "axis"), svg.arrow(corner, (42, height - 14), "axis")]
    parts += [svg.text(12, height - 49, "y", "soft"), svg.text(49, height - 11, "z", "soft")]
    return svg.picture(parts, height, "The drive's wheels, seen from the left end")


def _strands(rated: RatedStage, driver_mm: Point) -> Iterator[tuple[int, list[Point]]]:
    """Each strand's two ends. Side 1 is a quarter turn clockwise of the line of centres."""
    sine = strand_sine(rated.diameters_mm, rated.centre_mm)
    cosine = math.sqrt(1 - sine**2)
    for side in (1, -1):
        ends = [
            turned(along_mm - sine * diameter_mm / 2, side * cosine * diameter_mm / 2, rated.angle_deg)
            for along_mm, diameter_mm in zip((0, rated.centre_mm), rated.diameters_mm, strict=True)
        ]
        yield side, [(driver_mm[0] + y_mm, driver_mm[1] + z_mm) for y_mm, z_mm in ends]
