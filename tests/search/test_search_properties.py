"""What must hold for every drive that is listed, over random loads."""

import math
import shlex
import tomllib

import pytest

from selector import design_drive, select_drive
from selector._base.options import read_options
from selector._engine.family import load_family
from selector._engine.many import rate_many


def drives(searches):
    return [(found, drive) for _, found in searches for drive in found.parts]


def one_of_each_layout(searches):
    return list({drive.layout: (found, drive) for found, drive in drives(searches)}.values())


def test_the_loads_reach_every_layout(searches):
    assert len(one_of_each_layout(searches)) == 8
    assert [load for load, found in searches if not found.parts] == []


def test_power_and_speed_balance_from_the_motor_to_the_machine(searches):
    usual = {"belt": 0.95, "timing-belt": 0.98, "chain": 0.97, "coupling": 1}
    for found, drive in drives(searches):
        speed_rpm, power_kw = drive.motor.speed_rpm, drive.motor_power_kw
        for stage in drive.stages:
            assert (stage.speed_rpm, stage.power_kw) == pytest.approx((speed_rpm, power_kw))
            part = stage.part
            rated_kw = {
                "coupling": lambda: part.design_torque_nm / part.service_factor * speed_rpm * math.pi / 30_000,  # noqa: B023
                "reducer": lambda: part.input_power_kw,  # noqa: B023
            }.get(stage.kind, lambda: part.design_power_kw / part.service_factor)()  # noqa: B023
            assert rated_kw == pytest.approx(power_kw, rel=1e-4)
            speed_rpm /= getattr(part, "ratio", 1)
            power_kw *= usual.get(stage.kind) or part.efficiency
        wanted_kw, wanted_rpm = found.duty["power_kw"], found.duty["speed_rpm"]
        assert drive.output_speed_rpm == pytest.approx(speed_rpm)
        assert speed_rpm == pytest.approx(wanted_rpm, rel=0.05 + 1e-9)
        assert power_kw == pytest.approx(wanted_kw * speed_rpm / wanted_rpm)
        assert drive.motor.rated_power_kw >= 1.1 * drive.motor_power_kw * (1 - 1e-5)


def test_each_part_sits_on_the_shafts_beside_it_and_bears_their_pull(searches):
    for found, drive in drives(searches):
        parts = [stage.part for stage in drive.stages]
        for at, stage in enumerate(drive.stages):
            if stage.kind == "reducer":
                continue
            before = (
                drive.motor.shaft_mm if at == 0 else getattr(parts[at - 1], "output_shaft_mm", drive.countershaft_mm)
            )
            is_last = at == len(parts) - 1
            after = (
                found.duty.get("shaft_mm")
                if is_last
                else getattr(parts[at + 1], "input_shaft_mm", drive.countershaft_mm)
            )
            assert (stage.part.bore_mm, stage.part.driven_bore_mm) == pytest.approx((before, after))
            assert stage.kind == "coupling" or 1 / 6.001 < stage.ratio < 6.001
        if drive.stages[0].kind != "coupling":
            assert drive.check("motor.side_load").value == pytest.approx(parts[0].shaft_load_n, rel=1e-5)
        if drive.layout == "belt+reducer":
            assert drive.check("reducer.input_radial").value == pytest.approx(parts[0].shaft_load_n, rel=1e-5)
        if drive.layout == "reducer+chain":
            pull_n = parts[-1].shaft_load_n * (1.25 if parts[-1].teeth < 20 else 1)
            assert drive.check("reducer.output_radial").value == pytest.approx(pull_n, rel=1e-5)


def options_of(command):
    _, name, *words = shlex.split(command)
    flags = [at for at, word in enumerate(words) if word.startswith("--")]
    values = [words[at + 1] if at + 1 not in (*flags, len(words)) else True for at in flags]
    given = {words[at][2:].replace("-", "_"): value for at, value in zip(flags, values, strict=True)}
    return name, read_options(load_family(name).options, given)


