"""The one reader of markings: from what is stamped on a part, or written in a price list, to the stored parts.

A family's module `_markings` may have `read(text)`, `order_name(marking, designation, maker)`,
`differences(part, other)` and `MEASURED`. Without `read`, names match whatever their case, spaces and leading zeros.
"""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

from selector._base.marking import Marking
from selector._base.options import LONGEST_TEXT
from selector._base.registry import TABLES
from selector._store.database import Database
from selector._store.names import fold_designation

# Names that may stand beside a marking, though no catalog has them.
_OTHER_MAKERS = (
    "INA",
    "Koyo",
    "JTEKT",
    "Nachi",
    "SNR",
    "ZKL",
    "NKE",
    "Schaeffler",
    "Asahi",
    "Gates",
    "ContiTech",
    "Fenner",
)
_SAME_MAKER = {"SCHAEFFLER": "FAG"}
_USUAL_MAKER = "SKF"
_DASHES = str.maketrans("‐‑–—−", "-----")
_PADDING = re.compile(r"(?<=[A-Z])0+(?=\d)")


class Named(NamedTuple):
    """A stored part. `added` holds the codes of a marking that change no rating, such as C3."""

    table: str
    part_id: int
    catalog: str
    designation: str
    maker: str | None
    added: tuple[str, ...] = ()


class Match(NamedTuple):
    part: Named
    typed: Marking
    stored: Marking


@cache
def hook(table: str, name: str) -> Any:
    """A member of a family's `_markings`, or None."""
    module = f"selector.{table}._markings"
    return getattr(import_module(module), name, None) if find_spec(module) else None


def tidy(text: str) -> str:
    """In capitals, with single spaces and plain hyphens. SKF's catalogs put a star beside some designations."""
    plain = text if text.isascii() else text.translate(_DASHES)
    return " ".join(plain.upper().replace("_", " ").strip("* ").split())


def scheme_readings(table: str, text: str) -> list[Marking]:
    """The ways to read a tidy marking by its family's scheme."""
    read = hook(table, "read")
    return read(text) if read else []


def plain_reading(text: str) -> Marking:
    """For a name that follows no scheme."""
    return Marking(_plain_name(text), max(re.findall(r"[1-9]\d*", text) or [""], key=len))


@lru_cache(maxsize=50_000)
def stored_reading(table: str, designation: str) -> Marking:
    text = tidy(designation)
    return next(iter(scheme_readings(table, text)), None) or plain_reading(text)


@lru_cache(maxsize=1000)
def maker_key(maker: str | None) -> str:
    """One form for `SKF`, `skf` and `SKF Explorer`."""
    first = re.split(r"[\s,/-]", (maker or "").strip().upper())[0]
    return _SAME_MAKER.get(first, first)


class MakerNames:
    """Takes a maker's name off either end of a marking."""

    def __init__(self, makers: Iterable[str | None]) -> None:
        full = {tidy(maker) for maker in (*makers, *_OTHER_MAKERS) if maker}
        self._names = frozenset({*full, *(name.replace("-", " ").split()[0] for name in full if name.strip("- "))})

    def split(self, text: str) -> tuple[str, str]:
        """The maker's key, or "", and the rest of a tidy marking."""
        words = text.split(" ")
        if self._names.isdisjoint(word.strip("(),") for word in words):
            return "", text
        for count in (2, 1):
            if len(words) > count:
                for name, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
                    if (maker := " ".join(name).strip("(),")) in self._names:
                        return maker_key(maker), " ".join(rest).strip(" ,-")
        return "", text


def ranked(matches: Iterable[Match], maker: str = "") -> list[Match]:
    """The parts that a marking can mean, the best reading first. They have its size, closure and traits."""

    def distance(match: Match) -> tuple[Any, ...]:
        part, typed, stored = match
        made_by = maker_key(part.maker)
        pointed_to = [maker_key(each) for each in typed.makers]
        return (
            bool(maker) and made_by != maker,
            stored.traits != typed.traits,
            stored.one_sided and not typed.one_sided,
            bool(pointed_to) and made_by not in pointed_to,
            made_by != _USUAL_MAKER,
            stored.seal != typed.seal,
            -len(stored.design & typed.design),
            len(stored.design - typed.design),
            len(part.designation),
            part.part_id,
        )

    found = [match for match in matches if _stands_in(match.typed, match.stored)]
    return sorted(found, key=distance) if len(found) > 1 else found


def _stands_in(typed: Marking, stored: Marking) -> bool:
    return not typed.fault and not stored.fault and typed.closure == stored.closure and typed.traits <= stored.traits


def is_misread(table: str, text: str, designation: str) -> bool:
    """Whether a name is a designation but for spaces and hyphens, yet of another size: `6252 Z` and `625-2Z`."""
    if text == tidy(designation):
        return False
    sizes = {marking.size for marking in scheme_readings(table, text) if not marking.fault}
    return bool(sizes) and stored_reading(table, designation).size not in sizes


