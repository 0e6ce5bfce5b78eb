"""A family's page, in Chromium. What it shows is compared with what the library answers."""

import csv
import re
import shlex
from functools import cache

import openpyxl

import selector

DUTY = {"radial": "3.2 kN", "axial": "1.8 kN", "speed": "650", "life": "10000 h", "bore": "40 mm"}
# Without the page's own cancelling, a late answer really arrives. Each answer is marked once it is dealt with.
UNCANCELLED = """() => {
  const real = fetch, root = document.documentElement;
  window.fetch = async address => {
    const response = await real(address), text = await response.text();
    setTimeout(() => (root.dataset.read += address));
    return Object.assign(response, {text: async () => text});
  };
}"""


@cache
def best(**changes):
    return selector.select_bearing(**DUTY | changes).best.designation


def column(page, head):
    """The cells of the parts that fit, under the head of this name."""
    heads = page.locator("#candidates thead th").all_inner_texts()
    place = [text.split("\n")[0] for text in heads].index(head) + 1
    return page.locator(f"#candidates .fitting tr > :nth-child({place})").all_inner_texts()


def test_the_answer_follows_the_typing_and_the_address_restores_it(page, expect):
    page.goto("/bearing")
    verdict, bore = page.locator("#verdict"), page.get_by_label("Bore", exact=True)
    expect(verdict).to_contain_text(f"{best()} ranks first")
    expect(verdict).to_contain_text("A worked example")
    expect(page.get_by_label("Reliability")).to_be_hidden()
    bore.clear()
    bore.press_sequentially("60 mm", delay=20)
    expect(verdict).to_contain_text(best(bore="60 mm"))
    expect(bore).to_be_focused()
    page.get_by_text("More options").click()
    spherical = page.get_by_label("spherical", exact=True)
    spherical.check()
    wanted = best(bore="60 mm", type="spherical")
    expect(verdict).to_contain_text(wanted)
    page.reload()
    expect(verdict).to_contain_text(wanted)
    expect(spherical).to_be_visible()
    page.go_back()
    expect(verdict).to_contain_text(best(bore="60 mm"))
    page.go_back()
    expect(verdict).to_contain_text(best())
    expect(bore).to_have_value("40 mm")


def test_a_late_answer_never_replaces_a_newer_one(page, expect):
    page.goto("/bearing")
    held = []
    page.route(re.compile(r"bore=50\+mm"), lambda route: held.append(route))
    page.evaluate(UNCANCELLED)
    with page.expect_request(re.compile(r"bore=50\+mm")):
        page.get_by_label("Bore", exact=True).fill("50 mm")
    page.get_by_label("Bore", exact=True).fill("60 mm")
    expect(page.locator("#verdict")).to_contain_text(best(bore="60 mm"))
    held[0].continue_()
    expect(page.locator("html")).to_have_attribute("data-read", re.compile(r"bore=50\+mm"))
    assert best(bore="60 mm") in page.inner_text("#verdict") and best(bore="60 mm") != best(bore="50 mm")


def test_an_error_stands_beside_its_field_and_greys_the_last_answer(page, expect):
    page.goto("/bearing")
    radial = page.get_by_label("Radial", exact=True)
    radial.fill("3.2")
    expect(radial).to_have_accessible_description(re.compile(r"3\.2 has no unit"))
    expect(radial).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#results")).to_have_attribute("inert", "")
    radial.fill("700 lbf")
    expect(page.locator("#error-radial")).to_be_empty()
    expect(page.locator("#results")).not_to_have_attribute("inert", "")
    page.get_by_label("Speed", exact=True).fill("1.450 rpm")
    expect(page.locator("#assumed")).to_contain_text("1.450")
    page.get_by_text("More options").click()
    page.get_by_label("Contamination").fill("0.3")
    expect(page.locator("#error-viscosity")).to_contain_text("“Contamination” counts only with it")


def test_us_units_keep_the_duty(page, expect):
    page.goto("/bearing")
    page.get_by_label("Bore", exact=True).fill("50 mm")
    expect(page.locator("#verdict")).to_contain_text(best(bore="50 mm"))
    page.get_by_role("link", name="US", exact=True).click()
    expect(page.locator("#opened")).to_contain_text("Ø1.9685")  # 50/25.4
    expect(page.get_by_role("link", name="Lock", exact=True)).to_have_attribute("href", "/lock?units=us")


