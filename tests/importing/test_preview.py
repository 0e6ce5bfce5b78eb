"""A refusal as data."""

from selector import import_catalog
from selector._base.text import options_in
from selector.ingest.internal import preview_import

NO_UNITS = "Designation;d;D;B;Cr;Shelf\n6205;25;52;15;14 000;A1\n6305;25;62;17;20 600;A2\n"


def test_the_proposed_options_import_the_file(write):
    preview = preview_import(write(NO_UNITS))
    assert [cause.options for cause in preview.causes] == [{"unit": ["mm"]}, {"unit": ["N"]}]
    assert [(each.field, each.unit) for each in preview.columns][3:] == [
        ("width", "mm"),
        ("dynamic_rating", "N"),
        (None, None),
    ]
    assert preview.columns[0].cells == ("6205", "6305")
    assert import_catalog("parts.csv", name="acme", dry_run=True, **preview.options).first_rows == (
        preview.result.first_rows
    )
    assert not preview_import("parts.csv", **preview.options).causes


def test_a_file_that_no_option_settles_still_shows_its_columns(write):
    preview = preview_import(write("Designation,d (mm),D (mm),B (mm)\n6205,25,52,15\n"), family="bearing")
    assert preview.result is None
    assert options_in(preview.causes[0].text) == ["map"]
    assert [each.field for each in preview.columns] == ["designation", "bore", "outside", "width"]
    assert ("dynamic_rating", ("kN", "N", "kgf", "lbf"), True) in preview.fields


def test_bad_rows_are_listed(write):
    preview = preview_import(write(NO_UNITS + "6206;70;62;16;19 500;A3\n"), unit=["mm", "N"])
    assert [(note.row, note.column) for note in preview.bad_rows] == [(4, "B")]
    assert preview.options["skip_bad"]
