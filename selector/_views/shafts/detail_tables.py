"""The figures of a shaft's detail drawing, as its labels, tables and notes have them."""

import math
from collections.abc import Iterator

from selector._base.errors import listed
from selector._base.text import amount, as_text
from selector._base.units import converted, figure, shown_unit
from selector._views.shafts.tables import Grid
from selector.bearings.internal import slides
from selector.housed_bearings import HousedBearing
from selector.shafts import CheckedShaft
from selector.shafts.internal import INTEGRAL, SPLINE, Details, Fillet, Keyway, Seat, analysis_of

_STANDARDS = {"din": "DIN 6885", "inch": "ANSI B17.1"}


def size_text(size_mm: float | None, units: str) -> str:
    """To the places that a drawing has."""
    return "-" if size_mm is None else figure(round(converted(size_mm, "mm", units), 4 if units == "us" else 3), 9)


def limit_texts(seat: Seat, units: str) -> list[str]:
    """The least and the greatest diameter, rounded inwards."""
    if not seat.limits_mm:
        return []
    least, most = (converted(limit_mm, "mm", units) * 10_000 for limit_mm in seat.limits_mm)
    ends = math.ceil(least - 1e-6) / 10_000, math.floor(most + 1e-6) / 10_000
    places = 3 if units != "us" and all(round(end, 3) == end for end in ends) else 4
    return [f"{end:.{places}f}" for end in ends]


def radius_text(fillet: Fillet, units: str) -> str:
    """The range of radii that suits both the rating and the bearing. Where none does, the bearing's."""
    steps = 1000 if units == "us" else 10
    least = fillet.least_mm and math.ceil(converted(fillet.least_mm, "mm", units) * steps - 1e-6) / steps
    most = fillet.most_mm and math.floor(converted(fillet.most_mm, "mm", units) * 1000 + 1e-6) / 1000
    if least and most:
        return f"R{least:g}–{most:g}" if least < most else f"R{most:g}"
    return f"R{least:g} min" if least else f"R{most:g} max" if most else "R as rated"


def width_text(keyway: Keyway, units: str) -> str:
    return size_text(keyway.size.width_mm, units) + (" N9" if keyway.size.standard == "din" else "")


def detail_tables(found: Details, units: str) -> list[Grid]:
    def grid(title: str, heads: str, rows: list[list[str]]) -> Grid:
        """A head that ends in * is a length. A column that holds nothing is left out."""
        kept = [(index, head) for index, head in enumerate(heads.split(",")) if any(row[index] != "-" for row in rows)]
        shown = [shown_unit("mm", units) if head.endswith("*") else "" for _, head in kept]
        return Grid(title, [head.rstrip("*") for _, head in kept], shown, [[row[i] for i, _ in kept] for row in rows])

    def sizes(*sizes_mm: float | None) -> list[str]:
        return [size_text(size_mm, units) for size_mm in sizes_mm]

    seats = [
        [*sizes(*each[:3]), each.fit or "-", *(limit_texts(each, units) or "--"), each.name or "-"]
        for each in (*found.seats, *found.bores)
    ]
    fillets = [
        [
            *sizes(*each[:3]),
            radius_text(each, units),
            each.bearing or "-",
            *sizes(each.least_shoulder_mm, each.most_shoulder_mm, each.spacer_mm),
        ]
        for each in found.fillets
    ]
    keyways = [
        [
            f"K{number}",
            each.name or "-",
            *sizes(each.start_mm, each.size.length_mm),
            width_text(each, units),
            *sizes(each.size.depth_mm, each.across_mm),
            str(each.size.keys),
            _STANDARDS.get(each.size.standard, "-"),
        ]
        for number, each in enumerate(found.keyways, 1)
    ]
    grids = [
        grid("Diameters and fits", "from*,to*,Ø*,fit,least Ø*,greatest Ø*,seat of", seats),
        grid("Shoulders", "at*,small Ø*,large Ø*,fillet*,backs,needs Ø*,at most Ø*,spacer*", fillets),
        grid("Keyseats", "mark,for,from*,length*,width*,depth*,floor to far side*,keys,standard", keyways),
    ]
    return [each for each in grids if each.rows]


