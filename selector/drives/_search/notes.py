"""What to say of the drives that were found: how the layouts differ, and what was assumed."""

import math
from collections.abc import Iterator, Sequence
from operator import attrgetter

from selector._base.errors import counted, listed
from selector._base.text import amount, options_in, template_of
from selector._base.units import figure
from selector._engine.family import load_family
from selector.drives._rules import EFFICIENCY, MOTOR_MARGIN, SOFT_START_FACTOR
from selector.drives._search.duty import WHEELS, Load
from selector.drives._search.ranks import USUAL_POLES
from selector.drives._search.rating import Built
from selector.drives._search.result import DriveChoice, built_of

_FAN_EXCESS = 0.02  # over this much extra speed, a fan's power grows by enough to mention
_KEYSEAT_YIELDS_MPA = 50  # about the shear at which a design finds a C45 shaft to yield at its keyseat
_USUAL_START_RATIO = 2.0  # starting over rated torque, for a motor that lists none
_UPKEEP = {"A": ". Its chain needs drip oiling", "B": ". Its chain needs a case with an oil bath"}


def check_words(name: str) -> str:
    """`output_coupling.peak` as "output coupling peak"."""
    return name.replace(".", " ").replace("_", " ")


def comparison(drives: Sequence[DriveChoice]) -> Iterator[str]:
    """A line for each layout's best drive. What none of them has checked is said once, at the end."""
    bests = list({drive.layout: drive for drive in reversed(drives)}.values())
    bests.sort(key=drives.index)
    unchecked = [{check.name for check in drive.checks if check.status == "unchecked"} for drive in bests]
    shared = set.intersection(*unchecked) if len(bests) > 1 else set()
    for drive in bests:
        about = "about " * drive.mass_is_estimate
        mass = f"{about}{amount(drive.mass_kg, 'kg', 3)}" if drive.mass_kg else "mass not listed"
        line = f"{drive.layout}: {mass}, {figure(100 * drive.efficiency, 3)} % efficient"
        line += f", {counted(drive.part_count, 'part')}"
        line += f" with a countershaft of {amount(drive.countershaft_mm, 'mm')}" if drive.countershaft_mm else ""
        line += f", on {drive.poles} poles" * (drive.poles != USUAL_POLES) + _with_fewer_belts(drive, drives)
        line += "".join(_UPKEEP.get(getattr(stage.part, "lubrication", ""), "") for stage in drive.stages)
        for status, words in (("warn", "Warns of"), ("unchecked", "Unchecked:")):
            names = [
                check_words(each.name) for each in drive.checks if each.status == status and each.name not in shared
            ]
            line += f". {words} {', '.join(names)}" if names else ""
        yield f"{line}."
    if shared:
        yield f"Unchecked in all of them: {', '.join(map(check_words, sorted(shared)))}."


def _with_fewer_belts(drive: DriveChoice, drives: Sequence[DriveChoice]) -> str:
    """The lightest belt drive often has many thin belts, where a fitter would like a few."""
    if drive.layout != "belt":
        return ""
    alike = [each for each in drives if (each.layout, each.poles) == ("belt", drive.poles)]
    fewest = min(
        (each for each in alike if built_of(each).warns == built_of(drive).warns), key=attrgetter("part_count")
    )
    if fewest.part_count >= drive.part_count - 1:
        return ""
    return f". Drive {drives.index(fewest) + 1} does it with fewer belts, {fewest.summary}"


def remarks(load: Load, drive: DriveChoice) -> Iterator[str]:
    """On one drive, and on the search as a whole."""
    built = built_of(drive)
    yield (
        f"The machine is taken to need {amount(load.torque_nm, 'Nm')} at any speed. The motor is the least that gives "
        f"{MOTOR_MARGIN:g} times the power for that. Break-away torque and run-up time are not checked."
    )
    if (excess := drive.output_speed_rpm / load.speed_rpm - 1) > _FAN_EXCESS and load.speed_rpm > 300:
        more_kw = drive.motor_power_kw * (1 + excess) ** 2
        yield (
            f"It runs {figure(100 * excess, 2)} % fast. A fan or a centrifugal pump would then take "
            f"{amount(more_kw, 'kW', 3)} from the motor, since its power grows with the cube of the speed."
        )
    yield from _fit_to_the_machine(load, drive)
    yield from _peak(load, drive)
    if usual := [
        f"{100 * EFFICIENCY[each.kind]:g} % for a {each.kind.replace('-', ' ')}"
        for each in drive.stages
        if each.kind in WHEELS
    ]:
        yield f"Efficiency is taken as {listed(usual, 'and')}."
    if load.centre_mm and not any(hasattr(stage.part, "centre_mm") for stage in drive.stages):
        yield "⟦centre⟧ counts only for the drives that have a belt or chain."
    for kind, rated in [("motor", built.motor), *((link.kind, link.rated) for link in built.links)]:
        own = load_family(kind).remarks
        # Those that name an option are about the family's own command.
        yield from (
            template_of(text) for text in (own(rated.duty, [rated.part]) if own else ()) if not options_in(text)
        )
    yield from dict.fromkeys(f"Figures in {each.part.catalog}: {each.part.source}." for each in built.rated)


