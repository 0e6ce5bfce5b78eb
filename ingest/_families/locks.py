"""Locking assembly catalogs. The bundled ones carry about 0.12 d^2.5 Nm on a shaft of d mm."""

import re

import numpy as np

from selector._sheets.headers import split_header
from selector._sheets.words import says, symbol_tokens

from .._profile import Evidence, Field, Joined, Parts, Problem, Profile, Span, around, has_text
from . import (
    BORE_WORDS,
    DESIGNATION,
    HUB_WORDS,
    LENGTH_WORDS,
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

_TORQUE = r"torque|\w*moment|couple|coppia|par\b|torsion|koppel|момент"
_PRESSURE = r"pressure|\w*pressung|\w*druck|pression|presion|pressao|druk|tryck|nacisk|давлен|stress"
_BOLT = r"bolt|screw|\w*schraube|vis\b|vit[ei]\b|tornillo|parafuso|bout|skruv|srub|винт|болт"
_TIGHTEN = rf"{_BOLT}|tighten|anzug|anzieh|serrage|serraggio|apriete|aperto|install|wrench|затяж"
_AXIAL_SIZE = rf"{WIDTH_WORDS}|{LENGTH_WORDS}"
_TITLE = r"locking|power ?lock|keyless|spanns[a]tz|spannelement|calettator|moyeu expansible|clamping"
_SHRINK_DISC = r"shrink ?dis[ck]|schrumpfscheibe|frettes? de serrage|krimpschij|discos? de contrac"
_NOT_A_SIZE = rf"{LIMIT_WORDS}|{_PRESSURE}|{_BOLT}"


def _pressure(name: str, side: str, symbols: str) -> Field:
    words = rf"({side}).*({_PRESSURE})|({_PRESSURE}).*\b({side})"
    return Field(name, (words,), symbols, span=lambda parts: Span(140, 20, 700))


_FIELDS = (
    DESIGNATION,
    MAKER,
    Field(
        "bore_mm",
        (rf"{BORE_WORDS}|({SHAFT_WORDS})\w*( dia\w*| size)?( d)?$|dia\w* (de |del |d )?({SHAFT_WORDS})",),
        "dw d di ID",
        never=rf"{_NOT_A_SIZE}|{HUB_WORDS}|hollow",
        span=lambda parts: Span(60, 3, 1500),
        as_above=True,
    ),
    Field(
        "outside_mm",
        (rf"{OUTSIDE_WORDS}|({HUB_WORDS})\w* ?(bore|bohrung)",),
        "D Da",
        never=rf"{_NOT_A_SIZE}|hub (out|o d|od)",
        span=outside_span,
    ),
    Field(
        "width_mm",
        (rf"({OVERALL_WORDS}).*({_AXIAL_SIZE})|({_AXIAL_SIZE}) ({OVERALL_WORDS})", _AXIAL_SIZE),
        "Lt B L",
        never=rf"{_NOT_A_SIZE}|contact|ring|{HUB_WORDS}",
        span=lambda parts: around(4.5 * parts["bore_mm"] ** 0.5, 0.12, 6),
        doubt="keep",
    ),
    Field(
        "contact_width_mm",
        (rf"(contact|ring|trag\w*) ?({_AXIAL_SIZE})",),
        span=lambda parts: around(3.5 * parts["bore_mm"] ** 0.5, 0.12, 6),
        doubt="drop",
        minor=True,
    ),
    Field(
        "torque_nm",
        (_TORQUE,),
        "Mt T Md M Tmax Mmax",
        never=rf"{_TIGHTEN}|bend|biege|inertia|ma\b|ms\b|ta\b",
        span=lambda parts: around(0.12 * parts["bore_mm"] ** 2.5, 0.06, 6),
    ),
    Field(
        "thrust_kn",
        (r"thrust|axial|assiale|poussee|spinta|empuje|osiow|осев",),
        "Fax Fa Pax Fass F Th",
        span=lambda parts: around(2 * parts["torque_nm"] / parts["bore_mm"], 0.4, 2),
        doubt="drop high",
    ),
    _pressure("shaft_pressure_mpa", SHAFT_WORDS, "pW Pw ps Pa"),
    _pressure("hub_pressure_mpa", HUB_WORDS, "pN Pn ph Pm"),
    Field(
        "bolt_torque_nm",
        (rf"({_TIGHTEN}).*({_TORQUE})|({_TORQUE}).*\b({_TIGHTEN})",),
        "MA TA Ms",
        span=lambda parts: Span(60, 0.3, 5000),
        doubt="drop",
        minor=True,
    ),
    Field(
        "bolts",
        (rf"({_BOLT})\w* (count|qty|quantity|no|number)|(number|no|qty) (of )?({_BOLT})|\w*anzahl|(bolts|screws)$",),
        "Z z",
        span=lambda parts: Span(10, 1, 100),
        doubt="drop",
        minor=True,
    ),
    Field(
        "bolt_size",
        (rf"{_BOLT}|thread|gewinde",),
        "S G",
        read=lambda text: text if re.match(r"M ?\d|\d+/\d+|#\d", text) else None,
        minor=True,
    ),
    MASS._replace(span=lambda parts: ring_mass(parts, 4.5 * parts["bore_mm"] ** 0.5)),
)


def _is_shrink_disc(table: Evidence) -> str | None:
    """A shrink disc has three diameters: the shaft's, the hub's seat d, and its own outside."""
    bore, outside = table.written["bore_mm"], table.written["outside_mm"]
    others = {"".join(symbol_tokens(split_header(label).name)): values for label, values in table.spare.items()}
    seat, shaft = others.get("d", np.nan), others.get("dw", others.get("dW", np.nan))
    has_seat = np.mean((seat > bore) & (seat < outside) & (seat < 2 * bore)) > 0.5 or np.mean(shaft < bore) > 0.5
    names = [*table.titles, table.headers.get("designation", "")]
    if has_seat or any(says(_SHRINK_DISC, name) and not says(_TITLE, name) for name in names):
        return (
            "These are shrink discs, which squeeze a hollow hub from outside. They cannot be rated as locking "
            "assemblies, which sit inside the hub and press it outward. Choose one from its maker's table."
        )
    return None


def _complete(parts: Parts) -> list[Problem]:
    unnamed = ~has_text(parts["designation"])
    sizes = zip(parts["bore_mm"][unnamed], parts["outside_mm"][unnamed], strict=True)
    parts["designation"][unnamed] = [f"{bore_mm:g}x{outside_mm:g}" for bore_mm, outside_mm in sizes]
    return []


PROFILE = Profile(
    fields=lambda part_type: _FIELDS,
    needs=("bore_mm", "outside_mm", "torque_nm"),
    telling=("torque_nm", "hub_pressure_mpa", "shaft_pressure_mpa"),
    title_words=_TITLE,
    objection=_is_shrink_disc,
    complete=_complete,
    nested=("bore_mm", "outside_mm"),
    joined=(Joined(r"d ?x? ?d\b|dimension|size|abmessung|grosse|typ", "[xX×*]", ("bore_mm", "outside_mm")),),
)
