"""V-belt catalogs. A designation such as SPB4000 or B-85 gives both the section and the length."""

import re

import numpy as np

from selector._sheets.sheet import each
from selector.belts.internal import read_designation, read_section

from .._profile import Field, Parts, Problem, Profile, Span, given_or, has_text
from . import DESIGNATION, LENGTH_WORDS, MAKER, MASS

_DATUM = r"datum|pitch|richt|wirk|primitiv|reference|werk|расчет"
_OTHER = r"inside|inner|intern|interi|innen|binnen|outside|outer|extern|exteri|estern|aussen|effective"
_ANY_SECTION = r"[358]VX?|[2-5]L|[A-Z]{1,3}"


def _read_section(text: str) -> str | None:
    text = re.sub(r"\s*/\s*\d+$", "", text.upper())  # A/13
    return read_section(text).get("section") or (text if re.fullmatch(rf"{_ANY_SECTION}|\d\d?", text) else None)


def _section_in(designation: str | None) -> str | None:
    """Of a belt that has no power table, such as Z42 or 4L500."""
    match = re.match(rf"({_ANY_SECTION})[ -]*\d", (designation or "").upper())
    return match[1] if match else None


def _length(parts: Parts) -> Span:
    named_mm = parts["named_size_length_mm"]
    return Span(given_or(named_mm, 2000), given_or(0.8 * named_mm, 200), given_or(1.25 * named_mm, 20_000))


_FIELDS = (
    DESIGNATION,
    MAKER,
    Field(
        "section",
        (r"section|\w*profil|querschnitt|sezione|seccion|seccao|secao|perfil|profiel|przekroj|сечение", r"typ|tipo"),
        read=_read_section,
        as_above=True,
    ),
    Field(
        "length_mm",
        (
            rf"({_DATUM}).*({LENGTH_WORDS})|({LENGTH_WORDS}).*({_DATUM})",
            rf"^(?!.*({_OTHER})).*\b({LENGTH_WORDS}|sviluppo|desarrollo|developpement)",
            rf"(inside|inner|innen|binnen).*({LENGTH_WORDS}|circumf)|({LENGTH_WORDS}|sviluppo) int",
            rf"{LENGTH_WORDS}|circumference|sviluppo|desarrollo",
        ),
        "Ld Lp Lw L Li",
        "La Le",
        never=r"tol|factor|faktor|diff",
        span=_length,
    ),
    MASS._replace(span=lambda parts: Span(0.4, 0.01, 40)),
)


def _complete(parts: Parts) -> list[Problem]:
    listed, named, names = parts["section"], parts["named_section"], parts["designation"]
    has_listed, has_named = has_text(listed), has_text(named)
    parts["section"] = np.where(has_listed, listed, np.where(has_named, named, each(_section_in, names)))
    parts["standard"] = each(lambda section: read_section(section or "").get("standard"), parts["section"])
    parts["size_length_mm"] = given_or(parts["named_size_length_mm"], parts["size_length_mm"])
    parts["length_mm"] = given_or(parts["length_mm"], parts["size_length_mm"])
    return [
        Problem(
            has_listed & has_named & (listed != named),
            "section",
            lambda at: f"{names[at]} names the section {named[at]}, but the row has {listed[at]}. Correct one of them.",
        ),
        Problem(
            ~has_text(parts["standard"]),
            "designation",
            lambda at: (
                f"{names[at]} is of no section that has a power table (A to E, SPZ to SPC, 3V to 8V), "
                "so it cannot be rated."
            ),
            refuses=False,
        ),
    ]


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("designation",),
    telling=("section", "length_mm"),
    title_words=r"belt|\w*riemen|courroie|cinghi|correa|correia|kilrem|pasy? klinow|ремн",
    read_name=read_designation,
    named=("section", "size_length_mm"),
    complete=_complete,
)
