"""The search's questions to the families. All that are asked of one family in a round share one query."""

from collections.abc import Generator, Hashable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias, TypeVar

from selector._base.options import LARGEST
from selector._base.sql import Sql, bind, literal, names_in, query_file, steps
from selector._engine.duty import Duty
from selector._engine.family import Family, load_family
from selector._engine.parts import Part
from selector._engine.scope import parts_step
from selector._store.database import Database
from selector.drives._rules import overhung_factor
from selector.drives._search.costs import line_costs
from selector.drives._search.duty import FAMILIES, WHEELS, Load
from selector.drives._search.offers import Burden, Offers, offers_step

T = TypeVar("T")
# Work that yields its questions, is sent their answers, and ends with a result.
Asking: TypeAlias = Generator[Sequence["Question"], Sequence[Any], T]

_DUTIES_AT_ONCE = 250  # bounds the memory
_WORKERS = 2


class Question(NamedTuple):
    """A duty for a family. It gets the one `Rated` part that is best, or with `lists` every `Offer` that passes."""

    kind: str
    options: tuple[tuple[str, Any], ...]
    lists: bool = False
    part_id: int | None = None  # of the part that the options name
    # What a list is kept to:
    from_ratio: float = 0.0
    to_ratio: float = LARGEST
    most_pull_n: float | None = None
    most_power_kw: float | None = None
    must_not_warn: bool = False


def question(kind: str, options: dict[str, Any], **more: Any) -> Question:
    return Question(kind, tuple((name, value) for name, value in options.items() if value is not None), **more)


class Rated(NamedTuple):
    part: Any
    options: dict[str, Any]
    duty: Duty
    warns: bool
    burden: Burden
    mass_is_estimate: bool


class _Ready(NamedTuple):
    question: Question
    duty: Duty
    values: dict[str, Any]


