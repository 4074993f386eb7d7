"""The public models, against the boxes on which two other engines agree."""

import io
import json
import zipfile

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest
from PIL import Image

from tests.support.files import SHARED, shared

REFERENCE = SHARED / "expected-geometry.json"
EXPECTED = json.loads(REFERENCE.read_text()) if REFERENCE.exists() else {}
#: Its reference boxes are wrong; see the test of its own below.
BOX_GIRDER = "bridges/xbim-box-girder-ifc4x1.ifc"


def matches(bounds, box):
    tolerance = max(0.02, 0.01 * np.linalg.norm(np.subtract(box[3:], box[:3])))
    return np.abs(np.subtract(bounds, box)).max() <= tolerance


def united(bodies):
    boxes = np.array([body.bounds for body in bodies])
    return np.array([*boxes[:, :3].min(axis=0), *boxes[:, 3:].max(axis=0)])


@pytest.mark.parametrize("name", EXPECTED)
def test_every_element_is_there_and_within_its_box(converted, name):
    result = converted(shared(name))
    found = {str(body.step_id): body.bounds for body in result.bodies}
    assert set(EXPECTED[name]) <= set(found)
    if name.startswith("bridges/"):
        assert result.skipped == []
        assert "could not" not in result.warnings
    if name != BOX_GIRDER:
        assert [
            key for key, box in EXPECTED[name].items() if box and not matches(found[key], box)
        ] == []


def test_the_box_girders_plates_stand_where_the_file_says_and_not_at_the_origin(converted):
    """The reference ignores IfcLinearPlacement, although each carries its worked-out position."""
    result = converted(shared(BOX_GIRDER))
    file, placements = result.conversion.file, result.conversion.placements
    linear = list(file.all("IFCLINEARPLACEMENT"))
    assert len(linear) == 34
    for placement in linear:
        stated = placement.one(3).one(0)[0]
        # In mm. The exporter left out the 2% gradient, which tilts a 2.2 m drop by 45 mm.
        assert placements.matrix(placement)[:2, 3] == pytest.approx(stated[:2], abs=50)
    assert max(abs(side) for box in EXPECTED[BOX_GIRDER].values() for side in box) < 6
    plates = [body for body in result.bodies if str(body.step_id) in EXPECTED[BOX_GIRDER]]
    girder = united([body for body in result.bodies if body not in plates])
    assert (len(plates), len(result.bodies)) == (62, 152)
    assert girder[0] > 15
    assert (united(plates)[:3] > girder[:3] - 0.5).all() and (
        united(plates)[3:] < girder[3:] + 0.5
    ).all()


@pytest.mark.parametrize(
    "name",
    [
        "pgsuper-i405-flyover-ifc4x3.ifc",
        "beam-bridge-ifc4x2.ifc",
        "constructivity-steel-ifc4x1.ifc",
    ],
)
def test_decks_that_have_no_reference_rest_on_their_girders(converted, name):
    bodies = converted(shared(f"bridges/{name}")).bodies
    girders = [b for b in bodies if b.ifc_class == "IfcBeam" and b.size > 15]
    deck = np.concatenate(
        [p.vertices[p.shape.faces] for b in bodies if b.ifc_class == "IfcSlab" for p in b.parts]
    )
    assert len(girders) >= 4
    for girder in girders:
        points = np.concatenate([part.vertices for part in girder.parts])
        centre = (points.min(axis=0) + points.max(axis=0)) / 2
        a, b = deck[:, :, :2] - centre[:2], np.roll(deck[:, :, :2], 1, axis=1) - centre[:2]
        sides = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
        above = deck[(sides > 0).all(axis=1) | (sides < 0).all(axis=1)]
        assert len(above), girder.name
        assert 0 < above[..., 2].mean() - centre[2] < 2.5, girder.name


def test_a_barrier_whose_last_section_is_in_another_unit_ends_with_its_curve(converted):
    result = converted(shared("bridges/allplan-sectioned-ifc4x3-rc4.ifc"))
    assert result.bodies[0].bounds[3] == pytest.approx(43.3)
    assert "beyond the end" in result.warnings


def test_the_railway_is_complete_and_placed_as_ifcopenshell_places_it(converted):
    path = shared("large/rfi-track-cancello.zip")
    result = converted(path)
    assert (len(result.bodies), result.skipped) == (9714, [])
    assert result.bodies[0].size > 40 > 3 > result.bodies[-1].size
    with zipfile.ZipFile(path) as archive:
        reference = ifcopenshell.file.from_string(archive.read(archive.namelist()[0]).decode())
    conversion, settings = result.conversion, ifcopenshell.geom.settings()
    for placement in reference.by_type("IfcLinearPlacement")[::800]:
        theirs = np.array(ifcopenshell.geom.map_shape(settings, placement).components)
        ours = conversion.placements.matrix(conversion.file[placement.id()])
        assert ours == pytest.approx(theirs, abs=1e-3)


@pytest.mark.parametrize("kind", ["image", "blob", "pixel"])
def test_the_three_kinds_of_texture_give_the_same_image(converted, kind):
    ((part,),) = (body.parts for body in converted(shared(f"textures/{kind}-texture.ifc")).bodies)
    ours, theirs = (
        np.asarray(Image.open(file).convert("RGB"), int)
        for file in (io.BytesIO(part.shape.texture.image), shared("textures/texture.png"))
    )
    assert np.abs(ours - theirs).mean() < 1
    assert part.shape.uv.shape == (len(part.shape.vertices), 2)
