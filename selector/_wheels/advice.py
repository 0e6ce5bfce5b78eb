"""What would fit when no chain or belt does: the changes that suit both."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil
from typing import Any, TypeAlias

from selector._base.errors import listed
from selector._base.text import mark
from selector._base.units import figure
from selector._engine.duty import Duty
from selector._engine.family import Alternative
from selector._engine.parts import Part

Describe: TypeAlias = Callable[[Any], str]

_WIDE_TOLERANCE_PERCENT = 15.0


def failed_checks(misses: Sequence[Part]) -> set[str]:
    return {check.name for part in misses for check in part.checks if check.status == "fail"}


def given_options(duty: Duty, names: Sequence[str]) -> str:
    return listed([mark(name) for name in names if duty.has(name)], "and")


def warnings_text(part: Part) -> str:
    names = [check.name for check in part.checks if check.status == "warn"]
    return f", with a warning on {listed(names, 'and')}" if names else ""


def without(duty: Duty, names: Sequence[str], wheels: tuple[str, str], describe: Describe) -> Alternative:
    """The duty without these options. Wheels that are dropped leave their ratio behind."""
    changes: dict[str, Any] = dict.fromkeys(names)
    if wheels[0] in names and all(map(duty.has, wheels)) and not duty.has("ratio", "output_speed"):
        changes["ratio"] = duty[wheels[1]] / duty[wheels[0]]
    kept = f", and with ⟦ratio⟧ {figure(changes['ratio'])}" if changes.get("ratio") else ""
    return Alternative(changes, lambda best: f"Without {given_options(duty, names)}{kept}: {describe(best)}.")


def loosened(
    duty: Duty, misses: Sequence[Part], limits: Sequence[Sequence[str]], wheels: tuple[str, str], describe: Describe
) -> Iterator[Alternative]:
    """The duty without each group of `limits` that it has, with a wider tolerance, and last without any of them."""
    failed = failed_checks(misses)
    groups = [*limits, wheels, ("catalog", "maker"), *([("shaft", "driven_shaft")] if "bore" in failed else [])]
    given = [names for names in groups if duty.has(*names)]
    for names in given:
        yield without(duty, names, wheels, describe)
    tight = duty.has("ratio", "output_speed") and duty["speed_tolerance"] < _WIDE_TOLERANCE_PERCENT
    if tight and (not misses or "ratio" in failed):
        yield Alternative(
            {"speed_tolerance": _WIDE_TOLERANCE_PERCENT},
            lambda best: (
                f"With ⟦speed_tolerance⟧ {ceil(best.check('ratio').value)}%: {describe(best)}"
                + (f", giving {figure(best.output_speed_rpm)} rpm." if best.output_speed_rpm else ".")
            ),
            to_apply=lambda best: {"speed_tolerance": float(ceil(best.check("ratio").value))},
        )
    if len(given) > 1:
        yield without(duty, [name for names in given for name in names], wheels, describe)._replace(last_resort=True)
