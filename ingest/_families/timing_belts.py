"""Timing belt catalogs. A designation such as 1200-8M-30 gives the length, the profile and the width."""

import re
from collections.abc import Callable

import numpy as np

from selector._sheets.sheet import each
from selector.timing_belts.internal import read_designation

from .._profile import Field, Parts, Problem, Profile, Span, given_or, has_text
from . import DESIGNATION, LENGTH_WORDS, MAKER, MASS, WIDTH_WORDS

_RATED_PROFILES = ("5M", "8M", "14M")


def _read_profile(text: str) -> str | None:
    """Of any toothed belt, so that one with no power table is stored under its own name."""
    profile = re.sub(r"HTD|[\s-]", "", text.upper()).lstrip("0")
    is_toothed = re.fullmatch(r"S?\d\d?M[A-Z]{0,3}|A?T\d\d?(\.5)?|MXL|XL|L|X{0,2}H|RPP\d\d?|GT\d", profile)
    return profile if is_toothed else None


def _as_named(name: str, typical_mm: float, least_mm: float, most_mm: float) -> Callable[[Parts], Span]:
    """The figure in the designation, or else any that belts have."""

    def span(parts: Parts) -> Span:
        named_mm = parts[f"named_{name}"]
        least, most = given_or(0.99 * named_mm, least_mm), given_or(1.01 * named_mm, most_mm)
        return Span(given_or(named_mm, typical_mm), least, most)

    return span


_FIELDS = (
    DESIGNATION,
    MAKER,
    Field(
        "profile",
        (r"\w*profil|perfil|profiel|профиль", r"section|typ|tipo|pitch$|teilung"),
        read=_read_profile,
        as_above=True,
    ),
    Field(
        "length_mm",
        (rf"{LENGTH_WORDS}|sviluppo|desarrollo",),
        "Lp Lw L",
        never=r"tol|factor|faktor",
        span=_as_named("length_mm", 1000, 50, 20_000),
    ),
    Field("width_mm", (WIDTH_WORDS,), "b W B", never=r"tol|factor|faktor", span=_as_named("width_mm", 25, 3, 500)),
    MASS._replace(span=lambda parts: Span(0.2, 0.001, 20)),
)


def _complete(parts: Parts) -> list[Problem]:
    listed, named, names = parts["profile"], parts["named_profile"], parts["designation"]
    parts["profile"] = np.where(has_text(listed), listed, named)
    for name in ("length_mm", "width_mm"):
        parts[name] = given_or(parts[f"named_{name}"], parts[name])
    return [
        Problem(
            has_text(listed) & has_text(named) & (listed != named),
            "profile",
            lambda at: f"{names[at]} names the profile {named[at]}, but the row has {listed[at]}. Correct one of them.",
        ),
        Problem(
            has_text(each(lambda profile: profile and profile not in _RATED_PROFILES, parts["profile"])),
            "designation",
            lambda at: f"{names[at]} is of no profile that has a power table (5M, 8M, 14M), so it cannot be rated.",
            refuses=False,
        ),
    ]


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation",),
    telling=("profile",),
    title_words=r"timing belt|synchronous|toothed belt|zahnriemen|\bhtd\b|courroies? (dentee|synchrone)|cinghi. dentat",
    read_name=read_designation,
    named=("profile", "length_mm", "width_mm"),
    complete=_complete,
)
