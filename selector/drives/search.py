"""What the front ends use of the drive search, beyond the public names."""

from selector.drives._search.design_writing import check_design_output
from selector.drives._search.duty import EXAMPLE, NAME, OPTIONS, SUMMARY
from selector.drives._search.notes import check_words
from selector.drives._search.outcome import SearchOutcome
from selector.drives._search.result import built_of, costing_of, shaft_names, stage_options
from selector.drives._search.selection import search, search_outcome

__all__ = [
    "EXAMPLE",
    "NAME",
    "OPTIONS",
    "SUMMARY",
    "SearchOutcome",
    "built_of",
    "check_design_output",
    "check_words",
    "costing_of",
    "search",
    "search_outcome",
    "shaft_names",
    "stage_options",
]
