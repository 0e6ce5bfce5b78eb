"""Inline SVG from plain calls. Text and attributes are escaped; the classes are those of page.css."""

import math
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from markupsafe import Markup, escape

from selector._views.text import safe, text_width

Point: TypeAlias = tuple[float, float]

WIDTH = 760
_CHARACTER_WIDTH = 6.3  # of the widest of the page's fonts, on average


def tag(name: str, *children: str, **attributes: object) -> Markup:
    """An element. `class_` is class, `stroke_width` is stroke-width, and an empty attribute is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value not in (None, "")
    )
    return Markup(f"<{name}{written}>{''.join(map(escape, children))}</{name}>")


def _attribute(value: object) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else escape(value)


def picture(parts: Iterable[Markup], height: float, description: str, width: float = WIDTH) -> Markup:
    return tag("svg", *parts, viewBox=f"0 0 {width:g} {height:.0f}", role="img", aria_label=safe(description))


def text(x: float, y: float, words: str, style: str = "", anchor: str = "middle") -> Markup:
    """`y` is the baseline, and `anchor` start, middle or end."""
    return tag("text", safe(words), x=x, y=y, class_=style, text_anchor=anchor)


def rect(x: float, y: float, width: float, height: float, style: str, radius: float | None = None) -> Markup:
    return tag("rect", x=x, y=y, width=width, height=height, rx=radius, class_=style)


def circle(x: float, y: float, radius: float, style: str) -> Markup:
    return tag("circle", cx=x, cy=y, r=radius, class_=style)


def line(points: Iterable[Point], style: str = "line") -> Markup:
    return tag("polyline", points=_points(points), class_=style)


def polygon(points: Iterable[Point], style: str) -> Markup:
    return tag("polygon", points=_points(points), class_=style)


def _points(points: Iterable[Point]) -> str:
    pairs = [f"{x:.1f},{y:.1f}" for x, y in points]
    return " ".join(pair for pair, before in zip(pairs, ["", *pairs], strict=False) if pair != before)


def arrow(tail: Point, tip: Point, style: str = "force") -> Markup:
    angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])

    def back(length: float, turn: float) -> Point:
        return tip[0] - length * math.cos(angle + turn), tip[1] - length * math.sin(angle + turn)

    return line([tail, back(6, 0)], style) + polygon([back(1.5, 0), back(8, 0.3), back(8, -0.3)], style)


def text_length(words: str) -> float:
    return _CHARACTER_WIDTH * text_width(safe(words))


def shortened(words: str, room: float) -> str:
    """The words, cut to about this width."""
    if text_length(words) <= room:
        return words
    while words and text_length(words + "…") > room:
        words = words[:-1]
    return words + "…"


def spread(wanted: Sequence[float], gap: float, least: float, most: float) -> list[float]:
    """Places for labels that are wanted at these ascending ones: as near as can be, but `gap` apart."""
    groups: list[list[float]] = []  # runs of touching labels, as where each would have its run start
    for index, place in enumerate(wanted):
        groups.append([place - index * gap])
        while len(groups) > 1 and _mean(groups[-2]) > _mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [min(max(_mean(group), least), most - (len(wanted) - 1) * gap) for group in groups for _ in group]
    return [start + index * gap for index, start in enumerate(starts)]


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)


def ticks(least: float, most: float, count: int) -> list[float]:
    """Round values from at or under `least` to at or over `most`, about `count` steps apart."""
    rough = (most - least) / count or 1.0
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * size for size in (1, 2, 2.5, 5, 10) if power * size >= rough * (1 - 1e-9))
    first, last = math.floor(least / step + 1e-9), math.ceil(most / step - 1e-9)
    return [index * step for index in range(first, max(last, first + 1) + 1)]
