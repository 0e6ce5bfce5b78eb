"""The keys that the first release gave its parts.

Any other name was the user's own. So a key that came later gives way to a user's column, and becomes `part_<name>`.
"""

from collections.abc import Collection

_PART = "status place designation maker catalog source page checks message"
_DRIVE = (
    "standard ratio output_speed_rpm length_mm centre_mm wrap_deg service_factor design_power_kw table_power_kw "
    "rated_power_kw safety_factor shaft_load_n bush driven_bush bore_mm driven_bore_mm max_bore_mm driven_max_bore_mm"
)
_KEYS = {
    "bearing": "type sealing bore_mm outside_mm width_mm mass_kg dynamic_rating_kn static_rating_kn "
    "reference_speed_rpm limiting_speed_rpm radial_n axial_n e x y equivalent_load_n required_rating_kn l10_h a1 a_iso "
    "life_h static_safety",
    "chain": f"{_DRIVE} size pitch_mm strands teeth driven_teeth links chain_speed_m_s chain_pull_n tensile_kn "
    "tensile_safety mass_kg_m lubrication oil pitch_dia_mm driven_pitch_dia_mm",
    "belt": f"{_DRIVE} section belts pulley_mm driven_pulley_mm pitch_length_mm mass_kg belt_speed_m_s wrap_factor "
    "length_factor max_power_kw initial_tension_n tight_tension_n slack_tension_n life_h life_is_at_least",
    "key": "standard keys ends width_mm height_mm length_mm bearing_length_mm required_length_mm shaft_mm "
    "shaft_depth_mm hub_depth_mm across_shaft_mm across_hub_mm material yield_strength_mpa design_torque_nm "
    "yield_torque_nm safety_factor",
    "lock": "bore_mm outside_mm width_mm contact_width_mm mass_kg catalog_torque_nm catalog_thrust_kn rated_torque_nm "
    "required_torque_nm safety_factor hub_pressure_mpa shaft_pressure_mpa min_hub_yield_mpa min_shaft_yield_mpa "
    "min_hub_outside_mm max_shaft_bore_mm bolts bolt_size bolt_torque_nm",
}
# The fields that the stored tables have gained.
_LATER_FIELDS = {
    "bearings": "grease_speed_rpm oil_speed_rpm shaft_shoulder_min_mm shaft_shoulder_max_mm housing_shoulder_min_mm "
    "housing_shoulder_max_mm fillet_max_mm fillet_other_max_mm",
    "locks": "maker_series self_centring flange_mm hub_moves_mm bending_over_torque k08_width_ratio k06_width_ratio",
}


def key_name(family: str, name: str, users: Collection[str]) -> str:
    """What a rated part's key is called beside these columns of the user's."""
    gives_way = name in users and family in _KEYS and name not in f"{_PART} {_KEYS[family]}".split()
    return f"part_{name}" if gives_way else name


def field_name(table: str, name: str, users: Collection[str]) -> str:
    """What a stored field is called beside these columns of the user's."""
    return f"part_{name}" if name in users and name in _LATER_FIELDS.get(table, "").split() else name
