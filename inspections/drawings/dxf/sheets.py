"""Find the sheets in a model, which may hold several, and leftovers far from all of them.

A box is left, bottom, right and top. Arrays of boxes have the shape (n, 4).
"""

import numpy as np
from numpy.typing import NDArray

Boxes = NDArray[np.float64]
Flags = NDArray[np.bool_]

#: The longer side of a sheet over its shorter: 1.29 and 1.55 in America, else 1.41, less margins.
_SHEET_RATIOS = (1.25, 1.65)
#: Frames are sheets if they hold this share of all entities.
_FRAMED = 0.95
#: With fewer entities than this, and than this share of the fullest, a part is a leftover.
_LEFTOVER_COUNT, _LEFTOVER_SHARE = 30, 0.25
#: Parts are apart if the gap is so many times the span of the middle half of a large one.
_GAP, _GAPS_TRIED = 12, 12


def find_sheets(boxes: Boxes, is_frame: Flags, is_line: Flags) -> list[NDArray[np.float64]]:
    """Return the box of each sheet in reading order, given those of the entities.

    `is_frame` marks those that could be a sheet's border, and `is_line` the single lines.
    """
    frames = _outermost(boxes[is_frame], boxes)
    framed = np.zeros(len(boxes), bool)
    for frame in frames:
        framed |= _centred_in(frame, boxes)
    # One frame parts nothing, and may be the outline of a deck with its dimensions around it.
    if len(frames) < 2 or framed.mean() < _FRAMED:
        frames, framed = [], np.zeros_like(framed)
    parts = _parts(boxes[~framed], is_line[~framed])
    fullest = max([framed.sum(), *(count for _box, count in parts)])
    least = min(_LEFTOVER_COUNT, max(_LEFTOVER_SHARE * fullest, min(fullest, 2)))
    return _in_reading_order([*frames, *(box for box, count in parts if count >= least)])


def _centred_in(frame: NDArray[np.float64], boxes: Boxes) -> Flags:
    centres = (boxes[:, :2] + boxes[:, 2:]) / 2
    return np.asarray(((centres >= frame[:2]) & (centres <= frame[2:])).all(axis=1))


def _outermost(candidates: Boxes, boxes: Boxes) -> list[NDArray[np.float64]]:
    """Return those with a sheet's shape that hold a drawing whole, and lie in no other."""
    sides = np.sort(candidates[:, 2:] - candidates[:, :2], axis=1)
    low, high = _SHEET_RATIOS
    fits = (sides[:, 1] > low * sides[:, 0]) & (sides[:, 1] < high * sides[:, 0])
    frames: list[NDArray[np.float64]] = []
    largest_first = candidates[fits][np.argsort(-sides[fits, 1], kind="stable")]
    for frame in largest_first[:2000]:
        if any(_centred_in(outer, frame[None])[0] for outer in frames):
            continue
        inside = boxes[_centred_in(frame, boxes)]
        slack = 0.02 * (frame[2] - frame[0])
        sticks_out = (inside[:, :2] < frame[:2] - slack) | (inside[:, 2:] > frame[2:] + slack)
        if len(inside) >= _LEFTOVER_COUNT and not sticks_out.any():
            frames.append(frame)
    return frames


def _parts(boxes: Boxes, is_line: Flags) -> list[tuple[NDArray[np.float64], float]]:
    """Cut at wide gaps, again and again. Return each part's box and its number of entities."""
    corners = boxes.reshape(-1, 2)
    waiting = [np.arange(len(corners))] if len(boxes) else []
    parts: list[tuple[NDArray[np.float64], float]] = []
    while waiting:
        chosen = waiting.pop()
        is_before = _cut(corners[chosen], chosen // 2, is_line) if len(parts) < 1000 else None
        if is_before is None:
            points = corners[chosen]
            parts.append((np.r_[points.min(axis=0), points.max(axis=0)], len(chosen) / 2))
        else:
            waiting += [chosen[is_before], chosen[~is_before]]
    return parts


def _cut(points: NDArray[np.float64], owners: NDArray[np.intp], is_line: Flags) -> Flags | None:
    """Say which points lie before the widest gap that parts things which are far apart."""
    ordered = np.sort(points, axis=0)
    gaps = np.diff(ordered, axis=0)
    # Of a few entities, a small one near the others would pass for a drawing far from them.
    share = min(0.5, max(0.25, 2 * _LEFTOVER_COUNT / len(points)))
    for widest in np.argsort(-gaps, axis=None)[:_GAPS_TRIED] if len(points) > 2 else ():
        at, axis = divmod(widest, 2)
        is_before = points[:, axis] <= ordered[at, axis]
        sides = [points[side] for side in (is_before, ~is_before) if side.mean() >= share]
        span = min(filter(None, map(_span, sides)), default=np.inf)
        # A line or two may have been drawn to the origin by mistake. Anything else ties the sides.
        crossing = np.intersect1d(owners[is_before], owners[~is_before])
        is_tied = not is_line[crossing].all() or len(crossing) > min(2, len(points) // 40)
        if gaps[at, axis] > _GAP * span and not is_tied:
            return is_before
    return None


def _span(points: NDArray[np.float64]) -> float:
    """Return how far the middle half of the points reaches, or all of a handful."""
    middle = np.percentile(points, [25, 75], axis=0) if len(points) > 8 else points
    return float(np.ptp(middle, axis=0).max() or np.ptp(points, axis=0).max())


def _in_reading_order(sheets: list[NDArray[np.float64]]) -> list[NDArray[np.float64]]:
    rows: list[list[NDArray[np.float64]]] = []
    for sheet in sorted(sheets, key=lambda box: -box[3]):
        if rows and (sheet[1] + sheet[3]) / 2 > rows[-1][0][1]:
            rows[-1].append(sheet)
        else:
            rows.append([sheet])
    return [sheet for row in rows for sheet in sorted(row, key=lambda box: box[0])]
