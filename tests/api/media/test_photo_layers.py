"""Marks, placing and measuring, on photos of known things."""

import io
import itertools
import math
import shutil

import numpy as np
import pytest
from PIL import Image
from scipy import ndimage

from inspections.jobs.runner import run_job
from tests.support import scenes
from tests.support.files import image_bytes
from tests.support.scenes import GRID_M, MAP, PIER_CORNERS, WALL_CORNERS, pier_shot, wall_shot

ARROW = {"kind": "arrow", "points": [[1, 2], [30, 40]], "colour": "red"}


@pytest.fixture
def at():
    return MAP


@pytest.fixture
def inspection(cast, structure, at):
    text = scenes.model_text(at).encode()
    run_job.call(cast.engineer.upload(f"structures/{structure}/models/", text, "a.ifc")["job"])
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


@pytest.fixture
def add(cast, record):
    finding = record()["id"]
    return lambda content: cast.inspector.upload(f"findings/{finding}/photos/", content, "a.jpg")


@pytest.fixture
def change(cast):
    def patch(photo, status=None, **layers):
        path = f"photos/{photo['id']}/layers/"
        return cast.inspector.patch(path, status, revision=photo["revision"], **layers)

    return patch


def measure_of(shot, *places):
    return {"kind": "measure", "points": [shot.pixel(*place) for place in places]}


def dots_in(picture, size_m):
    """The grid's dots in a rectified picture, in metres from its lower left corner."""
    pixels = np.asarray(picture, float)
    inside = ndimage.binary_erosion(pixels[..., 3] == 255, iterations=25)
    darkness = np.where(pixels[..., 3] == 255, (150 - pixels[..., 0]).clip(0), 0)
    labels, count = ndimage.label(darkness)
    found = np.array(ndimage.center_of_mass(darkness, labels, range(1, count + 1)))
    found = found[inside[tuple(found.astype(int).T)]]
    return ((found[:, ::-1] + 0.5) / picture.size * (1, -1) + (0, 1)) * size_m


@pytest.mark.parametrize(
    ("shot", "corners", "surface", "with_focal", "at"),
    [
        (wall_shot(), WALL_CORNERS, "flat", False, (0, 0, 0)),
        (wall_shot(), WALL_CORNERS, "flat", True, MAP),
        (pier_shot(), PIER_CORNERS, "round", True, MAP),
        (pier_shot(focal_35mm=45), PIER_CORNERS, "round", False, (0, 0, 0)),
    ],
)
def test_a_slanted_grid_measures_within_one_percent(
    cast, add, change, shot, corners, surface, with_focal, at
):
    (left, bottom), _, (right, top), _ = corners
    cells = list(itertools.product(np.arange(left, right - 0.01, GRID_M), (bottom, 1.5, top)))
    ends = [[(x, z), (x + dx, z + dz)] for x, z in cells for dx, dz in ((0.1, 0), (0, 0.1))]
    ends.append([corners[0], corners[2]])
    photo = change(
        add(shot.photo(scenes.grid, with_focal)),
        placement={"pairs": shot.pairs(corners, at)},
        marks=[measure_of(shot, *pair) for pair in ends],
    )
    placement = photo["placement"]
    assert (placement["surface"], placement["notes"]) == (surface, [])
    assert [mark["length_mm"] for mark in photo["marks"]] == pytest.approx(
        [1000 * math.dist(*pair) for pair in ends], rel=0.01
    )

    # Each dot of the picture, carried onto the model by the decal, is at a crossing of the grid.
    decal = cast.viewer.get(placement["decal_url"])
    picture = Image.open(io.BytesIO(cast.viewer.get(decal["texture_url"])))
    assert list(picture.size) == placement["size_px"]
    assert picture.getextrema()[3] == (0, 255)
    positions = np.reshape(decal["positions"], (-1, 3)) + decal["origin"] - at
    eye = shot.surface.centre if surface == "round" else np.array([0, -1, 0])
    if surface == "round":
        across = 0.6 * np.arctan2(positions[:, 0] - eye[0], -positions[:, 1])
    else:
        across = positions[:, 0]
    shift = (
        np.column_stack([across, positions[:, 2]])
        - np.reshape(decal["uv"], (-1, 2)) * (placement["size_m"])
    )
    assert np.ptp(shift, axis=0).max() < 0.001
    dots = dots_in(picture, placement["size_m"]) + shift.mean(axis=0)
    dots = dots[
        ((dots > (left - 0.05, bottom - 0.05)) & (dots < (right + 0.05, top + 0.05))).all(1)
    ]
    assert len(dots) >= 80
    assert np.abs(dots - (dots / GRID_M).round() * GRID_M).max() < 0.01 * GRID_M
    triangles = positions[np.reshape(decal["triangles"], (-1, 3))]
    facing = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    assert ((facing * (shot.eye - triangles[:, 0])).sum(axis=1) >= 0).all()


