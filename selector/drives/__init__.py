"""Whole drivetrains: a motor, belt, chain and gear stages, and the shafts between them."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.drives._bill import BomLine
    from selector.drives._design import design_drive
    from selector.drives._result import (
        Drive,
        DriveCheck,
        DriveElement,
        DriveLoad,
        DriveShaft,
        DriveStage,
        DriveState,
    )
    from selector.drives._search.result import ChosenStage, DriveChoice
    from selector.drives._search.selection import DriveSelection, select_drive
    from selector.drives.examples import example_design

__all__ = [
    "BomLine",
    "ChosenStage",
    "Drive",
    "DriveCheck",
    "DriveChoice",
    "DriveElement",
    "DriveLoad",
    "DriveSelection",
    "DriveShaft",
    "DriveStage",
    "DriveState",
    "design_drive",
    "example_design",
    "select_drive",
]

if not TYPE_CHECKING:
    # The search must not wait for the design's modules, which load numpy.
    _PLACES = dict.fromkeys(("ChosenStage", "DriveChoice"), "._search.result")
    _PLACES |= dict.fromkeys(("DriveSelection", "select_drive"), "._search.selection")
    __getattr__, __dir__ = lazy_names(__name__, ".examples", "._design", "._result", places=_PLACES)
