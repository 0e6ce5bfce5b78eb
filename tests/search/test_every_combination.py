"""On a reduced catalog, the search finds what rating every combination finds."""

import math
from contextlib import closing
from itertools import product

import pandas
import pytest

from selector import select_drive
from selector._base.tables import read_csv
from selector._engine.family import load_family
from selector._engine.many import rate_many
from selector._engine.parts import row_of
from selector._store.database import open_database
from selector._store.rows import row_model
from selector._store.writer import write_catalog
from selector.drives._search.duty import LAYOUTS
from selector.drives._search.offers import Burden, MotorFigures, Offer, ReducerFigures, WheelFigures
from selector.drives._search.questions import Asker
from selector.drives._search.ranks import key_of
from selector.drives._search.rating import rate
from selector.drives._search.sketch import Rung, Sketch
from selector.drives.search import built_of, search_outcome

USUAL = {"belt": 0.95, "timing-belt": 0.98, "chain": 0.97}
KEPT = {
    "motors": ("siemens-1le1.csv", lambda row: row["poles"] in "46" and 4 <= float(row["power_kw"]) <= 7.5),
    "reducers": (
        "yilmaz-m.csv",
        lambda row: row["size"] in ("MT282", "MT373", "MT473") and 14 < float(row["ratio"]) < 33,
    ),
    "belts": ("wedge-belts.csv", lambda row: row["section"] == "SPB"),
    "chains": ("bs-chains.csv", lambda row: row["designation"] in ("10B-1", "16B-1")),
}


@pytest.fixture(scope="module")
def reduced(tmp_path_factory):
    path = tmp_path_factory.mktemp("reduced") / "parts.duckdb"
    for table, (file, is_kept) in KEPT.items():
        cells = (
            {key: cell for key, cell in row.items() if cell and key != "page"}
            for row in read_csv(table, file)
            if is_kept(row)
        )
        frame = pandas.DataFrame([row_model(table).model_validate(each).model_dump() for each in cells])
        frame["source_row"] = frame.index + 2
        write_catalog(
            path,
            name=f"few-{table}",
            table=table,
            frame=frame,
            maker=None,
            source=file,
            extra_columns={},
            replace=False,
        )
    return path


def listing(kind, duties, db):
    """Every part for each duty, whether it fits or not."""
    scope = {"catalog": (f"few-{kind}s",)} if kind != "timing-belt" else {}
    found = rate_many(load_family(kind), [duty | scope | {"limit": 5000} for duty in duties], db)
    return [[offer(kind, part, each.duty.get("centre_mm")) for part in each.parts] for each in found]


def offer(kind, part, centre_mm):
    row = row_of(part)
    if kind == "motor":
        figures = MotorFigures(
            part.speed_rpm,
            part.poles,
            part.rated_power_kw,
            part.rated_torque_nm / 1.1,
            part.start_torque_nm,
            part.shaft_mm,
            *[None] * 4,
        )
    elif kind == "reducer":
        figures = ReducerFigures(
            "", part.ratio, part.efficiency, *[None] * 8, part.input_shaft_mm, part.output_shaft_mm, False
        )
    else:
        sizes = (
            (part.pulley_mm, part.driven_pulley_mm, part.belts)
            if kind == "belt"
            else (part.teeth, part.driven_teeth, None)
        )
        figures = WheelFigures("", part.ratio, *sizes, False, None, None, None, centre_mm)
    return Offer(kind, row["part_id"], part.designation, part.catalog, False, Burden(), figures)


def every_sketch(load, layout, db):
    """With no thought for any limit but the speed's. Parts are listed at no load, so that none is left out."""
    kinds, idle = LAYOUTS[layout], {"power": 1e-4}
    spans = [{"ratio": ratio, "speed_tolerance": 50.0} for ratio in (1.5, 4.0, 12.0, 36.0)]
    stock = {
        "reducer": {
            each for lot in listing("reducer", [idle | span | {"speed": 500.0} for span in spans], db) for each in lot
        }
    }
    if "belt" in kinds:
        pairs = listing("belt", [idle | span | {"speed": 1000.0} for span in spans[:2]], db)
        stock["belt"] = {each.figures.ratio: each for lot in pairs for each in lot if each.figures.ratio <= 6}.values()
    for poles in {4, 6} & set(load.poles):
        [motors] = listing("motor", [{"power": 0.01, "poles": poles}], db)
        for motor in motors:
            for stages in _with_last_wheels(load, motor, kinds, stock, db):
                ratio = math.prod(each.figures.ratio for each in stages)
                efficiency = math.prod(USUAL.get(each.kind) or each.figures.efficiency for each in stages)
                least = next(
                    (each for each in motors if each.figures.most_torque_nm >= load.torque_nm / ratio / efficiency),
                    None,
                )
                if least == motor and abs(motor.figures.speed_rpm / ratio / load.speed_rpm - 1) <= load.tolerance:
                    yield Sketch(layout, Rung(motor, 0), stages)


