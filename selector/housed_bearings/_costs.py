"""The lines of a housed bearing's order, for ranking by cost."""

from selector._prices.codes import OrderLine, name_line, part_line

_IN_PIECES = "coalesce(housing = 'split' AND housing_name || bearing || sleeve IS NOT NULL, false)"
_MAIN = f"if({_IN_PIECES}, {name_line('housing_name').code}, {part_line().code})"

ORDER_LINES = {
    "housed-bearing": [
        OrderLine(_MAIN, row="", is_row=f"NOT {_IN_PIECES}"),
        *(name_line(name, f"{_IN_PIECES}::INTEGER") for name in ("bearing", "sleeve", "housing_name || ' seals'")),
        name_line("coalesce(locating_ring, housing_name || ' ring')", f"if({_IN_PIECES} AND locating, 2, 0)"),
    ]
}
