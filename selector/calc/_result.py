"""What every calculator is declared with, and what it gives back."""

import os
from collections.abc import Callable, Mapping
from typing import Generic, NamedTuple, TypeVar

from selector._base.checks import Check
from selector._base.errors import listed
from selector._base.options import Option, read_options
from selector._base.text import flag
from selector._base.working import Calculation, Section
from selector._engine.parts import Record, fields
from selector._engine.selection import Units
from selector.calc._sheet import Block, Sheet


class Result(Record):
    """A calculator's figures, in the units that their names end in. One that does not apply is None."""

    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    _title: str
    _inputs: dict[str, object]
    _blocks: list[Block]

    @property
    def fits(self) -> bool:
        """Whether no check fails."""
        return all(check.status != "fail" for check in self.checks)

    def check(self, name: str) -> Check | None:
        """The check of this name, or None when it does not apply."""
        return {check.name: check for check in self.checks}.get(name)

    def _calculation(self) -> Calculation:
        sections = [Section(block.title, [line.step for line in block.lines], block.source) for block in self._blocks]
        return Calculation(self._title, self._inputs, sections, self.checks, self.notes)

    def explain(self, *, units: Units = "si") -> str:
        """The worked calculation: each formula with its numbers and its source."""
        from selector._views.working import working_text

        return working_text(self._calculation(), units)

    def write_report(self, path: str | os.PathLike[str], *, units: Units = "si") -> None:
        """Write the calculation as one self-contained page."""
        from selector._views.pages import write_calculation

        write_calculation(self._calculation(), path, units)

    def to_dict(self) -> dict[str, object]:
        """What `--format json` prints."""
        values = super().to_dict()
        lists = {name: values.pop(name) for name in ("checks", "notes")}
        return values | lists

    def __repr__(self) -> str:
        from selector._views.calc import result_text

        return result_text(self, "si")


R = TypeVar("R", bound=Result)


class Calculator(NamedTuple, Generic[R]):
    title: str
    summary: str  # the command's help: one line, then how to check a size and how to find one
    examples: tuple[str, ...]
    options: tuple[Option, ...]
    result_type: type[R]
    solve: Callable[[Sheet], None]

    def run(self, given: Mapping[str, object]) -> R:
        sheet = Sheet(self.options, read_options(self.options, given))
        self.solve(sheet)
        idle = [flag(name) for name in sheet.given if name not in sheet.used]
        if idle and not sheet.stopped:
            sheet.note(f"{listed(idle, 'and')} played no part, given the other options.")
        lists = {"checks": tuple(sheet.checks), "notes": tuple(sheet.notes)}
        result = self.result_type(dict.fromkeys(fields(self.result_type)) | sheet.figures | lists)
        shown = sheet.used | sheet.given.keys()
        inputs = {
            each.key: sheet.values[each.name] for each in self.options if each.name in shown & sheet.values.keys()
        }
        blocks = [block for block in sheet.blocks if block.lines]
        vars(result).update(_title=self.title, _inputs=inputs, _blocks=blocks)
        return result
