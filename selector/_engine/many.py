"""Many duties at once, for code that sizes or searches. It gives parts, where a batch gives a frame."""

from collections.abc import Mapping, Sequence
from typing import Any

from selector._engine.family import Family
from selector._engine.select import select_values
from selector._engine.selection import Selection
from selector._store.database import StorePath


def rate_many(family: Family, duties: Sequence[Mapping[str, Any]], db: StorePath = None) -> list[Selection[Any]]:
    """What `select_values` gives for each duty, in order. A duty's `limit` says how many parts it lists."""
    return [select_values(family, duty, db) for duty in duties]
