"""The figures of a design file that can play no part."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed
from selector._base.toml_file import Table
from selector.drives._file import keys


def unused_keys(
    top: Table, motor: Table, output: Table, cases: Sequence[Table], shafts: Sequence[Table], *, needs_life: bool
) -> Iterator[str]:
    """Older files may hold these, and must still open. With `needs_life`, gears take the life from the top."""
    overruled = {
        ("[motor]", "power", "torque"): ("power", "torque"),
        ("[motor]", "speed"): ("speed",) * (motor.has("power", "torque") or not motor.has("poles", "part")),
        ("[motor]", "rotation"): ("rotation",),
        ("[output]", "speed"): ("output_speed",) * (not output.has("power")),
        ("[output]", "torque", "power"): ("output_torque",),
    }
    for (where, *names), in_case in overruled.items():
        given = list(filter((motor if where == "[motor]" else output).has, names))
        if given and cases and all(case.has(*in_case) for case in cases):
            yield f"{where}: {given[0]}, since every load case has its own."
    if output.has("at") and output.has("shaft_diameter"):
        yield "[output]: shaft_diameter, since that shaft is in the file."
    at_top = [each.name for each in keys.INHERITED if top.has(each.name) and not (needs_life and each is keys.LIFE)]
    if shafts and (
        idle := [key for key in at_top if all(shaft.typed.get(key) is not top.typed[key] for shaft in shafts)]
    ):
        yield f"At the top: {listed(idle, 'and')}, since every shaft has its own."
    if top.has("gravity") and not shafts:
        yield "At the top: gravity, since the design has no shaft."
    if any(shaft["vertical"] for shaft in shafts) and top["gravity"] is False:
        yield "A shaft's vertical, since gravity is off."
    stepless = [shaft for shaft in shafts if not shaft.has("segment")]
    if stepless and len(stepless) == len(shafts) and any(shaft.has("shoulders") for shaft in stepless):
        yield "shoulders, since no shaft has a step."
