"""Stored parts and catalogs, as text."""

from collections.abc import Sequence
from typing import Any

from selector._base.registry import PRICES, TABLES
from selector._base.text import spell
from selector._base.units import shown_unit, split_key
from selector._engine.outcome import origin
from selector._prices.money import money
from selector._store.database import Database
from selector._store.views import ORIGIN
from selector._views.listing import stored_text
from selector._views.text import paragraphs, safe, table_lines, wrapped

CATALOG_KEYS = ("name", "family", "rows", "maker", "source", "edition", "terms", "checked", "imported_at", "further")
_HEADING = ("designation", "maker", "family", "found_by", "reading", "codes", "offers", "equivalents", *ORIGIN)
_MOST_COLUMNS = 9
_SIZE_COLUMNS = ("designation", "maker", "type", "bore_mm", "outside_mm", "width_mm", "dynamic_rating_kn", "torque_nm")


def looked_up_text(parts: Sequence[dict[str, Any]], units: str) -> str:
    """The best reading in full, with a user's own parts of that designation. The rest stand in tables."""
    first = parts[0]
    whole = [part for part in parts if part is first or (part["found_by"] == "designation" and part["source_row"])]
    whole = [] if first["found_by"] == "size" and len(parts) > 1 else whole
    listed = {(each["catalog"], each["designation"]) for each in [*whole, *(first["equivalents"] if whole else [])]}
    rest = [part for part in parts if (part["catalog"], part["designation"]) not in listed]
    return paragraphs(
        *(_part_lines(part, units) for part in whole),
        _offers_lines(parts),
        _side_by_side("Parts of the same type and size", first["equivalents"] if whole else [], units),
        _side_by_side(
            "It can also mean" if whole else "Parts of this size, within a caliper's error",
            [{name: part.get(name) for name in (*_SIZE_COLUMNS, "catalog")} for part in rest],
            units,
        ),
    )


def _part_lines(part: dict[str, Any], units: str) -> list[str]:
    figures = []
    for key, value in part.items():
        if key not in _HEADING and value is not None:
            label, unit = split_key(key)
            figures.append([label, f"{stored_text(value, unit, units)} {shown_unit(unit, units)}"])
    name = " ".join(filter(None, [part["maker"], part["designation"]]))
    codes = [[each["code"], each["meaning"]] for each in part["codes"]]
    text = paragraphs(
        wrapped(part["reading"]) if part["reading"] else [],
        [
            safe(f"{name}: a {part['family'].replace('-', ' ')} in the catalog {part['catalog']}"),
            *table_lines([], figures, "  "),
        ],
        ["What the codes mean", *table_lines([], codes, "  ")] if codes else [],
        wrapped(origin(part), "Source: ", "  "),
    )
    return text.split("\n")


def _offers_lines(parts: Sequence[dict[str, Any]]) -> list[str]:
    """Each offer once, with the parts that it holds for."""
    owners: dict[tuple[str, ...], list[str]] = {}
    for part in parts:
        for offer in part["offers"]:
            price = money(offer["price"], offer["currency"]) + "/m" * (offer["per"] == "m")
            price += f" from {offer['min_quantity']:g}" * (offer["min_quantity"] > 1)
            cells = offer["supplier"], offer["marking"], price, "-" if offer["stock"] is None else str(offer["stock"])
            owners.setdefault(cells, []).append(f"{part['maker'] or part['catalog']} {part['designation']}")
    rows = [[*cells, ", ".join(dict.fromkeys(makers))] for cells, makers in owners.items()]
    return ["Offers", *table_lines([["supplier", "as", "price", "stock", "for"]], rows, "  ")] if rows else []


def _side_by_side(title: str, parts: Sequence[dict[str, Any]], units: str) -> list[str]:
    """A maker's name stands for its catalog, unless two rows would then look alike."""
    if not parts:
        return []
    columns = [
        name for name in dict.fromkeys(key for part in parts for key in part) if any(part.get(name) for part in parts)
    ]
    if all(part["maker"] for part in parts) and len({(part["maker"], part["designation"]) for part in parts}) == len(
        parts
    ):
        columns.remove("catalog")
    keys = {name: split_key(name) for name in columns[:_MOST_COLUMNS]}
    heads = [
        [label.removesuffix(" rating") for label, _ in keys.values()],
        [shown_unit(unit, units) for _, unit in keys.values()],
    ]
    cells = [[stored_text(part.get(name), unit, units) for name, (_, unit) in keys.items()] for part in parts]
    return [title, *table_lines(heads, cells, "  ")]


def held_catalogs(database: Database) -> list[dict[str, Any]]:
    """Every catalog, with its family under the name of its command."""
    families = {table: name for name, table in TABLES.items()} | {PRICES: "price"}
    return [
        each | {"family": families.get(each["family"], each["family"]), "further": bool(each["further"])}
        for each in database.catalogs()
    ]


def catalogs_text(catalogs: Sequence[dict[str, Any]], *, terms: bool) -> str:
    head, *lines = table_lines(
        [["catalog", "family", "rows"]], [[each["name"], each["family"], str(each["rows"])] for each in catalogs]
    )
    text = [f"{head}  source"]
    for line, each in zip(lines, catalogs, strict=True):
        when = f"imported {each['imported_at'][:10]}" if each["imported_at"] else each["edition"]
        when += " (further)" if each["further"] else ""
        text += wrapped(f"{each['source']}, {when}", f"{line}  ")
        for label in ("terms", "checked") if terms else ():
            text += wrapped(f"{label.capitalize()}: {each[label]}", " " * (len(head) + 2)) if each[label] else []
    if any(each["further"] for each in catalogs):
        text += ["", *wrapped(spell("A further catalog is searched with ⟦all_catalogs⟧, or when ⟦catalog⟧ names it."))]
    return "\n".join(text)
