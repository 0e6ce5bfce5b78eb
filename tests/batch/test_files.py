"""Files of duties as people save them. 6208 ETN9 and its 12630 h are the README's example."""

import csv
import io
import json

import openpyxl
import pytest

HEADER = "tag,radial (kN),axial (kN),speed,life (h),bore (mm)"
FAN = "fan,3.2,1.8,650,10000,40"
MIXED = f"{HEADER}\n{FAN}\ncrusher,900,0,300,50000,20\ntypo,3.2,one,650,10000,40\n"


@pytest.fixture
def batch(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, options="--format json", family="bearing"):
        (tmp_path / "duties.csv").write_text(text, encoding="utf-8")
        return cli(f"batch {family} duties.csv {options}")

    return run


@pytest.mark.parametrize(
    "text",
    [
        "\ufeffLine 2;;\r\n;;\r\nRadial load [kN];FA / kN;Speed, rpm;Life;Bore in mm\r\n3,2;1,8;650;10 000;40\r\n",
        'radial,axial,speed,life,bore\n3200 N,1.8 kN,650 rpm,"10,000 h",4 cm\n\nChecked in May\n',
        "radial\taxial\tspeed\tduty_life_h\tbore\nkN\tdaN\trpm\t\tmm\n3.2\t180\t650\t10000\t40\n",
    ],
    ids=["title and decimal commas", "units in cells and a footnote", "a row of units"],
)
def test_spellings_of_one_duty(text, batch):
    done = batch(text)
    [row] = done.json
    assert (done.status, row["designation"], round(row["life_h"])) == (0, "6208 ETN9", 12630)


def test_a_comma_that_could_be_either_mark_is_not_guessed(batch):
    [row] = batch('radial,speed,life\n"3,2 kN",650,"10,000 h"\n').json
    assert row["message"].startswith('cell C2, life: "10,000" is ambiguous')


def test_a_tapered_bearing_brings_its_caution(batch):
    assert "need a partner" in batch(f"{HEADER}\n{FAN}", "--type tapered").text
    assert "need a partner" not in batch(f"{HEADER}\n{FAN}", "").text


def test_a_long_run_shows_progress_apart_from_its_answers(batch, monkeypatch):
    monkeypatch.setattr("selector._cli.batch_run._QUIET_FOR_S", 0)
    done = batch(MIXED)
    assert "Rating" in done.err and len(done.json) == 3


def test_empty_cells_are_noted(batch):
    assert "Empty, so taken as not given: axial (kN) in row 2." in batch(f"{HEADER}\nfan,3.2,,650,10000,40").text


def test_bad_rows_are_named_and_the_others_answered(batch, cli):
    done = batch(MIXED)
    fan, crusher, typo = done.json
    assert (done.status, fan["status"], crusher["status"], typo["status"]) == (2, "ok", "none", "invalid")
    single = cli("bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm --format json")
    assert fan.items() >= single.json["parts"][0].items()
    assert crusher["designation"] is None
    assert "fails life: the life is too short (0.003611 h against 50000 h)" in crusher["message"]
    assert typo["message"].startswith('cell C4, axial (kN): "one" is not a number')


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("-3.2,0,650,40 mm", 'cell A3, radial (kN): "-3.2" is out of range'),
        ("3.2,NaN,650,40 mm", 'cell B3, axial (kN): "NaN" is not a number'),
        ("3.2,#REF!,650,40 mm", "cell B3"),
        ("0,0,650,40 mm", "cell A3, radial (kN): there is no load"),
        ("3.2,0,,40 mm", "cell C3, speed: missing"),
        ("3.2,0,650,40", 'cell D3, bore: 40 has no unit. Write "40 mm", or head the column "bore (mm)"'),
        ("3.2,0,650,40 kW", 'cell D3, bore: "kW" is no unit of length'),
    ],
)
def test_an_invalid_row_names_its_cell(row, words, batch):
    good, bad = batch(f"radial (kN),axial (kN),speed,bore\n3.2,0,650,40 mm\n{row}", "--life 9000 --format json").json
    assert (good["status"], bad["status"]) == ("ok", "invalid")
    assert words in bad["message"]


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("axail_kn", "looks like axial"),
        ("Thrust (kN)", "looks like axial"),
        ("Max axial (kN)", "looks like axial"),
        ("axial (kW)", "no unit of force"),
        ("Radial load (N)", "gives radial, as"),
        ("life", "--life sets for every row"),
    ],
)
def test_a_doubtful_header_is_refused_until_kept(header, words, batch):
    text = f"Line,Pump type,radial_kn,speed,{header}\n2,vane,3.2,650,1\n"
    done = batch(text, "--life 9000")
    assert (done.status, done.out) == (2, "")
    assert header in done.text and words in done.text
    [row] = batch(text, f"--life 9000 --keep '{header}' --format json").json
    assert (row["Line"], row[header], row["axial_n"], row["radial_n"]) == ("2", "1", 0, 3200)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--limit 3", "--top"),
        ("--top 0", "--top"),
        ("--catalog skv", "is no catalog of bearings"),
        ("--keep tog", 'Did you mean "tag"?'),
        ("--out duties.csv", "would be lost"),
        ("--out answers.pdf", ".xlsx"),
    ],
)
def test_bad_options(options, words, batch):
    done = batch(MIXED, options)
    assert (done.status, done.out) == (2, "")
    assert words in done.text


def test_top_and_clashing_names(batch):
    done = batch(
        "type,Status,radial_kn,speed,life_h,bore_mm\nspherical,new,9,650,1e4,40\n,,1,9,9,41\n", "--top 2 --format csv"
    )
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert done.status == 1
    assert [(row["status"], row["place"], row["duty_life_h"], row["duty_Status"]) for row in rows] == [
        ("ok", "1", "10000", "new"),
        ("ok", "2", "10000", "new"),
        ("none", "", "9", ""),
    ]
    assert "No bearing" in rows[2]["message"]


