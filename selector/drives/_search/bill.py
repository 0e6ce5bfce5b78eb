"""A found drive's bill of materials."""

from selector._base.checks import worst_status
from selector.drives._result import BomLine
from selector.drives._search.outcome import SearchOutcome
from selector.drives._search.result import DriveChoice, built_of, named_items


def bill_of(found: SearchOutcome, drive: DriveChoice) -> list[BomLine]:
    parts = {"motor": (drive.motor, drive.motor_command)} | {
        each.name: (each.part, each.command) for each in drive.stages
    }
    lines = []
    for number, (name, item) in enumerate(named_items(built_of(drive)), 1):
        part, command = parts.get(name, (None, None))
        line = {"item": number, "where": name, "supply": "buy", "command": command if item.catalog else None}
        lines.append(BomLine(item._asdict() | line | {"status": worst_status(part.checks) if part else "unchecked"}))
    return lines
