"""How triangles hang together. Half-edge `3 f + k` runs from corner k of face f to the next."""

import numpy as np

from .meshes import Indices


def components(count: int, first: Indices, second: Indices) -> Indices:
    """For each of `count` nodes, the lowest node that these links join it to."""
    labels = np.arange(count)
    while (apart := labels[first] != labels[second]).any():
        first, second = first[apart], second[apart]
        ends = labels[first], labels[second]
        np.minimum.at(labels, np.maximum(*ends), np.minimum(*ends))
        while (labels != (shorter := labels[labels])).any():
            labels = shorter
    return labels


def groups(labels: Indices) -> list[Indices]:
    """The places of each label."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(labels) else []


def pieces(faces: Indices) -> Indices:
    """A label for each face, the same for all that are joined by corners."""
    count = int(faces.max(initial=0)) + 1
    return components(count, faces[:, :2].ravel(), faces[:, 1:].ravel())[faces[:, 0]]


def half_edges(faces: Indices) -> tuple[Indices, Indices]:
    return faces.ravel(), faces[:, [1, 2, 0]].ravel()


def twins(faces: Indices) -> tuple[Indices, Indices]:
    """The two half-edges of each edge that has exactly two."""
    keys = _edge_keys(faces)
    order = np.argsort(keys)
    same = np.concatenate([[False], np.diff(keys[order]) == 0, [False]])
    at = np.flatnonzero(same[1:-1] & ~same[:-2] & ~same[2:])
    return order[at], order[at + 1]


def open_edges(faces: Indices) -> Indices:
    """The half-edges that no other runs against. A closed surface has none."""
    start, end = half_edges(faces)
    keys, signs = _edge_keys(faces), np.where(start < end, 1, -1)
    edge = np.unique(keys, return_inverse=True)[1]
    surplus = np.bincount(edge, signs).astype(int)[edge] * signs
    found = np.flatnonzero(surplus > 0)
    found = found[np.argsort(edge[found], kind="stable")]
    rank = np.arange(len(found)) - np.searchsorted(edge[found], edge[found])
    return found[rank < surplus[found]]


def _edge_keys(faces: Indices) -> Indices:
    start, end = half_edges(faces.astype(np.int64))
    return np.minimum(start, end) << 32 | np.maximum(start, end)
