"""What the importer must do for any family, tried by changing the locks' row model and profile."""

import pytest
from pydantic import model_validator

from selector._base.units import UNITS
from selector._store import rows
from selector.ingest import _profile
from selector.ingest._columns import scores
from selector.ingest._profile import Field
from selector.ingest.internal import preview_import

MOTORS = "designation,Power ({}),Limit ({})\nM1,10,-4\nM2,20,212\n"


def too_strong(row):
    return row.power_kw > 100 * row.poles


class Row(rows.PartRow):
    power_kw: rows.Positive
    limit_c: float | None = None
    poles: rows.Count = 1

    @model_validator(mode="after")
    def _agrees(self):
        if too_strong(self):
            raise ValueError("it is too strong")
        return self


@pytest.fixture
def trial_family(monkeypatch):
    """Locks become a family with the row model above and no profile."""
    caches = [_profile.load_profile, _profile.stored_fields, _profile.all_fields, scores._every_field]
    real_model, real_spec = rows.row_model, _profile.find_spec
    monkeypatch.setattr(rows, "row_model", lambda table: Row if table == "locks" else real_model(table))
    monkeypatch.setattr(_profile, "find_spec", lambda name: None if name.endswith("locks") else real_spec(name))
    for cache in caches:
        cache.cache_clear()
    yield
    for cache in [*caches, scores.is_header_word]:
        cache.cache_clear()


@pytest.mark.parametrize("unit", UNITS)
def test_every_stored_unit_is_known_to_the_importer(unit):
    field = Field("figure" + UNITS[unit].suffix)
    assert (field.short, field.unit, field.factor(unit)) == ("figure", unit, 1)
    assert field.factor("furlong") is None


# 1 hp is 745.7 W and 1 PS is 735.5 W (NIST SP 811). Water boils at 212 °F.
@pytest.mark.parametrize(("unit", "power_kw"), [("hp", 7.457), ("PS", 7.355), ("W", 0.01), ("kW", 10)])
def test_powers_and_temperatures_are_converted(trial_family, read, unit, power_kw):
    parts = read(MOTORS.format(unit, "°F"), family="lock", map={"power": "@B", "limit": "@C"})
    assert parts["M1"]["power_kw"] == pytest.approx(power_kw, rel=1e-4)
    assert [part["limit_c"] for part in parts.values()] == pytest.approx([-20, 100])


def test_a_validator_may_call_a_helper(trial_family, write):
    preview = preview_import(write("designation,power_kw\nM1,10\nM2,200\n"), family="lock")
    assert preview.bad_rows == ((None, 3, "B", "it is too strong. Correct it."),)


def test_a_family_with_no_profile_leaves_the_others_alone(trial_family, read):
    assert read("Chain,Pitch (mm)\n08B-1,12.7\n")["08B-1"]["size"] == "08B"
