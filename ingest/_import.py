"""Import a vendor's file: right, or refused with the cause and the command that would settle it."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace as changed
from numbers import Real
from typing import Any

import numpy as np

from selector._base.errors import InputError, quoted
from selector._base.lazy import view
from selector._base.shell import command_line
from selector._base.text import flag
from selector._sheets.files import read_sheets
from selector._store.imported import StorePath
from selector._store.output_files import FilePath, check_output, write_text

from ._file import VendorFile
from ._findings import Unsettled
from ._preview import Preview, Trial, preview_of, try_proposals
from ._price_lists import match_lists_again
from ._profile import IMPORT_TABLES
from ._progress import Stages
from ._recipes import check_replaceable, read_recipe, recipe_text
from ._result import ImportResult
from ._settings import Settings, read_settings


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
    currency: str | None = None,
    allow_implausible: bool = False,
    skip_bad: bool = False,
    dry_run: bool = False,
    replace: bool = False,
    recipe: FilePath | None = None,
    save_recipe: FilePath | None = None,
    db: StorePath = None,
    progress: bool = False,
) -> ImportResult:
    """Store the parts or the prices of a csv, tsv, xlsx, xls or ods file as the catalog `name`.

    The keywords are the options of `selector import`. `map` is like `{"bore": "d"}`, and `unit` like
    `{"bore": "mm"}` or `["mm", "kN", "mass=g"]`. `progress` shows a long import's progress on standard error.
    A file that cannot be read with certainty raises `InputError`, and nothing is stored.

    >>> import_catalog("examples/bearings.csv", name="mine", dry_run=True).family
    'bearing'
    """
    for option, value in (("dry_run", dry_run), ("replace", replace)):
        # The text "no" is true to Python, and would replace a catalog.
        if value is not None and not (isinstance(value, Real | np.bool_) and value in (0, 1)):
            raise InputError(f"{quoted(value)} is neither true nor false. Give True or False.", option=option)
    simple = {"family": family, "type": type, "maker": maker, "sheet": sheet, "decimal": decimal, "currency": currency}
    typed = read_settings(
        map=map, ignore=ignore, unit=unit, skip_bad=skip_bad, allow_implausible=allow_implausible, **simple
    )
    saved = Settings() if recipe is None else read_recipe(recipe)
    settings = saved.overruled_by(typed)
    if save_recipe is not None:
        check_output(save_recipe, option="save_recipe", inputs=[path], db=db)
        check_replaceable(save_recipe)
    with Stages(shown=progress) as stages:
        file = VendorFile(read_sheets(path, sheet=settings.sheet, progress=stages.count), db)
        from selector._store.rows import row_model
        from selector._store.writer import check_name, write_catalog  # only now, so that a huge file is refused at once

        check_name(name, db, replace=replace or dry_run)
        stages.start("Checking")
        try:
            catalog = file.read(settings)
        except Unsettled as unsettled:
            trial = try_proposals(file, unsettled, saved, typed)
            others = {"recipe": recipe, "save_recipe": save_recipe, "db": db, "replace": replace, "dry_run": dry_run}
            command = _command(file.name, name, trial.proposed, others)
            only_rows = trial.proposed == changed(typed, skip_bad=True)
            text = view("importing").refusal(preview_of(file, trial, saved, name), command, with_reading=not only_rows)
            raise InputError(text) from None
        if save_recipe is not None:  # first, so that a failure here leaves the store as it was
            text = recipe_text(file.lasting(settings, catalog.family))
            write_text(save_recipe, text, option="save_recipe", inputs=[path], db=db)
        result = catalog.result(name, file.name, stored=not dry_run)
        if not dry_run:
            stages.start("Storing")
            del file, catalog.readings  # the cells are no longer needed, and the store needs the room
            table = IMPORT_TABLES[catalog.family]
            write_catalog(
                db,
                name=name,
                table=table,
                frame=catalog.lots(row_model(table).size_columns),
                maker=settings.maker,
                source=os.path.basename(path),
                extra_columns=catalog.extra_kinds,
                replace=replace,
                offers=catalog.offers,
            )
            if catalog.offers is None:
                del catalog
                match_lists_again(db)
    return result


def preview_import(
    path: FilePath, *, name: str = "", recipe: FilePath | None = None, db: StorePath = None, **options: Any
) -> Preview:
    """What `import_catalog` would do with these options. Only a file or an option that cannot be read at all raises."""
    typed = read_settings(**options)
    saved = Settings() if recipe is None else read_recipe(recipe)
    settings = saved.overruled_by(typed)
    file = VendorFile(read_sheets(path, sheet=settings.sheet), db)
    try:
        trial = Trial([], typed, file.read(settings))
    except Unsettled as unsettled:
        trial = try_proposals(file, unsettled, saved, typed)
    return preview_of(file, trial, saved, name)


def _command(path: str, name: str, settings: Settings, others: Mapping[str, FilePath | bool | None]) -> str:
    words = ["selector", "import", f"./{path}" if path.startswith("-") else path, flag("name"), name, *settings.words()]
    for option, value in others.items():
        if value:
            words += [flag(option)] if value is True else [flag(option), os.fspath(value)]
    return command_line(words)
