"""One view of a part, drawn in millimetres with y up, and its dimensions."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

from markupsafe import Markup

from selector._base.display import number_text
from selector._views import svg

WIDTH, HEIGHT = 560, 250

Figures: TypeAlias = Mapping[str, Any]  # a rated or a stored part's values, by their names
Point: TypeAlias = tuple[float, float]


class Drawing(NamedTuple):
    picture: Markup
    caption: str


class View:
    """`x` and `y` are the place of its origin in the picture. An offset is in the picture's own points."""

    def __init__(self, scale: float, x: float, y: float, units: str) -> None:
        self.scale, self.x, self.y, self.units = scale, x, y, units
        self.shapes: list[Markup] = []
        self.labels: list[Markup] = []

    def at(self, x_mm: float, y_mm: float) -> Point:
        return self.x + x_mm * self.scale, self.y - y_mm * self.scale

    def box(self, left: float, bottom: float, right: float, top: float, style: str, radius: float = 0) -> None:
        corner = self.at(min(left, right), max(bottom, top))
        size = abs(right - left) * self.scale, abs(top - bottom) * self.scale
        self.shapes.append(svg.rect(*corner, *size, style, radius * self.scale or None))

    def round(self, left: float, right: float, diameter: float, style: str, radius: float = 0) -> None:
        """A cylinder on the axis, from the side."""
        self.box(left, -diameter / 2, right, diameter / 2, style, radius)

    def ring(self, left: float, right: float, inside: float, outside: float, style: str) -> None:
        """A ring on the axis, cut through."""
        for side in (0.5, -0.5):
            self.box(left, side * inside, right, side * outside, style)

    def circle(self, x: float, y: float, diameter: float, style: str) -> None:
        self.shapes.append(svg.circle(*self.at(x, y), diameter / 2 * self.scale, style))

    def outline(self, points: Iterable[Point], style: str) -> None:
        self.shapes.append(svg.polygon([self.at(*point) for point in points], style))

    def line(self, points: Iterable[Point], style: str = "line") -> None:
        self.shapes.append(svg.line([self.at(*point) for point in points], style))

    def axis(self, left: float, right: float, y: float = 0) -> None:
        over = 8 / self.scale
        self.line([(left - over, y), (right + over, y)], "centre")

    def cross(self, x: float, y: float, diameter: float) -> None:
        reach = diameter / 2 + 5 / self.scale
        self.line([(x - reach, y), (x + reach, y)], "centre")
        self.line([(x, y - reach), (x, y + reach)], "centre")

    def size(self, value_mm: float) -> str:
        return number_text(value_mm, "mm", self.units, 5)

    def note(self, x: float, y: float, offset: float, words: str, style: str = "soft") -> None:
        left, top = self.at(x, y)
        self.labels.append(svg.text(left, top + offset, svg.shortened(words, 220), style))

    def across(self, left: float, right: float, y: float, offset: float, before: str = "") -> None:
        """A horizontal dimension, `offset` below the height `y`."""
        (start, edge), (end, _) = self.at(left, y), self.at(right, y)
        level = edge + offset
        self._dimension((start, edge), (end, edge), (start, level), (end, level))
        words = before + self.size(right - left)
        self.labels.append(svg.text((start + end) / 2, level + (12 if offset > 0 else -4), words))

    def upright(self, bottom: float, top: float, x: float, offset: float, before: str = "") -> None:
        """A vertical dimension, `offset` to the right of `x`."""
        (edge, start), (_, end) = self.at(x, bottom), self.at(x, top)
        level = edge + offset
        self._dimension((edge, start), (edge, end), (level, start), (level, end))
        words = svg.text(0, 12 if offset > 0 else -4, before + self.size(top - bottom), "halo")
        self.labels.append(svg.tag("g", words, transform=f"translate({level:.1f} {(start + end) / 2:.1f}) rotate(-90)"))

    def _dimension(self, first: Point, second: Point, start: Point, end: Point) -> None:
        self.labels += [svg.line([first, start], "thin"), svg.line([second, end], "thin")]
        if abs(end[0] - start[0]) + abs(end[1] - start[1]) > 18:
            self.labels += [svg.arrow(start, end, "dimension"), svg.arrow(end, start, "dimension")]
        else:
            self.labels.append(svg.line([start, end], "dimension"))


def side_by_side(widths_mm: list[float], height_mm: float, units: str, *, gap: float = 96) -> list[View]:
    """Views to one scale, each with its origin at its middle and room for dimensions around it."""
    scale = min((WIDTH - gap * (len(widths_mm) + 0.3)) / sum(widths_mm), (HEIGHT - 56) / height_mm)
    left = (WIDTH - scale * sum(widths_mm) - gap * (len(widths_mm) - 1)) / 2
    views = []
    for width_mm in widths_mm:
        views.append(View(scale, left + scale * width_mm / 2, HEIGHT / 2 - 8, units))
        left += scale * width_mm + gap
    return views


def finished(views: list[View], description: str, caption: str) -> Drawing:
    shapes = [shape for view in views for shape in view.shapes]
    labels = svg.tag("g", *(label for view in views for label in view.labels), class_="labels")
    unit = "inches" if views[0].units == "us" else "mm"
    return Drawing(
        svg.picture([*shapes, labels], HEIGHT, description, WIDTH), f"To scale, in {unit}. {caption}".strip()
    )
