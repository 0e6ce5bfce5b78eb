"""What the views use of drives, beyond the public names."""

from selector.drives._element import Element
from selector.drives._model import MOTOR, Mount, Running, seat_index
from selector.drives._notes import advice, findings, unchecked, verdict, weakest
from selector.drives._result import solution_of, sources_of
from selector.drives._stages.forces import strand_sine, turned
from selector.drives._stages.kind import RatedStage

__all__ = [
    "MOTOR",
    "Element",
    "Mount",
    "RatedStage",
    "Running",
    "advice",
    "findings",
    "seat_index",
    "solution_of",
    "sources_of",
    "strand_sine",
    "turned",
    "unchecked",
    "verdict",
    "weakest",
]
