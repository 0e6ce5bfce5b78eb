"""Import a vendor's file: right, or refused with the cause and the command that would settle it."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace

from selector._base.errors import InputError, counted
from selector._base.registry import TABLES
from selector._sheets.files import read_sheets
from selector._sheets.sheet import Sheet
from selector._store.imported import StorePath
from selector._store.output_files import FilePath, check_output, write_text

from ._catalog import Catalog, read_catalog
from ._choosing import check_headers, choose_family, sheets_without_tables
from ._columns.matching import named_columns, reference
from ._columns.scores import is_header_word
from ._findings import Finding, Unsettled
from ._progress import Stages
from ._report import column_lines, first_row_lines, refusal, row_lines
from ._result import ImportResult
from ._settings import MARKS, Settings, command_line, for_family, read_recipe, read_settings, recipe_text
from ._tables.layout import find_tables
from ._tables.table import Table

_FIRST_ROWS = 3
_BAD_ROWS_SHOWN = 10
_MOST_ROUNDS = 8


def import_catalog(
    path: FilePath,
    *,
    name: str,
    family: str | None = None,
    type: str | None = None,
    maker: str | None = None,
    sheet: str | None = None,
    map: Mapping[str, str] | Sequence[str] | None = None,
    ignore: Sequence[str] | None = None,
    unit: Mapping[str, str] | Sequence[str] | None = None,
    decimal: str | None = None,
    allow_implausible: bool = False,
    skip_bad: bool = False,
    dry_run: bool = False,
    replace: bool = False,
    recipe: FilePath | None = None,
    save_recipe: FilePath | None = None,
    db: StorePath = None,
    progress: bool = False,
) -> ImportResult:
    """Store the parts of a csv, tsv, xlsx, xls or ods file as the catalog `name`.

    The keywords are the options of `selector import`. `map` is like `{"bore": "d"}`, and `unit` like
    `{"bore": "mm"}` or `["mm", "kN", "mass=g"]`. `progress` shows a long import's progress on standard error.
    A file that cannot be read with certainty raises `InputError`, and nothing is stored.

    >>> import_catalog("examples/bearings.csv", name="mine", dry_run=True).family
    'bearing'
    """
    simple = {"family": family, "type": type, "maker": maker, "sheet": sheet, "decimal": decimal}
    typed = read_settings(
        map=map, ignore=ignore, unit=unit, skip_bad=skip_bad, allow_implausible=allow_implausible, **simple
    )
    saved = Settings() if recipe is None else read_recipe(recipe)
    settings = saved.overruled_by(typed)
    if save_recipe is not None:
        check_output(save_recipe, option="save_recipe", inputs=[path], db=db)
    with Stages(shown=progress) as stages:
        file = _File(read_sheets(path, sheet=settings.sheet, progress=stages.count))
        from selector._store.writer import check_name, write_catalog  # only now, so that a huge file is refused at once

        check_name(name, db, replace=replace or dry_run)
        stages.start("Checking")
        try:
            catalog = file.read(settings)
        except Unsettled as unsettled:
            files = {"--recipe": recipe, "--save-recipe": save_recipe, "--db": db}
            others = [word for flag, value in files.items() if value for word in (flag, os.fspath(value))]
            others += ["--replace"] * replace + ["--dry-run"] * dry_run
            raise InputError(_refusal(file, unsettled, saved, typed, name, others)) from None
        if save_recipe is not None:  # first, so that a failure here leaves the store as it was
            text = recipe_text(file.lasting(settings, catalog.family))
            write_text(save_recipe, text, option="save_recipe", inputs=[path], db=db)
        result = _result(catalog, name, os.fspath(path), stored=not dry_run)
        if not dry_run:
            stages.start("Storing")
            frame, kinds = catalog.frame(), catalog.extra_kinds
            del file, catalog  # the cells are no longer needed, and the store needs the room
            write_catalog(
                db,
                name=name,
                table=TABLES[result.family],
                frame=frame,
                maker=settings.maker,
                source=os.path.basename(path),
                extra_columns=kinds,
                replace=replace,
            )
    return result


class _File:
    """A file's sheets, which may be read under several settings."""

    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self.sheets, self.name = sheets, sheets[0].file
        self._tables: dict[str | None, list[Table]] = {}

    def tables(self, settings: Settings) -> list[Table]:
        mark = MARKS.get(settings.decimal or "")
        if mark not in self._tables:
            found = [table for sheet in self.sheets for table in find_tables(sheet, is_header_word, mark)]
            self._tables[mark] = [table for table in found if len(table.rows)]
            if not self._tables[mark]:
                what = "has a header, but no rows of parts under it" if found else "has no row that reads as a header"
                raise InputError(f"{self.name} {what}. `selector template bearing` shows a layout that imports.")
        return self._tables[mark]

    def read(self, settings: Settings) -> Catalog:
        tables = self.tables(settings)
        check_headers(tables, settings)
        family = choose_family(tables, settings)
        catalog = read_catalog(tables, family, for_family(settings, family))
        catalog.left_over += sheets_without_tables(self.sheets, tables)
        if catalog.bad and not (settings.skip_bad and len(catalog)):
            lines = [Finding(line) for line in row_lines(catalog.bad, _BAD_ROWS_SHOWN, self.name)]
            if not len(catalog):
                raise Unsettled(*lines, Finding("No row is good, so --skip-bad would leave nothing."))
            text = f"Correct {counted(len(catalog.bad), 'bad row')}, or add --skip-bad to import the rest."
            raise Unsettled(*lines, Finding(text, Settings(skip_bad=True)))
        return catalog

    def lasting(self, settings: Settings, family: str) -> Settings:
        """For a recipe: a column is named by its header where it can be, since next year it may have moved."""
        tables = self.tables(settings)

        def by_header(header: str) -> str:
            found = {reference(table, column) for table in tables for column in named_columns(table, header)}
            return found.pop() if len(found) == 1 and header.startswith("@") else header

        settings = for_family(settings, family)
        mapped = {name: by_header(header) for name, header in settings.map.items()}
        return replace(settings, family=family, map=mapped, ignore=tuple(by_header(text) for text in settings.ignore))


