"""The whole drive. Each part bears on the choice of its neighbours, so the solver goes round until they all agree."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from selector._base.errors import InputError
from selector._store.database import StorePath
from selector.drives._model import MOTOR, Design
from selector.drives._rater import Rater
from selector.drives._solve.elements import Solution, finished
from selector.drives._solve.flow import Flow, Known, ask_ahead, follow
from selector.drives._solve.joints import Loading
from selector.drives._solve.loads import loading
from selector.drives._solve.motor import first_powers_kw, needed_powers_kw, rate_motor
from selector.drives._solve.seats import seated_joints
from selector.drives._solve.sizing import size_shafts

# After so many rounds a load or a diameter may only grow, which ends any swing between two choices.
_FREE_ROUNDS, _FREE_SIZINGS, _MOST_ROUNDS = 8, 3, 40


class _Round(NamedTuple):
    """What one round takes from the one before."""

    powers_kw: tuple[float, ...]  # from the motor, in the cases that go by the output's load
    on_motor: Mapping[str, Any]
    known: Known


def solve(design: Design, db: StorePath = None, *, progress: Callable[[], object] | None = None) -> Solution:
    """`progress` is called after each piece of work."""
    rater = Rater(db, design.shared_options, progress)
    state, sizings = _Round(first_powers_kw(design), {}, Known()), 0
    sized_for: dict[int, Loading] = {}
    for rounds in range(_MOST_ROUNDS):
        flow = follow(design, rate_motor(design, state.powers_kw, state.on_motor, rater), state.known, rater)
        if (latest := _learned(design, flow, state, only_more=rounds >= _FREE_ROUNDS)) != state:
            state = latest
            continue
        loadings = {node: loading(design, flow, node, rater) for node in _loaded_nodes(design, flow)}
        changed = {
            node: each
            for node, each in loadings.items()
            if node in design.shafts and not (node in sized_for and each.is_like(sized_for[node]))
        }
        if not changed:
            return finished(design, flow, loadings, state.known.shafts, rater)
        on_bought_shafts = [each for node, each in loadings.items() if node not in design.shafts]
        ask_about = partial(ask_ahead, design, flow, state.known, rater)
        shafts = size_shafts(
            design,
            changed,
            state.known.shafts if sizings >= _FREE_SIZINGS else {},
            rater,
            other_hubs=seated_joints(design, on_bought_shafts, {}, flow.ends),
            meanwhile=ask_about,
        )
        ask_about(shafts)
        state = state._replace(known=state.known.with_shafts(shafts))
        sized_for, sizings = sized_for | changed, sizings + 1
    place = f"{design.where}: " if design.where else ""
    raise InputError(f"{place}the choices of parts keep changing each other. Pin one with part, or give a diameter.")


def _learned(design: Design, flow: Flow, before: _Round, *, only_more: bool) -> _Round:
    powers_kw, side_loads_n = before.powers_kw, flow.side_loads_n()
    if not flow.stuck:
        powers_kw = needed_powers_kw(design, flow.motor, flow.running[design.last])
    if only_more:
        powers_kw = tuple(map(max, powers_kw, before.powers_kw))
        side_loads_n = {node: max(n, before.known.side_loads_n.get(node, 0.0)) for node, n in side_loads_n.items()}
    on_motor: dict[str, Any] = {"radial": side_loads_n[MOTOR] or None}
    for rated in flow.stages:
        if rated.stage.driver.node == MOTOR:
            on_motor |= rated.wheels[0].on_motor
    return _Round(powers_kw, on_motor, Known(before.known.shafts, flow.ends, side_loads_n))


def _loaded_nodes(design: Design, flow: Flow) -> list[int]:
    """Those whose loads are all known, since each of their stages has a size."""
    sized = {rated.stage.name for rated in flow.stages if rated.sized}
    unknown = {mount.node for stage in design.stages if stage.name not in sized for mount in stage.mounts}
    return [node for node in sorted(flow.running) if node not in unknown]