def test_each_stages_own_command_gives_the_same_part_and_checks(searches, cli):
    asked = {}
    for _, drive in drives(searches):
        for command, part in [
            (drive.motor_command, drive.motor),
            *((each.command, each.part) for each in drive.stages),
        ]:
            name, options = options_of(command)
            if "belt" not in name or len(asked.get(name, ())) < 2:  # each named belt is a query of its own
                asked.setdefault(name, []).append((options, part, command))
    for name, lot in asked.items():
        alone = rate_many(load_family(name), [options for options, _, _ in lot])
        assert [each.best for each in alone] == [part for _, part, _ in lot]
        _, part, command = lot[0]
        assert cli([*shlex.split(command)[1:], "--format", "json"]).json["parts"][0] == part.to_dict()


def test_the_motor_is_the_one_that_its_own_command_selects(searches):
    found = [drive for _, drive in drives(searches)]
    duties = [
        {
            "torque": each.stages[0].torque_nm,
            "poles": each.poles,
            "frequency": each.motor.frequency_hz,
            "service_factor": 1.1,
        }
        for each in found
    ]
    alone = rate_many(load_family("motor"), duties)
    assert [each.best.designation for each in alone] == [each.motor.designation for each in found]


def test_the_order_is_warnings_stages_poles_and_mass(searches):
    for load, found in searches:
        keys = [
            (
                any(check.status == "warn" for check in each.checks),
                "+" in each.layout,
                each.layout != "direct",
                each.poles != 4,
                each.mass_kg,
            )
            for each in found.parts
        ]
        if load.get("frequency") == 60:
            keys = [key[:-1] for key in keys]
        assert keys == sorted(keys)


def test_the_written_design_passes_with_the_same_parts(searches):
    for found, drive in one_of_each_layout(searches):
        design = design_drive(tomllib.loads(found.design_text(drive)))
        assert design.fits, [check for check in design.checks if check.status == "fail"]
        assert design.flow[-1].speed_rpm == pytest.approx(drive.output_speed_rpm)
        ordered = {line.designation for line in design.bom}
        assert ordered >= {drive.motor.designation, *(stage.part.designation for stage in drive.stages)}


def test_the_written_design_is_ready_for_the_machines_shaft():
    text = select_drive(torque="650 Nm", speed=90, shaft="60 mm", layout="reducer").design_text()
    lines = [line.removeprefix("#+ ") for line in text.splitlines()]
    design = design_drive(tomllib.loads("\n".join(lines)))
    assert (design.fits, design.shafts[0].name, design.shafts[0].diameters_mm) == (True, "machine shaft", (60,))
    assert design.unused[0].startswith("[output]: shaft_diameter")


def test_a_hollow_bore_has_one_key_and_its_maker_has_the_last_word():
    found = select_drive(torque="900 Nm", speed=60, shaft="50 mm", hours_per_day=16, layout="reducer")
    assert any("shears the machine's shaft at 119 MPa" in note for note in found.notes)  # 16 × 2915 Nm / π d³
    design = design_drive(tomllib.loads(found.design_text()))
    [key] = [each for each in design.elements if each.kind == "key"]
    assert (design.fits, key.part.keys) == (True, 1)
    assert ["hollow bore" in check.message for check in key.checks if check.status == "warn"] == [True]


def test_a_sprocket_with_no_stock_hub_is_written_as_steel():
    mill = {"power": "90 kW", "speed": 120, "load": "heavy", "hours_per_day": 24, "shaft": "120 mm"}
    found = select_drive(**mill, layout=["chain", "belt+chain"])
    assert design_drive(tomllib.loads(found.design_text())).fits
    assert any(note.startswith("belt+chain: the countershaft stops it") for note in found.notes)


def test_a_shaft_end_that_no_housed_bearing_takes_steps_up():
    text = select_drive(power="15 kW", speed=2900, load="light", shaft="28 mm", layout="direct").design_text()
    design = design_drive(tomllib.loads(text.replace("\n#+ ", "\n")))
    assert (design.fits, design.shafts[0].diameters_mm) == (True, (28, 30))
