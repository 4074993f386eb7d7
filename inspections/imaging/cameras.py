"""Work out from point pairs how a photo shows a face.

A flat face needs only a homography. Any other needs the camera: where it stood, and its focal
length. Both are given as a 3 by 4 matrix from the model to homogeneous pixels.
"""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, Message, gettext_noop

from .surfaces import Face, flat_areas, plane_axes, spread, unit

#: Three points are in a line if their triangle is less high than this share of its length.
_IN_LINE = 0.03
#: The pairs disagree if they miss by this share of their spread in the photo.
_DISAGREE = 0.025
#: A phone's main lens, as a share of the photo's diagonal.
_USUAL_FOCAL = 0.65
#: How far the logarithm of the focal length may be from a noted one, and from the usual one.
_NOTED_DOUBT, _USUAL_DOUBT = 0.03, 1.5

_MISMATCH = gettext_noop(
    "The pairs do not fit together. Check that each number marks the same spot in the photo and "
    "on the model."
)


@dataclass(frozen=True)
class View:
    matrix: Floats
    #: By how much the pairs miss, as a root mean square.
    error_px: float
    #: Null for a flat face, which needs none.
    focal_px: float | None
    #: Templates of warnings.
    notes: list[str]


@dataclass(frozen=True)
class _Camera:
    matrix: Floats
    focal_px: float
    #: The standard deviation of the focal length's logarithm.
    doubt: float
    error_px: float


def homogeneous(points: Floats) -> Floats:
    return np.concatenate([points, np.ones((*points.shape[:-1], 1))], axis=-1)


def find_view(face: Face, pixels: Floats, size: tuple[int, int], focal_px: float | None) -> View:
    axes = plane_axes(unit(face.normals.sum(axis=0)))
    ahead = face.points @ axes.T
    _check_spread(pixels, gettext_noop("in the photo"))
    _check_spread(ahead, gettext_noop("on the model"))
    _check_order(ahead, pixels, strictly=face.kind == "flat")
    limit = _DISAGREE * spread(pixels)
    camera = _camera(face, pixels, size, focal_px)
    if face.kind == "flat":
        lift = np.zeros((3, 4))
        lift[:2, :3], lift[2, 3] = axes, 1
        matrix = _homography(ahead, pixels) @ lift
        if (error := _error_px(matrix, face.points, pixels)) > limit:
            raise BadInput(_MISMATCH)
        # Four pairs always fit a homography, so only the camera can tell that one is wrong.
        odd = gettext_noop(
            "No ordinary camera shows these points like this. Unless the photo is cropped, a pair "
            "is wrong: check the rectified picture."
        )
        return View(matrix, error, None, [] if camera and camera.error_px < limit / 2 else [odd])
    if not camera or camera.error_px > limit:
        raise BadInput(_MISMATCH)
    notes = []
    if camera.doubt > 0.1:
        notes.append(
            gettext_noop(
                "The photo gives no usable focal length, and these points hardly reveal it, so "
                "lengths may be off by several percent. Add a pair in the middle of the curve."
            )
        )
    if camera.error_px > limit / 5:
        notes.append(gettext_noop("The pairs fit only roughly. Correct them before you measure."))
    return View(camera.matrix, camera.error_px, camera.focal_px, notes)


def _check_spread(points: Floats, where: str) -> None:
    """Some four of the points must have no three in a line."""

    def in_line(three: tuple[int, ...]) -> bool:
        corners = points[list(three)]
        return bool(2 * abs(flat_areas(corners[None])[0]) <= _IN_LINE * spread(corners) ** 2)

    numbers = range(len(points))
    lines = {three for three in itertools.combinations(numbers, 3) if in_line(three)}
    fours = itertools.combinations(numbers, 4)
    if all(lines.intersection(itertools.combinations(four, 3)) for four in fours):
        raise BadInput(
            gettext_noop(
                "Points %(numbers)s lie in one line %(where)s. Spread the points out, like the "
                "corners of a rectangle."
            ),
            numbers=", ".join(str(number + 1) for number in min(lines)),
            where=Message(where),
        )


