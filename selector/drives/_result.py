"""A designed drive."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from selector._base.checks import Check
from selector._base.lazy import view
from selector._engine.parts import Part, Record
from selector._engine.selection import Units
from selector._store.database import StorePath
from selector._store.output_files import FilePath, check_output
from selector._store.places import missing_store_notes
from selector.calc import Result
from selector.drives._bill import Bill, BomLine, bill
from selector.drives._element import Element
from selector.drives._findings import advice
from selector.drives._notes import assumptions, jam, unchecked, unused
from selector.drives._solve.elements import Solution
from selector.drives._stages.kind import RatedStage
from selector.shafts import CheckedShaft
from selector.shafts.internal import analysis_of

if TYPE_CHECKING:
    import pandas

_LISTS = ("advice", "unchecked", "unused", "notes")


@dataclass(frozen=True)
class DriveCheck(Check):
    """A check, with the element that it is about."""

    where: str = ""


class DriveState(Record):
    """The motor, a shaft or the driven machine, in one load case. `rotation` is as seen from the left."""

    case: str
    shaft: str
    speed_rpm: float
    rotation: Literal["cw", "ccw"] | None  # None at rest
    torque_nm: float
    power_kw: float


class DriveLoad(Record):
    """What a wheel, the output, a brake, a weight or a given load does to a shaft in one load case."""

    case: str
    shaft: str
    name: str
    at_mm: float | None  # None on the motor and the driven machine
    y_n: float
    z_n: float
    axial_n: float
    offset_y_mm: float
    offset_z_mm: float
    torque_nm: float


class DriveStage(Record):
    """A stage as built. Its part is the element of the same name."""

    name: str
    type: Literal["belt", "chain", "gear", "coupling", "reducer", "timing-belt"]
    driver: str
    driven: str
    cases: tuple[str, ...]  # in which the power goes through it
    ratio: float
    efficiency: float
    centre_mm: float
    angle_deg: float
    pitch_diameter_mm: float | None
    driven_pitch_diameter_mm: float | None


class DriveShaft(Record):
    """A shaft's steps from the left, and its calculation."""

    name: str
    lengths_mm: tuple[float, ...]
    diameters_mm: tuple[float, ...]
    sized: tuple[bool, ...]  # whether the file left that diameter open
    result: CheckedShaft


class DriveElement(Record):
    """Something that was rated. `part` is a catalog part or a calculator's result: on a failure, the nearest miss."""

    kind: str
    where: str
    fits: bool
    part: Part | Result | None
    checks: tuple[Check, ...]


class Drive(Record):
    """The answer of `design_drive`."""

    name: str
    fits: bool  # no check fails
    flow: tuple[DriveState, ...]
    stages: tuple[DriveStage, ...]
    loads: tuple[DriveLoad, ...]
    shafts: tuple[DriveShaft, ...]
    elements: tuple[DriveElement, ...]
    checks: tuple[DriveCheck, ...]
    bom: tuple[BomLine, ...]
    cost: float | None  # of the bill's lines that have a price
    currency: str | None
    _solution: Solution
    _inputs: list[FilePath]  # which an output must not overwrite
    _db: StorePath
    _bill: Bill

    @property
    def advice(self) -> list[str]:
        """What would fit, for each element that fails."""
        return advice(self._solution.elements, "si")

    @property
    def unchecked(self) -> list[str]:
        """What is left to the designer."""
        return unchecked(self._solution, "si")

    @property
    def notes(self) -> list[str]:
        """Cautions, the figures that played no part, the costs and the assumptions."""
        idle = [f"Not used: {line}" for line in self.unused]
        return [*jam(self._solution), *idle, *cost_notes_of(self), *notes_of(self)]

    @property
    def unused(self) -> list[str]:
        """The figures in the file that played no part, each with the reason."""
        return unused(self._solution)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return super().to_dict() | {name: list(map(str, getattr(self, name))) for name in _LISTS}

    def to_frame(self) -> "pandas.DataFrame":
        """The bill of materials."""
        import pandas

        return pandas.DataFrame([line.to_dict() for line in self.bom])

    def explain(self, *, units: Units = "si", sql: bool = False) -> str:
        """The summary, then the worked calculation of every element, and with `sql` the query of each selection."""
        return str(view("drives.text").explained(self, units, sql=sql))

    def write_report(self, path: FilePath, *, units: Units = "si") -> None:
        """Write the schematic, the shafts' plots and all the working as one self-contained page."""
        check_output(path, option="report", db=self._db)
        view("drives.page").write_report(self, path, units)

    def write_bom(self, path: FilePath) -> None:
        """Write the bill of materials as xlsx or csv, by the name's ending."""
        view("drives.bom").write_bom(self, path)

    def __repr__(self) -> str:
        return str(view("drives.text").drive_text(self, "si"))


