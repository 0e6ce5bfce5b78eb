"""A timing belt's marking, such as `HTD 8M-1200-30`."""

from selector._base.marking import Marking
from selector.timing_belts._names import read_designation


def read(text: str) -> list[Marking]:
    if "M" not in text or not (named := read_designation(text)) or "width_mm" not in named:
        return []
    length = f"{named['length_mm']:g}"
    return [Marking(f"{length}-{named['profile']}-{named['width_mm']:g}", length)]
