"""The lines of a belt drive's order, for ranking by cost."""

from selector._prices.accessories import pulley_sql, wheel_lines
from selector._prices.codes import OrderLine, name_line, part_line


def _pulley(prefix: str) -> list[OrderLine]:
    by_size = pulley_sql("coalesce(groove, section)", f"{prefix}pulley_mm", "belts")
    return wheel_lines(f"if({prefix}sheave IS NULL, {by_size}, {name_line(f'{prefix}sheave').code})", prefix)


ORDER_LINES = {"belt": [part_line("belts"), *_pulley(""), *_pulley("driven_")]}
