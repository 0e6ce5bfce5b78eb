"""The answer to one duty."""

import os
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeAlias

from selector._base.errors import InputError, quoted
from selector._base.lazy import view
from selector._base.text import spell
from selector._engine.outcome import Outcome, P

if TYPE_CHECKING:
    import pandas

Units: TypeAlias = Literal["si", "us"]


class Selection(Generic[P]):
    """The parts that fit a duty, best first, and the nearest misses. Made by the `select_…` functions."""

    def __init__(self, outcome: Outcome[P]) -> None:
        self.duty: dict[str, Any] = outcome.duty.to_dict()
        self.parts = outcome.parts
        self.rejected = outcome.rejected
        self._outcome = outcome

    @property
    def best(self) -> P | None:
        """The first part that fits, or None when nothing does."""
        return self.parts[0] if self.parts else None

    @cached_property
    def sql(self) -> str:
        """The query that rated the parts."""
        return spell(self._outcome.query())

    @cached_property
    def notes(self) -> list[str]:
        """What would fit when nothing does, then the assumptions, cautions and sources."""
        return self._outcome.notes

    @property
    def order(self) -> list[str]:
        """What to order for the best part, in a supplier's words."""
        return [item.line() for item in self._outcome.items]

    def explain(self, part: P | None = None, *, units: Units = "si") -> str:
        """The worked calculation of a part: by default the best one, or else the nearest miss."""
        if part is not None and not isinstance(part, self._outcome.family.part_type):
            raise InputError(f"part: {quoted(part)} is no part of this selection. Give one of `parts` or `rejected`.")
        return str(view("working").working_text(self._outcome.calculation(part), units))

    def write_report(self, path: str | os.PathLike[str], *, units: Units = "si") -> None:
        """Write the best part's calculation as one self-contained page."""
        view("selection_page").write_selection(self._outcome, path, units)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return {
            "duty": self.duty,
            "parts": [part.to_dict() for part in self.parts],
            "rejected": [part.to_dict() for part in self.rejected],
            "notes": list(map(str, self.notes)),
            "order": list(map(str, self.order)),
        }

    def to_frame(self) -> "pandas.DataFrame":
        """The parts that fit, one a row, with a `<name>_status` column for each check."""
        import pandas

        columns, rows = view("rows").part_rows(self._outcome.family.part_type, self.parts)
        return pandas.DataFrame(rows, columns=columns)

    def __repr__(self) -> str:
        return str(view("selection").selection_text(self._outcome, "si"))

    def _repr_html_(self) -> str:
        return str(view("selection").selection_html(self._outcome))


def outcome_of(found: Selection[P]) -> Outcome[P]:
    """What the package knows of a selection beyond its public members."""
    return found._outcome
