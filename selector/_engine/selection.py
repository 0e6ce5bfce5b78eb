"""The answer to one duty."""

import os
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeAlias, TypeVar

from selector._base.working import Calculation, Section, Step
from selector._engine.duty import Duty
from selector._engine.family import Alternative, Family
from selector._engine.parts import Part

if TYPE_CHECKING:
    import pandas

P = TypeVar("P", bound=Part)
Units: TypeAlias = Literal["si", "us"]


class Selection(Generic[P]):
    """The parts that fit a duty, best first, and the nearest misses. Made by the `select_…` functions."""

    def __init__(
        self,
        family: Family,
        duty: Duty,
        *,
        parts: list[P],
        rejected: list[P],
        sizes: list[P] | None,
        sql: str,
        retry: Callable[[Alternative], Any],
    ) -> None:
        self.duty: dict[str, Any] = duty.to_dict()
        self.parts = parts
        self.rejected = rejected
        self.sql = sql
        self._family, self._duty, self._sizes, self._retry = family, duty, sizes, retry

    @property
    def best(self) -> P | None:
        """The first part that fits, or None when nothing does."""
        return self.parts[0] if self.parts else None

    @property
    def _first(self) -> P | None:
        """The best part, else the named one or the nearest miss."""
        return self.best or next(iter(self.rejected), None)

    @cached_property
    def notes(self) -> list[str]:
        """What would fit when nothing does, then the assumptions, cautions and sources."""
        return self._cause + self._advice + self._remarks

    @property
    def order(self) -> list[str]:
        """What to order for the best part, in a supplier's words."""
        return list(self._family.order_lines(self.best)) if self.best else []

    @cached_property
    def _advice(self) -> list[str]:
        # Each alternative is a query, so they wait until someone asks.
        if self.parts:
            return []
        advice: list[str] = []
        for alternative in self._family.alternatives(self._duty, self.rejected):
            if not (advice and alternative.last_resort) and (best := self._retry(alternative)):
                advice.append(alternative.say(best))
        elsewhere = list(self._family.elsewhere(self._duty, self.rejected)) if self._family.elsewhere else []
        if self.rejected and all(self._duty.has(name) for name in self._family.part_options):
            return advice + elsewhere  # one part's failure says nothing of the catalogs' range
        return (advice or [self._family.beyond]) + elsewhere

    @property
    def _cause(self) -> list[str]:
        """Why there was nothing to rate."""
        return [] if self.parts or self.rejected else [self._family.no_candidates(self._duty)]

    @cached_property
    def _remarks(self) -> list[str]:
        listed = [*self.parts, *(self._sizes or [])] or self.rejected
        remarks = self._family.remarks(self._duty, listed) if self._family.remarks else []
        sources = [f"Figures in {part.catalog}: {part.source}." for part in listed]
        notes = dict.fromkeys([*self._duty.notes, *remarks, *sources])
        return [note for note in notes if not any(note in advice for advice in self._advice)]

    def _calculation(self, part: P | None = None) -> Calculation:
        part = part or self._first
        inputs = {key: value for key, value in self.duty.items() if key != "limit"}
        if part is None:
            return Calculation(f"No {self._family.name} to rate", inputs, [], notes=self.notes)
        sections: Sequence[Section] = [
            Section("Part", [Step(part.designation, part.maker or part.catalog)], origin(part._row)),
            *self._family.explain(self._duty, part._row),
        ]
        order = self._family.order_lines(part) if part.fits else []
        title = f"{self._family.name.replace('-', ' ').capitalize()} {part.designation}"
        if not part.fits:
            title += (
                ", which fails"
                if self.parts or self._duty.has(*self._family.part_options)
                else ", the nearest miss: nothing fits"
            )
        return Calculation(title, inputs, sections, part.checks, self.notes, order)

    def explain(self, part: P | None = None, *, units: Units = "si") -> str:
        """The worked calculation of a part: by default the best one, or else the nearest miss."""
        from selector._views.working import working_text

        return working_text(self._calculation(part), units)

    def write_report(self, path: str | os.PathLike[str], *, units: Units = "si") -> None:
        """Write the best part's calculation as one self-contained page."""
        from selector._views.pages import write_calculation

        write_calculation(self._calculation(), path, units)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return {
            "duty": self.duty,
            "parts": [part.to_dict() for part in self.parts],
            "rejected": [part.to_dict() for part in self.rejected],
            "notes": list(self.notes),
            "order": self.order,
        }

    def to_frame(self) -> "pandas.DataFrame":
        """The parts that fit, one a row, with a `<name>_status` column for each check."""
        import pandas

        from selector._views.rows import part_rows

        columns, rows = part_rows(self._family.part_type, self.parts)
        return pandas.DataFrame(rows, columns=columns)

    def __repr__(self) -> str:
        from selector._views.selection import selection_text

        return selection_text(self, "si")

    def _repr_html_(self) -> str:
        from selector._views.selection import selection_html

        return selection_html(self)


def origin(row: dict[str, Any]) -> str:
    """Where a stored row came from: document and page, or file, sheet and row."""
    places = [f"{word} {row[key]}" for word, key in _PLACES if row.get(key) is not None]
    return ", ".join([row["source"], *places])


_PLACES = (("page", "page"), ("sheet", "source_sheet"), ("row", "source_row"))
