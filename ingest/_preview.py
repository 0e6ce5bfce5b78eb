"""How a file would be read, what stands in the way, and the options that would settle it."""

import contextlib
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from selector._base.errors import InputError
from selector._base.text import as_text
from selector._sheets.sheet import cell_text
from selector._sheets.units import usual_units

from ._catalog import Catalog
from ._choosing import choose_family, choose_tables
from ._columns.matching import Matching, match_columns
from ._columns.units import column_unit
from ._file import VendorFile
from ._findings import Finding, Unsettled
from ._profile import all_fields, has_types, load_profile, stored_fields
from ._result import ImportResult, RowNote
from ._settings import Settings, for_family
from ._tables.table import SheetTable

_MOST_ROUNDS = 8
_SAMPLE_CELLS = 3


class Cause(NamedTuple):
    """One reason for a refusal. `options` would settle it, and is empty where only a change to the file can."""

    text: str
    where: str  # the file and sheet, if the text does not say
    options: dict[str, Any]


class ColumnPreview(NamedTuple):
    """A column of the file. `field` is as `map` and `unit` name it, or None for an extra or an ignored column."""

    sheet: str | None
    column: str
    header: str
    cells: tuple[str, ...]  # the first filled ones
    field: str | None
    unit: str | None
    ignored: bool


class FieldChoice(NamedTuple):
    """A field that a column may be mapped to."""

    name: str
    units: tuple[str, ...]  # the usual ones, and none for a text or a factor
    needed: bool


@dataclass(frozen=True, kw_only=True)
class Preview:
    """With no `causes`, the file imports as it was asked for. All but them is as it would be under `options`."""

    causes: tuple[Cause, ...]
    options: dict[str, Any]  # keywords of `import_catalog`: those given, and those proposed
    result: ImportResult | None  # None if no options settle it
    family: str | None = None
    columns: tuple[ColumnPreview, ...] = ()
    fields: tuple[FieldChoice, ...] = ()
    types: tuple[str, ...] = ()  # the choices for `type`
    sheets: tuple[str, ...] = ()
    bad_rows: tuple[RowNote, ...] = field(default=(), repr=False)


class Trial(NamedTuple):
    """Where the proposals led. `proposed` holds the typed options too, but not the recipe's."""

    findings: list[Finding]
    proposed: Settings
    catalog: Catalog | None
    bad_rows: tuple[RowNote, ...] = ()


def try_proposals(file: VendorFile, first: Unsettled, saved: Settings, typed: Settings) -> Trial:
    """Try each proposal in turn, so that one command settles all that options can settle."""
    findings, latest, proposed, bad_rows = list(first.findings), first.findings, typed, first.bad_rows
    for _ in range(_MOST_ROUNDS):
        before = proposed
        for finding in latest:
            proposed = proposed.overruled_by(finding.fix or Settings())
        if proposed == before or any(finding.where and not finding.fix for finding in latest):
            break
        try:
            return Trial(findings, proposed, file.read(saved.overruled_by(proposed)))
        except Unsettled as unsettled:
            latest = tuple(finding for finding in unsettled.findings if finding not in findings)
            bad_rows = unsettled.bad_rows
        except InputError:
            proposed = before
            break
        if _clash([*findings, *latest]):
            break
        findings += latest
    if places := _clash([*findings, *latest]):
        proposed = typed
        apart = "sheets need different options. Import one at a time, with ⟦sheet⟧"
        within = "tables need different options. Write the right unit in each header, or save each table as a file"
        findings.append(Finding(f"The {apart if len(places) > 1 else within}."))
    return Trial(findings, proposed, None, tuple(bad_rows))


def _clash(findings: list[Finding]) -> set[str]:
    """The places of proposals that undo one another."""
    wanted: dict[tuple[str, str], dict[str, str]] = {}
    for _, fix, where in findings:
        if fix is not None:
            pairs = {("type", ""): fix.type} if fix.type else {}
            pairs |= {("map", name): header for name, header in fix.map.items()}
            pairs |= {("unit", name): unit for name, unit in fix.unit.items()}
            for key, value in pairs.items():
                wanted.setdefault(key, {}).setdefault(value, where)
    return {where for places in wanted.values() if len(places) > 1 for where in places.values()}


def preview_of(file: VendorFile, trial: Trial, saved: Settings, name: str) -> Preview:
    settings, catalog = saved.overruled_by(trial.proposed), trial.catalog
    family = catalog.family if catalog is not None else None
    with contextlib.suppress(Unsettled):
        family = family or choose_family(file.tables(settings), settings)
    return Preview(
        causes=tuple(Cause(as_text(text), where, fix.keywords() if fix else {}) for text, fix, where in trial.findings),
        options=trial.proposed.keywords(),
        result=None if catalog is None else catalog.result(name, file.name, stored=False),
        family=family,
        columns=tuple(_columns(file, family, settings, catalog)),
        fields=field_choices(family) if family else (),
        types=stored_fields(family)["type"].choices if family and has_types(family) else (),
        sheets=tuple(sheet.name for sheet in file.sheets if sheet.name),
        bad_rows=trial.bad_rows if catalog is None else tuple(catalog.bad),
    )


def field_choices(family: str) -> tuple[FieldChoice, ...]:
    needs = load_profile(family).needs
    return tuple(
        FieldChoice(each.short, tuple(usual_units(each.unit)), name in needs)
        for name, each in all_fields(family).items()
    )


def _columns(file: VendorFile, family: str | None, settings: Settings, catalog: Catalog | None) -> list[ColumnPreview]:
    """As the catalog was read, or else as far as the headers go."""
    tables, matchings = file.tables(settings), []
    if catalog is not None:
        matchings = [reading.matching for reading in catalog.readings]
    elif family:
        with contextlib.suppress(InputError):
            settings = for_family(settings, family)
            chosen = choose_tables(tables, family, settings)[0]
            matchings = [match_columns(table, family, settings.type, settings) for table in chosen]
    found: dict[tuple[str | None, int, str], ColumnPreview] = {}
    pairs: list[tuple[SheetTable, Matching | None]] = [(each.table, each) for each in matchings]
    for table, matching in pairs or [(table, None) for table in tables]:
        matches = {match.column.index: match for match in reversed(matching.matches.values())} if matching else {}
        ignored = {column.index for column in matching.ignored} if matching else set()
        for column in table.columns:
            match = matches.get(column.index)
            cells = tuple(cell_text(cell)[:60] for cell in column.cells[~column.blank][:_SAMPLE_CELLS])
            unit = column_unit(match, settings).spelling if match and match.field.kind else ""
            use = match.field.short if match else None, unit or None, column.index in ignored
            shown = ColumnPreview(table.sheet.name, column.letter, column.label, cells, *use)
            found.setdefault((table.sheet.name, column.index, column.label), shown)
    return list(found.values())
