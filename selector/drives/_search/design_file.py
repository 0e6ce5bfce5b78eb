"""A found drive as a design file, with every part pinned."""

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

from selector._base.units import INCH_MM, figure
from selector.drives._rules import DIGITS, SOFT_START_FACTOR
from selector.drives._search.duty import Load
from selector.drives._search.rating import Built, Link
from selector.drives._search.result import DriveChoice, built_of, typed_options

# Of a stage's command, the options that its table takes. The design works out the others.
_STAGE_KEYS = (
    *("part", "catalog", "pulley", "driven_pulley", "belts", "teeth", "driven_teeth", "centre"),
    *("load", "start", "hours_per_day", "service_factor"),
)
_ASSUMED = ('material = "C45"   # assumed', 'life = "20000 h"   # of its bearings: assumed')
_HOUSING = 'housing = ["pillow-block", "split"]'
_LATER = "#+ "  # starts the lines that wait for the machine's shaft


def design_text(load: Load, drive: DriveChoice) -> str:
    built = built_of(drive)
    tables: list[Iterable[str]] = [
        _head(drive),
        _motor(load, built),
        *(_stage(load, built, link) for link in built.links),
    ]
    tables += [_countershaft(load, built)] if built.countershaft_mm else []
    tables += [_output(load), _machine_shaft(load, built)]
    return "\n\n".join("\n".join(lines) for lines in tables) + "\n"


def _text(value: Any) -> str:
    """JSON's strings are TOML's too."""
    return json.dumps(value, ensure_ascii=False)


def _quantity(value: float, unit: str) -> str:
    return _text(f"{figure(value, DIGITS + 3)} {unit}")


def _diameter(load: Load, size_mm: float) -> str:
    return _quantity(size_mm / INCH_MM, "in") if load.in_inches and size_mm % 1 else _quantity(size_mm, "mm")


def _head(drive: DriveChoice) -> Iterator[str]:
    yield "# Written by `selector drive`. `selector design` checks it."
    yield "# Every part is pinned. Take out a `part` with its `catalog`, and the design selects that one again."
    yield "# To add the machine's own shaft, take the #+ from each line that starts with it, and put in your sizes."
    yield f"name = {_text(f'{drive.layout.capitalize()} drive for {figure(drive.output_speed_rpm)} rpm')}"


def _motor(load: Load, built: Built) -> Iterator[str]:
    motor = built.motor.part
    yield f"[motor]   # {figure(motor.rated_power_kw)} kW at {motor.speed_rpm:g} rpm"
    yield f"part = {_text(motor.designation)}"
    yield f"catalog = {_text(motor.catalog)}"
    if load.start == "soft":
        yield f"starting_factor = {SOFT_START_FACTOR:g}   # peak over running torque, with a soft start"


def _stage(load: Load, built: Built, link: Link) -> Iterator[str]:
    yield "[[stage]]"
    yield f"type = {_text(link.kind)}"
    if link.name != link.kind:
        yield f"name = {_text(link.name)}"
    typed, units = typed_options(link.kind, link.rated), {"pulley": "mm", "driven_pulley": "mm", "centre": "mm"}
    for key in filter(typed.__contains__, _STAGE_KEYS):
        value = link.rated.options.get(key)
        if isinstance(value, int | float):
            yield f"{key} = {_quantity(value, units[key]) if key in units else format(value, 'g')}"
        else:
            yield f"{key} = {_text(typed[key])}"
    if built.countershaft_mm:
        places_mm = _countershaft_places_mm(built)
        hub, at_mm = ("driven", places_mm[0]) if link.kind == "belt" else ("driver", places_mm[3])
        yield f"{hub} = {{ at = {_quantity(at_mm, 'mm')} }}   # on the countershaft"
    if link is built.links[-1]:
        if link.kind == "chain" and not link.rated.part.driven_hub_length_mm:
            yield 'driven.hub_material = "steel"   # assumed, since no stock hub is listed: order it so'
        yield f'{_LATER}driven.at = "100 mm"   # the middle of its hub, from the left end of that shaft'


