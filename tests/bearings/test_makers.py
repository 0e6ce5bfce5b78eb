"""Several makers' bearings in one answer."""

import pytest

from selector import select_bearing

DUTY = "bearing --radial 3.2kN --axial 1.8kN --speed 650 --life 10000h --bore 40mm"


def test_nsks_own_example():
    # NSK, Rolling Bearings, No. E1102e, section 5.7: 3,070 N and 15,800 h.
    part = select_bearing(catalog="nsk", part="6208", radial="2500 N", axial="1000 N", speed=900).best
    assert (part.equivalent_load_n, part.l10_h) == pytest.approx((3070, 15_800), rel=0.003)


def test_a_size_takes_one_row_with_each_makers_life(cli):
    done = cli(f"{DUTY} --all-catalogs --type deep-groove")
    assert sum(" 40×80×18 " in line for line in done.out.partition("Notes")[0].splitlines()) == 1
    nsk = select_bearing(catalog="nsk", part="6208", radial="3.2 kN", axial="1.8 kN", speed=650).best
    assert f"NSK 6208 {nsk.life_h:.0f} h (fails)" in done.text
    assert all(edition in done.text for edition in ("2007", "2020", "June 2006", "October 2018"))


def test_other_makers_stay_out_until_asked_for(cli):
    assert {part["catalog"] for part in cli(f"{DUTY} --limit 200 --format json").json["parts"]} == {"skf"}


@pytest.mark.parametrize("form", ["table", "json"])
def test_the_query_for_a_large_import_gives_the_same_answer(cli, monkeypatch, form):
    usual = cli(f"{DUTY} --format {form}").out
    monkeypatch.setattr("selector._store.tuning._FEW_ROWS", -1)
    assert cli(f"{DUTY} --format {form}").out == usual
