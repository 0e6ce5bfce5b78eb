"""What the person who must turn and assemble a shaft would object to."""

import pytest

from selector import InputError, design_drive
from selector._views.shafts.page import detail_view

from .designs import bar, check, drive, element, gears


def cut_on_the_shaft(at_mm=200, **keys):
    """61 teeth of module 3 at a 15° helix measure 61 × 3/cos 15° + 6 = 195.46 mm over their tips."""
    return gears(face_width="40 mm", driven={"at": f"{at_mm} mm", "hub": "integral"}, **keys)


def drawing_notes(shaft):
    return " ".join(detail_view(shaft.result, "si").notes)


def test_a_gear_cut_on_the_shaft_sets_the_bar_and_its_strength():
    result = design_drive(drive(cut_on_the_shaft(), material="42CrMo4"))
    # EN 10083-3 gives 42CrMo4 +QT 1000 and 750 MPa up to 40 mm, but 750 and 500 MPa from 160 to 250 mm.
    assert "Sut 750 MPa and Sy 500 MPa. Finished size Ø195.4" in drawing_notes(result.shafts[0])
    seats = detail_view(result.shafts[0].result, "si").tables[0].rows
    assert ["180", "220", "195.46", "integral"] in [row[:4] for row in seats]
    assert any("a blank of Ø195.46×40 mm" in line.description for line in result.bom)
    assert any("must be hardened" in note for note in result.notes)


def test_nothing_slides_over_a_gear_cut_on_the_shaft():
    segments = [{"length": "200 mm", "diameter": "40 mm"}, {"length": "200 mm", "diameter": "50 mm"}]
    shaft = {"segment": segments, "support": [{"at": "100 mm", "locating": True}, {"at": "350 mm"}]}
    result = design_drive(drive(cut_on_the_shaft(25), shafts=[shaft], output={"at": "160 mm"}))
    caution = check(result, "shaft 1", "caution").message
    assert "the output cannot be slid on" in caution
    assert "thicker on both sides of A" in caution


def test_a_keyway_may_not_break_through_its_hub():
    # DIN 6885 cuts a 40 mm bore's keyway 3.3 mm deep.
    result = design_drive(drive(gears(), output={"at": "380 mm", "hub_outside": "45 mm"}))
    found = check(result, "shaft 1, output key", "hub_outside")
    assert (found.status, found.limit) == ("fail", pytest.approx(46.6))


def test_the_drawing_names_a_keyseat_in_a_fillet_and_the_free_bearing(conveyor):
    segments = [{"length": f"{mm} mm", "diameter": f"{d} mm"} for mm, d in [(60, 35), (300, 42), (40, 35)]]
    shaft = {"segment": segments, "support": [{"at": "100 mm", "locating": True}, {"at": "372 mm", "part": "6207"}]}
    output = {"at": "40 mm", "key": "10x8x40"}
    notes = drawing_notes(design_drive(drive(gears(), shafts=[shaft], output=output)).shafts[0])
    assert "K1 runs into the fillet at 60 mm" in notes
    assert "Bearing B is the free one" in notes
    assert not any("runs into" in drawing_notes(each) for each in conveyor.shafts)


def test_a_sized_shaft_is_not_held_by_two_cylindrical_bearings():
    kinds = {"type": "cylindrical"}
    supports = [{"at": "20 mm", "locating": True} | kinds, {"at": "280 mm"} | kinds]
    shaft = {"segment": [{"length": f"{mm} mm"} for mm in (40, 220, 40, 100)], "support": supports}
    result = design_drive(drive(gears(), shafts=[shaft], output={"at": "360 mm"}))
    assert [each.bearing.designation.split()[0] for each in result.shafts[0].result.supports] == ["NUP", "NU"]


def test_inch_gears_are_ordered_by_their_diametral_pitch():
    pair = {"type": "gear", "teeth": 20, "driven_teeth": 60, "diametral_pitch": 8, "driven": {"at": "200 mm"}}
    result = design_drive(drive(pair, shafts=[bar()]))
    assert all("diametral pitch 8," in line.description for line in result.bom if "gear," in line.designation)
    assert element(result, "gear").part.module_mm == pytest.approx(25.4 / 8)


def test_hours_without_a_load_class_are_blamed_and_not_the_drive_s_factor():
    belt = {"type": "belt", "ratio": 2, "hours_per_day": 20, "driven": {"at": "20 mm"}}
    with pytest.raises(InputError, match=r'hours_per_day: .* load = "medium"'):
        design_drive(drive(belt, service_factor=1.3))


def test_a_pinned_bearing_that_no_other_on_its_seat_can_replace_gets_advice():
    supports = [{"at": "50 mm", "locating": True, "part": "UCP208"}, {"at": "350 mm", "part": "UCP208"}]
    supports = [each | {"housing": "pillow-block"} for each in supports]
    result = design_drive(drive(gears(), shafts=[bar(support=supports)], output={"at": "385 mm", "y": "-15 kN"}))
    assert check(result, "shaft 1, bearing B", "life").status == "fail"
    assert any("At B: No bearing fits this seat of 40 mm. Remove part" in line for line in result.advice)


def test_advice_to_drop_both_pulleys_gives_the_ratio_that_replaces_them():
    belt = {"type": "belt", "pulley": "71 mm", "driven_pulley": "140 mm", "max_belts": 1}
    design = {"motor": {"power": "7.5 kW", "speed": 1450}, "stage": [belt]}
    assert any(
        "Without pulley and driven_pulley, and with ratio 1.972:" in line for line in design_drive(design).advice
    )
    assert design_drive(design | {"stage": [{"type": "belt", "ratio": 1.972, "max_belts": 1}]}).fits
