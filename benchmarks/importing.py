"""Importing a large workbook, and searching a large store. Run: `uv run python benchmarks/importing.py [ROWS]`."""

import csv
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

from _timing import Figure, command, medians_s, peak_mb, report, run, scratch, time_s
from openpyxl import Workbook

from selector._base.tables import manifest, read_csv

ROWS = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
SEARCH = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"
HEADERS = {
    "type": "Type",
    "bore_mm": "d (mm)",
    "outside_mm": "D (mm)",
    "width_mm": "B (mm)",
    "dynamic_rating_kn": "C (kN)",
    "static_rating_kn": "C0 (kN)",
    "limiting_speed_rpm": "Limiting speed (rpm)",
    "mass_kg": "Mass (kg)",
}


def rows(count: int) -> Iterator[list[object]]:
    """The bundled bearings over and over, each time under a new designation and at a new price."""
    parts = [row for name in manifest("bearings")["catalogs"]["skf"]["files"] for row in read_csv("bearings", name)]
    yield ["Designation", *HEADERS.values(), "Price"]
    for number, part in enumerate(islice(cycle(parts), count)):
        figures = [float(part[name]) if part[name] else None for name in list(HEADERS)[1:]]
        yield [f"{part['designation']}/V{number}", part["type"], *figures, 2 + number % 99_991 / 100]


def save(path: Path, count: int) -> Path:
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows(count))
        return path
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows(count):
        sheet.append(row)
    book.save(path)
    return path


def figures() -> Iterator[Figure]:
    with scratch() as folder:

        def importing(path: Path, db: str) -> list[str]:
            return [*command("import --name big --replace"), str(path), "--db", str(folder / db)]

        run(command(SEARCH))  # builds the cache
        small, book = save(folder / "small.xlsx", ROWS // 10), save(folder / "book.xlsx", ROWS)
        import pandas

        ours_s, pandas_s, small_s = medians_s(
            lambda: run(importing(book, "book.duckdb")),
            lambda: pandas.read_excel(book, engine="openpyxl"),  # its default
            lambda: run(importing(small, "small.duckdb")),
            rounds=3,
        )
        detail = f"{ours_s:.2f} s as a whole process, against {pandas_s:.2f} s for the call alone"
        yield Figure(f"import of {ROWS:,} xlsx rows", ours_s / pandas_s, "× pandas.read_excel", 1, detail=detail)
        yield Figure("its peak memory", peak_mb(importing(book, "book.duckdb")), "MB", 1000)
        detail = f"{ours_s:.2f} s against {small_s:.2f} s"
        yield Figure(f"{ROWS:,} xlsx rows", ours_s / small_s, f"× {ROWS // 10:,}", 12, detail=detail)

        text, large = save(folder / "text.csv", ROWS), save(folder / "large.csv", 10 * ROWS)
        [text_s] = medians_s(lambda: run(importing(text, "text.duckdb")), rounds=3)
        large_s = time_s(lambda: run(importing(large, "large.duckdb")))
        detail = f"{large_s:.2f} s against {text_s:.2f} s"
        yield Figure(f"{10 * ROWS:,} csv rows", large_s / text_s, f"× {ROWS:,}", 12, detail=detail)

        stored_s, bundled_s = medians_s(
            lambda: run([*command(SEARCH), "--db", str(folder / "large.duckdb")]),
            lambda: run(command(SEARCH)),
            rounds=7,
        )
        detail = f"{1000 * stored_s:.0f} ms against {1000 * bundled_s:.0f} ms, as whole processes"
        yield Figure(f"a search of {10 * ROWS:,} stored parts", stored_s / bundled_s, "× the bundled", 3, detail=detail)


if __name__ == "__main__":
    report(figures())
