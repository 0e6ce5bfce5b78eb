"""Moved."""

from selector._base.checks import worst  # noqa: F401
from selector.shafts._bearings import *  # noqa: F403
