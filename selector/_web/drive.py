"""What the drive search's page shows of the drives that it found."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from selector._base.checks import Check, margin, worst
from selector._base.display import labelled, number_text
from selector._base.units import shown_unit
from selector._engine.parts import Part
from selector._prices.money import money
from selector._store.database import StorePath
from selector._views.search.page import write_report
from selector._views.search.picture import picture
from selector._views.search.tables import flat_rows, flow_table
from selector._views.verdict import verdict
from selector._web import table
from selector._web.address import Address
from selector._web.candidates import Candidates, with_values
from selector._web.drawings import drawing
from selector._web.drawings.view import Drawing
from selector._web.plot import Heights, plot
from selector._web.selection import write_answer
from selector._web.tools import Tool, tools
from selector.drives import DriveChoice, DriveSelection
from selector.drives.search import built_of, check_words, costing_of, search_outcome, stage_options

_LOAD_UNITS = ("kW", "Nm", "N")  # a check in one of these holds a load against a rating
_KINDS = ("motor", "coupling", "belt", "chain", "reducer")
_FIGURES = ("poles", "output_speed_rpm", "ratio", "efficiency", "motor_power_kw", "mass_kg", "part_count", "cost")


class Stage(NamedTuple):
    name: str
    part: Part
    drawing: Drawing | None
    address: Address | None  # of its family's page, which rates it alone


class DriveView(Candidates):
    unlisted = 0

    def __init__(self, tool: Tool, found: DriveSelection, address: Address, db: StorePath) -> None:
        self.found, self.outcome = found, search_outcome(found)
        super().__init__(tool, address, ((drive.designation, drive) for drive in found.parts))

    def name(self, part: DriveChoice) -> str:
        return part.layout.replace("+", " + ")

    def title(self, part: DriveChoice) -> str:
        power = f"{number_text(part.motor.rated_power_kw, 'kW', self.units, 3)} {shown_unit('kW', self.units)}"
        return f"{power} motor, {self.name(part)}: {part.summary}"

    def figures(self, part: DriveChoice) -> list[tuple[str, str]]:
        names = [("motor", part.motor.designation), *((stage.name, stage.part.designation) for stage in part.stages)]
        values = {key: value for key in _FIGURES if (value := getattr(part, key)) is not None}
        if part.cost is not None:
            values["cost"] = money(part.cost, part.currency)
        return names + labelled(values, self.units, 4)

    def values(self) -> dict[str, Any]:
        outcome, drive = self.outcome, self.part
        shared = {"view": self, "remedies": list(map(self.remedy, outcome.advice))}
        if drive is None:
            return shared | {"headline": ("fail", "Nothing fits.", "What stopped each layout is below.")}
        status, sentence = verdict(_worded(outcome.parts[0].checks))
        least = {
            key: min(filter(None, map(margin, _loads(each.checks))), default=None) for key, each in self.parts.items()
        }
        options = self.address.without("compare", "sort").changed(open=self.key)
        return {
            **shared,
            **self.table_values(self._figure_columns(), self._margin_columns()),
            "headline": (status, self.title(outcome.parts[0]), f"ranks first. {sentence}"),
            "plot": plot(self, Heights("least load margin", "", least, 1.0)),
            "drawing": Drawing(picture(drive, self.units), "A diagram. Each part is drawn to scale below."),
            "checks": _worded(drive.checks),
            "flow": flow_table(drive, self.units),
            "stages": self._stages(drive),
            "order": [item.line() for item in outcome.items(drive)],
            "costing": costing_of(drive),
            "design": options.changed(source="drive").at("/design"),
        }

    def _figure_columns(self) -> list[table.TableColumn]:
        def column(name: str, head: str, unit: str, values: list[Any], style: str = "number") -> table.TableColumn:
            cells = [table.Cell(number_text(value, unit, self.units, 3), value) for value in values]
            return table.TableColumn(
                name, head, shown_unit(unit, self.units), dict(zip(self.parts, cells, strict=True)), style
            )

        drives = list(self.parts.values())
        masses = column("mass", "mass", "kg", [each.mass_kg for each in drives])
        for key, cell in masses.cells.items():
            if cell.order and self.parts[key].mass_is_estimate:
                masses.cells[key] = cell._replace(text=f"~{cell.text}")
        return [
            column("stages", "stages", "", [each.summary for each in drives], "wrap"),
            column("motor", "motor", "kW", [each.motor.rated_power_kw for each in drives]),
            column("poles", "poles", "", [each.poles for each in drives])._replace(drop=2),
            column("speed", "output", "rpm", [each.output_speed_rpm for each in drives]),
            column("efficiency", "eff.", "%", [round(100 * each.efficiency, 1) for each in drives]),
            masses,
            column("parts", "parts", "", [each.part_count for each in drives])._replace(drop=1),
            *table.cost_columns(self.parts, {key: costing_of(each) for key, each in self.parts.items()}),
        ]

    def _margin_columns(self) -> list[table.TableColumn]:
        """For each kind of part, its warning, or else the least margin of its loads."""
        columns = []
        for kind in _KINDS:
            cells = {}
            for key, drive in self.parts.items():
                own = [check for check in drive.checks if check.name.partition(".")[0].endswith(kind)]
                rated = [check for check in own if check.status == "warn"] or list(filter(margin, _loads(own)))
                cells[key] = table.margin_cell(_worded([worst(rated)])[0] if rated else None, self.units)
            if any(cell.text for cell in cells.values()):
                columns.append(table.TableColumn(f"margin.{kind}", kind, "", cells, "margin"))
        return columns

    def _stages(self, drive: DriveChoice) -> list[Stage]:
        pinned = {"part": drive.motor.designation, "catalog": drive.motor.catalog}
        rated: list[tuple[str, str, Part, dict[str, Any]]] = [
            ("motor", "motor", drive.motor, dict(built_of(drive).motor.options) | pinned),
            *((stage.kind, stage.name, stage.part, stage_options(stage)) for stage in drive.stages),
        ]
        return [
            Stage(
                name,
                part,
                drawing(kind, part, self.units),
                with_values(tools()[kind], self.address.link(f"/{kind}"), options),
            )
            for kind, name, part, options in rated
        ]

    def write_report(self, path: Path) -> None:
        write_report(self.outcome, self.part, path, self.units)

    def write_table(self, path: Path) -> None:
        write_answer(path, "Drives", *flat_rows(self.outcome.parts), self.outcome, self.units)


def _loads(checks: Any) -> list[Check]:
    return [check for check in checks if check.unit in _LOAD_UNITS and not check.name.endswith(".size")]


def _worded(checks: Any) -> list[Check]:
    return [replace(check, name=check_words(check.name)) for check in checks]
