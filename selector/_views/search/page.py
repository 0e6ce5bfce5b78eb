"""A drive search's report: the drives side by side, and then the working of one."""

from typing import Any

from selector._base.display import quantity_text
from selector._base.units import figure
from selector._store.output_files import FilePath
from selector._views.pages import write_page
from selector._views.search.picture import picture
from selector._views.search.tables import drive_table, findings, flow_table, margin_table
from selector.drives import DriveChoice
from selector.drives.search import SearchOutcome


def write_report(found: SearchOutcome, drive: DriveChoice | None, path: FilePath, units: str) -> None:
    write_page("search/page.html", path, units, **_values(found, drive, units))


def _values(found: SearchOutcome, drive: DriveChoice | None, units: str) -> dict[str, Any]:
    load = found.load
    title = f"Drive for {quantity_text(load.torque_nm, 'Nm', units)} at {figure(load.speed_rpm)} rpm"
    given = {key: value for key, value in found.duty.to_dict().items() if key != "limit"}
    values = {"title": title, "found": found, "given": given, "drive": None}
    if not found.parts:
        return values
    drive = found.chosen(drive)
    about = "about " * drive.mass_is_estimate
    commands = ["", drive.motor_command, *(stage.command for stage in drive.stages)]
    return values | {
        "drive": drive,
        "place": found.parts.index(drive) + 1,
        "tiles": [
            ("Layout", drive.layout),
            ("Motor", quantity_text(drive.motor.rated_power_kw, "kW", units)),
            ("Output speed", quantity_text(drive.output_speed_rpm, "rpm", units)),
            ("Efficiency", f"{figure(100 * drive.efficiency, 3)} %"),
            *([("Mass", about + quantity_text(drive.mass_kg, "kg", units, 3))] if drive.mass_kg else []),
        ],
        "picture": picture(drive, units),
        "drives": drive_table(found, units),
        "flow": flow_table(drive, units),
        "margins": margin_table(drive, units),
        "warnings": findings(drive, "warn", units),
        "unchecked": findings(drive, "unchecked", units),
        "order": [item.line() for item in found.items(drive)],
        "remarks": found.remarks_on(drive),
        "calculations": list(zip(found.calculations(drive), commands, strict=True)),
    }
