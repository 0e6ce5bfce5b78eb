"""What holds a hub on its shaft: a key, or a locking assembly."""

import math

from selector._web.drawings.view import Drawing, Figures, finished, side_by_side


def key(part: Figures, units: str) -> Drawing | None:
    shaft, width, height, length = (part.get(f"{name}_mm") for name in ("shaft", "width", "height", "length"))
    if not (shaft and width and height and length) or width >= shaft:
        return None
    floor = part["across_shaft_mm"] - shaft / 2 if part.get("across_shaft_mm") else None
    top = height + (shaft / 2 - height / 2 if floor is None else floor)
    end, above = side_by_side([shaft, length + width], 2.1 * top, units, gap=120)
    end.circle(0, 0, shaft, "steel")
    end.box(-width / 2, top - height, width / 2, top, "hub")
    end.cross(0, 0, shaft)
    end.across(-shaft / 2, shaft / 2, 0, end.scale * shaft / 2 + 14, "Ø")
    end.upright(top - height, top, width / 2, end.scale * (shaft - width) / 2 + 14, "h ")
    if floor is not None:
        end.upright(-shaft / 2, floor, 0, -end.scale * shaft / 2 - 16)
    above.round(-(length + width) / 2, (length + width) / 2, shaft, "steel")
    above.round(-length / 2, length / 2, width, "hub", width / 2 if part["ends"] == "round" else 0)
    above.axis(-(length + width) / 2, (length + width) / 2)
    above.across(-length / 2, length / 2, 0, above.scale * shaft / 2 + 14, "L ")
    above.upright(-width / 2, width / 2, length / 2, above.scale * width / 2 + 20, "b ")
    caption = "One of the two keys is drawn." if part["keys"] > 1 else ""
    return finished([end, above], f"Key {part['designation']} in its shaft, from the end and from above", caption)


def lock(part: Figures, units: str) -> Drawing:
    bore, outside, width = part["bore_mm"], part["outside_mm"], part.get("width_mm")
    ring = min(part.get("contact_width_mm") or math.inf, width or math.inf)
    wall, pitch = (outside - bore) / 2, (outside + bore) / 4
    views = side_by_side([width or ring, outside] if ring < math.inf else [outside], outside, units, gap=110)
    face = views[-1]
    face.circle(0, 0, outside, "hub")
    face.circle(0, 0, bore, "open")
    bolts = min(int(part.get("bolts") or 0), 90)
    for place in range(bolts):
        angle = 2 * math.pi * place / bolts
        face.circle(pitch * math.sin(angle), pitch * math.cos(angle), min(0.7 * wall, 5 * pitch / bolts), "steel")
    face.cross(0, 0, outside)
    face.upright(-outside / 2, outside / 2, 0, face.scale * outside / 2 + 18, "D Ø")
    if len(views) == 1:
        face.across(-bore / 2, bore / 2, 0, face.scale * outside / 2 + 14, "d Ø")
    else:
        cut, half = views[0], (width or ring) / 2
        cut.round(-half, ring - half, outside, "open")
        cut.ring(-half, ring - half, bore, outside, "hub")
        for side in (1, -1):
            cut.line([(-half, side * (pitch + 0.3 * wall)), (ring - half, side * (pitch - 0.3 * wall))])
        if 2 * half > ring:
            cut.ring(ring - half, half, 2 * pitch - 0.7 * wall, 2 * pitch + 0.7 * wall, "steel")
        cut.axis(-half, half)
        cut.upright(-bore / 2, bore / 2, -half, -22, "d Ø")
        cut.across(-half, half, -outside / 2, 14)
    return finished(views, f"Locking assembly {part['designation']}", "Its tapers and bolt heads are schematic.")
