"""What to order for a housed bearing, and the sizes that its mounting needs."""

from collections.abc import Iterator

from selector._base.items import Item
from selector._base.text import amount
from selector._engine.family import Row
from selector._engine.parts import row_of
from selector.bearings.internal import seat_text, type_name
from selector.housed_bearings._part import HousedBearing

_SIZES = (
    ("Centre height", "centre_height_mm"),
    ("Bolt spacing", "bolt_spacing_mm"),
    ("Bolt circle", "bolt_circle_mm"),
    ("Bolt hole", "bolt_hole_mm"),
    ("Spigot", "spigot_mm"),
    ("Face to bearing centre", "face_to_centre_mm"),
    ("Length", "length_mm"),
    ("Height", "height_mm"),
    ("Housing width", "housing_width_mm"),
    ("Overall width", "overall_width_mm"),
)


def order_items(part: HousedBearing) -> list[Item]:
    row, shaft = row_of(part), f"for a shaft of {amount(part.bore_mm, 'mm', 5)}"
    if part.housing != "split" or not (row["housing_name"] and row["bearing"] and row["sleeve"]):
        unit = f"{part.housing.replace('-', ' ') if part.housing != 'take-up' else part.housing} bearing unit"
        return [Item(1, part.designation, f"{unit}, {shaft}", "bearing", part.maker, part.catalog)]
    housing = row["housing_name"]
    items = [
        Item(1, housing, "split housing", "bearing housing", part.maker),
        Item(1, row["bearing"], f"{type_name(part.type)} with a tapered bore", "bearing", part.maker),
        Item(1, row["sleeve"], f"adapter sleeve with nut and washer, {shaft}", "adapter sleeve", part.maker),
        Item(1, f"{housing} seals", f"set for both sides, {shaft}", "housing seals", part.maker),
    ]
    if part.locating:
        items.append(Item(2, row["locating_ring"] or f"{housing} ring", "locating ring", "locating ring", part.maker))
    return items


def mounting_sizes(row: Row) -> Iterator[tuple[str, str]]:
    """Each label with its text."""
    yield "Shaft", seat_text(row["shaft_fit"], row["bore_mm"])
    if row["bolt"]:
        yield "Bolts", row["bolt"] + (f" or {row['inch_bolt']} in" if row["inch_bolt"] else "")
    yield from ((label, amount(row[key], "mm")) for label, key in _SIZES if row[key])
