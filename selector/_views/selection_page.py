"""A selection's report."""

from typing import Any

from selector._engine.outcome import Outcome
from selector._store.output_files import FilePath
from selector._views.pages import write_calculation


def write_selection(found: Outcome[Any], path: FilePath, units: str, part: Any = None) -> None:
    """Of one of its parts: by default the first."""
    write_calculation(found.calculation(part), path, units)
