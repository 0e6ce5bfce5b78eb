"""Things that are ordered by their size and are in no catalog: pulleys, sprockets, bushes and keys.

Each has a code from an order's figures, and the same code in SQL.
"""

from selector._prices.codes import OrderLine


def pulley_code(groove: str, dia_mm: float, grooves: int) -> str:
    return f"PULLEY {groove.removeprefix('SP')} {dia_mm:.0f} {grooves}"


def pulley_sql(groove: str, dia_mm: str, grooves: str) -> str:
    return f"printf('PULLEY %s %.0f %d', regexp_replace({groove}, '^SP', ''), {dia_mm}::DOUBLE, {grooves}::INTEGER)"


def sprocket_code(size: str | None, strands: int, teeth: int) -> str:
    return f"SPROCKET {size}-{strands} {teeth}"


def sprocket_sql(teeth: str) -> str:
    return f"printf('SPROCKET %s-%d %d', size, strands::INTEGER, {teeth}::INTEGER)"


def timing_pulley_code(profile: str, width_mm: float, teeth: int) -> str:
    return f"TIMING {profile} {width_mm:g} {teeth}"


def timing_pulley_sql(width_mm: str, teeth: str) -> str:
    return f"printf('TIMING %s %g %d', profile, {width_mm}::DOUBLE, {teeth}::INTEGER)"


def wheel_code(code: str, bush: str | None) -> str:
    """A wheel for a bush is another product than one with a plain bore."""
    return f"{code.partition('|')[0]}|{'BUSH' if bush else 'PLAIN'}"


def bush_code(bush: str, bore_mm: float | None) -> str:
    return f"BUSH {bush}|{f'{bore_mm:.1f}' if bore_mm else ''}"


def bush_line(bush: str, bore_mm: str, present: str = "true") -> OrderLine:
    code = f"concat('BUSH ', {bush}, '|', printf('%.1f', {bore_mm}::DOUBLE))"
    return OrderLine(code, f"({present} AND {bush} IS NOT NULL)::INTEGER")


def wheel_lines(code: str, prefix: str, present: str = "true") -> list[OrderLine]:
    """A wheel and its bush. `prefix` stands before the columns `bush` and `bore_mm`."""
    wheel = f"concat(split_part({code}, '|', 1), if({prefix}bush IS NULL, '|PLAIN', '|BUSH'))"
    return [OrderLine(wheel, f"({present})::INTEGER"), bush_line(f"{prefix}bush", f"{prefix}bore_mm", present)]


def key_code(width_mm: float, height_mm: float, length_mm: float, ends: str) -> str:
    return f"KEY {width_mm:.1f} {height_mm:.1f} {length_mm:.1f}|{ends}"


KEY_SQL = "printf('KEY %.1f %.1f %.1f|%s', width_mm::DOUBLE, height_mm::DOUBLE, length_mm::DOUBLE, ends)"
