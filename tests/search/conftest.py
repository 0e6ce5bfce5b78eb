import random

import pytest

from selector import select_drive


def random_loads(seed, count):
    """Machines from a dosing screw to a large fan, with their options as a caller gives them."""
    draw = random.Random(seed)
    for band in range(count):
        frequency = 60 if band % 4 == 2 else 50
        power_kw, speed_rpm = 10 ** draw.uniform(-0.3, 1.6), 10 ** (1.3 + 2 * (band + draw.random()) / count)
        shaft_mm = 5 * round(28 * (power_kw / speed_rpm) ** (1 / 3) + 1.5)
        yield {
            "power": f"{power_kw:.3g} kW",
            "speed": round(speed_rpm),
            "load": draw.choice(["light", "medium", "heavy"]),
            "hours_per_day": draw.choice([2, 8, 16, 24]),
            "start": draw.choice(["soft", "heavy"]),
            "frequency": frequency,
            "shaft": draw.choice([None, f"{max(shaft_mm, 20)} mm"]),
        }


@pytest.fixture(scope="session")
def searches():
    """A search takes about a second, so the tests of properties share these."""
    loads = [
        *random_loads(11, 4),
        {"power": "26 kW", "speed": 2950, "load": "light", "layout": ["direct", "timing-belt"]},
    ]
    return [(load, select_drive(**load)) for load in loads]
