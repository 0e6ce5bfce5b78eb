"""Designs, shafts, catalogs and batches, in Chromium."""

import csv
import html
import re
import threading

import openpyxl

import selector
from selector._engine.batch import run

# No header names the rating, the lengths have no unit, one rating is ten times too large, and one bore is a word.
SUPPLIER = """Designation,Type,Bore,Outside,Width,Figure,C0 (kN)
A-6205,deep groove,25,52,15,14.8,7.8
A-6206,deep groove,30,62,16,20.3,11.2
A-6207,deep groove,35,72,17,27,15.3
A-6208,deep groove,40,80,18,32.5,19
A-6209,deep groove,45,85,19,35.1,21.6
A-6210,deep groove,50,90,20,371,23.2
A-6211,deep groove,fifty,100,21,46.2,29
"""


def drop(page, name, text):
    content = text.encode() if isinstance(text, str) else text
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})


def test_a_shaft_is_edited_beside_its_verdict_and_survives_a_reload(page, expect, download):
    page.goto("/shaft")
    text, verdict = page.locator("#text"), page.locator("#results .verdict").first
    expect(verdict).to_contain_text("pass")
    expect(page.locator("figure.shaft svg").first).to_contain_text("Bending moment")
    example = text.input_value()
    text.fill(example.replace("[[support]]", "[[suport]]", 1))
    expect(page.locator("#error")).to_contain_text("Did you mean support?")
    edited = example.replace('diameter = "42 mm"', 'diameter = "12 mm"') + "# ø Ж <b>\n"
    text.fill(edited)
    page.reload()
    expect(text).to_have_value(edited)
    expect(verdict).to_contain_text("fail")
    text.press("Control+End")
    text.press("#")
    expect(page.locator("#results")).not_to_have_attribute("aria-busy", "true")
    link = page.url
    page.goto("/shaft")
    expect(text).to_have_value(example)
    page.get_by_role("button", name="Bring it back").click()
    expect(text).to_have_value(edited + "#")
    assert download("Save").read_text(encoding="utf-8") == edited + "#"
    page.goto("/static/icon.svg")
    page.goto(link)
    expect(text).to_have_value(edited + "#")
    expect(page.locator("#draft")).to_be_hidden()


def test_a_design_from_an_example_and_from_a_file(page, expect, download):
    page.goto("/design?example=fan")
    expect(page.locator("figure.schematic")).to_be_visible()
    expect(page.locator("figure.shaft svg").first).to_contain_text("Bending moment")
    example = page.input_value("#text")
    drop(page, "mine.toml", re.sub(r"(?m)^name = .*", 'name = "Lüfter"', example, count=1).encode("utf-16"))
    expect(page.locator("#results h1")).to_have_text("Lüfter")
    assert "<h1>Lüfter</h1>" in download("Report").read_text(encoding="utf-8")
    bill = download("Bill")
    assert bill.name == "mine-bill.xlsx" and "designation" in next(openpyxl.load_workbook(bill).active.values)
    page.go_back()
    expect(page.locator("#text")).to_have_value(example)


def test_a_found_drive_becomes_a_design(page, expect):
    page.goto("/drive?torque=1800Nm&speed=45&load=medium&hours_per_day=16&layout=reducer")
    expect(page.locator("#verdict")).to_contain_text("ranks first")
    second = page.locator("#candidates a.row").nth(1)
    second.click()
    expect(second).to_have_attribute("aria-current", "true")
    motor, _, reducer, _ = page.locator("#stages a").all_inner_texts()
    page.get_by_role("link", name="Open as a design").click()
    expect(page.locator("#text")).to_have_value(re.compile(f"{re.escape(motor)}.*{re.escape(reducer)}", re.DOTALL))
    expect(page.locator("#results .verdict").first).to_have_class(re.compile("pass|warn|unchecked"))
    name = page.locator("#results svg text", has_text="output coupling").bounding_box()
    boxes = [each.bounding_box() for each in page.locator("#results svg rect.steel").all()]
    assert name["y"] >= max(box["y"] + box["height"] for box in boxes) - 1  # it stands clear of the reducer


def test_catalogs_are_browsed_and_filtered(page, expect):
    page.goto("/catalogs")
    page.get_by_label("Name or source").fill("6885")
    expect(page.locator("#catalogs tbody tr")).to_have_count(1)
    page.locator("#catalogs td.wrap").click()
    expect(page.locator(".about")).to_contain_text("DIN 6885-1")
    page.get_by_label("Filter by width").fill("8-12")
    expect(page.locator("#results th")).to_have_text(["8x7", "10x8", "12x8"])  # DIN 6885-1's sections
    page.get_by_label("Filter by width").fill("wide")
    expect(page.locator("#paging")).to_contain_text("is no filter")


