"""Gear reducer catalogs: one row for each size and ratio."""

import numpy as np

from selector._sheets.words import says

from .._profile import Evidence, Field, Parts, Problem, Profile, Span, around, has_text
from . import BORE_WORDS, DESIGNATION, MAKER, MASS, SHAFT_WORDS, TORQUE_WORDS, word_reader

_INPUT = r"input|antrieb|eingang|entree|entrata|entrada|high speed|вход"
_OUTPUT = r"output|abtrieb|ausgang|sortie|uscita|salida|saida|low speed|выход"
_RADIAL = r"radial|overhung|ohl\b|querkraft|side load"
_EFFICIENCY = r"efficien|eff\b|wirkungsgrad|rendement|rendiment|rendimiento|кпд|η"
_WORM_TITLE = r"worm|schnecke|vis sans fin|vite senza fine|sinfin"
_KINDS = {
    "worm": r"worm|schnecke|vis\b|vite\b|sinfin",
    "bevel": r"bevel|kegel|conic|coniq",
    "parallel": r"parallel|flach|shaft mount|aufsteck",
    "inline": r"in ?line|coaxial|koaxial|helical|stirnrad",
}


def _shaft_span(parts: Parts) -> Span:
    return around(4.3 * np.cbrt(parts["torque_nm"]), 0.5, 2.5)


_FIELDS = (
    DESIGNATION._replace(words=(*DESIGNATION.words[:2], DESIGNATION.words[2] + r"|gear ?(unit|box)$|reducer$")),
    MAKER,
    Field("size", (r"size$|\w*grosse$|taille$|grandezza|frame|typ(e|en)?$|tipo$",)),
    Field("kind", (r"kind$|bauart|style$|gear(ing)? type",), read=word_reader(_KINDS), minor=True),
    Field("stages", (r"stages?$|stufen|etages|stadi|etapas",), span=lambda parts: Span(2, 1, 4), doubt="drop"),
    Field(
        "ratio",
        (r"ratio\b|ubersetzung|uebersetzung|rapport|relacion|reduction|reducao|przelozenie|передаточ",),
        "i iN in",
        never=r"torque|current|start",
        span=lambda parts: Span(25, 1, 30_000),
    ),
    Field(
        "torque_nm",
        (rf"({_OUTPUT}|rated|nominal|nenn).*({TORQUE_WORDS})|({TORQUE_WORDS}).*({_OUTPUT})", TORQUE_WORDS),
        "M2 T2 Ma Mn2 T2N Mamax M2max",
        never=rf"{_INPUT}|peak|emergency|accel|inertia|tragheit|start",
        span=lambda parts: Span(800, 1, 2e6),
    ),
    Field("static_efficiency", (rf"stati.*({_EFFICIENCY})|({_EFFICIENCY}).*stati",), "ηs", minor=True),
    Field("efficiency", (_EFFICIENCY,), "ηd Rd", never=r"stati"),
    Field("thermal_kw", (r"thermal|therm|warmegrenz",), "Pt Pth", span=lambda parts: Span(15, 0.05, 5000)),
    Field(
        "output_radial_kn",
        (rf"({_OUTPUT}).*({_RADIAL})|({_RADIAL}).*({_OUTPUT})", _RADIAL),
        "Fr2 FR2 FRa Rn2",
        never=_INPUT,
        span=lambda parts: Span(0.25 * parts["torque_nm"] ** 0.55, 0, 3 * parts["torque_nm"] ** 0.55),
        doubt="drop high",
    ),
    Field(
        "input_radial_kn",
        (rf"({_INPUT}).*({_RADIAL})|({_RADIAL}).*({_INPUT})",),
        "Fr1 FR1 FRe Rn1",
        span=lambda parts: Span(0.06 * parts["torque_nm"] ** 0.5, 0, parts["torque_nm"] ** 0.5),
        doubt="drop high",
    ),
    Field("hollow_bore_mm", (rf"hollow|hohlwelle|{BORE_WORDS}",), never=_INPUT, span=_shaft_span, doubt="drop"),
    Field("input_shaft_mm", (rf"({_INPUT})\w* ?({SHAFT_WORDS})",), never=_RADIAL, span=lambda parts: Span(28, 5, 250)),
    Field(
        "output_shaft_mm",
        (rf"({_OUTPUT})\w* ?({SHAFT_WORDS})",),
        never=rf"{_RADIAL}|hollow|speed",
        span=_shaft_span,
        doubt="drop",
    ),
    MASS._replace(span=lambda parts: around(0.3 * parts["torque_nm"] ** 0.75, 0.1, 8)),
)


def _complete(parts: Parts) -> list[Problem]:
    for name in ("efficiency", "static_efficiency"):
        parts[name] = np.where(parts[name] > 1, parts[name] / 100, parts[name])
    # Vendors name the size, and list its ratios under it. A part is one size in one ratio.
    names = np.where(has_text(parts["designation"]), parts["designation"], parts["size"])
    for at in range(1, len(names)):
        names[at] = names[at] or names[at - 1]
    if len(set(zip(names, parts["ratio"], strict=True))) > len(set(names)) or not has_text(parts["designation"]).any():
        parts["size"] = np.where(has_text(parts["size"]), parts["size"], names)
        ratios = zip(names, parts["ratio"], strict=True)
        parts["designation"] = np.array([name and f"{name} i{ratio:g}" for name, ratio in ratios], dtype=object)
    return []


def _objection(table: Evidence) -> str | None:
    """Rows with no kind get a helical unit's efficiency, which a worm's is far below."""
    if {"efficiency", "kind"} & set(table.headers) or not any(says(_WORM_TITLE, title) for title in table.titles):
        return None
    return (
        "By its title this lists worm units, but no column has their efficiency, and a helical unit's would be far too "
        "high. Add a column headed Efficiency, which is the output power over the input power."
    )


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("ratio", "torque_nm"),
    telling=("ratio", "stages", "output_radial_kn", "input_radial_kn", "output_shaft_mm", "input_shaft_mm"),
    title_words=r"reducer|gear ?(unit|box)|\w*getriebe|reducteur|riduttor|reductor|redutor|przekladni|редуктор",
    complete=_complete,
    objection=_objection,
)
