"""What a family may add to its batches, in its module `_batching`.

`hints(duty)` makes them quicker, and never changes an answer. `cautions(answers)` gives notes on the parts chosen.
"""

from collections.abc import Callable, Mapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

import pandas

from selector._base.text import as_text
from selector._engine.duty import Duty
from selector._engine.family import Family


class Needs(NamedTuple):
    """For columns of `Hints.bounds`, the least that a part must have there: a number, an array, or None for no need."""

    to_be_rated: Mapping[str, Any]  # or it is no candidate, not even as the nearest miss
    to_fit: Mapping[str, Any]
    not_to_warn: Mapping[str, Any]


class Hints(NamedTuple):
    duties_at_once: int = 4000  # when every candidate is rated
    # A query step `bounds` over `parts` and a SELECT from it, of `part_id` and numbers. It is for families that rate
    # each part once for a duty, and for rankings that do not depend on the duty.
    bounds: str = ""
    needs: Callable[[Mapping[str, Any]], Needs] | None = None  # given the `$names` of some duties
    # Or a condition on `parts` that picks the ones which rank before all others. The rest are rated only if need be.
    first_parts: str = ""


def hints_for(family: Family, duty: Duty) -> Hints:
    found: Hints = _hook(family, "hints", lambda duty: Hints())(duty)
    return found


def cautions_for(family: Family, answers: pandas.DataFrame) -> list[str]:
    return list(map(as_text, _hook(family, "cautions", lambda answers: ())(answers)))


def _hook(family: Family, name: str, default: Callable[[Any], Any]) -> Any:
    module = f"selector.{family.table}._batching"
    return getattr(import_module(module), name, default) if find_spec(module) else default
