"""Recognise one picture in two files, after it was saved again, resized or turned.

A picture's likeness is a small grid of its brightness. Two are compared by the steps between
neighbouring cells: brightness alone would call any two evenly lit walls alike.
"""

from collections.abc import Sequence
from typing import Any

GRID = 24
#: The least correlation of the steps.
ALIKE = 0.95
#: A picture whose steps are smaller than this, in grey levels, has nothing to be known by.
_LEAST_STEP = 0.6


def alike(these: Sequence[bytes], those: Sequence[bytes]) -> list[set[int]]:
    """For each of these, the indices of those that show the same picture."""
    found: list[set[int]] = [set() for _ in these]
    turned = [steps(these, turns) for turns in range(4)]
    for start in range(0, len(those), 1000):
        others = steps(those[start : start + 1000]).T
        for ours in turned:
            for this, that in zip(*(ours @ others >= ALIKE).nonzero(), strict=True):
                found[this].add(start + int(that))
    return found


def steps(likenesses: Sequence[bytes], turns: int = 0) -> Any:
    """(n, k): a unit vector for each, or zeros where it is featureless."""
    import numpy as np  # The child that makes previews needs only GRID.

    cells = b"".join(one if len(one) == GRID**2 else bytes(GRID**2) for one in likenesses)
    grids = np.frombuffer(cells, np.uint8).reshape(-1, GRID, GRID).astype(np.float32)
    grids = np.rot90(grids, turns, (1, 2))
    parts = [np.diff(grids, axis=axis).reshape(-1, GRID * (GRID - 1)) for axis in (1, 2)]
    vectors = np.hstack([part - part.mean(axis=1, keepdims=True) for part in parts])
    featured = np.sqrt((vectors**2).mean(axis=1, keepdims=True)) >= _LEAST_STEP
    # The root keeps one strong edge, such as a date stamp or a frame, from deciding alone.
    vectors = np.sign(vectors) * np.abs(vectors) ** 0.75
    return featured * vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-6)
