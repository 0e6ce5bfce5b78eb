"""A found drive as a diagram, from the motor on the left to the machine on the right. It is not to scale."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from selector._base.display import quantity_text
from selector._views import svg
from selector.drives import ChosenStage, DriveChoice
from selector.drives.search import built_of

_HEIGHT = 215
_HIGH, _LOW, _MIDDLE = 50.0, 118.0, 84.0  # where a shaft's axis may lie
_LABELS = 176
_HALF_WIDTHS = {"motor": 36, "machine": 32, "reducer": 32, "coupling": 10}
_WHEEL_HALF_WIDTH = 7


def picture(drive: DriveChoice, units: str) -> Markup:
    kinds = ["motor", *(stage.kind for stage in drive.stages), "machine"]
    room = svg.WIDTH / len(kinds)
    xs = [room * (at + 0.5) for at in range(len(kinds))]
    ys = [_HIGH if any(kind not in _HALF_WIDTHS for kind in kinds) else _MIDDLE]  # of the shaft after each part
    for kind in kinds[1:-1]:
        ys.append(ys[-1] if kind in _HALF_WIDTHS else _HIGH + _LOW - ys[-1])
    built = built_of(drive)
    parts: list[Markup] = []
    for at, shaft in enumerate([*(link.before for link in built.links), built.shafts[-1]]):
        left, right = (
            xs[at + side] + sign * _HALF_WIDTHS.get(kinds[at + side], _WHEEL_HALF_WIDTH)
            for side, sign in ((0, 1), (1, -1))
        )
        middle = (left + right) / 2
        parts += [
            svg.rect(xs[at], ys[at] - 3, room, 6, "steel"),
            svg.text(middle, ys[at] - 9, quantity_text(shaft.speed_rpm, "rpm", units), "soft"),
            svg.text(middle, ys[at] + 17, quantity_text(shaft.torque_nm, "Nm", units, 3), "soft"),
        ]
    parts += _motor(xs[0], ys[0])
    for at, stage in enumerate(drive.stages, 1):
        parts += _stage(stage, xs[at], ys[at - 1], ys[at])
    parts.append(svg.rect(xs[-1] - 32, ys[-1] - 28, 64, 56, "hidden open", 4))
    parts.append(svg.rect(xs[-1] - 32, ys[-1] - 3, 46, 6, "steel"))
    for x, lines in zip(xs, _labels(drive, units), strict=True):
        for row, (words, style) in enumerate(zip(lines, ("strong", "", "soft"), strict=False)):
            parts.append(svg.text(x, _LABELS + 14 * row, svg.shortened(words, room - 6), style))
    return svg.picture(parts, _HEIGHT, f"Diagram of the drive: {drive.designation}")


def _motor(x: float, y: float) -> Iterator[Markup]:
    yield svg.rect(x - 24, y + 22, 48, 8, "steel")
    yield svg.rect(x - 10, y - 33, 22, 10, "steel", 1)
    yield svg.rect(x - 36, y - 25, 72, 50, "hub", 8)
    yield from (svg.line([(x - 22, y + fin), (x + 28, y + fin)], "thin") for fin in range(-18, 19, 6))


def _stage(stage: ChosenStage, x: float, y: float, next_y: float) -> Iterator[Markup]:
    if stage.kind == "coupling":
        yield from (svg.rect(x + offset, y - 14, 8, 28, "hub", 1) for offset in (-10, 2))
        yield svg.rect(x - 2, y - 11, 4, 22, "solid")
    elif stage.kind == "reducer":
        yield svg.rect(x - 32, y - 34, 64, 68, "hub", 4)
        yield svg.text(x, y + 4, f"{stage.ratio:.4g} : 1", "strong")
    else:
        small = 11.0
        large = min(small * max(stage.ratio, 1 / stage.ratio) ** 0.7, 38)
        yield svg.line([(x, y), (x, next_y)], "curve c0" if stage.kind == "belt" else "curve c2")
        for axis, radius in zip((y, next_y), (small, large) if stage.ratio >= 1 else (large, small), strict=True):
            yield svg.rect(x - _WHEEL_HALF_WIDTH, axis - radius, 2 * _WHEEL_HALF_WIDTH, 2 * radius, "hub", 2)


def _labels(drive: DriveChoice, units: str) -> Iterator[list[str]]:
    motor = drive.motor
    yield ["Motor", motor.designation, f"{quantity_text(motor.rated_power_kw, 'kW', units)}, {motor.poles} poles"]
    for stage in drive.stages:
        part: Any = stage.part
        name = stage.kind.replace("-", " ").capitalize()
        if stage.kind == "belt":
            sizes = (quantity_text(mm, "mm", units) for mm in (part.pulley_mm, part.driven_pulley_mm))
            yield [name, f"{part.belts} × {part.designation}", " to ".join(sizes)]
        else:
            yield [
                name,
                part.designation,
                part.kind or "" if stage.kind in _HALF_WIDTHS else f"{part.teeth} to {part.driven_teeth} teeth",
            ]
    yield ["Machine", quantity_text(drive.power_kw, "kW", units, 3)]
