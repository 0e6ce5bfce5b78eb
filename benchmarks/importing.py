"""Large catalogs and price lists: importing and searching. Run: `uv run python benchmarks/importing.py [ROWS]`."""

import csv
import sys
from collections.abc import Iterator
from functools import partial
from itertools import chain, cycle, islice
from pathlib import Path

from _timing import Figure, command, medians_s, peak_mb, ratio, report, run, scratch, time_s
from openpyxl import Workbook

from selector._base.tables import manifest, read_csv

ROWS = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
NO_BORE = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h"
SEARCH = f"{NO_BORE} --bore 40mm"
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


def price_lines(count: int) -> Iterator[list[object]]:
    """Every maker's bearings, then the same with one code after another, and then lines that match nothing."""
    catalogs = manifest("bearings")["catalogs"].values()
    parts = [
        (each.get("maker"), row) for each in catalogs for name in each["files"] for row in read_csv("bearings", name)
    ]
    codes = chain(["", "/C3", " C3", "/C4", " C2"], (f"/V{number}" for number in range(count)))
    lines = ((maker, part["designation"] + code) for code in codes for maker, part in parts)
    yield ["Item", "Description", "Brand", "Price EUR", "Stock"]
    for number, (maker, name) in enumerate(islice(lines, count)):
        yield [name, "Rolling bearing", maker, 2 + number % 99_991 / 100, number % 50]


def save(path: Path, lines: Iterator[list[object]]) -> Path:
    if path.suffix == ".csv":
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(lines)
        return path
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in lines:
        sheet.append(row)
    book.save(path)
    return path


def importing(path: Path) -> list[str]:
    """Each file has a database of its own."""
    return [*command("import --name big --replace"), str(path), "--db", f"{path}.duckdb"]


def searching(line: str, path: Path) -> list[str]:
    return [*command(line), "--db", f"{path}.duckdb"]


def workbooks(folder: Path) -> Iterator[Figure]:
    import pandas

    small, book = save(folder / "small.xlsx", rows(ROWS // 10)), save(folder / "book.xlsx", rows(ROWS))
    ours_s, calamine_s, small_s = medians_s(
        lambda: run(importing(book)),
        lambda: pandas.read_excel(book, engine="calamine"),
        lambda: run(importing(small)),
        rounds=3,
    )
    openpyxl_s = time_s(lambda: pandas.read_excel(book, engine="openpyxl"))  # pandas' default
    for engine, pandas_s, target in (("openpyxl", openpyxl_s, 1), ("calamine", calamine_s, None)):
        detail = f"{ours_s:.2f} s as a whole process, against {pandas_s:.2f} s for the call alone"
        unit = f"× pandas.read_excel with {engine}"
        yield Figure(f"import of {ROWS:,} xlsx rows", ours_s / pandas_s, unit, target, detail=detail)
    yield Figure("its peak memory", peak_mb(importing(book)), "MB", 1000)
    detail = f"{ours_s:.2f} s against {small_s:.2f} s"
    yield Figure(f"{ROWS:,} xlsx rows", ours_s / small_s, f"× {ROWS // 10:,}", 12, detail=detail)


def text_files(folder: Path) -> Iterator[Figure]:
    text, prices = save(folder / "text.csv", rows(ROWS)), save(folder / "prices.csv", price_lines(ROWS))
    text_s, prices_s = medians_s(lambda: run(importing(text)), lambda: run(importing(prices)), rounds=3)
    detail = f"{prices_s:.2f} s against {text_s:.2f} s"
    yield Figure(f"a price list of {ROWS:,} lines", prices_s / text_s, "× a catalog as long", 2, detail=detail)
    for name, more, target in (("a selection", "", 1.1), ("one ranked by price", " --rank price", None)):
        times, with_list_s, plain_s = ratio(
            partial(run, searching(SEARCH + more, prices)), partial(run, command(SEARCH)), 31
        )
        detail = f"{1000 * with_list_s:.0f} ms against {1000 * plain_s:.0f} ms, as whole processes"
        yield Figure(f"{name} with that list", times, "× one with none", target, detail=detail)

    large, peaks_mb = save(folder / "large.csv", rows(10 * ROWS)), []
    large_s = time_s(lambda: peaks_mb.append(peak_mb(importing(large))))
    detail = f"{large_s:.2f} s against {text_s:.2f} s"
    yield Figure(f"{10 * ROWS:,} csv rows", large_s / text_s, f"× {ROWS:,}", 12, detail=detail)
    yield Figure("their peak memory", peaks_mb[0], "MB", 800)
    stored_s, bundled_s = medians_s(lambda: run(searching(SEARCH, large)), lambda: run(command(SEARCH)), rounds=7)
    detail = f"{1000 * stored_s:.0f} ms against {1000 * bundled_s:.0f} ms, as whole processes"
    yield Figure(f"a search of {10 * ROWS:,} stored parts", stored_s / bundled_s, "× the bundled", 3, detail=detail)
    yield Figure("the peak memory of one with no bore", peak_mb(searching(NO_BORE, large)), "MB", 800)


def figures() -> Iterator[Figure]:
    with scratch() as folder:
        run(command(SEARCH))  # builds the cache
        yield from workbooks(folder)
        yield from text_files(folder)


if __name__ == "__main__":
    report(figures())