def _fit_to_the_machine(load: Load, drive: DriveChoice) -> Iterator[str]:
    last = built_of(drive).links[-1]
    part = last.rated.part
    if last.kind == "reducer":
        yield f"The reducer sits on the machine's shaft, which must be {amount(part.hollow_bore_mm, 'mm')} there."
        if drive.layout == "reducer":
            yield "It moves with that shaft, so its motor must ride on it, on a flange adapter or a common swing base."
        return
    most_mm = part.max_bore_mm if last.kind == "coupling" else part.driven_max_bore_mm
    if most_mm and not load.shaft_mm:
        yield f"The {last.name.replace('-', ' ')} takes a machine shaft of up to {amount(most_mm, 'mm')}."
    if last.kind != "coupling":
        yield (
            f"The {last.name.replace('-', ' ')} pulls on the machine's shaft with {amount(part.shaft_load_n, 'N', 3)}, "
            f"at centres of {amount(part.centre_mm, 'mm')}."
        )


def _peak(load: Load, drive: DriveChoice) -> Iterator[str]:
    built, motor = built_of(drive), drive.motor
    last = built.shafts[-1]
    peak = f"{amount(last.peak_torque_nm, 'Nm', 3)} on the machine's shaft"
    if load.start == "soft" or motor.start_torque_nm is None:
        why = "with a soft start" if load.start == "soft" else "since the motor's starting torque is not listed"
        yield f"A start is taken to put {peak}: {SOFT_START_FACTOR:g} times the running torque, {why}."
    else:
        yield f"A start puts up to {peak}, from the motor's starting torque."
    if load.shaft_mm and (mpa := 16_000 * last.peak_torque_nm / (math.pi * load.shaft_mm**3)) > _KEYSEAT_YIELDS_MPA:
        yield (
            f"That shears the machine's shaft at {amount(mpa, 'MPa', 3)}, at which plain steel may yield at the "
            "keyseat. Check it with `selector design`: it may need a larger size, a stronger steel or a soft start."
        )
    if any(stage.kind in WHEELS for stage in drive.stages):
        yield "Belts and chains are rated with their service factors, and not at that peak."
    usual_start_nm = _USUAL_START_RATIO * motor.rated_torque_nm
    if load.start != "soft" and motor.start_torque_nm is None and (weak := _overloaded(built, usual_start_nm)):
        yield (
            f"Direct on line, a motor often starts with {_USUAL_START_RATIO:g} times its rated torque or more. That is "
            f"{amount(usual_start_nm, 'Nm', 3)} here, and over the limit of the {listed(weak, 'and')}. "
            "Ask the motor's maker for its starting torque, or use a soft starter."
        )
    if broken := _overloaded(built, motor.breakdown_torque_nm or 0):
        yield (
            f"In a jam the motor's breakdown torque would be too much for the {listed(broken, 'and')}. "
            "If the machine can jam, add a torque limiter."
        )


def _overloaded(built: Built, motor_torque_nm: float) -> list[str]:
    """The parts that this torque at the motor would overload. A chain is held against its tensile strength."""
    first, names = built.shafts[0], []
    for link in built.links:
        part = link.rated.part
        if link.kind == "chain":
            most_nm = first.torque_nm * (part.tensile_safety or math.inf)
        elif (peak := part.check("peak")) and peak.status == "pass":
            most_nm = first.peak_torque_nm * peak.limit / peak.value
        else:
            continue
        if motor_torque_nm > most_nm:
            names.append(link.name)
    return names
