"""The drive search's options, and the load that they describe."""

from typing import Any, NamedTuple

from selector._base.errors import InputError, listed, quoted
from selector._base.options import Option, fold_name
from selector._base.text import mark
from selector._base.units import COUNT, LENGTH, PERCENT, POWER, SPEED, TORQUE
from selector._engine.duty import Duty
from selector._engine.family import ALL_CATALOGS, load_family
from selector._engine.service import HOURS_PER_DAY, LOAD
from selector._engine.torque import SERVICE_FACTOR, torque_at_speed_nm
from selector._prices.money import CURRENCY
from selector._store.database import Database
from selector.drives._search.costs import ranking_currency
from selector.motors.internal import FREQUENCY, POLES, check_supply

NAME = "drive"
SUMMARY = "Find whole drives for a machine's load: a motor with its belts, chain, reducer or coupling."
EXAMPLE = "--torque 1800Nm --speed 45 --load medium --hours-per-day 16"

# Each layout's stages that change the speed, from the motor on. Couplings join what no wheel does.
LAYOUTS = {
    "direct": (),
    "belt": ("belt",),
    "timing-belt": ("timing-belt",),
    "chain": ("chain",),
    "belt+chain": ("belt", "chain"),
    "reducer": ("reducer",),
    "belt+reducer": ("belt", "reducer"),
    "reducer+chain": ("reducer", "chain"),
}
WHEELS = ("belt", "timing-belt", "chain")
FAMILIES = ("motor", "coupling", *WHEELS, "reducer")
ALL_POLES = (4, 2, 6, 8)

OPTIONS = (
    Option("torque", TORQUE, "What the machine takes at its own shaft, running.", least=1e-3),
    Option("power", POWER, "The power that it takes there, in place of ⟦torque⟧.", least=1e-6),
    Option("speed", SPEED, "Wanted speed of the machine's shaft.", least=1e-3, most=1e6),
    LOAD._replace(help="Shock of the machine (default medium)."),
    HOURS_PER_DAY._replace(help="Running time (default 10)."),
    Option("start", "text", "Heavy is direct on line (the default).", choices=("soft", "heavy")),
    SERVICE_FACTOR._replace(help="One factor for every stage, in place of ⟦load⟧."),
    Option("shaft", LENGTH, "Diameter of the machine's shaft.", notes_inches=True),
    Option(
        "centre", LENGTH, "Wanted distance between the last belt's or chain's shafts.", most=1e5, aliases=("center",)
    ),
    FREQUENCY._replace(help="Of the supply: 50 (the default), or 60 for NEMA frames and inch parts."),
    POLES._replace(help="Of the motor (default 2, 4, 6 or 8)."),
    Option("layout", "text", "Search only this layout. Repeatable.", choices=tuple(LAYOUTS), many=True),
    Option("speed_tolerance", PERCENT, "How far the speed may miss (default 5%).", least=0, most=25),
    Option("catalog", "text", "Search only this catalog for the family that it holds. Repeatable.", many=True),
    Option("maker", "text", "Search only this maker for the families that it makes. Repeatable.", many=True),
    ALL_CATALOGS,
    Option("rank", "text", "What orders the drives (default mass).", choices=("mass", "efficiency", "price")),
    CURRENCY,
    Option("limit", COUNT, "How many drives to list (default 10).", most=10_000),
)


class Load(NamedTuple):
    """The machine and the wishes, as the search uses them. The torque is the same at any speed."""

    torque_nm: float
    speed_rpm: float
    tolerance: float  # a fraction
    service: dict[str, Any]  # `load` and `hours_per_day`, or `service_factor`
    start: str
    shaft_mm: float | None
    centre_mm: float | None
    frequency_hz: float
    poles: tuple[int, ...]
    layouts: tuple[str, ...]
    rank: str
    currency: str | None
    in_inches: bool
    scopes: dict[str, dict[str, Any]]  # by family: its options that choose catalogs

    @property
    def oversize_nm(self) -> float:
        """A reducer that is rated for more than this warns. Small ones never do, since some ratios come no smaller."""
        return max(10 * self.torque_nm, 600.0)

    def service_of(self, family: str) -> dict[str, Any]:
        """A stage's options for its service factor."""
        goes_by_start = family in ("belt", "chain") and "load" in self.service
        return self.service | ({"start": self.start} if goes_by_start else {})


