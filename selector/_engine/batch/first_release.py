"""The options that the first release's batches knew. A sheet written for it must be read and answered as it was then.

Any other name was the user's own, so an option that came later gives way to a column of that name.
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


def is_later_option(family: Family, name: str) -> bool:
    return family.name in _OPTIONS and name not in f"{_SEARCH} {_OPTIONS[family.name]}".split()
