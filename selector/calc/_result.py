"""What every calculator is declared with, and what it gives back."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from selector._base.checks import Check, worst_status
from selector._base.errors import listed
from selector._base.lazy import view
from selector._base.options import Option, read_options, reading_notes
from selector._base.text import mark
from selector._base.working import Calculation, Section
from selector._engine.parts import Record, fields
from selector._engine.selection import Units
from selector.calc._sheet import Block, Sheet


class Worked(NamedTuple):
    """How a result was reached."""

    calculation: Calculation
    blocks: list[Block]  # the same steps, with the figure of the result that each gives
    idle: tuple[str, ...] = ()  # the given options that played no part


class Result(Record):
    """A calculator's figures, in the units that their names end in. One that does not apply is None."""

    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    _worked: Worked

    @property
    def fits(self) -> bool:
        """Whether no check fails."""
        return worst_status(self.checks) != "fail"

    def check(self, name: str) -> Check | None:
        """The check of this name, or None when it does not apply."""
        return next((check for check in self.checks if check.name == name), None)

    def explain(self, *, units: Units = "si") -> str:
        """The worked calculation: each formula with its numbers and its source."""
        return str(view("working").working_text(self._worked.calculation, units))

    def write_report(self, path: str | os.PathLike[str], *, units: Units = "si") -> None:
        """Write the calculation as one self-contained page."""
        view("pages").write_calculation(self._worked.calculation, path, units)

    def to_dict(self) -> dict[str, object]:
        """What `--format json` prints."""
        values = super().to_dict()
        checks, notes = values.pop("checks"), values.pop("notes")
        return values | {"checks": checks, "notes": list(map(str, notes))}

    def __repr__(self) -> str:
        return str(view("calc").result_text(self, "si"))


def worked_of(result: Result) -> Worked:
    return result._worked


R = TypeVar("R", bound=Result)


class Calculator(NamedTuple, Generic[R]):
    title: str
    summary: str  # the command's help, as a template: one line, then how to check a size and how to find one
    examples: tuple[str, ...]
    options: tuple[Option, ...]
    result_type: type[R]
    solve: Callable[[Sheet], None]

    def run(self, given: Mapping[str, object]) -> R:
        """For options as a caller gives them."""
        return self.run_values(read_options(self.options, given), reading_notes(self.options, given))

    def run_values(self, values: Mapping[str, Any], notes: Iterable[str] = ()) -> R:
        """For options that are already read: floats in fixed units."""
        sheet = Sheet(self.options, {name: value for name, value in values.items() if value is not None})
        for note in notes:
            sheet.note(note)
        self.solve(sheet)
        idle = tuple(name for name in sheet.given if name not in sheet.used and not sheet.stopped)
        if idle:
            sheet.note(f"{listed(map(mark, idle), 'and')} played no part, given the other options.")
        lists = {"checks": tuple(sheet.checks), "notes": tuple(sheet.notes)}
        result = self.result_type(dict.fromkeys(fields(self.result_type)) | sheet.figures | lists)
        shown = sheet.used | sheet.given.keys()
        inputs = {
            each.key: sheet.values[each.name] for each in self.options if each.name in shown & sheet.values.keys()
        }
        blocks = [block for block in sheet.blocks if block.lines]
        sections = [Section(block.title, [line.step for line in block.lines], block.source) for block in blocks]
        calculation = Calculation(self.title, inputs, sections, result.checks, result.notes)
        vars(result)["_worked"] = Worked(calculation, blocks, idle)
        return result
