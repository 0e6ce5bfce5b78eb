"""Moved."""

from selector.shafts._file.keys import *  # noqa: F403
