"""A drive's tables and sentences, for both the terminal and the page."""

from collections.abc import Iterator, Sequence

from selector._base.checks import WORST_FIRST
from selector._base.display import margin_text, number_text, quantity_text
from selector._base.text import spell
from selector._base.units import figure, shown_unit
from selector._base.working import Calculation
from selector._views.shafts.detail_tables import size_text
from selector._views.shafts.tables import Grid
from selector.bearings import BearingPair
from selector.drives import BomLine, Drive, DriveShaft
from selector.drives.internal import (
    Element,
    RatedStage,
    solution_of,
    weakest,
)

_OF_THE_SEAT = ("bore", "peak", "shoulder", "fillet")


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
            element.where,
            check.name,
            *(quantity_text(n, check.unit, units, 3) for n in (check.value, check.limit)),
            margin_text(check),
        ]
        for element, check in weakest(solution_of(drive).elements)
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
    shares = {case.name: 100 * case.share for case in solution_of(drive).design.cases}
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
    groups: dict[str, list[list[str]]] = {}
    for element in solution_of(drive).elements:
        for line in element.lines:
            fails = "FAILS: " if element.status == "fail" and not line.missing else ""
            row = [f"  {fails}{line.item.quantity} × {line.item.designation}", line.place.name]
            group = groups.setdefault(line.place.owner, [])
            group.insert(len(group) if line.place.name else 0, row)
    rows = [row for owner, lines in groups.items() for row in ([owner, ""], *lines)]
    return Grid("Bill of materials", ["", ""], ["", ""], rows)


def order(drive: Drive) -> list[tuple[int, BomLine]]:
    """Each different thing to buy or make: its quantity, and the line of it with the worst status."""
    lines: dict[object, list[BomLine]] = {}
    for line in drive.bom:
        lines.setdefault((line.maker, line.designation, line.description), []).append(line)
    return [
        (sum(line.quantity for line in like), min(like, key=lambda line: WORST_FIRST.index(line.status)))
        for like in lines.values()
    ]


def span_text(values: Sequence[float], unit: str = "", *, units: str, digits: int = 4) -> str:
    """One value, or the range over the load cases."""
    least, most = (quantity_text(value, unit, units, digits) for value in (min(values), max(values)))
    return most if least == most else f"{least.split()[0]} to {most}"


def stage_text(rated: RatedStage, units: str) -> str:
    summary = rated.stage.kind.summary(rated) if rated.sized else f"no size, at a ratio of {figure(rated.ratio)}."
    return f"{rated.stage.name}: {spell(summary, units=units)}"


def shaft_text(shaft: DriveShaft, units: str) -> str:
    some = any(shaft.sized) and not all(shaft.sized)
    sizes = [
        size_text(size_mm, units) + "*" * (some and sized)
        for size_mm, sized in zip(shaft.diameters_mm, shaft.sized, strict=True)
    ]
    how = " (* sized)" if some else ", sized" if any(shaft.sized) else ", as given"
    return f"{shaft.name}: Ø {', '.join(sizes)} {shown_unit('mm', units)}{how}."


def calculations(drive: Drive) -> Iterator[tuple[Element, Calculation]]:
    """Every element's but the shafts', with the checks that the drive adds and those of other load cases."""
    for element in solution_of(drive).elements:
        if element.answer:
            worked = element.answer.calculation
            pair = isinstance(element.answer.part, BearingPair)
            where = element.place.owner if pair else element.where
            checks = element.checks
            if element.kind == "bearing":
                checks = [*worked.checks, *(check for check in checks if check.name in _OF_THE_SEAT and not pair)]
            if element.status != "fail" and not element.answer.fits:  # a key that its bush limits
                worked = worked._replace(title=f"{element.kind.capitalize()} {element.part.designation}", notes=[])
            yield element, worked._replace(title=f"{where}: {worked.title}", checks=checks)
