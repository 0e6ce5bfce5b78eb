"""Every element of a drive whose parts agree, in the order that the power takes."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from selector._base.checks import Check
from selector._base.text import amount
from selector.drives._element import Element, Place
from selector.drives._model import MOTOR, Design, Mount, room_mm
from selector.drives._rater import Rater
from selector.drives._solve.bearings import bearing_elements
from selector.drives._solve.checks import output_element, outside_shaft, shaft_element
from selector.drives._solve.clearance import clearance_checks
from selector.drives._solve.flow import Flow
from selector.drives._solve.hubs import ask_keys, fasten
from selector.drives._solve.joints import Loading
from selector.drives._solve.loads import is_idler
from selector.drives._solve.motor import motor_element
from selector.drives._solve.seats import Seat, loaded_shaft, seat_of, seated_joints
from selector.drives._stages.kind import Bore, RatedStage
from selector.locks import Lock
from selector.shafts import CheckedShaft
from selector.shafts.internal import Analysis, Keyseat, LoadCase, Shaft, analyse, checked, weight_loads


class Solution(NamedTuple):
    design: Design
    flow: Flow
    shafts: dict[int, CheckedShaft]
    elements: list[Element]
    cases: dict[int, tuple[LoadCase, ...]]  # the loads on each node
    hubs: dict[Mount, Element]


def finished(
    design: Design, flow: Flow, loadings: Mapping[int, Loading], bars: Mapping[int, Shaft], rater: Rater
) -> Solution:
    """`loadings` lacks the nodes that a stage with no size pulls on."""
    bars = {node: bar for node, bar in sorted(bars.items()) if node in loadings}
    steels = {
        node: bar._replace(strength=bar.strength_in(loaded_shaft(design, node, loadings[node], bar).bar_mm))
        for node, bar in bars.items()
    }
    seated = seated_joints(design, loadings.values(), steels, flow.ends)
    ask_keys(design, seated, rater)
    hubs = {
        joint.mount: fasten(design, joint, seat, rater, end=flow.ends.get(joint.mount.node)) for joint, seat in seated
    }
    analyses = {node: _analysis(design, node, loadings[node], bar, hubs) for node, bar in bars.items()}
    choices = rater.bearings(list(analyses.values()))
    shafts = {node: checked(analysis, own) for (node, analysis), own in zip(analyses.items(), choices, strict=True)}
    cases = {
        node: _with_own_weight(analyses[node].shaft) if node in analyses else each.cases
        for node, each in loadings.items()
    }
    solution = Solution(design, flow, shafts, [], cases, hubs)
    clashes = clearance_checks(design, flow, shafts)
    for node in range(len(design.names)):
        solution.elements.extend(_of_node(solution, node, loadings.get(node), rater))
        for element in _of_stages(solution, node, bars):
            solution.elements.append(element.with_checks(*clashes.get(element.place.owner, ())))
    if not flow.stuck:
        solution.elements.extend(output_element(design, flow))
    return solution


def _with_own_weight(shaft: Shaft) -> tuple[LoadCase, ...]:
    """The analysis spreads a level shaft's weight along it. Here it stands at the centre of mass."""
    own = weight_loads(shaft)[-1:] if not shaft.vertical else []
    return tuple(case._replace(loads=(*case.loads, *own)) for case in shaft.cases)


def _analysis(design: Design, node: int, loading: Loading, bar: Shaft, hubs: Mapping[Mount, Element]) -> Analysis:
    """With each hub's keyseat and fit, for the drawing."""
    locked = [joint for joint in loading.joints if hubs[joint.mount].kind == "lock"]
    shaft = loaded_shaft(design, node, loading, bar, locked)
    drawn = list(shaft.hubs)
    for number, joint in enumerate(loading.joints):
        hub, keyseat = hubs[joint.mount], None
        if hub.kind == "key" and not hub.lines[0].missing and (key := hub.part).shaft_depth_mm:
            # An end mill leaves round ends, which a square-ended key cannot use.
            cut_mm = min(key.length_mm + key.width_mm * (key.ends == "square"), room_mm(bar, joint.mount.at_mm))
            keyseat = Keyseat(key.width_mm, key.shaft_depth_mm, max(cut_mm, key.length_mm), key.keys, key.standard)
        kind = joint.mount.fixing.kind
        fit = kind if kind in ("spline", "integral") else "h8" if joint in locked or joint.wheel.bush else ""
        drawn[number] = drawn[number]._replace(keyseat=keyseat, fit=fit)
    return analyse(shaft._replace(hubs=tuple(drawn)))


