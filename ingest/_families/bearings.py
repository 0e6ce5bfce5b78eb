"""Bearing catalogs. The typical figures are the medians of the bundled ones; needle cages' are from a maker's list."""

import re
from collections.abc import Sequence

import numpy as np

from selector._base.errors import quoted
from selector._base.units import KGF_N, LBF_N
from selector._sheets.sheet import each
from selector._sheets.words import says

from .._profile import Evidence, Field, Floats, Joined, Parts, Problem, Profile, Span, around, given_or, has_text
from . import (
    BORE_WORDS,
    DESIGNATION,
    HEIGHT_WORDS,
    LIMIT_WORDS,
    MAKER,
    MASS,
    OUTSIDE_WORDS,
    OVERALL_WORDS,
    SHAFT_WORDS,
    WIDTH_WORDS,
    outside_span,
    ring_mass,
)
from .bearing_names import read_name, read_sealing, read_type

# With dm the mean diameter and h the section's height, in N and mm:
# C / (dm^0.6 h^0.6 B^0.7), C0 / (dm B), C0 / Pu, B / h, n dm at the limiting speed, and e Y2.
_TYPICAL = {
    "deep-groove": (53, 16, 24, 1.0, 600e3, np.nan),
    "angular-contact": (65, 24, 24, 0.9, 630e3, np.nan),
    "double-row-angular": (60, 19, 24, 1.5, 460e3, 1.0),
    "self-aligning": (42, 6.4, 20, 1.1, 600e3, 1.0),
    "cylindrical": (120, 58, 8, 0.95, 630e3, np.nan),
    "needle": (140, 55, 8, 4.0, 450e3, np.nan),
    "tapered": (135, 64, 9, 1.3, 480e3, 0.6),
    "spherical": (155, 71, 10, 1.4, 400e3, 1.0),
    "thrust-ball": (85, 82, 27, 1.5, 260e3, np.nan),
    None: (90, 35, 15, 1.2, 500e3, np.nan),
}
_TWO_ROWS = ("double-row-angular", "self-aligning", "spherical")
_NOT_A_SIZE = (
    rf"{LIMIT_WORDS}|abutment|shoulder|fillet|chamfer|anschluss|einbau|flange|flansch|groove (dia|width)|raceway|"
    r"snap|recess|pack|pitch|ball dia|roller dia|type|[dD]\d"
)
_SPEED = r"speed|\w*drehzahl|vitesse|velocid|velocita|toerental|varvtal|predkosc|obrot|otack|частот|скорост|rpm"
_LIMIT = r"limit|grenz|max|grens|grans|granicz|mezni|предельн|permiss|allow|zulass|admiss"
_REFERENCE = (
    r"referen|ref\b|bezug|thermal|thermisch|riferimento|nominal\w* (speed|drehzahl)|de base|odniesien|номинальн"
)
_LUBRICANT = r"grease|oil\b|fett|ol\b|oel\b|graisse|huile|grass?[oa]|olio|aceite|graxa|oleo|smar|olej"
_FACTOR = r"factor|faktor|facteur|fattore|coeff|safety|equivalent|friction|viscos"
_C90 = r"c ?a? ?90|90 (million|mio|x ?10)"  # a rating for 90 million revolutions
_C90_TO_ISO = 90**0.3


def _typical(parts: Parts, column: int) -> Floats:
    return each(lambda name: _TYPICAL.get(name, _TYPICAL[None])[column], parts["type"]).astype(float)


def _mean_mm(parts: Parts) -> Floats:
    return np.asarray((parts["outside_mm"] + parts["bore_mm"]) / 2)


def _section_mm(parts: Parts) -> Floats:
    height_mm = (parts["outside_mm"] - parts["bore_mm"]) / 2
    return np.where(height_mm > 0, height_mm, np.nan)


def _width(parts: Parts) -> Span:
    return Span(_typical(parts, 3) * _section_mm(parts), 0.25 * _section_mm(parts), 20 * _section_mm(parts))


def _dynamic(parts: Parts) -> Span:
    size = (_mean_mm(parts) * _section_mm(parts)) ** 0.6 * parts["width_mm"] ** 0.7
    return around(_typical(parts, 0) * size / 1000, 0.16, 3)


def _static(parts: Parts) -> Span:
    return around(_typical(parts, 1) * _mean_mm(parts) * parts["width_mm"] / 1000, 0.14, 3.5)


def _fatigue(parts: Parts) -> Span:
    return around(given_or(parts["static_rating_kn"], _static(parts).typical) / _typical(parts, 2), 0.14, 3)


def _speed(parts: Parts) -> Span:
    return around(_typical(parts, 4) / _mean_mm(parts), 0.12, 6)


def _y2(parts: Parts) -> Span:
    typical = _typical(parts, 5) / parts["e"]
    return Span(given_or(typical, 1.5), given_or(0.8 * typical, 0.2), given_or(1.6 * typical, 12))


def _y1(parts: Parts) -> Span:
    typical = np.where(np.isin(parts["type"], _TWO_ROWS), 0.65 / parts["e"], np.nan)
    return Span(given_or(typical, 1.5), given_or(0.75 * typical, 0), given_or(1.35 * typical, 8))


