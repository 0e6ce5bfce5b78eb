"""Select the parts of a drive from its duty, with every check and its working."""

from typing import TYPE_CHECKING

from selector._base.errors import InputError
from selector._base.lazy import lazy_names
from selector._base.registry import FAMILIES as _FAMILIES

if TYPE_CHECKING:
    from selector import (
        bearings,
        belts,
        calc,
        chains,
        couplings,
        drives,
        housed_bearings,
        ingest,
        keys,
        locks,
        motors,
        reducers,
        shafts,
        timing_belts,
    )
    from selector._base.checks import Check
    from selector._engine.batch.many import select_many
    from selector._engine.parts import Part
    from selector._engine.selection import Selection
    from selector.bearings import Bearing, BearingPair, select_bearing, select_bearing_pair
    from selector.belts import Belt, select_belt
    from selector.chains import Chain, select_chain
    from selector.couplings import Coupling, select_coupling
    from selector.drives import design_drive, select_drive
    from selector.housed_bearings import HousedBearing, select_housed_bearing
    from selector.ingest import import_catalog
    from selector.keys import Key, select_key
    from selector.locks import Lock, select_lock
    from selector.motors import Motor, select_motor
    from selector.reducers import Reducer, select_reducer
    from selector.shafts import check_shaft
    from selector.timing_belts import TimingBelt, select_timing_belt

__version__ = "0.2.0"

__all__ = [
    "Bearing",
    "BearingPair",
    "Belt",
    "Chain",
    "Check",
    "Coupling",
    "HousedBearing",
    "InputError",
    "Key",
    "Lock",
    "Motor",
    "Part",
    "Reducer",
    "Selection",
    "TimingBelt",
    "bearings",
    "belts",
    "calc",
    "chains",
    "check_shaft",
    "couplings",
    "design_drive",
    "drives",
    "housed_bearings",
    "import_catalog",
    "ingest",
    "keys",
    "locks",
    "motors",
    "reducers",
    "select_bearing",
    "select_bearing_pair",
    "select_belt",
    "select_chain",
    "select_coupling",
    "select_drive",
    "select_housed_bearing",
    "select_key",
    "select_lock",
    "select_many",
    "select_motor",
    "select_reducer",
    "select_timing_belt",
    "shafts",
    "timing_belts",
]

if not TYPE_CHECKING:
    _PLACES = {
        "Check": "._base.checks",
        "Part": "._engine.parts",
        "Selection": "._engine.selection",
        "check_shaft": ".shafts",
        "design_drive": ".drives",
        "select_drive": ".drives",
        "import_catalog": ".ingest",
        "select_many": "._engine.batch.many",
        **{name: f".{name}" for name in ("calc", "drives", "ingest", "shafts")},
        **{name: f".{each.table}" for each in _FAMILIES for name in (each.table, each.part_class, each.function)},
    }
    __all__ = sorted({*__all__, *_PLACES})
    __getattr__, __dir__ = lazy_names(__name__, places=_PLACES)
