"""What a family of parts declares. Selection, batches, rendering and storage work from this alone."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any, NamedTuple, TypeAlias

from selector._base.checks import Rule
from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.items import Item
from selector._base.options import Option
from selector._base.registry import FAMILIES
from selector._base.units import COUNT
from selector._base.working import Section
from selector._engine.duty import Duty
from selector._engine.parts import Part
from selector._prices.money import CURRENCY

Row: TypeAlias = dict[str, Any]

MOST_PARTS = 10_000

LIMIT = Option("limit", COUNT, "How many parts to list (default 10).", most=MOST_PARTS)
RANK = Option("rank", "text", "Order by size (the default), price (the whole order's), or a column such as mass.")
CATALOG = Option("catalog", "text", "Search only this catalog. Repeatable.", many=True)
MAKER = Option("maker", "text", "Search only this maker's parts. Repeatable.", many=True)
PART = Option("part", "text", "Rate this one part.")
ALL_CATALOGS = Option("all_catalogs", "flag", "Search the further catalogs too, as `selector catalogs` lists them.")
SEARCH_OPTIONS = (PART, CATALOG, ALL_CATALOGS, MAKER, RANK, CURRENCY, LIMIT)


class Column(NamedTuple):
    """A column of the result table. Several keys are joined by ×. The highest `drop` goes first when space is short."""

    head: str
    keys: str  # between spaces; "a.life_h" reaches into a part of a part
    drop: int = 0
    digits: int = 3


class Alternative(NamedTuple):
    """A changed duty to try when nothing fits. None removes an option. `say` words the advice from its best part."""

    changes: dict[str, Any]
    say: Callable[[Any], str]
    last_resort: bool = False  # tried only while no earlier one has fitted
    by_rank_alone: bool = False  # a warning does not put a part behind the others
    to_apply: Callable[[Any], dict[str, Any]] | None = None  # from the best part, if `changes` are not options


class Referral(NamedTuple):
    """Advice to try another family, with its options in fixed units."""

    text: str
    family: str
    options: dict[str, Any]


class Family(NamedTuple):
    name: str  # its command
    table: str
    summary: str
    example: str  # the options of a command line that works
    options: tuple[Option, ...]
    prepare: Callable[[Duty], None]  # refuses, sets defaults, derives values and adds notes
    # Query steps that read `duties` and `parts` and end in `judged`: one row a candidate, with `duty_id`, the part
    # type's fields, the checks' columns and `checks.judge`'s. `$name` is a value of the duty.
    rating: Callable[[Duty], str]
    rules: tuple[Rule, ...]
    order: str  # the `size` ranking; with the catalog it must be a unique key
    part_type: type[Part]
    columns: tuple[Column, ...]
    explain: Callable[[Duty, Row], Sequence[Section]]
    order_items: Callable[[Any], Sequence[Item]]  # what to order, given a part
    no_candidates: Callable[[Duty], str]  # why the limits left nothing to rate
    alternatives: Callable[[Duty, Sequence[Any]], Iterable[Alternative]]  # given the nearest misses
    beyond: str  # the advice when no alternative fits either
    remarks: Callable[[Duty, Sequence[Any]], Iterable[str]] | None = None  # notes about the parts listed
    elsewhere: Callable[[Duty, Sequence[Any]], Iterable[str | Referral]] | None = None  # advice that needs no query
    ranks: Mapping[str, str] = {}  # further names for --rank, as ORDER BY terms
    size: str = ""  # columns that variants of one size share; the table shows each size once
    compared: str = ""  # the figure that is shown for each other maker's part of a size
    variety: str = ""  # a column whose every value has its best part in the table
    stored_name: Callable[[str], str] | None = None  # the catalog row of a designation such as 10x8x36
    part_options: tuple[str, ...] = ("part",)  # the options that name parts; the SQL gets `$<name>_ids`
    rates_parts_alone: bool = False  # no part's rating depends on the others searched, so named ones can share a query
    loose: tuple[str, ...] = ()  # options and `$names` in which duties may differ and still share a query
    # As `rating`, with no more columns than the ranking needs. A large duty is ranked with it first.
    lean_rating: Callable[[Duty], str] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return load_family, (self.name,)


def load_family(name: str) -> Family:
    """A family by its command's name, or by its table's."""
    wanted = str(name).casefold().replace("_", "-")
    for entry in FAMILIES:
        if wanted in (entry.name, entry.table.replace("_", "-")):
            family: Family = import_module(f"selector.{entry.table}.{entry.module}").FAMILY
            return family
    names = [entry.name for entry in FAMILIES]
    raise InputError(f"{quoted(name)} is no family.{did_you_mean(str(name), names)} Write {listed(names)}.")
