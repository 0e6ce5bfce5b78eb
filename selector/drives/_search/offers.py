"""A part that may serve in a drive, with the few figures that the search needs of it.

The figures come from its family's query, through the step `offers` of a file under queries/search/.
"""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from selector._base.sql import query_file


class Burden(NamedTuple):
    """What counts against some parts, the weightiest first. It adds up over a drive."""

    unpriced_parts: int = 0  # in a ranking by price: 2 for a part with no price, 1 where its wheels or bushes lack one
    cost: float = 0.0
    foreign_parts: int = 0  # metric wheels, where the shafts are in inches
    massless_parts: int = 0  # motors and reducers with no listed mass
    drawbacks: int = 0  # a bore or a peak that cannot be checked, or a coupling that needs oil
    weight_kg: float = 0.0  # with estimates


def total(*burdens: Burden) -> Burden:
    return Burden._make(map(sum, zip(*burdens, strict=True))) if burdens else Burden()


class MotorFigures(NamedTuple):
    speed_rpm: float
    poles: int
    power_kw: float
    most_torque_nm: float  # with the margin
    start_torque_nm: float | None
    shaft_mm: float | None
    radial_n: float | None
    radial_is_own: bool  # its maker's limit, and no guide figure
    classical_pulley_mm: float | None
    narrow_pulley_mm: float | None


class WheelFigures(NamedTuple):
    variant: str
    ratio: float
    driver: float  # a diameter or teeth, as its command takes it
    driven: float
    belts: int | None
    is_classical: bool
    power_kw: float  # at which it pulls with `pull_n`
    most_power_kw: float
    pull_n: float
    centre_mm: float | None  # that was asked for


class ReducerFigures(NamedTuple):
    variant: str
    ratio: float
    efficiency: float
    most_torque_nm: float  # at the output, before the service factor
    most_peak_nm: float
    most_speed_rpm: float
    cool_kw: float | None
    kw_at_1450: float | None  # at the input, before the service factor
    kw_at_2900: float | None
    input_radial_n: float | None
    output_radial_n: float | None
    input_shaft_mm: float | None
    output_shaft_mm: float | None
    is_hollow: bool


class Offer(NamedTuple):
    kind: str  # its family
    part_id: int
    designation: str
    catalog: str
    warns: bool
    burden: Burden
    figures: Any  # of the type that _FIGURES gives for its kind


_FIGURES: dict[str, Any] = {
    "motor": MotorFigures,
    "reducer": ReducerFigures,
    "belt": WheelFigures,
    "timing-belt": WheelFigures,
    "chain": WheelFigures,
}


class Offers(Sequence[Offer]):
    """A query's rows, in order of burden. Most are never looked at, so each becomes an `Offer` only then."""

    def __init__(self, kind: str, rows: Sequence[tuple[Any, ...]]) -> None:
        self._kind, self._rows = kind, rows

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, at: Any) -> Any:
        _, part_id, designation, catalog, warns, *numbers = self._rows[at]
        burden, figures = numbers[: len(Burden._fields)], numbers[len(Burden._fields) :]
        return Offer(self._kind, part_id, designation, catalog, warns, Burden(*burden), _FIGURES[self._kind](*figures))


_TOOTHED = {
    "driver": "teeth",
    "driven": "driven_teeth",
    "belts": "NULL::INT",
    "is_classical": "false",
    "driver_mm": "pitch_dia_mm",
    "driven_mm": "driven_pitch_dia_mm",
    "is_stock": "true",
}
_WHEEL_WORDS = {
    "belt": {
        "variant": "section",
        "driver": "pulley_mm",
        "driven": "driven_pulley_mm",
        "belts": "belts",
        "is_classical": "standard = 'classical'",
        "driver_mm": "pulley_mm",
        "driven_mm": "driven_pulley_mm",
        "is_stock": "bush IS NOT NULL AND driven_bush IS NOT NULL",
        "is_metric": "standard NOT IN ('narrow', 'classical')",
        "face_mm": "belts * top_width_mm * 0.4",
        "loop_kg": "belts * mass_kg",
        "loop_estimate_kg": "belts * pitch_length_mm * top_width_mm * top_width_mm * 7.5e-7",
    },
    "timing-belt": _TOOTHED
    | {
        "variant": "profile",
        "is_metric": "true",
        "face_mm": "width_mm * 0.6",
        "loop_kg": "mass_kg",
        "loop_estimate_kg": "length_mm * width_mm * 6e-6",
    },
    "chain": _TOOTHED
    | {
        "variant": "standard",
        "is_metric": "standard <> 'ansi'",
        "face_mm": "pitch_mm * (0.9 * strands - 0.4)",
        "loop_kg": "mass_kg_m * length_mm / 1000",
        "loop_estimate_kg": "length_mm * pitch_mm * pitch_mm * strands * 4e-6",
    },
}
NEEDS_PUMP = "C"  # a chain's class of lubrication


@cache
def offers_step(kind: str, checks: tuple[str, ...], *, in_inches: bool, every_sprocket: bool) -> str:
    """The query step `offers`, which follows the family's own. `checks` are the names of its checks that can warn."""
    if kind not in _WHEEL_WORDS:
        return query_file(f"search/{kind}").format()
    # The family's own `warned` also holds for a bore that is not listed, which is only a drawback here.
    warnings = [f"{name}_status = 'warn'" for name in checks] + [f"lubrication = '{NEEDS_PUMP}'"] * (kind == "chain")
    return query_file("search/wheels").format(
        **_WHEEL_WORDS[kind],
        warns=f"coalesce({' OR '.join(warnings)}, false)",
        in_inches=in_inches,
        # Alone, a chain gets the fewest teeth that carry it. Here more may be needed, to pull less on a shaft.
        source="tried" if every_sprocket else "judged",
    )
