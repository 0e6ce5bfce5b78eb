"""The answers to a table of duties, gathered chunk by chunk into the columns of one frame."""

import json
import re
import threading
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from selector._base.first_keys import key_name
from selector._base.text import spell
from selector._engine.batch.columns import Problems, Rows
from selector._engine.batch.layout import derived_keys, part_checks, part_keys
from selector._engine.batch.queries import STATUSES, Wanted
from selector._engine.family import Family
from selector._engine.parts import Derived
from selector._sheets.sheet import Cells, objects

_NUMBER_TYPES = {"float": "float64", "int": "Int64", "bool": "boolean"}
_LAST_KEYS = ("source", "page")


class _Texts:
    """A column of text, as codes for its distinct words: a million answers must not hold a million copies."""

    def __init__(self, slots: int) -> None:
        self.codes = np.full(slots, -1, dtype=np.int32)
        self.words: list[str] = []
        self._adding = threading.Lock()

    def put(self, slots: Rows, cells: Any) -> None:
        present = ~np.ma.getmaskarray(cells)
        codes, words = pd.factorize(np.ma.getdata(cells)[present])
        with self._adding:
            first = len(self.words)
            self.words.extend(words)
        self.codes[slots] = -1
        self.codes[slots[present]] = first + codes

    def column(self, used: Any) -> Any:
        return _texts(self.words, self.codes[used])


