"""What was rated in a drive, with its checks and its lines in the bill of materials."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from selector._base.checks import Check, Status, worst_status
from selector._base.items import Item
from selector._base.options import BORE_TOLERANCE_MM
from selector.drives._rater import Answer

# What would fit, in SI or US units. It costs queries, so it waits until asked for. A result can be pickled, so this is
# a function of a module, a method, or a `partial` of one.
Advisor: TypeAlias = Callable[[str], Sequence[str]]


class Place(NamedTuple):
    """A shaft or a stage, and what on it is meant."""

    owner: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.owner}, {self.name}" if self.name else self.owner


class Line(NamedTuple):
    """One thing for the bill of materials."""

    item: Item
    place: Place
    supply: str = "buy"
    command: str | None = None
    missing: bool = False  # it stands for a part that was not found


class Element(NamedTuple):
    """`part` is the figures of what was rated."""

    kind: str
    place: Place
    checks: Sequence[Check]
    lines: Sequence[Line] = ()
    answer: Answer | None = None
    part: Any = None
    advisors: Sequence[Advisor] = ()
    capacities: Sequence[str] = ()  # the checks that set a capacity against a load; the others are about fit

    @property
    def where(self) -> str:
        return str(self.place)

    @property
    def status(self) -> Status:
        return worst_status(self.checks)

    def advice(self, units: str) -> list[str]:
        return [line for advisor in self.advisors for line in advisor(units)]

    def with_checks(self, *checks: Check) -> "Element":
        return self._replace(checks=[*self.checks, *checks])


def says(*lines: str) -> Advisor:
    """An advisor whose lines are known already."""
    return partial(_lines, lines)


def _lines(lines: Sequence[str], units: str) -> Sequence[str]:
    return lines


def same_bore(name: str, bore_mm: float, wanted_mm: float, why: str) -> Check:
    same = abs(bore_mm - wanted_mm) <= BORE_TOLERANCE_MM
    return Check(name, "pass" if same else "fail", bore_mm, wanted_mm, "mm", "" if same else why)


def listed_shaft(key: str, given_mm: float | None, listed_mm: float | None, *, pinned: bool) -> list[Check]:
    """A bought part comes with its catalog's shaft. Only one that exists may have another."""
    if not (given_mm and listed_mm) or abs(given_mm - listed_mm) <= BORE_TOLERANCE_MM:
        return []
    why = f"its hub is bored for {key}, which is not the shaft that its catalog lists: remove {key}"
    why += ", unless you have measured it" * pinned
    return [Check("listed_shaft", "warn" if pinned else "fail", float(given_mm), listed_mm, "mm", why)]


def catalog_lines(answer: Answer, place: Place) -> list[Line]:
    """The order of a selection's part. Its first line carries the command."""
    return [Line(item, place, command=None if number else answer.command) for number, item in enumerate(answer.items)]


def made_line(name: str, description: str, place: Place) -> Line:
    return Line(Item(1, name, description), place, "make")


def missing_line(kind: str, place: Place) -> Line:
    """A nearest miss is nothing to order, so it is not named."""
    return Line(Item(1, f"(no {kind} fits)", "not to be ordered"), place, missing=True)
