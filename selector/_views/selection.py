"""A selection as a table: for the terminal, and for a notebook."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from selector._base.checks import worst_status
from selector._base.display import check_text, number_text
from selector._base.text import amount, spell
from selector._base.units import shown_unit, split_key
from selector._engine.family import Column
from selector._engine.outcome import Outcome
from selector._engine.parts import Part
from selector._engine.sizes import Alike, other_makers, variants
from selector._prices.money import money
from selector._views.text import bullets, paragraphs, safe, table_lines, terminal_width, text_width, wrapped
from selector._views.working import check_lines, inputs_lines

_MOST_EXTRAS = 4
_PRICE_COLUMNS = ("price", "currency", "price_per")


class Cells(NamedTuple):
    head: str
    unit: str
    cells: list[str]
    drop: int = 0


def selection_text(found: Outcome[Any], units: str) -> str:
    parts = found.sizes or found.parts or found.rejected
    asked = {option.key for name, option in found.duty.options.items() if found.duty.has(name)} - {"limit"}
    duty = inputs_lines("Duty", {key: value for key, value in found.duty.to_dict().items() if key in asked}, units)
    first = parts[0] if parts else None
    return paragraphs(
        duty,
        [] if found.parts else wrapped(_verdict(found, units)),
        fitted_table(_columns(found, parts, units)) if parts else [],
        bullets("Variants of the same size that fit too", [_variants(part) for part in parts if _variants(part)]),
        bullets("Other makers' parts of the same size", _other_makers(found, parts), units),
        bullets("Warnings" if found.parts else "What stopped them", _problems(parts, units) if len(parts) > 1 else []),
        [f"Checks of {safe(first.designation)}", *check_lines(first.checks, units)] if first else [],
        bullets("What would fit", [advice.text for advice in found.advice], units),
        bullets("Notes", found.remarks, units),
        bullets("Order", [item.line() for item in found.items], units),
        bullets("Cost", found.cost_notes),
    )


def selection_html(found: Outcome[Any]) -> str:
    from html import escape

    parts = found.parts or found.rejected
    columns = _columns(found, parts, "si")
    head = "".join(f"<th>{escape(column.head)}<br>{escape(column.unit)}</th>" for column in columns)
    rows = zip(*(column.cells for column in columns), strict=True)
    body = "".join(f"<tr>{''.join(f'<td>{escape(cell)}</td>' for cell in row)}</tr>" for row in rows)
    notes = "".join(
        f"<li>{escape(note)}</li>"
        for note in [*_problems(parts, "si"), *(advice.text for advice in found.advice), *found.remarks]
    )
    verdict = "" if found.parts else f"<p><b>{escape(_verdict(found))}</b></p>"
    return f"<div>{verdict}<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table><ul>{notes}</ul></div>"


def _verdict(found: Outcome[Any], units: str = "si") -> str:
    if not found.rejected:
        return " ".join(["Nothing fits.", *(spell(cause, units=units) for cause in found.cause)])
    first = found.rejected[0]
    if all(found.duty.has(name) for name in found.family.part_options):
        return f"{first.designation} fails: {', '.join(_named(first, 'fail'))}."
    return "Nothing fits. The nearest misses:"


def _columns(found: Outcome[Any], parts: Sequence[Part], units: str) -> list[Cells]:
    columns = [Cells("part", "", [part.designation for part in parts])]
    if len({part.catalog for part in parts}) > 1:
        columns.append(Cells("catalog", "", [part.catalog for part in parts]))
    columns += [column_cells(column, parts, units) for column in found.family.columns]
    columns += _further_cells(found, parts, units)
    columns = [column for column in columns if not parts or set(column.cells) != {"-"}]
    return [*columns, Cells("checks", "", [_worst(part) for part in parts])]


def _further_cells(found: Outcome[Any], parts: Sequence[Part], units: str) -> list[Cells]:
    """The order's cost, and an imported file's extra columns. What the parts are ranked by is never dropped."""
    columns, currency = [], next((part.currency for part in parts if part.currency), "")
    if any(part.cost is not None for part in parts):
        names = ["price", "cost"] if any(part.cost != part.price for part in parts) else ["price"]
        for name in names:
            cells = [money(value) if (value := getattr(part, name)) is not None else "-" for part in parts]
            is_ranked_by = name == names[-1] and found.duty.cost_term
            columns.append(Cells(name, currency, cells, 0 if is_ranked_by else 1 if name == names[-1] else 3))
        if len({part.supplier for part in parts} - {None}) > 1:
            columns.append(Cells("supplier", "", [(part.supplier or "-")[:24] for part in parts], 4))
    ranked_by = found.duty.derived.get("rank_extra")
    held = (name for part in parts for name in part.extras if not columns or name not in _PRICE_COLUMNS)
    for place, name in enumerate(sorted(dict.fromkeys(held), key=lambda name: name != ranked_by)[:_MOST_EXTRAS]):
        cells = [number_text(part.extras.get(name), "", units, 7)[:24] for part in parts]
        columns.append(Cells(name, "", cells, 0 if name == ranked_by else 1 + 3 * place))
    return columns


def column_cells(column: Column, parts: Sequence[Part], units: str) -> Cells:
    keys = column.keys.split()
    unit = split_key(keys[0])[1]
    cells = ["×".join(number_text(attrgetter(key)(part), unit, units, column.digits) for key in keys) for part in parts]
    return Cells(column.head, shown_unit(unit, units), cells, column.drop)


def fitted_table(columns: list[Cells]) -> list[str]:
    """The table, without as many of its lesser columns as the terminal needs."""
    while True:
        heads = [[column.head for column in columns], [column.unit for column in columns]]
        lines = table_lines(heads, list(zip(*(column.cells for column in columns), strict=True)))
        least_needed = max(columns, key=attrgetter("drop"))
        if max(map(text_width, lines)) <= terminal_width() or not least_needed.drop:
            return lines
        columns = [column for column in columns if column is not least_needed]


def _named(part: Part, status: str) -> list[str]:
    return [check.name for check in part.checks if check.status == status]


def _worst(part: Part) -> str:
    return worst_status(part.checks).replace("fail", "FAIL")


def _variants(part: Part) -> str:
    names, more = variants(part)
    return f"{part.designation}: {', '.join(names)}{f' and {more} more' if more else ''}" if names else ""


def _other_makers(found: Outcome[Any], parts: Sequence[Part]) -> list[str]:
    unit = split_key(found.family.compared)[1]

    def text(other: Alike) -> str:
        figure = f" {amount(other.figure, unit, 3)}" if other.figure else ""
        return f"{other.maker or other.catalog} {other.designation}{figure}{'' if other.fits else ' (fails)'}"

    return [f"{part.designation}: {', '.join(map(text, others))}" for part in parts if (others := other_makers(part))]


def _problems(parts: Sequence[Part], units: str) -> list[str]:
    """Each failure with its figures; each warning once, with the parts that have it."""
    owners: dict[str, dict[str, None]] = {}
    for part in parts:
        for check in part.checks:
            if check.status == "fail":
                owners.setdefault(check_text(check, units), {})[part.designation] = None
            elif check.status != "pass" and part.fits:
                name = f"{check.name} unchecked" if check.status == "unchecked" else check.name
                owners.setdefault(f"{name}: {spell(check.message, units=units)}", {})[part.designation] = None
    everyone = len({part.designation for part in parts})
    return [f"{'All' if len(names) == everyone > 2 else ', '.join(names)}: {text}" for text, names in owners.items()]
