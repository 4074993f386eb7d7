"""Where each face really is: its smooth offset from the design, which is no damage."""

import numpy as np
from scipy.spatial import cKDTree

from inspections.geometry.meshes import Floats, Indices

from .cells import Cells, grid_keys

#: A face that is farther off was not built as modelled.
_MOST_OFFSET_M = 0.1
#: The offsets in a plot of sound surface differ by less than this. Hollows and plants do not.
_EVEN_M = 0.008
_PLOT_M, _NEIGHBOURS, _FEWEST_PLOTS = 0.25, 40, 12
#: How far the offset nearby may depart from that of the wider face.
_WAVE_M = 0.008
#: Keeps faces apart in a search for neighbours.
_APART_M = 1000.0


def _quartiles(labels: Indices, values: Floats) -> tuple[Indices, Indices, Floats]:
    """For each label: one of its rows, its count, and its three quartiles."""
    order = np.argsort(labels + (values / (4 * _MOST_OFFSET_M) + 0.5))
    starts = np.flatnonzero(np.diff(labels[order], prepend=-1))
    counts = np.diff(starts, append=len(order))
    places = starts[:, None] + (np.outer(counts - 1, [0.25, 0.5, 0.75]) + 0.5).astype(int)
    return order[places[:, 1]], counts, values[order[places]]


class AsBuilt:
    def __init__(self, cells: Cells) -> None:
        surface = self._surface = cells.surface
        near = np.flatnonzero(abs(cells.signed_m) < _MOST_OFFSET_M)
        faces, offsets = surface.faces[cells.rows[near]], cells.signed_m[near]
        feet = cells.centres[near] - offsets[:, None] * surface.normals[cells.rows[near]]
        cubes = np.unique(
            grid_keys(feet, surface.boxes.min(axis=(0, 1)) - 1, _PLOT_M), return_inverse=True
        )[1]
        plots = np.unique(cubes * len(surface.faces) + faces, return_inverse=True)[1]
        rows, counts, quartiles = _quartiles(plots, offsets)
        spread = quartiles[:, 2] - quartiles[:, 0]
        full = counts >= min(4, np.median(counts)) if len(counts) else counts > 0
        #: The scatter of a cube's centre about its face.
        self.noise_m = float(np.median(spread[full])) / 1.35 if full.any() else 0
        sound = full & (spread < max(_EVEN_M, 3 * self.noise_m))
        sound &= self._believable(faces[rows], sound)
        places = np.column_stack([feet[rows], faces[rows] * _APART_M])[sound]
        self._tree = cKDTree(places)
        levels = quartiles[sound, 1]
        wide = np.unique(places // 0.8, axis=0, return_index=True)[1]
        broad = _medians(places, places[wide], levels[wide])
        broad = np.where(np.isnan(broad), levels, broad)
        self._levels = np.append(
            np.clip(_medians(places, places, levels), broad - _WAVE_M, broad + _WAVE_M), 0
        )
        #: For each cube of the scan, its face's offset there.
        self.at_cells = np.zeros(len(cells.rows))
        self.at_cells[near] = self.offset_m(feet[rows], faces[rows])[plots]

    def _believable(self, faces: Indices, sound: np.ndarray) -> np.ndarray:
        """A few plots could be the bottom of a hollow, unless they are most of a small face."""
        size = len(self._surface.faces)
        areas = np.bincount(self._surface.faces, self._surface.areas, size)
        many = np.bincount(faces[sound], minlength=size) >= _FEWEST_PLOTS
        most = np.bincount(faces[sound], minlength=size) * _PLOT_M**2 > areas / 2
        return (many | most)[faces]

    def offset_m(self, points: Floats, faces: Indices) -> Floats:
        """Zero on a face that the scan does not show."""
        places = np.column_stack([points, faces * _APART_M])
        return self._levels[self._tree.query(places, distance_upper_bound=3, workers=-1)[1]]


def _medians(places: Floats, known: Floats, values: Floats) -> Floats:
    """Of the nearest values on the same face."""
    _gaps, found = cKDTree(known).query(
        places, _NEIGHBOURS, distance_upper_bound=_APART_M / 2, workers=-1
    )
    ordered = np.sort(np.append(values.astype(float), np.nan)[found], axis=1)
    return ordered[np.arange(len(places)), (found < len(values)).sum(axis=1) // 2]
