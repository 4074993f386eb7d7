"""The plan and the elevation of a model, with a numbered label for each placed finding."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inspections.geometry.glb_reading import points_in, triangles_in
from inspections.geometry.meshes import Floats
from inspections.geometry.raster import Raster
from inspections.geometry.view_frames import long_axis
from inspections.meshes.pictures import picture_of

#: On the page, in millimetres.
_WIDTH, _MOST_HEIGHT, _MARGIN, _LABEL = 174.0, 100.0, 7.0, 5.6
_PIXELS_PER_MM = 12


def _in_pixels(to_mm: Floats, shift: Floats, corners: Floats) -> Floats:
    return (corners @ to_mm + shift) * _PIXELS_PER_MM


def draw(
    chunks: list[str], marks: list[dict[str, Any]], folder: Path, mark: str = "."
) -> list[dict[str, Any]]:
    """Each mark has a `position`. Returns the two views, unless there is nothing to draw."""
    spots = np.array([mark["position"] for mark in marks]).reshape(-1, 3)
    sample = points_in(chunks)
    body = sample if len(sample) else spots
    if not len(body):
        return []
    along, up = long_axis(body), np.array([0, 0, 1.0])
    side = np.cross(up, along)
    # A mistyped position must not shrink the bridge to a speck. It is left out, and counted.
    reach = np.ptp(body, axis=0).max() / 2 + 1
    near = ((spots >= body.min(axis=0) - reach) & (spots <= body.max(axis=0) + reach)).all(axis=1)
    frames = [np.array([along, -side, up]), np.array([along, -up, -side])]
    everything = np.concatenate([body, spots[near]])
    boxes = [
        (seen.min(axis=0), np.ptp(seen, axis=0)) for seen in (everything @ f.T for f in frames)
    ]
    room = np.array([_WIDTH, _MOST_HEIGHT]) - 2 * _MARGIN
    mm_per_m = min((room / np.maximum(size[:2], 1)).min() for _low, size in boxes)
    views = []
    for number, (frame, (low, size)) in enumerate(zip(frames, boxes, strict=True)):
        for_labels = min(_MOST_HEIGHT, 30 + 0.45 * len(marks))
        height = max(for_labels, size[1] * mm_per_m + 2 * _MARGIN)
        shift = (
            np.append((np.array([_WIDTH, height]) - size[:2] * mm_per_m) / 2, 0) - low * mm_per_m
        )
        raster = Raster(round(_WIDTH * _PIXELS_PER_MM), round(height * _PIXELS_PER_MM))
        project = partial(_in_pixels, frame.T * mm_per_m, shift)
        for batch in triangles_in(chunks):
            raster.draw(project(batch))
        picture_of(raster, chunks, project).save(folder / f"view-{number}.png")
        places = (spots @ frame.T * mm_per_m + shift)[:, :2]
        labels = place_labels(
            [(m, p) for m, p, ok in zip(marks, places, near, strict=True) if ok], _WIDTH, height
        )
        bar = max(
            n * 10.0**e
            for e in range(-1, 6)
            for n in (1, 2, 5)
            if n * 10.0**e * mm_per_m <= 40 or e < 0
        )
        views.append(
            {
                "image": f"view-{number}.png",
                "width": _WIDTH,
                "height": float(height),
                "labels": labels,
                "left_out": len(marks) - len(labels),
                "bar": {"length": float(bar * mm_per_m), "text": f"{bar:g} m".replace(".", mark)},
            }
        )
    return views


def place_labels(
    marks: list[tuple[dict[str, Any], Floats]],
    width: float,
    height: float,
    covered: Sequence[Floats] = (),
) -> list[dict[str, Any]]:
    """In order, each label takes the nearest free cell, while half the cells are free.

    `covered` has runs of further points that no label should hide.
    """
    across = _LABEL * max(1, max((len(m["text"]) for m, _ in marks), default=0) / 2.6)
    xs, ys = (
        np.arange(across / 2, width - across / 2, across),
        np.arange(_LABEL / 2, height - _LABEL / 2, _LABEL),
    )
    cells = np.array(np.meshgrid(xs, ys)).reshape(2, -1).T
    marks = marks[: len(cells) // 2]
    cost = np.zeros(len(cells))
    for _mark, place in marks:  # A label should not hide a spot.
        cost[np.abs(cells - place).max(axis=1) < _LABEL * 0.6] = 3 * _LABEL
    for points in covered:
        cost[(np.abs(cells[:, None] - points).max(axis=2) < _LABEL * 0.6).any(axis=1)] = (
            width + height
        )
    labels = []
    for mark, place in marks:
        cell = (np.linalg.norm(cells - place, axis=1) + cost).argmin()
        cost[cell] = np.inf
        labels.append({**mark, "spot": place.tolist(), "at": cells[cell].tolist()})
    return labels
