"""A drive before it is rated: a motor and its stages, with the speeds and loads that follow from them."""

import math
from bisect import bisect_left
from typing import NamedTuple

from selector._base.units import INCH_MM
from selector.drives._rules import EFFICIENCY, SOFT_START_FACTOR, overhung_factor
from selector.drives._search.duty import Load
from selector.drives._search.offers import Burden, Offer, ReducerFigures

SLACK = 1 + 1e-5  # wider than the rounding of a stage's command, so that nothing which would pass is ruled out

# Bars that take both a pillow block and a taper bush.
_BARS_MM = (20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 55.0, 60.0, 65.0, 70.0, 75.0, 80.0, 90.0, 100.0, 110.0)
_INCH_BARS_MM = tuple(round(each * INCH_MM / 16, 4) for each in (16, 19, 23, 27, 31, 35, 39, 47, 55, 63))
_COUNTERSHAFT_SHEAR_MPA = 14  # low, since the chain's pull bends it more than the torque twists it
_SHOCK = {"light": 1.2, "medium": 1.4}  # on its torque; 1.7 for the heavier loads
_BEARINGS_GOVERN_RPM = 120  # above it that stress falls with the cube root of the speed, for the bearings' life


class Rung(NamedTuple):
    """A motor, which is the least one for torques over `over_nm` and up to its own `most_torque_nm`."""

    offer: Offer
    over_nm: float


class Sketch(NamedTuple):
    layout: str
    motor: Rung
    stages: tuple[Offer, ...]  # those that change the speed


class Running(NamedTuple):
    """What one shaft carries."""

    speed_rpm: float
    torque_nm: float
    peak_torque_nm: float

    @property
    def power_kw(self) -> float:
        return power_kw(self.torque_nm, self.speed_rpm)


def power_kw(torque_nm: float, speed_rpm: float) -> float:
    return torque_nm * speed_rpm * math.pi / 30_000


def efficiency_of(stage: Offer) -> float:
    return float(stage.figures.efficiency if stage.kind == "reducer" else EFFICIENCY[stage.kind])


def peak_factor(load: Load, motor: Offer, torque_nm: float) -> float:
    """Peak over running torque, where the motor runs at this torque."""
    start_nm = motor.figures.start_torque_nm
    return SOFT_START_FACTOR if load.start == "soft" or start_nm is None else max(1.0, float(start_nm / torque_nm))


def flow(load: Load, motor: Offer, stages: tuple[Offer, ...]) -> list[Running]:
    """The motor's shaft and the one after each stage. Speeds follow from the motor, and torques from the machine."""
    speeds, torques = [motor.figures.speed_rpm], [load.torque_nm]
    for stage in stages:
        speeds.append(speeds[-1] / stage.figures.ratio)
    for stage in reversed(stages):
        torques.insert(0, torques[0] / (stage.figures.ratio * efficiency_of(stage)))
    factor = peak_factor(load, motor, torques[0])
    return [Running(speed, torque, factor * torque) for speed, torque in zip(speeds, torques, strict=True)]


def ratio_range(load: Load, motor: Rung, efficiency: float) -> tuple[float, float] | None:
    """The overall ratios that give the speed and need just this motor."""
    wanted = motor.offer.figures.speed_rpm / load.speed_rpm
    least = max(wanted / (1 + load.tolerance), load.torque_nm / efficiency / motor.offer.figures.most_torque_nm)
    most = min(wanted / (1 - load.tolerance), load.torque_nm / efficiency / (motor.over_nm or 1e-12))
    return (least / SLACK, most * SLACK) if least <= most * SLACK else None


def countershaft_bars(load: Load) -> list[tuple[float, float]]:
    """Each bar's diameter, after the least speed at which it carries the load."""
    factor = max(_SHOCK.get(load.service.get("load", "light"), 1.7), load.service.get("service_factor", 1))
    torque_rpm = factor * load.torque_nm * load.speed_rpm * (1 + load.tolerance) / EFFICIENCY["chain"]
    bars_mm: tuple[float, ...] = _INCH_BARS_MM if load.in_inches else _BARS_MM
    if load.in_inches and load.speed_rpm > 250:  # a large, fast one needs roller bearings, whose housings are metric
        bars_mm = (*(mm for mm in bars_mm if mm < 50), *(mm for mm in _BARS_MM if mm > 50))
    by_shear_rpm = {mm: 16_000 * torque_rpm / (math.pi * _COUNTERSHAFT_SHEAR_MPA * mm**3) for mm in reversed(bars_mm)}
    return [(rpm * math.sqrt(max(1, rpm / _BEARINGS_GOVERN_RPM)), mm) for mm, rpm in by_shear_rpm.items()]


