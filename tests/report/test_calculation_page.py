import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import Check, InputError
from selector._base.working import Calculation, Section, Step
from selector._views import svg
from selector._views.pages import write_calculation
from selector._views.verdict import verdict

from .browser import look

DUTY = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"


def test_a_selection_shows_its_working_with_raised_powers(cli, tmp_path):
    path = tmp_path / "bearing.html"
    assert cli([*DUTY.split(), "--units", "us", "--report", path]).status == 0
    seen = look(path, 'all("sup").map(each => each.textContent)', width=500)
    assert (seen["title"], seen["faults"], seen["value"][:2]) == ("Bearing 6208 ETN9", [], ["p", "3"])
    for words in ("Every check passes", "719.4 lbf", "12630 h", "page 276", "1 × SKF 6208 ETN9", "Checked by"):
        assert words in seen["text"]


@pytest.mark.parametrize(("more", "said"), [("--part 6008", "Fails on life"), ("--max-width 2mm", "Nothing fits")])
def test_a_failure_leads_the_page(cli, tmp_path, more, said):
    assert cli([*DUTY.split(), *more.split(), "--report", tmp_path / "x.html"]).status == 1
    page = (tmp_path / "x.html").read_text(encoding="utf-8")
    assert said in page.partition('class="verdict fail"')[2].partition("</p>")[0]
    assert "To order" not in page


def test_every_field_stays_text(tmp_path):
    text = "<i>x^<i> `selector <i>` \u202e\x1b"
    sections = [Section(text, [Step(text, text, 1.0, text), Step(text, text)], text)]
    checks = [Check(text, "warn", 1, 2, text, text)]
    write_calculation(Calculation(text, {text: text}, sections, checks, [text], [text]), tmp_path / "x.html", "si")
    page = (tmp_path / "x.html").read_text(encoding="utf-8")
    assert not any(raw in page for raw in ("<i>", "\u202e", "\x1b"))
    assert page.count("&lt;i&gt;x^") >= 15


def test_unknown_units_are_refused(tmp_path):
    with pytest.raises(InputError, match="si or us"):
        write_calculation(Calculation("x", {}, []), tmp_path / "x.html", "imperial")


def test_a_selection_page_does_not_load_numpy(cli, tmp_path):
    cli(DUTY)  # building the cache does load it
    line = [*DUTY.split(), "--report", str(tmp_path / "x.html")]
    code = f"import sys; from selector._cli.main import main; main({line}); assert 'numpy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True, capture_output=True)


@pytest.mark.parametrize(
    ("statuses", "expected"),
    [
        ([], ("unchecked", "No limit was checked.")),
        (["pass"], ("pass", "Every check passes.")),
        (["pass", "unchecked"], ("unchecked", "No check fails. Unchecked: b.")),
        (["unchecked", "warn"], ("warn", "No check fails. Warns on b. Unchecked: a.")),
        (["fail", "warn", "fail"], ("fail", "Fails on a and c. Warns on b.")),
    ],
)
def test_the_verdict_never_calls_an_unchecked_thing_a_pass(statuses, expected):
    assert verdict([Check(name, status) for name, status in zip("abc", statuses, strict=False)]) == expected


@given(st.lists(st.floats(0, 700), min_size=1, max_size=7))
def test_spread_labels_stay_apart_and_inside(wanted):
    places = svg.spread(sorted(wanted), 100, 50, 650)
    assert all(right - left > 99.999 for left, right in zip([-50, *places], [*places, 750], strict=True))


@given(st.floats(-1e6, 0), st.floats(1e-6, 1e6))
def test_ticks_cover_the_values_in_a_few_steps(least, most):
    marks = svg.ticks(least, most, 4)
    slack = 1e-6 * (most - least)
    assert marks[0] <= least + slack
    assert marks[-1] >= most - slack
    assert 0 in marks
    assert len(marks) <= 7


def test_the_probe_finds_what_is_wrong_with_a_page(tmp_path):
    labels = [svg.text(50, 20, "first"), svg.text(55, 21, "second"), svg.text(759, 20, "last")]
    (tmp_path / "x.html").write_text(f"<body>{svg.picture(labels, 40, '')}<img><p style='width: 5000px'>x</p></body>")
    faults = look(tmp_path / "x.html")["faults"]
    assert [fault.split(":")[0] for fault in faults] == [
        "second covers first",
        "cut off",
        "too wide",
        "not self-contained",
    ]
