"""What was assumed in a drive, what was not checked, and which of the user's figures played no part."""

from collections.abc import Iterator, Sequence

from selector._base.checks import margin
from selector._base.errors import listed
from selector._base.text import amount, as_text, template_of
from selector._base.units import figure
from selector.calc import Result
from selector.calc.internal import worked_of
from selector.drives._element import Element
from selector.drives._findings import findings
from selector.drives._model import MOTOR, Mount
from selector.drives._rules import MOTOR_MARGIN
from selector.drives._solve.elements import Solution
from selector.drives._solve.flow import DEFAULT_ANGLE_DEG
from selector.drives._solve.loads import load_cases
from selector.shafts.internal import Shaft, analysis_of, peak_safeties

_MOST_NAMED = 4


def unchecked(solution: Solution, units: str) -> list[str]:
    return [
        *findings(solution.elements, "unchecked", units),
        "Frames, seals, guards, heat, run-up time and torsional vibration are not checked, nor are belts, chains and "
        "gear teeth at the peak torque.",
    ]


def assumptions(solution: Solution) -> list[str]:
    notes = [*_motor_notes(solution), *_duty_notes(solution), *_layout_notes(solution), *_part_notes(solution)]
    return list(map(as_text, [*solution.design.doubts, *notes]))


def _motor_notes(solution: Solution) -> Iterator[str]:
    design, motor = solution.design, solution.flow.motor
    if any(case.from_load for case in design.cases):
        margin_percent = f"{100 * (MOTOR_MARGIN - 1):.0f} %"
        yield (
            f"The drive is rated for the output's torque at its real speed, and the motor for {margin_percent} more. "
            "A machine that takes more will overload the drive before the motor."
        )
    if any(check.name == "peak" or element.kind == "lock" for element in solution.elements for check in element.checks):
        if design.motor.starting_factor:
            source = "as starting_factor says"
        elif motor.part and motor.part.start_torque_nm:
            source = f"which is the motor's {amount(motor.part.start_torque_nm, 'Nm')} in a start direct on line"
        else:
            source = "since no starting_factor is given"
        yield f"The peak is {figure(max(motor.peak_factors), 3)} times the running torque, {source}."


def jam(solution: Solution) -> list[str]:
    """A caution where the motor's breakdown torque would take a part past its limit for a peak."""
    design, flow = solution.design, solution.flow
    if not (breakdown_nm := flow.motor.part and flow.motor.part.breakdown_torque_nm):
        return []
    factors = [breakdown_nm / running.torque_nm for running in flow.motor.running]
    times = max(each / peak for each, peak in zip(factors, flow.motor.peak_factors, strict=True))
    broken = [
        each.where for each in solution.elements if each.kind not in ("shaft", "bearing") and _yields(each, times)
    ]
    # A key that its bought hub keeps short has a warning in place of a peak check, and is often the first to go.
    for mount, hub in solution.hubs.items():
        if hub.kind == "key" and hub.where not in broken and (most_nm := hub.part and hub.part.yield_torque_nm):
            loads = (load for case in load_cases(design, flow, mount.node, factors) for load in case.loads)
            broken += [hub.where] * any(load.name == mount.name and abs(load.torque_nm) > most_nm for load in loads)
    for node, result in solution.shafts.items():
        places = ["", *(f", bearing {support.name}" for support in result.supports)]
        safeties = peak_safeties(result, load_cases(design, flow, node, factors))
        broken += [result.name + place for place, safety in zip(places, safeties, strict=True) if safety and safety < 1]
    if not broken:
        return []
    named = "; ".join(broken[:_MOST_NAMED]) + (f"; and {len(broken) - _MOST_NAMED} more" * (len(broken) > _MOST_NAMED))
    stall = f"In a jam the motor gives up to {amount(breakdown_nm, 'Nm')}"
    return [as_text(f"{stall}, which would overload: {named}. If the machine can jam, fit a torque limiter.")]


def _yields(element: Element, times: float) -> bool:
    limiting = "torque" if element.kind == "lock" else "peak"
    return any(check.name == limiting and (margin(check) or times) < times for check in element.checks)


def _duty_notes(solution: Solution) -> Iterator[str]:
    design = solution.design
    if design.service_factor:
        yield (
            f"The service factor of {design.service_factor:g} is in every strength rating and bearing life, unless an "
            "element gives its own. A shaft's required safety is multiplied by it. Forces are shown without it."
        )
    else:
        yield "No service_factor is given at the top, so the load counts as free of shock unless a part has its own."
    usual = {
        rated.stage.kind.name: rated.efficiency
        for rated in solution.flow.stages
        if not rated.stage.efficiency and rated.efficiency == rated.stage.kind.efficiency < 1
    }
    if lossy := [f"{figure(100 * share)} % for a {kind} stage" for kind, share in usual.items()]:
        yield f"Efficiency is taken as {listed(lossy, 'and')}."


