"""A housed bearing, from the front and from the side."""

import math

from selector._web.drawings.view import Drawing, Figures, View, finished, side_by_side

_BOSS = 1.24  # a housing's diameter over its bearing's, where no size gives it


def housed_bearing(part: Figures, units: str) -> Drawing | None:
    length, height = part.get("length_mm"), part.get("height_mm")
    if not (length and height):
        return None
    depth = part.get("overall_width_mm") or max(part.get("housing_width_mm") or 0, part.get("width_mm") or 0)
    views = side_by_side([length, depth] if depth else [length], 1.14 * height, units, gap=104)
    front, centre = views[0], part.get("centre_height_mm")
    bottom = -(centre or height / 2)
    for view in views:
        view.y += view.scale * (bottom + height / 2) - 8
    if centre and centre < height:
        _block(front, part, length, height, centre)
    else:
        _flange(front, part, length, height)
    bore, outside = part["bore_mm"], part.get("outside_mm")
    if outside and part["housing"] != "split":
        front.circle(0, 0, outside, "hub")
    front.circle(0, 0, bore + 0.35 * ((outside or 1.6 * bore) - bore), "hub")
    front.circle(0, 0, bore, "open")
    front.cross(0, 0, height)
    front.across(-length / 2, length / 2, bottom, 32 if part.get("bolt_spacing_mm") else 14)
    front.upright(bottom, bottom + height, -length / 2, -16)
    if depth:
        _side(views[1], part, depth, bottom, bottom + height)
    bolts = f"Bolts {part['bolt']}. " if part.get("bolt") else ""
    return finished(views, f"Housed bearing {part['designation']}", f"{bolts}The casting's shape is schematic.")


def _block(view: View, part: Figures, length: float, height: float, centre: float) -> None:
    radius, foot = height - centre, 0.34 * centre
    arc = [(radius * math.cos(turn), radius * math.sin(turn)) for turn in (math.pi * step / 36 for step in range(37))]
    half = [(length / 2, -centre), (length / 2, foot - centre), (min(1.12 * radius, length / 2), foot - centre)]
    view.outline([*half, *arc, *((-x, y) for x, y in reversed(half))], "steel")
    if part["housing"] == "split":
        view.line([(-radius, 0), (radius, 0)])
    if spacing := part.get("bolt_spacing_mm"):
        hole = part.get("bolt_hole_mm") or 0.1 * spacing
        for x in (-spacing / 2, spacing / 2):
            view.box(x - hole / 2, -centre, x + hole / 2, foot - centre, "hidden")
            view.line([(x, -centre), (x, 1.4 * foot - centre)], "centre")
        view.across(-spacing / 2, spacing / 2, -centre, 12)
    view.upright(-centre, 0, length / 2, 14)


def _flange(view: View, part: Figures, length: float, height: float) -> None:
    spacing, housing = part.get("bolt_spacing_mm") or 0, part["housing"]
    if housing == "round-flange":
        view.circle(0, 0, length, "steel")
    elif housing == "oval-flange" and 0 < spacing < length:
        # The hull of the boss and the two lugs: at each angle, the circle that reaches furthest.
        circles = [(0.0, height / 2), (spacing / 2, (length - spacing) / 2), (-spacing / 2, (length - spacing) / 2)]
        points = []
        for turn in (math.pi * step / 36 for step in range(72)):
            x, radius = max(circles, key=lambda each: each[0] * math.cos(turn) + each[1])
            points.append((x + radius * math.cos(turn), radius * math.sin(turn)))
        view.outline(points, "steel")
    else:
        view.round(-length / 2, length / 2, height, "steel", 0.09 * height if spacing else 0)
    if part.get("outside_mm") and housing != "oval-flange":
        view.circle(0, 0, min(_BOSS * part["outside_mm"], height), "steel")
    if spacing:
        for x in (-spacing / 2, spacing / 2):
            for y in (0,) if housing == "oval-flange" else (-spacing / 2, spacing / 2):
                view.circle(x, y, part.get("bolt_hole_mm") or 0.12 * spacing, "open")
                view.cross(x, y, part.get("bolt_hole_mm") or 0.12 * spacing)
        view.across(-spacing / 2, spacing / 2, -height / 2, 12)


def _side(view: View, part: Figures, depth: float, bottom: float, top: float) -> None:
    bore, width = part["bore_mm"], part.get("housing_width_mm") or 0.7 * depth
    left = -depth / 2 if part.get("face_to_centre_mm") else -width / 2
    inner = depth if part["housing"] == "split" else min(part.get("width_mm") or depth, depth)
    view.round(depth / 2 - inner, depth / 2, 1.35 * bore, "hub")
    view.box(left, bottom, left + width, top, "steel")
    view.round(-depth / 2, depth / 2, bore, "hidden")
    view.axis(-depth / 2, depth / 2)
    view.upright(-bore / 2, bore / 2, depth / 2, 18, "Ø")
    if part.get("housing_width_mm"):
        view.across(left, left + width, bottom, 12)
    if depth > width and part.get("overall_width_mm"):
        view.across(-depth / 2, depth / 2, bottom, 32)
