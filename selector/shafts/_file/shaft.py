"""From a shaft file to the model."""

from collections.abc import Iterator, Sequence

from selector._base.errors import listed, quoted
from selector._base.quantities import read_quantity
from selector._base.toml_file import Source, Table, read_document
from selector._base.units import LENGTH
from selector.shafts._file import keys
from selector.shafts._file.loads import read_cases, read_load
from selector.shafts._file.parts import (
    OVERSHOOT_MM,
    given_values,
    in_typed_unit,
    read_notches,
    read_settings,
    read_supports,
)
from selector.shafts._model import Hub, Notch, Segment, Shaft


def read_shaft(source: Source) -> Shaft:
    top = read_document(source).read(
        (
            keys.NAME,
            keys.SHAFT_SPEED,
            keys.LIFE,
            *keys.STEEL,
            *keys.RATING,
            *keys.PAIR,
            *keys.BEARINGS,
            keys.GRAVITY,
            keys.VERTICAL,
        ),
        tables=("segment", "support", "load", "notch", "case"),
    )
    segments, in_inches = _segments(top)
    length_mm = sum(segment.length_mm for segment in segments)
    loads = [read_load(table, length_mm) for table in top.tables("load", most=keys.MOST_LOADS)]
    supports = read_supports(top, length_mm)
    cases, peaks = read_cases(top, loads)
    shaft = Shaft(
        segments,
        supports,
        cases,
        name=top.get("name", ""),
        hubs=tuple(
            Hub(load["at"], load.get("name", ""), load.get("mass", 0.0), load.get("width", 0.0), load.has("y"))
            for load in loads
        ),
        gravity=top.get("gravity", top["vertical"] or None),
        vertical=bool(top["vertical"]),
        peaks=peaks,
        in_inches=in_inches,
        notches=_with_keyseats(read_notches(top, length_mm), loads),
        life_h=top["life"],
        bearing=given_values(top, keys.BEARINGS),
        **read_settings(top),
    )
    _refuse_unused_bearing_keys(top, shaft)
    _refuse_stray_shoulders(top, shaft)
    return shaft._replace(remarks=(*top.doubts, *_unused(top, shaft)))


def _unused(top: Table, shaft: Shaft) -> Iterator[str]:
    """Keys that play no part, where older files may hold them and must still open."""
    cases = [table.read((*keys.CASE, keys.PEAK)) for table in top.tables("case", most=keys.MOST_CASES)]
    is_pinned = all("part" in support.bearing for support in shaft.supports)
    reasons = {
        "speed": cases and all(case.has("speed") for case in cases) and "every load case has its own",
        "shoulders": len({segment[1:] for segment in shaft.segments}) == 1 and "the shaft has no step",
        "vertical": shaft.vertical and not shaft.gravity and "gravity is off",
        "rank": is_pinned and "both bearings are pinned",
    }
    for key, reason in reasons.items():
        if reason and top.has(key):
            yield f"{key} played no part, since {reason}."


def _segments(parent: Table) -> tuple[tuple[Segment, ...], bool]:
    """The segments, and whether a diameter is given in inches."""
    segments, in_inches = [], False
    for table in parent.tables("segment", least=1, most=keys.MOST_SEGMENTS):
        table.read(keys.SEGMENT, required=("length", "diameter"))
        if table.get("bore", 0) > 0.999 * table["diameter"]:
            bore, diameter = (quoted(table.typed[key]) for key in ("bore", "diameter"))
            raise table.error("bore", f"{bore} leaves no wall in a diameter of {diameter}. Give a smaller bore.")
        segments.append(Segment(table["length"], table["diameter"], table.get("bore", 0.0)))
        in_inches |= LENGTH.in_inches(read_quantity(table.typed["diameter"], LENGTH)[1])
    return tuple(segments), in_inches


def _refuse_unused_bearing_keys(top: Table, shaft: Shaft) -> None:
    if shaft.life_h:
        return
    pinned = ["part" in support.bearing for support in shaft.supports]
    unused = [key for support in shaft.supports if "part" not in support.bearing for key in support.bearing]
    unused += ["housing" for support in shaft.supports if support.housing and "part" not in support.bearing]
    unused += [] if any(pinned) else shaft.bearing
    unused += ["part"] if shaft.pair and pinned[0] != pinned[1] else []
    if unused:
        top.need(keys.LIFE, f"Without it no bearing is chosen, and {unused[0]} would be ignored.")


def _refuse_stray_shoulders(top: Table, shaft: Shaft) -> None:
    """A shoulder's factors at the wrong place would leave the real step with the first-pass ones."""
    for table, notch in zip(top.tables("notch", most=keys.MOST_NOTCHES), shaft.notches, strict=False):
        if "shoulder" in notch.kind and len(shaft.segments_at(notch.at_mm)) < 2:
            typed = table.read(keys.NOTCH).typed["at"]
            steps = [in_typed_unit(edge, typed, LENGTH) for edge in shaft.edges_mm[1:-1]]
            fix = f"Write {listed(steps)}." if steps else "Add a segment, or name another kind."
            raise table.error("at", f"{quoted(typed)} is not at a step, so there is no shoulder. {fix}")


def _with_keyseats(notches: Sequence[Notch], loads: Sequence[Table]) -> tuple[Notch, ...]:
    """The notches, then a keyseat under each hub that passes torque, unless one is there already."""
    found = list(notches)
    for load in loads:
        if load.get("keyseat", load["torque"] or load["power"]):
            own = Notch(load["at"], "keyseat", load.get("name", ""), load.get("width", 0.0))
            for index, notch in enumerate(found):
                if notch.kind == "keyseat" and abs(notch.at_mm - own.at_mm) <= notch.length_mm / 2 + OVERSHOOT_MM:
                    found[index] = notch._replace(
                        name=notch.name or own.name, length_mm=notch.length_mm or own.length_mm
                    )
                    break
            else:
                found.append(own)
    return tuple(found)