def _refusal(file: _File, first: Unsettled, saved: Settings, typed: Settings, name: str, others: list[str]) -> str:
    """Try each proposal in turn, so that one command settles all that options can settle."""
    findings, latest, proposed, catalog = list(first.findings), first.findings, typed, None
    for _ in range(_MOST_ROUNDS):
        before = proposed
        for finding in latest:
            proposed = proposed.overruled_by(finding.fix or Settings())
        if proposed == before or any(finding.where and not finding.fix for finding in latest):
            break
        try:
            catalog = file.read(saved.overruled_by(proposed))
            break
        except Unsettled as unsettled:
            latest = tuple(finding for finding in unsettled.findings if finding not in findings)
            findings += latest
        except InputError:
            break
    path = f"./{file.name}" if file.name.startswith("-") else file.name
    if catalog is not None:
        rows = list(catalog.first_rows(_FIRST_ROWS))
        only_rows = proposed == replace(typed, skip_bad=True)
        preview = [column_lines(catalog.columns, catalog.family), first_row_lines(rows, catalog.family)]
        command = command_line(["selector", "import", path, "--name", name, *proposed.words(), *others])
        return refusal(findings, [] if only_rows else preview, command)
    if len({finding.where for finding in findings if finding.where and finding.fix}) > 1:
        findings.append(Finding("The sheets need different options. Import one at a time, with --sheet."))
    return refusal(findings, [], None)


def _result(catalog: Catalog, name: str, file: str, *, stored: bool) -> ImportResult:
    return ImportResult(
        name=name,
        family=catalog.family,
        file=file,
        rows=len(catalog),
        stored=stored,
        columns=tuple(catalog.columns),
        first_rows=tuple(catalog.first_rows(_FIRST_ROWS)),
        skipped=tuple(catalog.bad),
        warnings=tuple(catalog.warnings),
        notes=tuple(catalog.notes),
        left_over=tuple(catalog.left_over),
    )
