import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InputError, select_key
from selector._base.tables import read_csv
from selector.keys import inch_bearing_length_mm, metric_bearing_length_mm


@st.composite
def duties(draw):
    """Loads from light to well past what two keys carry."""
    shaft_mm = draw(st.floats(8, 300))
    standard = draw(st.sampled_from(["din", "inch"]))
    hub = draw(st.none() | st.floats(0.3, 2))
    return {
        "torque": shaft_mm**3 * draw(st.floats(0.001, 0.05)),
        "shaft": shaft_mm,
        "yield_strength": draw(st.floats(200, 700)),
        "hub_length": hub and hub * shaft_mm,
        "standard": standard,
        "ends": draw(st.sampled_from(["round", "square"])) if standard == "din" else None,
    }


SI = {"torque": ("Nm", 1), "shaft": ("mm", 1), "hub_length": ("mm", 1), "yield_strength": ("MPa", 1)}
US = {
    "torque": ("lbf*ft", 1.3558179483314),
    "shaft": ("in", 25.4),
    "hub_length": ("in", 25.4),
    "yield_strength": ("kpsi", 6.894757293168),
}


def select(duty, units=SI, **changes):
    duty = duty | changes
    return select_key(
        **duty | {name: f"{duty[name] / size!r} {unit}" for name, (unit, size) in units.items() if duty[name]}
    )


def chosen(found):
    return [(part.keys, part.designation) for part in found.parts]


@given(duties())
def test_each_key_passes_again_when_named(duty):
    for part in select(duty).parts:
        again = select(duty, part=part.designation, keys=part.keys, standard=None, ends=None).best
        assert (again.designation, again.safety_factor) == (part.designation, pytest.approx(part.safety_factor))


@given(duties(), st.floats(1, 3))
def test_more_torque_never_helps(duty, factor):
    found = select(duty)
    more = duty["torque"] * factor
    assert {part.keys for part in select(duty, torque=more).parts} <= {part.keys for part in found.parts}
    for miss in found.rejected:
        if miss.safety_factor < 1.5:
            assert select(duty, torque=more, part=miss.designation, keys=miss.keys).best is None


@given(duties())
def test_us_units_give_the_same_keys(duty):
    assert chosen(select(duty, US)) == chosen(select(duty))


@given(duties())
def test_the_query_agrees_with_the_formulas_and_the_length_rule(duty):
    found = select(duty)
    assert len(found.parts) + len(found.rejected) == 2
    for part in found.parts + found.rejected:
        shared = {"torque_nm": 1.5 * duty["torque"], "shaft_mm": duty["shaft"], "height_mm": part.height_mm}
        shared |= {"yield_strength_mpa": duty["yield_strength"], "keys": part.keys}
        if duty["standard"] == "inch":
            needed_mm, most = inch_bearing_length_mm(width_mm=part.width_mm, **shared), 1.5
            lengths = [3.175 * eighths for eighths in range(1, 801)]
        else:
            needed_mm, most = metric_bearing_length_mm(shaft_depth_mm=part.shaft_depth_mm, **shared), 1.3
            [row] = [row for row in read_csv("keys", "din6885.csv") if float(row["width_mm"]) == part.width_mm]
            lengths = [float(row["length_mm"]) for row in read_csv("keys", "din6885-lengths.csv")]
            lengths = [
                mm for mm in lengths if float(row["min_length_mm"] or 0) <= mm <= float(row["max_length_mm"] or 400)
            ]
        assert part.bearing_length_mm == pytest.approx(needed_mm, rel=1e-9)
        required_mm = needed_mm + (part.width_mm if duty["ends"] == "round" else 0)
        allowed = [mm for mm in lengths if mm <= (duty["hub_length"] or 1e9) + 1e-9]
        enough = [mm for mm in allowed if mm >= max(required_mm, duty["shaft"]) - 1e-9]
        assert part.length_mm == pytest.approx((enough or allowed[::-1] or lengths)[0])
        assert part.fits == (bool(allowed) and needed_mm <= most * duty["shaft"] and part.length_mm >= required_mm)
        assert "Length chosen" in found.explain(part)


@pytest.mark.parametrize(("file", "standard"), [("din6885.csv", "din"), ("inch.csv", "inch")])
def test_every_row_is_returned_exactly_and_the_ranges_leave_no_gap(file, standard):
    rows = read_csv("keys", file)
    assert [row["shaft_over_mm"] for row in rows[1:]] == [row["shaft_up_to_mm"] for row in rows[:-1]]
    for row in rows:
        best = select_key(torque="0.1 Nm", shaft=f"{row['shaft_up_to_mm']} mm", standard=standard).best
        names = ("width_mm", "height_mm", "shaft_depth_mm", "hub_depth_mm")
        assert [getattr(best, name) for name in names] == [float(row[name]) for name in names]
        assert 0 <= round(best.shaft_depth_mm + best.hub_depth_mm - best.height_mm, 6) <= 0.5
        assert select_key(torque="0.1 Nm", shaft=f"{best.shaft_mm} mm", part=best.designation).best.length_mm == (
            pytest.approx(best.length_mm)
        )


def test_the_formulas_take_arrays_and_refuse_nonsense():
    section = {"shaft_mm": 35, "height_mm": 8, "shaft_depth_mm": 5, "yield_strength_mpa": 450}
    lengths_mm = metric_bearing_length_mm(torque_nm=493.6, keys=np.array([1, 2]), **section)
    assert lengths_mm == pytest.approx([23.215, 15.476], abs=1e-3)  # 2 × 493600/(0.9 × 450 × 3 × 35), and over 1.5
    for bad in ({"torque_nm": np.nan}, {"keys": 3}, {"shaft_depth_mm": 8}):
        with pytest.raises(InputError, match=next(iter(bad))):
            metric_bearing_length_mm(**{"torque_nm": 1} | section | bad)