class Asker:
    def __init__(self, load: Load, database: Database) -> None:
        self.load, self.database = load, database
        self._answers: dict[Question, Any] = {}
        self._families = {kind: load_family(kind) for kind in FAMILIES}
        self._pool = ThreadPoolExecutor(_WORKERS)

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)

    def together(self, works: Sequence[Asking[T]]) -> list[T]:
        """Take each work one round of questions further, until all have their result."""
        results: dict[int, T] = {}
        answers: dict[int, Any] = dict.fromkeys(range(len(works)))
        while answers:
            asked = {}
            for place, answer in answers.items():
                try:
                    asked[place] = works[place].send(answer)
                except StopIteration as end:
                    results[place] = end.value
            self.ask([each for questions in asked.values() for each in questions])
            answers = {place: [self._answers[each] for each in questions] for place, questions in asked.items()}
        return [results[place] for place in range(len(works))]

    def ask(self, questions: Sequence[Question]) -> list[Any]:
        groups: dict[Hashable, list[_Ready]] = {}
        for each in dict.fromkeys(questions):
            if each not in self._answers:
                ready = self._ready(each)
                groups.setdefault(_likeness(ready), []).append(ready)
        lots = [
            each[at : at + _DUTIES_AT_ONCE] for each in groups.values() for at in range(0, len(each), _DUTIES_AT_ONCE)
        ]
        lots.sort(key=len, reverse=True)  # the longest starts first
        for lot, answers in zip(lots, self._pool.map(self._answer, lots), strict=True):
            self._answers.update(zip((ready.question for ready in lot), answers, strict=True))
        return [self._answers[each] for each in questions]

    def _ready(self, asked: Question) -> _Ready:
        given = dict(asked.options)
        if asked.part_id is None:
            given |= {name: value for name, value in self.load.scopes[asked.kind].items() if value}
        if self.load.in_inches and asked.kind in WHEELS:
            given["shaft_in_inches"] = True
        family = self._families[asked.kind]
        duty = Duty(family.options, given)
        family.prepare(duty)
        return _Ready(asked, duty, duty.sql_values())

    def _answer(self, lot: Sequence[_Ready]) -> list[Any]:
        first = lot[0].question
        family = self._families[first.kind]
        sql = self._query(family, lot)
        if first.lists:
            return _offers(first.kind, len(lot), self.database.run(lambda cursor: cursor.execute(sql).fetchall()))
        rows = {row["duty_id"]: row for row in self.database.rows(sql)}
        return [_rated(family, ready, rows[at]) if at in rows else None for at, ready in enumerate(lot)]

    def _query(self, family: Family, lot: Sequence[_Ready]) -> str:
        first, duty, _ = lot[0]
        if first.part_id is None:
            parts = parts_step(family, duty, self.database)
        else:
            # A belt's length was the nearest of all in stock, so it is also the nearest of those named here.
            named = literal(sorted({ready.question.part_id or 0 for ready in lot}))
            parts = f"parts AS NOT MATERIALIZED (FROM {self.database.parts(family.table)} WHERE part_id IN {named})"
        offers = offers_step(
            first.kind,
            tuple(rule.name for rule in family.rules if rule.warn),
            in_inches=self.load.in_inches,
            every_sprocket=bool(duty.derived.get("searches_teeth")),
        )
        by_price = self.load.rank == "price"
        costs, price_values = line_costs(family, self.load.currency, self.database) if by_price else ("[0e0]", {})
        tail = query_file("search/list" if first.lists else "search/best").format(
            line_costs=costs,
            thinned=query_file("search/thinned").format(order=_BY_BURDEN) if first.kind == "chain" else "",
            order=f"rated_power_kw, unpriced_parts, parts_cost, {family.order}"
            if first.kind == "motor"
            else _BY_BURDEN,
            named="true" if first.part_id is None else "part_id = duty_part_id",
        )
        text, values = steps(parts, family.rating(duty), offers, tail), duty.sql_values()
        values |= price_values | {"oversize_nm": self.load.oversize_nm, "overhung_factor": overhung_factor(0)}
        columns = {name: [getattr(ready.question, name) for ready in lot] for name in Question._fields[3:]}
        for name in names_in(text):
            each = [ready.values.get(name, values[name]) for ready in lot]
            if each.count(each[0]) < len(each):
                columns[name], values[name] = each, Sql(f"duty_{name}")
        if first.lists and first.kind in ("belt", "timing-belt") and not duty.has("centre"):
            values["centre_mm"] = Sql(bind(query_file("search/clear-centre"), values))
        listed = ", ".join(f"unnest({_numbers(each)}) AS duty_{name}" for name, each in columns.items())
        return f"WITH duties AS (SELECT unnest(range({len(lot)})) AS duty_id, {listed}), {bind(text, values)}"


_BY_BURDEN = "unpriced_parts, parts_cost, foreign_parts, massless_parts, drawbacks, round(weight_kg, 6), designation"


def _likeness(ready: _Ready) -> Hashable:
    """Equal for duties that differ only in their numbers and in the part that they name."""
    asked = ready.question
    own = ("part", "catalog") if asked.part_id is not None else ()
    words = [
        (name, value)
        for name, value in ready.values.items()
        if name not in own and value is not None and type(value) not in (int, float)
    ]
    return asked.kind, asked.lists, bool(own), asked.lists and ready.duty.has("centre"), *words


def _numbers(values: Sequence[Any]) -> str:
    """As one text they are read far quicker than as an expression each."""
    return "'[" + ",".join("NULL" if value is None else repr(float(value)) for value in values) + "]'::DOUBLE[]"


def _offers(kind: str, count: int, rows: Sequence[tuple[Any, ...]]) -> list[Offers]:
    by_duty = {duty_id: list(own) for duty_id, own in groupby(rows, itemgetter(0))}
    return [Offers(kind, by_duty.get(duty_id, [])) for duty_id in range(count)]


def _rated(family: Family, ready: _Ready, row: dict[str, Any]) -> Rated:
    part: Part = family.part_type.from_row(row, family.rules)
    burden = Burden(row["unpriced_parts"], row["parts_cost"], *(row[name] for name in Burden._fields[2:]))
    return Rated(part, dict(ready.question.options), ready.duty, row["warns"], burden, row["is_estimate"])
