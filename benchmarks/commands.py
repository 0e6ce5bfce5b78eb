"""Start-up and single selections: `uv run python benchmarks/commands.py`."""

import shutil
from collections.abc import Iterator

from _timing import IMPORT_DUCKDB, Figure, command, medians_s, peak_mb, report, run, scratch, time_s

BEARING = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"
BELT_DUTY = "--power 7.5kW --speed 1450 --output-speed 580 --load medium --shaft 38mm"
SEARCHES = {
    BEARING: 2.3,
    "chain --power 1.5kW --speed 80 --ratio 2 --service-factor 1.2": 2.2,
    f"belt {BELT_DUTY}": 2.2,
    f"belt {BELT_DUTY} --all-catalogs": 2.5,
    f"timing-belt {BELT_DUTY}": 2.2,
    "key --torque 250Nm --shaft 40mm": 2.5,
    "lock --torque 1200Nm --shaft 50mm": 2.5,
}


def figures() -> Iterator[Figure]:
    with scratch() as folder:
        first_s = []
        for _ in range(5):
            shutil.rmtree(folder / "cache", ignore_errors=True)
            first_s.append(time_s(lambda: run(command(BEARING))))
        yield Figure("first run, which builds the cache", sorted(first_s)[2], "s", at_most=3)
        shutil.rmtree(folder / "cache")
        yield Figure("memory of the first run", peak_mb(command(BEARING)), "MB", at_most=150)
        yield Figure("memory of a later run", peak_mb(command(BEARING)), "MB", at_most=150)
        for line, most in SEARCHES.items():
            ours_s, bare_s = medians_s(lambda line=line: run(command(line)), lambda: run(IMPORT_DUCKDB), rounds=31)
            detail = f"{1000 * ours_s:.0f} ms against {1000 * bare_s:.0f} ms"
            name = line.split()[0] + " --all-catalogs" * ("--all-catalogs" in line)
            yield Figure(f"selector {name}", ours_s / bare_s, "times `import duckdb`", most, detail=detail)
        yield _warm_call()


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
