"""The state of a drive: the machine on the axis, the lining behind it, and the ground ahead."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from manifold3d import CrossSection

from inspections.damage.solids import soup_of
from inspections.enrichment.results import Enriched, Found, Json
from inspections.enrichment.sources import Source
from inspections.exchange import native_format
from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats, Part, Shape, enclosing, with_bounds
from inspections.ifc import tbm
from inspections.messages import BadInput, Message, gettext_noop

from . import axes, chamber
from .axes import Axis
from .driving import Setting
from .ground import Ground, Stretch, units_of
from .machine import corners_of
from .roles import CHAMBER, CLASSES

#: A lining's own axis ends with its last ring, and the machine is ahead of that.
MAX_BEYOND_M = 100
MAX_RINGS = 20_000
AHEAD_M = 5000
_SHORTEST_CHORD_M = 2.0
_RING_WIDTH_M, _DIAMETER_M, _TAIL_GAP_M = 1.5, 6.0, 0.05
_CONCRETE = (0.76, 0.75, 0.73, 1.0)
#: How high each line along which we look is, in radii.
_LEVELS = {"crown": 1, "axis": 0, "invert": -1}


@dataclass(frozen=True)
class Item:
    """An element of a model, where the drive has it."""

    found: Found
    source: Source
    body: Body


class Drive:
    def __init__(
        self, sources: Sequence[Source], enriched: Enriched, setting: Setting, seed: str
    ) -> None:
        """The GlobalIds of what is generated follow from `seed`."""
        self.setting, self.layout, self.seed = setting, enriched.layout, seed
        self.warnings: list[Message] = []
        bodies = [{body.step_id: body for body in source.bodies} for source in sources]
        self.items = [
            Item(one, sources[one.source], bodies[one.source][one.step_id])
            for one in enriched.elements
            if one.step_id in bodies[one.source]
        ]
        self.axes = [
            *([axes.from_table(setting.points)] if setting.points else []),
            *(axis for source in sources for axis in axes.from_model(source)),
            *axes.from_rings(self.layout["rings"]),
        ]
        figures = self.layout["machine"] or {}
        self._parts = [one for one in self.items if "section" in one.found.details]
        headed = any(one.found.role in ("shield", "cutting_wheel") for one in self._parts)
        self._frame = np.array(figures["frame"]) if headed and figures.get("frame") else None
        if self._parts and self._frame is None:
            text = gettext_noop("The machine is left out: it has no shield and no cutting wheel.")
            self.warnings.append(Message(text))

    @cached_property
    def axis(self) -> Axis:
        """Raises BadInput if there is none, or if the drive is not on it."""
        setting = self.setting
        axis = next((one for one in self.axes if setting.axis in ("", one.key)), None)
        if not self.axes:
            raise BadInput(
                gettext_noop(
                    "The models have no alignment and no rings. Give the axis as a table of points."
                )
            )
        if axis is None:
            text = gettext_noop("There is no axis “%(key)s”. Choose one of: %(keys)s.")
            raise BadInput(text, key=setting.axis, keys=", ".join(one.key for one in self.axes))
        beyond = setting.driven_m - axis.length_m
        if beyond > MAX_BEYOND_M:
            raise BadInput(
                gettext_noop("The axis is only %(length).1f m long."), length=axis.length_m
            )
        if beyond > 0.01:
            text = gettext_noop(
                "The face is %(far).1f m past the end of the axis. "
                "From there, the drive is taken to be straight."
            )
            self.warnings.append(Message(text, {"far": beyond}))
        points = axis.points[:: -1 if setting.reverse else 1] + np.array([0, 0, setting.above_m])
        return replace(axis, points=points)

    def _extent(self, items: Sequence[Item]) -> tuple[float, float]:
        """Along the machine. Behind the face is negative."""
        along = corners_of([one.body for one in items], self._frame)[..., 0]
        return float(along.min()), float(along.max())

    def _with(self, role: str) -> list[Item]:
        return [one for one in self._parts if one.found.role == role and self._frame is not None]

    def _motion(self, rear: float, front: float) -> Floats:
        """From where something rigid is modelled to where both its ends are on the axis."""
        assert self._frame is not None
        rear, driven = min(rear, front - _SHORTEST_CHORD_M), self.setting.driven_m
        ahead = np.eye(4)
        ahead[0, 3] = -front
        return self.axis.chord(driven + rear, driven + front) @ ahead @ np.linalg.inv(self._frame)

    @cached_property
    def _head_motion(self) -> Floats:
        return self._motion(self._tail_m, 0)

    @cached_property
    def machine(self) -> list[Item]:
        """The head moves as one. So does each gantry, with all that stands on it."""
        if self._frame is None:
            return []
        cars: list[tuple[float, float]] = []
        for rear, front in sorted(self._extent([one]) for one in self._with("gantry")):
            # A gantry may be modelled in several pieces.
            if cars and cars[-1][1] - rear > 0.5 * min(front - rear, cars[-1][1] - cars[-1][0]):
                cars[-1] = cars[-1][0], max(front, cars[-1][1])
            else:
                cars.append((rear, front))
        moved = []
        for one in self._parts:
            rear, front = self._extent([one])
            section = one.found.details["section"] or (tbm.HEAD if front > self._tail_m else None)
            car = next((c for c in cars if c[0] - 0.5 < rear and front < c[1] + 0.5), (rear, front))
            motion = self._head_motion if section == tbm.HEAD else self._motion(*car)
            moved.append(replace(one, body=_moved(one.body, motion)))
        with_bounds([one.body for one in moved])
        return moved

    @cached_property
    def _tail_m(self) -> float:
        return self._extent(self._with("shield") or self._with("cutting_wheel"))[0]

    @cached_property
    def chamber(self) -> Body | None:
        """Unless a model has a body for it."""
        derived = self.layout["excavation_chamber"]
        if not derived or self._frame is None or self._with(CHAMBER):
            return None
        part = Part(
            chamber.shape_around(np.array(derived["hull"])), self._head_motion, chamber.COLOUR
        )
        body = Body(0, derived["global_id"], CLASSES[CHAMBER], "Excavation chamber", [part])
        return with_bounds([body])[0]

    @cached_property
    def lined_m(self) -> float:
        """Rings are built in the shield's tail, and the jacks push against the last of them."""
        if jacks := self._with("thrust_jack"):
            return self.setting.driven_m + max(self._extent(jacks)[0], self._tail_m)
        return self.setting.driven_m + (0 if self._frame is None else self._tail_m)

    @cached_property
    def _rings(self) -> list[tuple[float, Json]]:
        """The models' own that lie on the axis, each with the distance to its middle."""
        rings = self.layout["rings"]
        if not rings:
            return []
        along, aside = self.axis.nearest(np.array([ring["centre"] for ring in rings]))
        rows = zip(along.tolist(), aside.tolist(), rings, strict=True)
        found = [(at, ring) for at, off, ring in rows if off < ring["outer_radius_m"]]
        if not found:
            self.warnings.append(
                Message(gettext_noop("The model's rings do not lie on this axis."))
            )
        elif (off := float(np.median(aside[aside < found[0][1]["outer_radius_m"]]))) > 0.25:
            text = gettext_noop("The centres of the model's rings are %(far).2f m off this axis.")
            self.warnings.append(Message(text, {"far": off}))
        return sorted(found, key=lambda pair: pair[0])

    @cached_property
    def built_rings(self) -> list[Json]:
        limit = self.lined_m + 0.05
        return [ring for at, ring in self._rings if at + ring["width_m"] / 2 <= limit]

    @cached_property
    def unbuilt(self) -> set[str]:
        built = set(map(id, self.built_rings))
        return {
            key for _at, ring in self._rings if id(ring) not in built for key in ring["elements"]
        }

    @cached_property
    def ring_size(self) -> tuple[float, float, float]:
        """Inner radius, outer radius and width: as the model's rings, or to fit the shield."""
        names = ("inner_radius_m", "outer_radius_m", "width_m")
        if self._rings:
            inner, outer, width = np.median([[r[n] for n in names] for _, r in self._rings], axis=0)
            return min(inner, outer - 0.05), outer, width
        outer = _DIAMETER_M / 2
        if shield := self._with("shield"):
            points = corners_of([one.body for one in shield], self._frame).reshape(-1, 3)
            reach = triangles.lengths(points[points[:, 0] < self._tail_m + 0.01, 1:])
            outer = max(reach.min(), 0.85 * reach.max()) - _TAIL_GAP_M
        elif self._frame is not None:
            outer = 0.475 * self.layout["machine"]["excavation_diameter_m"]
        return 0.9 * outer, outer, _RING_WIDTH_M

    def _gaps(self) -> Iterator[float]:
        """Where each generated ring starts."""
        width = self.ring_size[2]
        spans = [(at - r["width_m"] / 2, at + r["width_m"] / 2) for at, r in self._rings]
        for (_, start), (end, _) in pairwise([(0, 0), *spans, (math.inf, 0)]):
            start = max(0, start)
            count = math.floor((min(end, self.lined_m) - start + 0.05) / width)
            yield from (start + n * width for n in range(count))

    @cached_property
    def generated_rings(self) -> list[Body]:
        inner, outer, width = self.ring_size
        starts = list(self._gaps())
        if len(starts) > MAX_RINGS:
            text = gettext_noop("Only the last %(count)d generated rings are shown.")
            self.warnings.append(Message(text, {"count": MAX_RINGS}))
        section = CrossSection.circle(outer, 48) - CrossSection.circle(inner, 48)
        soup = soup_of(section.extrude(width))
        shape = Shape(soup.vertices[:, [2, 0, 1]] - (width, 0, 0), soup.faces)
        bodies = []
        for number, start in list(enumerate(starts, 1))[-MAX_RINGS:]:
            key = native_format.global_id(self.seed, "ring", f"{start:.2f}")
            part = Part(shape, self.axis.chord(start, start + width), _CONCRETE)
            bodies.append(Body(0, key, "IfcMember", f"Generated ring {number}", [part]))
        return with_bounds(bodies)

    @cached_property
    def radius_m(self) -> float:
        diameter = (self.layout["machine"] or {}).get("excavation_diameter_m")
        return diameter / 2 if diameter else float(self.ring_size[1])

    @cached_property
    def ahead_m(self) -> float:
        """How far we look: to the end of the axis, and a little beyond the face in any case."""
        return min(AHEAD_M, max(self.axis.length_m - self.setting.driven_m, 1.0))

    @cached_property
    def ground(self) -> dict[str, list[Stretch]]:
        """By level, as a dipping layer reaches the crown or the invert long before the axis."""
        layers = [
            u
            for one in self.items
            if one.found.role == "ground"
            for u in units_of(one.source, one.body)
        ]
        if not layers:
            return {}
        ground, distances = Ground(layers), np.linspace(0, self.ahead_m, 2 + int(self.ahead_m))
        frames = self.axis.frames(distances + self.setting.driven_m)
        found = {
            level: ground.along(frames[:, :3, 3] + frames[:, :3, 2] * up * self.radius_m, distances)
            for level, up in _LEVELS.items()
        }
        if not any(one.layer for stretches in found.values() for one in stretches):
            text = gettext_noop("The axis ahead passes through none of the model's ground.")
            self.warnings.append(Message(text))
        return found

    def state(self) -> Json:
        driven, face = (
            self.setting.driven_m,
            self.axis.chord(self.setting.driven_m - 1, self.setting.driven_m),
        )
        if self._frame is not None:
            face = self._head_motion @ self._frame
        changes = [
            {
                "level": level,
                "ahead_m": round(after.start_m, 2),
                "at_m": round(driven + after.start_m, 2),
                "leaves": _layer(before.layer),
                "enters": _layer(after.layer),
            }
            for level, stretches in self.ground.items()
            for before, after in pairwise(stretches)
        ]
        at_face = [
            {"level": level, "layer": _layer(own[0].layer)} for level, own in self.ground.items()
        ]
        around = [*(face[:3, 3] - 2 * self.radius_m), *(face[:3, 3] + 2 * self.radius_m)]
        inner, outer, width = (round(float(one), 3) for one in self.ring_size)
        return {
            "axis": self.axis.key,
            "face": (face[:3, 3].round(4) + 0.0).tolist(),
            "direction": (face[:3, 0].round(6) + 0.0).tolist(),
            "bounds": enclosing([one.body for one in self.machine]) if self.machine else around,
            "machine": [one.body.global_id for one in self.machine],
            "lined_m": round(max(0.0, self.lined_m), 2),
            "model_rings": len(self.built_rings),
            "generated_rings": len(self.generated_rings),
            "ring_size": {"inner_radius_m": inner, "outer_radius_m": outer, "width_m": width},
            "unbuilt": sorted(self.unbuilt),
            "ground": at_face,
            "ahead_m": round(self.ahead_m, 2),
            "changes": sorted(changes, key=lambda one: one["ahead_m"]),
        }


def _moved(body: Body, motion: Floats) -> Body:
    return replace(body, parts=[part._replace(matrix=motion @ part.matrix) for part in body.parts])


def _layer(body: Body | None) -> Json | None:
    if body is None:
        return None
    return {"global_id": body.global_id, "name": body.name, "class": body.ifc_class}
