"""A coupling's options, and the duty that they make."""

from collections.abc import Iterable
from typing import Any, get_args

from selector._base.options import Option
from selector._base.tables import table
from selector._base.units import ANGLE, FACTOR, LENGTH, TEMPERATURE, TORQUE
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._engine.service import HOURS_PER_DAY, LOAD, prepare_service
from selector._engine.torque import POWER_OPTIONS, SERVICE_FACTOR, torque_at_speed_nm
from selector.couplings._part import CouplingKind

ROOM_TEMPERATURE_C = 30.0

OPTIONS = (
    Option("torque", TORQUE, "The running torque."),
    *POWER_OPTIONS,
    Option("shaft", LENGTH, "Diameter of the driving shaft."),
    Option("driven_shaft", LENGTH, "Diameter of the driven shaft."),
    Option(
        "kind",
        "text",
        "Search only this kind (default: those that need no oil). Repeatable.",
        choices=get_args(CouplingKind),
        many=True,
    ),
    Option("peak_torque", TORQUE, "The greatest torque, as in a start."),
    Option("misalignment", ANGLE, "The angle between the shafts.", least=0, most=90),
    Option("offset", LENGTH, "The distance between the shafts' axes.", least=0),
    Option("temperature", TEMPERATURE, "Of the air around it (default 30 °C).", least=-100, most=1000),
    SERVICE_FACTOR._replace(help="Multiplies the torque (default 1); or give ⟦load⟧."),
    LOAD,
    HOURS_PER_DAY,
    Option("starts_per_hour", FACTOR, "With ⟦load⟧ (default 1).", least=0, most=800),
    *SEARCH_OPTIONS,
)


def prepare(duty: Duty) -> None:
    duty.exclude("torque", "power")
    if duty.has("power"):
        duty.need("speed", "It turns ⟦power⟧ into a torque.")
    else:
        duty.need("torque", "Or give ⟦power⟧ and ⟦speed⟧.")
    torque_nm = torque_at_speed_nm(duty["power"], duty["speed"]) if duty.has("power") else duty["torque"]
    if duty.has("peak_torque"):
        why = "is under the running torque. Give the greatest torque that passes, as in a start."
        duty.refuse(duty["peak_torque"] < torque_nm * (1 - 1e-4), "peak_torque", why)
    prepare_service(duty, "starts_per_hour")
    if duty.has("load"):
        starts = "" if duty.has("starts_per_hour") else ", with one start an hour. ⟦starts_per_hour⟧ changes that"
        duty.note(f"The service factors are each maker's own for an electric motor{starts}.")
        duty.default(starts_per_hour=1.0)
    if duty["load"] == "very-heavy":
        duty.note("The coupling tables have no class above heavy, so that is used for very-heavy.")
    duty.derive(
        shaft_torque_nm=torque_nm, any_kind=duty.has("part"), usual_kinds=not duty.has("kind"), **_factors(duty)
    )


def _factors(duty: Duty) -> dict[str, Any]:
    """Each maker's factors. The query takes those that go with a part's rating."""
    temperature_c = duty["temperature"] if duty.has("temperature") else ROOM_TEMPERATURE_C
    starts = duty["starts_per_hour"] if duty.has("load") else 1
    return {
        "jaw_heat_factor": _in_band(table("couplings", "coupling_temperature_factor"), "up_to_c", temperature_c),
        "jaw_start_factor": _in_band(_rows("start", "sati-jaw"), "starts_up_to", starts),
        "renold_start_factor": _in_band(_rows("start", "renold"), "starts_up_to", starts),
        "renold_factor": _load_factor(duty, "renold"),
        "hrc_factor": _load_factor(duty, "sati-hrc"),
        "jaw_factor": _load_factor(duty, "sati-jaw"),
    }


def _rows(name: str, factors: str) -> list[dict[str, Any]]:
    return [row for row in table("couplings", f"coupling_{name}_factor") if row["factors"] == factors]


def _load_factor(duty: Duty, factors: str) -> Any:
    if not duty.has("load"):
        return None
    rows = (row for row in _rows("service", factors) if row["load"] == duty["load"].removeprefix("very-"))
    return _in_band(rows, "hours_up_to", duty["hours_per_day"])


def _in_band(rows: Iterable[dict[str, Any]], bound: str, value: Any) -> Any:
    """The factor of the first row whose `bound` reaches the value, or of the last row. For a number or an array."""
    *lower, last = rows
    factor = last["factor"]
    for row in reversed(lower):
        within = value <= row[bound] + 1e-9
        factor = within * row["factor"] + (1 - within) * factor
    return factor