def detail_notes(result: CheckedShaft, found: Details) -> list[str]:
    shaft = analysis_of(result).shaft
    strengths = [("Sut", shaft.strength.tensile_mpa), ("Sy", shaft.strength.yield_mpa)]
    least = listed((f"{symbol} {amount(mpa, 'MPa')}" for symbol, mpa in strengths if mpa), "and")
    finish = "" if shaft.strength.endurance_mpa else f" The rating is for a {shaft.strength.surface} surface or better."
    blank = f"Ø{amount(shaft.bar_mm, 'mm', 6)} × {amount(shaft.length_mm, 'mm', 6)}"
    lines = [f"Material: {shaft.material or 'steel'}, with at least {least}. Finished size {blank}.{finish}"]
    if any(seat.fit for seat in found.seats):
        lines.append(
            "A bearing's fit is its maker's. A keyed hub's is usual practice for an H7 bore, "
            "but on a bearing's own diameter it is one that the bearing slides over. "
            "Between a seat and the end that its part comes from, the shaft must be no thicker than the seat."
        )
    if unrated := [f"K{number}" for number, each in enumerate(found.keyways, 1) if not each.is_rated]:
        lines.append(f"{listed(unrated, 'and')}: the standard section for the seat. Rate the key with `selector key`.")
    if any(each.size.keys > 1 for each in found.keyways):
        lines.append("Two keyseats at one seat are drawn opposite each other. They must be cut to share the load.")
    if splined := [seat.name for seat in found.seats if seat.fit == SPLINE]:
        lines.append(f"The spline under {listed(splined, 'and')} is still to be sized. It is rated as a keyseat.")
    if integral := [seat.name for seat in found.seats if seat.fit == INTEGRAL]:
        lines.append(
            f"The blank for {listed(integral, 'and')} is drawn over its tips. "
            "Cut and harden the teeth as the bill says, and leave room for the cutter to run out."
        )
    lines += _keyseats_in_fillets(found)
    for notch in found.other_notches:
        lines.append(f"The {notch.kind.replace('-', ' ')} at {amount(notch.at_mm, 'mm', 6)} is still to be sized.")
    if any(each.bearing for each in found.fillets):
        lines.append(
            "Each bare bearing needs a nut, a ring or an end plate to hold it to its shoulder or spacer. "
            "A keyed hub needs a chamfer that clears its shoulder's fillet, or with no shoulder a ring or a set screw."
        )
    lines += _free_bearings(result)
    lines.append("Chamfers, threads, centre holes, seal lands and general tolerances are left to the detailer.")
    return list(map(as_text, lines))


def _keyseats_in_fillets(found: Details) -> Iterator[str]:
    for number, keyway in enumerate(found.keyways, 1):
        ends_mm = keyway.start_mm, keyway.start_mm + keyway.size.length_mm
        for fillet in (each for each in found.fillets if each.smaller_mm == keyway.diameter_mm):
            if min(abs(end_mm - fillet.at_mm) for end_mm in ends_mm) < (fillet.least_mm or 0.0):
                yield (
                    f"K{number} runs into the fillet at {amount(fillet.at_mm, 'mm', 6)}, which is worse than either "
                    "as rated. Move the step away, and fill the gap with a longer hub or a spacer."
                )


def _free_bearings(result: CheckedShaft) -> Iterator[str]:
    """How the support that does not locate lets the shaft grow."""
    if not any(support.locating for support in result.supports):
        return
    for support in result.supports:
        bearing, start = support.bearing, f"Bearing {support.name} is the free one"
        if support.locating or not bearing:
            continue
        if isinstance(bearing, HousedBearing):
            if bearing.housing != "split":
                yield f"{start}, but its set screws hold the shaft too. Let a long or hot shaft slide in it."
        elif not slides(bearing):
            yield f"{start}: its outer ring must be able to slide in its housing."
