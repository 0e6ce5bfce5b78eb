"""A rated key and its checks."""

from typing import Literal

from selector._base.checks import Rule
from selector._engine.parts import Part

RULES = (
    Rule(
        "length",
        "mm",
        fail="the key is too short",
        unchecked="the catalog row lacks shaft_depth_mm, so the key's strength is not known",
        unchecked_ranks_lower=True,
    ),
    Rule("section", "mm", fail="this section is listed for other shaft diameters"),
    Rule("quantity", "", warn="one such key is too weak: this passes only as two (⟦keys⟧ 1 rates one alone)"),
    Rule("hub", "mm", warn="the key is longer than the hub, so only the hub's length is counted"),
    Rule(
        "stock",
        "",
        warn="not a standard length of this section, so it may have to be made",
        unchecked="the catalog gives no length range for this section: ask whether this length is made",
    ),
)


class Key(Part):
    """One parallel key, or two alike, rated for a duty. With no load, the figures of its strength are None."""

    standard: Literal["din", "inch"]
    keys: int
    ends: Literal["round", "square"]
    width_mm: float
    height_mm: float
    length_mm: float
    bearing_length_mm: float | None  # the straight length that the design torque needs
    required_length_mm: float | None  # the same, with round ends added
    shaft_mm: float
    shaft_depth_mm: float | None  # t1; for an inch key, at the keyway's side
    hub_depth_mm: float | None  # t2
    across_shaft_mm: float | None  # from the keyway's floor to the far side of the shaft
    across_hub_mm: float | None  # from the keyway's floor to the far side of the bore
    material: str | None  # the steel's name, unless a yield strength was given
    yield_strength_mpa: float | None  # the lowest of key, shaft and hub
    design_torque_nm: float | None  # with the service factor and the safety asked for
    yield_torque_nm: float | None  # what this length carries, with no factor
    safety_factor: float | None  # yield torque over torque × service factor
