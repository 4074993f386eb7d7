"""A problem's supports and loads, as ties and forces on a mesh."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, Message, gettext_noop

from .elasticity import Body, rigid_motions
from .member import Member
from .problem import AT_THE_ENDS, MAX_SUPPORTS, Load, Problem
from .regions import Faces, Region

_SUPPORT, _LOAD = gettext_noop("Support %(number)d"), gettext_noop("Load %(number)d")


@dataclass(frozen=True, eq=False)
class Hold:
    kind: str
    region: Region


@dataclass(frozen=True, eq=False)
class Forces:
    points: Floats
    vectors: Floats


def _about(error: BadInput, template: str, number: int) -> BadInput:
    return error.about(Message(template, {"number": number}))


class Loading:
    """What is the same for the intact and the damaged member."""

    def __init__(self, member: Member, problem: Problem, seats: Sequence[Floats]) -> None:
        """`seats` are points where something lies under the member, one array for each place."""
        self.member, self.problem, self._faces = member, problem, Faces(member)
        self.holds = list(self._holds(seats))
        self._areas: dict[int, Region] = {}
        for number, load in enumerate(problem.loads, 1):
            try:
                self._check(number, load)
            except BadInput as error:
                raise _about(error, _LOAD, number) from error

    @property
    def boxes(self) -> list[Floats]:
        """Of the regions that may be smaller than the mesh's triangles."""
        picked = [] if self.problem.preset in AT_THE_ENDS else [one.region for one in self.holds]
        return [one.box for one in (*picked, *self._areas.values())]

    @property
    def clear_m(self) -> tuple[float, float]:
        """The stretch between the end faces, in which a section is whole."""
        first, last = (self._faces.end(sign).box[:, 0] for sign in (-1, 1))
        return (first[1], last[0]) if first[1] < last[0] else (first.mean(), last.mean())

    def _holds(self, seats: Sequence[Floats]) -> Iterator[Hold]:
        preset = self.problem.preset
        for sign, kind in zip((-1, 1), AT_THE_ENDS.get(preset, ()), strict=False):
            if kind:
                yield Hold(kind, self._faces.end(sign))
        for number, one in enumerate(self.problem.supports if preset == "faces" else (), 1):
            try:
                yield Hold(one.kind, self._faces.picked(one.position, one.normal, one.size_m))
            except BadInput as error:
                raise _about(error, _SUPPORT, number) from error
        if preset == "resting":
            yield from self._seats(seats)

    def _seats(self, seats: Sequence[Floats]) -> list[Hold]:
        boxes = [triangles.box_of(self.member.to_local(points), 0.01) for points in seats]
        found = [(box[0, 0], self._faces.underside(box)) for box in boxes]
        regions = [region for _, region in sorted(found, key=lambda one: one[0]) if region]
        if not 0 < len(regions) <= MAX_SUPPORTS:
            raise BadInput(
                gettext_noop(
                    "The model has %(count)d places under this element on which it could rest. "
                    "Choose other supports, or pick their faces."
                ),
                count=len(regions),
            )
        if len(regions) == 1:
            return [Hold("fixed", regions[0])]
        return [Hold("sliding" if n else "pinned", region) for n, region in enumerate(regions)]

    def _check(self, number: int, load: Load) -> None:
        length = float(self.member.size_m[0])
        if load.position and load.normal:
            self._areas[number] = self._faces.picked(load.position, load.normal, load.size_m)
        beyond = load.kind == "line" and (load.from_m or 0) >= length
        if beyond or max(load.from_m or 0, load.to_m or 0) > length + 0.01:
            raise BadInput(
                gettext_noop("It lies beyond the element, which is %(length).2f m long."),
                length=length,
            )

    def restraints(self, body: Body) -> tuple[Indices, Floats, list[Indices]]:
        """The nodes that are fixed, the ties, and each support's nodes.

        A hinge holds the mean displacement of its face, which is then free to turn.
        """
        fixed, ties, nodes = [np.empty(0, int)], [np.empty((0, body.nodes.size))], []
        skin = body.outside
        for number, hold in enumerate(self.holds, 1):
            chosen = _samples_in(hold.region, body, _SUPPORT, number)
            if hold.kind == "fixed":
                share = chosen.reshape(len(body.facets), -1).mean(axis=1)
                nodes.append(np.unique(body.facets[share >= min(0.5, share.max())]))
                fixed.append(nodes[-1])
                continue
            weights = skin.weights * chosen / (skin.weights @ chosen)
            twist = np.cross([1.0, 0, 0], skin.points - weights @ skin.points)
            twist /= np.sqrt(weights @ triangles.dot(twist, twist))
            held = [*np.eye(3)[int(hold.kind == "sliding") :], twist]
            ties.append(
                np.array([(skin.spread @ (weights[:, None] * way)).ravel() for way in held])
            )
            nodes.append(
                np.flatnonzero(np.abs(ties[-1]).reshape(len(held), -1, 3).sum(axis=(0, 2)))
            )
        still, rows = np.concatenate(fixed), np.vstack(ties)
        if not len(still):
            self._require_held(rows @ rigid_motions(body.nodes))
        return still, rows, nodes

    def _require_held(self, resisted: Floats) -> None:
        if len(resisted) >= 6 and np.linalg.svd(resisted, compute_uv=False)[5] > 1e-3:
            return
        if all(hold.kind == "sliding" for hold in self.holds):
            text = gettext_noop(
                "The element is not held: it can slide away. Make one support pinned or fixed."
            )
        else:
            text = gettext_noop(
                "The element is not held: it can turn about its supports. "
                "Add a support further along it, or make one fixed."
            )
        raise BadInput(text)

    def forces(self, body: Body) -> tuple[Forces, Floats]:
        """At the samples, and at the nodes."""
        inside, outside = body.inside, body.outside
        within, upon = np.zeros_like(inside.points), np.zeros_like(outside.points)
        axes = dict(zip("xyz", np.eye(3), strict=True)) | {"down": -self.member.turn[2]}
        if self.problem.self_weight:
            within += np.outer(self.problem.material.weight_kn_m3 * inside.weights, axes["down"])
        for number, load in enumerate(self.problem.loads, 1):
            way = -body.normals if load.direction == "face" else axes[load.direction]
            if load.kind == "area":
                chosen = _samples_in(self._areas[number], body, _LOAD, number)
                upon += (load.value * outside.weights * chosen)[:, None] * way
            else:
                within += np.outer(self._along(load, body), way)
        sampled = Forces(np.vstack([inside.points, outside.points]), np.vstack([within, upon]))
        return sampled, inside.spread @ within + outside.spread @ upon

    def _along(self, load: Load, body: Body) -> Floats:
        """Each metre of the member takes its share, whatever its section there."""
        length = float(self.member.size_m[0])
        x, volumes = body.inside.points[:, 0], body.inside.weights
        start = min(load.from_m or 0, length)
        end = start if load.kind == "point" else min(load.to_m or length, length)
        total = load.value * (1 if load.kind == "point" else end - start)
        # Strips are wide enough to hold samples wherever the cells are largest.
        width = max(length / 100, 1.5 * np.diff(np.sort(np.r_[0, x, length])).max())
        count = max(1, int((end - start) / width))
        edges, forces = np.linspace(start, end, count + 1), np.zeros(len(x))
        for middle in (edges[1:] + edges[:-1]) / 2:
            weights = volumes * np.maximum(0, 1 - np.abs(x - middle) / (1.5 * width))
            # Tilted, so that the resultant stands exactly at the middle.
            arms = x - weights @ x / weights.sum()
            tilt = (middle - weights @ x / weights.sum()) / (weights @ arms**2)
            forces += total / count * weights * (1 / weights.sum() + tilt * arms)
        return forces


def _samples_in(region: Region, body: Body, template: str, number: int) -> NDArray[np.bool_]:
    chosen = region.holds(body.outside.points, body.normals)
    if chosen.sum() < 3:
        text = gettext_noop("Its face is too small, or lost to the damage. Pick a larger one.")
        raise _about(BadInput(text), template, number)
    return chosen
