"""What to say about a drive's checks: its verdict, its weakest margins, and its failures by cause."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from selector._base.checks import Check, Status, margin, worst
from selector._base.display import check_text, quantity_text
from selector._base.errors import counted, listed
from selector._base.text import as_text, spell, template_of
from selector._base.threads import side_by_side
from selector.drives._element import Element, Place

MOST_MARGINS = 6
_MOST_NAMED = 4  # places in one sentence
_MOST_ADVICE = 3  # lines for one element, in a summary


class Finding(NamedTuple):
    element: Element
    check: Check


def _each(elements: Sequence[Element]) -> Iterator[Finding]:
    return (Finding(element, check) for element in elements for check in element.checks)


def _places(names: Sequence[str]) -> str:
    names = list(dict.fromkeys(names))
    more = f"; and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return "; ".join(names[:_MOST_NAMED]) + more


def verdict(elements: Sequence[Element]) -> tuple[str, str]:
    """The status, and a sentence."""
    if failing := [element.where for element in elements if element.status == "fail"]:
        return "fail", f"Fails at {_places(failing)}."
    statuses = [check.status for _, check in _each(elements)]
    warns, skipped = statuses.count("warn"), statuses.count("unchecked")
    others = [f"{counted(warns, 'warning')}"] * bool(warns) + [f"{skipped} unchecked"] * bool(skipped)
    passed = counted(statuses.count("pass"), "check")
    return "warn" if warns else "pass", f"Passes {passed}{', with ' + listed(others, 'and') if others else ''}."


def weakest(elements: Sequence[Element]) -> list[Finding]:
    """The elements with the least margin of a capacity over a load. A near miss in a matter of fit is no weakness."""

    def least(found: Finding) -> float:
        return margin(found.check) or 0.0

    def is_capacity(element: Element, check: Check) -> bool:
        is_advisory = (check.name, check.status) == ("axial", "warn")  # it marks a change in how a bearing runs
        return check.name in element.capacities and bool(margin(check)) and not is_advisory

    rated = ([Finding(each, check) for check in each.checks if is_capacity(each, check)] for each in elements)
    return sorted((min(own, key=least) for own in rated if own), key=least)[:MOST_MARGINS]


def _causes(elements: Sequence[Element], status: Status) -> list[list[Finding]]:
    """Like findings together, the worst of each first. One check that fails in like elements has one cause."""
    groups: dict[object, list[Finding]] = {}
    for each in _each(elements):
        if each.check.status == status:
            has_figures = status == "fail" and each.check.limit is not None
            cause = (each.element.kind, each.check.name) if has_figures else (each.check.name, each.check.message)
            groups.setdefault(cause, []).append(each)
    for group in groups.values():
        first = worst(each.check for each in group)
        group.sort(key=lambda each: each.check is not first)
    return list(groups.values())


def findings(elements: Sequence[Element], status: Status, units: str) -> list[str]:
    """A line for each cause, with the places that have it and the figures of the worst."""
    if status == "unchecked":  # each place has its own figure to hold against a limit
        places: dict[str, list[str]] = {}
        for element, check in (each for group in _causes(elements, status) for each in group):
            places.setdefault(_text(check, units), []).append(element.where)
        return [f"{'; '.join(where)}: {text}" for text, where in places.items()]
    alike: dict[object, list[list[Finding]]] = {}  # checks that fail at the very same places go together
    for number, group in enumerate(_causes(elements, status)):
        alike.setdefault(frozenset(each.element.place for each in group) if status == "fail" else number, []).append(
            group
        )
    return [_line(groups, units) for groups in alike.values()]


def _line(groups: Sequence[Sequence[Finding]], units: str) -> str:
    first, *others = groups
    places, texts = [each.element.where for each in first], [_text(each.check, units) for each in first]
    also = [group[0].check.name for group in others]
    if len(places) == 1 and len(others) == 1:
        return f"{places[0]}: {texts[0]}; {_text(others[0][0].check, units)}"
    more = f". It also fails {listed(also, 'and')}" if also else ""
    if len(set(texts)) == 1:
        return f"{_places(places)}: {texts[0]}{more}"
    return f"{places[0]}: {texts[0]}{more}. Likewise {_places(places[1:])}"


def _text(check: Check, units: str) -> str:
    if check.status == "unchecked" and check.value and check.unit:
        return f"{check.name} at {quantity_text(check.value, check.unit, units)}: {spell(check.message, units=units)}"
    return check_text(check, units)


def advice(elements: Sequence[Element], units: str) -> list[str]:
    """What would fit, for every element."""
    return [_placed(element, line, units) for element in elements for line in element.advice(units)]


def main_advice(elements: Sequence[Element], units: str) -> list[str]:
    """The first lines for the worst element of each cause. A bearing's are among its shaft's."""
    leading = {group[0].element.place for group in _causes(elements, "fail")}
    leading |= {Place(each.place.owner) for each in elements if each.place in leading and not each.advisors}
    advised = [each for each in elements if each.place in leading]
    lines, is_cut = [], any(each.status == "fail" and each.place not in leading for each in elements)
    for element, own in zip(advised, side_by_side(lambda each: each.advice(units), advised), strict=True):
        lines += [_placed(element, line, units) for line in own[:_MOST_ADVICE]]
        is_cut |= len(own) > _MOST_ADVICE
    return lines + [as_text("Mend these and run it again. ⟦explain⟧ has the advice for the rest.")] * is_cut


def _placed(element: Element, line: str, units: str) -> str:
    return f"{element.where}: {spell(template_of(line), units=units)}"
