"""What to say about a locking assembly: what to order, cautions, and what would fit when nothing does."""

import math
from collections.abc import Collection, Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.text import amount, as_text, dimensions, mark, spell
from selector._base.units import INCH_MM
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector.locks._part import Lock

BEYOND = (
    "No locking assembly in the catalogs searched meets this duty, whatever its bore. The bundled ones are rated "
    "singly: `selector import` adds a catalog that goes further."
)
_HUB = ("hub_yield", "hub_outside", "hub_width")
_SHAFT = ("shaft_yield", "shaft_bore")


def _size_text(part: Lock) -> str:
    sizes_mm = [size for size in (part.bore_mm, part.outside_mm, part.width_mm) if size]
    return spell(dimensions(sizes_mm), units="us") if _has_inch_bore(part) else dimensions(sizes_mm)


def _bore_text(part: Lock) -> str:
    return spell(amount(part.bore_mm, "mm", 5), units="us") if _has_inch_bore(part) else amount(part.bore_mm, "mm", 5)


def _has_inch_bore(part: Lock) -> bool:
    sixteenths = 16 * part.bore_mm / INCH_MM
    return part.bore_mm % 1 != 0 and abs(sixteenths - round(sixteenths)) < 1e-3


def order_items(part: Lock) -> list[Item]:
    bolts = " ".join(str(word) for word in (part.bolts, part.bolt_size, "bolts") if word)
    tightening = f": tighten them to {amount(part.bolt_torque_nm, 'Nm')}" if part.bolt_torque_nm else ""
    supplied = f", with its {bolts}{tightening}" if part.bolts or part.bolt_size or tightening else ""
    kind = f"{'self-centring ' if part.self_centring else ''}keyless locking assembly"
    series = f" of the series {name}" if (name := row_of(part)["maker_series"]) else ""
    description = as_text(f"{kind}{series}, {_size_text(part)}{supplied}")
    return [Item(1, part.designation, description, "lock", part.maker, part.catalog)]


def _centring_remarks(centring: Collection[bool | None]) -> Iterator[str]:
    if not any(centring):
        yield "These locks carry no bending moment and do not centre the hub: give it a centring seat on the shaft."
    elif not all(centring):
        yield "A lock that is not self-centring carries no bending moment, and its hub needs a centring seat."


def _fitting_remarks(part: Lock) -> Iterator[str]:
    row = row_of(part)
    if share := row["bending_over_torque"]:
        yield (
            f"No bending moment was rated. {part.designation} takes one of up to "
            f"{amount(share * part.catalog_torque_nm, 'Nm', 3)}, which then leaves less for the torque: ask its maker."
        )
    if row["hub_moves_mm"]:
        yield f"The hub moves about {amount(row['hub_moves_mm'], 'mm', 2)} along the shaft as the bolts are tightened."
    if part.flange_mm:
        yield f"{part.designation} has a flange of {amount(part.flange_mm, 'mm')} diameter against the hub's face."
    if part.catalog == "fenner-b-loc":
        yield "B-LOC's listed torque is that at which it slips, so the service factor is its only margin."


def remarks(duty: Duty, parts: Sequence[Lock]) -> Iterator[str]:
    if not parts:
        return
    yield from _centring_remarks({part.self_centring for part in parts})
    if parts[0].fits:
        yield from _fitting_remarks(parts[0])
    if duty.has("hub_yield") and not duty.has("hub_width"):
        yield "The hub is sized as a narrow one (K = 1). A ⟦hub_width⟧ of twice the lock's contact width allows less."
    if duty.has("shaft_yield") and (worked_out := _worked_out(parts)):
        yield f"No shaft pressure is listed in {listed(worked_out, 'and')}, so it is the hub pressure × D/d."
    if parts[0].fits and parts[0].bolt_torque_nm is None:
        yield f"The rating of {parts[0].designation} holds at its maker's bolt torque, which the catalog row lacks."


def _worked_out(parts: Sequence[Lock]) -> list[str]:
    return sorted(
        {part.catalog for part in parts if part.shaft_pressure_mpa and not row_of(part)["listed_shaft_pressure_mpa"]}
    )


def no_candidates(duty: Duty) -> str:
    if duty.has("part"):
        return f"{duty['part']} has another bore than ⟦shaft⟧. Drop that, or name another part."
    bore = f" has a bore of {amount(duty['shaft'], 'mm', 6)}" if duty.has("shaft") else " is left"
    return f"No {'self-centring ' * duty.has('self_centring')}locking assembly in the catalogs searched{bore}."


