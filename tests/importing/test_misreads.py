"""Files that look like something they are not, and good data in forms that are easily lost."""

import pytest
from openpyxl import Workbook

from selector import InputError, import_catalog

SIZES = "Designation,d (mm),D (mm),B (mm)"
TAPERED = "Designation,d (mm),D (mm),T (mm)"


@pytest.mark.parametrize(
    "header", ["Angle", "Shelf", "SKF", "Col", "Cost", "C3", "Ca", "K", "Preload (kN)", "C (mm)", ""]
)
def test_suitable_figures_under_another_header_are_no_rating(refused, header):
    message = refused(f"{SIZES},{header}\n6204,20,47,14,13\n6205,25,52,15,15\n6206,30,62,16,20\n", family="bearing")
    assert "No column holds the dynamic_rating" in message
    assert message.endswith("Nothing was imported.")


@pytest.mark.parametrize("header", ["Cx", "Load rating", "F (kN)"])
def test_a_header_that_leaves_it_open_is_proposed(refused, header):
    assert "dynamic_rating=" in refused(f"{SIZES},{header}\n6205,25,52,15,15\n").rpartition("run:")[2]


# Shigley, figure 11-15, gives the 30205 a rating of 8190 N for 90 million revolutions. Its ISO rating is over 30 kN.
@pytest.mark.parametrize(
    ("header", "figures"),
    [
        ("C10 (N)", "8190"),
        ("C", "8190"),
        ("C90 (N)", "8190"),
        ("Dynamic (kN),Static (kN)", "11.9,38.3"),
        ("C (N),K", "13500,1.56"),
    ],
)
def test_a_rating_for_90_million_revolutions_is_refused(refused, header, figures):
    message = refused(f"{TAPERED},{header}\n30205,25,52,16.25,{figures}\n")
    assert "90 million" in message
    assert message.endswith("Nothing was imported.")


def test_pounds_are_still_proposed_where_both_ratings_agree(refused):
    assert "dynamic_rating=lbf" in refused(
        f"{TAPERED},C (N),C0 (N)\n30205,25,52,16.25,8190,8600\n30206,30,62,17.25,11100,11000"
    )


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Designation,d (mm),dw (mm),D (mm),Mt (Nm)\nSD 50,50,40,90,1160\n", {}),
        ("Designation,d (mm),dw (mm),D (mm),Mt (Nm)\nSD 50,50,40,90,1160\n", {"map": {"bore": "@B"}}),
        ("Size,d (mm),Shaft diameter (mm),D (mm),Mt (Nm)\nSD 50,50,40,90,1160\n", {}),
        ("Schrumpfscheiben\nTyp,d (mm),D (mm),Mt (Nm)\nSD 50,50,90,1160\n", {}),
    ],
)
def test_shrink_discs_are_no_locking_assemblies(refused, text, options):
    assert "shrink discs" in refused(text, **options)


# ISO 606: 10B has a roller of 10.16 mm, a pin of 5.08 mm, and 9.65 mm between its plates; b2 is 13.28 mm.
@pytest.mark.parametrize(
    ("header", "figures", "expected"),
    [
        ("d1 (mm),d3 (mm)", "5.08,10.16", {"roller_dia_mm": 10.16, "pin_dia_mm": 5.08}),
        ("d1 (in),d2 (in)", "0.2,0.4", {"roller_dia_mm": 10.16, "pin_dia_mm": 5.08}),
        ("d1 (mm),d2 (mm)", "10.16,5.08", {"roller_dia_mm": 10.16, "pin_dia_mm": 5.08}),
        ("d1 (mm),Width (mm)", "5.08,13.28", {"pin_dia_mm": 5.08}),
    ],
)
def test_a_chains_diameters_are_told_by_its_standard_size(read, header, figures, expected):
    row = read(f"Chain,Pitch (mm),{header}\n10B-1,15.875,{figures}\n")["10B-1"]
    assert {name: row[name] for name in ("roller_dia_mm", "pin_dia_mm", "inner_width_mm") if name in row} == expected


@pytest.mark.parametrize(
    ("header", "mass_kg_m"), [("Weight per metre (kg)", 0.7), ("Gewicht/m [kg]", 0.7), ("Weight per foot (lb)", 1.0417)]
)
def test_a_weight_per_length(read, header, mass_kg_m):
    row = read(f"Chain,Pitch (mm),{header}\n08B-1,12.7,0.7\n")["08B-1"]
    assert row["mass_kg_m"] == pytest.approx(mass_kg_m, rel=1e-4)


