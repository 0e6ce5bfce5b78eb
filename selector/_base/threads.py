"""DuckDB plans a query on one core, and lets Python run meanwhile. So independent queries can overlap."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

_MOST_AT_ONCE = 2  # each has its own memory


def side_by_side(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    if len(items) < 2:
        return list(map(work, items))
    from concurrent.futures import ThreadPoolExecutor  # one selection has no need of it

    with ThreadPoolExecutor(_MOST_AT_ONCE) as pool:
        return list(pool.map(work, items))


@contextmanager
def in_background(work: Callable[[], object]) -> Iterator[None]:
    """The block ends once `work` has too, and raises its error."""
    errors: list[Exception] = []

    def run() -> None:
        try:
            work()
        except Exception as error:
            errors.append(error)

    thread = threading.Thread(target=run)  # concurrent.futures takes longer to load than a selection would gain
    thread.start()
    try:
        yield
    finally:
        thread.join()
    if errors:
        raise errors[0]
