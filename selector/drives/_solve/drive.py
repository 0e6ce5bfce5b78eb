"""The whole drive. Wheels load the shafts and the shafts' seats limit the wheels, so it goes round until they agree."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from selector._base.checks import Check
from selector._base.units import figure
from selector._store.database import StorePath
from selector.drives._model import Design, Mount, Stage
from selector.drives._rater import Library, Line, Rated
from selector.drives._solve.bearings import bearing_elements
from selector.drives._solve.checks import output_element, outside_shaft, shaft_element
from selector.drives._solve.flow import Flow, follow
from selector.drives._solve.hubs import fasten, seat_of
from selector.drives._solve.loads import Loading, is_idler, loading
from selector.drives._solve.sizing import Sizing, loaded_shaft
from selector.shafts._analysis import analyse
from selector.shafts._model import LoadCase, Shaft
from selector.shafts._result import CheckedShaft, checked

# After these rounds a diameter may only grow, which ends any swing between two choices.
_FREE_ROUNDS = 3


class Solution(NamedTuple):
    design: Design
    flow: Flow
    shafts: dict[int, CheckedShaft]
    elements: list[Rated]  # in the order that the power takes
    cases: dict[int, tuple[LoadCase, ...]]  # the loads on each node


def solve(design: Design, db: StorePath) -> Solution:
    library = Library(db)
    shafts: dict[int, Shaft] = {}
    loadings: dict[int, Loading] = {}

    def seat(mount: Mount) -> str | None:
        found = seat_of(design, mount, shafts.get(mount.node))
        return found.text if found else None

    for rounds in count():
        flow = follow(design, seat, library)
        if flow.stuck:
            return Solution(design, flow, {}, _stuck_elements(design, flow, flow.stuck), {})
        latest = {node: loading(design, flow, node, library) for node in range(len(design.names))}
        changed = [node for node in design.shafts if node not in loadings or latest[node][:2] != loadings[node][:2]]
        loadings = latest
        if not changed:
            break
        for node in changed:
            least_mm = [each.diameter_mm for each in shafts[node].segments] if rounds >= _FREE_ROUNDS else []
            diameters_mm = Sizing(design, node, loadings[node], library, least_mm).diameters_mm()
            shafts[node] = loaded_shaft(design, node, loadings[node], diameters_mm)
    solution = Solution(design, flow, {}, [], {node: each.cases for node, each in loadings.items()})
    for node in range(len(design.names)):
        _finish(solution, node, loadings[node], shafts.get(node), library)
    solution.elements.extend(output_element(design, flow))
    _add_bores(solution, shafts)
    return solution


def _stuck_elements(design: Design, flow: Flow, stuck: Rated) -> list[Rated]:
    why = f"not worked out, since {stuck.where} has no size"
    names = [
        *(stage.name for stage in design.stages[len(flow.stages) + 1 :]),
        *(design.names[n] for n in design.shafts),
    ]
    kinds = [*(stage.kind for stage in design.stages[len(flow.stages) + 1 :]), *["shaft"] * len(design.shafts)]
    rest = [
        Rated(kind, name, [Check("rating", "unchecked", message=why)]) for kind, name in zip(kinds, names, strict=True)
    ]
    return [*(stage.rated for stage in flow.stages), stuck, *rest]


def _finish(solution: Solution, node: int, loads: Loading, shaft: Shaft | None, library: Library) -> None:
    """Add a node's elements, and then those of the stages that it drives."""
    design, flow, elements = solution.design, solution.flow, solution.elements
    hubs = [fasten(design, joint, seat_of(design, joint.mount, shaft), library) for joint in loads.joints]
    locked = [joint for joint, hub in zip(loads.joints, hubs, strict=True) if hub.kind == "lock"]
    if shaft:
        diameters_mm = [segment.diameter_mm for segment in shaft.segments]
        analysis = analyse(loaded_shaft(design, node, loads, diameters_mm, locked))
        result = solution.shafts[node] = checked(analysis, library.bearings(analysis))
        elements += [shaft_element(design, node, result, loads.joints), *bearing_elements(result, library)]
    else:
        elements += outside_shaft(design, node, loads)
    elements += [*(hub for hub in hubs if hub.checks), *loads.carried]
    for rated in flow.stages:
        if rated.stage.driver.node == node:
            elements.append(_without_idler(design, rated.stage.driver, rated.rated))


def _add_bores(solution: Solution, shafts: dict[int, Shaft]) -> None:
    """Wheels and couplings cannot be made or ordered without their bores, which are known only now."""
    design, elements = solution.design, solution.elements
    locks = {each.where: each.part for each in elements if each.kind == "lock" and each.part}

    def unkeyed(mount: Mount) -> str | None:
        if lock := locks.get(f"{design.where(mount)} lock"):
            return f"plain hub, bore {figure(lock.outside_mm, 5)} mm for a lock"
        return {"integral": "cut on the shaft", "spline": "splined bore"}.get(mount.table["hub"])

    def bore(mount: Mount) -> str:
        seat = seat_of(design, mount, shafts.get(mount.node))
        return unkeyed(mount) or (f"bore {figure(seat.diameter_mm, 5)} mm" if seat else "bore to suit the shaft")

    def with_bores(stage: Stage, lines: Sequence[Line]) -> Iterator[Line]:
        for line in lines:
            mounts = [each for each in (stage.driver, stage.driven) if line.where in (stage.name, design.where(each))]
            if stage.kind in ("gear", "coupling"):
                yield line._replace(description=f"{line.description}, {' and '.join(map(bore, mounts))}")
            elif line.where == stage.name or not unkeyed(mounts[0]):
                yield line
            elif not line.designation.startswith("taper bush"):
                yield line._replace(description=bore(mounts[0]))

    stages = {(stage.kind, stage.name): stage for stage in design.stages}
    for index, element in enumerate(elements):
        if stage := stages.get((element.kind, element.where)):
            elements[index] = element._replace(lines=list(with_bores(stage, element.lines)))


def _without_idler(design: Design, driver: Mount, element: Rated) -> Rated:
    if not is_idler(design, driver):
        return element
    why = "an idler's teeth bend both ways, which its bending rating does not allow for"
    return element._replace(lines=element.lines[1:], checks=[*element.checks, Check("idler", "unchecked", message=why)])