def test_sorting_opening_and_comparing_by_keyboard(page, expect):
    page.goto("/bearing")
    assert page.locator("#table-scroll").evaluate("box => box.scrollWidth <= box.clientWidth")  # each margin is in view
    names = column(page, "part")
    found = selector.select_bearing(**DUTY).best
    assert page.locator("#candidates .fitting td.margin").first.inner_text() == f"{found.life_h / 10000:.2f}×"
    assert page.locator(".plot .point:not(.fail)").count() == len(names)
    expect(page.locator(".plot")).to_contain_text("required: 10000 h")
    page.locator("#candidates a.row").first.press("ArrowDown")
    expect(page.locator("#opened h2")).to_contain_text(names[1])
    for piece in ("#opened svg", "#order", "#source", "#working table", "#equivalents table"):
        expect(page.locator(piece).first).to_be_visible()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Space")
    expect(page.locator(".compared thead th")).to_have_count(1)
    page.get_by_label(f"Compare {names[0]}", exact=True).click()
    expect(page.locator(".compared thead th")).to_contain_text([names[1], names[0]])
    for order in ("ascending", "descending"):
        page.locator("#sort-life_h").press("Enter")
        expect(page.locator(f"[aria-sort={order}]")).to_be_visible()
    shown, address = page.inner_text("#results .flush"), page.url
    lives = list(map(float, column(page, "life")))
    assert lives == sorted(lives, reverse=True) and sorted(column(page, "part")) == sorted(names)
    page.goto(address)
    assert page.inner_text("#results .flush") == shown and names[1] in page.inner_text("#opened h2")
    assert page.locator(".compared thead th").count() == 2
    page.locator(".plot .point.warn").last.dispatch_event("click")
    expect(page.locator("#opened h2")).to_contain_text("warn")
    page.keyboard.press("/")
    expect(page.locator("#find")).to_be_focused()


def test_advice_is_a_button(page, expect):
    page.goto("/key?torque=1500Nm&shaft=30mm")
    expect(page.locator("#verdict")).to_contain_text("Nothing fits")
    page.get_by_role("button", name=re.compile("A shaft of")).click()
    expect(page.locator("#verdict")).to_contain_text("ranks first")
    assert float(page.get_by_label("Shaft", exact=True).input_value().split()[0]) > 30
    page.go_back()
    page.get_by_role("button", name=re.compile("locking assembly")).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Lock")
    expect(page.get_by_label("Torque", exact=True)).to_have_value("1500 Nm")


def test_the_downloads_and_the_same_call(page, expect, download, cli, client):
    page.goto("/bearing")
    names = column(page, "part")
    page.locator("#candidates .fitting tr").nth(2).locator("td.number").first.click()
    expect(page.locator("#opened h2")).to_contain_text(names[2])
    assert f"<h1>Bearing {names[2]}</h1>" in download("Report").read_text(encoding="utf-8")
    with download("CSV").open(encoding="utf-8-sig") as file:
        assert [row["designation"] for row in csv.DictReader(file)] == names
    assert [row[0].value for row in openpyxl.load_workbook(download("Workbook"))["Parts"]][1:] == names
    page.get_by_label("Copy Command").click()
    expect(page.get_by_label("Copy Command")).to_have_text("Copied")
    printed = cli([*shlex.split(page.evaluate("navigator.clipboard.readText()"))[1:], "--format", "json"]).json
    script = {}
    exec(page.inner_text("#call-python"), script)
    assert printed == script["found"].to_dict() == client.get(page.inner_text("#call-json")).json()
    assert printed["parts"][0]["designation"] == names[0]


def test_a_calculator(page, expect):
    page.goto("/calc/gear")
    page.get_by_label("Module").fill("4 mm")
    teeth = int(page.get_by_label("Teeth", exact=True).input_value())
    expect(page.locator(".results")).to_contain_text(re.compile(rf"Pitch diameter, driver\s*{4 * teeth} mm"))
    page.get_by_role("link", name="Clear").click()
    expect(page.get_by_label("Module")).to_have_value("")
    page.reload()
    expect(page.locator("#results")).to_contain_text("Fill in")


def test_the_first_page_shows_an_example_and_finds_a_marking(page, expect):
    page.goto("/")
    expect(page.locator(".start table")).to_be_visible()
    expect(page.locator(".thumb:not(:has(svg))")).to_have_count(0)
    page.get_by_role("button", name="Find drives").click()
    expect(page.locator("#verdict")).to_contain_text("ranks first")
    remark, card = (page.locator(each).first.bounding_box() for each in (".remark:not(:empty)", "#detail .card"))
    assert remark["width"] > 300 and remark["x"] + remark["width"] <= card["x"] + card["width"]  # a check's is in view
    page.get_by_role("searchbox").fill("6205 2RS C3")
    page.keyboard.press("Enter")
    expect(page.locator(".found h1").first).to_contain_text("6205-2RS")
    expect(page.locator(".codes").first).to_contain_text("C3")
    page.get_by_role("searchbox").fill("40x80x18")
    expect(page.locator("#results a.row").first).to_contain_text("208")


def test_the_pages_fit_a_tablet_and_name_their_controls(page, expect):
    page.set_viewport_size({"width": 768, "height": 1024})
    unnamed = "controls => controls.filter(each => !each.labels.length && !each.ariaLabel).map(each => each.outerHTML)"
    for path in ("/", "/housed-bearing", "/drive", "/shaft", "/batch?family=key", "/catalogs/sati"):
        page.goto(path)
        expect(page.locator("main table").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 768, path
        assert page.locator("input:not([type=hidden]), select, textarea").evaluate_all(unnamed) == []
