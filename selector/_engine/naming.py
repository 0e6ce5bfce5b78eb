"""One name that a user typed: the stored parts that it means, how it was read, and what to offer when there is none."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from itertools import takewhile
from typing import Any, NamedTuple

from selector._base.errors import InputError, listed, quoted
from selector._base.marking import Marking
from selector._base.registry import TABLES
from selector._engine.markings import (
    MakerNames,
    Match,
    hook,
    is_misread,
    maker_key,
    named,
    plain_reading,
    ranked,
    scheme_readings,
    stored_reading,
    tidy,
)
from selector._store.database import Database
from selector._store.names import closest_matches, fold_designation, matching_parts, nearest_names, parts_containing

_MOST_OFFERED = 12


class Found(NamedTuple):
    """What an option names: the part of each catalog that has the designation, or a marking's best reading."""

    parts: list[dict[str, Any]]
    reading: str = ""  # how a marking was read
    ordered_as: str = ""  # the name to order by, where the marking adds to the part's own


class Typed:
    """A marking, and the parts of its size in some families."""

    def __init__(self, database: Database, tables: Iterable[str], text: str, where: str = "true") -> None:
        self.database, self.tables, self.text, self.where = database, tuple(tables), text, where
        self.maker, self.rest = MakerNames(each["maker"] for each in database.catalogs()).split(tidy(text))
        self.readings: list[Marking] = []  # by a family's scheme
        self.of_its_size: list[Match] = []
        for table in self.tables:
            by_scheme = scheme_readings(table, self.rest)
            self.readings += by_scheme
            for typed in by_scheme or [plain_reading(self.rest)]:
                if typed.fault and not typed.needle:  # its very size is in no catalog
                    continue
                for row in parts_containing(database, table, typed.needle, where):
                    if (stored := stored_reading(table, row["designation"])).size == typed.size:
                        self.of_its_size.append(Match(named(table, row), typed, stored))

    def matches(self) -> list[Match]:
        return ranked(self.of_its_size, self.maker)

    def reading(self, match: Match) -> str:
        """How the marking was taken for this part, in sentences."""
        part, typed, stored = match
        said = [
            f"{quoted(self.text)} was read as {' '.join(filter(None, [part.maker, part.designation]))}.",
            typed.remark,
        ]
        if self.maker and part.maker and maker_key(part.maker) != self.maker:
            said.append("The ratings are not those of the maker that it names.")
        if typed.one_sided and not stored.one_sided:
            said.append("One shield or seal is rated as two.")
        if typed.seal != stored.seal:
            said.append(f"That part has {stored.seal}, where yours has {typed.seal}.")
        if lacking := [
            each.code for each in typed.codes if each.code in typed.design - stored.design - set(typed.added)
        ]:
            said.append(f"That part has no {listed(lacking)} in its name, so yours may differ from it.")
        if any(code.startswith("K") for code in typed.added):
            said.append("A tapered bore changes no rating, but the shaft fit and shoulder are those of a plain one.")
        return " ".join(filter(None, said))

    def offer(self) -> str:
        """Why nothing matched, and the names to choose from. They are never of another size."""
        if holding := [row["designation"] for table in self.tables for row in self._holding(table)]:
            return f"It is part of the names {_some(holding)}."
        if self.of_its_size:
            typed = self.of_its_size[0].typed
            wanted = listed([*sorted(typed.traits), *filter(None, [typed.closure])], "and") or "no shields or seals"
            cause = f"In it, {typed.fault}." if typed.fault else f"No part of its size has {wanted}."
            by_maker = sorted(self.of_its_size, key=lambda match: (match.part.maker != "SKF", match.part.maker or ""))
            return f"{cause} That size's parts are {_some(match.part.designation for match in by_maker)}."
        if faults := [typed.fault for typed in self.readings if typed.fault and not typed.needle]:
            return f"{faults[0]}."
        if near := self._nearest():
            return f"The nearest names are {listed(near, 'and')}."
        held = [
            each.size for each in self.readings if fold_designation(self.rest).startswith(fold_designation(each.size))
        ]
        size = f"None has the size {held[0]}. " if held else ""
        return f"{size}`selector catalogs` lists what is held."

    def _holding(self, table: str) -> list[dict[str, Any]]:
        """The parts whose name has this one as a whole piece, as a cone's number or a housing's is."""
        pieces = re.findall(r"[A-Z]+|\d+", self.rest)
        if not any(piece.isdigit() and len(piece) > 1 for piece in pieces):
            return []
        whole = re.compile(rf"(?:^|[+/] ?){'[ -]?'.join(pieces)}(?= ?[+/]|-\d|$)")
        rows = parts_containing(self.database, table, plain_reading(self.rest).needle, self.where)
        return [row for row in rows if whole.search(row["designation"].upper())]

    def _nearest(self) -> list[str]:
        """Names that look like a mistyped or shortened one, and are of no other size."""
        likely = [hit for table in self.tables for hit in nearest_names(self.database, table, self.rest, self.where)]
        names = [name for _, name in sorted(likely, key=lambda hit: -hit[0])]
        tests = (_is_shortened,) if self.readings else (_is_shortened, _is_mistyped)
        return [name for name in names if any(test(_pieces(self.rest), _pieces(name)) for test in tests)][:4]


