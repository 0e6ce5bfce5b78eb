"""A selection's report."""

from typing import Any

from selector._engine.outcome import Outcome
from selector._store.output_files import FilePath
from selector._views.pages import write_calculation, write_page
from selector._views.wheels import page as wheels


def write_selection(found: Outcome[Any], path: FilePath, units: str, part: Any = None) -> None:
    """Of one of its parts: by default the first."""
    if drawn := wheels.page_values(part or found.first, units):
        write_page(wheels.TEMPLATE, path, units, calculation=found.calculation(part), **drawn)
    else:
        write_calculation(found.calculation(part), path, units)
