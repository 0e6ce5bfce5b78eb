"""A motor, a coupling and a reducer. Their catalogs give few outer sizes, so what is not to scale is dashed."""

from selector._web.drawings.view import Drawing, Figures, View, finished, side_by_side


def motor(part: Figures, units: str) -> Drawing | None:
    shaft, length = part.get("shaft_mm"), part.get("shaft_length_mm")
    if not (shaft and length):
        return None
    centre = part.get("shaft_height_mm")
    reach = centre or 3.3 * shaft
    body = 2.6 * reach
    side, end = side_by_side([body + length, 2 * reach], 2.25 * reach, units)
    face = (body - length) / 2
    for view in (side, end):
        view.y += 0.12 * reach * view.scale
    side.box(face - 0.62 * body, 0.9 * reach, face - 0.3 * body, 1.25 * reach, "outline")
    side.box(face - 0.75 * body, -reach, face - 0.12 * body, 0, "outline")
    side.round(face - body, face, 1.8 * reach, "outline", 0.16 * reach)
    side.round(face, face + length, shaft, "hub")
    side.axis(face - body, face + length)
    side.across(face, face + length, -shaft / 2, side.scale * (reach - shaft / 2) + 12, "E ")
    side.upright(-shaft / 2, shaft / 2, face + length, 16, "Ø")
    side.note(face - body / 2, 0.3 * reach, 0, f"frame {part['frame']}" if part.get("frame") else "")
    end.box(-0.4 * reach, 0, 0.4 * reach, 1.25 * reach, "outline")
    end.outline([(-reach, -reach), (reach, -reach), (0.55 * reach, 0), (-0.55 * reach, 0)], "outline")
    end.circle(0, 0, 1.8 * reach, "outline")
    end.circle(0, 0, shaft, "hub")
    end.cross(0, 0, 1.8 * reach)
    if centre:
        end.line([(-reach, -centre), (reach, -centre)])
        end.upright(-centre, 0, reach, 14, "H ")
    return finished([side, end], f"Motor {part['designation']}", "The catalog lacks the sizes of the dashed body.")


def coupling(part: Figures, units: str) -> Drawing | None:
    outside, length = part.get("outside_mm"), part.get("length_mm")
    if not (outside and length):
        return None
    side, end = side_by_side([length, outside], outside, units, gap=120)
    hub, half = min(part.get("hub_length_mm") or 0.38 * length, 0.48 * length), length / 2
    bores = [part.get(name) or part.get("max_bore_mm") for name in ("bore_mm", "driven_bore_mm")]
    boss = min(max(0.72 * outside, 1.4 * max(bore or 0 for bore in bores)), outside)
    side.round(hub - half, half - hub, outside, "hub", 0.2 * (half - hub) if part.get("kind") == "tyre" else 0)
    for way, bore, name in zip((-1, 1), bores, ("bore_mm", "driven_bore_mm"), strict=True):
        side.round(way * half, way * (half - hub), boss, "steel")
        side.round(way * (half - 0.7 * hub), way * (half - hub), outside, "steel")
        if bore:
            side.round(way * half, way * (half - hub), bore, "open")
            side.upright(-bore / 2, bore / 2, way * half, way * 16, "Ø" if part.get(name) else "up to Ø")
    side.axis(-half, half)
    side.across(-half, half, -outside / 2, 14)
    for diameter, style in ((outside, "steel"), (boss, "steel"), (bores[1], "open")):
        if diameter:
            end.circle(0, 0, diameter, style)
    end.cross(0, 0, outside)
    end.upright(-outside / 2, outside / 2, 0, end.scale * outside / 2 + 16, "Ø")
    return finished([side, end], f"Coupling {part['designation']}", "The hubs' shape is schematic.")


def reducer(part: Figures, units: str) -> Drawing | None:
    hollow, small = part.get("hollow_bore_mm"), part.get("input_shaft_mm")
    large = part.get("output_shaft_mm") or hollow
    if not large:
        return None
    case = 4.6 * max(large, small or 0)
    [view] = side_by_side([1.3 * case + 4 * large], case, units, gap=110)
    left, right = -0.65 * case, 0.65 * case
    view.box(left, -case / 2, right, case / 2, "outline", 0.07 * case)
    if hollow and part.get("kind") != "inline":
        x, y, wheel = 0.24 * case, -0.1 * case, 0.66 * case
        view.circle(x, y, wheel, "gear")
        if part.get("kind") == "worm":
            high = y + wheel / 2 + 0.07 * case
            view.box(x - 0.25 * case, high - 0.07 * case, x + 0.25 * case, high + 0.07 * case, "gear")
            view.axis(left, right, high)
        else:
            high = y
            for along, size in ((-0.17, 0.4), (-0.17, 0.16), (-0.44, 0.14)):
                view.circle(along * case, y, size * case, "gear")
        view.circle(x, y, 1.45 * hollow, "hub")
        view.circle(x, y, hollow, "open")
        view.cross(x, y, wheel)
        view.upright(y - hollow / 2, y + hollow / 2, x, view.scale * (right - x) + 18, "bore Ø")
    else:
        high, layshaft = 0.14 * case, -0.2 * case
        for x, top, bottom in ((-0.3 * case, 0.2 * case, 0.48 * case), (0.25 * case, 0.52 * case, 0.16 * case)):
            for y, size in ((high, top), (layshaft, bottom)):
                view.box(x - 0.09 * case, y - size / 2, x + 0.09 * case, y + size / 2, "gear")
        view.axis(left, right, high)
        view.axis(0.8 * left, 0.8 * right, layshaft)
        _shaft_end(view, right, 2 * large, high, large, "out Ø")
    if small:
        _shaft_end(view, left, -2 * small, high, small, "in Ø")
    view.note(0, -case / 2, 16, f"{part.get('kind') or ''} {part['ratio']:g} : 1")
    caption = "The catalog gives only the shafts' diameters; the rest is schematic."
    return finished([view], f"Reducer {part['designation']}", caption)


def _shaft_end(view: View, start: float, length: float, y: float, diameter: float, name: str) -> None:
    view.box(start, y - diameter / 2, start + length, y + diameter / 2, "hub")
    view.axis(min(start, start + length), max(start, start + length), y)
    view.upright(y - diameter / 2, y + diameter / 2, start + length, 18 if length > 0 else -18, name)
