"""Many duties at once, against loops that give the same parts: `uv run python benchmarks/batch.py`."""

import sys
from functools import partial

from _timing import Figure, medians_s, peak_mb, report, scratch, time_s
from batch_baselines import numpy_loop, pandas_loop, read_catalog, single_calls
from batch_duties import CYCLE, bearing_duties, for_a_cycle, other_duties, with_viscosity

import selector

SAMPLE = 500  # duties that a loop is timed on; its time is then scaled
SINGLE_CALLS = 12  # the same for a loop of library calls, which is far slower


def compared(name, family, duties, loops, sample):
    """Each loop's time over that of the batch. `loops` gives a loop and its target by name."""
    found = {}

    def batch():
        found["batch"] = selector.select_many(family, duties)["designation"].fillna("")

    def timed(title):
        return lambda: found.update({title: loops[title][0](duties[:sample])})

    batch_s, *loops_s = medians_s(batch, *map(timed, loops), rounds=3)
    unmet = (found["batch"] == "").mean()
    for (title, (_, target)), loop_s in zip(loops.items(), loops_s, strict=True):
        if differing := int((found["batch"][:sample] != found[title]).sum()):
            sys.exit(f"{name}: {title} gives another part for {differing} of {sample} duties")
        whole_s = loop_s * len(duties) / sample
        detail = f"{batch_s:.2f} s against {whole_s:.1f} s, same parts; nothing fits {unmet:.1%}"
        yield Figure(f"{name}, against {title}", whole_s / batch_s, "times as fast", at_least=target, detail=detail)


def against_plain(name, duties):
    """The harder kinds of bearing batch, each against the plain one."""
    kinds = {
        "with viscosity": (with_viscosity(duties), {}, 4),
        "ranked by life": (duties, {"rank": "life"}, 8),
        "with all catalogs": (duties, {"all_catalogs": True}, 4),
    }
    if "bore_mm" in duties:
        kinds["with a three-step cycle"] = (for_a_cycle(duties), {"cycle": CYCLE}, 5)
    works = [partial(selector.select_many, "bearing", frame, **options) for frame, options, _ in kinds.values()]
    plain_s, *kinds_s = medians_s(partial(selector.select_many, "bearing", duties), *works, rounds=3)
    for (kind, (*_, target)), kind_s in zip(kinds.items(), kinds_s, strict=True):
        detail = f"{kind_s:.2f} s against {plain_s:.2f} s"
        yield Figure(f"{name}, {kind}", kind_s / plain_s, "times a plain batch", at_most=target, detail=detail)


def figures():
    selector.select_many("bearing", bearing_duties(10))  # builds the cache
    catalog = read_catalog()
    for words, bore_given, targets in (("bore given", True, (200, 4)), ("any bore", False, (100, 2))):
        loops = {
            "the pandas loop": (partial(pandas_loop, catalog), targets[0]),
            "the numpy loop": (partial(numpy_loop, catalog), targets[1]),
        }
        name, duties = f"100,000 bearing duties, {words}", bearing_duties(100_000, bore_given=bore_given)
        yield from compared(name, "bearing", duties, loops, SAMPLE)
        yield from against_plain(name, duties)
    for family, duties in other_duties(10_000).items():
        loops = {"single calls": (partial(single_calls, family), 300)}
        yield from compared(f"10,000 {family} duties", family, duties, loops, SINGLE_CALLS)
    few, many = bearing_duties(100_000), bearing_duties(1_000_000)
    [few_s] = medians_s(lambda: selector.select_many("bearing", few), rounds=3)
    many_s = time_s(lambda: selector.select_many("bearing", many))
    detail = f"{many_s:.1f} s against {few_s:.2f} s"
    yield Figure("1,000,000 bearing duties", many_s / few_s, "times the time of 100,000", at_most=12, detail=detail)
    yield Figure("1,000,000 bearing duties, peak", peak_mb([sys.executable, __file__, "million"]), "MB", at_most=1000)
    peak = peak_mb([sys.executable, __file__, "cycle"])
    yield Figure("A pair with a cycle of 1,000 steps and no bore, peak", peak, "MB", at_most=1000)


def longest_cycle():
    steps = bearing_duties(1000).itertuples()
    cycle = [
        {"share": 1, "radial_a_n": step.radial_n / 3, "radial_b_n": 4000, "axial_n": step.axial_n / 3, "speed": 500}
        for step in steps
    ]
    selector.select_bearing_pair(cycle=cycle, life=20_000).explain()


if __name__ == "__main__":
    if sys.argv[1:] == ["million"]:
        selector.select_many("bearing", bearing_duties(1_000_000))
    elif sys.argv[1:] == ["cycle"]:
        longest_cycle()
    else:
        with scratch():
            report(figures())
