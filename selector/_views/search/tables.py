"""A drive search's tables, for the terminal and the pages."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from selector._base.checks import margin, worst_status
from selector._base.display import check_text, margin_text, number_text, quantity_text
from selector._base.text import as_text, template_of
from selector._base.units import figure, shown_unit
from selector.drives import DriveChoice
from selector.drives.search import SearchOutcome, built_of, check_words, costing_of, shaft_names

_FLAT = (
    *("layout", "designation", "summary", "poles", "output_speed_rpm", "ratio", "efficiency", "power_kw"),
    *("motor_power_kw", "mass_kg", "mass_is_estimate", "part_count", "countershaft_mm", "cost", "currency"),
)
_CAPACITIES = ("power", "torque", "peak", "side_load", "input_radial", "output_radial")


class Grid(NamedTuple):
    heads: list[str]
    units: list[str]
    rows: list[list[str]]

    def without(self, *heads: str) -> "Grid":
        kept = [at for at, head in enumerate(self.heads) if head not in heads]
        heads_kept, units, *rows = ([line[at] for at in kept] for line in (self.heads, self.units, *self.rows))
        return Grid(heads_kept, units, rows)


def drive_table(found: SearchOutcome, units: str) -> Grid:
    currency = next((drive.currency for drive in found.parts if drive.currency), "")
    grid = Grid(
        ["#", "layout", "motor", "poles", "stages", "speed", "eff.", "mass", "parts", "cost", "checks"],
        ["", "", shown_unit("kW", units), "", "", "rpm", "%", shown_unit("kg", units), "", currency, ""],
        [_row(place, drive, units) for place, drive in enumerate(found.parts, 1)],
    )
    lacking = [
        head
        for head, key in (("cost", "cost"), ("mass", "mass_kg"))
        if all(getattr(each, key) is None for each in found.parts)
    ]
    return grid.without(*lacking)


def _row(place: int, drive: DriveChoice, units: str) -> list[str]:
    return [
        str(place),
        drive.layout,
        number_text(drive.motor.rated_power_kw, "kW", units, 3),
        str(drive.poles),
        drive.summary,
        figure(drive.output_speed_rpm, 3),
        figure(100 * drive.efficiency, 2),
        "~" * bool(drive.mass_kg and drive.mass_is_estimate) + number_text(drive.mass_kg, "kg", units, 3),
        str(drive.part_count),
        "-" if drive.cost is None else f"{drive.cost:.2f}" + "+" * bool(costing_of(drive).unpriced),
        worst_status(drive.checks),
    ]


def flow_table(drive: DriveChoice, units: str) -> Grid:
    built = built_of(drive)
    shafts = [*(link.before for link in built.links), built.shafts[-1]]
    keys = {"speed_rpm": "rpm", "torque_nm": "Nm", "peak_torque_nm": "Nm", "power_kw": "kW"}
    rows = [
        [name, *(number_text(getattr(shaft, key), unit, units) for key, unit in keys.items())]
        for name, shaft in zip(shaft_names(built), shafts, strict=True)
    ]
    return Grid(
        ["shaft", "speed", "torque", "peak", "power"], ["", *(shown_unit(each, units) for each in keys.values())], rows
    )


def margin_table(drive: DriveChoice, units: str) -> Grid:
    """The checks that hold a load against a rating, the weakest first."""
    checks = [check for check in drive.checks if check.name.partition(".")[2] in _CAPACITIES and margin(check)]
    rows = []
    for check in sorted(checks, key=lambda check: margin(check) or 0):
        figures = sorted((check.value or 0, check.limit or 0), reverse=check.status != "pass")
        rows.append(
            [check_words(check.name), *(quantity_text(each, check.unit, units) for each in figures), margin_text(check)]
        )
    return Grid(["check", "load", "rating", "margin"], [""] * 4, rows)


def findings(drive: DriveChoice, status: str, units: str) -> list[str]:
    """Each check of this status, with its reason."""
    checks = [check for check in drive.checks if check.status == status]
    if status == "unchecked":
        return [as_text(f"{check_words(check.name)}: {template_of(check.message)}") for check in checks]
    return [check_words(check.name) + check_text(check, units).removeprefix(check.name) for check in checks]


def flat_rows(drives: Sequence[DriveChoice]) -> tuple[list[str], list[dict[str, Any]]]:
    """One row a drive, with a column for each stage's part and command and each check's status."""
    rows = []
    for drive in drives:
        row = {key: getattr(drive, key) for key in _FLAT}
        row |= {"motor": drive.motor.designation, "motor_rated_power_kw": drive.motor.rated_power_kw}
        row["motor_command"] = drive.motor_command
        for stage in drive.stages:
            name = stage.name.replace(" ", "_").replace("-", "_")
            row |= {name: stage.part.designation, f"{name}_command": stage.command}
        rows.append(row | {f"{check.name.replace('.', '_')}_status": check.status for check in drive.checks})
    columns = dict.fromkeys([*_FLAT, *(key for row in rows for key in row)])
    return sorted(columns, key=lambda key: key.endswith("_status")), rows