def named(table: str, row: Mapping[str, Any]) -> Named:
    return Named(table, row["part_id"], row["catalog"], row["designation"], row["maker"])


class MarkingIndex:
    """Every stored name, for matching many lines without a query for each."""

    def __init__(self, database: Database) -> None:
        self._by_name: dict[str, list[Named]] = {}
        self._by_size: dict[tuple[str, str], list[tuple[Named, Marking]]] = {}
        self._by_product: dict[tuple[Any, ...], list[tuple[Named, Marking]]] = {}
        self._schemes = [(table, read) for table in TABLES.values() if (read := hook(table, "read"))]
        makers = set()
        for table in TABLES.values():
            for row in database.rows(f"SELECT part_id, catalog, designation, maker FROM {database.parts(table)}"):
                part, stored = named(table, row), stored_reading(table, row["designation"])
                self._by_name.setdefault(_plain_name(part.designation), []).append(part)
                self._by_size.setdefault((table, stored.size), []).append((part, stored))
                self._by_product.setdefault(_product(table, stored), []).append((part, stored))
                makers.add(part.maker)
        self._makers = MakerNames(makers)
        self._imported = frozenset(each["name"] for each in database.catalogs() if each["imported_at"])
        self.same_parts = cache(self._same_parts)

    def _same_parts(self, text: str, maker: str | None = None) -> tuple[Named, ...]:
        """The parts that are the very product which a line names, so that its price is theirs.

        They have its size, closure and design. With a maker, given or in the text, they are that maker's or no one's.
        """
        if len(text) > LONGEST_TEXT:
            return ()
        text, wanted = tidy(text), maker_key(maker)
        parts = self._nearest(text, wanted, frozenset())
        if self._imported and parts and all(part.catalog in self._imported for part in parts):
            # An import that spells it more alike must not take the price from the bundled part.
            parts += tuple(part for part in self._nearest(text, wanted, self._imported) if part.table == parts[0].table)
        return parts

    def _nearest(self, text: str, maker: str, left_out: frozenset[str]) -> tuple[Named, ...]:
        if parts := self._by_designation(text, maker, left_out):
            return parts
        in_text, rest = self._makers.split(text)
        if in_text and maker and in_text != maker:
            return ()
        parts = self._by_designation(rest, in_text, left_out) if in_text else ()
        return parts or self._by_marking(rest, maker or in_text, left_out)

    def other_design(self, text: str, maker: str) -> Named | None:
        """The maker's part of a line's size and closure, for a line that names none of its very products."""
        if len(text) > LONGEST_TEXT:
            return None
        wanted, rest = maker_key(maker), self._makers.split(tidy(text))[1]
        matches = (
            Match(part, typed, stored)
            for table, read in self._schemes
            for typed in read(rest)
            for part, stored in self._by_size.get((table, typed.size), ())
            if maker_key(part.maker) == wanted
        )
        return next((match.part for match in ranked(matches, wanted)), None)

    def _by_designation(self, text: str, maker: str, left_out: frozenset[str]) -> tuple[Named, ...]:
        if not (alike := self._by_name.get(_plain_name(text))):
            return ()
        parts = [part for part in alike if _is_made_by(part, maker) and part.catalog not in left_out]
        if exact := [part for part in parts if tidy(part.designation) == text]:
            parts = [part for part in parts if part.table in {each.table for each in exact}]
        # Digits alone are never a chain's size and strands run together.
        parts = [part for part in parts if not text.isdigit() or part.designation.isdigit()]
        return tuple(part for part in parts if not is_misread(part.table, text, part.designation))

    def _by_marking(self, text: str, maker: str, left_out: frozenset[str]) -> tuple[Named, ...]:
        matches = [
            Match(part, typed, stored)
            for table, read in self._schemes
            for typed in read(text)
            if not typed.fault
            for part, stored in self._by_product.get(_product(table, typed), ())
            if part.catalog not in left_out and _is_made_by(part, maker) and (maker or _is_meant(part, typed))
        ]
        if not matches or not (best := ranked(matches, maker)):
            return ()
        first = best[0].part
        return tuple(
            part._replace(added=tuple(code for code in typed.added if code not in stored.added))
            for part, typed, stored in best
            if (part.table, part.maker, stored.size) == (first.table, first.maker, best[0].stored.size)
        )


def _plain_name(text: str) -> str:
    return _PADDING.sub("", fold_designation(text))


def _is_made_by(part: Named, maker: str) -> bool:
    return not maker or not part.maker or maker_key(part.maker) == maker


def _is_meant(part: Named, typed: Marking) -> bool:
    """With no maker named, a code for seals passes only to the makers who use it, and to the usual one."""
    return not typed.closure or not part.maker or maker_key(part.maker) in (_USUAL_MAKER, *map(maker_key, typed.makers))


def _product(table: str, marking: Marking) -> tuple[Any, ...]:
    return table, marking.size, marking.seal, marking.one_sided, marking.traits, marking.design