def _is_mistyped(typed: list[str], name: list[str]) -> bool:
    """The same numbers, after the same letters: those give the kind or the section. Words may stand before them."""
    typed_lead, lead = (list(takewhile(str.isalpha, pieces)) for pieces in (typed, name))
    return _numbers(typed) == _numbers(name) and typed_lead[-len(lead) :] == lead


def _is_shortened(typed: list[str], name: list[str]) -> bool:
    """The name's first numbers, and nothing that it lacks."""
    if len(typed) < 2 or not name:
        return False
    if typed[0].isalpha() and len(typed[0]) > 1 and name[0].endswith(typed[0]):
        typed = [name[0], *typed[1:]]  # SW for ISW
    own, its = _numbers(typed), _numbers(name)
    is_start = len(own) < len(its) and sorted(own) == sorted(its[: len(own)])
    return (is_start or own == its) and not Counter(typed) - Counter(name)


def _numbers(pieces: list[str]) -> list[str]:
    return [piece for piece in pieces if piece.isdigit()]


def _pieces(name: str) -> list[str]:
    return [piece.lstrip("0") or "0" for piece in re.findall(r"[^\W\d_]+|\d+", name.upper())]


def _some(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    more = len(unique) - _MOST_OFFERED
    return listed([*unique[:_MOST_OFFERED], f"{more} more"] if more > 1 else unique, "and")


def codes_text(marking: Marking) -> str:
    return " ".join(f"{each.code} = {each.meaning}." for each in marking.codes)


def designated(database: Database, table: str, name: str, where: str = "true") -> list[dict[str, Any]]:
    """The rows of a designation, whatever its case, spaces and hyphens."""
    rows = matching_parts(database, table, name, where)
    return [row for row in rows if not is_misread(table, tidy(name), row["designation"])]


def find_parts(
    database: Database,
    table: str,
    text: str,
    where: str = "true",
    stored_name: Callable[[str], str] | None = None,
    later: Collection[str] = (),
) -> Found:
    """By designation, and only then as a marking. `stored_name` reads a name such as a key's with its length.

    The catalogs in `later` count only when no other has the designation.
    """
    name = stored_name(text) if stored_name else text
    if name != text:
        as_typed = matching_parts(database, table, text, where)
        if exact := [row for row in as_typed if row["designation"].upper() == text.upper()]:
            return Found(closest_matches(_sooner(exact, later), text))
    if rows := designated(database, table, name, where):
        return Found(closest_matches(_sooner(rows, later), name))
    typed = Typed(database, [table], text, where)
    if matches := typed.matches():
        return _as_marking(typed, matches[0])
    if where != "true":
        elsewhere = [row["catalog"] for row in designated(database, table, name)]
        if elsewhere := elsewhere or [match.part.catalog for match in Typed(database, [table], text).matches()]:
            catalogs = listed(sorted(set(elsewhere)), "and")
            raise InputError(
                f"{quoted(text)} is in {catalogs}, which ⟦catalog⟧ or ⟦maker⟧ leaves out. Change or drop that."
            )
    if family := next(
        (family for family, other in TABLES.items() if other != table and _holds(database, other, text)), None
    ):
        raise InputError(f"{quoted(text)} is no part of this family. `selector {family}` rates it.")
    offer = (typed if name == text else Typed(database, [table], name, where)).offer()
    raise InputError(f"{quoted(text)} is in no catalog of {table.replace('_', ' ')}. {offer}")


def _holds(database: Database, table: str, text: str) -> bool:
    """Whether a family has this designation. Digits alone are not a chain's size and strands run together."""
    return any(row["designation"].isdigit() == text.isdigit() for row in designated(database, table, text))


def _sooner(rows: list[dict[str, Any]], later: Collection[str]) -> list[dict[str, Any]]:
    return [row for row in rows if row["catalog"] not in later] or rows


def _as_marking(typed: Typed, match: Match) -> Found:
    reading = f"{typed.reading(match)} {codes_text(match.typed)}".rstrip()
    return Found([match.part._asdict()], reading, ordered_as(match))


def ordered_as(match: Match) -> str:
    """The name to order by, or "" where that is the part's own."""
    order_name = hook(match.part.table, "order_name")
    name = order_name(match.typed, match.part.designation, match.part.maker) if order_name else ""
    return name if name != match.part.designation else ""
