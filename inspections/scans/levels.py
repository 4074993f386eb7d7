"""Levels of detail: an octree in which each node has a thin sample of what its children have."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from inspections.geometry.meshes import Indices

from .cloud import Cloud

Node = dict[str, Any]

NODE_POINTS = 40_000
_DEEPEST = 30
#: Deviations are sent in tenths of a millimetre. This stands for none.
NO_VALUE = -32768


def in_levels(cloud: Cloud) -> tuple[Cloud, list[Node]]:
    """The same points, sorted so that each node's are one run. A parent precedes its children."""
    chance, axes = np.random.default_rng(0), cloud.points.T
    nodes: list[Node] = []
    order, done = np.empty(len(cloud.points), np.int32), 0
    waiting: list[tuple[Indices, int | None, int]] = [
        (np.arange(len(order), dtype=np.int32), None, 0)
    ]
    while waiting:
        rows, parent, depth = waiting.pop()
        stride = -(-len(rows) // NODE_POINTS)
        # One of each run, and at random, so that a scanner's rows leave no stripes.
        picks = np.arange(0, len(rows) - stride + 1, stride)
        picks += chance.integers(0, stride, len(picks))
        if stride <= 2 or depth >= _DEEPEST:
            picks = np.arange(min(len(rows), 2 * NODE_POINTS))
        octants, low, high = np.zeros(len(rows), np.uint8), [], []
        for axis in range(3):
            values = axes[axis][rows]
            low.append(float(values.min()))
            high.append(float(values.max()))
            octants |= (values > (low[-1] + high[-1]) / 2).astype(np.uint8) << axis
        # A long, thin node is halved only along its length.
        sides = np.subtract(high, low)
        octants &= sum(1 << axis for axis in range(3) if sides[axis] >= sides.max() / 2)
        octants[picks] = 8
        order[done : done + len(picks)] = rows[picks]
        nodes.append({"parent": parent, "start": done, "count": len(picks), "box": low + high})
        done += len(picks)
        children = (rows[octants == octant] for octant in range(8))
        waiting += [(child, len(nodes) - 1, depth + 1) for child in children if len(child)]
    colours = None if cloud.colours is None else cloud.colours[order]
    return replace(cloud, points=cloud.points[order], colours=colours), nodes


def as_tenths(values_m: Any) -> Any:
    tenths = np.clip(np.rint(values_m * 10_000), -32767, 32767)
    return np.where(np.isnan(tenths), NO_VALUE, tenths).astype("<i2")


def packed(cloud: Cloud, node: Node, values: list[Path | None]) -> bytes:
    """Three 16-bit places within its box for each point, each list of values, and the colours."""
    rows = slice(node["start"], node["start"] + node["count"])
    low, high = np.reshape(node["box"], (2, 3))
    places = np.rint((cloud.points[rows] - low) / np.maximum(high - low, 1e-30) * 65535)
    blank = np.full(node["count"], NO_VALUE, "<i2")
    lists = [np.load(path, "r")[rows] if path else blank for path in values]
    colours = [] if cloud.colours is None else [cloud.colours[rows]]
    return b"".join(one.tobytes() for one in (places.astype("<u2"), *lists, *colours))
