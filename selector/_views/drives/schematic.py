"""The drive with its shafts laid out flat."""

from collections.abc import Iterator

from markupsafe import Markup

from selector._base.units import figure
from selector._views import svg
from selector._views.drives.tables import span_text
from selector.drives import Drive
from selector.drives.internal import (
    MOTOR,
    Mount,
    RatedStage,
    is_end_to_end,
    placing_stage,
    seat_index,
    solution_of,
    starts_mm,
)
from selector.shafts.internal import Shaft, analysis_of

_ROW, _TOP = 84.0, 34.0
_LEFT, _RIGHT = 236.0, 720.0  # the room for the shafts; the names and a motor stand before it
_BOX, _STUB = 52.0, 20.0  # the motor or driven machine, and its shaft
_TALLEST_BOX = 48  # a reducer's


def _drawn(shaft: Shaft) -> Shaft:
    """With some thickness where a diameter was not worked out."""
    return shaft._replace(
        segments=tuple(each._replace(diameter_mm=each.diameter_mm or 20.0) for each in shaft.segments)
    )


class Schematic:
    """A row for each shaft. Lengths along the shafts are to scale, and the distances between them are not."""

    def __init__(self, drive: Drive, units: str) -> None:
        self.drive, self.units, self.solution = drive, units, solution_of(drive)
        self.design, self.stages = self.solution.design, self.solution.flow.stages
        self.shafts = {node: _drawn(plan.shaft) for node, plan in self.design.shafts.items()}
        self.shafts |= {node: analysis_of(result).shaft for node, result in self.solution.shafts.items()}
        self.boxed = {mount.node for rated in self.stages if rated.ends for mount in rated.stage.mounts}
        self.starts_mm, self.rows = self._places()
        self.shifts = self._shifts()
        ends_mm = [start + self._length_mm(node) for node, start in self.starts_mm.items()]
        self.top = _TOP + 22 * any(
            each.stage.kind.look.meshes and not self.rows[each.stage.driver.node] for each in self.stages
        )
        self.first_mm = min(self.starts_mm.values())
        right = _RIGHT - (_BOX + _STUB) * (self.design.last not in self.shafts)
        self.squeeze = min(1.0, 0.6 * (right - _LEFT) / max(*self.shifts.values(), 1.0))
        room = right - _LEFT - self.squeeze * max(self.shifts.values())
        self.scale = min(room / max(max(ends_mm) - self.first_mm, 1.0), 1.5)

    def _shifts(self) -> dict[int, float]:
        """How far each node is moved right by the reducers before it, which are not to scale."""
        shifts = {MOTOR: 0.0}
        for node in range(1, len(self.design.names)):
            stage = placing_stage(self.design, node)
            shifts[node] = shifts[stage.driver.node] + (_BOX + 2 * _STUB) * stage.kind.look.boxed
        return shifts

    def _length_mm(self, node: int) -> float:
        return self.shafts[node].length_mm if node in self.shafts else 0.0

    def _places(self) -> tuple[dict[int, float], dict[int, int]]:
        """Each shaft's left end and row. A stage's wheels are in line, and coupled shafts are end to end."""
        rows = {MOTOR: 0}
        for node in range(1, len(self.design.names)):
            stage = placing_stage(self.design, node)
            rows[node] = rows[node - 1] + (not is_end_to_end(self.design, stage))
        return starts_mm(self.design), rows

    def x(self, node: int, at_mm: float) -> float:
        return _LEFT + (self.starts_mm[node] + at_mm - self.first_mm) * self.scale + self.squeeze * self.shifts[node]

    def y(self, node: int) -> float:
        return self.top + _ROW * self.rows[node]

    def picture(self) -> Markup:
        nodes = range(len(self.design.names))
        parts = [part for node in nodes for part in (*self._caption(node), *self._body(node))]
        parts += [part for rated in self.stages for part in self._stage(rated)]
        parts += [part for node in self.shafts for part in self._bearings(node)]
        parts += self._carried()
        parts += self._stage_labels()
        return svg.picture(
            parts,
            self.y(nodes[-1]) + 48 + 24 * (self.stages[-1].stage.kind.look.meshes),
            "The drive's shafts and stages, laid out flat",
        )

    def _caption(self, node: int) -> Iterator[Markup]:
        """Coupled shafts share one, with two of their names."""
        fellows = [each for each, row in self.rows.items() if row == self.rows[node]]
        fellows = [each for each in fellows[:-1] if each not in self.boxed][-1:] + fellows[-1:]
        if node not in fellows:
            return
        name, running = self.design.names[node], self.solution.flow.running[node]
        failing = any(each.status == "fail" and each.place.owner == name for each in self.solution.elements)
        y = self.y(node) - 9 - 12 * (node != fellows[-1])
        yield svg.text(0, y, svg.shortened(name, 150), "failing" if failing else "strong", "start")
        if node != fellows[-1]:
            return
        for line, (key, unit) in enumerate((("speed_rpm", "rpm"), ("torque_nm", "Nm"))):
            words = span_text([getattr(each, key) for each in running], unit, units=self.units, digits=3)
            yield svg.text(0, self.y(node) + 4 + 12 * line, words, "soft", "start")

    def _body(self, node: int) -> Iterator[Markup]:
        x, y = self.x(node, 0), self.y(node)
        if node in self.boxed:
            return
        if node not in self.shafts:
            box_x = x - _STUB - _BOX if node == MOTOR else x + _STUB
            yield svg.rect(x - _STUB + 12 * (node != MOTOR), y - 3, _STUB + 8, 6, "steel")
            yield svg.rect(box_x, y - 19, _BOX, 38, "steel", 5)
            yield svg.text(box_x + _BOX / 2, y + 4, "M" if node == MOTOR else "load", "strong")
            return
        shaft = self.shafts[node]
        for start_mm, segment in zip(shaft.edges_mm, shaft.segments, strict=False):
            half = self._half(segment.diameter_mm)
            yield svg.rect(self.x(node, start_mm), y - half, segment.length_mm * self.scale, 2 * half, "steel")
        yield svg.line([(x - 6, y), (self.x(node, shaft.length_mm) + 6, y)], "centre")

    def _half(self, diameter_mm: float) -> float:
        largest_mm = max(segment.diameter_mm for shaft in self.shafts.values() for segment in shaft.segments)
        return max(diameter_mm / largest_mm * min(largest_mm * self.scale / 2, 10), 1.5)

    def _bearings(self, node: int) -> Iterator[Markup]:
        shaft, y = self.shafts[node], self.y(node)
        for index, support in enumerate(shaft.supports):
            x = self.x(node, support.at_mm)
            half = self._half(shaft.segments[seat_index(shaft, support.at_mm)].diameter_mm)
            holds = support.locating or shaft.pair
            for top in (y - half - 9, y + half):
                yield svg.rect(x - 4.5, top, 9, 9, "open")
                yield svg.circle(x, top + 4.5, 2.6, "solid" if holds else "open")
            yield svg.text(x, y + half + 20, svg.shortened(shaft.support_name(index), 24), "soft")

    def _radii(self, rated: RatedStage) -> tuple[float, float]:
        driver_mm, driven_mm = rated.diameters_mm
        if rated.stage.kind.coaxial or not rated.sized:
            return 13.0, 13.0
        share = min(max(driver_mm / (driver_mm + driven_mm), 0.36), 0.64)
        reach = _ROW if rated.stage.kind.look.meshes else 0.62 * _ROW
        return share * reach, (1 - share) * reach

    def _width(self, mount: Mount, face_mm: float | None = None) -> float:
        return min(max((face_mm or mount.width_mm or 0) * self.scale * 0.8, 9), 26)

    def _stage(self, rated: RatedStage) -> Iterator[Markup]:
        stage, radii = rated.stage, self._radii(rated)
        x, ys = self.x(stage.driver.node, stage.driver.at_mm), [self.y(stage.driver.node), self.y(stage.driven.node)]
        other_x = self.x(stage.driven.node, stage.driven.at_mm)
        if stage.kind.look.boxed:
            stub = self.squeeze * _STUB
            yield svg.rect(x - 8, ys[0] - 3, other_x - x + 16, 6, "steel")
            yield svg.rect(x + stub, ys[0] - _TALLEST_BOX / 2, other_x - x - 2 * stub, _TALLEST_BOX, "steel", 3)
            yield svg.text((x + other_x) / 2, ys[0] + 4, f"{figure(rated.ratio, 3)}:1", "strong")
            return
        middle = ys[1] - _ROW / 2
        link = [(x, ys[0] + radii[0]), (other_x, ys[1] - radii[1])]
        if ys[0] == ys[1]:
            yield svg.rect(x, ys[0] - 9, other_x - x, 18, "hub")
            link = []
        elif abs(x - other_x) > 1:
            link[1:1] = [(x, middle), (other_x, middle)]
        yield svg.line(link, f"link {stage.kind.look.link}")
        for mount, wheel, at, y, radius in zip(stage.mounts, rated.wheels, (x, other_x), ys, radii, strict=True):
            width = self._width(mount, wheel.width_mm)
            yield svg.rect(at - width / 2, y - radius, width, 2 * radius, "hub", 1.5)
            if stage.kind.look.meshes:
                # With x to the right, the near teeth of a right-hand helix fall to the right.
                fall = 3 * wheel.helix
                for step in (-5, 0, 5):
                    yield svg.line([(at - width / 2, y + step - fall), (at + width / 2, y + step + fall)], "tooth")

    def _carried(self) -> Iterator[Markup]:
        design = self.design
        mounts = [*design.output.hubs, *(each.mount for plan in design.shafts.values() for each in plan.carried)]
        for mount in mounts:
            width = self._width(mount)
            yield svg.rect(
                self.x(mount.node, mount.at_mm) - width / 2, self.y(mount.node) - 18, width, 36, "taken", 1.5
            )
        for node in self.shafts:
            named = sorted((self.x(node, each.at_mm), each.name) for each in mounts if each.node == node)
            room = min(110.0, (svg.WIDTH - _LEFT) / max(len(named), 1))
            names = [svg.shortened(name, room - 6) for _, name in named]
            gap = max(map(svg.text_length, names), default=0) + 6
            places = svg.spread([x for x, _ in named], gap, _LEFT - 40, svg.WIDTH - gap / 2)
            yield from (svg.text(x, self.y(node) - 22, name, "soft") for x, name in zip(places, names, strict=True))

    def _stage_labels(self) -> Iterator[Markup]:
        """Beside a stage that is alone between its shafts, and else under its driven wheel."""
        for node in range(1, len(self.design.names)):
            into = [rated for rated in self.stages if rated.stage.driven.node == node]
            into.sort(key=lambda rated: rated.stage.driven.at_mm)
            if not (into := [rated for rated in into if not (rated.stage.implied or rated.stage.kind.look.boxed)]):
                continue
            xs = [self.x(node, rated.stage.driven.at_mm) for rated in into]
            names = [svg.shortened(rated.stage.name, min(110, 480 / len(into) - 6)) for rated in into]
            gap = max(map(svg.text_length, names)) + 4
            under = svg.spread(xs, gap, _LEFT - 20, svg.WIDTH - gap / 2)
            for rated, x, name, under_x in zip(into, xs, names, under, strict=True):
                style = "failing" if any(check.status == "fail" for check in rated.element.checks) else ""
                if len(into) > 1 or self.y(node) == self.y(rated.stage.driver.node):
                    below = max(self._radii(rated)[1], _TALLEST_BOX / 2)
                    yield svg.text(under_x, self.y(node) + below + 13, name, style)
                    continue
                words = name if rated.stage.kind.coaxial else f"{name}, ratio {figure(rated.ratio, 3)}"
                side = 1 if x + 20 + svg.text_length(words) < svg.WIDTH else -1
                beside = x + side * (self._width(rated.stage.driven, rated.wheels[1].width_mm) / 2 + 5)
                yield svg.text(beside, self.y(node) - _ROW / 2 + 4, words, style, "start" if side > 0 else "end")
