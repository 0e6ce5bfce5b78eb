"""`selector drive` as a whole process with the cache built: `uv run python benchmarks/drive.py`."""

from collections.abc import Iterator
from functools import partial

from _timing import IMPORT_DUCKDB, Figure, command, peak_mb, ratio, report, run, scratch

LOADS = (
    ("conveyor", "--torque 1800Nm --speed 45 --load medium --hours-per-day 16", 8, 300),
    ("fan", "--power 12kW --speed 2100 --load light", None, None),
    ("mixer", "--power 3kW --speed 150 --load heavy", None, None),
)


def figures() -> Iterator[Figure]:
    with scratch():
        for name, options, most_times, most_mb in LOADS:
            words = command(f"drive {options}")
            run(words)  # builds the cache
            times, search_s, baseline_s = ratio(partial(run, words), partial(run, IMPORT_DUCKDB), 11)
            detail = f"{search_s:.2f} s against {baseline_s:.2f} s"
            yield Figure(f"{name}, over importing duckdb", times, "times", most_times, detail=detail)
            yield Figure(f"{name}, peak memory", peak_mb(words), "MB", most_mb)


if __name__ == "__main__":
    report(figures())