class Answers:
    """`top` slots for each duty. Chunks fill different slots, so they need no lock."""

    def __init__(self, family: Family, duties: int, wanted: Wanted) -> None:
        self.family, self.units = family, wanted.units
        self.top, slots = wanted.top, duties * wanted.top
        self.types = {name: _number_type(key.annotation) for name, key in part_keys(family.part_type).items()}
        self.numbers = {name: np.full(slots, np.nan) for name, kind in self.types.items() if kind}
        self.texts = {name: _Texts(slots) for name, kind in self.types.items() if not kind}
        self.statuses = {f"{each.rule.name}_status": np.full(slots, -1, dtype=np.int8) for each in part_checks(family)}
        self.checks: Cells | None = np.full(slots, None) if wanted.whole_checks else None
        self.messages = _Texts(slots)
        self.fits = np.zeros(slots, dtype=bool)
        self.rated = np.zeros(duties, dtype=bool)
        self.extra_names: list[str] = []

    def add(self, found: Mapping[str, Any]) -> None:
        """Take a query's rows. A nearest miss gives its checks and message, but no part that someone could order."""
        slots = found["table_row"] * self.top + found["place"] - 1
        fit = found["failed"] == 0
        fitting = slots[fit]
        self.rated[found["table_row"]], self.fits[fitting] = True, True
        for name, column in self.numbers.items():
            column[fitting] = _finite(found[name])[fit]
        for name, texts in self.texts.items():
            texts.put(fitting, found[name][fit])
        for name, codes in self.statuses.items():
            codes[slots] = found[name]
        self.messages.put(slots, found["message"])
        if self.checks is not None:
            self.checks[slots] = found["checks_json"]

    def say(self, rows: Rows, messages: Any) -> None:
        self.messages.put(rows * self.top, np.broadcast_to(np.asarray(messages, dtype=object), len(rows)))

    def _spelt(self, template: str) -> str:
        return spell(template, units=self.units) if "⟦" in template else template

    def frame(self, inputs: pd.DataFrame, problems: Problems, *, with_place: bool) -> pd.DataFrame:
        """The input columns, then the answer's. It uses up the slots."""
        self.say(np.flatnonzero(problems.found), problems.texts[problems.found])
        places = np.tile(np.arange(1, self.top + 1, dtype=np.int32), len(inputs))
        used: Any = slice(None) if self.top == 1 else self.fits | (places == 1)
        verdicts = np.where(np.repeat(problems.found, self.top), 2, ~self.fits)[used]
        columns: dict[str, Any] = {"status": _texts(["ok", "none", "invalid"], verdicts)}
        if with_place:
            columns["place"] = pd.arrays.IntegerArray(places[used].astype(np.int64), ~self.fits[used])
        extras = _extras(self.texts["extras"], used)
        parts = {
            name: _typed(self.numbers.pop(name)[used], kind) if kind else self.texts.pop(name).column(used)
            for name, kind in self.types.items()
            if name != "extras"
        }
        for derived in derived_keys(self.family.part_type):
            parts |= _derived_columns(derived, parts)
        last = {name: parts.pop(name) for name in _LAST_KEYS}
        last |= {
            name: pd.Categorical.from_codes(codes[used], pd.Index(STATUSES)) for name, codes in self.statuses.items()
        }
        if self.checks is not None:
            last["checks"] = objects(text and self._spelt(text) for text in self.checks[used])
        self.messages.words = list(map(self._spelt, self.messages.words))
        last["message"] = self.messages.column(used)
        own = {str(name).casefold() for name in inputs.columns} | set(extras)
        parts = {key_name(self.family.name, name, own): column for name, column in parts.items()}
        taken = {*columns, *parts, *last, "place", "checks"}
        self.extra_names = [f"extra_{name}" if name in taken else name for name in extras]
        columns |= parts | dict(zip(self.extra_names, extras.values(), strict=True)) | last
        kept = inputs if self.top == 1 else inputs.iloc[np.flatnonzero(used) // self.top]
        names = _input_names(list(kept.columns), [*columns, "checks"])
        answers = pd.DataFrame(columns, index=kept.index, copy=False)
        return pd.concat([kept.set_axis(names, axis=1), answers], axis=1)


def _number_type(annotation: object) -> str | None:
    """The frame's type for a part's field, or None for text."""
    match = re.fullmatch(r"(?:<class ')?(float|int|bool)(?:'>| \| None)?", str(annotation))
    return _NUMBER_TYPES[match[1]] if match else None


def _finite(column: Any) -> NDArray[np.float64]:
    values: NDArray[np.float64] = np.ma.filled(column.astype(np.float64, copy=False), np.nan)
    values[np.isinf(values)] = np.nan
    return values


def _texts(words: Sequence[str], codes: NDArray[Any]) -> Any:
    """A column of these words, in pandas' own type for text. The code -1 is missing."""
    return pd.Series([*words, "", None]).array[codes]


def _typed(column: NDArray[Any], kind: Any) -> Any:
    return column if kind == "float64" else pd.array(column, dtype=kind)


def _derived_columns(derived: Derived, parts: Mapping[str, Any]) -> dict[str, NDArray[np.float64]]:
    """Looked up once for each distinct set of sources, of which many answers have few."""
    codes, distinct = zip(*(pd.factorize(parts[name]) for name in derived.sources), strict=True)
    shape = [len(values) + 1 for values in distinct]  # the last is for a missing value
    places, used = pd.factorize(np.ravel_multi_index(codes, shape, mode="wrap"))
    choices = [[*values.tolist(), None] for values in distinct]
    found = [
        derived.values(choice[index] for choice, index in zip(choices, indices, strict=True))
        for indices in zip(*np.unravel_index(used, shape), strict=True)
    ]
    table = np.array(found, dtype=np.float64).reshape(len(used), len(derived.keys))
    return {key: table[places, index] for index, key in enumerate(derived.keys)}


def _extras(texts: _Texts, used: Any) -> dict[str, Any]:
    """The extra columns, such as price, of the imported parts among the answers."""
    kept, codes = np.unique(texts.codes[used], return_inverse=True) if texts.words else ((), ())
    table = pd.DataFrame([json.loads(texts.words[code]) if code >= 0 else {} for code in kept])
    return {str(name): table[name].array[codes] for name in table}


def _input_names(names: list[Any], answer_names: list[str]) -> list[Any]:
    """Spreadsheets and SQL ignore case, so "Status" clashes with `status` too."""
    taken = {name.casefold() for name in answer_names}
    renamed = []
    for name in names:
        new = name
        while str(new).casefold() in taken or (new != name and new in names):
            new = f"duty_{new}"
        renamed.append(new)
    return renamed
