"""From a table's columns to duties that are ready to rate, with every column either read or accounted for."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option
from selector._base.text import as_text, template_of
from selector._base.units import Kind
from selector._engine.batch.columns import Column, Problems, read_column
from selector._engine.batch.first_release import is_later_option
from selector._engine.batch.groups import ClashError, Group, named_files, prepared_groups
from selector._engine.batch.headers import Source, kept_places, match_headers, option_of, placed
from selector._engine.batch.loads import refuse_unread_loads
from selector._engine.batch.table import Table
from selector._engine.family import Family
from selector._store.database import Database


class Reading(NamedTuple):
    columns: list[Column]
    groups: list[Group]
    problems: Problems
    carried: dict[int, str]  # why a column that names an option was not read, by its position


def row_options(family: Family) -> list[Option]:
    """The options that a row may give. `top` does the work of `limit`."""
    return [option for option in family.options if option.name != "limit"]


def read_duties(
    family: Family,
    table: Table,
    shared: Mapping[str, Any],
    keep: Iterable[str],
    database: Database,
    check_files: Callable[[list[str]], object],
) -> Reading:
    """`check_files` is told of the files that the duties name, before any is read."""
    where, options = table.sheet.title if table.sheet else "frame", row_options(family)
    first = [option for option in options if not is_later_option(family, option.name)]
    try:
        kept = kept_places(table.headers, keep)
        later = _later_sources(table.headers, options, first, kept)
        sources = match_headers(table.headers, first, skip=kept | {each.position for each in later}, shared=shared)
        carried = dict(_misnamed(later, shared))
        later = [source for source in later if source.position not in carried]
        unparsed = {each.position: fault for each in later if (fault := _first_fault(table, each))}
        read = [*sources, *(source for source in later if source.position not in unparsed)]
        given = {*shared, *(source.option.name for source in [*sources, *later])}
        refuse_unread_loads(table, options, given, skip=kept | {source.position for source in read})
    except InputError as error:
        raise placed(error, where) from None
    if not sources and not later:
        examples = listed([option.name for option in family.options[:3]], "and")
        raise InputError(f"{where}: no column is named like an option of `selector {family.name}`, such as {examples}.")
    problems = Problems(table)
    columns = [read_column(table, source, problems) for source in sources]
    check_files(named_files(family, columns, shared, table))

    def prepared(carried: dict[int, str]) -> Reading:
        trial = Problems(table._replace(frame=table.frame.copy(deep=False)) if later else table, problems)
        more = [read_column(trial.table, source, trial) for source in later if source.position not in carried]
        yielding = {column.source.option.name: column.source.position for column in more}
        try:
            groups = prepared_groups(family, columns + more, shared, database, trial, yielding)
        except ClashError as clash:
            return prepared(carried | {yielding[clash.name]: clash.why})
        return Reading(columns + more, groups, trial, carried)

    table.release_cells()
    reading = prepared(carried | unparsed)
    # A sheet that has no duty without these columns was written for their options, and has a bad cell.
    return prepared(carried) if unparsed and reading.problems.found.all() else reading


def carried_notes(reading: Reading) -> list[str]:
    headers = reading.problems.table.headers
    return [
        as_text(f"The column {quoted(headers[place])} was carried along unread. {template_of(why)}")
        for place, why in sorted(reading.carried.items())
    ]


def _later_sources(
    headers: Sequence[str], options: Sequence[Option], first: Sequence[Option], kept: set[int]
) -> list[Source]:
    """The columns that name an option which the first release did not have."""
    return [
        Source(found[0], place, found[1])
        for place, header in enumerate(headers)
        if place not in kept and not option_of(header, first) and (found := option_of(header, options))
    ]


def _misnamed(sources: Sequence[Source], shared: Mapping[str, Any]) -> Iterable[tuple[int, str]]:
    for option, place, unit in sources:
        if option.name in shared:
            yield place, f"⟦{option.name}⟧ is set for every row."
        elif sum(other.option is option for other in sources) > 1:
            yield place, f"More than one column is named like ⟦{option.name}⟧."
        elif unit and isinstance(option.kind, Kind) and option.kind.factor(unit) is None:
            yield place, f"{quoted(unit)} is no unit of {option.kind.name}."


def _first_fault(table: Table, source: Source) -> str:
    """Why a column does not parse as its option, or nothing when it does."""
    trial = table._replace(frame=table.frame.copy(deep=False), overlong=())
    problems = Problems(trial)
    read_column(trial, source, problems)
    faults = problems.texts[problems.found]
    return f"It does not read as ⟦{source.option.name}⟧ in {faults[0]}" if len(faults) else ""
