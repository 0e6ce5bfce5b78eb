"""Which family a file is a catalog of, and which of its tables hold the parts."""

from collections.abc import Sequence
from dataclasses import replace

from selector._base.errors import InputError, counted, did_you_mean, listed, quoted
from selector._base.registry import TABLES
from selector._base.text import as_text
from selector._sheets.sheet import Sheet, cell_text

from ._columns.matching import Matching, family_score, match_columns, named_columns
from ._findings import Finding, Unsettled
from ._profile import IMPORT_TABLES, PRICE_LIST, all_fields, has_types, load_profile, stored_fields
from ._settings import Settings
from ._tables.table import SheetTable

_CLEAR_LEAD = 1.0
# These need no lead over the other families, which share their columns: a housed bearing's are a bearing's too.
_PLAIN = ("bearing", "chain", "belt", "key", "lock")


def table_title(table: SheetTable) -> str:
    return f"{table.sheet.title}, rows {table.header_rows[0] + 1} to {table.rows[-1] + 1}"


def check_headers(tables: Sequence[SheetTable], settings: Settings) -> None:
    """Every header that an option names must be somewhere in the file."""
    for option, header in [
        *(("map", text) for text in settings.map.values()),
        *(("ignore", text) for text in settings.ignore),
    ]:
        if not any(named_columns(table, header) for table in tables):
            labels = list(dict.fromkeys(column.label for table in tables for column in table.columns if column.label))
            raise InputError(
                f"{tables[0].sheet.file} has no column {quoted(header)}.{did_you_mean(header, labels)} "
                f"Its headers are {listed(map(quoted, labels[:40]), 'and')}. A letter after @ also names a column.",
                option=option,
            )


def has_prices(tables: Sequence[SheetTable], settings: Settings) -> bool:
    """Whether the largest table has designations and prices."""
    table = max(tables, key=lambda table: len(table.rows))
    return _lists_prices(match_columns(table, PRICE_LIST, None, settings))


def _lists_prices(found: Matching) -> bool:
    return "price" in found.matches and not found.matches.keys().isdisjoint(("designation", "description"))


def figure_columns(matching: Matching) -> int:
    """How many sizes and ratings the table has. A price list may have a mass too."""
    stored = stored_fields(matching.family)
    return sum(
        not stored[name].text and not name.startswith("mass") and bool(match.field.kind)
        for name, match in matching.matches.items()
    )


def choose_family(tables: Sequence[SheetTable], settings: Settings) -> str:
    if settings.family:
        return settings.family
    named = {*settings.map, *settings.unit}
    possible = [
        family
        for family in IMPORT_TABLES
        if named <= {name for field in all_fields(family).values() for name in (field.name, field.short)}
        and (not settings.type or has_types(family))
    ] or list(IMPORT_TABLES)
    if len(possible) == 1:
        return possible[0]
    leaders: dict[str, SheetTable] = {}
    likely = None
    for table in tables:
        scores = {family: family_score(table, family, settings) for family in possible if family != PRICE_LIST}
        family = max(scores, key=scores.__getitem__)
        rivals = [other for other in scores if other != family and (other in _PLAIN or family not in _PLAIN)]
        if scores[family] >= max([2, *(scores[other] + _CLEAR_LEAD for other in rivals)]):
            leaders.setdefault(family, table)
        elif scores[family] > 0:
            likely = likely or family
    if PRICE_LIST in possible and _is_price_list(tables, [*leaders] or [*filter(None, [likely])], settings):
        return PRICE_LIST
    if (
        not leaders
        and len(plain := [family for family in possible if family in _PLAIN]) == 1
        and likely in (None, *plain)
    ):
        return plain[0]
    where = tables[0].sheet.file
    if len(leaders) > 1:
        found = listed([f"{TABLES[family]} ({table_title(table)})" for family, table in leaders.items()], "and")
        text = f"A catalog holds one family, and this file has {found}. Import each under a name of its own."
        raise Unsettled(Finding(text, Settings(family=next(iter(leaders))), where))
    if leaders:
        return next(iter(leaders))
    if likely:
        text = f"The headers do not make clear what the parts are. They are most like {TABLES[likely]}."
        raise Unsettled(Finding(text, Settings(family=likely), where))
    headers = listed([quoted(column.label) for column in tables[0].columns[:12] if column.label], "and")
    raise Unsettled(
        Finding(
            f"The headers, {headers}, do not show what the parts are. Add ⟦family⟧ with {listed(IMPORT_TABLES)}.",
            None,
            where,
        )
    )


def _is_price_list(tables: Sequence[SheetTable], families: list[str], settings: Settings) -> bool:
    """Belts and chains need no figures, so a table of nothing else may be their catalog."""
    if not has_prices(tables, settings):
        return False
    matchings = [match_columns(table, family, None, settings) for table in tables for family in families]
    if any(figure_columns(found) > bool(found.missing) for found in matchings):
        return False
    if len(families) != 1 or any(found.missing for found in matchings):
        return True
    read = load_profile(families[0]).read_name
    columns = [found.matches["designation"].column for found in matchings]
    return not all(read(cell_text(cell)[:200]) for column in columns for cell in column.sample)


def choose_tables(tables: Sequence[SheetTable], family: str, settings: Settings) -> tuple[list[SheetTable], list[str]]:
    """The family's tables, and a note on each other one. One that lacks a column is refused, not left out."""
    chosen, notes = [], []
    for table in tables if len(tables) > 1 else ():
        found = match_columns(table, family, None, settings)
        if family == PRICE_LIST:
            if not _lists_prices(found):
                notes.append(f"{table_title(table)}: {counted(len(table.rows), 'row')} with no prices.")
            else:
                chosen.append(table)
            continue
        own = family_score(table, family, settings)
        others = [family_score(table, other, replace(settings, map={})) for other in TABLES if other != family]
        if max(others) < max(own + _CLEAR_LEAD, 2) and len(found.missing) <= 2 and (own > 0 or len(found.matches) > 2):
            chosen.append(table)
        else:
            notes.append(f"{table_title(table)}: {counted(len(table.rows), 'row')} that are no {TABLES[family]}.")
    return (chosen, notes) if chosen else ([max(tables, key=lambda table: len(table.rows))], [])


def sheets_without_tables(sheets: Sequence[Sheet], tables: Sequence[SheetTable]) -> list[str]:
    used = {table.sheet.name for table in tables}
    hidden = [f"{sheets[0].file}, sheet {name}: it is hidden. ⟦sheet⟧ reads it." for name in sheets[0].hidden_sheets]
    return [
        *(f"{sheet.title}: no table was found." for sheet in sheets if sheet.name not in used),
        *map(as_text, hidden),
    ]