def _check_order(ahead: Floats, pixels: Floats, *, strictly: bool) -> None:
    """Seen from the front, points go round the same way on the model as in the photo."""
    threes = np.array(list(itertools.combinations(range(len(pixels)), 3)))
    # A photo's rows count downwards.
    agreement = -flat_areas(ahead[threes]) * flat_areas(pixels[threes])
    share = agreement.sum() / np.abs(agreement).sum()
    if share < -0.9:
        raise BadInput(
            gettext_noop(
                "The points are mirrored: they go round one way in the photo, and the other way "
                "on the model. Check their order, and that you see the same side of the element."
            )
        )
    if strictly and share < 0.9:
        raise BadInput(_MISMATCH)


def _homography(source: Floats, target: Floats) -> Floats:
    def conditioner(points: Floats) -> Floats:
        matrix = np.diag([1, 1, spread(points)])
        matrix[:2, 2] = -points.mean(axis=0)
        return matrix / matrix[2, 2]

    before, after = conditioner(source), conditioner(target)
    a, b = homogeneous(source) @ before.T, homogeneous(target) @ after.T
    rows = np.block([[a, 0 * a, -b[:, :1] * a], [0 * a, a, -b[:, 1:2] * a]])
    found = np.linalg.svd(rows)[2][-1].reshape(3, 3)
    return np.linalg.solve(after, found * np.sign(found[2, 2])) @ before


def _error_px(matrix: Floats, points: Floats, pixels: Floats) -> float:
    seen = homogeneous(points) @ matrix.T
    if (seen[:, 2] <= 0).any():
        return math.inf
    return float(np.sqrt(((seen[:, :2] / seen[:, 2:] - pixels) ** 2).sum(axis=1).mean()))


def _camera(
    face: Face, pixels: Floats, size: tuple[int, int], focal_px: float | None
) -> _Camera | None:
    free = _fit(face, pixels, size, _USUAL_FOCAL * math.hypot(*size), _USUAL_DOUBT)
    noted = _fit(face, pixels, size, focal_px, _NOTED_DOUBT) if focal_px else None
    # Cropping a photo makes its noted focal length wrong.
    if noted and (not free or noted.error_px < free.error_px + 3 * _click_px(size)):
        return noted
    return free


def _click_px(size: tuple[int, int]) -> float:
    """How exactly a point is clicked."""
    return math.hypot(*size) / 2500


def _fit(
    face: Face, pixels: Floats, size: tuple[int, int], focal_px: float, doubt: float
) -> _Camera | None:
    """The best camera with a focal length about the given one, that sees the face's outside."""
    from scipy.optimize import least_squares
    from scipy.spatial.transform import Rotation

    middle, points = np.array(size) / 2, face.points

    def matrix_of(values: Floats) -> Floats:
        """Of a rotation vector, a shift across, and the logarithms of scale and focal length."""
        scale, focal = np.exp(values[5:].clip(-30, 30))
        lens = np.array([[focal, 0, middle[0]], [0, focal, middle[1]], [0, 0, 1]])
        turn = Rotation.from_rotvec(values[:3]).as_matrix()
        return lens @ np.column_stack([turn, [*values[3:5], focal / scale]])

    def misses(values: Floats) -> Floats:
        seen = homogeneous(points) @ matrix_of(values).T
        off = (seen[:, :2] / seen[:, 2:] - pixels) / _click_px(size)
        return np.append(off, (values[6] - math.log(focal_px)) / doubt)

    normal = unit(face.normals.sum(axis=0))
    fits = []
    for lean in np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]) @ plane_axes(normal):
        back = unit(normal + lean)
        right, up = plane_axes(back)
        slope, shift = np.polyfit(points @ (right - 1j * up), (pixels - middle) @ [1, 1j], 1)
        roll = Rotation.from_rotvec([0, 0, np.angle(slope)])
        turn = (roll * Rotation.from_matrix([right, -up, -back])).as_rotvec()
        scale = abs(slope)
        start = [*turn, shift.real / scale, shift.imag / scale, *np.log([scale, focal_px])]
        fit = least_squares(misses, start, method="lm", max_nfev=400)
        matrix = matrix_of(fit.x)
        eye = -np.linalg.solve(matrix[:, :3], matrix[:, 3])
        in_front = (unit(eye - points) * face.normals).sum(axis=1).min() > -0.15
        if in_front and (error := _error_px(matrix, points, pixels)) < math.inf:
            variance = abs(np.linalg.pinv(fit.jac.T @ fit.jac, rcond=1e-14)[6, 6])
            fits.append((fit.cost, _Camera(matrix, math.exp(fit.x[6]), variance**0.5, error)))
    return min(fits, key=lambda fit: fit[0])[1] if fits else None
