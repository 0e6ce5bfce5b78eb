"""Which bearings a sized shaft prefers: everyday series, ball bearings, and two alike."""

from collections.abc import Callable, Mapping, Sequence

from selector.bearings import Bearing
from selector.bearings.internal import is_everyday, slides
from selector.housed_bearings import HousedBearing
from selector.shafts.internal import Analysis, Bending, Choice, Shaft, Support

# These hold together, so a plain bar needs no shoulder to keep a ring in place.
_INSEPARABLE = ("deep-groove", "double-row-angular", "self-aligning", "spherical")
_ROLLER_STATIC_SAFETY = 1.5  # the greater of the defaults that a given one replaces


def usual_bearings(shaft: Shaft) -> Shaft:
    """The shaft with the options that bring everyday bearings first, where it states no others."""

    def usual(support: Support) -> Support:
        if support.housing or "part" in support.bearing:
            return support
        options: dict[str, object] = {} if "rank" in shaft.bearing else {"rank": "common"}
        if len(shaft.segments) == 1 and not (shaft.pair or "type" in support.bearing):
            options["type"] = _INSEPARABLE
        return support._replace(preferred=options)

    left, right = map(usual, shaft.supports)
    return shaft._replace(supports=(left, right))


def for_a_trial(analysis: Analysis) -> Analysis:
    """The analysis with a static safety in place of its peaks, which saves rating every trial's bearings twice."""
    shaft = analysis.shaft

    def times(load_n: Callable[[Bending], float]) -> float:
        running_n = max(map(load_n, analysis.bendings))
        return max(map(load_n, analysis.peak_bendings), default=0.0) / running_n if running_n > 1 else 0.0

    most = max(
        times(lambda each: abs(each.thrust_n)),
        times(lambda each: each.radial_n(0)),
        times(lambda each: each.radial_n(1)),
    )
    safety = max(
        most / shaft.bearing.get("application_factor", 1.0), shaft.bearing.get("static_safety", _ROLLER_STATIC_SAFETY)
    )
    return analysis._replace(
        shaft=shaft._replace(peaks=(), bearing={**shaft.bearing, "static_safety": safety}), peak_bendings=()
    )


def _bearings(choices: Sequence[Choice]) -> list[Bearing | None]:
    return [choice.bearing(support) for choice in choices for support in choice.supports]


def fitting(choices: Sequence[Choice]) -> int:
    """How many of the two seats have a bearing."""
    return sum(bearing is not None for bearing in _bearings(choices))


def _warnings(bearing: Bearing) -> set[str]:
    """A housed bearing is chosen for its shaft, so a light load does not count against it."""
    excused = {"minimum_load"} if isinstance(bearing, HousedBearing) else set()
    return {check.name for check in bearing.checks if check.status == "warn"} - excused


def grade(shaft: Shaft, choices: Sequence[Choice]) -> tuple[int, ...]:
    """Lower is better: no seat without a bearing, then no warnings, everyday series, and deep groove bearings."""
    found = [(each, bearing) for each, bearing in zip(shaft.supports, _bearings(choices), strict=True) if bearing]
    free = [(each, bearing) for each, bearing in found if not (each.housing or "part" in each.bearing)]
    return (
        -len(found),
        sum(bool(_warnings(bearing)) for _, bearing in found),
        sum(not is_everyday(bearing) for _, bearing in free),
        sum(bearing.type != "deep-groove" for _, bearing in free),
    )


def alike(shaft: Shaft, choices: Sequence[Choice]) -> tuple[Shaft, list[Bearing | None]]:
    """The shaft with one bearing pinned at both seats, where one suits both as well as their own, and its bearings."""
    own = _bearings(choices)
    if len(choices) != 2 or not (own[0] and own[1]) or _name(own[0]) == _name(own[1]):
        return shaft, own
    suited = [
        {
            _name(part): part
            for part in choice.selection.parts
            if _warnings(part) <= _warnings(choice.selection.parts[0])
        }
        for choice in choices
    ]
    # Two NUP bearings would both hold the shaft.
    common = [name for name, part in suited[0].items() if name in suited[1] and part.type != "cylindrical"]
    if not common:
        return _freed(shaft, own, suited)

    def preference(name: tuple[str, str]) -> tuple[int, int]:
        warned = sum(check.status == "warn" for parts in suited for check in parts[name].checks)
        return warned, max(list(parts).index(name) for parts in suited)

    name = min(common, key=preference)
    pinned = {"part": name[0], "catalog": (name[1],)}
    left, right = (each if "part" in each.bearing else each._replace(preferred=pinned) for each in shaft.supports)
    return shaft._replace(supports=(left, right)), [parts[name] for parts in suited]


def _freed(
    shaft: Shaft, own: list[Bearing | None], suited: Sequence[Mapping[tuple[str, str], Bearing]]
) -> tuple[Shaft, list[Bearing | None]]:
    """With an NU bearing at the free seat in place of an NJ, which ranks level with it but slides one way only."""
    supports, bearings = list(shaft.supports), list(own)
    for index, (support, bearing) in enumerate(zip(shaft.supports, own, strict=True)):
        if bearing and bearing.type == "cylindrical" and not (support.locating or "part" in support.bearing):
            bearings[index] = sliding = next(filter(slides, suited[index].values()), bearing)
            supports[index] = support._replace(preferred={"part": sliding.designation, "catalog": (sliding.catalog,)})
    return shaft._replace(supports=(supports[0], supports[1])), bearings


def _name(bearing: Bearing) -> tuple[str, str]:
    return bearing.designation, bearing.catalog
