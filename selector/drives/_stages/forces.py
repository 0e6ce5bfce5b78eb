"""What a stage does to its two shafts.

x runs along the shafts from their left ends, y is up and z = x × y. Seen from the left, z points to the right, an
angle runs clockwise from straight up, and a positive spin or torque is clockwise.
"""

import math
from typing import NamedTuple


class Force(NamedTuple):
    """A force on a shaft. Its axial part acts at the offsets from the axis, and so bends the shaft too."""

    y_n: float = 0.0
    z_n: float = 0.0
    axial_n: float = 0.0
    offset_y_mm: float = 0.0
    offset_z_mm: float = 0.0

    @property
    def radial_n(self) -> float:
        return math.hypot(self.y_n, self.z_n)


def turned(along: float, across: float, angle_deg: float) -> tuple[float, float]:
    """y and z of a vector with one part along the angle and one a quarter turn clockwise of it."""
    # Rounded, so that a force straight down has no z of 1e-13.
    cos, sin = (round(ratio(math.radians(angle_deg)), 15) for ratio in (math.cos, math.sin))
    return along * cos - across * sin + 0.0, along * sin + across * cos + 0.0


def mesh_forces(
    tangential_n: float,
    radial_n: float,
    axial_n: float,
    *,
    diameters_mm: tuple[float, float],
    angle_deg: float,
    spin: int,
    hand: int,
) -> tuple[Force, Force]:
    """On the driver and the driven gear. `spin` is the driver's, and `hand` is 1 when its helix is right-handed."""
    y_n, z_n = turned(-radial_n, -spin * tangential_n, angle_deg)
    thrust_n = hand * spin * axial_n + 0.0
    return (
        Force(y_n, z_n, thrust_n, *turned(diameters_mm[0] / 2, 0, angle_deg)),
        Force(0.0 - y_n, 0.0 - z_n, 0.0 - thrust_n, *turned(-diameters_mm[1] / 2, 0, angle_deg)),
    )


def strand_sine(diameters_mm: tuple[float, float], centre_mm: float) -> float:
    """The sine of the angle by which each strand spreads from the line of centres, going away from the driver."""
    return (diameters_mm[1] - diameters_mm[0]) / (2 * centre_mm)


def strand_forces(load_n: float, pull_n: float, *, sine: float, angle_deg: float, spin: int) -> tuple[Force, Force]:
    """On the driver and the driven wheel of a belt or chain.

    `load_n` is the resultant of both strands, and `pull_n` the tight one's tension less the slack one's. The tight
    strand runs onto the driver. A chain's slack strand carries nothing, so its load is its pull.
    """
    across_n = spin * pull_n * sine
    along_n = math.sqrt(max(load_n, pull_n) ** 2 - across_n**2)
    y_n, z_n = turned(along_n, across_n, angle_deg)
    return Force(y_n, z_n), Force(0.0 - y_n, 0.0 - z_n)
