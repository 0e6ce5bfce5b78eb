"""What the views and the front ends use of drives, beyond the public names."""

from selector.drives._element import Element
from selector.drives._findings import advice, findings, main_advice, verdict, weakest
from selector.drives._model import MOTOR, Mount, Running, seat_index
from selector.drives._notes import jam, unchecked
from selector.drives._result import cost_notes_of, notes_of, solution_of, sources_of
from selector.drives._solve.clearance import is_end_to_end, placing_stage, starts_mm
from selector.drives._stages.forces import strand_sine, turned
from selector.drives._stages.kind import RatedStage

__all__ = [
    "MOTOR",
    "Element",
    "Mount",
    "RatedStage",
    "Running",
    "advice",
    "cost_notes_of",
    "findings",
    "is_end_to_end",
    "jam",
    "main_advice",
    "notes_of",
    "placing_stage",
    "seat_index",
    "solution_of",
    "sources_of",
    "starts_mm",
    "strand_sine",
    "turned",
    "unchecked",
    "verdict",
    "weakest",
]
