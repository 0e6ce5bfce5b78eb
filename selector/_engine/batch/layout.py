"""The flat columns of a part and its checks in the answers. A pair's bearings become `a_…` and `b_…`."""

from typing import Any, NamedTuple

from selector._base.checks import Rule
from selector._engine.family import Family
from selector._engine.parts import Derived, Part, derived_of, fields
from selector._engine.two_passes import sides_of

_NOT_FLAT = ("checks", "extras")


class Key(NamedTuple):
    annotation: Any
    sql: str  # over `judged`


class Judged(NamedTuple):
    """One check. Its rule is named as its columns are, such as `a_life`."""

    rule: Rule
    label: str  # as a single selection names it, such as `a.life`. With an ending it is the column of `judged`.
    own_name: str  # in the family's SQL, such as `life`


def part_keys(part_type: type[Part]) -> dict[str, Key]:
    own, sides = fields(part_type), sides_of(part_type)
    whole = _of_whole(sides) if sides else {}
    keys: dict[str, Key] = {}
    for name, annotation in own.items():
        if name in sides:
            inner = {key: kind for key, kind in fields(annotation).items() if key not in _NOT_FLAT}
            keys |= {f"{name}_{key}": Key(kind, f"{name}.{key}") for key, kind in inner.items()}
        elif name != "checks":
            keys[name] = Key(annotation, whole.get(name, name))
    return keys


def derived_keys(part_type: type[Part]) -> list[Derived]:
    found = list(derived_of(part_type))
    for side in sides_of(part_type):
        for keys, sources, find in derived_of(fields(part_type)[side]):
            found.append(
                Derived(tuple(f"{side}_{key}" for key in keys), tuple(f"{side}_{key}" for key in sources), find)
            )
    return found


def _of_whole(sides: tuple[str, ...]) -> dict[str, str]:
    a, b = sides
    return {
        "maker": f"if({a}.maker = {b}.maker, {a}.maker, NULL)",
        "source": f"if({a}.source = {b}.source, {a}.source, {a}.source || ' + ' || {b}.source)",
        "page": "NULL::INTEGER",
    }


def part_checks(family: Family) -> list[Judged]:
    if sides := sides_of(family.part_type):
        return [
            Judged(rule._replace(name=f"{side}_{rule.name}"), f"{side}.{rule.name}", rule.name)
            for side in sides
            for rule in family.rules
        ]
    return [Judged(rule, rule.name, rule.name) for rule in family.rules]