def test_bad_pairs_are_refused_by_name(add, change):
    shot = wall_shot()
    photo = add(image_bytes(size=shot.size))
    good = shot.pairs(WALL_CORNERS, MAP)

    def reordered(*order):
        return [{**pair, "pixel": good[n]["pixel"]} for pair, n in zip(good, order, strict=True)]

    def last(**part):
        return [*good[:3], {**good[3], **part}]

    refusals = {
        "1, 2, 3 lie in one line in the photo": shot.pairs(
            [(1.3, 1.1), (1.8, 1.3), (2.3, 1.5), (1.3, 1.9)], MAP
        ),
        "lie in one line on the model": last(position=good[2]["position"]),
        "mirrored": reordered(1, 0, 3, 2),
        "do not fit together": reordered(0, 1, 3, 2),
        "different faces": last(position=list(np.add(MAP, (1.3, 0.3, 3)))),
        "Point 4 is not on its element": last(position=list(np.add(MAP, (1.3, -0.3, 2)))),
        "no element “other”": last(element="other"),
        "outside the photo": last(pixel=[5000, 1]),
        "at least 4": good[:3],
    }
    for words, pairs in refusals.items():
        assert words in change(photo, 400, placement={"pairs": pairs})["detail"]
    turned = change(photo, placement={"pairs": reordered(1, 2, 3, 0)})
    assert "a pair is wrong" in turned["placement"]["notes"][0]


def test_measures_follow_the_scale_and_the_placement(cast, add, change, settings):
    shot = wall_shot()
    on_wall = measure_of(shot, (1.5, 1.5), (2, 1.5))
    photo = change(add(shot.photo(scenes.grid)), marks=[{**on_wall, "length_mm": 7}])
    assert photo["marks"][0]["length_mm"] is None
    photo = change(photo, scale={"points": on_wall["points"], "length_mm": 123})
    assert photo["marks"][0]["length_mm"] == pytest.approx(123)
    photo = change(photo, placement={"pairs": shot.pairs(WALL_CORNERS, MAP)})
    assert photo["marks"][0]["length_mm"] == pytest.approx(500, abs=0.1)
    beyond = measure_of(shot, (1.5, 1.5), (4.6, 2))
    path = f"photos/{photo['id']}/measure/"
    assert cast.viewer.post(path, marks=[beyond])["marks"][0]["length_mm"] is None

    url = photo["placement"]["decal_url"]
    decal = cast.viewer.get(url)
    shutil.rmtree(settings.MEDIA_ROOT / "derived" / "placements")
    assert cast.viewer.get(url) == decal
    photo = change(photo, placement={"pairs": shot.pairs([*WALL_CORNERS, (2, 1.5)], MAP)})
    assert photo["placement"]["decal_url"] != url
    photo = change(photo, placement=None)
    assert photo["marks"][0]["length_mm"] == pytest.approx(123)
    assert "not placed" in cast.viewer.get(url, 400)["detail"]


