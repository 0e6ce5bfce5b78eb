"""What `show` says of a marking, of its equivalents and of a measured size."""

import pytest


def test_it_says_how_it_read_the_marking_and_what_each_code_means(cli):
    text = cli("show 6205 2RS C3").text
    assert "was read as SKF 6205-2RSH. Order it as 6205-2RSH/C3." in text
    assert "2RS a contact seal on each side" in text and "C3 clearance: greater than normal" in text
    assert "6810 is 61810 in SKF's numbering" in cli("show 6810").text


def test_equivalents_say_what_differs(cli):
    first = cli("show 6208 --format json").json["parts"][0]
    differs = {(each["maker"], each["designation"]): each["differs"] for each in first["equivalents"]}
    assert differs["NSK", "6208"] == "rating -10 %"  # the catalogs' 29.1 kN against 32.5
    assert differs["SKF", "6208-2RSH"] == "contact seals"
    assert {"NTN", "FAG"} < {maker for maker, _ in differs} and "textbook" not in str(first["equivalents"])


@pytest.mark.parametrize(
    ("size", "best"),
    [("25x52x15", "6205"), ("24,9 × 52,1 × 15,2 mm", "6205"), ("52*25*15", "6205"), ("1/2x1-1/8x1/4in", "R 8")],
)
def test_a_measured_size_allows_for_a_caliper(cli, size, best):
    assert cli(["show", size, "--format", "json"]).json["parts"][0]["designation"] == best


def test_a_size_lists_every_type_and_no_other_size(cli):
    parts = cli("show 25x52x15 --format json").json["parts"]
    assert {"deep-groove", "angular-contact", "cylindrical"} < {part["type"] for part in parts}
    assert all(abs(part["outside_mm"] - 52) < 0.31 and abs(part["bore_mm"] - 25) < 0.26 for part in parts)
    done = cli("show 25x53x15")
    assert done.status == 2 and "caliper" in done.err


def test_a_keys_size_is_still_a_key(cli):
    assert cli("show 10x8x36 --format json").json["parts"][0]["family"] == "key"
