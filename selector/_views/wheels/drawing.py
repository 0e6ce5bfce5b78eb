"""A chain or belt drive drawn to scale: the pitch circles, the strands, the shafts and the centre distance."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from selector._base.display import quantity_text
from selector._base.units import figure
from selector._engine.parts import Part
from selector._views import svg
from selector._views.svg import Point
from selector.belts import Belt
from selector.chains import Chain
from selector.timing_belts import TimingBelt

CAPTION = "Pitch circles and shafts to scale, with the driving wheel on the left."

_SIDE, _TOP, _BELOW = 60.0, 14.0, 72.0  # margins; the dimension and the labels stand below
_TALLEST = 0.31  # the large wheel's diameter, as a share of the picture's width
_ARC_POINTS = 72


class _Wheel(NamedTuple):
    x: float
    radius: float
    bore: float
    labels: tuple[str, str]


def picture(part: Part | None, units: str, width: float = svg.WIDTH) -> Markup | None:
    """None for a part of another family, and for a drive that has no layout or whose wheels overlap."""
    if not isinstance(part, Belt | Chain | TimingBelt):
        return None
    teeth: tuple[int | None, int | None]
    if isinstance(part, Belt):
        driver_mm, driven_mm, teeth = part.pulley_mm, part.driven_pulley_mm, (None, None)
    else:
        driver_mm, driven_mm, teeth = part.pitch_dia_mm, part.driven_pitch_dia_mm, (part.teeth, part.driven_teeth)
    if not (driver_mm and driven_mm and part.centre_mm and 2 * part.centre_mm > driver_mm + driven_mm):
        return None
    length_mm = part.centre_mm + (driver_mm + driven_mm) / 2
    scale = min((width - 2 * _SIDE) / length_mm, _TALLEST * width / max(driver_mm, driven_mm))
    first_x = (width - scale * length_mm + scale * driver_mm) / 2
    driver_rpm = part.output_speed_rpm * part.ratio if part.output_speed_rpm and part.ratio else None

    def wheel(x: float, dia_mm: float, count: int | None, bore_mm: float | None, speed_rpm: float | None) -> _Wheel:
        size = (f"{count} teeth, " if count else "") + f"⌀ {quantity_text(dia_mm, 'mm', units)}"
        speed = f"{figure(speed_rpm)} rpm" if speed_rpm else ""
        return _Wheel(x, scale * dia_mm / 2, scale * min(bore_mm or 0, dia_mm) / 2, (size, speed))

    wheels = (
        wheel(first_x, driver_mm, teeth[0], part.bore_mm, driver_rpm),
        wheel(first_x + scale * part.centre_mm, driven_mm, teeth[1], part.driven_bore_mm, part.output_speed_rpm),
    )
    reach = max(each.radius for each in wheels)
    axis_y, centres = _TOP + reach, quantity_text(part.centre_mm, "mm", units)
    shapes = [
        *_wheels(wheels, axis_y),
        svg.line(_loop(wheels, axis_y), "curve c0"),
        *_dimension(wheels, axis_y, axis_y + reach + 22, centres),
        *_labels(wheels, axis_y + reach + 46, width),
    ]
    return svg.picture(shapes, axis_y + reach + _BELOW, f"{part.designation} at {centres} centres, to scale", width)


def _wheels(wheels: tuple[_Wheel, _Wheel], y: float) -> Iterator[Markup]:
    for wheel in wheels:
        yield svg.circle(wheel.x, y, wheel.radius, "hub")
        if wheel.bore:
            yield svg.circle(wheel.x, y, wheel.bore, "steel")
    left, right = wheels
    yield svg.line([(left.x - left.radius - 8, y), (right.x + right.radius + 8, y)], "centre")


def _loop(wheels: tuple[_Wheel, _Wheel], y: float) -> list[Point]:
    """Round the far side of each wheel. The strands are the straight lines between the two arcs."""
    left, right = wheels
    leaves_at = math.acos((left.radius - right.radius) / (right.x - left.x))  # from the line of centres
    points = []
    for wheel, start, end in ((right, -leaves_at, leaves_at), (left, leaves_at, 2 * math.pi - leaves_at)):
        angles = (start + (end - start) * step / _ARC_POINTS for step in range(_ARC_POINTS + 1))
        points += [(wheel.x + wheel.radius * math.cos(angle), y + wheel.radius * math.sin(angle)) for angle in angles]
    return [*points, points[0]]


def _dimension(wheels: tuple[_Wheel, _Wheel], axis_y: float, y: float, words: str) -> Iterator[Markup]:
    middle = (wheels[0].x + wheels[1].x) / 2
    for wheel in wheels:
        yield svg.line([(wheel.x, axis_y - wheel.radius - 8), (wheel.x, y + 6)], "centre")
        yield svg.arrow((middle, y), (wheel.x, y), "solid")
    yield svg.text(middle, y - 5, words, "strong")


def _labels(wheels: tuple[_Wheel, _Wheel], y: float, width: float) -> Iterator[Markup]:
    room = max(svg.text_length(wheel.labels[0]) for wheel in wheels) + 12
    for x, wheel in zip(svg.spread([each.x for each in wheels], room, room / 2, width - room / 2), wheels, strict=True):
        yield svg.text(x, y, wheel.labels[0])
        yield svg.text(x, y + 14, wheel.labels[1], "soft")
