"""The candidates' life or margin against their size, with the requirement."""

import math
from collections.abc import Callable, Collection
from typing import NamedTuple

from markupsafe import Markup

from selector._base.checks import margin, worst_status
from selector._base.display import quantity_text
from selector._base.units import converted, figure, shown_unit, split_key
from selector._engine.parts import Part
from selector._views import svg
from selector._web.candidates import Candidates

_WIDTH, _HEIGHT = 500, 250
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 486, 12, 214
_SIZES = {
    "outside_mm": "outside diameter",
    "driven_pulley_mm": "driven pulley",
    "driven_pitch_dia_mm": "driven wheel",
    "mass_kg": "mass",
    "length_mm": "length",
}
_FURTHEST_MISS = 1.5
_MAIN_CHECKS = ("power", "torque", "rating", "length")


class Plot(NamedTuple):
    title: str
    picture: Markup
    statuses: set[str]


class Heights(NamedTuple):
    name: str
    unit: str
    values: dict[str, float | None]
    needed: float | None


def plot(shown: Candidates, heights: Heights) -> Plot | None:
    parts, opened, address = shown.parts, shown.key, shown.address
    size = _size(parts.values())
    if not size:
        return None
    unit, units = split_key(size)[1], address.units
    points = {
        key: (converted(getattr(part, size), unit, units), height)
        for key, part in parts.items()
        if getattr(part, size) and (height := heights.values[key]) and height > 0
    }
    # A miss far larger or stronger than all that fit would squeeze them into a corner.
    if fitting := [point for key, point in points.items() if parts[key].fits]:
        most_x, most_y = (_FURTHEST_MISS * max(values) for values in zip(*fitting, strict=True))
        points = {key: (x, y) for key, (x, y) in points.items() if key == opened or (x <= most_x and y <= most_y)}
    if not points:
        return None
    across, x_of = _linear([x for x, _ in points.values()])
    up, y_of = _logarithmic([y for _, y in points.values()] + ([heights.needed] if heights.needed else []))
    drawn = [svg.text((_LEFT + _RIGHT) / 2, _HEIGHT - 5, f"{_SIZES[size]}, {shown_unit(unit, units)}", "soft")]
    if heights.needed:
        y = y_of(heights.needed)
        needed = f"required: {quantity_text(heights.needed, heights.unit, units)}" if heights.unit else "required: 1×"
        drawn += [svg.rect(_LEFT, y, _RIGHT - _LEFT, _BOTTOM - y, "short")]
        drawn += [svg.line([(_LEFT, y), (_RIGHT, y)], "needed"), svg.text(_RIGHT - 4, y + 12, needed, "needed", "end")]
    for tick in across:
        drawn += [svg.line([(x_of(tick), _TOP), (x_of(tick), _BOTTOM)], "grid")]
        drawn += [svg.text(x_of(tick), _BOTTOM + 14, figure(tick), "soft")]
    for tick in up:
        words = f"{tick:,.0f}".replace(",", "\u2009") if 1e4 <= tick < 1e8 else f"{tick:g}"
        drawn += [svg.line([(_LEFT, y_of(tick)), (_RIGHT, y_of(tick))], "grid")]
        drawn += [svg.text(_LEFT - 6, y_of(tick) + 3, words + ("" if heights.unit else "×"), "soft", "end")]
    for key in sorted(points, key=lambda key: (key == opened, parts[key].fits)):
        x, y, part = x_of(points[key][0]), y_of(points[key][1]), parts[key]
        style = f"point {worst_status(part.checks)}{' opened' * (key == opened)}"
        tip = f"{shown.title(part)}: {heights.name} {quantity_text(points[key][1], heights.unit, units, 3)}"
        dot = svg.circle(x, y, 6.0 if key == opened else 4.5, style)
        drawn.append(svg.tag("a", svg.tag("title", tip), dot, href=str(address.changed(open=key)), tabindex="-1"))
        if key == opened or key in shown.compared:
            side = -1 if x > (_LEFT + _RIGHT) / 2 else 1
            name = svg.shortened(shown.name(part), 200)
            drawn.append(svg.text(x + 10 * side, y - 5, name, "strong halo", "start" if side > 0 else "end"))
    title = f"{heights.name.capitalize()}{f' ({heights.unit})' if heights.unit else ''} against {_SIZES[size]}"
    picture = svg.tag("svg", *drawn, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="group", aria_label=title)
    return Plot(title, picture, {worst_status(parts[key].checks) for key in points})


def _size(parts: Collection[Part]) -> str:
    """The size that most of the parts have; among those the first in which they differ."""
    values = {name: [value for part in parts if (value := getattr(part, name, None))] for name in _SIZES}
    best = max(values, key=lambda name: (len(values[name]), len(set(values[name])) > 1))
    return best if values[best] else ""


def part_heights(parts: dict[str, Part]) -> Heights:
    """Life where it is checked, else the margin of the check that sizes the part, else the least margin."""
    checks = [check for part in parts.values() for check in part.checks]
    lives = [check for check in checks if check.name.rpartition(".")[2] == "life"]
    if lives and all(hasattr(part, "life_h") for part in parts.values()):
        return Heights("life", "h", {key: vars(part)["life_h"] for key, part in parts.items()}, lives[0].limit)
    main = next((name for name in _MAIN_CHECKS if any(each.name == name and margin(each) for each in checks)), "")
    margins = {
        key: min(filter(None, (margin(each) for each in part.checks if main in ("", each.name))), default=None)
        for key, part in parts.items()
    }
    return Heights(f"{main or 'least'} margin", "", margins, 1.0)


def _linear(values: list[float]) -> tuple[list[float], Callable[[float], float]]:
    room = 0.06 * (max(values) - min(values) or max(values))
    least, most = min(values) - room, max(values) + room
    ticks = [tick for tick in svg.ticks(least, most, 7) if least <= tick <= most]
    return ticks, lambda value: _LEFT + (value - least) / (most - least) * (_RIGHT - _LEFT)


def _logarithmic(values: list[float]) -> tuple[list[float], Callable[[float], float]]:
    least, most = math.log10(min(values)), math.log10(max(values))
    room = max(0.1 * (most - least), 0.06)
    least, most = least - room, most + room
    if most - least < 0.8:
        ticks = svg.ticks(10**least, 10**most, 5)
    else:
        powers = range(math.floor(least), math.ceil(most) + 1, math.ceil((most - least) / 7))
        ticks = [size * 10.0**power for power in powers for size in ((1, 2, 5) if most - least < 2.6 else (1,))]
    ticks = [tick for tick in ticks if 10**least <= tick <= 10**most]
    return ticks, lambda value: _BOTTOM - (math.log10(value) - least) / (most - least) * (_BOTTOM - _TOP)
