"""What holds for every calculator."""

import csv
import inspect
import math
import pickle
import re
import shlex
from importlib import import_module

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import InputError, calc
from selector._base.units import Kind
from selector._engine.parts import fields
from selector.calc.internal import worked_of

GEAR = "gear --teeth 17 --driven-teeth 52 --speed 900 --power 3kW --geometry-factor 0.3"
SHOE = "drum --radius 6in --pivot-distance 10in --friction 0.25 --start-angle 8 --arm 20in"
LINES = [
    f"{GEAR} --module 3mm --hardness 240 --life 9000 --wear-factor 1.5MPa",
    f"{GEAR} --diametral-pitch 8 --helix-angle 25 --hardness 300 --wheel-hardness 220 --face-width 2in --cycles 500",
    f"{GEAR} --module 16mm --face-width 500mm --bending-strength 380MPa --contact-strength 1240MPa --quality 11",
    "gear --ratio 3.15 --speed 900 --power 3kW --helix-angle 20",
    "gear --ratio 0.5 --standard inch --speed 900 --torque 90Nm --hardness 240",
    "clutch --power 20kW --speed 1450 --friction 0.3 --max-pressure 1MPa --service-factor 1.5",
    "clutch --torque 150Nm --friction 0.3 --max-pressure 1MPa --inside 80mm --faces 2 --force 5kN",
    "caliper --torque 680Nm --arc 60 --friction 0.35 --max-pressure 2MPa",
    "caliper --torque 680Nm --arc 60 --inner-radius 90mm --friction 0.35 --max-pressure 2MPa",
    "caliper --torque 680Nm --outer-radius 150mm --friction 0.35 --max-pressure 2MPa",
    f"{SHOE} --end-angle 98 --torque 90Nm --max-pressure 1MPa --shoe both",
    f"{SHOE} --end-angle 60 --width 1in --force 90lbf --shoe trailing",
    "journal --diameter 40mm --length 30mm --radial-clearance 40um --load 2kN --min-film 10um --speed 1800",
    "journal --diameter 40mm --length 40mm --radial-clearance 40um --viscosity 30cP --speed 1800",
    "spring --outside 40mm --force 500N --deflection 30mm --allowed-stress 600MPa --safety 1.2",
    "spring --inside 30mm --wire 4mm --active-coils 8 --deflection 20mm --correction bergstrasser",
    "weld --pattern angle --length 90mm --width 50mm --force 9kN --eccentricity -80mm --standoff 30mm --leg 6mm",
    "weld --diameter 50mm --moment 400Nm --torque 300Nm --material 1018HR --safety 2",
    "weld --pattern sides --width 50mm --leg 5mm --force 60kN --allowed-stress 90MPa",
    "weld --length 80mm --leg 5mm --eccentricity 40mm --allowed-stress 90MPa",
    "stress --sx 28MPa --sy -84MPa --txy 42MPa --tensile-strength 140MPa --compressive-strength 560MPa",
    "stress --sx 90MPa --sy 20MPa --sz -35MPa --txy 42MPa --tyz 11MPa --tzx -5MPa --yield-strength 300MPa",
    "shaft-section --moment 400Nm --torque 250Nm --material 1045CD --kt 2 --q 0.8 --criterion gerber --bore 10mm",
    "shaft-section --moment 400Nm --power 9kW --speed 300 --material 1045CD --criterion asme-code --bore-ratio 0.5",
]
NAMES = list(dict.fromkeys(line.split()[0] for line in LINES))
_SPELLINGS = [
    (r"(sin|cos)² \(?([\d.]+)°", r"(\1 \2°)²"),
    (r"(sin|cos|tan) ([\d.]+)°", r"\1(radians(\2))"),
    (r"√([\d.]+)", r"√(\1)"),
    (r"\|(.+?)\|", r"abs(\1)"),
]
_SIGNS = {"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "⁹": "**9", "π": "pi", "√": "sqrt"}
_IN_DEGREES = {"atan": lambda x: math.degrees(math.atan(x)), "atan2": lambda y, x: math.degrees(math.atan2(y, x))}


def declared(name):
    return import_module(f"selector.calc._{name.replace('-', '_')}").CALCULATOR


def parsed(line):
    name, *words = shlex.split(line)
    return name, {flag[2:].replace("-", "_"): value for flag, value in zip(words[::2], words[1::2], strict=True)}


def called(name, options):
    return getattr(calc, name.replace("-", "_"))(**options)


def worked_out(numbers):
    for pattern, spelling in _SPELLINGS:
        numbers = re.sub(pattern, spelling, numbers)
    return eval(numbers.translate(str.maketrans(_SIGNS)), vars(math) | _IN_DEGREES)


@pytest.mark.parametrize("line", LINES)
def test_the_numbers_shown_in_each_formula_give_its_result(line):
    sections = worked_of(called(*parsed(line))).calculation.sections
    steps = [step for section in sections for step in section.steps if step.working.count(" = ") == 2]
    assert len(steps) >= 4
    assert all(section.source for section in sections)
    for step in steps:
        assert worked_out(step.working.split(" = ")[-1]) == pytest.approx(step.value, rel=2e-3), step


@pytest.mark.parametrize("line", LINES)
def test_every_format_gives_the_librarys_answer(cli, line):
    result = called(*parsed(line))
    assert not any("played no part" in note for note in result.notes)
    assert cli(f"calc {line} --format json").json == result.to_dict()
    [row] = csv.DictReader(cli(f"calc {line} --format csv").out.splitlines())
    figures = {key: value for key, value in result.to_dict().items() if isinstance(value, float)}
    assert {key: float(row[key]) for key in figures} == figures
    for more in ("", "--units us", "--explain"):
        done = cli(f"calc {line} {more}")
        assert done.status == (0 if result.fits else 1)
        assert max(map(len, done.out.splitlines())) <= 80


@pytest.mark.parametrize("name", NAMES)
def test_keywords_are_the_options_and_figures_are_declared(name):
    calculator, function = declared(name), getattr(calc, name.replace("-", "_"))
    assert list(inspect.signature(function).parameters) == [option.name for option in calculator.options]
    assert all(word in function.__doc__ for word in ("Equation:", "Valid:", "Source:"))
    results = [called(*parsed(line)) for line in LINES if line.split()[0] == name]
    keys = {line.key for result in results for block in worked_of(result).blocks for line in block.lines} - {""}
    assert keys <= fields(calculator.result_type).keys()


@pytest.mark.parametrize("name", NAMES)
def test_the_report_holds_the_working(cli, tmp_path, name):
    page = tmp_path / "page.html"
    assert cli(f"calc {name} {declared(name).examples[0]} --report {page}").status == 0
    assert declared(name).title in page.read_text(encoding="utf-8")
    assert "Shigley" in page.read_text(encoding="utf-8")


@settings(max_examples=400)
@given(st.data())
def test_any_mix_of_options_gives_an_answer_or_a_refusal(data):
    name, options = parsed(data.draw(st.sampled_from(LINES)))
    for option in data.draw(st.lists(st.sampled_from(declared(name).options), max_size=3)):
        if isinstance(option.kind, Kind):
            sizes = [option.least, option.most, 0, 0.3, 1, 20, 400]
            values = [f"{size} {option.kind.unit}" for size in sizes]
        else:
            values = list(option.choices)
        options[option.name] = data.draw(st.sampled_from([None, *values]))
    try:
        result = called(name, options)
    except InputError as error:
        assert str(error).startswith("--")
    else:
        assert not re.search(r"\b(nan|inf)\b", repr(result) + result.explain(units="us"))


def test_a_found_size_passes_as_printed(cli):
    duty = "calc clutch --torque 152Nm --friction 0.2 --max-pressure 1030kPa"
    assert "Least outside diameter 169.7 mm" in cli(duty).text  # 169.64 mm
    assert cli(f"{duty} --outside 169.7mm").status == 0
    failed = cli(f"{duty} --outside 169.5mm")
    assert failed.status == 1
    assert "Fails: pressure." in failed.text


def test_an_option_that_plays_no_part_is_named(cli):
    done = cli("calc gear --teeth 20 --driven-teeth 40 --module 2mm --torque 50Nm --geometry-factor 0.3 --safety 2")
    assert "--geometry-factor and --safety played no part" in done.text


def test_bad_input_exits_2(cli):
    done = cli("calc clutch --torque 100Nm --outside 100mm --inside 120mm --friction 0.3")
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("--inside")
    assert "Did you mean gear?" in cli("calc gears").err


def test_spellings_and_quantities_agree_with_pint():
    units = pint.UnitRegistry()
    for name, key in (("journal", "viscosity"), ("spring", "rate"), ("gear", "diametral_pitch")):
        [option] = [option for option in declared(name).options if option.name == key]
        for spelling, (_, pint_name) in option.kind.spellings.items():
            assert option.read(f"2 {spelling}") == pytest.approx(option.read(units.Quantity(2, pint_name)))


def test_a_result_can_be_pickled():
    found = calc.gear(teeth=20, driven_teeth=61, module="3 mm", speed=1450, power="7.5 kW", hardness=300)
    copy = pickle.loads(pickle.dumps(found))
    assert (copy.to_dict(), copy.explain()) == (found.to_dict(), found.explain())


@pytest.mark.parametrize("line", [line for line in LINES if "--ratio" not in line])
def test_every_figure_that_is_given_counts_or_is_named(line):
    name, options = parsed(line)

    def answer(given):
        try:
            found = called(name, given).to_dict()
        except InputError:
            return None
        # An option that is only handed back has not counted.
        return {key: value for key, value in found.items() if key != option.key} | {"notes": " ".join(found["notes"])}

    ignored = []
    for option in (each for each in declared(name).options if each.name != "ratio"):
        if isinstance(option.kind, Kind):
            values = [size for size in (0.3, 0.6, 2, 7, 20, 70, 200, 300, 1e5) if not option.out_of_range(size)]
            values = [f"{size} {option.kind.unit}" for size in values]
        else:
            values = option.choices or ["C45", "1045 CD"]
        answers = [found for value in values if (found := answer(options | {option.name: value}))]
        if len(answers) > 1 and all(each == answers[0] for each in answers):
            unused = re.search(rf"{option.flag}\b[^.]*played no part", answers[0]["notes"])
            ignored += [] if unused else [option.name]
    assert ignored == []