def _layout_notes(solution: Solution) -> Iterator[str]:
    design = solution.design
    if not design.shafts:
        return
    if not design.motor.rotation_given:
        yield "Unless a case says otherwise, the motor is taken to turn clockwise, seen from the left."
    placing = {rated.stage.driven.node: rated.stage for rated in reversed(solution.flow.stages)}
    unplaced = (stage for _, stage in sorted(placing.items()) if not (stage.kind.coaxial or stage.options.has("angle")))
    if names := [stage.name for stage in unplaced]:
        yield f"No angle is given for {listed(names, 'and')}, so {DEFAULT_ANGLE_DEG:g}° is used: level, to the right."
    for kind in {stage.kind.name: stage.kind for stage in design.stages}.values():
        yield from kind.assumptions([stage for stage in design.stages if stage.kind.name == kind.name])
    yield from _weight_notes([plan.shaft for plan in design.shafts.values()])
    steels = [analysis_of(result).shaft.steel for result in solution.shafts.values()]
    yield from dict.fromkeys(template_of(note) for steel in steels if steel for note in steel.notes)


def _weight_notes(shafts: Sequence[Shaft]) -> Iterator[str]:
    if not any(shaft.gravity for shaft in shafts):
        yield "With gravity off, masses count for the critical speed alone."
        return
    upright, level = ([shaft.name for shaft in shafts if shaft.vertical is stands] for stands in (True, False))
    if level:
        yield "Each shaft and each mass on it weigh on the bearings. A y that is given with a mass includes its weight."
    if upright:
        yield "A vertical shaft stands on its left end. Its weight and its masses' are added to any axial force given."
    if upright and level:
        yield (
            f"The weights take {listed(upright, 'and')} as vertical and {listed(level, 'and')} as level. "
            "If the shafts are parallel, write vertical = true at the top."
        )


def _part_notes(solution: Solution) -> Iterator[str]:
    kinds = {element.kind for element in solution.elements}
    if "key" in kinds:
        yield (
            "Pulleys, sprockets, bushes and couplings count as cast iron unless hub_material says otherwise. "
            "A hub whose length is not known must be at least as long as its key."
        )
    if any(end.own_key for end in solution.flow.ends.values()):
        yield "The keys of a selected motor or reducer are its maker's, and are not rated."
    if "lock" in kinds:
        yield "Locks are rated for the peak, or for the service factor if that is more."


def unused(solution: Solution) -> list[str]:
    """A sentence for each figure of the user's that played no part."""
    design = solution.design
    lines = [*design.unused]
    checks = [check.name for element in solution.elements for check in element.checks]
    has_peak = "peak" in checks or any(element.kind == "lock" for element in solution.elements)
    if design.motor.starting_factor and not has_peak:
        lines.append(f"{design.names[MOTOR]}: starting_factor, since nothing here is checked at the peak.")
    for mount, hub in solution.hubs.items():
        if keys := _idle_keys(mount, hub, solution):
            why = {"key": "it has a key", "lock": "it has a lock"}.get(hub.kind, "no key or lock is rated there")
            lines.append(f"{design.names[mount.node]}, {mount.name}: {listed(keys, 'and')}, since {why}.")
    lines += [f"{stage.name}: {line}." for stage in design.stages for line in stage.kind.unused(stage, design)]
    for element in solution.elements:
        if element.answer and isinstance(element.part, Result):
            idle = [name for name in worked_of(element.part).idle if name in element.answer.stated]
            lines += [f"{element.where}: {listed(idle, 'and')}, given its other keys."] * bool(idle)
    return lines


def _idle_keys(mount: Mount, hub: Element, solution: Solution) -> list[str]:
    fixing = mount.fixing
    given: dict[str, object] = {
        "key_yield": fixing.key_yield_mpa,
        "keys": fixing.keys,
        "hub_material": fixing.material,
        "hub_yield": fixing.hub_yield_mpa,
    }
    if hub.kind == "key":
        return []
    if hub.kind == "lock":
        return [key for key in ("key_yield", "keys") if given[key]]
    end = solution.flow.ends.get(mount.node)
    if mount.node not in solution.design.shafts and not (end and end.diameter_mm):
        given |= {fixing.kind or "key": fixing.part, "bore": fixing.bore_mm, "hub_outside": fixing.outside_mm}
    if mount.node not in solution.design.shafts:
        given |= {"width": mount.width_mm}
    return [key for key, value in given.items() if value]
