"""A roller chain's marking, such as `ASA 60-2` or `08B duplex`."""

import re

from selector._base.marking import Code, Marking
from selector.chains._names import read_designation


def read(text: str) -> list[Marking]:
    if not (named := read_designation(text)):
        return []
    size = f"{named['size']}-{named.get('strands', 1)}"
    if re.search(r"\dH", text):
        heavy = Code("H", "the heavy series, with thicker plates and the same power rating")
        return [Marking(size, design=frozenset("H"), codes=(heavy,))]
    return [Marking(size)]
