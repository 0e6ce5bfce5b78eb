"""Empty databases in memory, to attach the catalogs to."""

import contextlib
import threading

import duckdb

_SETTINGS = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
# In DuckDB 2.0 the first takes seconds to plan a batch, and the second can fail on one.
_SLOW_OPTIMIZERS = "partial_aggregate_pushdown,projection_placement"

_starting: list[threading.Thread] = []
_ready: list[duckdb.DuckDBPyConnection] = []


def connect_ahead() -> None:
    """Start DuckDB on another core, while Python loads the rest of a command."""
    _starting.append(threading.Thread(target=lambda: _ready.append(_connect()), daemon=True))
    _starting[-1].start()


def connect() -> duckdb.DuckDBPyConnection:
    while _starting:
        _starting.pop().join()
    return _ready.pop() if _ready else _connect()


def _connect() -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(config=dict(_SETTINGS))
    with contextlib.suppress(duckdb.Error):  # a later DuckDB may not know these names
        connection.execute(f"SET disabled_optimizers = '{_SLOW_OPTIMIZERS}'")
    return connection
