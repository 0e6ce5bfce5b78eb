"""What a family may add to its batches, in its module `_batching`.

`hints(duty)` makes them quicker, and never changes an answer. `cautions(answers)` gives notes on the parts chosen.
"""

from collections.abc import Callable, Mapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple, TypeAlias

import pandas

from selector._base.text import as_text
from selector._engine.duty import Duty
from selector._engine.family import Family


class Needs(NamedTuple):
    """For columns of `Bounds.query`, the least that a part must have there: a number, an array, or None for no need."""

    to_be_rated: Mapping[str, Any]  # or it is no candidate, not even as the nearest miss
    to_fit: Mapping[str, Any]
    not_to_warn: Mapping[str, Any]


class BestCase(NamedTuple):
    """Arrays for duties, each with one part. The rating can only be worse."""

    failed: Any  # how many checks are sure to fail
    shortfall: Any  # the least that those miss by
    warned: Any  # whether it is sure to warn, if it fits
    score: Any  # the most that `Bounds.score` can be


BestCases: TypeAlias = Callable[[Any, Any], BestCase]  # given the places of the duties and of their parts


class Bounds(NamedTuple):
    """For a family that rates each part once for a duty. The functions take the `$names` of some duties."""

    query: str  # a step `bounds` over `parts` and a SELECT from it, of `part_id` and numbers
    needs: Callable[[Mapping[str, Any]], Needs]
    best_case: Callable[[Mapping[str, Any], Mapping[str, Any]], BestCases]  # also takes the query's columns
    size: tuple[str, str, str]  # a column, and the `$names` of its least and greatest value
    # The ranking must not depend on the duty, unless it is by this column of `judged`, greatest first. `needs` takes
    # the `$name` of the same name as its floor. `strength` is the query's column that most raises it.
    score: str = ""
    strength: str = ""


class Hints(NamedTuple):
    duties_at_once: int = 5000  # when every candidate is rated
    bounds: Bounds | None = None
    # Or a condition on `parts` that picks the ones which rank before all others. The rest are rated only if need be.
    first_parts: str = ""
    first_values: Mapping[str, Any] = {}  # or `$names` that have that effect
    values: Mapping[str, Any] = {}  # `$names` for every query


def hints_for(family: Family, duty: Duty) -> Hints:
    found: Hints = _hook(family, "hints", lambda duty: Hints())(duty)
    return found


def cautions_for(family: Family, answers: pandas.DataFrame) -> list[str]:
    return list(map(as_text, _hook(family, "cautions", lambda answers: ())(answers)))


def _hook(family: Family, name: str, default: Callable[[Any], Any]) -> Any:
    module = f"selector.{family.table}._batching"
    return getattr(import_module(module), name, default) if find_spec(module) else default