def _of_node(solution: Solution, node: int, loading: Loading | None, rater: Rater) -> Iterator[Element]:
    design, flow = solution.design, solution.flow
    if node in solution.shafts and loading:
        yield shaft_element(solution.shafts[node], loading.joints)
        yield from bearing_elements(solution.shafts[node], rater)
    elif node in design.shafts:
        yield Element("shaft", Place(design.names[node]), [_not_worked_out(solution, node)])
    else:
        outside = list(outside_shaft(design, node, flow.ends.get(node), loading.cases if loading else ()))
        yield from _merged([*(motor_element(design, flow.motor) if node == MOTOR else ()), *outside])
    if loading:
        yield from (hub for joint in loading.joints if (hub := solution.hubs[joint.mount]).checks)
        yield from loading.carried


def _merged(elements: Sequence[Element]) -> Sequence[Element]:
    """A selected motor and the checks of its shaft are one element."""
    if len(elements) < 2:
        return elements
    motor, end = elements
    capacities, advisors = [*motor.capacities, *end.capacities], [*motor.advisors, *end.advisors]
    return [motor.with_checks(*end.checks)._replace(capacities=capacities, advisors=advisors)]


def _not_worked_out(solution: Solution, node: int) -> Check:
    flow = solution.flow
    unsized = [each.stage for each in flow.stages if not each.sized]
    names = [stage.name for stage in unsized if node in (stage.driver.node, stage.driven.node)]
    cause = names[0] if names or not flow.stuck else flow.stuck.where
    return Check("rating", "unchecked", message=f"not worked out, since {cause} has no size")


def _of_stages(solution: Solution, node: int, bars: Mapping[int, Shaft]) -> Iterator[Element]:
    """Those that a node drives."""
    design, flow = solution.design, solution.flow
    for number, stage in enumerate(design.stages):
        if stage.driver.node != node:
            continue
        if number < len(flow.stages):
            first, second = (
                _bore(mount, seat_of(design, mount, bars, flow.ends), solution.hubs.get(mount))
                for mount in stage.mounts
            )
            yield _with_order(design, flow.stages[number], (first, second))
        elif number == len(flow.stages) and flow.stuck:
            yield flow.stuck
        else:
            yield Element(stage.kind.name, Place(stage.name), [_not_worked_out(solution, node)])


def _bore(mount: Mount, seat: Seat | None, hub: Element | None) -> Bore:
    if hub and isinstance(hub.part, Lock):
        return Bore(f"plain hub, bore {amount(hub.part.outside_mm, 'mm', 5)} for a lock", keyed=False)
    if mount.fixing.kind in ("integral", "spline"):
        return Bore("cut on the shaft" if mount.fixing.kind == "integral" else "splined bore", keyed=False)
    return Bore(f"bore {amount(seat.diameter_mm, 'mm', 5)}" if seat else "bore to suit the shaft")


def _with_order(design: Design, rated: RatedStage, bores: tuple[Bore, Bore]) -> Element:
    """Wheels cannot be made or ordered without their bores, which are known only now. An idler is listed once."""
    element = rated.element._replace(lines=rated.stage.kind.order(rated, bores))
    if not is_idler(design, rated.stage.driver):
        return element
    why = "an idler's teeth bend both ways, which its bending rating does not allow for"
    return element._replace(lines=element.lines[1:]).with_checks(Check("idler", "unchecked", message=why))
