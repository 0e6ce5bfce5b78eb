"""What to say about a coupling: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.text import amount, mark
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector._wheels.part import bush_item, size_text
from selector.couplings._part import Coupling

BEYOND = (
    "No coupling in the catalogs meets this duty. The bundled flexible ones reach 6270 Nm, and the gear couplings "
    "156 kNm: `selector import` adds a catalog that goes further."
)
_OILED = ("gear", "chain")
_LIMITS = ("shaft", "driven_shaft", "peak_torque", "misalignment", "offset", "temperature")


def order_items(part: Coupling) -> list[Item]:
    kind = {"hrc": "HRC", "other": "shaft", None: "shaft"}.get(part.kind, part.kind)
    bores = [size_text(mm) if mm else "to suit the shaft" for mm in (part.bore_mm, part.driven_bore_mm)]
    hubs = f"hubs for taper bush {part.bush}" if part.bush else f"hubs bored {listed(dict.fromkeys(bores), 'and')}"
    words = [f"{kind} coupling", part.element and f"{part.element} element", hubs, "" if part.bush else "with keyways"]
    items = [Item(1, part.designation, ", ".join(filter(None, words)), "coupling", part.maker, part.catalog)]
    if part.bush:
        items += [bush_item("driver", part.bush, part.bore_mm), bush_item("driven", part.bush, part.driven_bore_mm)]
    return items


def remarks(duty: Duty, parts: Sequence[Coupling]) -> Iterator[str]:
    if not parts:
        return
    if missing := [mark(name) for name in ("shaft", "driven_shaft") if not duty.has(name)]:
        yield f"Give {listed(missing, 'and')} to check {'both bores' if missing[1:] else 'the other bore'}."
    if not duty.has("peak_torque"):
        yield "Give ⟦peak_torque⟧ to check a start: direct on line, a motor gives two to four times its rated torque."
    if duty.has("misalignment") and duty.has("offset"):
        yield "Angle and offset are each held against their own limit. A coupling does not take both limits at once."
    if any(part.kind in _OILED for part in parts):
        yield "Gear and chain couplings need grease or oil, and damp no shock."
    unknown = sorted({part.catalog for part in parts if not row_of(part)["factors"]})
    if unknown and duty.has("load"):
        yield f"For {listed(unknown, 'and')} the highest of the bundled makers' service factors is used."
    yield "The hubs' keys and torsional vibration are not checked."


def no_candidates(duty: Duty) -> str:
    if duty.has("part"):
        return f"{duty['part']} is of another ⟦kind⟧. Drop that, or name another part."
    kinds = listed(duty["kind"] or ("jaw", "hrc", "tyre"))
    return f"The catalogs searched have no {kinds} coupling."


def alternatives(duty: Duty, misses: Sequence[Coupling]) -> Iterator[Alternative]:
    if duty.has("part"):
        kind = (misses[0].kind,) if misses[0].kind else None
        yield Alternative({"part": None, "kind": kind}, lambda best: f"Of the same kind, {_described(best)} fits.")
        return
    if duty.has("catalog", "maker"):
        yield Alternative({"catalog": None, "maker": None}, lambda best: f"In any catalog: {_described(best)}.")
    if duty.has("kind"):
        yield Alternative({"kind": None}, lambda best: f"Of another kind: {_described(best)}.")
    if not set(duty["kind"] or ()) >= set(_OILED):
        yield Alternative({"kind": _OILED}, lambda best: f"As a {best.kind} coupling, with oil: {_described(best)}.")
    for name in _LIMITS:
        if duty.has(name):
            yield _without(name)


def _without(name: str) -> Alternative:
    def say(best: Coupling) -> str:
        bores = f", for shafts of {best.min_bore_mm or 0:g} to {best.max_bore_mm:g} mm" if best.max_bore_mm else ""
        return f"Without {mark(name)}: {_described(best)}{bores if name.endswith('shaft') else ''}."

    return Alternative({name: None}, say, last_resort=True)


def _described(part: Coupling) -> str:
    return f"{part.designation} ({amount(part.rated_torque_nm, 'Nm')})"
