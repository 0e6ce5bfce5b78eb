"""Start-up and single selections: `uv run python benchmarks/commands.py`."""

import shutil
from collections.abc import Callable, Iterator
from functools import partial

from _timing import IMPORT_DUCKDB, Figure, command, medians_s, peak_mb, ratio, report, run, scratch

BEARING = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"
BELT_DUTY = "--power 7.5kW --speed 1450 --output-speed 580 --load medium --shaft 38mm"
ANY_BORE = BEARING.removesuffix(" --bore 40mm")
# Each one's name, its command line, and its target.
SEARCHES = [
    ("bearing, the README's example", BEARING, 1.75),
    ("bearing, any bore", ANY_BORE, 2),
    ("bearing, any bore, all catalogs", f"{ANY_BORE} --all-catalogs", 2.3),
    ("housed-bearing", "housed-bearing --radial 4kN --speed 90 --life 50000h --bore 40mm", 2),
    ("chain", "chain --power 1.5kW --speed 80 --ratio 2 --service-factor 1.2", 2.2),
    ("belt", f"belt {BELT_DUTY}", 2.2),
    ("belt, all catalogs", f"belt {BELT_DUTY} --all-catalogs", 2.5),
    ("timing-belt", f"timing-belt {BELT_DUTY}", 2.2),
    ("key", "key --torque 250Nm --shaft 40mm", 2.2),
    ("lock", "lock --torque 1200Nm --shaft 50mm", 2.2),
    ("motor", "motor --power 9.6kW", 2.2),
    ("coupling", "coupling --power 30kW --speed 2950 --shaft 55mm", 2.2),
    ("reducer", "reducer --torque 1800Nm --speed 1470 --output-speed 45", 2.2),
]


def figures() -> Iterator[Figure]:
    with scratch() as folder:

        def first_run(line: str) -> None:
            shutil.rmtree(folder / "cache", ignore_errors=True)
            run(command(line))

        for name, line in (("first run", BEARING), ("first run that builds every family", "catalogs")):
            yield _against_duckdb(name, partial(first_run, line), 7 if line == BEARING else None, rounds=5)
            shutil.rmtree(folder / "cache")
            yield Figure(f"memory of the {name}", peak_mb(command(line)), "MB", at_most=150)
        yield Figure("memory of a later run", peak_mb(command(BEARING)), "MB", at_most=150)
        for name, line, most in SEARCHES:
            yield _against_duckdb(f"selector {name}", partial(run, command(line)), most, rounds=31)
        yield _warm_call()


def _against_duckdb(name: str, work: Callable[[], None], most: float | None, rounds: int) -> Figure:
    times, ours_s, bare_s = ratio(work, partial(run, IMPORT_DUCKDB), rounds)
    detail = f"{1000 * ours_s:.0f} ms against {1000 * bare_s:.0f} ms"
    return Figure(name, times, "times `import duckdb`", most, detail=detail)


def _warm_call() -> Figure:
    from selector import select_bearing
    from selector._store.database import open_database

    def call():
        return select_bearing(radial="3.2 kN", axial="1.8 kN", speed=650, life="10000 h", bore="40 mm")

    sql, cursor = call().sql, open_database().cursor()
    ours_s, bare_s = medians_s(lambda: call().to_dict(), lambda: cursor.execute(sql).fetchall(), rounds=51)
    detail = f"{1000 * ours_s:.1f} ms against {1000 * bare_s:.1f} ms"
    return Figure("warm library call", ours_s / bare_s, "times its bare SQL", at_most=2, detail=detail)


if __name__ == "__main__":
    report(figures())
