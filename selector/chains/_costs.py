"""The lines of a chain drive's order, for ranking by cost."""

from selector._prices.accessories import sprocket_sql, wheel_lines
from selector._prices.codes import part_line

_HAS_SPROCKETS = "driven_pitch_dia_mm IS NOT NULL"

ORDER_LINES = {
    "chain": [
        part_line(length_mm="length_mm"),
        *wheel_lines(sprocket_sql("teeth"), "", _HAS_SPROCKETS),
        *wheel_lines(sprocket_sql("driven_teeth"), "driven_", _HAS_SPROCKETS),
    ]
}
