"""The working of a drive: its power flow, and then each part's own."""

from collections.abc import Iterator

from selector._base.working import Calculation, Section, Step, fill
from selector._engine.family import load_family
from selector._engine.outcome import Outcome
from selector.drives._rules import SOFT_START_FACTOR
from selector.drives._search.duty import Load
from selector.drives._search.questions import Rated
from selector.drives._search.result import DriveChoice, built_of


def calculations(load: Load, drive: DriveChoice) -> list[Calculation]:
    built = built_of(drive)
    sections = [Section("Speeds", list(_speeds(drive))), Section("Torque and power", list(_loads(load, drive)))]
    own = [
        check for check in drive.checks if "." not in check.name or check.name in ("chain.lubrication", "reducer.size")
    ]
    return [
        Calculation("Power flow", {}, sections, own),
        _of_part("motor", built.motor),
        *(_of_part(link.kind, link.rated) for link in built.links),
    ]


def _of_part(kind: str, rated: Rated) -> Calculation:
    alone = Outcome(
        load_family(kind), rated.duty, parts=[rated.part], rejected=[], sizes=None, query=str, retry=lambda _: None
    )
    worked = alone.calculation()
    return worked._replace(inputs={key: value for key, value in worked.inputs.items() if key != "kind"}, order=())


def _speeds(drive: DriveChoice) -> Iterator[Step]:
    yield Step("Motor", "its rated speed", drive.motor.speed_rpm, "rpm")
    for stage in drive.stages:
        if stage.kind != "coupling":
            yield Step(
                f"After the {stage.name}", fill("{speed_rpm}/{ratio}", vars(stage)), stage.output_speed_rpm, "rpm"
            )


def _loads(load: Load, drive: DriveChoice) -> Iterator[Step]:
    shafts = built_of(drive).shafts
    values: dict[str, object] = {"torque": load.torque_nm, "speed": drive.output_speed_rpm}
    yield Step(
        "Machine's power", fill("T n/9549, at the real speed = {torque} × {speed}/9549", values), drive.power_kw, "kW"
    )
    after_nm = load.torque_nm
    for stage in reversed(drive.stages):
        if stage.kind != "coupling":
            working = fill("T/(i η) = {after}/({ratio} × {efficiency})", vars(stage) | {"after": after_nm})
            yield Step(f"Torque into the {stage.name}", working, stage.torque_nm, "Nm")
            after_nm = stage.torque_nm
    working = fill("{power_kw}/{efficiency}", vars(drive))
    yield Step("Motor's power", f"the machine's over the efficiency = {working}", drive.motor_power_kw, "kW")
    is_listed = load.start == "heavy" and drive.motor.start_torque_nm
    basis = (
        "its starting torque, and at least the running one"
        if is_listed
        else f"{SOFT_START_FACTOR:g} × the running torque"
    )
    yield Step("Peak at the motor", basis, shafts[0].peak_torque_nm, "Nm")
    values = {"peak": shafts[0].peak_torque_nm, "ratio": drive.ratio, "efficiency": drive.efficiency}
    yield Step("Peak at the machine", fill("{peak} × {ratio} × {efficiency}", values), shafts[-1].peak_torque_nm, "Nm")
