"""A key's options, and the duty that they make."""

from selector._base.errors import InputError
from selector._base.options import LARGEST, Option
from selector._base.steels import grade
from selector._base.tables import table
from selector._base.text import amount, mark, template_of
from selector._base.units import COUNT, FACTOR, LENGTH, STRESS
from selector._engine.duty import Duty
from selector._engine.family import ALL_CATALOGS, CATALOG, LIMIT, MAKER, PART, RANK
from selector._engine.torque import PEAK_TORQUE, POWER_OPTIONS, SERVICE_FACTOR, prepare_torque
from selector._prices.money import CURRENCY
from selector.keys._designation import Designation, read_designation

CAST_IRON_MPA = 165.0
DEFAULT_STEEL = "1018 CD"
_ROUNDING_MM = 1e-6  # a shaft typed in other units stays on its side of a range's end

OPTIONS = (
    PEAK_TORQUE,
    *POWER_OPTIONS,
    Option("shaft", LENGTH, "The shaft's diameter. Alone, it gives the section and its keyways.", notes_inches=True),
    Option("standard", "text", "Default: inch for a shaft given in inches, else din.", choices=("din", "inch")),
    Option("yield_strength", STRESS, "The lowest yield strength of key, shaft and hub.", least=1, most=5000),
    Option("material", "text", f"The weakest steel of the three, by name (default {DEFAULT_STEEL})."),
    Option("hub_material", "text", "Cast iron caps the strength at 165 MPa.", choices=("steel", "cast-iron")),
    Option("hub_length", LENGTH, "The hub's length, which the key must fit."),
    Option("safety", FACTOR, "Safety factor against yield (default 1.5).", least=1, most=100),
    SERVICE_FACTOR._replace(help="Multiplies the torque, for starting and shock (default 1)."),
    Option("ends", "text", "Of a metric key: round (form A, the default) or square (B).", choices=("round", "square")),
    Option("keys", COUNT, "Rate only one key, or only two (default both).", least=1, most=2),
    PART._replace(help='Rate this one key, such as "DIN 6885-A 10x8x36", 10x8x36 or 3/8x3/8x1-5/8.'),
    CATALOG,
    ALL_CATALOGS,
    MAKER,
    RANK._replace(help="Order by size (the default: one key before two) or by a column, such as length or price."),
    CURRENCY,
    LIMIT,
)


def prepare(duty: Duty) -> None:
    is_loaded = duty.has("torque", "power", "speed")
    if is_loaded:
        prepare_torque(duty)
    duty.need("shaft")
    if is_loaded:
        _prepare_factors(duty)
        _prepare_strength(duty)
    else:
        _prepare_no_load(duty)
    named = read_designation(duty["part"] or "")
    _prepare_name(duty, named)
    _prepare_section(duty)
    duty.derive(
        least_keys=duty["keys"] if duty.has("keys") else 1,
        most_keys=duty["keys"] if duty.has("keys") else 2 if is_loaded else 1,
        lengths_mm=tuple(int(row["length_mm"]) for row in table("keys", "key_lengths")),
    )


def _prepare_factors(duty: Duty) -> None:
    if not duty.has("service_factor"):
        duty.note("A service factor of 1 was used. Give ⟦service_factor⟧ for starting torque and shock.")
    duty.default(safety=1.5, service_factor=1.0)


def _prepare_no_load(duty: Duty) -> None:
    """The section and its keyways go by the shaft alone."""
    for name in ("safety", "service_factor", "yield_strength", "material", "hub_material"):
        if duty.has(name):
            duty.need("torque", f"{mark(name)} counts only with it, or with ⟦power⟧ and ⟦speed⟧.")
    duty.note("No load was given, so the key's strength and length are not rated. Give ⟦torque⟧ to find its length.")
    duty.derive(shaft_torque_nm=None, hub_cap_mpa=None, key_yield_mpa=None, material_name="")


def _prepare_strength(duty: Duty) -> None:
    duty.exclude("yield_strength", "material")
    cast_iron = duty["hub_material"] == "cast-iron"
    duty.derive(hub_cap_mpa=CAST_IRON_MPA if cast_iron else None)
    if cast_iron:
        duty.note(f"The cast-iron hub caps the strength at {amount(CAST_IRON_MPA, 'MPa')}.")
    if duty.has("yield_strength"):
        duty.derive(key_yield_mpa=duty["yield_strength"], material_name="")
        return
    try:
        found = grade(duty["material"] or DEFAULT_STEEL)
    except InputError as error:
        raise InputError(f"{template_of(error.reason)} Or give ⟦yield_strength⟧.", option="material") from None
    duty.values["material"] = found.name
    if found.goes_by_size:
        duty.refuse(duty["shaft"] > found.greatest_mm, "material", f"{found.too_large()} Or give ⟦yield_strength⟧.")
        duty.note(f"The strength of {found.name} is that of a bar as thick as the shaft.")
    for note in found.notes:
        duty.note(note)
    # The advice tries larger shafts of any size, so it takes the weakest bar.
    yield_mpa = found.yield_mpa(found.greatest_mm if duty["larger_shaft"] or not found.goes_by_size else duty["shaft"])
    duty.derive(key_yield_mpa=yield_mpa, material_name=found.name)
    if not duty.has("material") and not cast_iron:
        duty.note(
            f"Key, shaft and hub are taken to be {found.name} steel (yield {amount(yield_mpa, 'MPa')}) or stronger. "
            "Give the weakest of them with ⟦material⟧, ⟦yield_strength⟧ or ⟦hub_material⟧."
        )


def _prepare_name(duty: Duty, named: Designation) -> None:
    duty.refuse(named.length == 0, "part", "its length is zero. Write it like 10x8x36.")
    for name, stated in (("standard", named.standard), ("ends", named.ends)):
        if stated:
            duty.refuse(duty[name] not in (None, stated), name, f"⟦part⟧ names a key with {name} {stated}. Drop one.")
            duty.values[name] = stated
    in_mm = named.length * named.length_unit_mm if named.length and named.length_unit_mm else None
    duty.derive(named_catalog="" if duty.has("catalog", "maker") else named.catalog)
    duty.derive(named_length=named.length, named_length_mm=in_mm)


def _prepare_section(duty: Duty) -> None:
    # A named part or catalog settles the standard by itself, whatever unit the shaft is given in.
    any_standard = duty["standard"] is None and duty.has("part", "catalog", "maker")
    inch_wanted = duty["standard"] == "inch" if duty["standard"] or any_standard else bool(duty["shaft_in_inches"])
    why = "inch keys are rated with square ends only. Drop ⟦ends⟧, or give ⟦standard⟧ din."
    duty.refuse(inch_wanted & (duty["ends"] == "round"), "ends", why)
    larger = bool(duty["larger_shaft"])  # set by the advice alone: each larger section, on its largest shaft
    duty.derive(
        any_standard=any_standard,
        inch_wanted=inch_wanted,
        larger_shaft=larger,
        over_below_mm=LARGEST if larger else duty["shaft"] - _ROUNDING_MM,
        up_to_from_mm=duty["shaft"] + (_ROUNDING_MM if larger else -_ROUNDING_MM),
    )