def solution_of(drive: Drive) -> Solution:
    return drive._solution


def notes_of(drive: Drive) -> list[str]:
    """The assumptions."""
    return [*missing_store_notes(drive._db), *assumptions(drive._solution)]


def cost_notes_of(drive: Drive) -> Sequence[str]:
    """The total, and what has no price. There are none without prices."""
    return drive._bill.notes


def sources_of(drive: Drive) -> tuple[list[FilePath], StorePath]:
    """The design's file and the database, which an output must not overwrite."""
    return drive._inputs, drive._db


def drive_of(solution: Solution, inputs: Sequence[FilePath], db: StorePath) -> Drive:
    design, elements = solution.design, solution.elements
    costed = bill([(line, each.status) for each in elements for line in each.lines], db, design.currency)
    drive = Drive(
        {
            "name": design.name,
            "fits": all(element.status != "fail" for element in elements),
            "flow": tuple(_states(solution)),
            "stages": tuple(_stage(solution, rated) for rated in solution.flow.stages),
            "loads": tuple(_loads(solution)),
            "shafts": tuple(_shaft(solution, node) for node in solution.shafts),
            "elements": tuple(map(_element, elements)),
            "checks": tuple(DriveCheck(**vars(check), where=each.where) for each in elements for check in each.checks),
            "bom": costed.lines,
            "cost": costed.cost,
            "currency": costed.currency,
        }
    )
    vars(drive).update(_solution=solution, _inputs=list(inputs), _db=db, _bill=costed)
    return drive


def _element(element: Element) -> DriveElement:
    return DriveElement(
        element._asdict() | {"where": element.where, "fits": element.status != "fail", "checks": tuple(element.checks)}
    )


def _states(solution: Solution) -> Iterator[DriveState]:
    for number, case in enumerate(solution.design.cases):
        for node, by_case in sorted(solution.flow.running.items()):
            running = by_case[number]
            rotation = ("cw" if running.spin > 0 else "ccw") if running.speed_rpm else None
            names = {"case": case.name, "shaft": solution.design.names[node], "rotation": rotation}
            yield DriveState(running._asdict() | names | {"torque_nm": running.torque_nm})


def _stage(solution: Solution, rated: RatedStage) -> DriveStage:
    design, stage = solution.design, rated.stage
    return DriveStage(
        rated._asdict()
        | {
            "name": stage.name,
            "type": stage.kind.name,
            "driver": design.names[stage.driver.node],
            "driven": design.names[stage.driven.node],
            "cases": tuple(design.cases[case].name for case in sorted(stage.loaded)),
            "pitch_diameter_mm": rated.diameters_mm[0] or None,
            "driven_pitch_diameter_mm": rated.diameters_mm[1] or None,
        }
    )


def _loads(solution: Solution) -> Iterator[DriveLoad]:
    for node, cases in solution.cases.items():
        for case in cases:
            for load in case.loads:
                if math.hypot(load.y_n, load.z_n, load.axial_n, load.torque_nm):
                    at_mm = load.at_mm if node in solution.shafts else None
                    named = {"name": f"weight of {load.name or 'a mass'}"} if load.is_weight else {}
                    yield DriveLoad(
                        load._asdict()
                        | {"case": case.name, "shaft": solution.design.names[node], "at_mm": at_mm}
                        | named
                    )


def _shaft(solution: Solution, node: int) -> DriveShaft:
    result = solution.shafts[node]
    lengths_mm, diameters_mm, _ = zip(*analysis_of(result).shaft.segments, strict=True)
    sized = tuple(not segment.diameter_mm for segment in solution.design.shafts[node].shaft.segments)
    return DriveShaft(
        {"name": result.name, "lengths_mm": lengths_mm, "diameters_mm": diameters_mm, "sized": sized, "result": result}
    )
