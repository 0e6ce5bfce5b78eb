"""Whole drivetrains: a motor, belt, chain and gear stages, and the shafts between them."""

from typing import TYPE_CHECKING

from selector._base.lazy import lazy_names

if TYPE_CHECKING:
    from selector.drives._design import design_drive
    from selector.drives._result import (
        BomLine,
        Drive,
        DriveCheck,
        DriveElement,
        DriveLoad,
        DriveShaft,
        DriveStage,
        DriveState,
    )
    from selector.drives.examples import example_design

__all__ = [
    "BomLine",
    "Drive",
    "DriveCheck",
    "DriveElement",
    "DriveLoad",
    "DriveShaft",
    "DriveStage",
    "DriveState",
    "design_drive",
    "example_design",
]

if not TYPE_CHECKING:
    __getattr__, __dir__ = lazy_names(__name__, ".examples", "._design", "._result")
