"""Find solids that are copies of each other, so that each is meshed once.

Many exporters write a member's profile anew for each use, with other record numbers.
"""

from collections.abc import Hashable

import numpy as np

from .step import StepFile
from .step_columns import Columns, are_kind
from .step_heads import Words, numbers_at, padded
from .step_index import Ints, spans

#: Meshing these takes much longer than comparing them. That is not so for faces and triangles.
_WORTH_COMPARING = r"IFC(BOOLEAN\w+|CSGSOLID|ADVANCEDBREP\w*|SWEPTDISKSOLID\w*)"
_DEEPEST = 60


def likenesses(file: StepFile, rows: Ints) -> list[Hashable]:
    """Return keys that only copies share. An extrusion's position does not count."""
    keys: list[Hashable] = [*range(len(rows))]
    extrusions = np.flatnonzero(are_kind(file, rows, "IFCEXTRUDEDAREASOLID"))
    if len(extrusions) > 1:
        solids = Columns(file, rows[extrusions], "rrrn")
        parts = np.stack([solids.rows(0), solids.rows(2)], axis=1)
        is_whole = (parts >= 0).all(axis=1)
        alike = zip(
            extrusions[is_whole].tolist(),
            digests(file, parts[is_whole].ravel()).reshape(-1, 2).tolist(),
            solids.numbers(3)[is_whole].tolist(),
            strict=True,
        )
        for place, (profile, direction), depth in alike:
            keys[place] = (profile, direction, depth)
    others = np.flatnonzero(are_kind(file, rows, _WORTH_COMPARING))
    if len(others) > 1:
        for place, digest in zip(
            others.tolist(), digests(file, rows[others]).tolist(), strict=True
        ):
            keys[place] = (digest,)
    return keys


def digests(file: StepFile, roots: Ints) -> Words:
    """Return 64 bits for each row, made from its text and that of all it leads to.

    The numbers of the records do not count. Each round takes in one more level of references.
    """
    rows = file.closure(roots.tolist())
    texts = _without_numbers(b"\0".join(file.each_text(rows))).split(b"\0")
    apart = _mixed(roots.astype(np.uint64))
    if len(texts) != len(rows):
        return apart
    own = np.fromiter(map(hash, texts), np.int64, len(rows)).view(np.uint64)
    counts = file.index.first[rows + 1] - file.index.first[rows]
    children = rows.searchsorted(file.children_of(rows))
    order = _mixed(spans(np.ones_like(counts), counts).astype(np.uint64))
    bounds = np.append(0, counts.cumsum())
    digested = previous = own
    for _ in range(_DEEPEST):
        totals = np.append(np.uint64(0), _mixed(digested[children] ^ order).cumsum())
        previous, digested = digested, own + np.diff(totals[bounds])
        if np.array_equal(previous, digested):
            break
    # What is still changing lies too deep, or refers to itself.
    places = rows.searchsorted(roots)
    return np.where((previous == digested)[places], digested[places], apart)


def _without_numbers(text: bytes) -> bytes:
    """Return the text less the digits after each "#"."""
    data = np.frombuffer(text, np.uint8)
    starts = np.flatnonzero(data == ord("#")) + 1
    _, counts = numbers_at(padded(data), starts)
    return np.delete(data, spans(starts, counts)).tobytes()


def _mixed(words: Words) -> Words:
    half = np.uint64(32)
    for _ in range(2):
        words = (words ^ (words >> half)) * np.uint64(0x9E3779B97F4A7C15)
    return words ^ (words >> half)