def test_an_input_column_named_checks_is_kept(batch):
    assert batch(f"checks,{HEADER}\nweekly,{FAN}", "--format csv").out.startswith(f"duty_checks,{HEADER},status,")


def test_the_table_fits_the_terminal(batch):
    done = batch(MIXED, "--units us")
    assert max(map(len, done.out.splitlines())) <= 80
    assert "1.575×3.15×0.7087" in done.out
    assert "3 duties: 1 ok, 1 with nothing that fits, 1 invalid." in done.out


def test_a_workbook_is_frozen_and_marked_and_holds_no_formula(batch):
    batch(MIXED.replace("fan", "=1+1"), "--out answers.xlsx")
    page = openpyxl.load_workbook("answers.xlsx")["Answers"]
    header, fan, *_ = page.values
    assert page.freeze_panes == "A2"
    assert header[:8] == (*HEADER.split(","), "status", "designation")
    assert fan[:3] == ("=1+1", 3.2, 1.8) and page["A2"].data_type == "s"
    assert round(fan[header.index("life_h")]) == 12630
    assert [page.cell(row, 1).fill.patternType for row in (2, 3, 4)] == [None, "solid", "solid"]


def test_csv_and_json_files(batch, tmp_path):
    text = f"{HEADER}\n{FAN.replace('fan', '=cmd()')}\n"
    batch(text, "--out answers.csv")
    assert (tmp_path / "answers.csv").read_text(encoding="utf-8-sig").splitlines()[1].startswith("'=cmd(),3.2,1.8,650,")
    printed = batch(text, "--format json").json
    batch(text, "--out answers.json")
    assert json.loads((tmp_path / "answers.json").read_text()) == printed


def test_a_workbook_with_several_sheets_and_merged_cells(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["About this file"])
    for name in ("Fans", "Pumps"):
        page = book.create_sheet(name)
        for row in (
            ["tag", "radial_kn", "speed", "reliability (%)"],
            [101, 3.2, 650, 0.99],
            [102, "#DIV/0!", None, 95],
        ):
            page.append(row)
        page.append([103, 4, None, None])
        page.merge_cells("C2:C4")
    book.save(path := tmp_path / "plant.xlsx")
    assert '"Fans" and "Pumps". Name one with --sheet' in cli(f"batch bearing {path} --life 9000").text
    rows = cli(f"batch bearing {path} --life 9000 --sheet pumps --format json").json
    assert [(row["tag"], row["speed"], row["a1"]) for row in rows] == [
        (101, 650, 0.25),
        (102, 650, None),
        (103, 650, 1),
    ]
    assert rows[1]["message"].startswith("cell B3, radial_kn: the cell holds the error #DIV/0!")


CYCLE = (
    "share,radial,axial,speed\n5 %,6.5 kN,2.4 kN,400\n15 %,4.2 kN,1.5 kN,900\n60 %,2.1 kN,0.4 kN,1800\n20 %,1.2 kN,,0\n"
)


def test_a_cycle_file_alone_and_named_in_a_row(cli, tmp_path):
    # 16777 h was calculated independently, by Miner's rule over the steps.
    (tmp_path / "cycle.csv").write_text(CYCLE)
    (tmp_path / "duties.csv").write_text("cycle,life\ncycle.csv,15000\ncycle.csv,16000\nlost.csv,1\n")
    options = "--bore 35mm --type deep-groove --format json"
    single = cli(f"bearing --cycle {tmp_path}/cycle.csv --life 15000 {options}").json["parts"][0]
    *rows, lost = cli(f"batch bearing {tmp_path}/duties.csv {options}").json
    assert {(part["designation"], round(part["life_h"])) for part in (single, *rows)} == {("6207 ETN9", 16777)}
    assert lost["message"].startswith("cell A4, cycle: lost.csv: there is no such file")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("axial", "axail", "looks like axial"),
        ("axial", "Fx (kN)", "names no load"),
        ("share", "step", 'has no column "share"'),
        (",900", ",", "cell D3, speed: it is empty"),
        ("2.4 kN", "2.4", "cell C2, axial: 2.4 has no unit"),
        ("5 %,6", "2 h,6", "mix percentages, times"),
    ],
)
def test_a_bad_cycle_file(old, new, words, cli, tmp_path):
    (tmp_path / "cycle.csv").write_text(CYCLE.replace(old, new))
    done = cli(f"bearing --cycle {tmp_path}/cycle.csv --life 15000")
    assert done.status == 2 and words in done.text


def test_a_row_of_dashes_and_a_total_are_no_duties(batch):
    done = batch(f"{HEADER}\n-,-,-,-,-,-\n{FAN}\n{FAN}\nTotal,6.4,3.6,1300,20000,80\n")
    assert [row["designation"] for row in done.json] == ["6208 ETN9"] * 2
    assert "Row 5 was taken for a total" in done.err


def test_an_empty_cell_is_not_sent_to_the_option_that_its_column_forbids(batch):
    [_, row] = batch(f"{HEADER}\n{FAN}\nidle,3.2,1.8,,10000,40\n").json
    assert row["message"] == "cell D3, speed: missing. Fill it in."


def test_giving_back_the_memory_of_a_large_file_changes_no_answer(batch, monkeypatch):
    small = batch(MIXED + ",3200 N,1.8,650,10000,40\n").json
    monkeypatch.setattr("selector._engine.batch.table._MANY_ROWS", 1)
    assert batch(MIXED + ",3200 N,1.8,650,10000,40\n").json == small
