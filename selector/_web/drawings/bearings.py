"""A rolling bearing, and an opposed pair."""

import math

from selector._web.drawings.view import Drawing, Figures, View, finished, side_by_side

_CAPTION = "The rings' walls and the rolling elements are schematic."
_WALL = 0.29  # of a ring, as a share of the section's height
_TWO_ROWS = ("double-row-angular", "self-aligning", "spherical")
_ROLLERS = ("cylindrical", "needle", "tapered", "spherical")


def bearing(part: Figures, units: str) -> Drawing:
    outside, width = part["outside_mm"], part["width_mm"]
    cut, face = side_by_side([width, outside], outside, units, gap=110)
    _section(cut, part)
    _face(face, part)
    return finished([cut, face], f"Bearing {part['designation']}, cut through and from the front", _CAPTION)


def pair(part: Figures, units: str) -> Drawing:
    sides = [vars(part["a"]), vars(part["b"])]
    views = side_by_side([each["width_mm"] for each in sides], 1.12 * part["outside_mm"], units, gap=170)
    for view, each, name, facing in zip(views, sides, "AB", (1, -1), strict=True):
        view.y += 6
        _section(view, each, facing)
        view.note(0, part["outside_mm"] / 2, -8, f"{name}: {each['designation']}", "strong")
    return finished(views, f"The pair {part['designation']}, cut through", _CAPTION)


def _section(view: View, part: Figures, facing: int = 1) -> None:
    bore, outside, half, kind = part["bore_mm"], part["outside_mm"], part["width_mm"] / 2, part["type"]
    height, pitch = (outside - bore) / 2, (outside + bore) / 4
    view.round(-half, half, outside, "open")
    for side in (1, -1):

        def shape(style: str, *points: tuple[float, float], side: int = side) -> None:
            """x in half widths from the middle, and y in section heights from the pitch circle."""
            view.outline([(facing * x * half, side * (pitch + y * height)) for x, y in points], style)

        land = 0.5 - _WALL
        if kind == "thrust-ball":
            for x in (-1, 1):
                shape("steel", (x, -0.5), (0.42 * x, -0.5), (0.42 * x, 0.5), (x, 0.5))
        elif kind == "tapered":
            shape("steel", (-1, 0.5), (0.6, 0.5), (0.6, 0.38), (-1, 0.14))
            shape("steel", (-0.85, -0.5), (1, -0.5), (1, 0.04), (0.72, 0), (0.74, -0.1), (-0.85, -0.3))
            shape("hub", (-0.78, 0.173), (0.52, 0.368), (0.7, -0.105), (-0.62, -0.271))
        else:
            cut = 0.1 if kind == "angular-contact" else 0
            shape("steel", (-1, 0.5), (1, 0.5), (1, land + 1.4 * cut), (0, land + cut), (0, land), (-1, land))
            shape("steel", (-1, -0.5), (1, -0.5), (1, -land), (0, -land), (0, -land - cut), (-1, -land - cut))
        if kind == "spherical":
            for x in (-1, 1):
                corners = [(0.1, 0.27), (0.5, 0.28), (0.88, 0.19), (0.8, -0.28), (0.42, -0.3), (0.05, -0.21)]
                shape("hub", *((x * along, up) for along, up in corners))
        elif kind in ("cylindrical", "needle"):
            along, up = (0.62, 0.27) if kind == "cylindrical" else (0.8, land)
            shape("hub", (-along, -up), (along, -up), (along, up), (-along, up))
        elif kind not in _ROLLERS:
            rows = (-0.46, 0.46) if kind in _TWO_ROWS else (0,)
            for row in rows:
                view.circle(row * half, side * pitch, _element_mm(part), "hub")
        if part.get("sealing") in ("seals", "shields"):
            for x in (-1, 1):
                style = "solid" if part["sealing"] == "seals" else "steel"
                shape(style, (0.93 * x, -land), (0.84 * x, -land), (0.84 * x, land), (0.93 * x, land))
    view.axis(-half, half)
    view.upright(-outside / 2, outside / 2, -half, -22, "D Ø")
    view.upright(-bore / 2, bore / 2, half, 22, "d Ø")
    view.across(-half, half, -outside / 2, 14, "B ")


def _element_mm(part: Figures) -> float:
    by_width = part["width_mm"] * (0.43 if part["type"] in _TWO_ROWS else 0.68)
    return float(min(0.3 * (part["outside_mm"] - part["bore_mm"]), by_width))


def _face(view: View, part: Figures) -> None:
    bore, outside = part["bore_mm"], part["outside_mm"]
    wall, pitch = _WALL * (outside - bore), (outside + bore) / 4
    is_closed = part.get("sealing") in ("seals", "shields")
    view.circle(0, 0, outside, "steel")
    if part["type"] != "thrust-ball":
        view.circle(0, 0, outside - wall, "hub" if is_closed else "open")
        element = 0.5 * (outside - bore) - wall
        count = (
            0 if is_closed else min(int(2 * math.pi * pitch / element / (1.2 if part["type"] in _ROLLERS else 1.7)), 90)
        )
        for place in range(count):
            angle = 2 * math.pi * place / count
            view.circle(pitch * math.sin(angle), pitch * math.cos(angle), element, "hub")
        view.circle(0, 0, bore + wall, "steel")
    view.circle(0, 0, bore, "open")
    view.cross(0, 0, outside)