def countershaft_mm(load: Load, speed_rpm: float) -> float | None:
    bars = countershaft_bars(load)
    place = bisect_left(bars, (speed_rpm, math.inf))
    return bars[place - 1][1] if place else None


def countershaft_burden(diameter_mm: float) -> Burden:
    """An estimate: a bar twelve diameters long, and two pillow blocks."""
    return Burden(weight_kg=7.4e-5 * diameter_mm**3 + 2.4e-3 * diameter_mm**2)


def pull_on_reducer_n(wheel: Offer, pull_n: float) -> float:
    return pull_n * (overhung_factor(wheel.figures.driver) if wheel.kind == "chain" else 1)


class Forecast(NamedTuple):
    """What rating a sketch will find at best. `stopped_by` is the kind of part and the check that will fail."""

    stopped_by: tuple[str, str] | None = None
    warns: bool = False


def forecast(load: Load, motor: Rung, stages: tuple[Offer, ...]) -> Forecast:
    """Hold a sketch's loads against the limits that its parts were offered with. It only saves ratings."""
    shafts = flow(load, motor.offer, stages)
    engine, warns = motor.offer.figures, any(stage.warns for stage in stages)
    if abs(shafts[-1].speed_rpm / load.speed_rpm - 1) > load.tolerance + 1e-9:
        return Forecast((stages[-1].kind if stages else "motor", "ratio"))
    if not motor.over_nm < shafts[0].torque_nm <= engine.most_torque_nm * (1 + 1e-9):
        return Forecast(("motor", "power"))
    pulls_n = [_least_pull_n(stage, shaft) for stage, shaft in zip(stages, shafts, strict=False)]
    for at, stage in enumerate(stages):
        own, before, after = stage.figures, shafts[at], shafts[at + 1]
        if stage.kind != "reducer":
            if before.power_kw > own.most_power_kw * SLACK:
                return Forecast((stage.kind, "power"))
            continue
        output_pull_n = pull_on_reducer_n(stages[1], pulls_n[1]) if stages[at + 1 :] else 0
        for check, value, limit in (
            ("torque", after.torque_nm, own.most_torque_nm),
            ("peak", after.peak_torque_nm, own.most_peak_nm),
            ("speed", before.speed_rpm, own.most_speed_rpm),
            ("power", before.power_kw, _most_input_kw(own, before.speed_rpm)),
            ("input_radial", pulls_n[0], own.input_radial_n),
            ("output_radial", output_pull_n, own.output_radial_n),
        ):
            if _is_over(value, limit):
                return Forecast(("reducer", check))
        warns |= _is_over(before.power_kw, own.cool_kw)
    if stages and _is_over(pulls_n[0], engine.radial_n):
        if engine.radial_is_own:
            return Forecast(("motor", "side_load"))
        warns = True
    if stages and stages[0].kind == "belt":
        belt = stages[0].figures
        warns |= _is_over(
            (engine.classical_pulley_mm if belt.is_classical else engine.narrow_pulley_mm) or 0, belt.driver
        )
    return Forecast(None, warns)


def _most_input_kw(reducer: ReducerFigures, speed_rpm: float) -> float | None:
    """A belt from a two-pole motor can turn a reducer at any speed, so its table of powers comes with the offer."""
    if speed_rpm <= 1500 * SLACK or not (reducer.kw_at_1450 and reducer.kw_at_2900):
        return None
    return reducer.kw_at_1450 + (speed_rpm / 1450 - 1) * (reducer.kw_at_2900 - reducer.kw_at_1450)


def _is_over(value: float, limit: float | None) -> bool:
    return limit is not None and value > limit * SLACK


def _least_pull_n(stage: Offer, shaft: Running) -> float:
    """A V-belt's pull grows more slowly than the power, since a part of it is centrifugal."""
    if stage.kind == "reducer":
        return 0.0
    share = shaft.power_kw / stage.figures.power_kw
    return float(stage.figures.pull_n * (min(share, 1) if stage.kind == "belt" else share))
