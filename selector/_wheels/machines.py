"""Example machines for each load class. The makers' lists disagree, so each kind of drive has its own."""

from selector._base.options import Option
from selector._base.tables import read_csv

_EXAMPLES_IN_HELP = 3


def example_machines(drive: str) -> dict[str, list[str]]:
    """The machines of each load class. `drive` is V-belt, timing belt or roller chain."""
    machines: dict[str, list[str]] = {}
    for row in read_csv("wheels", "load-classes.csv"):
        if row["drive"] == drive:
            machines.setdefault(row["load_class"].replace(" ", "-"), []).append(row["machine"])
    return machines


def load_option(drive: str) -> Option:
    examples = (f"{load}: {'; '.join(names[:_EXAMPLES_IN_HELP])}." for load, names in example_machines(drive).items())
    classes = ("light", "medium", "heavy", "very-heavy")
    return Option("load", "text", f"Shock of the driven machine. For example, {' '.join(examples)}", choices=classes)
