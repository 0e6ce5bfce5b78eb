"""What drives and the views use of shafts, beyond the public names."""

from selector.shafts._analysis import Analysis, RatedSection, analyse
from selector.shafts._beam import Array, Bending
from selector.shafts._bearings import Choice, choose_bearings, choose_for_each, in_file_words
from selector.shafts._file import keys
from selector.shafts._file.parts import (
    given_values,
    passed_on,
    read_notches,
    read_position,
    read_settings,
    read_steel,
    read_supports,
)
from selector.shafts._model import SAME_PLACE_MM, Hub, Load, LoadCase, Notch, Segment, Shaft, Support
from selector.shafts._notes import advice, assumptions, cautions, least_text, unchecked
from selector.shafts._result import analysis_of, check_model, checked, choices_of, inputs_of
from selector.shafts._working import bearing_calculations, calculation, given, title

__all__ = [
    "SAME_PLACE_MM",
    "Analysis",
    "Array",
    "Bending",
    "Choice",
    "Hub",
    "Load",
    "LoadCase",
    "Notch",
    "RatedSection",
    "Segment",
    "Shaft",
    "Support",
    "advice",
    "analyse",
    "analysis_of",
    "assumptions",
    "bearing_calculations",
    "calculation",
    "cautions",
    "check_model",
    "checked",
    "choices_of",
    "choose_bearings",
    "choose_for_each",
    "given",
    "given_values",
    "in_file_words",
    "inputs_of",
    "keys",
    "least_text",
    "passed_on",
    "read_notches",
    "read_position",
    "read_settings",
    "read_steel",
    "read_supports",
    "title",
    "unchecked",
]
