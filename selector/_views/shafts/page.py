"""A checked shaft, as a page or as a block of one."""

from typing import NamedTuple

from markupsafe import Markup

from selector._base.working import Calculation
from selector._store.output_files import FilePath
from selector._views import svg
from selector._views.pages import write_page
from selector._views.shafts import tables as grids
from selector._views.shafts.detail import detail_drawing
from selector._views.shafts.detail_tables import detail_notes, detail_tables
from selector._views.shafts.drawing import drawing
from selector._views.shafts.plots import legend, plots
from selector.shafts import CheckedShaft
from selector.shafts.internal import (
    advice,
    analysis_of,
    bearing_calculations,
    calculation,
    cautions,
    details,
    inputs_of,
    title,
    unchecked,
)


class ShaftView(NamedTuple):
    headline: list[tuple[str, str]]
    figure: Markup
    legend: list[tuple[Markup, str]]
    has_z: bool
    inputs: list[grids.Grid]
    results: list[grids.Grid]
    calculation: Calculation
    bearings: list[Calculation]
    advice: list[str]
    cautions: list[str]
    unchecked: list[str]


class DetailView(NamedTuple):
    figure: Markup
    tables: list[grids.Grid]
    notes: list[str]


def detail_view(result: CheckedShaft, units: str) -> DetailView:
    found = details(result)
    figure = detail_drawing(analysis_of(result).shaft, found, units)
    return DetailView(figure, detail_tables(found, units), detail_notes(result, found))


def write_shaft(result: CheckedShaft, path: FilePath, units: str) -> None:
    write_page("shafts/page.html", path, units, inputs_of(result), result=result, title=title(result))


def shaft_view(result: CheckedShaft, units: str) -> ShaftView:
    drawn, scale, height = drawing(result, units)
    plotted, height = plots(analysis_of(result), scale, height, units)
    description = "The shaft with its loads, above its shear force, bending moment and deflection"
    return ShaftView(
        grids.headline(result, units),
        svg.picture([svg.tag("g", *drawn, class_="drawing"), *plotted], height, description),
        legend(analysis_of(result)),
        any(load.z_n for case in analysis_of(result).shaft.cases for load in case.loads),
        grids.inputs(result, units),
        [make(result, units) for make in (grids.supports, grids.reactions, grids.stations, grids.stresses)],
        calculation(result),
        bearing_calculations(result),
        advice(result, units),
        cautions(result),
        unchecked(result),
    )
