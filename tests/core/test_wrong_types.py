"""The library's entry points beside the selections, which test_conformance.py holds to the same rule."""

import inspect
from pathlib import Path

import pandas
import pytest

import selector

EXAMPLES = Path(__file__).parents[2] / "examples"
CALLS = {
    "select_many": {"family": "lock", "frame": pandas.DataFrame({"torque_nm": [500], "shaft_mm": [40]})},
    "import_catalog": {"path": EXAMPLES / "bearings.csv", "name": "mine", "dry_run": True, "progress": False},
    "check_shaft": {"source": EXAMPLES / "shaft.toml"},
    "design_drive": {"source": EXAMPLES / "conveyor.toml"},
    "select_drive": {"power": "2 kW", "speed": 700, "layout": "belt"},
}


@pytest.mark.parametrize("name", CALLS)
def test_an_argument_of_the_wrong_type_is_an_input_error(name):
    function = getattr(selector, name)
    for argument in inspect.signature(function).parameters:
        if CALLS[name].get(argument) is False:  # it only shows a progress bar
            continue
        for wrong in (object(), [[1]], b"40"):
            with pytest.raises(selector.InputError):
                function(**CALLS[name] | {argument: wrong})


def test_the_text_no_does_not_replace_a_catalog(db):
    with pytest.raises(selector.InputError, match="neither true nor false"):
        selector.import_catalog(EXAMPLES / "bearings.csv", name="mine", replace="no")
    assert not db.exists()
    assert not selector.import_catalog(EXAMPLES / "bearings.csv", name="mine", replace=0, dry_run=1).stored
