"""`selector design` with its report, as a whole process with the cache built: `uv run python benchmarks/design.py`."""

import subprocess
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from _timing import IMPORT_DUCKDB, SELECTOR, Figure, peak_mb, ratio, report, run, scratch

from selector.drives._file.keys import MOST_CASES, MOST_SEGMENTS, MOST_SHAFTS, MOST_STAGES

EXAMPLES = Path(__file__).parents[1] / "examples"


def hopeless() -> str:
    """The conveyor with 300 times its motor."""
    return (EXAMPLES / "conveyor.toml").read_text(encoding="utf-8").replace('power = "3 kW"', 'power = "900 kW"')


def at_the_limits() -> str:
    """A row of shafts to size, with every stage, load case and segment that a file may hold.

    Neighbouring shafts are joined by two gear pairs, each engaged in half of the cases.
    """
    cases = [f"case {number}" for number in range(MOST_CASES)]
    length_mm = 20 * MOST_SEGMENTS
    lines = ['life = "10000 h"', 'material = "42CrMo4"', 'motor = { power = "5 kW", speed = "960 rpm" }']
    lines += [f'output = {{ at = "{length_mm / 2 + 10} mm", hub_material = "steel" }}']
    for number, name in enumerate(cases):
        lines += ["[[case]]", f'name = "{name}"', "share = 1", f'power = "{5 - number / 10} kW"']
    lines += ["[[stage]]", 'type = "coupling"', 'driven = { shaft = "shaft 1", at = "10 mm" }']
    for number in range(min(MOST_STAGES - 1, 2 * (MOST_SHAFTS - 1))):
        left, half = number // 2 + 1, number % 2
        at = f'at = "{70 + 20 * (number % 4)} mm", hub = "integral"'
        lines += ["[[stage]]", f'name = "pair {number}"', 'type = "gear"', f"case = {cases[half::2]}"]
        lines += [f"teeth = {60 + half}", f"driven_teeth = {61 - half}", 'module = "3 mm"', 'face_width = "20 mm"']
        lines += ["hardness = 350", "quality = 9", f'driver = {{ shaft = "shaft {left}", {at} }}']
        lines += [f'driven = {{ shaft = "shaft {left + 1}", {at} }}']
    for _ in range(MOST_SHAFTS):
        lines += ["[[shaft]]", f'support = [{{ at = "30 mm", locating = true }}, {{ at = "{length_mm - 10} mm" }}]']
        lines += ['[[shaft.segment]]\nlength = "20 mm"'] * MOST_SEGMENTS
    return "\n".join(lines)


def figures() -> Iterator[Figure]:
    with scratch() as folder:

        def words(name: str, text: str = "") -> list[str]:
            path = folder / f"{name}.toml"
            path.write_text(text or (EXAMPLES / path.name).read_text(encoding="utf-8"), encoding="utf-8")
            return [SELECTOR, "design", str(path), "--report", str(folder / "report.html")]

        def ending(command: list[str], *statuses: int) -> Callable[[], None]:
            def work() -> None:
                done = subprocess.run(command, capture_output=True, text=True)
                assert done.returncode in statuses, done.stderr

            return work

        conveyor = ending(words("conveyor"), 0)
        conveyor()  # builds the cache
        for name, at_most in (("conveyor", 7), ("gearbox", None), ("fan", None), ("screw-conveyor", None)):
            times, design_s, _ = ratio(ending(words(name), 0), partial(run, IMPORT_DUCKDB), 15 if at_most else 7)
            unit, detail = "times importing duckdb", f"{design_s:.2f} s"
            yield Figure(f"{name} with its report", times, unit, at_most=at_most, detail=detail)
        yield Figure("conveyor, peak memory", peak_mb(words("conveyor")), "MB")
        for name, work, at_most, rounds in (
            ("a hopeless design", ending(words("hopeless", hopeless()), 1), 3, 7),
            ("a design at the limits", ending(words("limits", at_the_limits()), 0, 1), 15, 3),
        ):
            times, design_s, _ = ratio(work, conveyor, rounds)
            yield Figure(name, times, "times the conveyor", at_most=at_most, detail=f"{design_s:.2f} s")


if __name__ == "__main__":
    report(figures())
