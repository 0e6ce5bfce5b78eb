"""The way that the power takes through a design's stages, in each load case."""

from collections.abc import Sequence

from selector._base.errors import quoted
from selector._base.toml_file import Table
from selector.drives._model import MOTOR, Stage


def routed(stages: Sequence[Stage], names: Sequence[str], case_names: Sequence[str], top: Table) -> tuple[Stage, ...]:
    """The stages, each with the cases in which the power goes through it."""
    last = max(stage.driven.node for stage in stages)
    loaded: dict[str, set[int]] = {stage.name: set() for stage in stages}
    for case, case_name in enumerate(case_names or [""]):
        during = f" in case {quoted(case_name)}" if case_name else ""
        feeding: dict[int, Stage] = {}
        for stage in stages:
            turns = case in stage.engaged and (stage.driver.node == MOTOR or stage.driver.node in feeding)
            if turns and (rival := feeding.setdefault(stage.driven.node, stage)) is not stage:
                why = f"it and {quoted(rival.name)} both drive {quoted(names[stage.driven.node])}{during}"
                raise stage.options.error("case", f'{why}. Give each its own load case, like case = "first".')
        if last not in feeding:
            why = f"no stages lead from the motor to {quoted(names[last])}{during}."
            raise top.error("[[stage]], case", f"{why} Add the case to each stage that carries the power in it.")
        node = last
        while node != MOTOR:
            loaded[feeding[node].name].add(case)
            node = feeding[node].driver.node
    for stage in stages:
        if not loaded[stage.name]:
            why = f"no power goes through it on the way to {quoted(names[last])}, and a drive has one output."
            raise stage.options.error("", f"{why} Check the shafts that it names, or remove it.")
    return tuple(stage._replace(loaded=frozenset(loaded[stage.name])) for stage in stages)
