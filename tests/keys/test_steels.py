import pytest

from selector import InputError
from selector._base.steels import steel


@pytest.mark.parametrize("name", ["1045 CD", "1045-CD", "AISI 1045 cd", "sae1045, cold drawn", " 1045_cd "])
def test_a_steel_is_found_however_it_is_written(name):
    # Shigley, the table of hot-rolled and cold-drawn steels.
    assert steel(name) == ("1045 CD", 630, 530, 179)


@pytest.mark.parametrize(
    ("name", "says"),
    [("1045", "1045 HR or 1045 CD"), ("1060 CD", "nearest names"), ("brass", "1018 CD"), ("", "1018 CD")],
)
def test_an_unknown_steel_gets_the_names_to_write(name, says):
    with pytest.raises(InputError, match=says):
        steel(name)
