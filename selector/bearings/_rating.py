"""The query steps that rate loaded bearings, for single bearings, cycles and pairs alike."""

from selector._base.checks import judge
from selector._base.sql import query_file, steps
from selector._engine.duty import Duty
from selector.bearings._fits import housing_fit_sql, shaft_fit_sql
from selector.bearings._part import RULES, STEP_RULES

# Further columns of each step, which the working prints.
_FILM = ("rated_viscosity_cst", "fatigue_load_kn", "load_ratio", "film_b", "film_m", "bracket")
_INDUCED = ("induced_n", "partner_induced_n", "thrust_n")
# Checks that need an option. Leaving them out of the verdict saves planning.
_ONLY_WITH = {
    "rating": ("c10",),
    "misalignment": ("misalignment",),
    "locating": ("locating", "misalignment"),  # a shaft gives each seat a slope, so that its two can share a query
    "temperature": ("temperature",),
}


def load_step(duty: Duty) -> str:
    """From `candidates` to `loaded`."""
    return query_file("bearings/cycle-steps" if duty.has("cycle") else "bearings/steady")


def rating_steps(duty: Duty, keys: str = "part_id", name: str = "judged", *, lean: bool = False) -> str:
    """From `loaded` to `name`. `keys` tell one candidate from another, among the steps of a cycle.

    A `lean` rating does not keep each step's working.
    """
    fits = {"shaft_fit": shaft_fit_sql(duty["rotating"]), "housing_fit": housing_fit_sql(duty["rotating"])}
    more = ",\n        " + query_file("bearings/bare-bearing").format(**fits)
    if any(duty.derived.get(f"{option}_ordered_as") for option in ("part", "part_a", "part_b")):
        ordered_as = "if(side = 'a', $part_a_ordered_as, $part_b_ordered_as)" if "side" in keys else "$part_ordered_as"
        more += f",\n        {ordered_as} AS ordered_as"
    checked = checked_steps(duty, grease_life=query_file("bearings/grease-life"), more=more, keys=keys, lean=lean)
    rules = [rule for rule in RULES if rule.name not in _ONLY_WITH or duty.has(*_ONLY_WITH[rule.name])]
    return steps(checked, judge(rules, name=name))


def checked_steps(
    duty: Duty, *, grease_life: str, more: str = "", keys: str = "part_id", parts: str = "parts", lean: bool = False
) -> str:
    """From `loaded` to `checked`: what bare and housed bearings share.

    `grease_life` is the expression for one step's, `more` adds columns to the last step, and `parts` is the step that
    the candidates came from.
    """
    lubrication = "lubrication" if duty.has("viscosity") else "no-lubrication"
    texts = [query_file("bearings/load"), query_file(f"bearings/{lubrication}")]
    texts.append(query_file("bearings/life").format(grease_life=grease_life))
    if duty.has("cycle"):
        texts.append(_cycle_total(duty, keys, parts, lean))
    source = "cycled" if duty.has("cycle") else "step_checked"
    return steps(*texts, query_file("bearings/checks").format(source=source, more=more))


def _cycle_total(duty: Duty, keys: str, parts: str, lean: bool) -> str:
    working = (_FILM if duty.has("viscosity") else ()) + (_INDUCED if "side" in keys else ())
    more = "".join(f", '{name}': {name}" for name in working)
    worst_steps, worst_columns = [], []
    for rule in STEP_RULES:
        columns = [f"{rule.name}_{part}" for part in ("status", "value", "limit")]
        columns += ["axial_why"] if rule.name == "axial" else []
        # Of equally bad steps, take the one nearest to its limit or furthest past it.
        used = f"{rule.name}_value / {rule.name}_limit"
        used = f"1 / ({used})" if rule.name in ("static", "minimum_load", "lubrication") else used
        badness = f"step_badness({rule.name}_status, {used}, {rule.name}_value)"
        worst_steps.append(f"arg_max(struct_pack({', '.join(columns)}), {badness}) AS worst_{rule.name}")
        worst_columns.append(f"unnest(worst_{rule.name})")
    return query_file("bearings/cycle-total").format(
        keys=keys,
        parts=parts,
        steps="" if lean else query_file("bearings/cycle-working").format(working=more),
        worst_steps=",\n        ".join(worst_steps),
        worst_names=", ".join(f"worst_{rule.name}" for rule in STEP_RULES),
        worst_columns=", ".join(worst_columns),
    )