def _is_cup_width(raw: Parts) -> str | None:
    share = raw["dynamic_rating_kn"] / raw["width_mm"]
    return "its figures are those of the cup's width" if np.mean((share > 0.45) & (share < 1)) > 0.8 else None


def _is_dynamic_rating(raw: Parts) -> str | None:
    ratio = raw["dynamic_rating_kn"] / raw["fatigue_limit_kn"]
    if len(ratio) >= 8 and any(np.mean(abs(ratio / size - 1) < 0.025) > 0.9 for size in (KGF_N, LBF_N)):
        return "it repeats the dynamic rating in another unit"
    return None


def _median(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def _rated_for_90_million(table: Evidence) -> str | None:
    """Timken's tables often give C90. It is 0.26 of C, which is nearly what pounds headed as newtons would be."""
    fix = (
        f"Life is rated from C for one million revolutions, which is {_C90_TO_ISO:.3f} × C90. Add a column of that, "
        "or name the one that the maker calls C1 with ⟦map⟧ dynamic_rating=HEADER."
    )
    header = table.headers.get("dynamic_rating_kn")
    if stated := next((label for label in ([header] if header else table.spare) if says(_C90, label)), None):
        return f"{quoted(stated)} is a rating for 90 million revolutions, and no dynamic_rating. {fix}"
    parts = table.parts
    rating_kn = np.where(
        each((None, "tapered").__contains__, parts["type"]).astype(bool), parts["dynamic_rating_kn"], np.nan
    )
    of_typical, of_static = _median(rating_kn / _dynamic(parts).typical), _median(rating_kn / parts["static_rating_kn"])
    has_k = any(says(r"(factor )?k( factor)?$", label) for label in table.spare)  # Timken's own thrust factor
    if np.isnan(of_static):
        is_c90 = 0.15 < of_typical < (0.45 if has_k else 0.33)
    else:
        is_c90 = 0.15 < of_typical < 0.5 and 0.12 < of_static < 0.36  # C is at least 0.45 of C0 in tapered bearings
    if not is_c90:
        return None
    return (
        f"{quoted(header)}, the dynamic_rating, is about a quarter of the usual, as a rating for 90 million "
        f"revolutions (C90) would be. {fix} If the maker's catalog shows that the figures are in another unit, "
        "write that in the header."
    )


def _sizes(part_type: str | None) -> list[Field]:
    overall = rf"({OVERALL_WORDS}) ?({WIDTH_WORDS})|({WIDTH_WORDS}) ({OVERALL_WORDS})"
    width_words, width_symbols, weak = {
        "tapered": ((overall, WIDTH_WORDS), "T", "B H"),
        "thrust-ball": ((HEIGHT_WORDS, WIDTH_WORDS), "H T", "B"),
    }.get(part_type or "", ((WIDTH_WORDS, r"thickness|epaisseur|spessore|espesor"), "B Bc W", "T H C"))
    return [
        Field(
            "bore_mm",
            (BORE_WORDS, rf"({SHAFT_WORDS})\w*( dia\w*)?$|inner$|inside$|innen$"),
            "d di din dint dinner ID Fw",
            never=rf"{_NOT_A_SIZE}|housing|code",
            span=lambda parts: Span(given_or(parts["named_bore_mm"], 40), 0.6, 2500),
            as_above=True,
        ),
        Field(
            "outside_mm", (OUTSIDE_WORDS, "aussen$"), "D dout dext douter Do De", "Ew", _NOT_A_SIZE, span=outside_span
        ),
        Field("width_mm", width_words, width_symbols, weak, rf"{_NOT_A_SIZE}|cup|cone|series", span=_width),
    ]


def _ratings(part_type: str | None) -> list[Field]:
    thrust, tapered = part_type == "thrust-ball", part_type == "tapered"
    other_way = "" if thrust else "|axial|thrust"
    return [
        Field(
            "dynamic_rating_kn",
            (r"d[yi]n(am|\b)|динамич",),
            "Ca Cr C Cdyn" if thrust else "Cr C1 C10 Cdyn C" if tapered else "Cr C Cdyn C10",
            "Ca" * (part_type is None),
            never=rf"{_FACTOR}|{_C90}|stat{other_way}|din \d|^c[2-5n]$" + "|^ca$" * bool(part_type and not thrust),
            span=_dynamic,
            least_median=0.29,  # pounds headed as newtons come to 0.22
            mistaken=_is_cup_width if tapered else None,
        ),
        Field(
            "static_rating_kn",
            (r"e?stat(i[cqks]|y|\b)|статич",),
            f"{'C0a Coa ' * thrust}C0r Cor C0 Co Cr0 Cstat",
            never=rf"{_FACTOR}|dynam{other_way}",
            span=_static,
            sought=True,
        ),
        Field(
            "fatigue_limit_kn",
            (r"fatig|ermud|ermued|fatica|fadiga|vermoei|utmattning|zmecz|unav|усталост",),
            f"Pu Cu Cur{' Cua' * thrust}",
            never=r"life",
            span=_fatigue,
            doubt="drop high",
            mistaken=_is_dynamic_rating,
        ),
        Field(
            "reference_speed_rpm",
            (rf"(?=.*({_SPEED})).*\b({_REFERENCE})|({_REFERENCE})\w* ?({_SPEED})|({_SPEED})\w* .*({_REFERENCE})",),
            "nref nB nbez nθr nϑr nth nr Vref",
            span=_speed,
            doubt="drop high",
            lowest=True,
        ),
        Field(
            "limiting_speed_rpm",
            (
                rf"({_LIMIT}|{_LUBRICANT}).*({_SPEED})|({_SPEED}).*({_LIMIT}|{_LUBRICANT})|limiting$",
                rf"({_SPEED})s?( rating)?$|n? ?({_LUBRICANT})( lub\w*)?$",
            ),
            "nG nlim nlimit ngrenz nzul nmax Vmax Vlim",
            never=r"referen|bezug",
            by_unit=True,
            span=_speed,
            doubt="drop high",
            lowest=True,
        ),
    ]


def _factors(part_type: str | None) -> list[Field]:
    def factor(name: str, symbols: str, least: float, most: float) -> Field:
        return Field(name, (), symbols, span=lambda parts: Span((least * most) ** 0.5, least, most), doubt="drop")

    # A single row has one Y, for loads past e, and some makers call it Y1.
    one_row = part_type == "tapered"
    return [
        factor("f0", "f0 fo", 5, 20),
        factor("e", "e", 0.08, 1.8),
        Field("y1", (), "" if one_row else "Y1 Y3", span=_y1, doubt="drop"),
        factor("x2", "X2 X", 0.3, 1),
        Field("y2", (), "Y2 Y Y1" if one_row else "Y2 Y", span=_y2, doubt="drop"),
        factor("x0", "X0 Xo", 0.4, 1),
        factor("y0", "Y0 Yo", 0.15, 8),
        factor("kr", "kr", 0.005, 1)._replace(minor=True),
        Field(
            "contact_angle_deg",
            (r"contact angle|druckwinkel|angle de contact|angolo di contatto|angulo de conta",),
            span=lambda parts: Span(30, 5, 90),
            doubt="drop",
            minor=True,
        ),
    ]


def _fields(part_type: str | None) -> Sequence[Field]:
    type_words = r"\w*typ(e|en)?\b|tipo|bauart|lagerart|kind|categor|kategor|famil|rodzaj|тип"
    return [
        DESIGNATION,
        MAKER,
        Field("type", (type_words, r"descri|beschreibung|benennung|product"), read=read_type, as_above=True),
        Field("sealing", (r"seal(ing|s| type)?$|closure|\w*dichtung|etancheite",), read=read_sealing, minor=True),
        *_sizes(part_type),
        *_ratings(part_type),
        MASS._replace(span=lambda parts: ring_mass(parts, _section_mm(parts))),
        *_factors(part_type),
    ]


def _complete(parts: Parts) -> list[Problem]:
    named_mm, bore_mm, names = parts["named_bore_mm"], parts["bore_mm"], parts["designation"]
    other_bore = abs(named_mm / bore_mm - 1) > 0.01
    same_type = parts["named_type"] == parts["type"]
    for name in ("series", "design", "sealing"):
        fill = same_type & ~has_text(parts[name])
        parts[name][fill] = parts[f"named_{name}"][fill]
    parts["y1"][(parts["y1"] == 0) & np.isin(parts["type"], _TWO_ROWS)] = np.nan  # there, 0 means "not given"
    # A spreadsheet reads 22205E1 as 222050.
    as_number = (parts["type"] == "spherical") & np.isnan(named_mm)
    as_number[as_number] = [bool(re.fullmatch(r"2[1-4]\d{3}0+", name or "")) for name in names[as_number]]
    return [
        Problem(
            as_number,
            "designation",
            lambda at: (
                f"{names[at]} looks like {names[at][:5]}E{len(names[at]) - 5} turned into a number. "
                "Format the cell as text and type it again."
            ),
        ),
        Problem(
            other_bore & same_type,
            "bore_mm",
            lambda at: f"{names[at]} names a bore of {named_mm[at]:g} mm, but the row has {bore_mm[at]:g} mm.",
            refuses=False,
        ),
    ]


PROFILE = Profile(
    fields=_fields,
    needs=("designation", "bore_mm", "outside_mm", "width_mm", "dynamic_rating_kn"),
    telling=("dynamic_rating_kn", "static_rating_kn", "limiting_speed_rpm", "type"),
    title_words=r"bearing|\w*lager\b|roulement|cuscinett|rodamiento|rolamento|lozysk|подшипник",
    read_name=read_name,
    named=("type", "series", "design", "sealing", "bore_mm"),
    complete=_complete,
    objection=_rated_for_90_million,
    nested=("bore_mm", "outside_mm"),
    joined=(
        Joined(r"d ?x? ?d ?x? ?[bth]\b|dimension|size|abmessung", "[xX×*]", ("bore_mm", "outside_mm", "width_mm")),
    ),
)
