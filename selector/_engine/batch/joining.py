"""Groups that differ only in their cycle's figures, or in the part that they name, can still share a query."""

from collections.abc import Callable, Hashable, Iterator, Sequence

import numpy as np

from selector._base.sql import literal
from selector._engine.batch.groups import Group, with_columns
from selector._engine.family import Family
from selector._store.database import Database

_MOST_STEPS = 20  # each figure of each step becomes a column


def joined(family: Family, groups: Sequence[Group], database: Database) -> list[Group]:
    def named_alike(group: Group) -> Hashable:
        is_named = family.rates_parts_alone and group.duty.has("part")
        return (group.rating, group.order, *group.arrays) if is_named else None

    by_cycle = list(_merged(groups, _cycles_alike, _by_cycle))
    return list(_merged(by_cycle, named_alike, lambda alike: _by_part(alike, database.parts(family.table))))


def _merged(
    groups: Sequence[Group], likeness: Callable[[Group], Hashable], merge: Callable[[list[Group]], Group]
) -> Iterator[Group]:
    """A group whose likeness is None stays alone."""
    alike: dict[Hashable, list[Group]] = {}
    for group in groups:
        alike.setdefault(likeness(group) or id(group), []).append(group)
    for each in alike.values():
        whole = merge(each) if len(each) > 1 else each[0]
        yield whole.taking(np.argsort(whole.rows, kind="stable")) if len(each) > 1 else whole


def _cycles_alike(group: Group) -> Hashable:
    if not group.duty.has("cycle") or len(group.values["steps"]) > _MOST_STEPS:
        return None
    return group.template, group.parts, group.order, repr(group.values | {"steps": len(group.values["steps"])})


def _by_cycle(alike: list[Group]) -> Group:
    counts = [len(group.rows) for group in alike]
    steps = [
        {name: np.repeat([step[name] for step in nth], counts) if name != "step" else nth[0][name] for name in nth[0]}
        for nth in zip(*(group.values["steps"] for group in alike), strict=True)
    ]
    values, arrays = with_columns({"steps": steps})
    whole = _stacked(alike)
    return whole._replace(arrays=whole.arrays | arrays, values=whole.values | values)


def _by_part(alike: list[Group], parts: str) -> Group:
    """As the rows of an audit do. A row comes once for each catalog that has its part."""
    pairs = [(group, part_id) for group in alike for part_id in group.duty.derived["part_ids"]]
    ids = literal(sorted({part_id for _, part_id in pairs}))
    return _stacked([group for group, _ in pairs])._replace(
        parts=f"parts AS NOT MATERIALIZED (FROM {parts} WHERE part_id IN {ids})",
        part_ids=np.concatenate([np.full(len(group.rows), part_id) for group, part_id in pairs]),
    )


def _stacked(groups: Sequence[Group]) -> Group:
    return groups[0]._replace(
        rows=np.concatenate([group.rows for group in groups]),
        arrays={name: np.concatenate([group.arrays[name] for group in groups]) for name in groups[0].arrays},
    )
