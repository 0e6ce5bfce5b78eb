"""The lines of a timing belt drive's order, for ranking by cost."""

from selector._prices.accessories import timing_pulley_sql, wheel_lines
from selector._prices.codes import part_line

_WIDTH = "coalesce(pulley_width_mm, width_mm)"

ORDER_LINES = {
    "timing-belt": [
        part_line(),
        *wheel_lines(timing_pulley_sql(_WIDTH, "teeth"), ""),
        *wheel_lines(timing_pulley_sql(_WIDTH, "driven_teeth"), "driven_"),
    ]
}