def alternatives(duty: Duty, misses: Sequence[Lock]) -> Iterator[Alternative]:
    if duty.has("part"):
        same_bore = {"part": None, "shaft": misses[0].bore_mm}
        yield Alternative(same_bore, lambda best: f"With the same bore, {_described(best)} fits.")
    if duty.has("catalog", "maker"):
        yield Alternative({"catalog": None, "maker": None}, lambda best: f"In any catalog: {_described(best)}.")
    if duty.has("self_centring"):
        yield Alternative({"self_centring": None}, lambda best: f"With a centring seat: {_described(best)}.")
    if duty.has("keyway") and misses:
        yield Alternative({"keyway": None}, lambda best: f"With no keyway under the lock: {_described(best)}.")
    if strong := next((miss for miss in misses if row_of(miss)["torque_status"] == "pass"), None):
        yield from _other_walls(duty, strong)
    if duty.has("part"):
        return
    if duty.has("shaft") and not strong:
        yield _other_bores("larger", "bore")
        if not misses:
            yield _other_bores("smaller", "largest-bore")
    if given := [name for name in ("shaft", *_HUB, *_SHAFT, "catalog", "maker") if duty.has(name)]:
        flags = listed(map(mark, given), "and")
        yield Alternative(dict.fromkeys(given), lambda best: f"Without {flags}: {_described(best)}.", last_resort=True)


def _other_bores(side: str, rank: str) -> Alternative:
    return Alternative(
        {"other_bores": side, "rank": rank},
        lambda best: f"The next {side} shaft that works is {_bore_text(best)}: {_described(best)}.",
        by_rank_alone=True,
        to_apply=lambda best: {"shaft": best.bore_mm},
    )


def _other_walls(duty: Duty, miss: Lock) -> Iterator[Alternative]:
    """Changes to hub and shaft, for a lock that carries the torque."""
    changes: dict[str, float | None] = {}
    needs = []
    if row_of(miss)["hub_fault"] == "narrow":
        changes["hub_width"] = miss.contact_width_mm
        needs.append(f"a hub {amount(miss.contact_width_mm, 'mm')} wide")
    for name, least_mpa in (("hub", miss.min_hub_yield_mpa), ("shaft", miss.min_shaft_yield_mpa)):
        if least_mpa and duty.has(f"{name}_yield") and duty[f"{name}_yield"] < least_mpa:
            changes[f"{name}_yield"] = float(math.ceil(least_mpa))
            needs.append(f"a {name} of {amount(math.ceil(least_mpa), 'MPa')} yield")
    same_ring = {"part": miss.designation, "catalog": (miss.catalog,), "maker": None}
    yield Alternative(
        changes | same_ring | {"hub_outside": None, "shaft_bore": None},
        lambda best: f"With {listed([*needs, *_wall_sizes(duty, best)], 'and')}: {_described(best)}.",
        to_apply=lambda best: changes | _walls_to_apply(duty, best),
    )
    if row_of(miss)["hub_fault"] == "thin" and row_of(miss)["hub_factor"] > 0.6 and miss.contact_width_mm:
        wide_mm = row_of(miss)["wide_hub_ratio"] * miss.contact_width_mm
        wide = amount(wide_mm, "mm")
        yield Alternative({"hub_width": wide_mm}, lambda best: f"With a hub {wide} wide: {_described(best)}.")


def _walls_to_apply(duty: Duty, best: Lock) -> dict[str, float | None]:
    """The sizes that `_wall_sizes` names. One that cannot be worked out is dropped."""
    changes: dict[str, float | None] = {}
    if duty.has("hub_outside") and (best.min_hub_outside_mm or best.outside_mm) >= duty["hub_outside"]:
        changes["hub_outside"] = best.min_hub_outside_mm and float(math.ceil(best.min_hub_outside_mm))
    if duty.has("shaft_bore") and (best.max_shaft_bore_mm or best.bore_mm) <= duty["shaft_bore"]:
        changes["shaft_bore"] = best.max_shaft_bore_mm and math.floor(10 * best.max_shaft_bore_mm) / 10
    return changes


def _wall_sizes(duty: Duty, best: Lock) -> Iterator[str]:
    """The sizes that must change for this lock, rounded to the safe side."""
    if duty.has("hub_outside"):
        if best.min_hub_outside_mm and best.min_hub_outside_mm > duty["hub_outside"]:
            yield f"a hub outside diameter of {amount(math.ceil(best.min_hub_outside_mm), 'mm')} or more"
        elif best.outside_mm >= duty["hub_outside"]:
            yield "a larger hub (⟦hub_yield⟧ sizes it)"
    if duty.has("shaft_bore"):
        if best.max_shaft_bore_mm and best.max_shaft_bore_mm < duty["shaft_bore"]:
            yield f"a shaft bore of {amount(math.floor(10 * best.max_shaft_bore_mm) / 10, 'mm')} or less"
        elif best.bore_mm <= duty["shaft_bore"]:
            yield "a smaller shaft bore (⟦shaft_yield⟧ sizes it)"


def _described(part: Lock) -> str:
    return f"{part.designation} ({_size_text(part)}, {amount(part.rated_torque_nm, 'Nm')})"
