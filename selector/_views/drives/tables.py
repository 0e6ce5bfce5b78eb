"""A drive's tables and sentences, for both the terminal and the page."""

from collections.abc import Iterator, Sequence

from selector._base.display import margin_text, number_text, quantity_text
from selector._base.units import figure, shown_unit
from selector._base.working import Calculation
from selector._views.shafts.tables import Grid
from selector.chains._advice import LUBRICATION
from selector.drives._notes import weakest
from selector.drives._rater import Rated
from selector.drives._result import Drive, DriveShaft
from selector.drives._stages.wheels import RatedStage


def _grid(title: str, columns: Sequence[tuple[str, str]], rows: Sequence[Sequence[object]], units: str) -> Grid:
    """`columns` are heads with their units. The column "case" is left out where the drive has no cases."""
    kept = [n for n, (head, _) in enumerate(columns) if head != "case" or any(row[n] for row in rows)]
    return Grid(
        title,
        [columns[n][0] for n in kept],
        [shown_unit(columns[n][1], units) for n in kept],
        [[number_text(row[n], columns[n][1], units) for n in kept] for row in rows],
    )


def margins(drive: Drive, units: str) -> Grid:
    rows = [
        [
            check.where,
            check.name,
            *(quantity_text(n, check.unit, units, 3) for n in (check.value, check.limit)),
            margin_text(check),
        ]
        for check in weakest(drive)
    ]
    return _grid(
        "Weakest margins", [(head, "") for head in ("where", "check", "value", "limit", "margin")], rows, units
    )


def flow(drive: Drive, units: str) -> Grid:
    columns = [
        ("case", ""),
        ("share", "%"),
        ("shaft", ""),
        ("speed", "rpm"),
        ("turns", ""),
        ("torque", "Nm"),
        ("power", "kW"),
    ]
    shares = {case.name: 100 * case.share for case in drive._solution.design.cases}
    rows: list[list[object]] = []
    for state in drive.flow:
        first = state.shaft == drive.flow[0].shaft
        case = [state.case, shares[state.case]] if first else ["", ""]
        rows.append([*case, state.shaft, state.speed_rpm, state.rotation, state.torque_nm, state.power_kw])
    start = 0 if len(shares) > 1 else 2
    return _grid("Power flow", columns[start:], [row[start:] for row in rows], units)


def stages(drive: Drive, units: str) -> Grid:
    columns = [
        ("stage", ""),
        ("from", ""),
        ("to", ""),
        ("ratio", ""),
        ("efficiency", "%"),
        ("centres", "mm"),
        ("angle", "deg"),
    ]
    rows = [
        [
            each.name,
            each.driver,
            each.driven,
            each.ratio,
            100 * each.efficiency,
            each.centre_mm or None,
            each.angle_deg if each.centre_mm else None,
        ]
        for each in drive.stages
    ]
    return _grid("Stages", columns, rows, units)


def loads(drive: Drive, units: str) -> Grid:
    columns = [
        ("shaft", ""),
        ("case", ""),
        ("load", ""),
        ("at", "mm"),
        ("y", "N"),
        ("z", "N"),
        ("axial", "N"),
        ("torque", "Nm"),
    ]
    rows = [
        [
            load.shaft,
            load.case,
            load.name,
            load.at_mm,
            *(round(n, 6) for n in (load.y_n, load.z_n, load.axial_n)),
            load.torque_nm,
        ]
        for load in drive.loads
    ]
    return _grid("Forces on the shafts", columns, rows, units)


def bom(drive: Drive) -> Grid:
    """Under a heading for each shaft and stage."""
    design = drive._solution.design
    owners = sorted([*design.names, *(stage.name for stage in design.stages)], key=len, reverse=True)
    groups: dict[str, list[list[str]]] = {}
    for line in drive.bom:
        owner = next(name for name in owners if f"{line.where}, ".startswith(f"{name}, "))
        fails = "FAILS: " if line.status == "fail" and not line.designation.startswith("(no ") else ""
        row = [f"  {fails}{line.quantity} × {line.designation}", line.where[len(owner) + 2 :]]
        groups.setdefault(owner, []).insert(len(groups.get(owner, ())) if row[1] else 0, row)
    rows = [row for owner, lines in groups.items() for row in ([owner, ""], *lines)]
    return Grid("Bill of materials", ["", ""], ["", ""], rows)


def span_text(values: Sequence[float], unit: str = "", *, units: str, digits: int = 4) -> str:
    """One value, or the range over the load cases."""
    least, most = (quantity_text(value, unit, units, digits) for value in (min(values), max(values)))
    return most if least == most else f"{least.split()[0]} to {most}"


def stage_text(rated: RatedStage, units: str) -> str:
    stage, part = rated.stage, rated.rated.part
    if stage.kind == "coupling":
        return f"{stage.name}: direct, for {quantity_text(rated.rated.checks[0].value, 'Nm', units)}."

    def size(value: float | None, unit: str = "mm") -> str:
        return quantity_text(value, unit, units)

    layout = f"ratio {figure(rated.ratio)}, centres {size(rated.centre_mm)}"
    if stage.kind == "gear":
        face = f", face {size(rated.face_mm)}" if rated.face_mm else ""
        teeth = f"{stage.table['teeth']} and {stage.table['driven_teeth']} teeth"
        return f"{stage.name}: {teeth}, module {figure(part.module_mm)} mm{face}, {layout}."
    if stage.kind == "belt":
        pulleys = " and ".join(map(size, rated.diameters_mm))
        tension = f" Tension each span to {size(rated.tension_n, 'N')}." if rated.tension_n else ""
        return f"{stage.name}: {part.belts} × {part.designation} on {pulleys} pulleys, {layout}.{tension}"
    oil = f" Lubricate by {LUBRICATION[part.lubrication]}." if part.lubrication else ""
    teeth = f"{part.teeth} and {part.driven_teeth} teeth"
    return f"{stage.name}: {part.links} links of {part.designation} on {teeth}, {layout}.{oil}"


def shaft_text(shaft: DriveShaft, units: str) -> str:
    some = any(shaft.sized) and not all(shaft.sized)
    sizes = [
        number_text(size_mm, "mm", units) + "*" * (some and sized)
        for size_mm, sized in zip(shaft.diameters_mm, shaft.sized, strict=True)
    ]
    how = " (* sized)" if some else ", sized" if any(shaft.sized) else ", as given"
    return f"{shaft.name}: Ø {', '.join(sizes)} {shown_unit('mm', units)}{how}."


def calculations(drive: Drive) -> Iterator[tuple[Rated, Calculation]]:
    """Every element's but the shafts', with the checks that the drive adds and those of other load cases."""
    for element in drive._solution.elements:
        if element.answer:
            worked = element.answer.calculation
            pair = element.answer.command.startswith("selector bearing-pair")
            where = element.where.rpartition(", bearing ")[0] if pair else element.where
            checks = element.checks
            if element.kind == "bearing":
                checks = [*worked.checks, *(check for check in checks if check.name == "bore" and not pair)]
            yield element, worked._replace(title=f"{where}: {worked.title}", checks=checks)
