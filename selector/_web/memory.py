"""The last few results, so that sorting a table, opening a part or asking for a report runs no query again."""

import threading
from collections.abc import Callable, Hashable
from typing import Any

from selector._store.database import StorePath, open_database

MOST_REMEMBERED = 24

_results: dict[object, Any] = {}
_lock = threading.Lock()


def remembered(question: Hashable, db: StorePath, solve: Callable[[], Any]) -> Any:
    """What `solve` gives, or gave for this question while the catalogs were as they are now."""
    database = open_database(db)
    key = question, db, database.path, database.stamp
    if (result := _results.get(key)) is None:
        result = solve()
        with _lock:
            _results[key] = result
            if len(_results) > MOST_REMEMBERED:
                del _results[next(iter(_results))]
    return result
