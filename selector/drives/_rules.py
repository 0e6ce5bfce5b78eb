"""The figures and habits that a design and the drive search share. It is quick to import, which the search needs."""

import os
from collections.abc import Mapping
from typing import Any

from selector._base.shell import command_line
from selector._base.text import flag
from selector._store.database import StorePath

# Usual figures, and no maker's. A reducer has its own.
EFFICIENCY = {"belt": 0.95, "timing-belt": 0.98, "chain": 0.97, "gear": 0.98, "coupling": 1.0}
MOTOR_MARGIN = 1.1  # a selected motor's power over what the machine takes from it
SOFT_START_FACTOR = 2.0  # peak over running torque, where no motor's starting torque is known or it starts softly
DIGITS = 6  # of a figure that is worked out, so that its command gives the very same answer


def overhung_factor(teeth: float) -> float:
    """What a sprocket's pull counts for on a reducer's shaft. Few teeth make it pulse."""
    return 1.25 if teeth < 20 else 1.0


def command_of(command: str, options: Mapping[str, Any], db: StorePath = None) -> str:
    """The line that runs a command, such as "calc gear". `options` are as typed, and a list repeats its flag."""
    words = ["selector", *command.split()]
    for name, value in options.items():
        for each in value if isinstance(value, tuple | list) else [value]:
            if each is not None:
                words += [flag(name)] if each is True else [flag(name), str(each)]
    if db:
        words += [flag("db"), os.path.abspath(os.path.expanduser(db))]
    return command_line(words)
