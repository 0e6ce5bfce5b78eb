"""A rated coupling and its checks."""

from typing import Literal, TypeAlias

from selector._base.checks import Rule
from selector._engine.parts import Part

CouplingKind: TypeAlias = Literal["jaw", "hrc", "tyre", "gear", "chain", "other"]

RULES = (
    Rule("torque", "Nm", fail="over its nominal torque", direction="most"),
    Rule(
        "peak",
        "Nm",
        fail="over its maximum torque",
        unchecked="over its nominal torque, and no maximum torque is listed",
        direction="most",
    ),
    Rule("speed", "rpm", fail="over its greatest speed", unchecked="no greatest speed is listed", direction="most"),
    Rule(
        "bore",
        "mm",
        fail="a shaft is outside its range of bores",
        warn="its taper bush is not made with this bore",
        unchecked="its bores are not listed, so ask its supplier",
    ),
    Rule(
        "misalignment",
        "deg",
        fail="the shafts are too far out of line",
        unchecked="the catalog lists no limit for this",
        direction="most",
    ),
    Rule(
        "temperature",
        "°C",
        fail="too hot for its element",
        unchecked="no limit is listed for this temperature",
        direction="most",
    ),
)


class Coupling(Part):
    """One flexible coupling with both its hubs, rated for a duty."""

    kind: CouplingKind | None
    element: str | None
    service_factor: float  # with any factor for starts and temperature
    design_torque_nm: float
    rated_torque_nm: float  # nominal
    max_torque_nm: float | None
    safety_factor: float  # rated over design torque
    max_speed_rpm: float | None
    bush: str | None  # the taper bush of each hub; None for plain bores
    bore_mm: float | None  # the driving shaft's
    driven_bore_mm: float | None
    min_bore_mm: float | None
    max_bore_mm: float | None
    outside_mm: float | None
    length_mm: float | None
    hub_length_mm: float | None
    mass_kg: float | None