def _with_last_wheels(load, motor, kinds, stock, db):
    """A chain's large sprocket is the nearest to the ratio that is left for it."""
    if kinds[-1] not in ("chain", "timing-belt"):
        return product(*(stock[kind] for kind in kinds))
    heads = list(product(*(stock[kind] for kind in kinds[:-1])))
    speeds = [motor.figures.speed_rpm / math.prod(each.figures.ratio for each in head) for head in heads]
    small = [{"teeth": teeth} for teeth in STOCK_TEETH] if kinds[-1] == "chain" else [{}]
    asked = [
        (head, speed, teeth)
        for head, speed in zip(heads, speeds, strict=True)
        if 0.95 < speed / load.speed_rpm < 6.4
        for teeth in small
    ]
    aim = {"power": 1e-4, "output_speed": load.speed_rpm, "speed_tolerance": 5.0, "centre": load.centre_mm}
    lots = listing(kinds[-1], [aim | teeth | {"speed": speed} for _, speed, teeth in asked], db)
    return [
        (*head, last)
        for (head, _, _), lot in zip(asked, lots, strict=True)
        for last in lot
        if 1 <= last.figures.ratio <= 6
    ]


STOCK_TEETH = [int(row["teeth"]) for row in read_csv("chains", "bs-stock-teeth.csv") if 17 <= int(row["teeth"]) <= 27]


def with_their_belts(load, sketches, db):
    """Each pair of pulleys that has the sketch's ratio, with as many belts as its exact power needs."""
    duties = []
    for sketch in sketches:
        speed_rpm = sketch.motor.offer.figures.speed_rpm
        output_rpm = speed_rpm / math.prod(each.figures.ratio for each in sketch.stages)
        efficiency = math.prod(USUAL.get(each.kind) or each.figures.efficiency for each in sketch.stages)
        power_kw = load.torque_nm * output_rpm * math.pi / 30_000 / efficiency
        aim = {"ratio": sketch.stages[0].figures.ratio, "speed_tolerance": 1e-6, "centre": load.centre_mm}
        duties.append({"power": power_kw, "speed": speed_rpm, **aim, **load.service_of("belt")})
    lots = listing("belt", duties, db)
    return [
        sketch._replace(stages=(belt, *sketch.stages[1:]))
        for sketch, lot in zip(sketches, lots, strict=True)
        for belt in lot
    ]


@pytest.mark.parametrize(
    ("duty", "layouts"),
    [
        (
            {"torque": "720 Nm", "speed": 48, "shaft": "55 mm", "centre": "700 mm", "poles": 4},
            ["reducer", "belt+reducer", "reducer+chain"],
        ),
        ({"torque": "700 Nm", "speed": 56, "load": "light", "poles": 4}, ["belt+chain"]),
        (
            {"power": "4.7 kW", "speed": 400, "load": "heavy", "shaft": "40 mm", "centre": "700 mm"},
            ["belt", "timing-belt", "chain"],
        ),
    ],
)
def test_the_search_finds_each_layouts_best(reduced, duty, layouts):
    found = select_drive(**duty, layout=layouts, catalog=[f"few-{table}" for table in KEPT], db=reduced)
    load = search_outcome(found).load
    with closing(Asker(load, open_database(reduced))) as asker:
        for layout in layouts:
            sketches = list(every_sketch(load, layout, reduced))
            if LAYOUTS[layout][0] == "belt":
                sketches = with_their_belts(load, sketches, reduced)
            rated = asker.together([rate(load, sketch) for sketch in sketches])
            keys = [key_of(load, built)[:-1] for built in rated if built and built.fits]
            assert keys, layout
            assert min(key_of(load, built_of(each))[:-1] for each in found.parts if each.layout == layout) == min(keys)
