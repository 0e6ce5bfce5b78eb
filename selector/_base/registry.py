"""The families of parts. One line here gives a family its command, batch, import, views and library names."""

from typing import NamedTuple


class Entry(NamedTuple):
    name: str  # its command. The library's function is `select_<name>`, with underscores.
    table: str  # also the name of its package, its view, and its folders under catalogs/ and queries/
    part_class: str
    module: str = "_family"  # the module of its package that holds `FAMILY`

    @property
    def function(self) -> str:
        return "select_" + self.name.replace("-", "_")


FAMILIES = (
    Entry("bearing", "bearings", "Bearing"),
    Entry("housed-bearing", "housed_bearings", "HousedBearing"),
    Entry("chain", "chains", "Chain"),
    Entry("belt", "belts", "Belt"),
    Entry("timing-belt", "timing_belts", "TimingBelt"),
    Entry("key", "keys", "Key"),
    Entry("lock", "locks", "Lock"),
    Entry("motor", "motors", "Motor"),
    Entry("coupling", "couplings", "Coupling"),
    Entry("reducer", "reducers", "Reducer"),
    Entry("bearing-pair", "bearings", "BearingPair", "_pair"),
)

# The families that have a table of their own. A pair is made of another family's parts.
TABLES = {entry.name: entry.table for entry in FAMILIES if entry.module == "_family"}
PRICES = "prices"  # the table of the lines of price lists
