"""The names that the first release's batches knew. A sheet written for it must be read and answered as it was then.

Any other name was the user's own, so an option or a key that came later gives way to a column of that name.
"""

from selector._engine.family import Family

_SEARCH = "part catalog maker rank"
_WHEELS = (
    "power htab speed output_speed ratio speed_tolerance service_factor load start hours_per_day design_factor "
    "standard centre shaft driven_shaft"
)
_OPTIONS = {
    "bearing": "radial axial speed c10 cycle life reliability application_factor static_safety method viscosity "
    "contamination misalignment bore min_bore max_bore max_outside max_width type sealing locating",
    "chain": f"{_WHEELS} teeth driven_teeth strands links",
    "belt": f"{_WHEELS} pulley driven_pulley section belts max_belts",
    "key": "torque power speed shaft standard yield_strength material hub_material hub_length safety service_factor "
    "ends keys",
    "lock": "torque power speed thrust shaft service_factor keyway hub_yield hub_outside hub_width shaft_yield "
    "shaft_bore",
}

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


def is_later_option(family: Family, name: str) -> bool:
    return family.name in _OPTIONS and name not in f"{_SEARCH} {_OPTIONS[family.name]}".split()


def is_later_key(family: Family, name: str) -> bool:
    return family.name in _KEYS and name not in f"{_PART} {_KEYS[family.name]}".split()
