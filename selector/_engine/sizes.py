"""The other parts of a size, where the table shows each size once."""

from typing import NamedTuple

from selector._engine.parts import Part, row_of

_MOST_VARIANTS = 6


class Alike(NamedTuple):
    designation: str
    maker: str | None
    catalog: str
    source: str
    fits: bool
    figure: float | None  # the one that its family compares


def _alike(part: Part) -> list[Alike]:
    """In rank order, after the part itself."""
    return [Alike(*each) for each in row_of(part).get("alike", ())][1:]


def variants(part: Part) -> tuple[list[str], int]:
    """The same maker's designations that fit too, and the number of further parts of that size that fit."""
    own = [each.designation for each in _alike(part) if each.fits and each[1:3] == (part.maker, part.catalog)]
    named = 1 + len(own[:_MOST_VARIANTS]) + sum(each.fits for each in other_makers(part))
    return own[:_MOST_VARIANTS], max(row_of(part).get("fitting_count", 0) - named, 0)


def other_makers(part: Part) -> list[Alike]:
    """Each other maker's or catalog's best part of this size, whether it fits or not."""
    best: dict[tuple[str | None, str], Alike] = {}
    for each in _alike(part):
        best.setdefault((each.maker, each.catalog), each)
    return [each for key, each in best.items() if key != (part.maker, part.catalog)]