def test_a_suppliers_file_is_corrected_imported_and_removed(page, expect, imported, client):
    page.goto("/catalogs")
    drop(page, "Acme 2025.csv", SUPPLIER)
    button = page.get_by_role("button", name="Import", exact=True)
    expect(button).to_be_disabled()
    for control, choice in (("Read column F as", "dynamic rating"), ("Unit of column F", "kN")):
        page.get_by_label(control).select_option(label=choice)
        expect(page.get_by_label(control).locator("option").first).to_have_text("automatic")
    page.get_by_role("button", name=re.compile("Proposed: unit mm")).click()
    expect(page.locator("#bad")).to_contain_text("fifty")
    page.get_by_role("button", name=re.compile("Proposed: skip bad")).click()
    expect(button).to_be_enabled()
    expect(page.locator("#results")).to_contain_text(re.compile(r"row 7.*371", re.DOTALL))
    page.get_by_label("Name", exact=True).fill("skf")
    expect(page.locator("#error-name")).to_contain_text("bundled")
    page.get_by_label("Name", exact=True).fill("acme")
    assert imported() == []
    button.click()
    expect(page.locator("#imported")).to_contain_text("Acme 2025.csv")
    assert client.get("/api/show?designation=A-6208&catalog=acme").json()["parts"][0]["dynamic_rating_kn"] == 32.5
    page.get_by_role("button", name="Remove…").click()
    page.keyboard.press("Enter")  # the safe answer has the focus
    assert imported() == ["acme"]
    page.get_by_role("button", name="Remove…").click()
    page.get_by_role("button", name="Remove it").click()
    expect(page).to_have_url(re.compile("/catalogs$"))
    assert imported() == []


def test_a_users_text_stays_text(page, expect, client, imported, download):
    odd = "=<img src=x onerror=alert(1)>\"'&"
    cell = '"' + odd.replace('"', '""') + '"'
    sheet = "Designation,Maker,Type,Bore (mm),Outside (mm),Width (mm),C (kN),<i>note\n"
    sheet += f"{cell},{cell},deep groove,40,80,18,32.5,{cell}\n"
    assert client.post("/api/import?name=odd&filename=<b>.csv", content=sheet).status_code == 200
    for path in ("/catalogs/odd", "/bearing?radial=3kN&speed=650&life=9000h&catalog=odd"):
        page.goto(path)
        expect(page.locator("a.row").first).to_have_text(odd)
        assert page.locator("main img, main th i").count() == 0
    page.get_by_label(f"Compare {odd}").click()
    expect(page.locator(".compared thead")).to_contain_text(odd)
    with download("CSV").open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["designation"] == f"'{odd}"
    page.get_by_label("Radial", exact=True).fill(odd)
    expect(page.locator("#error-radial")).to_contain_text("<img src=x")


def test_a_sheet_of_duties_shows_progress_and_comes_back_answered(page, expect, download, monkeypatch):
    page.goto("/batch?family=key")
    expect(page.locator("#verdict")).to_contain_text("A worked example")
    released, real = threading.Event(), run.run_batch
    monkeypatch.setattr(run, "run_batch", lambda *given, **named: released.wait(60) and real(*given, **named))
    drop(page, "hubs.csv", "tag;torque (Nm);shaft (mm)\nfan;200;40\npump;many;30\n")
    expect(page.locator("#progress")).to_contain_text("0 rows of 2")
    released.set()
    expect(page.locator("#verdict")).to_contain_text("2 duties: 1 ok, 1 invalid")
    expect(page.locator("#answers")).to_contain_text('"many"')
    page.get_by_text("More options").click()
    page.get_by_label("Service factor").fill("3")
    wanted = selector.select_key(torque="200 Nm", shaft="40 mm", service_factor=3).best.designation
    expect(page.locator("#answers tbody th").first).to_have_text(wanted)
    head, first, _ = openpyxl.load_workbook(download("Workbook"))["Answers"].values
    assert (first[0], first[head.index("designation")]) == ("fan", wanted)


def test_a_price_list_prices_the_table_the_order_and_the_part(page, expect, client, imported, download):
    page.goto("/catalogs")
    sheet = "Ref;Designation;Brand;Price EUR\nSPZ 2000;Belt;;9,00\n6208;Bearing;SKF;11,90\nGrease 400 g;Grease;;6,50\n"
    drop(page, "dealer.csv", sheet)
    expect(page.locator("#verdict.warn")).to_contain_text("0 of them match")
    page.get_by_role("button", name="from column A").click()
    expect(page.locator("#verdict.pass")).to_contain_text("2 of them match")
    recipe = download("Save recipe")
    assert 'designation = "Ref"' in recipe.read_text(encoding="utf-8")
    page.go_back()
    expect(page.locator("#verdict.warn")).to_be_visible()
    page.set_input_files("#file", recipe)
    expect(page.locator("#call-command")).to_contain_text("--recipe dealer.toml")
    expect(page.locator("#unmatched")).to_contain_text("Grease")
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.locator("#imported")).to_be_visible()
    page.goto("/belt?power=7.5kW&speed=1450&output_speed=580&centre=600mm&rank=price")
    belts = int(re.match(r"(\d+) × Optibelt SPZ2000", page.inner_text("#order").strip())[1])
    expect(page.locator("#candidates .opened")).to_contain_text(f"{9 * belts}.00 EUR+")  # its pulleys have no price
    page.goto("/show?designation=6208")
    expect(page.locator("#offers")).to_contain_text("11.90 EUR")
    again = client.get(client.post("/import/upload?filename=dealer.csv", content=sheet).json()["address"]).text
    assert re.search('class="verdict fail" id="verdict">.*“Replace”', again)


def test_a_file_of_only_belts_is_one_click_from_a_price_list(client):
    address = client.post("/import/upload?filename=belts.csv", content="Belt;Price EUR\nSPZ 2000;6,10\n").json()[
        "address"
    ]
    text = client.get(address).text
    assert "<b>1 belt</b> to import" in text and "auto: belt" in text
    other = re.search(r'href="([^"]+)">.*Read as a price list', text)[1]
    assert "<b>1 price</b> to import. 1 of them matches" in client.get(html.unescape(other)).text
    taking = re.search(r'data-upload="([^"]+)"', text)[1]
    assert "notes.txt is no recipe" in client.post(f"{taking}?filename=notes.txt", content="a b").text
