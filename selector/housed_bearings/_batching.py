"""What a batch of housed bearings says about the parts that it chose."""

from collections.abc import Iterator
from typing import Any

from selector.housed_bearings._advice import SHAFT_NOTE, SPLIT_NOTE


def cautions(answers: Any) -> Iterator[str]:
    if ((answers["housing"] != "split") & (answers["shaft_fit"] == "h7")).any():
        yield SHAFT_NOTE
    if (answers["housing"] == "split").any():
        yield SPLIT_NOTE
