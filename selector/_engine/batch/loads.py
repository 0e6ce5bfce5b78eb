"""A load that goes unread makes a part pass that should fail, so loads are held to stricter rules than other cells."""

import re
from collections.abc import Collection, Sequence

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option
from selector._base.units import FORCE, MASS, POWER, TORQUE, Kind
from selector._engine.batch.headers import model_header
from selector._engine.batch.table import Table
from selector._sheets.headers import split_header
from selector._sheets.sheet import cell_text

LOAD_KINDS = (FORCE, TORQUE, POWER)

_SAMPLE_ROWS = 5000
_FIGURE = re.compile(r"[-+−]?[.,]?\d[\d.,' ]*(?:[eE][-+]?\d+)?\s*(?P<unit>.*)")
# A force's name, with nothing after it but its direction, its symbol or "max": a "load case" is no force.
_FORCE_WORD = re.compile(
    r"(force|kraft|[a-z]last|load|thrust|pull|schub|belastung|carga|carico|forza|fuerza|effort|charge)"
    r"([\W_]+(a(x|ss)iale?|radiale?|max|peak|f_?(a|ax|r|rad|[xyz])))*\.?$",
    re.IGNORECASE,
)
_FORCE_SYMBOL = re.compile(r"[Ff][ _.-]?([xyz]|(?i:ax|axial|rad|radial))")  # "FY" is a year
_MASS_WORD = re.compile(r"mass|weight|\bwt\b|gewicht|peso|poids|masa|vikt", re.IGNORECASE)


def is_load(option: Option) -> bool:
    """A required rating is none: to leave one out is to give no duty at all."""
    return option.kind in LOAD_KINDS and option.name not in ("c10", "htab")


def refuse_unread_loads(
    table: Table, options: Sequence[Option], given: Collection[str], *, skip: Collection[int], can_keep: bool = True
) -> None:
    """Stop at a column that holds a load under a header which names no option. `skip` are the columns accounted for."""
    loads = [option for option in options if is_load(option)]
    driven = any(option.name in given for option in loads if option.kind is not FORCE)
    # Forces add up, so any further one matters. A torque and a power only stand for each other.
    open_loads = [
        option
        for option in loads
        if option.kind is FORCE or (option.name not in given and not (driven and option.name in ("torque", "power")))
    ]
    for place in sorted(set(range(len(table.headers))) - set(skip)):
        header = table.headers[place]
        units = _units(table, place)
        if meant := [each for each in open_loads if isinstance(each.kind, Kind) and _holds(each.kind, header, units)]:
            kind = meant[0].kind
            assert isinstance(kind, Kind)
            headers = listed([quoted(model_header(each, split_header(header).unit)) for each in meant])
            other_way = f", or add ⟦keep⟧ {quoted(header)} to carry the column along unread" if can_keep else ""
            raise InputError(
                f"the header {quoted(header)} names no load, but its column holds a {kind.name}. "
                f"Write {headers}{other_way}."
            )


def _units(table: Table, place: int) -> set[str]:
    """The units of a column's figures, with "" for a figure that has none."""
    cells = table.frame.iloc[:, place].dropna()
    cells = cells[cells != ""] if table.sheet else cells
    header_unit = split_header(table.headers[place]).unit or (table.units[place] if table.units else "")
    figures = (_FIGURE.fullmatch(text[:60]) for text in set(map(cell_text, cells.iloc[:_SAMPLE_ROWS])))
    return {match["unit"] or header_unit for match in figures if match}


def _holds(kind: Kind, header: str, units: set[str]) -> bool:
    if kind is FORCE and "" in units and (_FORCE_WORD.search(header) or _FORCE_SYMBOL.fullmatch(header)):
        return True
    is_mass = bool(_MASS_WORD.search(header))  # kg and lb are forces too
    return any(kind.factor(unit) and not (is_mass and MASS.factor(unit)) for unit in units)
