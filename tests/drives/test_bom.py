import csv
import shlex

import openpyxl
import pytest

import selector
from selector import design_drive

from .designs import bar, drive, gears


def assert_commands_return_their_parts(result, cli):
    lines = [line for line in result.bom if line.command]
    kinds = ("belt", "chain", "bearing", "key", "lock")
    elements = [each for each in result.elements if each.kind in kinds]
    assert len(lines) == len(elements) > 0
    for line, element in zip(lines, elements, strict=True):
        program, *words = shlex.split(line.command)
        done = cli([*words, "--format", "json"])
        assert (program, done.status) == ("selector", 0), line.command
        first = done.json["parts"][0]
        assert first["designation"] == line.designation
        if element.kind == "bearing":
            assert first["life_h"] == pytest.approx(element.part.life_h, rel=1e-4)


@pytest.mark.parametrize("name", ["conveyor", "gearbox"])
def test_each_command_returns_its_part_first(name, request, cli):
    assert_commands_return_their_parts(request.getfixturevalue(name), cli)


def test_commands_name_the_database(tmp_path, cli):
    (tmp_path / "parts.csv").write_text(
        "designation,type,bore (mm),outside (mm),width (mm),C (kN),C0 (kN)\nO'Neil $40,deep-groove,40,68,15,17.8,11\n"
    )
    db = tmp_path / "Ann's parts.duckdb"
    selector.import_catalog(tmp_path / "parts.csv", name="own", db=db)
    result = design_drive(drive(gears(), shafts=[bar(catalog="own")]), db=db)
    assert [line.designation for line in result.bom].count("O'Neil $40") == 2
    assert_commands_return_their_parts(result, cli)


def test_a_pair_under_one_load_has_a_line_for_each_bearing(cli):
    shaft = bar(pair="angular-contact", support=[{"at": "50 mm"}, {"at": "350 mm"}])
    assert_commands_return_their_parts(design_drive(drive(gears(), shafts=[shaft], service_factor=1.2)), cli)


def test_the_workbook_adds_up_what_to_order(conveyor, tmp_path):
    conveyor.write_bom(tmp_path / "bom.xlsx")
    lines, order = ([*sheet.values] for sheet in openpyxl.load_workbook(tmp_path / "bom.xlsx"))
    assert [dict(zip(lines[0], row, strict=True)) for row in lines[1:]] == [line.to_dict() for line in conveyor.bom]
    lock = next(each.part.designation for each in conveyor.elements if each.kind == "lock")
    assert [row[0] for row in order if row[1] == lock] == [2]
    assert sum(row[0] for row in order[1:]) == sum(line.quantity for line in conveyor.bom if line.supply == "buy")


def test_names_stay_text(tmp_path):
    result = design_drive(drive(gears(), shafts=[bar(name="=1+1")]))
    result.write_bom(tmp_path / "bom.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "bom.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=1+1")} == {"s"}
    result.write_bom(tmp_path / "bom.csv")
    with open(tmp_path / "bom.csv", encoding="utf-8-sig") as file:
        assert "'=1+1" in [row["where"] for row in csv.DictReader(file)]
