"""The sheet that a calculator works on: it reads its options there, and writes its steps, figures and checks."""

import copy
import dataclasses
import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from selector._base.checks import Check, at_least, at_most, finite, worst_status
from selector._base.options import Option
from selector._base.units import COUNT, FACTOR, figure, split_key
from selector._base.working import Step
from selector._engine.duty import Duty
from selector.calc._section import least_passing

BOOK = "Shigley's Mechanical Engineering Design"

_SYMBOL = re.compile(r"\{([^{}]+)\}(°?)")


class Line(NamedTuple):
    """A step. With a `key` it is also a figure of the result, and `least` marks a size that was found."""

    step: Step
    key: str = ""
    least: bool = False


class Block(NamedTuple):
    title: str
    source: str
    lines: list[Line]


class Sheet(Duty):
    def __init__(self, options: Iterable[Option], given: dict[str, Any]) -> None:
        super().__init__(options, given)
        self.used: set[str] = set()
        self.symbols: dict[str, float] = {}
        self.figures: dict[str, object] = {}
        self.blocks: list[Block] = []
        self.checks: list[Check] = []
        self.stopped = False  # a limit of the method cut the working short
        self._trial = False
        self._missed = False  # a limit was passed, if only within the tolerance that a found size keeps for rounding

    def __getitem__(self, name: str) -> Any:
        """An option's value or its default. Reading it is what shows that it played a part."""
        self.used.add(name)
        return self.values.get(name)

    def need(self, name: str, why: str = "") -> None:
        option = self.options[name]
        if option.kind in (COUNT, FACTOR):  # no one example suits both teeth and friction
            self.refuse(name not in self.values, name, f"missing. {option.help} Give it as a number. {why}".strip())
        super().need(name, why)

    def number(self, name: str, symbol: str, why: str = "") -> float:
        """An option that must be there, which later formulas call `symbol`."""
        self.need(name, why)
        self.symbols[symbol] = float(self[name])
        return self.symbols[symbol]

    def knows(self, *names: str) -> bool:
        """Whether any of these is given, assumed or settled."""
        return any(name in self.values for name in names)

    def assume(self, name: str, value: object, note: str) -> None:
        """A default that the user should hear of."""
        if name not in self.values:
            self.values[name] = value
            self.note(note)

    def let(self, **symbols: float) -> None:
        self.symbols.update(symbols)

    def put(self, **figures: object) -> None:
        """Figures of the result that need no step."""
        self.figures.update(figures)

    def section(self, title: str, source: str) -> None:
        self.blocks.append(Block(title, source, []))

    def add(self, step: Step, key: str = "", *, least: bool = False) -> None:
        self.blocks[-1].lines.append(Line(step, key, least))
        if key:
            self.figures[key] = step.value

    def step(
        self, label: str, formula: str, value: float, key: str = "", *, unit: str = "", least: bool = False
    ) -> float:
        """Write a step, and give its value back. The unit is the key's.

        "T = {f} × {F}" is shown as "T = f F = 0.3 × 2000", and lets later formulas use {T}.
        """
        working = "" if self._trial else self._working(formula)
        self.symbols[re.split("[ ,]", formula)[0]] = value
        self.add(Step(label, working, value, unit or split_key(key)[1]), key, least=least)
        return value

    def _working(self, formula: str) -> str:
        def number(found: re.Match[str]) -> str:
            value = self.symbols[found[1]]
            text = figure(value, 5) + found[2]
            return f"({text})" if value < 0 or "e" in text else text

        right = formula.partition(" = ")[2]
        symbolic = re.sub(r" × (?!\d)", " ", _SYMBOL.sub(r"\1", formula))
        if not _SYMBOL.search(right) or _SYMBOL.fullmatch(right):
            return symbolic
        return f"{symbolic} = {_SYMBOL.sub(number, right)}"

    def at_least(self, name: str, value: float, limit: float, why: str, unit: str = "", *, warns: bool = False) -> bool:
        self._missed |= value < limit and not warns
        return self.record(at_least(name, value, limit, unit, why, warns=warns))

    def at_most(self, name: str, value: float, limit: float, why: str, unit: str = "", *, warns: bool = False) -> bool:
        self._missed |= value > limit and not warns
        return self.record(at_most(name, value, limit, unit, why, warns=warns))

    def within(self, name: str, value: float, least: float, most: float, why: str, unit: str = "") -> bool:
        """Fail a check outside the method's range, where the caller must give no figures. Inside it add nothing."""
        for check in (at_least(name, value, least, unit, why), at_most(name, value, most, unit, why)):
            if check.status == "fail":
                self.stopped = True
                return self.record(check)
        return True

    def record(self, check: Check) -> bool:
        """Add a check, and give whether it passes."""
        self.checks.append(dataclasses.replace(check, value=finite(check.value)))
        return check.status == "pass"

    def unchecked(self, name: str, why: str) -> None:
        self.checks.append(Check(name, "unchecked", message=why))

    def trial(self) -> "Sheet":
        """A copy to try a size on, which writes no working and leaves this sheet as it is."""
        trial = copy.copy(self)
        trial.symbols, trial.figures, trial.checks, trial.notes = dict(self.symbols), {}, [], []
        trial.values, trial.used, trial.blocks = dict(self.values), set(), [Block("", "", [])]
        trial._trial, trial._missed = True, False
        return trial

    @property
    def passes(self) -> bool:
        """Whether no check fails, even without its tolerance."""
        return not self._missed and worst_status(self.checks) != "fail"

    def least(self, rate: Callable[["Sheet", float], object], most: float, above: float = 0.0) -> float | None:
        """The least size up to `most` at which `rate` fails no check. Every larger one must pass too."""

        def passes(size: float) -> bool:
            trial = self.trial()
            rate(trial, min(size, most))
            return trial.passes

        return min(least_passing(passes, above), most) if passes(most) else None
