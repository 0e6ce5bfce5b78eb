"""What to say about a motor: what to order, cautions, and what would fit when nothing does."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.items import Item
from selector._base.text import amount, mark
from selector._base.units import HP_KW, figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import row_of
from selector.motors._part import Motor

BEYOND = (
    "No motor in the catalogs meets this duty. The bundled ones reach 355 kW at 50 Hz and 100 hp at 60 Hz, and run at "
    "650 to 3450 rpm. `selector drive` finds a motor with its reduction, and `selector import` adds a catalog."
)
_LIGHT_LOAD = 0.4  # of the rated power


def power_text(part: Motor) -> str:
    """As it is sold: in horsepower for a 60 Hz supply, where that is the round figure."""
    horsepower = part.rated_power_kw / HP_KW
    in_hp = part.frequency_hz == 60 and abs(4 * horsepower - round(4 * horsepower)) < 1e-3
    return f"{figure(horsepower)} hp" if in_hp else f"{figure(part.rated_power_kw)} kW"


def order_items(part: Motor) -> list[Item]:
    words = [
        "three-phase motor",
        power_text(part),
        f"{part.poles} poles",
        f"{part.speed_rpm:g} rpm at {part.frequency_hz:g} Hz",
        part.frame and f"frame {part.frame}",
        part.efficiency_class,
        f"shaft {amount(part.shaft_mm, 'mm', 5)}" if part.shaft_mm else None,
    ]
    description = ", ".join(filter(None, words)) + ": state the voltage and mounting"
    return [Item(1, part.designation, description, "motor", part.maker, part.catalog)]


def remarks(duty: Duty, parts: Sequence[Motor]) -> Iterator[str]:
    if not parts:
        return
    yield (
        f"Motors are rated for continuous running on the mains, up to {amount(40, '°C')} and "
        "1000 m (3300 ft) of altitude. Run-up time is not checked."
    )
    if any(part.catalog == "nema" and row_of(part)["min_narrow_pulley_mm"] for part in parts):
        yield "NEMA frames are standard sizes with round speeds, and no maker's motors: take the rest from a nameplate."
    if len({part.frequency_hz for part in parts}) > 1:
        yield "These motors are for different supplies. ⟦frequency⟧ keeps those for yours."
    best = parts[0]
    if best.fits and (share := row_of(best)["load_power_kw"] / best.rated_power_kw) < _LIGHT_LOAD:
        yield (
            f"{best.designation} would run at {figure(100 * share, 2)} % of its power, where its efficiency and power "
            "factor are lower than listed."
        )


def no_candidates(duty: Duty) -> str:
    asked = [
        f"{duty['poles']} poles" if duty["poles"] else "",
        f"a {duty['frequency']:g} Hz rating" if duty.has("frequency") else "",
        f"a speed within 10 % of {duty['speed']:g} rpm" if duty.has("speed") and not duty.has("part") else "",
    ]
    wanted = listed(filter(None, asked), "and")
    if duty.has("part"):
        return f"{duty['part']} does not have {wanted}. Drop that, or name another part."
    return f"No motor in the catalogs searched has {wanted}."


def alternatives(duty: Duty, misses: Sequence[Motor]) -> Iterator[Alternative]:
    if duty.has("part"):
        like_it = {"part": None} if duty.has("speed") else {"part": None, "poles": misses[0].poles}
        yield Alternative(like_it | {"frequency": misses[0].frequency_hz}, lambda best: f"{_described(best)} fits.")
        return
    if duty.has("catalog", "maker"):
        yield Alternative({"catalog": None, "maker": None}, lambda best: f"In any catalog: {_described(best)}.")
    if duty.has("poles") and duty.has("speed"):
        yield Alternative({"poles": None}, lambda best: f"With {best.poles} poles: {_described(best)}.")
    if duty["frequency"] == 60:
        yield Alternative({"frequency": 50.0}, lambda best: f"On a 50 Hz supply: {_described(best)}.")
    if duty.has("speed") and not misses:
        poles = min((2, 4, 6, 8), key=lambda each: abs(116 * (duty["frequency"] or 50) / each - duty["speed"]))
        yield Alternative(
            {"speed": None, "poles": poles},
            lambda best: f"The nearest is {_described(best)}. `selector drive` finds a motor with its reduction.",
        )
    for name in ("start_torque", "radial"):
        if duty.has(name):
            yield _without(name)


def _without(name: str) -> Alternative:
    return Alternative({name: None}, lambda best: f"Without {mark(name)}: {_described(best)}.", last_resort=True)


def _described(part: Motor) -> str:
    return f"{part.designation} ({power_text(part)}, {part.speed_rpm:g} rpm)"
