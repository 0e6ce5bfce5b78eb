import re

import pytest
from pytest import approx

from selector import check_shaft
from selector.shafts.internal import details

from ..shafts.samples import EXAMPLE, VERSION_1, shaft
from .browser import look, printed_pages

MARKUP = """</title></style><img src=x onerror="document.title='ran'">&amp; {{ 7*7 }}"""
MEASURES = """{
    segments: all(".segment").map(each => [each.getBBox().x, each.getBBox().width, each.getBBox().height]),
    drawingEnds: box(all(".drawing")[0]).bottom,
    plots: all(".plot").map(plot => ({
        title: all(".strong", plot)[0].textContent,
        top: box(plot).top,
        marks: all(".soft", plot).map(label => Number(label.textContent)),
        lines: all(".grid, .line", plot).map(line => line.points[0].y),
        curve: [...all(".c0", plot)[0].points].map(point => [point.x, point.y]),
    })),
}"""


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "shaft.html"
    result = check_shaft(EXAMPLE)
    result.write_report(path)
    return result, path, look(path, MEASURES)


def test_the_page_holds_what_a_checker_needs(example):
    _, _, seen = example
    assert (seen["title"], seen["faults"]) == ("Reducer input shaft", [])
    needed = ["Every check passes", "Bearing 6207 ETN9, at A", "Bearing 6207 ETN9, at B", "L10h", "page 276"]
    for words in [*needed, "Weakest section for fatigue", "Assumptions", "Not checked", "Checked by"]:
        assert words in seen["text"]


def test_the_drawing_gives_a_detailer_the_fits_fillets_and_keyseats(example):
    drawing = " ".join(example[2]["text"].partition("Drawing:")[2].partition("Given")[0].split())
    # ISO 286: k5 is +2 to +13 µm at 35 mm. DIN 6885: a 42 mm shaft takes a 12 mm key, 5 mm deep. SKF: ra = 1 mm.
    for words in ["Ø35 k5 35.002–35.013 A: 6207 ETN9", "K1 pinion 85 50 12 N9 5 37", "35 35 42 R0.7–1 A: 6207 ETN9 42"]:
        assert words in drawing


def test_an_inch_bar_in_housings_has_one_tolerance_and_inch_keyseats():
    loads = [{"at": 60, "y": 900, "torque": 50}, {"at": 740, "torque": -50}]
    housed = {"housing": "pillow-block"}
    bar = shaft(*loads, segments=[(800, "1-7/16 in")], supports=(200, 600), a=housed, b=housed, life=9000)
    found = details(check_shaft(bar))
    assert ({seat.fit for seat in found.seats}, found.fillets) == ({"h7"}, [])
    # ANSI B17.1: S = D − Y − H/2 = 1.4375 − 0.0249 − 0.1875 in.
    assert [each.across_mm / 25.4 for each in found.keyways] == approx([1.225] * 2, abs=5e-4)


def test_the_shaft_is_drawn_to_one_scale_both_ways(example):
    segments = example[2]["value"]["segments"]
    per_mm = segments[1][1] / 190
    drawn = [size / per_mm for _, *sizes in segments for size in sizes]
    assert drawn == approx([35, 35, 190, 42, 55, 35, 70, 32], 1e-3)


def test_the_plots_stand_under_the_shaft_and_read_true_against_their_axes(example):
    result, _, seen = example
    segments, plots = seen["value"]["segments"], seen["value"]["plots"]
    assert [plot["title"] for plot in plots] == ["Shear force, N", "Bending moment, Nm", "Torque, Nm", "Deflection, mm"]
    assert seen["value"]["drawingEnds"] < plots[0]["top"]
    peaks = [
        (result.supports[0].radial_n, 24),
        (result.max_moment_nm, 110),
        (135, 110),
        (result.max_deflection_mm, 350),
    ]
    for plot, (value, at_mm) in zip(plots, peaks, strict=True):
        x, y = min(plot["curve"], key=lambda point: point[1])
        marks, lines = plot["marks"], plot["lines"]
        assert marks[0] + (marks[-1] - marks[0]) * (y - lines[0]) / (lines[-1] - lines[0]) == approx(value, 0.01)
        assert (x - segments[0][0]) * 190 / segments[1][1] == approx(at_mm, abs=2)


def test_it_prints_with_the_whole_figure_on_its_first_page(example):
    pages = printed_pages(example[1])
    assert "Every check passes" in pages[0]
    assert "x from the left end" in pages[0]
    assert "Checked by" in pages[-1]
    for number, page in enumerate(pages, 1):
        assert f"Reducer input shaft Page {number} of {len(pages)}" in page


CROWDED = [{"name": f"wide roller {n}", "at": 300 + 9 * n, "y": -99_999, "z": 50, "width": 8} for n in range(6)]
KEYED = [{"name": f"long hub name {n}", "at": 110 + 100 * n, "y": 9, "torque": (-1) ** n} for n in range(6)]
AWKWARD = {
    "cases and a pair": VERSION_1,
    "crowded and failing": shaft(*CROWDED, segments=[(2, 30), (3, 34), (795, 36)], life=1000),
    "many steps": shaft(*KEYED, segments=[(20, 30 + n % 7) for n in range(40)], life=1000),
    "stubby": shaft({"at": 20, "y": 900}, segments=[(40, 100, 60)], supports=(0, 4), life=1000),
    "slender and bare": shaft(segments=[(9000, 10)], supports=(8990, 9000)),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_no_label_is_covered_or_cut_off(tmp_path, name):
    check_shaft(AWKWARD[name]).write_report(tmp_path / "shaft.html", units="us")
    seen = look(tmp_path / "shaft.html")
    assert seen["faults"] == []
    assert "Deflection, in" in seen["text"]


def test_names_stay_text(tmp_path):
    cases = [{"name": MARKUP, "share": 1}, {"name": "idle", "share": 1}]
    load = {"name": MARKUP, "at": 400, "y": 9000, "case": MARKUP}
    check_shaft(shaft(load, name=MARKUP, a={"name": MARKUP}, case=cases)).write_report(tmp_path / "shaft.html")
    seen = look(tmp_path / "shaft.html")
    assert (seen["title"], seen["faults"]) == (MARKUP, [])
    assert f"plain section ({MARKUP}) at 400 mm needs a diameter" in seen["text"]


def test_the_page_lists_what_was_unchecked_and_needs_no_other_file(tmp_path):
    check_shaft(shaft({"at": 400, "y": 900})).write_report(tmp_path / "shaft.html")
    page = (tmp_path / "shaft.html").read_text(encoding="utf-8")
    assert "slope at B: give a life" in page.partition("Not checked")[2]
    assert not re.search(r"<script|<link|\b(src|href|id)=|url\(|@import", page)


def test_the_same_file_gives_the_same_page(example, tmp_path):
    check_shaft(EXAMPLE).write_report(tmp_path / "again.html")
    assert (tmp_path / "again.html").read_bytes() == example[1].read_bytes()
