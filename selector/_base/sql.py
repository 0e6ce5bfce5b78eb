"""Query text: the files under queries/, and values written into it."""

import math
import os
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

import selector.queries

_NAME = re.compile(r"\$([a-z][a-z0-9_]*)")


class Sql(str):
    """An expression that stands for a value, and is written into a query as it is."""


@cache
def query_file(name: str) -> str:
    """A file under queries/, such as `bearings/rating`."""
    with open(os.path.join(selector.queries.__path__[0], f"{name}.sql"), encoding="utf-8") as file:
        return file.read().strip()


def steps(*texts: str) -> str:
    """Query steps, in order, as they stand after WITH."""
    return ", ".join(texts)


def literal(value: Any) -> str:
    """A value as SQL. Text stays text. None is a missing number."""
    if isinstance(value, Sql):
        return value
    if value is None:
        return "NULL::DOUBLE"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return f"({value})" if value < 0 else str(value)
    if isinstance(value, float):
        if not math.isfinite(value):
            return f"'{value}'::DOUBLE"
        text = repr(float(value))
        text += "" if "e" in text else "e0"  # or it would be a DECIMAL
        return f"({text})" if text[0] == "-" else text
    if isinstance(value, tuple | list):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{literal(name)}: {literal(item)}" for name, item in value.items()) + "}"
    return "'" + str(value).replace("'", "''").replace("\0", "' || chr(0) || '") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def is_array(value: object) -> bool:
    return getattr(value, "ndim", 0) > 0


@lru_cache(64)
def names_in(text: str) -> tuple[str, ...]:
    """The `$names` that a query's text uses."""
    return tuple(dict.fromkeys(_NAME.findall(text)))


def bind(text: str, values: Mapping[str, Any]) -> str:
    """Write each `$name` as its value, or as the column `duty_<name>` of `duties` where it varies between duties.

    Constants let the planner drop the branches that a duty does not use, and skip the stored parts of other sizes.
    Users' text enters a query only here, last and in one pass, so a `$` inside it is never read as a name.
    """

    def written(match: re.Match[str]) -> str:
        value = values[match[1]]
        if is_array(value):
            return f"duty_{match[1]}"
        return literal(value.item() if hasattr(value, "item") else value)

    return _NAME.sub(written, text)


def sort_key(order: str) -> str:
    """One value that sorts as these ORDER BY terms do, so that `min` finds the best without a sort."""
    arguments, term, depth = [], "", 0
    for piece in re.findall(r"'[^']*'|[^'()\[\],]+|.", order + ",", re.DOTALL):
        depth += (piece in ("(", "[")) - (piece in (")", "]"))
        if piece != "," or depth:
            term += piece
            continue
        match = re.fullmatch(r"\s*(.*?)(?:\s+(ASC|DESC))?(?:\s+NULLS (FIRST|LAST))?\s*", term, re.DOTALL)
        assert match is not None
        arguments.append(f"{match[1]}, '{match[2] or 'ASC'} NULLS {match[3] or 'LAST'}'")
        term = ""
    return f"create_sort_key({', '.join(arguments)})"
