"""What drives and the views use of shafts, beyond the public names."""

from selector.shafts._advice import advice, least_text
from selector.shafts._analysis import Analysis, RatedSection, analyse
from selector.shafts._beam import Array, Bending
from selector.shafts._bearings import Choice, choose_bearings, choose_for_each, in_file_words
from selector.shafts._details import INTEGRAL, SPLINE, Details, Fillet, Keyway, Seat, details
from selector.shafts._file import keys
from selector.shafts._file.parts import (
    given_values,
    read_notches,
    read_position,
    read_settings,
    read_steel,
    read_supports,
)
from selector.shafts._model import SAME_PLACE_MM, Hub, Keyseat, Load, LoadCase, Notch, Segment, Shaft, Support
from selector.shafts._notes import assumptions, cautions, mounted_width_mm, unchecked
from selector.shafts._result import analysis_of, check_model, checked, choices_of, inputs_of, peak_safeties
from selector.shafts._shoulders import greatest_fillet_mm, shoulder_at
from selector.shafts._weight import weight_loads
from selector.shafts._working import bearing_calculations, calculation, given, title

__all__ = [
    "INTEGRAL",
    "SAME_PLACE_MM",
    "SPLINE",
    "Analysis",
    "Array",
    "Bending",
    "Choice",
    "Details",
    "Fillet",
    "Hub",
    "Keyseat",
    "Keyway",
    "Load",
    "LoadCase",
    "Notch",
    "RatedSection",
    "Seat",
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
    "details",
    "given",
    "given_values",
    "greatest_fillet_mm",
    "in_file_words",
    "inputs_of",
    "keys",
    "least_text",
    "mounted_width_mm",
    "peak_safeties",
    "read_notches",
    "read_position",
    "read_settings",
    "read_steel",
    "read_supports",
    "shoulder_at",
    "title",
    "unchecked",
    "weight_loads",
]