@pytest.mark.parametrize(
    ("shot", "corners", "start"),
    [(wall_shot(), WALL_CORNERS, (1.4, 1.3)), (pier_shot(), PIER_CORNERS, (-0.2, 1.3))],
)
def test_a_crack_in_a_placed_photo_is_measured_and_becomes_a_line(
    cast, add, change, shot, corners, start
):
    path = scenes.winding(start, np.add(start, (0.7, 0.4)), 0.05)
    photo = add(shot.photo(scenes.cracked(path, 0.014, pixel=0.002)))
    photo = change(photo, placement={"pairs": shot.pairs(corners, MAP)})
    ends = [shot.pixel(*path[0]), shot.pixel(*path[-1])]
    crack = cast.viewer.post(f"photos/{photo['id']}/trace/", points=ends)
    assert crack["length_mm"] == pytest.approx(1000 * scenes.length_of(path), rel=0.02)
    assert crack["width_mm"] == pytest.approx(14, rel=0.1)
    assert change(photo, marks=[crack])["marks"] == [crack]
    others = [{**crack, "seen": seen} for seen in ("partly", "fine", "faint")]
    measured = cast.viewer.post(f"photos/{photo['id']}/measure/", marks=others)["marks"]
    widest = crack["greatest_width_mm"]
    assert [(m["width_mm"], m["greatest_width_mm"], m["narrower_than_mm"]) for m in measured] == [
        (None, widest, None),
        (None, None, widest),
        (None, None, None),
    ]
    line = cast.viewer.post(f"photos/{photo['id']}/line/", points=crack["points"])
    real = np.array([shot.surface.point(*place) for place in path]) + MAP
    assert line["element"] == shot.surface.element
    assert 10 < len(line["points"]) == len(line["normals"]) <= 40
    assert max(np.linalg.norm(real - one, axis=1).min() for one in line["points"]) < 0.008


def test_marks_are_a_layer_with_a_revision_and_an_event(cast, inspection, add, change):
    content = image_bytes()
    first = add(content)
    marked = change(first, marks=[ARROW])
    assert (marked["marks"], marked["revision"]) == ([ARROW], 2)
    assert change(marked, marks=[ARROW]) == marked
    assert change(first, 409, marks=[])["code"] == "stale"
    event = cast.viewer.list(f"inspections/{inspection}/events/")[-1]
    assert (event["kind"], event["before"], event["data"]) == ("photo.updated", first, marked)
    assert cast.viewer.get(first["original_url"]) == content

    pen = {"kind": "pen", "points": [[1, 1]] * 1000}
    for words, marks in {
        "cannot have 3 points": [{**ARROW, "points": [[1, 1]] * 3}],
        "[x, y]": [{**ARROW, "points": [[1, "a"], [-1, 1]]}],
        "outside the photo": [{**ARROW, "points": [[1, 1], [65, 1]]}],
        "needs its text": [{"kind": "text", "points": [[1, 1]]}],
        "as the tracing gave it": [{**ARROW, "kind": "crack"}],
        "at most 200 marks": [ARROW] * 201,
        "at most 10000 points": [pen] * 11,
    }.items():
        assert words in change(marked, 400, marks=marks)["detail"]
    short = {"points": [[1, 1], [2, 2]], "length_mm": 5}
    assert "10 pixels apart" in change(marked, 400, scale=short)["detail"]


def test_a_locked_photo_can_be_measured_but_not_marked(cast, inspection, add, change):
    photo = add(image_bytes())
    cast.viewer.patch(f"photos/{photo['id']}/layers/", 403, revision=1, marks=[ARROW])
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2, reason="R")
    seq = cast.inspector.post(f"inspections/{inspection}/submit/")["seq"]
    seq = cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)["seq"]
    assert change(photo, 409, marks=[ARROW])["code"] == "locked"
    answer = cast.viewer.post(
        f"photos/{photo['id']}/measure/",
        scale={"points": [[0, 0], [20, 0]], "length_mm": 100},
        marks=[{"kind": "measure", "points": [[0, 0], [30, 40]]}],
    )
    assert answer["marks"][0]["length_mm"] == 250
    assert cast.viewer.get(f"inspections/{inspection}/")["seq"] == seq


def test_tiles_are_upright_and_end_with_the_photo(cast, add):
    image, exif, file = Image.new("RGB", (700, 1100), "blue"), Image.Exif(), io.BytesIO()
    image.paste("red", (0, 0, 700, 76))
    exif[0x0112] = 6  # The top row is the right side.
    image.save(file, "JPEG", exif=exif)
    path = f"photos/{add(file.getvalue())['id']}/tile/?level=%d&column=%d&row=%d"
    corner, whole = (
        Image.open(io.BytesIO(cast.viewer.get(path % at))) for at in ((0, 2, 1), (2, 0, 0))
    )
    assert (corner.size, whole.size) == ((76, 188), (275, 175))
    assert corner.getpixel((38, 90)) == pytest.approx((255, 0, 0), abs=4)
    for outside in ((0, 3, 0), (3, 0, 0)):
        cast.viewer.get(path % outside, 404)
