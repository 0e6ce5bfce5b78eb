"""Random duties for each family. They all differ, and take no account of the catalogs, so that some fit nothing."""

import numpy as np
import pandas as pd

BORES_MM = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100]
CYCLE = "share,radial,axial,speed;10,3kN,1kN,400;30,2kN,0.5kN,900;60,1kN,0kN,1500"


def bearing_duties(count, *, bore_given=True):
    dice = np.random.default_rng(1)
    radial_n = _spread(dice, 500, 30_000, count)
    duties = {
        "radial_n": radial_n,
        "axial_n": radial_n * dice.uniform(0, 0.6, count) * (dice.random(count) < 0.6),
        "speed_rpm": _spread(dice, 50, 3600, count),
        "life_h": dice.uniform(5000, 50_000, count),
    }
    return pd.DataFrame(duties | ({"bore_mm": dice.choice(BORES_MM, count)} if bore_given else {}))


def with_viscosity(duties):
    return duties.assign(viscosity_cst=_spread(np.random.default_rng(3), 10, 150, len(duties)))


def for_a_cycle(duties):
    """The application factor scales the loads of `CYCLE`."""
    factor = _spread(np.random.default_rng(4), 1, 10, len(duties))
    return duties[["life_h", "bore_mm"]].assign(application_factor=factor)


def other_duties(count):
    """By family."""
    dice = np.random.default_rng(2)

    def spread(least, most):
        return _spread(dice, least, most, count)

    def drive(most_kw, least_rpm, most_rpm):
        return {
            "power_kw": spread(0.5, most_kw),
            "speed_rpm": spread(least_rpm, most_rpm),
            "ratio": dice.uniform(1, 4, count),
            "service_factor": dice.choice([1, 1.2, 1.4], count),
        }

    def joint():
        shaft_mm = dice.choice(BORES_MM, count)
        return {"torque_nm": shaft_mm**3 * spread(0.001, 0.02), "shaft_mm": shaft_mm}

    bearing = bearing_duties(count)
    duties = {
        "housed-bearing": bearing.assign(radial_n=bearing.radial_n / 2, axial_n=bearing.axial_n / 4),
        "bearing-pair": bearing.rename(columns={"radial_n": "radial_a_n"}).assign(radial_b_n=spread(500, 30_000)),
        "chain": drive(75, 30, 1000),
        "belt": drive(75, 700, 3000),
        "timing-belt": drive(30, 700, 3000),
        "key": joint(),
        "lock": joint() | {"hub_yield_mpa": dice.uniform(200, 500, count)},
        "motor": {"power_kw": spread(0.2, 250), "service_factor": dice.uniform(1, 1.3, count)},
        "coupling": joint() | {"speed_rpm": spread(100, 3000)},
        "reducer": {"torque_nm": spread(30, 10_000), "speed_rpm": 1450.0, "output_speed_rpm": spread(10, 300)},
    }
    return {family: pd.DataFrame(columns) for family, columns in duties.items()}


def _spread(dice, least, most, count):
    return np.exp(dice.uniform(np.log(least), np.log(most), count))
