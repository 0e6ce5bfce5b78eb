"""The order of drives. A key never falls when a burden grows, so the key of a part of a drive is a floor for it."""

from math import prod
from typing import Any, TypeAlias

from selector.drives._rules import EFFICIENCY
from selector.drives._search.duty import LAYOUTS, Load
from selector.drives._search.offers import Burden, total
from selector.drives._search.rating import Built
from selector.drives._search.sketch import Sketch

Key: TypeAlias = tuple[Any, ...]

USUAL_POLES = 4


def floor_of(load: Load, sketch: Sketch, *, warns: bool, joints: Burden = Burden()) -> Key:  # noqa: B008
    """The best key that a sketch can have. It may still lack stages."""
    return _key(load, sketch, warns, total(joints, *(each.burden for each in (sketch.motor.offer, *sketch.stages))))


def key_of(load: Load, built: Built, *, across_kinds: bool = False) -> Key:
    """Drawbacks choose between the parts of one kind of drive, and do not rank one kind against another."""
    return _key(load, built.sketch, built.warns, built.burden._replace(drawbacks=0) if across_kinds else built.burden)


def _key(load: Load, sketch: Sketch, warns: bool, burden: Burden) -> Key:
    kinds, motor = LAYOUTS[sketch.layout], sketch.motor.offer.figures
    efficiency = 1.0
    if load.rank == "efficiency":
        efficiency = prod(EFFICIENCY.get(kind, 1) for kind in kinds)
        efficiency *= prod(stage.figures.efficiency for stage in sketch.stages if stage.kind == "reducer")
    speed_rpm = motor.speed_rpm / prod(stage.figures.ratio for stage in sketch.stages)
    return (
        warns,
        -round(efficiency, 6),
        burden.unpriced_parts,
        round(burden.cost, 6),
        len(kinds),
        motor.poles != USUAL_POLES,
        burden.foreign_parts,
        burden.massless_parts,
        burden.drawbacks,
        round(burden.weight_kg, 5),
        round(abs(speed_rpm / load.speed_rpm - 1), 9) if len(sketch.stages) == len(kinds) else 0,
    )