def _countershaft_places_mm(built: Built) -> list[float]:
    """The middles of the pulley, two bearings and the sprocket, and the length. The wheels overhang, for fitting."""
    bar_mm = built.countershaft_mm or 0
    belt, chain = (link.rated.part for link in built.links)
    pulley_mm = max(
        belt.driven_hub_length_mm or 0, 1.5 * bar_mm, belt.belts * {"SPC": 26, "8V": 30}.get(belt.section, 19)
    )
    sprocket_mm = max(chain.hub_length_mm or 0, 1.5 * bar_mm, 1.2 * chain.pitch_mm * chain.strands)
    clear_mm = 0.5 * bar_mm + 20  # from a wheel's face to the middle of its bearing
    first_mm = pulley_mm + clear_mm
    second_mm = first_mm + 7 * bar_mm
    places_mm = [
        pulley_mm / 2,
        first_mm,
        second_mm,
        second_mm + clear_mm + sprocket_mm / 2,
        second_mm + clear_mm + sprocket_mm,
    ]
    return [5.0 * round(each / 5) for each in places_mm]


def _countershaft(load: Load, built: Built) -> Iterator[str]:
    _, first_mm, second_mm, _, length_mm = (_quantity(each, "mm") for each in _countershaft_places_mm(built))
    yield "# A plain bar on two housed bearings, with the pulley at one end and the sprocket at the other."
    yield "# Its lengths are a first guess: put in those of your frame."
    yield "[[shaft]]"
    yield 'name = "countershaft"'
    yield f"length = {length_mm}"
    yield f"diameter = {_diameter(load, built.countershaft_mm or 0)}"
    yield from _ASSUMED
    yield from _supports(first_mm, second_mm)


def _supports(first: str, second: str) -> list[str]:
    return [
        "support = [",
        f"    {{ at = {first}, {_HOUSING}, locating = true }},",
        f"    {{ at = {second}, {_HOUSING} }},",
        "]",
    ]


def _output(load: Load) -> Iterator[str]:
    yield "[output]   # what the machine needs"
    yield f"torque = {_quantity(load.torque_nm, 'Nm')}"
    yield f"speed = {_quantity(load.speed_rpm, 'rpm')}"
    yield f"speed_tolerance = {_text(f'{100 * load.tolerance:g} %')}"
    if load.shaft_mm:
        yield f"shaft_diameter = {_diameter(load, load.shaft_mm)}   # counts until the shaft is added"
    yield f'{_LATER}at = "500 mm"   # where the load leaves the shaft; add its mass, and any forces y, z and axial'


def _machine_shaft(load: Load, built: Built) -> list[str]:
    bore_mm = load.shaft_mm or getattr(built.links[-1].rated.part, "hollow_bore_mm", None)
    lines = ["[[shaft]]", 'name = "machine shaft"', *_outline(load, bore_mm), *_ASSUMED]
    return [_LATER + line for line in (*lines, *_supports('"250 mm"', '"750 mm"'))]


def _outline(load: Load, end_mm: float | None) -> list[str]:
    """Housed bearings are not made for shaft ends such as 28 or 42 mm, so the bar is then one size up."""
    if not end_mm:
        return ['length = "800 mm"', "# With no diameter, it is sized."]
    step_mm = 5 if end_mm <= 100 else 10
    bar_mm = max(20, step_mm * math.ceil(end_mm / step_mm))
    if bar_mm == end_mm or (load.in_inches and end_mm % 1):
        return ['length = "800 mm"', f"diameter = {_diameter(load, end_mm)}"]
    return [
        "segment = [",
        f'    {{ length = "190 mm", diameter = {_diameter(load, end_mm)} }},',
        f'    {{ length = "610 mm", diameter = {_diameter(load, bar_mm)} }},   # a size that housed bearings take',
        "]",
    ]
