"""Tell which findings are marked near each other on a drawing."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from inspections.geometry.clusters import Neighbours
from inspections.models import Observation

from .marked_drawings import MarkedDrawings

#: What the longer side of a drawing without a scale is taken to show. It is our assumption.
UNSCALED_SIDE_M = 100
#: Of a line or an outline, so many points at most stand for it.
_POINTS_OF_A_MARK = 16


class NearMarks:
    """`rows` are one structure's observations, by their finding's id."""

    def __init__(self, structure_id: int, rows: Mapping[int, Observation], reach_m: float) -> None:
        self._rows, self._drawings = rows, MarkedDrawings(structure_id)
        #: The finding of each point, by the point's number.
        self._findings: list[int] = []
        points: dict[int, dict[int, list[float]]] = defaultdict(dict)
        for finding, row in rows.items():
            for drawing, point in self._points_m(row):
                points[drawing][len(self._findings)] = point
                self._findings.append(finding)
        self._neighbours = {pk: Neighbours(own, reach_m) for pk, own in points.items()}

    def near(self, row: Observation) -> Iterator[tuple[float, int]]:
        """Yield the distance and the id of each finding within reach, perhaps more than once."""
        for drawing, point in self._points_m(row):
            for distance_m, number in self._neighbours[drawing].near(point):
                other = self._findings[number]
                # A drawing lacks depth, so where both have a position, that knows better.
                if not (row.position and self._rows[other].position):
                    yield distance_m, other

    def join(self, groups: list[list[int]]) -> list[list[int]]:
        """Unite the groups of findings that have marks near each other."""
        group_of = {finding: index for index, group in enumerate(groups) for finding in group}
        taken, united = set[int](), []
        for index, group in enumerate(groups):
            if index not in taken:
                taken.add(index)
                united.append(members := list(group))
                for member in members:  # It grows as we go.
                    for _distance_m, other in self.near(self._rows[member]):
                        if other in group_of and group_of[other] not in taken:
                            taken.add(group_of[other])
                            members += groups[group_of[other]]
        return united

    def _points_m(self, row: Observation) -> Iterator[tuple[int, list[float]]]:
        for mark in row.on_drawings:
            if page := self._drawings.pages.get(mark["drawing"]):
                pixel_m = page.metres_per_pixel or UNSCALED_SIDE_M / max(page.width, page.height)
                step = math.ceil(len(mark["points"]) / _POINTS_OF_A_MARK)
                for x, y in (page.pixels(mark["points"][::step]) * pixel_m).tolist():
                    yield mark["drawing"], [x, y, 0.0]
