"""The lines of a pair's order, for ranking by cost."""

from selector._prices.codes import part_line

ORDER_LINES = {"bearing-pair": [part_line(row="a."), part_line(row="b.")]}
