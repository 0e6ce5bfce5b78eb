"""All that one search found, for the views. Callers see it through `DriveSelection`."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from selector._base.errors import InputError, listed
from selector._base.items import Item
from selector._base.text import as_text
from selector._base.working import Calculation
from selector._engine.duty import Duty
from selector._engine.outcome import Advice
from selector._engine.select import DEFAULT_LIMIT
from selector._prices.costing import cost_orders
from selector._store.database import StorePath, open_database
from selector.drives._search import notes
from selector.drives._search.advice import advice
from selector.drives._search.duty import OPTIONS, prepare
from selector.drives._search.hunt import MOST_RATED, hunt
from selector.drives._search.result import DriveChoice, built_of, choice_of, costing_of, named_items
from selector.drives._search.stops import layout_stops
from selector.drives._search.working import calculations


class SearchOutcome:
    def __init__(self, values: Mapping[str, Any], db: StorePath) -> None:
        """`values` are options that are already read."""
        self.values, self.db = {name: value for name, value in values.items() if value is not None}, db
        database = open_database(db)
        self.duty = Duty(OPTIONS, dict(self.values))
        self.load = prepare(self.duty, database)
        self._found = hunt(self.load, database)
        orders = [[item for _, item in named_items(each)] for each in self._found.drives]
        costings = cost_orders(orders, db, self.load.currency, ranking=self.load.rank == "price")
        costed = list(zip(self._found.drives, costings, strict=True))
        if self.load.rank == "price":
            costed.sort(key=lambda each: (each[0].warns, each[1].rank))
        places = _places_to_list([each.sketch.layout for each, _ in costed], self.duty["limit"] or DEFAULT_LIMIT)
        self.parts = [choice_of(self.load, *costed[at], db) for at in places]

    def chosen(self, drive: DriveChoice | None) -> DriveChoice:
        """The drive that a caller names, and by default the best."""
        if drive is None and not self.parts:
            raise InputError("No drive fits, so there is none to write. The notes say why.")
        if drive is not None and (not isinstance(drive, DriveChoice) or drive not in self.parts):
            raise InputError("The drive is not one of this search's `parts`. Give one of them, or none for the best.")
        return self.parts[0] if drive is None else drive

    def items(self, drive: DriveChoice) -> list[Item]:
        return [item for _, item in named_items(built_of(drive))]

    def calculations(self, drive: DriveChoice) -> list[Calculation]:
        return calculations(self.load, drive)

    @cached_property
    def comparison(self) -> list[str]:
        return list(map(as_text, notes.comparison(self.parts)))

    @cached_property
    def stops(self) -> list[str]:
        """Which stage stopped each layout that has no drive."""
        return list(map(as_text, layout_stops(self.load, self._found, open_database(self.db))))

    @cached_property
    def advice(self) -> list[Advice]:
        return [] if self.parts else advice(self.duty, self.load, self._found, self._retry)

    def _retry(self, changes: dict[str, Any]) -> DriveChoice | None:
        inches = {"shaft_in_inches": None} if "shaft" in changes else {}
        try:
            return next(iter(SearchOutcome(self.values | changes | inches | {"limit": 1}, self.db).parts), None)
        except InputError:  # the change contradicts another option, so it is no advice
            return None

    def remarks_on(self, drive: DriveChoice | None) -> list[str]:
        """The assumptions, cautions and sources."""
        texts = list(self.duty.notes)
        if any(each.mass_kg and each.mass_is_estimate for each in self.parts):
            texts.append(
                "A mass marked ~ holds an estimate for a wheel, coupling or countershaft. It serves only to rank."
            )
        if cut_short := dict.fromkeys(self._found.cut_short):
            texts.append(f"For {listed(cut_short, 'and')}, only the {MOST_RATED} likeliest drives were rated.")
        if any(each.cost is not None and costing_of(each).unpriced for each in self.parts):
            texts.append("A cost marked + leaves out parts that have no price.")
        texts += [*costing_of(drive).notes, *notes.remarks(self.load, drive)] if drive else ()
        return list(dict.fromkeys(map(as_text, texts)))

    @property
    def remarks(self) -> list[str]:
        return self.remarks_on(next(iter(self.parts), None))

    def notes_on(self, drive: DriveChoice | None) -> list[str]:
        return [*self.comparison, *self.stops, *(each.text for each in self.advice), *self.remarks_on(drive)]

    @property
    def notes(self) -> list[str]:
        return self.notes_on(next(iter(self.parts), None))


def _places_to_list(layouts: list[str], limit: int) -> list[int]:
    """Of drives in rank order. Each layout's best has a place before any second drive of a layout."""
    return sorted(sorted(range(len(layouts)), key=lambda at: layouts[at] in layouts[:at])[:limit])