def prepare(duty: Duty, database: Database) -> Load:
    duty.exclude("torque", "power")
    if not duty.has("power"):
        duty.need("torque", "Or give ⟦power⟧. Both are the machine's own, not a motor's.")
    duty.need("speed", "It is that of the machine's shaft.")
    duty.exclude("service_factor", "load", "hours_per_day")
    check_supply(duty)
    layouts = tuple(name for name in LAYOUTS if name in (duty["layout"] or LAYOUTS))
    if duty.has("centre"):
        has_wheels = any(kind in WHEELS for name in layouts for kind in LAYOUTS[name])
        duty.refuse(not has_wheels, "centre", "counts only for a belt or chain, and ⟦layout⟧ has none. Drop one.")
    _assume(duty)
    names = ("service_factor",) if duty.has("service_factor") else ("load", "hours_per_day")
    return Load(
        torque_nm=duty["torque"] if duty.has("torque") else torque_at_speed_nm(duty["power"], duty["speed"]),
        speed_rpm=duty["speed"],
        tolerance=duty["speed_tolerance"] / 100,
        service={name: duty[name] for name in names},
        start=duty["start"],
        shaft_mm=duty["shaft"],
        centre_mm=duty["centre"],
        frequency_hz=duty["frequency"],
        poles=(duty["poles"],) if duty.has("poles") else ALL_POLES,
        layouts=layouts,
        rank=duty["rank"] or "mass",
        currency=ranking_currency(FAMILIES, duty["currency"], database)
        if duty["rank"] == "price"
        else duty["currency"],
        in_inches=bool(duty["shaft_in_inches"]) or duty["frequency"] == 60,
        scopes=_scopes(duty, layouts, database),
    )


def _assume(duty: Duty) -> None:
    assumed = {"start": "a start direct on line", "frequency": "a 50 Hz supply"}
    if not duty.has("service_factor"):
        assumed = {"load": "a medium load", "hours_per_day": "10 hours a day"} | assumed
        duty.default(load="medium", hours_per_day=10.0)
    if missing := [f"{words} (⟦{name}⟧)" for name, words in assumed.items() if not duty.has(name)]:
        duty.note(f"Assumed: {listed(missing, 'and')}.")
    duty.default(start="heavy", frequency=50.0, speed_tolerance=5.0)


def _scopes(duty: Duty, layouts: tuple[str, ...], database: Database) -> dict[str, dict[str, Any]]:
    """A catalog or maker limits the families that have it, and no other."""
    scopes: dict[str, dict[str, Any]] = {name: {"all_catalogs": duty["all_catalogs"]} for name in FAMILIES}
    used = {"motor", *(kind for name in layouts for kind in LAYOUTS[name])}
    used |= {"coupling"} if "direct" in layouts or "reducer" in used else set()
    for option in ("catalog", "maker"):
        if not duty.has(option):
            continue
        held = {name: _names_held(database, name, option, scopes[name].get("catalog")) for name in FAMILIES}
        for wanted in duty[option]:
            found = [(name, each) for name in FAMILIES for each in held[name] if fold_name(each) == fold_name(wanted)]
            if not found:
                known = listed(sorted({each for names in held.values() for each in names})[:40])
                raise InputError(f"{quoted(wanted)} is no {option} of a drive's parts. Write {known}.", option=option)
            if used.isdisjoint(name for name, _ in found):
                duty.note(f"{mark(option)} {found[0][1]} was not used, since ⟦layout⟧ has none of its kinds of part.")
            for name, each in found:
                scopes[name][option] = (*scopes[name].get(option, ()), each)
    return scopes


def _names_held(database: Database, family: str, column: str, catalogs: tuple[str, ...] | None) -> set[str]:
    rows = database.rows(f"SELECT DISTINCT catalog, maker FROM {database.parts(load_family(family).table)}")
    return {row[column] for row in rows if row[column] and (not catalogs or row["catalog"] in catalogs)}
