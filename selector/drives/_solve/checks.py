"""The checks that only the whole drive can make: of a shaft with its hubs, of the motor, and of the output."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, product

from selector._base.checks import Check, at_least, at_most, worst_of_each
from selector._base.errors import listed
from selector._base.text import amount, dimensions, template_of
from selector._base.units import figure
from selector.drives._element import Element, Place, made_line, says
from selector.drives._model import Design, ShaftEnd, seat_index
from selector.drives._solve.flow import Flow
from selector.drives._solve.joints import Joint
from selector.drives._solve.seats import mesh_slope_rad
from selector.shafts import CheckedShaft
from selector.shafts.internal import SAME_PLACE_MM, LoadCase, Shaft, advice, analysis_of, cautions, mounted_width_mm

_SHAFT_CAPACITIES = ("fatigue", "yield", "peak", "critical_speed", "slope", "mesh_slope", "deflection", "twist")


def shaft_element(result: CheckedShaft, joints: Sequence[Joint]) -> Element:
    shaft = analysis_of(result).shaft
    checks = analysis_of(result).checks + [check for check in result.checks if check.name == "slope"]
    for joint in joints:
        if joint.wheel.teeth:
            slope_rad, why = (
                mesh_slope_rad(analysis_of(result), joint),
                f"the {joint.mount.name} tilts: crown its teeth",
            )
            checks.append(at_most("mesh_slope", slope_rad, joint.wheel.teeth.max_slope_rad, "rad", why, warns=True))
    problems = [f"the {name} cannot be slid on from either end" for name in _trapped(shaft, joints)]
    problems += [*_overlaps(result, joints), *_uneven_housings(result)]
    if problems := problems + [
        line[0].lower() + line[1:].removesuffix(".") for line in map(template_of, cautions(result, "si"))
    ]:
        checks.append(Check("caution", "warn", message="; ".join(problems)))
    if weightless := [joint.mount.name for joint in joints if joint.mass_kg is None]:
        leaves = "the weights and the critical speed leave" if shaft.gravity else "the critical speed leaves"
        checks.append(Check("mass", "unchecked", message=f"{leaves} out the {listed(weightless, 'and')}: give mass"))
    sizes = ", ".join(
        f"Ø{dimensions([each.diameter_mm, each.length_mm])}"
        + (f" bored {amount(each.bore_mm, 'mm')}" * bool(each.bore_mm))
        for each in shaft.segments
    )
    sizes += "".join(
        f", with a blank of Ø{dimensions([hub.tips_mm, hub.width_mm])} for the {hub.name}"
        for hub in shaft.hubs
        if hub.tips_mm
    )
    steel = shaft.material or f"{figure(shaft.strength.tensile_mpa)} MPa"
    place = Place(shaft.name)
    line = made_line(f"shaft, {steel} steel", f"from the left: {sizes}", place)
    advisors = [partial(advice, result)]
    return Element("shaft", place, worst_of_each(checks), [line], advisors=advisors, capacities=_SHAFT_CAPACITIES)


def _trapped(shaft: Shaft, joints: Sequence[Joint]) -> Iterator[str]:
    """The hubs that have a larger diameter on both sides."""
    for mount in (joint.mount for joint in joints if joint.mount.fixing.kind != "integral"):
        spans_mm = shaft.thicker_spans_mm(shaft.segments[seat_index(shaft, mount.at_mm)].diameter_mm)
        if {sum(span_mm) / 2 < mount.at_mm for span_mm in spans_mm} == {True, False}:
            yield mount.name


def _uneven_housings(result: CheckedShaft) -> Iterator[str]:
    first, second = (getattr(support.bearing, "centre_height_mm", None) for support in result.supports)
    if first and second and not math.isclose(first, second):
        packing = amount(abs(first - second), "mm")
        yield f"its housings differ in centre height: pack the lower one by {packing}, or give both the same part"


def _overlaps(result: CheckedShaft, joints: Sequence[Joint]) -> Iterator[str]:
    """The hubs that take the place of another hub or of a bearing, as far as their widths are known."""
    hubs = [(f"the {joint.mount.name}", joint.mount.at_mm, joint.width_mm or 0.0) for joint in joints]
    paired = analysis_of(result).shaft.pair  # then a support is not in the middle of its bearing
    bearings = [
        (f"bearing {each.name}", each.at_mm, mounted_width_mm(each.bearing) if each.bearing and not paired else 0.0)
        for each in result.supports
    ]
    for (name, at_mm, width_mm), (other, other_mm, other_width_mm) in [
        *combinations(hubs, 2),
        *product(hubs, bearings),
    ]:
        if abs(at_mm - other_mm) < max((width_mm + other_width_mm) / 2 - SAME_PLACE_MM, SAME_PLACE_MM):
            yield f"{name} overlaps {other}"


def outside_shaft(design: Design, node: int, end: ShaftEnd | None, cases: Sequence[LoadCase]) -> Iterator[Element]:
    """A bought machine's shaft, of which only the maker knows the limits."""
    if not (end and cases):
        return
    radial_n = max(sum(abs(complex(load.y_n, load.z_n)) for load in case.loads) for case in cases)
    axial_n = max(abs(sum(load.axial_n for load in case.loads)) for case in cases)
    checks = []
    if end.max_radial_n:
        checks.append(at_most("side_load", radial_n, end.max_radial_n, "N", "over what its maker allows"))
    elif radial_n and not end.side_load_rated:
        why = f"give its maker's limit as {end.load_key}" if end.load_key else "hold it against its maker's limit"
        checks.append(Check("side_load", "unchecked", radial_n, None, "N", why))
    if axial_n:
        checks.append(Check("thrust", "unchecked", axial_n, None, "N", "hold it against its maker's limit"))
    fails = any(check.status == "fail" for check in checks)
    lines = ["A larger pulley, sprocket or gear on this shaft pulls less: give its size in the stage."] * fails
    if checks:
        kind, place = "machine" if node else "motor", Place(design.names[node])
        yield Element(kind, place, checks, advisors=[says(*lines)], capacities=["side_load"])


def output_element(design: Design, flow: Flow) -> Iterator[Element]:
    checks, lines = [], []
    tolerance = design.output.speed_tolerance_percent
    for case, motor, running in zip(design.cases, flow.motor.running, flow.running[design.last], strict=True):
        during, torque_nm, the = f" in case {case.name}" if case.name else "", running.torque_nm, "The"
        if case.wanted_speed_rpm:
            times = running.speed_rpm / case.wanted_speed_rpm
            why = f"{figure(running.speed_rpm)} rpm{during} misses the wanted {figure(case.wanted_speed_rpm)} rpm"
            checks.append(at_most("output_speed", round(100 * abs(times - 1), 9), tolerance, "%", why))
            if checks[-1].status == "fail":
                lines.append(f"Multiply the overall ratio{during} by {figure(times)}.")
                torque_nm, the = torque_nm * times, "With that ratio, the"
        if case.wanted_torque_nm and not case.from_load:
            why = f"the drive gives too little torque{during}"
            checks.append(at_least("output_torque", running.torque_nm, case.wanted_torque_nm, "Nm", why))
            if torque_nm < case.wanted_torque_nm:
                needed_kw = motor.power_kw * case.wanted_torque_nm / torque_nm
                lines.append(f"{the} torque{during} needs a motor of more than {amount(needed_kw, 'kW', 3)}.")
    if checks:
        place = Place(design.output.name)
        yield Element("output", place, worst_of_each(checks), advisors=[says(*lines)], capacities=["output_torque"])
