"""Tell the bridges in a model apart, and which way each runs."""

import numpy as np

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Body, Floats

from .axis import crowning
from .bridge import Bridge
from .ground import without_ground
from .parts import Part, parts_of

#: Elements that are further apart belong to different bridges.
_APART_M = 1.5


def bridges_in(bodies: list[Body], *, backwards: bool = False) -> list[Bridge]:
    """A model may hold several, and stray things. The largest comes first.

    An axis runs with X or Y, whichever it is nearer to, unless it is to run `backwards`.
    """
    parts = without_ground(parts_of(bodies))
    boxes = np.reshape([part.box for part in parts], (-1, 2, 3))
    links = [
        np.flatnonzero(
            triangles.touching(boxes[:, 0], boxes[:, 1], triangles.box_of(box, _APART_M))
        )
        for box in boxes
    ]
    first = np.repeat(np.arange(len(parts)), [len(others) for others in links])
    labels = topology.components(len(parts), first, np.concatenate([first[:0], *links]))
    groups = sorted(
        topology.groups(labels), key=lambda rows: -np.ptp(boxes[rows].reshape(-1, 3), axis=0).max()
    )
    found: list[list[Part]] = []
    wholes: list[Floats] = []
    for rows in groups:
        box, group = triangles.box_of(boxes[rows]), [parts[row] for row in rows]
        over = next((n for n, whole in enumerate(wholes[:20]) if _is_under(box, whole)), None)
        # A footing or a pier is of the bridge above it, even if what joins them is missing.
        if over is None or (len(group) > 2 and _likeliest(group, backwards).stands):
            found.append(group)
            wholes.append(box)
        else:
            found[over] += group
    return [_likeliest(one, backwards) for one in found if max(part.plan[1] for part in one) >= 3]


def _is_under(box: Floats, whole: Floats) -> bool:
    within = (box[0, :2] < whole[1, :2]).all() and (box[1, :2] > whole[0, :2]).all()
    return bool(within and box[1, 2] < whole[1, 2] - 2 and np.ptp(box, axis=0)[:2].max() < 20)


def _likeliest(parts: list[Part], backwards: bool) -> Bridge:
    """A short, wide bridge has its longest elements across it. Its kerbs or supports tell."""
    along = Bridge(parts, guides := crowning(parts), backwards=backwards)
    if len(guides) > 1 or along.stands or not along.substructure:
        return along
    across = Bridge(parts, guides, turned=True, backwards=backwards)
    return across if across.stands else along