def test_one_designation_from_two_makers(write):
    text = f"{SIZES},C (kN),Maker\n6205,25,52,15,14,Alpha\n6205,25,52,15,14.8,Beta\n6205,25,52,15,14,ALPHA\n"
    rows = import_catalog(write(text), name="acme", dry_run=True).first_rows
    assert [(row["maker"], row["dynamic_rating_kn"]) for row in rows] == [("Alpha", 14), ("Beta", 14.8)]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("deepBall", "deep-groove"),
        ("taperRoller", "tapered"),
        ("cylRoller", "cylindrical"),
        ("sphereRoller", "spherical"),
    ],
)
def test_types_as_programs_write_them(read, written, meant):
    assert read(f"{SIZES},C (kN),Type\nA1,25,52,15,20,{written}\n")["A1"]["type"] == meant


@pytest.mark.parametrize("written", ["cont.", "25 cont.", "(continued)", "25 (Forts.)"])
def test_a_continued_bore(read, written):
    rows = read(f"{SIZES},C (kN)\n6205,25,52,15,14\n6305,{written},62,17,20.6\n6405,,80,21,35.8\n")
    assert [row["bore_mm"] for row in rows.values()] == [25, 25, 25]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Fatigue,load limit (kN)", ",0.335"),
        ("Fatigue,load limit (kN)", "0.335,"),
        ("Pu,(kN)", "0.335,"),
        ("Fa-\n,,,,,tigue\n,,,,,kN", "0.335"),
    ],
)
def test_a_header_that_is_split_over_cells(read, header, cells):
    assert read(f"{SIZES},C (kN),{header}\n6205,25,52,15,14,{cells}\n")["6205"]["fatigue_limit_kn"] == 0.335


def test_an_empty_column_lends_its_header_to_no_other(read):
    assert "static_rating_kn" not in read(f"{SIZES},C (kN),Static rating,Shelf (kN)\n6205,25,52,15,14,,8\n")["6205"]


@pytest.mark.parametrize("last", ["Weight", "Mass (kg)"])
def test_a_header_that_a_later_page_shortens(read, last):
    rows = read(f"""
        {SIZES},C (kN),Static load rating (kN),Limiting speed (rpm),Weight (kg)
        6205,25,52,15,14,7.8,18000,0.13
        Designation,d,D,B,C,Static,Lim.,{last}
        6206,30,62,16,20.3,11.2,15000,0.2
    """)
    assert [rows["6206"][name] for name in ("static_rating_kn", "limiting_speed_rpm", "mass_kg")] == [11.2, 15000, 0.2]


def workbook(*sheets):
    book = Workbook()
    for place, lines in enumerate(sheets):
        sheet = book.create_sheet() if place else book.active
        for line in lines:
            sheet.append(line.split(","))
    return book


def test_what_is_hidden_is_named(write):
    book = workbook([f"{SIZES},C (kN)", "6205,25,52,15,14", "6206,30,62,16,20.3"], ["Old prices"])
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["E"].hidden = True
    book.worksheets[1].sheet_state = "hidden"
    book.save("parts.xlsx")
    result = import_catalog("parts.xlsx", name="acme", dry_run=True)
    assert "hidden or filtered out are read like the others: 3." in " ".join(result.notes)
    assert "Column E (C (kN)) is hidden" in " ".join(result.notes)
    assert "sheet Sheet1: it is hidden" in result.left_over[0]


def test_only_several_sheets_are_advised_to_be_imported_apart(refused):
    right, wrong = [f"{SIZES},C (kN)", "6205,25,52,15,14"], [f"{SIZES},Cr (kN)", "6206,30,62,16,20300"]
    workbook(right, wrong).save("two.xlsx")
    workbook(right + wrong).save("one.xlsx")
    assert "--sheet" in refused(file="two.xlsx")
    assert "--sheet" not in refused(file="one.xlsx")
    assert "tables need different options" in refused(file="one.xlsx")


def test_a_recipe_replaces_only_a_recipe(write, tmp_path):
    file = write(f"{SIZES},C (kN)\n6205,25,52,15,14\n")
    design = "format = 1\n[motor]\npower = '4 kW'\n"
    with pytest.raises(InputError, match="is no recipe, and would be lost"):
        import_catalog(file, name="acme", dry_run=True, save_recipe=write(design, "drive.toml"))
    assert (tmp_path / "drive.toml").read_text() == design
    for maker in ("Alpha", "Beta"):
        import_catalog(file, name="acme", dry_run=True, maker=maker, save_recipe="acme.toml")
    assert "Beta" in (tmp_path / "acme.toml").read_text()
