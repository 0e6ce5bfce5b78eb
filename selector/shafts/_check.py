"""The library's shaft check."""

from collections.abc import Mapping

from selector._base.errors import InputError
from selector._base.text import amount
from selector._base.toml_file import Source
from selector._store.database import StorePath
from selector._store.places import missing_store_notes
from selector.shafts._advice import other_part
from selector.shafts._file.shaft import read_shaft
from selector.shafts._result import CheckedShaft, analysis_of, check_model


def check_shaft(source: Source, *, db: StorePath = None) -> CheckedShaft:
    """Check a shaft on two supports and, given a life, choose its bearings.

    `source` is the path of a TOML file as `selector shaft` reads it, or a mapping of the same shape.

    >>> shaft = check_shaft({
    ...     "speed": 1000, "material": "1045 CD",
    ...     "segment": [{"length": "800 mm", "diameter": "35 mm"}],
    ...     "support": [{"at": 0, "locating": True}, {"at": "800 mm"}],
    ...     "load": [{"at": "400 mm", "y": "-1 kN"}],
    ... })
    >>> shaft.fits, round(shaft.max_moment_nm), round(shaft.max_deflection_mm, 2)
    (True, 200, 0.7)
    """
    files = [path for path in (source, db) if path and not isinstance(path, Mapping)]
    shaft = read_shaft(source)
    result = check_model(shaft._replace(remarks=(*shaft.remarks, *missing_store_notes(db))), db, files)
    _refuse_wrong_bores(result)
    return result


def _refuse_wrong_bores(result: CheckedShaft) -> None:
    """A pinned bearing that does not go on its seat is a slip in the file."""
    for index, support in enumerate(result.supports):
        bearing = support.bearing or support.rejected
        if bearing and any(check.name == "bore" for check in support.checks):
            where, bore = analysis_of(result).shaft.supports[index].where, amount(bearing.bore_mm, "mm", 6)
            raise InputError(f"{where}, part: {bearing.designation} has a bore of {bore}. {other_part(result, index)}")
