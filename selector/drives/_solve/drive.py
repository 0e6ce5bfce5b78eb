"""The whole drive. Wheels load the shafts and the shafts' seats limit the wheels, so it goes round until they agree."""

from collections.abc import Mapping
from itertools import count
from typing import NamedTuple

from selector._base.checks import Check
from selector._base.units import figure
from selector._store.database import StorePath
from selector.drives._element import Element, Place
from selector.drives._model import Design, Mount
from selector.drives._rater import Rater
from selector.drives._solve.bearings import bearing_elements
from selector.drives._solve.checks import output_element, outside_shaft, shaft_element
from selector.drives._solve.flow import Flow, follow
from selector.drives._solve.hubs import ask_keys, fasten, seat_of
from selector.drives._solve.loads import Loading, is_idler, loading
from selector.drives._solve.sizing import Sizing, loaded_shaft
from selector.drives._stages.kind import Bore, RatedStage
from selector.locks import Lock
from selector.shafts import CheckedShaft
from selector.shafts.internal import LoadCase, Shaft, analyse, checked

# After these rounds a diameter may only grow, which ends any swing between two choices.
_FREE_ROUNDS = 3


class Solution(NamedTuple):
    design: Design
    flow: Flow
    shafts: dict[int, CheckedShaft]
    elements: list[Element]  # in the order that the power takes
    cases: dict[int, tuple[LoadCase, ...]]  # the loads on each node


def solve(design: Design, db: StorePath) -> Solution:
    rater = Rater(db)
    shafts: dict[int, Shaft] = {}
    loadings: dict[int, Loading] = {}

    def seat(mount: Mount) -> float | None:
        found = seat_of(design, mount, shafts.get(mount.node))
        return found.size_mm if found else None

    for rounds in count():
        flow = follow(design, seat, rater)
        if flow.stuck:
            return Solution(design, flow, {}, _stuck_elements(design, flow, flow.stuck), {})
        latest = {node: loading(design, flow, node, rater) for node in range(len(design.names))}
        changed = [node for node in design.shafts if node not in loadings or latest[node][:2] != loadings[node][:2]]
        loadings = latest
        if not changed:
            break
        for node in changed:
            least_mm = [each.diameter_mm for each in shafts[node].segments] if rounds >= _FREE_ROUNDS else []
            diameters_mm = Sizing(design, node, loadings[node], rater, least_mm).diameters_mm()
            shafts[node] = loaded_shaft(design, node, loadings[node], diameters_mm)
    return _finished(design, flow, loadings, shafts, rater)


def _stuck_elements(design: Design, flow: Flow, stuck: Element) -> list[Element]:
    unrated = [Check("rating", "unchecked", message=f"not worked out, since {stuck.where} has no size")]
    return [
        *(rated.element for rated in flow.stages),
        stuck,
        *(Element(stage.kind.name, Place(stage.name), unrated) for stage in design.stages[len(flow.stages) + 1 :]),
        *(Element("shaft", Place(design.names[node]), unrated) for node in design.shafts),
    ]


def _finished(
    design: Design, flow: Flow, loadings: Mapping[int, Loading], shafts: Mapping[int, Shaft], rater: Rater
) -> Solution:
    """Each node's elements, and then those of the stages that it drives."""
    seated = [
        (joint, seat_of(design, joint.mount, shafts.get(node))) for node in loadings for joint in loadings[node].joints
    ]
    ask_keys(design, seated, rater)
    hubs = {joint: fasten(design, joint, seat, rater) for joint, seat in seated}
    locked = [joint for joint, hub in hubs.items() if hub.kind == "lock"]
    analyses = {
        node: analyse(loaded_shaft(design, node, loadings[node], [each.diameter_mm for each in shaft.segments], locked))
        for node, shaft in shafts.items()
    }
    choices = dict(zip(analyses, rater.bearings(list(analyses.values())), strict=True))
    results = {node: checked(analyses[node], choices[node]) for node in analyses}
    locks = {(joint.mount.node, joint.mount.name): hubs[joint].part for joint in locked}
    elements: list[Element] = []
    for node, loads in loadings.items():
        if node in results:
            elements += [shaft_element(results[node], loads.joints), *bearing_elements(results[node], rater)]
        else:
            elements += outside_shaft(design, node, loads)
        elements += [*(hubs[joint] for joint in loads.joints if hubs[joint].checks), *loads.carried]
        for rated in flow.stages:
            if rated.stage.driver.node == node:
                first, second = (
                    _bore(design, mount, shafts.get(mount.node), locks.get((mount.node, mount.name)))
                    for mount in rated.stage.mounts
                )
                elements.append(_stage_element(design, rated, (first, second)))
    elements += output_element(design, flow)
    return Solution(design, flow, results, elements, {node: each.cases for node, each in loadings.items()})


def _bore(design: Design, mount: Mount, shaft: Shaft | None, lock: Lock | None) -> Bore:
    if lock:
        return Bore(f"plain hub, bore {figure(lock.outside_mm, 5)} mm for a lock", keyed=False)
    if mount.fixing.kind in ("integral", "spline"):
        return Bore("cut on the shaft" if mount.fixing.kind == "integral" else "splined bore", keyed=False)
    seat = seat_of(design, mount, shaft)
    return Bore(f"bore {figure(seat.diameter_mm, 5)} mm" if seat else "bore to suit the shaft")


def _stage_element(design: Design, rated: RatedStage, bores: tuple[Bore, Bore]) -> Element:
    """Wheels cannot be made or ordered without their bores, which are known only now. An idler is listed once."""
    element = rated.element._replace(lines=rated.stage.kind.order(rated, bores))
    if not is_idler(design, rated.stage.driver):
        return element
    why = "an idler's teeth bend both ways, which its bending rating does not allow for"
    return element._replace(lines=element.lines[1:]).with_checks(Check("idler", "unchecked", message=why))
