"""The library's drive design."""

from collections.abc import Callable, Mapping

from selector._base.errors import InputError, quoted
from selector._base.options import read_options
from selector._base.toml_file import Source
from selector._prices.costing import CURRENCY
from selector._store.places import StorePath, store_path
from selector.drives._file.design import read_design
from selector.drives._result import Drive, drive_of
from selector.drives._solve.drive import solve


def design_drive(
    source: Source, *, db: StorePath = None, currency: str | None = None, progress: Callable[[], object] | None = None
) -> Drive:
    """Design or audit a drivetrain: its stages, shafts, bearings and hubs.

    `source` is the path of a TOML file as `selector design` reads it, or a mapping of the same shape. `currency`
    chooses among price lists, and `progress` is called again and again while the work goes on.

    >>> drive = design_drive({
    ...     "life": "20000 h", "material": "1045 CD", "service_factor": 1.2,
    ...     "motor": {"power": "4 kW", "speed": 1450},
    ...     "stage": [{"type": "belt", "ratio": 2, "driven": {"at": "30 mm"}}],
    ...     "shaft": [{"length": "500 mm", "support": [{"at": "100 mm", "locating": True}, {"at": "400 mm"}]}],
    ...     "output": {"at": "470 mm"},
    ... })
    >>> drive.fits, round(drive.flow[-1].speed_rpm), drive.shafts[0].diameters_mm
    (True, 737, (25.0,))
    """
    store_path(db)  # refuses what is no file name
    if progress is not None and not callable(progress):
        raise InputError(f"progress: {quoted(progress)} cannot be called. Give a function with no arguments.")
    design = read_design(source)._replace(currency=read_options([CURRENCY], {"currency": currency}).get("currency"))
    return drive_of(solve(design, db, progress=progress), [] if isinstance(source, Mapping) else [source], db)
