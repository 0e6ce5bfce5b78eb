"""AGMA 908-B89's bending geometry factor J, for external gears cut by a rack. Lengths are in normal modules."""

import math
from functools import lru_cache
from typing import NamedTuple

from selector.calc._section import least_passing

TOOL_ADDENDUM, TOOL_TIP_RADIUS, THINNING = 1.25, 0.25, 0.024
_SCAN_STEPS = 90


class Pair(NamedTuple):
    """At the standard centre distance. `shift` is this gear's, and its mate has the opposite."""

    teeth: int
    mate_teeth: int
    normal_rad: float
    helix_rad: float = 0.0
    shift: float = 0.0

    @property
    def transverse_rad(self) -> float:
        return math.atan(math.tan(self.normal_rad) / math.cos(self.helix_rad))

    @property
    def base_pitch(self) -> float:
        return math.pi * math.cos(self.transverse_rad) / math.cos(self.helix_rad)

    @property
    def between_base_circles(self) -> float:
        return (self.teeth + self.mate_teeth) / (2 * math.cos(self.helix_rad)) * math.sin(self.transverse_rad)

    @property
    def to_tip(self) -> float:
        """Along the line of action, from this gear's base circle."""
        radius = self.teeth / (2 * math.cos(self.helix_rad))
        return math.sqrt((radius + 1 + self.shift) ** 2 - (radius * math.cos(self.transverse_rad)) ** 2)

    @property
    def for_mate(self) -> "Pair":
        return self._replace(teeth=self.mate_teeth, mate_teeth=self.teeth, shift=-self.shift)


class Tooth(NamedTuple):
    """The critical section at a tooth's root. J is `form_factor` over `stress_factor` and the load-sharing ratio."""

    thickness: float
    height: float  # from there to where the load crosses the tooth's centre line
    fillet_radius: float
    load_angle_rad: float
    helix_factor: float
    stress_factor: float
    form_factor: float


def fewest_teeth(normal_rad: float, helix_rad: float) -> float:
    """Below this the rack undercuts a tooth with no profile shift."""
    depth = TOOL_ADDENDUM - TOOL_TIP_RADIUS * (1 - math.sin(normal_rad)) + THINNING / (2 * math.tan(normal_rad))
    return 2 * depth / math.sin(normal_rad) ** 2 * math.cos(helix_rad) ** 3


def load_sharing(pair: Pair, face_contact_ratio: float) -> float:
    """mN: the face over the least total length of the lines of contact. For helical teeth, from one axial pitch up."""
    if not pair.helix_rad:
        return 1.0
    contact_ratio = (pair.to_tip + pair.for_mate.to_tip - pair.between_base_circles) / pair.base_pitch
    across, along = contact_ratio % 1, face_contact_ratio % 1
    lost = along * across if along <= 1 - across else (1 - along) * (1 - across)
    cos_base_helix = math.pi * math.cos(pair.normal_rad) / pair.base_pitch
    return face_contact_ratio * cos_base_helix / (contact_ratio * face_contact_ratio - lost)


@lru_cache(maxsize=1000)
def tooth(pair: Pair) -> Tooth | None:
    """Loaded at the highest point of single contact, or a helical one at its tip. None where there is no root."""
    normal, helix = pair.normal_rad, pair.helix_rad
    radius = pair.teeth / math.cos(helix) ** 3 / 2  # of the virtual spur gear
    base = radius * math.cos(normal)
    if helix:
        roll = math.sqrt(((radius + 1 + pair.shift) / base) ** 2 - 1)
    else:
        roll = (pair.between_base_circles - pair.for_mate.to_tip + pair.base_pitch) / base
    cut_shift = pair.shift - THINNING / (2 * math.tan(normal))
    load_angle = roll - math.tan(normal) + normal - (math.pi / 2 + 2 * cut_shift * math.tan(normal)) / (2 * radius)
    tip_depth = TOOL_ADDENDUM - TOOL_TIP_RADIUS - cut_shift
    if (root := _critical_section(radius, base / math.cos(load_angle), tip_depth, normal)) is None:
        return None
    thickness, height = root
    fillet = TOOL_TIP_RADIUS + tip_depth**2 / (radius + tip_depth)
    slant = math.degrees(math.atan(math.tan(helix) * math.sin(normal))) / 100
    helix_factor = 1 / (1 - math.sqrt(slant * (1 - slant)))
    notch = (thickness / fillet) ** (0.324 - 0.492 * normal) * (thickness / height) ** (0.261 + 0.545 * normal)
    stress = 6 * height / (thickness**2 * helix_factor) - math.tan(load_angle) / thickness
    form = math.cos(helix) ** 2 * math.cos(normal) / (math.cos(load_angle) * stress)
    return Tooth(thickness, height, fillet, load_angle, helix_factor, 0.331 - 0.436 * normal + notch, form)


def _critical_section(radius: float, load_radius: float, tip_depth: float, normal: float) -> tuple[float, float] | None:
    """The thickness and the height at which Lewis's parabola touches the fillet that the tool's tip cuts."""
    tip_offset = math.pi / 4 + (TOOL_ADDENDUM - TOOL_TIP_RADIUS) * math.tan(normal) + TOOL_TIP_RADIUS / math.cos(normal)

    def point(turn: float) -> tuple[float, float, float]:
        """Half the thickness, the height and the fillet's slope, with the tool's normal this far from radial."""
        angle = math.pi / 2 - turn
        rolled = (tip_offset + tip_depth / math.tan(angle)) / radius
        reach, slope = -tip_depth / math.sin(angle) - TOOL_TIP_RADIUS, angle - rolled
        height = load_radius - radius * math.cos(rolled) - reach * math.sin(slope)
        return radius * math.sin(rolled) + reach * math.cos(slope), height, slope

    def is_past(turn: float) -> bool:
        half, height, slope = point(turn)
        return 2 * height * math.tan(slope) <= half

    step = math.pi / 2 / _SCAN_STEPS
    end = next((step * number for number in range(1, _SCAN_STEPS) if is_past(step * number)), None)
    if end is None:
        return None
    half, height, _ = point(least_passing(lambda turn: turn >= end or is_past(turn), above=end - step))
    return (2 * half, height) if half > 0 and height > 0 else None
