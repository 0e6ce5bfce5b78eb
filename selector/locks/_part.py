"""A rated locking assembly and its checks."""

from selector._base.checks import Rule
from selector._engine.parts import Part

RULES = (
    Rule("torque", "Nm", fail="the lock would slip", direction="most"),
    Rule(
        "thrust",
        "N",
        warn="over the thrust that the catalog lists",
        unchecked="the catalog lists no thrust, so only the torque check covers it",
        direction="most",
    ),
    Rule("hub", "mm", fail="the hub would yield"),
    Rule("shaft", "mm", fail="the shaft would yield"),
    Rule("centring", "", fail="its maker does not say that it centres the hub"),
)


class Lock(Part):
    """One locking assembly, rated for a duty."""

    bore_mm: float
    outside_mm: float
    width_mm: float | None  # overall
    contact_width_mm: float | None
    mass_kg: float | None
    catalog_torque_nm: float
    catalog_thrust_kn: float | None
    rated_torque_nm: float  # the catalog's, less a tenth over a keyway
    required_torque_nm: float  # torque and thrust together, with the service factor
    safety_factor: float  # rated over required
    hub_pressure_mpa: float | None
    shaft_pressure_mpa: float | None  # from the hub's, where the catalog gives none
    min_hub_yield_mpa: float | None
    min_shaft_yield_mpa: float | None
    min_hub_outside_mm: float | None  # needs `hub_yield`
    max_shaft_bore_mm: float | None  # needs `shaft_yield`
    bolts: int | None
    bolt_size: str | None
    bolt_torque_nm: float | None
    self_centring: bool | None  # None where the catalog does not say
    flange_mm: float | None  # the diameter of a flange that stands outside the hub
