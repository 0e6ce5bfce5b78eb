"""The kinds of housing."""

from typing import Literal, TypeAlias, get_args

Housing: TypeAlias = Literal["pillow-block", "square-flange", "oval-flange", "round-flange", "take-up", "split"]

HOUSINGS: tuple[str, ...] = get_args(Housing)
DEFAULT_HOUSINGS = ("pillow-block", "split")
