"""The lines of a coupling's order, for ranking by cost."""

from selector._prices.accessories import bush_line
from selector._prices.codes import part_line

ORDER_LINES = {"coupling": [part_line(), bush_line("bush", "bore_mm"), bush_line("bush", "driven_bore_mm")]}
