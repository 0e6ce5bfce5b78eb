"""Teeth, module and face for a ratio and a duty: the pair with the least centre distance that passes."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

from selector._base.tables import table, table_source
from selector._base.units import INCH_MM, figure
from selector._base.working import Step
from selector.calc._sheet import Sheet
from selector.calc._tooth_form import fewest_teeth

_FEWEST_TEETH, _MORE_TEETH = 17, 20  # the pinions tried: from the first that is not undercut, and so many more
_MOST_TEETH = 200  # of a pinion whose module is given
_RATIO_MISS = 0.01
_NARROWEST, _WIDEST = 8, 16  # a face's usual range, in modules
_WIDEST_FOR_PINION = 1.25  # in its diameters
_MOST_FOR_ONE_PAIR = 7
_HARDNESS = 300.0


class _Size(NamedTuple):
    teeth: int
    driven_teeth: int
    module_mm: float
    helix_rad: float

    @property
    def smooth_face_mm(self) -> float:
        """The two axial pitches that helical teeth need."""
        return 2 * math.pi * self.module_mm / math.sin(self.helix_rad) if self.helix_rad else 0.0

    @property
    def widest_mm(self) -> float:
        pinion_mm = min(self.teeth, self.driven_teeth) * self.module_mm / math.cos(self.helix_rad)
        return min(max(_WIDEST * self.module_mm, 1.1 * self.smooth_face_mm), _WIDEST_FOR_PINION * pinion_mm)


def propose(sheet: Sheet, rate: Callable[[Sheet], None]) -> None:
    """Settle the sizes that are not given. `rate` rates a sheet that has them all."""
    _complete_duty(sheet)

    def rated(size: _Size, face_mm: float) -> Sheet:
        trial = sheet.trial()
        _settle(trial, size, face_mm)
        rate(trial)
        return trial

    def passes(size: _Size, face_mm: float) -> bool:
        trial = rated(size, face_mm)
        is_unrated = size.helix_rad and trial.figures.get("geometry_factor") is None
        return trial.passes and not is_unrated

    sizes = sorted(_sizes(sheet), key=partial(_preference, sheet))
    largest = {size.module_mm: size for size in sorted(sizes)}

    @cache
    def is_too_fine(module_mm: float) -> bool:
        """Where the most teeth are too weak, fewer need not be tried."""
        trial = rated(largest[module_mm], _faces_mm(sheet, largest[module_mm])[-1])
        return not (trial.passes or trial.stopped)

    for size in sizes:
        faces_mm = _faces_mm(sheet, size)
        if not is_too_fine(size.module_mm) and passes(size, faces_mm[-1]):
            least = bisect_left(faces_mm, True, hi=len(faces_mm) - 1, key=partial(passes, size))
            return _adopt(sheet, size, faces_mm[least])
    # The largest pair that the method still covers comes nearest.
    covered = (size for size in reversed(sizes) if not rated(size, _faces_mm(sheet, size)[-1]).stopped)
    nearest = next(covered, sizes[0])
    sheet.note("No standard pair passes, so this is the nearest. Use harder steel, a higher ⟦quality⟧ or two stages.")
    return _adopt(sheet, nearest, _faces_mm(sheet, nearest)[-1])


def _complete_duty(sheet: Sheet) -> None:
    sheet.exclude("ratio", "driven_teeth")
    sheet.need("speed", "A pair is proposed for its duty.")
    if not sheet.has("torque"):
        sheet.need("power", "Or give ⟦torque⟧: a pair is proposed for its duty.")
    if not sheet.has("bending_strength", "contact_strength", "wear_factor"):
        note = f"Through-hardened steel of {_HARDNESS:g} HB was taken. Give ⟦hardness⟧, or the strengths of a case."
        sheet.assume("hardness", _HARDNESS, note)
    sheet.assume("safety", 1.0, "The size has no margin: the safety factor is 1. Give ⟦safety⟧ for more.")
    sheet.default(pressure_angle=20.0)
    if max(sheet["ratio"], 1 / sheet["ratio"]) > _MOST_FOR_ONE_PAIR:
        sheet.note(f"Past a ratio of {_MOST_FOR_ONE_PAIR}, two stages are smaller than one pair.")


def _sizes(sheet: Sheet) -> Iterator[_Size]:
    ratio, helix_rad = sheet["ratio"], math.radians(sheet["helix_angle"] or 0)
    if sheet.has("teeth"):
        sheet.refuse(
            round(sheet["teeth"] * ratio) < 5, "ratio", "leaves the driven gear under 5 teeth. Give more ⟦teeth⟧."
        )
        counts = [(sheet["teeth"], round(sheet["teeth"] * ratio))]
    else:
        fewest = max(math.ceil(fewest_teeth(math.radians(sheet["pressure_angle"]), helix_rad)), _FEWEST_TEETH)
        most = _MOST_TEETH if sheet.has("module", "diametral_pitch") else fewest + _MORE_TEETH
        pairs = [(pinion, round(pinion * max(ratio, 1 / ratio))) for pinion in range(fewest, most + 1)]
        pairs = [pair if ratio >= 1 else pair[::-1] for pair in pairs]
        near = [(teeth, driven) for teeth, driven in pairs if abs(driven / teeth / ratio - 1) <= _RATIO_MISS]
        counts = near or pairs
    return (_Size(teeth, driven, module_mm, helix_rad) for module_mm in _modules_mm(sheet) for teeth, driven in counts)


def _modules_mm(sheet: Sheet) -> list[float]:
    sheet.exclude("module", "diametral_pitch")
    if sheet.has("module", "diametral_pitch"):
        return [sheet["module"] or INCH_MM / sheet["diametral_pitch"]]
    if sheet["standard"] == "inch":
        return [
            INCH_MM / row["teeth_per_in"] for row in table("gears", "diametral_pitches") if row["teeth_per_in"] <= 32
        ]
    return [row["module_mm"] for row in table("gears", "modules") if row["series"] == 1]


def _preference(sheet: Sheet, size: _Size) -> tuple[bool, float, float]:
    """Room for a smooth face, then the least centre distance, then the stronger teeth."""
    is_narrow = size.smooth_face_mm > _faces_mm(sheet, size)[-1]
    return is_narrow, (size.teeth + size.driven_teeth) * size.module_mm, -size.module_mm


def _faces_mm(sheet: Sheet, size: _Size) -> list[float]:
    """The round widths in the usual range, from the narrowest."""
    if sheet.has("face_width"):
        return [sheet["face_width"]]
    step_mm = INCH_MM / 8 if _is_inch(sheet) else 1.0 if size.widest_mm < 60 else 5.0
    last = max(math.floor(size.widest_mm / step_mm), 1)
    first = math.ceil(max(_NARROWEST * size.module_mm, size.smooth_face_mm) / step_mm)
    return [step_mm * count for count in range(min(first, last), last + 1)]


def _is_inch(sheet: Sheet) -> bool:
    return sheet.has("diametral_pitch") or (not sheet.has("module") and sheet["standard"] == "inch")


def _settle(sheet: Sheet, size: _Size, face_mm: float) -> None:
    pitch = {"diametral_pitch": round(INCH_MM / size.module_mm, 9)} if _is_inch(sheet) else {"module": size.module_mm}
    sheet.default(teeth=size.teeth, driven_teeth=size.driven_teeth, face_width=face_mm, **pitch)


def _adopt(sheet: Sheet, size: _Size, face_mm: float) -> None:
    _settle(sheet, size, face_mm)
    sheet.section("Proposed pair", table_source("gears", "diametral_pitches" if _is_inch(sheet) else "modules"))
    sheet.add(Step("Teeth, driver", "N1, for the least centre distance that passes", size.teeth), "teeth")
    sheet.add(Step("Teeth, driven", f"N2, nearest {figure(sheet['ratio'], 6)} N1", size.driven_teeth), "driven_teeth")
    if _is_inch(sheet):
        sheet.add(Step("Diametral pitch", "P", sheet["diametral_pitch"], "1/in"), "diametral_pitch")
    else:
        sheet.add(Step("Module", "mn", size.module_mm, "mm"), "module_mm")
    sheet.add(Step("Face width", "F", face_mm, "mm"), "face_width_mm")
