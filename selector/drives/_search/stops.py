"""Why a layout has no drive, in words."""

from collections.abc import Iterator
from contextlib import closing

from selector._base.checks import Check
from selector._base.errors import listed
from selector._base.text import amount, options_in, template_of
from selector._base.units import figure
from selector._engine.family import load_family
from selector._store.database import Database
from selector.drives._rules import MOTOR_MARGIN
from selector.drives._search.duty import LAYOUTS, WHEELS, Load
from selector.drives._search.hunt import Found
from selector.drives._search.questions import Asker
from selector.drives._search.rating import Built
from selector.drives._search.screen import MOST_WHEEL_RATIO, Stop
from selector.drives._search.sketch import power_kw

_WHEELS_RULED_OUT = "those that carry it have no stock wheels for this ratio and these shafts, or pull too hard"
_NO_COUPLING = "The catalogs searched have none of a kind that the search uses"


def motor_stop(load: Load, found: Found) -> str | None:
    """When no motor is large enough, whatever the stages."""
    if not found.motors:
        poles = f" with {load.poles[0]} poles" if len(load.poles) == 1 else ""
        return f"The motor stops every layout: the catalogs searched have none for {load.frequency_hz:g} Hz{poles}."
    largest_kw = max(each.offer.figures.power_kw for each in found.motors)
    needed_kw = MOTOR_MARGIN * power_kw(load.torque_nm, load.speed_rpm)
    if needed_kw * (1 - load.tolerance) <= largest_kw:
        return None
    return (
        f"The motor stops every layout: the machine needs one of over {amount(needed_kw, 'kW', 3)}, and the largest "
        f"in the catalogs searched has {amount(largest_kw, 'kW', 3)}."
    )


def out_of_reach(load: Load, found: Found, layout: str) -> bool:
    """Whether no motor's speed and no ratio that the layout can have would give the speed."""
    kinds = LAYOUTS[layout]
    most = float("inf") if "reducer" in kinds else MOST_WHEEL_RATIO ** len(kinds)
    least = 1 / most if len(kinds) == 1 and kinds[0] in WHEELS else 1
    ratios = [each.offer.figures.speed_rpm / load.speed_rpm for each in found.motors]
    return not any(ratio / (1 + load.tolerance) <= most and ratio / (1 - load.tolerance) >= least for ratio in ratios)


def layout_stops(load: Load, found: Found, database: Database) -> Iterator[str]:
    """A sentence for each layout that has no drive."""
    have = {each.sketch.layout for each in found.drives}
    missing = [layout for layout in load.layouts if layout not in have]
    if missing and (text := motor_stop(load, found)):
        yield text
        return
    if far := [layout for layout in missing if out_of_reach(load, found, layout)]:
        limit = f", with a ratio of at most {MOST_WHEEL_RATIO:g} for a belt or chain" if set(far) - {"direct"} else ""
        yield f"{listed(far, 'and')}: no motor's speed leads to {figure(load.speed_rpm)} rpm{limit}."
    stopped: dict[str, list[str]] = {}
    with closing(Asker(load, database)) as asker:
        stops = {layout: found.stops.get(layout) for layout in missing if layout not in far}
        asker.ask(
            [each.asked._replace(lists=False) for each in stops.values() if isinstance(each, Stop) and each.asked]
        )
        for layout, stop in stops.items():
            stopped.setdefault(_why(asker, stop), []).append(layout)
    yield from (f"{listed(layouts, 'and')}: {why}." for why, layouts in stopped.items())


def _why(asker: Asker, stop: Stop | Built | tuple[str, str] | None) -> str:
    if isinstance(stop, Built):
        rated = zip(["motor", *(link.name for link in stop.links)], stop.rated, strict=True)
        name, part = next((name, each.part) for name, each in rated if not each.part.fits)
        return f"the {name} stops it. {part.designation} fails {_failure(part.checks)}"
    if not isinstance(stop, Stop) and stop and stop != ("motor", "power"):
        kind, check = stop
        rule = next((rule for rule in load_family(kind).rules if rule.name == check), None)
        return f"the {kind} stops it. Those that come nearest fail {check}{_plain(rule.fail if rule else '')}"
    if stop == Stop("countershaft"):
        return "the countershaft stops it. It would be thicker than the bars that take pillow blocks and taper bushes"
    if not isinstance(stop, Stop) or not stop.asked:
        return "the motor stops it. None has the power at a speed that suits this layout"
    [nearest] = asker.ask([stop.asked._replace(lists=False)])
    if nearest and not nearest.part.fits:
        part = nearest.part
        return f"the {stop.kind} stops it. The nearest miss, {part.designation}, fails {_failure(part.checks)}"
    if nearest and stop.kind in WHEELS:
        return f"the {stop.kind} stops it, since {_WHEELS_RULED_OUT}"
    if stop.kind == "coupling":
        return f"the coupling stops it. {_NO_COUPLING}"
    return f"the {stop.kind} stops it. None has a ratio that would give the speed"


def _failure(checks: tuple[Check, ...]) -> str:
    """Centres that cannot be met leave only the smallest wheels, so the other failures follow from that one."""
    check = min((each for each in checks if each.status == "fail"), key=lambda each: each.name != "centre")
    figures = [amount(each, check.unit) for each in (check.value, check.limit) if each is not None]
    return check.name + _plain(check.message) + (f" ({' against '.join(figures)})" if len(figures) == 2 else "")


def _plain(why: str) -> str:
    """A family's reason, unless it names an option that the search does not have."""
    return f": {template_of(why)}" if why and set(options_in(why)) <= {"centre", "speed_tolerance"} else ""
