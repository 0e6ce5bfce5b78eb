import random

import pytest

from selector import select_drive

# The ratios that each layout is usually bought for.
RATIOS = {
    "direct": (1, 1),
    "belt": (0.6, 4),
    "timing-belt": (1, 3),
    "chain": (2, 5),
    "reducer": (5, 80),
    "belt+reducer": (30, 120),
    "reducer+chain": (30, 150),
    "belt+chain": (12, 28),
}


def random_loads(seed, each):
    """Machines from a dosing screw to a large fan, with their options as a caller gives them."""
    draw = random.Random(seed)
    for layout, (least, most) in list(RATIOS.items()) * each:
        frequency, poles = draw.choice([50, 50, 60]), draw.choice([4, 4, 6])
        power_kw = 10 ** draw.uniform(-0.1, 1.4)
        speed_rpm = 116 * frequency / poles / (least * (most / least) ** draw.random())
        shaft_mm = 5 * round(28 * (power_kw / speed_rpm) ** (1 / 3) + 1.5)
        yield {
            "power": f"{power_kw:.3g} kW",
            "speed": round(speed_rpm),
            "load": draw.choice(["light", "medium", "heavy"]),
            "hours_per_day": draw.choice([2, 8, 16, 24]),
            "start": draw.choice(["soft", "heavy"]),
            "frequency": frequency,
            "shaft": draw.choice([None, f"{max(shaft_mm, 20)} mm"]),
            "layout": layout,
            "poles": poles,
        }


@pytest.fixture(scope="session")
def searches():
    """The tests of properties share these. One layout on one motor speed takes a fraction of a whole search's time."""
    loads = [
        {"power": "6 kW", "speed": 200, "shaft": "45 mm", "layout": ["belt", "chain", "reducer", "reducer+chain"]},
        {"power": "26 kW", "speed": 2950, "load": "light", "layout": ["direct", "timing-belt"]},
        *random_loads(11, 2),
    ]
    return [(load, select_drive(**load)) for load in loads]
