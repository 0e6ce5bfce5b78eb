"""A found drive's bill of materials."""

from selector._base.checks import worst_status
from selector.drives._bill import BomLine, bill
from selector.drives._element import Line, Place
from selector.drives._search.outcome import SearchOutcome
from selector.drives._search.result import DriveChoice, built_of, costing_of, named_items


def bill_of(found: SearchOutcome, drive: DriveChoice) -> list[BomLine]:
    parts = {each.name: (each.part, each.command) for each in drive.stages}
    parts["motor"] = drive.motor, drive.motor_command
    lines: list[tuple[Line, str]] = []
    for name, item in named_items(built_of(drive)):
        part, command = parts.get(name, (None, None))
        supply = "make" if item.designation == "countershaft" else "buy"
        line = Line(item, Place(name, item.place), supply, command if item.catalog else None)
        lines.append((line, worst_status(part.checks) if part else "unchecked"))
    return list(bill(lines, found.db, costing_of(drive).currency).lines)
