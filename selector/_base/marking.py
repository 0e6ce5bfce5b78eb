"""What the marking on a part says. A family reads its own in its module `_markings`, with `read(text)`."""

from typing import NamedTuple


class Code(NamedTuple):
    """A prefix or a suffix."""

    code: str
    meaning: str


class Marking(NamedTuple):
    """One way to read a marking or a stored designation."""

    size: str  # the same for every spelling of one size
    needle: str = ""  # a piece that every designation of this size contains, without spaces and hyphens
    closure: str = ""  # "shields", "contact seals" or "other seals"; "" is open
    seal: str = ""  # the closure, more exactly
    one_sided: bool = False
    traits: frozenset[str] = frozenset()  # what a part must have too, to be rated in its place: stainless steel, say
    design: frozenset[str] = frozenset()  # the codes that make it another product, with its own price
    added: tuple[str, ...] = ()  # the codes that change no rating, and stay in an order
    makers: tuple[str, ...] = ()  # whose codes these are
    codes: tuple[Code, ...] = ()
    fault: str = ""  # why the rest of it cannot be read
    remark: str = ""  # a sentence on how the size was read
