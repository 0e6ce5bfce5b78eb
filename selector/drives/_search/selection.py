"""The library's drive search."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from selector._base.lazy import view
from selector._base.options import read_options
from selector._base.quantities import Quantity
from selector._engine.selection import Units
from selector._store.database import StorePath
from selector._store.output_files import FilePath
from selector.drives._search.design_file import design_text
from selector.drives._search.design_writing import write_design
from selector.drives._search.duty import OPTIONS
from selector.drives._search.outcome import SearchOutcome
from selector.drives._search.result import DriveChoice

if TYPE_CHECKING:
    import pandas

    from selector.drives._bill import BomLine


class DriveSelection:
    """The drives that carry a load, best first. Made by `select_drive`. A method's `drive` is by default the best."""

    def __init__(self, outcome: SearchOutcome) -> None:
        self.duty: dict[str, Any] = outcome.duty.to_dict()
        self.parts: list[DriveChoice] = outcome.parts
        self.rejected: list[DriveChoice] = []  # as other selections have it; `notes` says what stopped each layout
        self._outcome = outcome

    @property
    def best(self) -> DriveChoice | None:
        """The first drive, or None when nothing fits."""
        return self.parts[0] if self.parts else None

    @cached_property
    def notes(self) -> list[str]:
        """How the layouts differ, what stopped the others, what would fit, and then the assumptions and sources."""
        return self._outcome.notes

    @property
    def order(self) -> list[str]:
        """What to order for the best drive, in a supplier's words."""
        return [item.line() for item in self._outcome.items(self.best)] if self.best else []

    def explain(self, drive: DriveChoice | None = None, *, units: Units = "si") -> str:
        """The power flow, and each part's worked calculation with its command."""
        return str(view("search.text").explained(self._outcome, drive and self._outcome.chosen(drive), units))

    def design_text(self, drive: DriveChoice | None = None) -> str:
        """A design file that holds the drive, for `design_drive`."""
        return design_text(self._outcome.load, self._outcome.chosen(drive))

    def bom(self, drive: DriveChoice | None = None) -> list["BomLine"]:
        """The bill of materials, in the form that a design has it."""
        from selector.drives._search.bill import bill_of

        return bill_of(self._outcome, self._outcome.chosen(drive))

    def write_design(self, path: FilePath, drive: DriveChoice | None = None) -> None:
        """Write `design_text` to a new file, or over one that this wrote and nobody has edited."""
        write_design(path, self.design_text(drive), self._outcome.db)

    def write_bom(self, path: FilePath, drive: DriveChoice | None = None) -> None:
        """Write the bill of materials, as xlsx or csv."""
        view("drives.bom").write_bill(self.bom(drive), path, (), self._outcome.db)

    def write_report(self, path: FilePath, drive: DriveChoice | None = None, *, units: Units = "si") -> None:
        """Write one self-contained page that compares the drives and shows the working of one."""
        view("search.page").write_report(self._outcome, drive and self._outcome.chosen(drive), path, units)

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        return {
            "duty": self.duty,
            "parts": [drive.to_dict() for drive in self.parts],
            "rejected": [],
            "notes": list(map(str, self.notes)),
            "order": list(map(str, self.order)),
        }

    def to_frame(self) -> "pandas.DataFrame":
        """The drives, one a row, as `--format csv` has them."""
        import pandas

        columns, rows = view("search.tables").flat_rows(self.parts)
        return pandas.DataFrame(rows, columns=columns)

    def __repr__(self) -> str:
        return str(view("search.text").search_text(self._outcome, None, "si"))


def search(given: Mapping[str, Any]) -> DriveSelection:
    """For options as a caller gives them, `db` among them."""
    options = dict(given)
    db = options.pop("db", None)
    return DriveSelection(SearchOutcome(read_options(OPTIONS, options), db))


def search_outcome(found: DriveSelection) -> SearchOutcome:
    """What the package knows of a search beyond its public members."""
    return found._outcome


def select_drive(
    *,
    torque: Quantity | None = None,
    power: Quantity | None = None,
    speed: Quantity | None = None,
    load: Literal["light", "medium", "heavy", "very-heavy"] | None = None,
    hours_per_day: Quantity | None = None,
    start: Literal["soft", "heavy"] | None = None,
    service_factor: Quantity | None = None,
    shaft: Quantity | None = None,
    centre: Quantity | None = None,
    frequency: Quantity | None = None,
    poles: int | None = None,
    layout: str | Sequence[str] | None = None,
    speed_tolerance: Quantity | None = None,
    catalog: str | Sequence[str] | None = None,
    maker: str | Sequence[str] | None = None,
    all_catalogs: bool = False,
    rank: Literal["mass", "efficiency", "price"] | None = None,
    currency: str | None = None,
    limit: int | None = None,
    db: StorePath = None,
) -> DriveSelection:
    """Rank whole drives for a machine's torque or power and its speed.

    The keywords are the options of `selector drive`.

    >>> best = select_drive(torque="1800 Nm", speed=45, load="medium", hours_per_day=16, layout="reducer").best
    >>> best.motor.rated_power_kw, [stage.kind for stage in best.stages]
    (11.0, ['coupling', 'reducer'])
    """
    return search(locals())
