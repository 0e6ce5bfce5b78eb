"""A shaft's detail drawing: diameters and fits above it, fillets and lengths below it, then each keyseat's section."""

import math
from collections.abc import Iterator
from itertools import pairwise

from markupsafe import Markup

from selector._views import svg
from selector._views.shafts.detail_tables import limit_texts, radius_text, size_text, width_text
from selector._views.shafts.drawing import Scale
from selector.shafts.internal import INTEGRAL, Details, Keyway, Seat, Shaft

_MARGIN, _MOST_HEIGHT, _LINE = 24.0, 130, 12.5
_LEADER = 26  # from the labels above to the shaft's largest diameter
_ORDINATE_GAP = 14
_SECTION_WIDTH, _SECTION_HEIGHT, _SECTION_RADIUS = 180, 128, 32.0


def detail_drawing(shaft: Shaft, found: Details, units: str) -> Markup:
    per_mm = min((svg.WIDTH - 2 * _MARGIN) / shaft.length_mm, _MOST_HEIGHT / shaft.bar_mm)
    scale = Scale((svg.WIDTH - per_mm * shaft.length_mm) / 2, per_mm)
    half = per_mm * shaft.bar_mm / 2
    labelled = _labelled(found.seats)
    labels = _seat_labels(labelled, units)
    labels_end = 2 + _LINE * max(map(len, labels), default=0)
    axis = labels_end + _LEADER + half
    lengths_y = axis + half + (52 if found.fillets else 28)
    sections_y = lengths_y + (100 if units == "us" else 92)
    parts = [
        *_outline(shaft, found, scale, axis),
        *_seats(labelled, labels, scale, labels_end, axis),
        *_lengths(shaft, found, scale, axis, lengths_y, units),
        *_fillets(found, scale, axis, axis + half + 26, units),
        *_sections(found.keyways, sections_y, units),
    ]
    height = sections_y + _SECTION_HEIGHT * math.ceil(len(found.keyways) / (svg.WIDTH // _SECTION_WIDTH))
    return svg.picture(parts, height, "The shaft with its diameters, fits, fillets, lengths and keyseats")


def _outline(shaft: Shaft, found: Details, scale: Scale, axis: float) -> Iterator[Markup]:
    def box(start_mm: float, length_mm: float, height_mm: float, style: str, radius: float | None = None) -> Markup:
        height = height_mm * scale.per_mm
        return svg.rect(scale.x(start_mm), axis - height / 2, length_mm * scale.per_mm, height, style, radius)

    for (length_mm, diameter_mm, _), start_mm in zip(shaft.segments, shaft.edges_mm, strict=False):
        yield box(start_mm, length_mm, diameter_mm, "open")
    for seat in found.seats:
        if seat.name:
            yield box(seat.start_mm, seat.end_mm - seat.start_mm, seat.diameter_mm, "steel")
    for start_mm, end_mm, bore_mm, *_ in found.bores:
        yield box(start_mm, end_mm - start_mm, bore_mm, "hidden")
    for notch in found.other_notches:
        seat_mm = shaft.seat_mm(notch.at_mm)
        yield box(notch.at_mm - seat_mm / 40, seat_mm / 20, seat_mm, "hidden")
    yield svg.line([(scale.x(0) - 12, axis), (scale.x(shaft.length_mm) + 12, axis)], "centre")
    for number, keyway in enumerate(found.keyways, 1):
        width_mm, _, length_mm, *_ = keyway.size
        yield box(keyway.start_mm, length_mm, width_mm, "open", width_mm * scale.per_mm / 2)
        if length_mm * scale.per_mm > 22 and width_mm * scale.per_mm > 10:
            yield svg.text(scale.x(keyway.start_mm + length_mm / 2), axis + 3.3, f"K{number}", "soft")


def _labelled(seats: list[Seat]) -> list[Seat]:
    """The like lengths on either side of a gear's blank share a label, on the longer."""
    sides = [
        (left, right)
        for left, blank, right in zip(seats, seats[1:], seats[2:], strict=False)
        if blank.fit == INTEGRAL and left.diameter_mm == right.diameter_mm and not (left.name or right.name)
    ]
    shorter = {min(pair, key=lambda seat: seat.end_mm - seat.start_mm) for pair in sides}
    return [seat for seat in seats if seat not in shorter]


def _seat_labels(seats: list[Seat], units: str) -> list[list[str]]:
    """Lines for each seat, as many as there is room for. The table has them all."""
    room = svg.WIDTH / len(seats) - 6
    labels = []
    for seat in seats:
        limits = "–".join(limit_texts(seat, units))
        lines = [svg.shortened(seat.name, min(room, 180)), limits if svg.text_length(limits) <= room + 6 else ""]
        fit = "tips" if seat.fit == INTEGRAL else seat.fit
        labels.append([f"Ø{size_text(seat.diameter_mm, units)} {fit}".strip(), *filter(None, lines[::-1])])
    return labels if all(svg.text_length(lines[0]) <= room for lines in labels) else []


def _seats(seats: list[Seat], labels: list[list[str]], scale: Scale, bottom: float, axis: float) -> Iterator[Markup]:
    if not labels:
        return
    middles = [scale.x((seat.start_mm + seat.end_mm) / 2) for seat in seats]
    gap = min(max(svg.text_length(words) for lines in labels for words in lines) + 6, svg.WIDTH / len(seats))
    places = svg.spread(middles, gap, gap / 2, svg.WIDTH - gap / 2)
    for seat, lines, middle, x in zip(seats, labels, middles, places, strict=True):
        for row, words in enumerate(lines):
            yield svg.text(x, bottom - _LINE * (len(lines) - 1 - row), words, "soft" if row else "strong")
        surface = axis - seat.diameter_mm * scale.per_mm / 2
        yield svg.line([(x, bottom + 4), (middle, bottom + 16), (middle, surface)], "thin")
        yield svg.circle(middle, surface, 1.2, "solid")


def _fillets(found: Details, scale: Scale, axis: float, baseline: float, units: str) -> Iterator[Markup]:
    labels = [radius_text(fillet, units) for fillet in found.fillets]
    gap = max(map(svg.text_length, labels), default=0) + 10
    if gap * len(labels) > svg.WIDTH:
        return
    # Each label stands to the right of its step's extension line.
    places = svg.spread([scale.x(fillet.at_mm) + 9 for fillet in found.fillets], gap, 2, svg.WIDTH - gap)
    for fillet, words, x in zip(found.fillets, labels, places, strict=True):
        corner = scale.x(fillet.at_mm), axis + fillet.smaller_mm * scale.per_mm / 2
        is_short = fillet.least_mm and fillet.most_mm and fillet.least_mm > fillet.most_mm * (1 + 1e-9)
        yield svg.line([corner, (x, baseline - 11)], "line") + svg.circle(*corner, 1.2, "solid")
        yield svg.text(x, baseline, words, "failing clear" if is_short else "clear", "start")


def _lengths(shaft: Shaft, found: Details, scale: Scale, axis: float, y: float, units: str) -> Iterator[Markup]:
    """Each segment's length, and under that the place of each step and keyseat from the left end."""
    yield svg.line([(scale.x(0), y), (scale.x(shaft.length_mm), y)], "line")
    for edge_mm in shaft.edges_mm:
        x = scale.x(edge_mm)
        yield svg.line([(x, axis + shaft.seat_mm(edge_mm) * scale.per_mm / 2), (x, y + 4)], "thin")
        yield svg.line([(x - 3, y + 3), (x + 3, y - 3)], "line")
    for start_mm, end_mm in pairwise(shaft.edges_mm):
        words = size_text(end_mm - start_mm, units)
        if svg.text_length(words) <= (end_mm - start_mm) * scale.per_mm:
            yield svg.text(scale.x((start_mm + end_mm) / 2), y - 4, words)
    marks = {round(edge_mm, 4): "" for edge_mm in shaft.edges_mm}
    marks |= {round(notch.at_mm, 4): "" for notch in found.other_notches}
    for number, keyway in enumerate(found.keyways, 1):
        marks[round(keyway.start_mm, 4)] = f"K{number} "
        yield svg.line([(scale.x(keyway.start_mm), axis), (scale.x(keyway.start_mm), y + 4)], "guide")
    places_mm = sorted(marks) if len(marks) * _ORDINATE_GAP < svg.WIDTH - 2 * _MARGIN else [0.0, max(marks)]
    places = svg.spread(list(map(scale.x, places_mm)), _ORDINATE_GAP, 10, svg.WIDTH - 10)
    for at_mm, x in zip(places_mm, places, strict=True):
        yield svg.line([(scale.x(at_mm), y + 4), (x, y + 12), (x, y + 16)], "thin")
        label = svg.text(0, 0, marks[at_mm] + size_text(at_mm, units), "", "end")
        yield svg.tag("g", label, transform=f"translate({x + 3.5:.1f} {y + 18:.1f}) rotate(-90)")
    caption = f"Lengths, and distances from the left end, in {'inches' if units == 'us' else 'mm'}"
    yield svg.text(svg.WIDTH / 2, y + (92 if units == "us" else 80), caption, "soft")


def _sections(keyways: list[Keyway], top: float, units: str) -> Iterator[Markup]:
    in_a_row = svg.WIDTH // _SECTION_WIDTH
    left = (svg.WIDTH - _SECTION_WIDTH * min(len(keyways), in_a_row)) / 2
    for index, keyway in enumerate(keyways):
        row, column = divmod(index, in_a_row)
        x, y = left + _SECTION_WIDTH * (column + 0.42), top + _SECTION_HEIGHT * row + 28 + _SECTION_RADIUS
        yield from _section(keyway, x, y, units)
        yield svg.text(x + 14, y + _SECTION_RADIUS + 16, svg.shortened(f"K{index + 1} {keyway.name}", 170), "strong")
        sizes = f"{size_text(keyway.size.length_mm, units)} long, in Ø{size_text(keyway.diameter_mm, units)}"
        yield svg.text(x + 14, y + _SECTION_RADIUS + 29, sizes, "soft")


def _section(keyway: Keyway, x: float, y: float, units: str) -> Iterator[Markup]:
    """Across the keyseat, with its width and the size from its floor to the far side."""
    radius, per_mm = _SECTION_RADIUS, 2 * _SECTION_RADIUS / keyway.diameter_mm
    half, floor = min(keyway.size.width_mm * per_mm / 2, radius), keyway.across_mm * per_mm - radius
    lip = math.sqrt(radius**2 - half**2)

    def slot(side: int) -> str:
        corners = [(-half, -lip), (-half, -floor), (half, -floor), (half, -lip)]
        return " L".join(f"{x + side * along:.1f} {y + side * up:.1f}" for along, up in corners)

    arc = f"A{radius} {radius} 0 0 1"
    far_side = f"{slot(-1)} {arc}" if keyway.size.keys > 1 else f"{x:.1f} {y + radius:.1f} {arc}"
    yield svg.tag("path", d=f"M{slot(1)} {arc} {far_side} {x - half:.1f} {y - lip:.1f}Z", class_="steel")
    yield svg.line([(x - radius - 5, y), (x + radius + 5, y)], "centre")
    top, right = y - radius - 9, x + radius + 12
    yield svg.line([(x - half, y - lip), (x - half, top), (x + half, top), (x + half, y - lip)], "thin")
    yield svg.text(x, top - 4, width_text(keyway, units))
    yield svg.line([(x + half, y - floor), (right, y - floor), (right, y + radius), (x, y + radius)], "thin")
    yield svg.text(right + 4, y + 8, size_text(keyway.across_mm, units), "", "start")
