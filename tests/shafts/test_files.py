import codecs
import tomllib

import pint
import pytest
from pytest import approx

from selector import InputError, check_shaft

from .samples import EXAMPLE, VERSION_1, shaft

TEXT = EXAMPLE.read_text(encoding="utf-8").replace("type =", "# type =")
NO_LIFE = TEXT.replace("life =", "# life =")
CASE = '\n[[case]]\nname = "run"\nshare = 1\n'


@pytest.fixture
def run(cli, tmp_path):
    def run_file(content):
        path = tmp_path / "my shaft.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli(["shaft", path, "--format", "json"])

    return run_file


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('diameter = "42', 'diamter = "42', '[[segment]] 2: "diamter" is not a key here. Did you mean diameter?'),
        ("[[load]]", "[[loads]]", '"loads" is not a key here. Did you mean load?'),
        ('mass = "8 kg"', "safety = 2", "move any other above the first table"),
        ('"318 mm"', '"900 mm"', '[[load]] 2 ("pulley"), at: "900 mm" is off the shaft, which runs from 0 to 350 mm'),
        ('"318 mm"', '"14 in"', "runs from 0 to 13.7795 in. Move it"),
        ('"24 mm"', '"-5 mm"', '[[support]] 1, at: "-5 mm" is off the shaft'),
        ('"-135 Nm"', '"-100 Nm"', '("pulley"), torque: the torques add up to 35 Nm, and must balance'),
        ('"-135 Nm"', '"135 Nm"', 'or write torque = "-135 Nm" here'),
        ('torque = "-135 Nm"', "", 'Add a [[load]] with torque = "-135 Nm"'),
        ('"236 mm"', '"2.4 cm"', '[[support]] 2, at: "2.4 cm" is where the other support is'),
        ('"190 mm"', "190", '[[segment]] 2, length: 190 has no unit. Write it like "190 mm"'),
        ('"1500 N"', '"1500"', "y: 1500 has no unit. Write it like"),
        ('"1500 N"', '"1,500 N"', "y: |is ambiguous"),
        ('"1500 N"', '"15 kW"', 'y: "kW" is a unit of power'),
        ('"1500 N"', "nan", "y: |not one finite number"),
        ('"1500 N"', '["1 kN"]', "y: |wrong kind of value"),
        ('"1500 N"', "2024-01-01", "y: |is not a number"),
        ('"190 mm"', '"0 mm"', 'length: "0 mm" is out of range'),
        ('"190 mm"', "190 mm", 'line 13: |Write length = "190 mm".'),
        ('"190 mm"', "“190 mm”", "line 13: |straight quotes"),
        ("locating = true", "locating = True", "Write locating = true."),
        ("[[support]]", "[support]", "double brackets: [[support]]"),
        ('y = "1500 N"', 'y = "1500 N"\ny = "1 N"', "given twice in one table"),
        ('y = "1500 N"', 'y = "1500 N"\nY = "1 N"', "y: given twice"),
        ('diameter = "42 mm"', "", '[[segment]] 2, diameter: missing. Add a line like diameter = "40 mm"'),
        ('diameter = "42 mm"', 'diameter = "42 mm"\nbore = "42 mm"', "bore: |leaves no wall"),
        ('speed = "720 rpm"', "", "speed: missing"),
        ('material = "1045 CD"', "", "material: missing|tensile_strength"),
        ('"1045 CD"', '"1045 annealed"', "material: |1045 HR, 1045 CD"),
        ("life =", 'yield_strength = "400 MPa"\nlife =', "material: cannot go with yield_strength"),
        ('material = "1045 CD"', 'tensile_strength = "4 bar"', "tensile_strength: |out of range"),
        ('material = "1045 CD"', 'tensile_strength = "400 MPa"\nyield_strength = "0.5 GPa"', "over the tensile"),
        ('material = "1045 CD"', 'tensile_strength = "400 MPa"\ncriterion = "soderberg"', "Add yield_strength"),
        ("locating = true", "", "[[support]] 1, locating: nothing holds the thrust"),
        ('at = "236 mm"', 'at = "236 mm"\nlocating = true', "[[support]] 2, locating: both supports locate"),
        ('at = "236 mm"', 'at = "236 mm"\n[[support]]\nat = "300 mm"', "[[support]]: 3 given. Give exactly 2"),
        ('at = "236 mm"', 'at = "236 mm"\nname = "A"', "both supports would have this name"),
        ('at = "236 mm"', 'at = "236 mm"\npart = "6208"', "2, part: 6208 has a bore of 40 mm|seat of 35 mm"),
        ('at = "236 mm"', 'at = "236 mm"\npart = "6207x9"', "[[support]] 2, part: |6207"),
        ('at = "236 mm"', 'at = "236 mm"\npart = "30207"', 'part: |pair = "tapered"'),
        ('at = "236 mm"', 'at = "236 mm"\ntype = "tapered"', 'type: |pair = "tapered"'),
        ("life =", 'catalog = "nks"\nlife =', "shaft.toml, catalog: "),
        ("life =", 'pair = "tapered"\nlife =', "locating: does not apply to one bearing of a pair"),
        ("life =", 'arrangement = "back-to-back"\nlife =', "pair: missing"),
        ("life =", "contamination = 0.2\nlife =", "shaft.toml, viscosity: missing"),
        ('life = "20000 h"', "reliability = 99", "life: missing|reliability would be ignored"),
        ('axial = "800 N"', "", "offset_y: places the axial force, and there is none"),
        ('mass = "8 kg"', '[[load]]\nat = "9 mm"', "[[load]] 3: it does nothing"),
        ('mass = "8 kg"', 'power = "1 kW"', "torque: cannot go with power"),
        ('mass = "8 kg"', 'case = "rnu"' + CASE, 'case: "rnu" is no load case. Did you mean run?'),
        ('mass = "8 kg"', CASE + CASE, "[[case]] 2|an earlier case has this name"),
        ('mass = "8 kg"', CASE + "speed = 0", "the shaft never turns"),
        ('mass = "8 kg"', CASE + '[[case]]\nname = "b"\nshare = "5%"', "percentages and bare numbers are mixed"),
        ('mass = "8 kg"', 'case = "run"' + CASE + CASE.replace("run", "idle"), 'torques in case "idle" add up to 135'),
        ('mass = "8 kg"', '[[notch]]\nat = "40 mm"\nkind = "sharp-shoulder"', "Write 35 mm, 225 mm or 280 mm"),
        ('mass = "8 kg"', '[[notch]]\nat = "40 mm"\nkind = "keyset"', "[[notch]] 1, kind: |Did you mean keyseat?"),
        ("life =", "format_version = 2\nnew_key = 1\nlife =", "format_version: 2 is newer than this release reads"),
    ],
)
def test_a_bad_file_is_refused_with_its_place_and_the_fix(run, old, new, said):
    assert old in TEXT
    done = run(TEXT.replace(old, new))
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert "my shaft.toml" in done.err
    for words in said.split("|"):
        assert words in done.err


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "holds no keys"),
        (b"speed = 100", "[[segment]]: none given"),
        (f"```toml\n{TEXT}```", "Remove the lines of backticks"),
        (b"PK\x03\x04\x14\x00\x00\x00", "not a text file"),
        (b"#" * 1_000_001, "over 1 MB"),
        (b"a." * 3000 + b"a = 1", "over 5000 characters"),
        (b"a = " + b"[" * 2000, "nest"),
        (b"speed = " + b"9" * 4900, "not TOML"),
        (NO_LIFE + '[[load]]\nat = "9 mm"\ny = "1 N"\n' * 199, "201 given. Give at most 200"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_what_is_no_shaft_file_is_refused(run, content, said):
    done = run(content)
    assert done.status == 2
    assert said in done.err


@pytest.mark.parametrize("source", ["no such.toml", ".", "", None, 3, {"segment": "x"}, {"segment": [1]}, {1: 2}])
def test_the_library_refuses_with_its_own_error(source):
    with pytest.raises(InputError):
        check_shaft(source)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace(" = ", "\xa0= ").encode(),
        lambda text: text.replace("offset_y", "Offset-Y").replace("[[load]]", "[[Load]]").encode(),
        lambda text: text.replace('"1500 N"', '"1,5 kN"').replace('"135 Nm"', '"135 N·m"').encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(run, save):
    text = NO_LIFE.replace("pinion", "Ritzel Ø90")
    assert run(save(text)).json == run(text).json


def test_a_mapping_is_the_same_as_its_file():
    assert check_shaft(tomllib.loads(EXAMPLE.read_text(encoding="utf-8"))) == check_shaft(EXAMPLE)


def test_us_units_and_pint_quantities():
    inches = {"segment": [{"length": "10.1 in", "diameter": "1 1/4 in"}] * 3}
    inches["support"] = [{"at": 0}, {"at": "30.3 in"}]
    inches["load"] = [{"at": pint.Quantity(15.15, "inch"), "y": "200 lbf"}]
    assert check_shaft(shaft() | inches).max_moment_nm == approx(200 * 30.3 / 4 * 0.1129848)


def test_a_version_1_file_keeps_its_meaning():
    found = check_shaft(VERSION_1)
    front, rear = found.supports
    # Moments about the front support in first gear, over the span of 250 mm.
    assert rear.reactions[0].y_n == approx((1500 * 50 + 2400 * 200 + 1300 * 55) / 250)
    assert rear.reactions[0].z_n == approx((-3600 * 50 + 6000 * 200 - 2200 * 33) / 250)
    assert (front.axial_n, rear.axial_n, rear.bearing.designation) == (1300, 900, "32007 X")
    assert [(each.at_mm, each.kind, each.kf) for each in found.stations[1:-1]] == [
        (30, "rounded-shoulder", 1.7),
        (48, "ring-groove", approx(3.145)),
        (65, "keyseat", 2.14),
        (140, "keyseat", 2.14),
        (215, "plain", 1),
        (250, "rounded-shoulder", 1.7),
    ]
    assert found.fits
