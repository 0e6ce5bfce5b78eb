"""Each family's part, drawn to scale from its catalog's sizes."""

from collections.abc import Callable

from selector._engine.parts import Part, row_of
from selector._views.wheels import drawing as wheels
from selector._web.drawings import bearings, housings, hubs, machines
from selector._web.drawings.view import WIDTH, Drawing, Figures

_FROM_FIGURES: dict[str, Callable[[Figures, str], Drawing | None]] = {
    "bearing": bearings.bearing,
    "bearing-pair": bearings.pair,
    "housed-bearing": housings.housed_bearing,
    "motor": machines.motor,
    "coupling": machines.coupling,
    "reducer": machines.reducer,
    "key": hubs.key,
    "lock": hubs.lock,
}


def stored_drawing(family: str, figures: Figures, units: str) -> Drawing | None:
    """None where the catalog lacks the sizes for it, or they depend on a duty."""
    draw = _FROM_FIGURES.get(family)
    return draw(figures, units) if draw else None


def drawing(family: str, part: Part, units: str) -> Drawing | None:
    if picture := wheels.picture(part, units, WIDTH):
        return Drawing(picture, wheels.CAPTION)
    return stored_drawing(family, row_of(part) | vars(part), units)
