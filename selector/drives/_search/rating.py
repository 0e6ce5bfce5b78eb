"""Rate a sketch: each part by its own family, for exactly what passes through it and the shafts that it sits on."""

from typing import Any, NamedTuple

from selector._base.units import figure
from selector.drives._rules import DIGITS, MOTOR_MARGIN
from selector.drives._search.duty import WHEELS, Load
from selector.drives._search.offers import Burden, Offer, total
from selector.drives._search.questions import Asking, Question, Rated, question
from selector.drives._search.sketch import (
    Running,
    Sketch,
    countershaft_burden,
    countershaft_mm,
    flow,
    pull_on_reducer_n,
)

_COUPLING_KINDS = ("jaw", "hrc", "tyre", "other", "gear")


class Link(NamedTuple):
    """One rated part between the motor and the machine."""

    name: str
    kind: str
    rated: Rated
    before: Running
    after: Running


class Built(NamedTuple):
    """A rated sketch. It may fail."""

    sketch: Sketch
    motor: Rated
    links: tuple[Link, ...]
    shafts: tuple[Running, ...]
    countershaft_mm: float | None

    @property
    def rated(self) -> list[Rated]:
        return [self.motor, *(link.rated for link in self.links)]

    @property
    def fits(self) -> bool:
        return all(each.part.fits for each in self.rated)

    @property
    def warns(self) -> bool:
        return any(each.warns or any(check.status == "warn" for check in each.part.checks) for each in self.rated)

    @property
    def burden(self) -> Burden:
        bar = countershaft_burden(self.countershaft_mm) if self.countershaft_mm else Burden()
        return total(bar, *(each.burden for each in self.rated))


def _rounded(options: dict[str, Any]) -> dict[str, Any]:
    """As a command line has them, so that it gives the very same answer."""
    return {name: float(figure(value, DIGITS)) if type(value) is float else value for name, value in options.items()}


def _named(offer: Offer, options: dict[str, Any]) -> Question:
    names = {"part": offer.designation, "catalog": (offer.catalog,)}
    return question(offer.kind, names | _rounded(options), part_id=offer.part_id)


def coupling_question(load: Load, shaft: Running, shaft_mm: float | None, driven_shaft_mm: float | None) -> Question:
    options: dict[str, Any] = {"torque": shaft.torque_nm, "speed": shaft.speed_rpm, "peak_torque": shaft.peak_torque_nm}
    options |= {"shaft": shaft_mm, "driven_shaft": driven_shaft_mm} | load.service_of("coupling")
    return question("coupling", _rounded(options) | {"kind": _COUPLING_KINDS})


def rate(load: Load, sketch: Sketch) -> Asking[Built | None]:
    """Wheels and couplings first, and then the motor and reducer that the wheels pull on. None if a part is lacking."""
    motor, stages = sketch.motor.offer, sketch.stages
    shafts = flow(load, motor, stages)
    bar_mm = countershaft_mm(load, shafts[1].speed_rpm) if sketch.layout == "belt+chain" else None
    first = _wheels_and_couplings(load, sketch, shafts, bar_mm)
    found = dict(zip(first, (yield list(first.values())), strict=True))
    if not all(found.values()):
        return None
    pulls_n = [found[stage.kind].part.shaft_load_n if stage.kind in WHEELS else None for stage in stages]
    second = {"motor": _motor_question(load, sketch, shafts[0], pulls_n[0] if stages else None)}
    if "reducer" in sketch.layout:
        second["reducer"] = _reducer_question(load, stages, shafts, pulls_n)
    found |= zip(second, (yield list(second.values())), strict=True)
    links = [Link(each.kind, each.kind, found[each.kind], *shafts[at : at + 2]) for at, each in enumerate(stages)]
    if "coupling" in found:
        links.insert(0, Link("coupling", "coupling", found["coupling"], shafts[0], shafts[0]))
    if "output coupling" in found:
        links.append(Link("output coupling", "coupling", found["output coupling"], shafts[-1], shafts[-1]))
    return Built(sketch, found["motor"], tuple(links), tuple(shafts), bar_mm)


def _wheels_and_couplings(
    load: Load, sketch: Sketch, shafts: list[Running], bar_mm: float | None
) -> dict[str, Question]:
    stages, motor_mm = sketch.stages, sketch.motor.offer.figures.shaft_mm
    reducer = next((stage.figures for stage in stages if stage.kind == "reducer"), None)
    asked = {}
    if not stages or stages[0].kind == "reducer":
        asked["coupling"] = coupling_question(
            load, shafts[0], motor_mm, reducer.input_shaft_mm if reducer else load.shaft_mm
        )
    if reducer and stages[-1].kind == "reducer" and not reducer.is_hollow:
        asked["output coupling"] = coupling_question(load, shafts[-1], reducer.output_shaft_mm, load.shaft_mm)
    for at, stage in enumerate(stages):
        if stage.kind in WHEELS:
            is_last, own = at == len(stages) - 1, stage.figures
            sizes = ("pulley", "driven_pulley") if stage.kind == "belt" else ("teeth", "driven_teeth")
            options = {
                "power": shafts[at].power_kw,
                "speed": shafts[at].speed_rpm,
                **dict(zip(sizes, (own.driver, own.driven), strict=True)),
                "belts": own.belts,
                "shaft": motor_mm if at == 0 else reducer.output_shaft_mm if reducer else bar_mm,
                "driven_shaft": load.shaft_mm if is_last else reducer.input_shaft_mm if reducer else bar_mm,
                "centre": own.centre_mm,
            }
            asked[stage.kind] = _named(stage, options | load.service_of(stage.kind))
    return asked


def _motor_question(load: Load, sketch: Sketch, shaft: Running, pull_n: float | None) -> Question:
    motor = sketch.motor.offer
    options = {"power": shaft.power_kw, "service_factor": MOTOR_MARGIN, "radial": pull_n}
    if sketch.stages and sketch.stages[0].kind == "belt" and motor.figures.narrow_pulley_mm:
        belt = sketch.stages[0].figures
        options |= {"pulley": belt.driver, "narrow_belt": not belt.is_classical or None}
    return _named(motor, options)


def _reducer_question(
    load: Load, stages: tuple[Offer, ...], shafts: list[Running], pulls_n: list[float | None]
) -> Question:
    at = [stage.kind for stage in stages].index("reducer")
    reducer, after = stages[at], shafts[at + 1]
    chain_pull_n = pulls_n[1] if stages[at + 1 :] else None
    options = {
        "torque": after.torque_nm,
        "speed": shafts[at].speed_rpm,
        "peak_torque": after.peak_torque_nm,
        "input_radial": pulls_n[0],
        "output_radial": chain_pull_n and pull_on_reducer_n(stages[1], chain_pull_n),
        "shaft": load.shaft_mm if reducer.figures.is_hollow else None,
    }
    return _named(reducer, options | load.service_of("reducer"))
