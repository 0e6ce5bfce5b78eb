"""A motor's options, and the duty that they make."""

from selector._base.options import Option
from selector._base.units import COUNT, FORCE, LENGTH, POWER, SPEED, TORQUE, Kind, spellings
from selector._engine.duty import Duty
from selector._engine.family import SEARCH_OPTIONS
from selector._engine.torque import SERVICE_FACTOR

_HERTZ = Kind("frequency", "Hz", "60 Hz", "hertz", spellings(("hertz", 1, "hz hertz")), bare=True)

POLES = Option("poles", COUNT, "Search only this number of poles, such as 2, 4, 6 or 8.", least=2, most=24)
FREQUENCY = Option("frequency", _HERTZ, "Of the supply: 50, or 60 for NEMA frames.")

OPTIONS = (
    Option("power", POWER, "What the load takes at the motor's shaft."),
    Option("torque", TORQUE, "With ⟦speed⟧ or ⟦poles⟧, in place of ⟦power⟧."),
    Option("speed", SPEED, "Keeps the motors within 10% of it."),
    POLES._replace(help="Search only this number of poles (default 4, without ⟦speed⟧)."),
    FREQUENCY,
    SERVICE_FACTOR._replace(help="Multiplies the power (default 1)."),
    Option("start_torque", TORQUE, "What the load needs to break away, at the motor's shaft."),
    Option("radial", FORCE, "Side load at the middle of the shaft end.", least=0),
    Option("pulley", LENGTH, "Diameter of a V-belt pulley on the shaft, for NEMA's least sheave."),
    Option("narrow_belt", "flag", "That pulley has narrow or wedge belts, which may run on a smaller one."),
    *SEARCH_OPTIONS,
)


def check_supply(duty: Duty) -> None:
    """Refuse poles and frequencies that no motor has."""
    if duty.has("poles"):
        duty.refuse(duty["poles"] % 2 == 1, "poles", "is odd, and poles come in pairs. Write 2, 4, 6 or 8.")
    if duty.has("frequency"):
        is_other = (duty["frequency"] != 50) & (duty["frequency"] != 60)
        duty.refuse(is_other, "frequency", "is no mains frequency, and inverter speeds are not rated. Write 50 or 60.")


def prepare(duty: Duty) -> None:
    duty.exclude("torque", "power")
    if not duty.has("torque"):
        duty.need("power", "Or give ⟦torque⟧ and ⟦speed⟧.")
    elif not duty.has("poles", "part"):
        duty.need("speed", "Or give ⟦poles⟧: a torque alone does not settle the power.")
    if duty.has("narrow_belt"):
        duty.need("pulley", "⟦narrow_belt⟧ counts only with it.")
    check_supply(duty)
    if duty.has("frequency"):
        duty.include("nema")
    if not duty.has("speed", "poles", "part"):
        duty.note("Four poles are assumed. ⟦poles⟧ or ⟦speed⟧ changes that.")
        duty.default(poles=4)
    duty.default(service_factor=1.0)
    duty.derive(named=duty.has("part"))
