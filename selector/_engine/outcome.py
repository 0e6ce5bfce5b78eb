"""All that one selection found, for the views and for code that builds on it. Callers see it through `Selection`."""

import copy
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from selector._base.items import Item
from selector._base.text import as_text
from selector._base.threads import side_by_side
from selector._base.working import Calculation, Section, Step
from selector._engine.duty import Duty
from selector._engine.family import Alternative, Family, Referral
from selector._engine.parts import Part, row_of
from selector._engine.sizes import other_makers
from selector._engine.two_passes import is_large

if TYPE_CHECKING:
    from selector._prices.costing import Costing

P = TypeVar("P", bound=Part)

_ALL_CATALOGS = Alternative({"all_catalogs": True}, str)
_PLACES = (("page", "page"), ("sheet", "source_sheet"), ("row", "source_row"))


class Advice(NamedTuple):
    """What would fit. `changes` are the options to set for it, in fixed units; None removes one."""

    text: str
    changes: dict[str, Any] = {}  # noqa: RUF012 - empty when no change of options would do
    part: Any = None  # the best part after the changes
    family: str = ""  # another family, where `changes` are a whole duty for that one


class Outcome(Generic[P]):
    def __init__(
        self,
        family: Family,
        duty: Duty,
        *,
        parts: list[P],
        rejected: list[P],
        sizes: list[P] | None,
        query: Callable[[], str],
        retry: Callable[[Alternative], Any],
    ) -> None:
        self.family, self.duty = family, duty
        self.query = query  # gives the SQL, which few callers want
        self.parts, self.rejected = parts, rejected
        self.sizes = sizes  # each size's best part, where the table shows a size once
        self._retry = retry
        self._tried: dict[str, Any] = {}
        self.costing: Costing | None = None  # of the best part's order, where there are prices

    @property
    def first(self) -> P | None:
        """The best part, else the named one or the nearest miss."""
        return next(iter(self.parts or self.rejected), None)

    @property
    def items(self) -> list[Item]:
        """What to order for the best part."""
        return list(self.family.order_items(self.parts[0])) if self.parts else []

    @property
    def cause(self) -> list[str]:
        """Why there was nothing to rate."""
        return [] if self.parts or self.rejected else [as_text(self.family.no_candidates(self.duty))]

    def retry(self, alternative: Alternative) -> Any:
        """The best part of a changed duty, or None."""
        if (key := repr((alternative.changes, alternative.by_rank_alone))) not in self._tried:
            self._tried[key] = self._retry(alternative)
        return self._tried[key]

    @cached_property
    def advice(self) -> list[Advice]:
        """What would fit when nothing does. Each alternative is a query, so they wait until someone asks."""
        return self.advice_keeping(())

    def advice_keeping(self, options: Collection[str]) -> list[Advice]:
        """The advice that leaves these options as they are."""
        if self.parts:
            return []
        family = self.family
        alternatives = [
            each for each in family.alternatives(self.duty, self.rejected) if each.changes.keys().isdisjoint(options)
        ]
        if not is_large(self.duty.sql_values()):  # two of those would take too much memory
            wider = [_ALL_CATALOGS] if self.duty.unsearched else []
            side_by_side(self.retry, [each for each in alternatives if not each.last_resort] + wider)
        advice: list[Advice] = []
        for alternative in alternatives:
            if not (advice and alternative.last_resort) and (best := self.retry(alternative)):
                changes = alternative.to_apply(best) if alternative.to_apply else alternative.changes
                advice.append(Advice(as_text(alternative.say(best)), changes, best))
        further = self._further_advice()
        if further and further[0].part:
            advice, further = further + advice, []
        # One named part's failure says nothing of the catalogs' range.
        if not advice and not (self.rejected and all(self.duty.has(name) for name in family.part_options)):
            advice.append(Advice(as_text(family.beyond)))
        elsewhere = family.elsewhere(self.duty, self.rejected) if family.elsewhere else []
        referrals = [Referral(each, "", {}) if isinstance(each, str) else each for each in elsewhere]
        return advice + further + [Advice(as_text(each.text), each.options, family=each.family) for each in referrals]

    def without_advice(self) -> "Outcome[P]":
        """For a shaft or a design, which words its own: advice costs queries."""
        quiet = copy.copy(self)
        vars(quiet)["advice"] = []
        return quiet

    def _further_advice(self) -> list[Advice]:
        """Whether a catalog that was not searched has a part that fits."""
        if not self.duty.unsearched:
            return []
        if best := self.retry(_ALL_CATALOGS):
            changes = dict(_ALL_CATALOGS.changes)
            name = " ".join(filter(None, [best.maker, best.designation]))
            return [Advice(as_text(f"With ⟦all_catalogs⟧: {name}, from the catalog {best.catalog}."), changes, best)]
        # A large cycle's wider search may have been refused for its size, which says nothing of what fits.
        is_unsure = self.duty.has("maker") or (self.duty.has("cycle") and is_large(self.duty.sql_values()))
        return [] if is_unsure else [Advice("No further catalog has a part that fits either.")]

    @cached_property
    def remarks(self) -> list[str]:
        """The assumptions, cautions and sources."""
        listed = [*self.parts, *(self.sizes or [])] or self.rejected
        remarks = self.family.remarks(self.duty, listed) if self.family.remarks else []
        compared = [each for part in self.sizes or () for each in other_makers(part)]
        sources = [f"Figures in {each.catalog}: {each.source}." for some in (listed, compared) for each in some]
        notes = dict.fromkeys([*self.duty.notes, *map(as_text, remarks), *sources])
        return [note for note in notes if not any(note in advice.text for advice in self.advice)]

    @property
    def cost_notes(self) -> list[str]:
        """What the best part's order costs, and what of it has no price."""
        return self.costing.notes if self.costing else []

    @property
    def notes(self) -> list[str]:
        return [*self.cause, *(advice.text for advice in self.advice), *self.remarks, *self.cost_notes]

    def calculation(self, part: P | None = None) -> Calculation:
        """The working of a part: by default the first."""
        part = part or self.first
        inputs = {key: value for key, value in self.duty.to_dict().items() if key != "limit"}
        if part is None:
            return Calculation(f"No {self.family.name} to rate", inputs, [], notes=self.notes)
        sections: Sequence[Section] = [
            Section("Part", [Step(part.designation, part.maker or part.catalog)], origin(row_of(part))),
            *self.family.explain(self.duty, row_of(part)),
        ]
        order = [item.line() for item in self.family.order_items(part)] if part.fits else []
        title = f"{self.family.name.replace('-', ' ').capitalize()} {part.designation}"
        if not part.fits:
            is_alone = self.parts or self.duty.has(*self.family.part_options)
            title += ", which fails" if is_alone else ", the nearest miss: nothing fits"
        return Calculation(title, inputs, sections, part.checks, self.notes, order)


def origin(row: dict[str, Any]) -> str:
    """Where a stored row came from: document and page, or file, sheet and row."""
    places = [f"{word} {row[key]}" for word, key in _PLACES if row.get(key) is not None]
    return ", ".join([row["source"], *places])
