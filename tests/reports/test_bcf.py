import json
import math
from xml.etree import ElementTree

import numpy as np
import pytest
import xmlschema

from inspections.jobs.runner import run_job
from tests.support.bcf import folders, is_blue, members, numbers, pixels
from tests.support.files import GIRDER, PIER, image_bytes, shared
from tests.support.meetings import Meeting
from tests.support.tables import run_import

SCHEMAS = {
    "bcf.version": "version",
    "project.bcfp": "project",
    "markup.bcf": "markup",
    ".bcfv": "visinfo",
    "extensions.xml": "extensions",
    "documents.xml": "documents",
}


def camera(file):
    return [numbers(file, f"Camera{name}") for name in ("ViewPoint", "Direction", "UpVector")]


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_it_passes_the_schemas(cast, structure, model, inspection, record, version):
    path = f"inspections/{inspection}/"
    first = record(description="<&> \x0b Brücke", element=GIRDER, position=[2, 0, 3.5])
    record(element=PIER, causes=[first["id"]])
    record(type="\\")
    photo = cast.inspector.upload(f"findings/{first['id']}/photos/", image_bytes(), "a.heic")
    cast.inspector.upload(f"findings/{first['id']}/documents/", b"x", "markup.bcf")
    looks = [
        {"camera": {"position": [2, 0, 9], "target": [2, 0, 4]}, "isolated": [GIRDER, "odd id"]},
        {"camera": {"position": [1, 1, 1], "target": [1, 1, 1], "fov": 100}, "orthographic": True},
        {"photo": {"finding": first["id"], "photo": photo["id"]}},
    ]
    for view, size in zip(looks, (3, 3, 2), strict=True):
        sketch = [{"points": [[1] * size, [3] * size]}, {"points": [[2] * size]}]
        cast.engineer.post(
            f"{path}comments/", finding=first["id"], text="A", view=view, sketch=sketch
        )
    for name in ("v21-maximum-information", "v30-component-selection"):
        run_import(cast.inspector, structure, shared(f"bcf/{name}.bcf").read_bytes())
    content = cast.viewer.get(f"{path}export.bcf" + "?version=3.0" * (version == "3.0"))
    files, checked = members(content), 0
    assert ElementTree.fromstring(files["bcf.version"]).get("VersionId") == version
    for ending, name in SCHEMAS.items():
        own = [data for member, data in files.items() if member.endswith(ending)]
        schema = own and xmlschema.XMLSchema(shared(f"bcf/xsd-{version}/{name}.xsd"))
        for data in own:
            schema.validate(data.decode())
        checked += len(own)
    assert checked == 6 + 14 + {"2.1": 2, "3.0": 4}[version]  # Topics, viewpoints and the rest.
    for topic in folders(content):
        assert "viewpoint.bcfv" in topic and topic["snapshot.png"].startswith(b"\x89PNG")
    cast.viewer.get(f"{path}export.bcf?version=2.0", 400)


def test_what_a_topic_says_and_shows(cast, model, inspection, record):
    path = f"inspections/{inspection}/"
    finding = record(description="Loose", element=GIRDER, position=[2, 0.5, 3], normal=[0, 0, -1])
    record(element=PIER, position=[5, 0.5, 1.5])  # In the middle of the concrete.
    group = cast.inspector.post("groups/", inspection=inspection, findings=[finding["id"]])
    cast.inspector.post(f"{path}ratings/", level="group", group=group["id"], value=3)
    before = [set(members(cast.viewer.get(f"{path}export.bcf")))]
    view = {
        "camera": {"position": [5, -10, 3.5], "target": [5, 0, 3.5]},
        "orthographic": True,
        "sections": [{"point": [5, 0, 0], "normal": [3, 0, 0]}],
        "hidden": [PIER],
    }
    first = cast.engineer.post(f"{path}comments/", finding=finding["id"], text="Why?", view=view)
    cast.engineer.post(f"{path}comments/", group=group["id"], text="All of it")
    cast.inspector.post(f"{path}comments/", thread=first["id"], text="Frost")
    content = cast.viewer.get(f"{path}export.bcf")
    assert before[0] < set(members(content))
    soffit, buried = folders(content)
    markup = ElementTree.fromstring(soffit["markup.bcf"])
    topic = markup.find("Topic")
    assert (topic.get("TopicType"), topic.get("TopicStatus")) == ("1303 Spalling", "Open")
    assert topic.findtext("Description").startswith(
        "Loose\n\n-- DIM Review --\nRating: 3 Defective"
    )
    assert [one.text for one in markup.iterfind("Comment/Comment")] == [
        *("Why?", "> Damage group 1\nAll of it", "> Why?\nFrost")
    ]
    assert camera(soffit["viewpoint.bcfv"])[0][2] < 3
    assert is_blue(pixels(soffit["snapshot.png"])[240, 320])
    eye = camera(buried["viewpoint.bcfv"])[0]
    plane = [numbers(buried["viewpoint.bcfv"], name) for name in ("Location", "Direction")]
    assert (eye - plane[0]) @ plane[1] > 0 > ([5, 0.5, 1.5] - plane[0]) @ plane[1]

    name = markup.find("Comment/Viewpoint").get("Guid")
    file, picture = soffit[f"viewpoint_{name}.bcfv"], pixels(soffit[f"snapshot_{name}.png"])
    assert np.array_equal(camera(file), [[5, -10, 3.5], [0, 1, 0], [0, 0, 1]])
    assert numbers(file, "ViewToWorldScale") == pytest.approx(20 * math.tan(math.radians(20)))
    assert numbers(file, "Direction").tolist() == [1, 0, 0]
    assert ElementTree.fromstring(file).find(".//Exceptions/Component").get("IfcGuid") == PIER
    assert is_blue(picture[240, 240]) and picture[240, 400].min() == picture[360, 296].min() == 255


def test_cameras_are_in_world_coordinates(cast, structure, inspection, record):
    """The boxes are those on which two other geometry engines agree."""
    name = "bridges/trafikverket-ifc4x3.ifc"
    expected = json.loads(shared("expected-geometry.json").read_text())[name]
    model = cast.engineer.upload(
        f"structures/{structure}/models/", shared(name).read_bytes(), "t.ifc"
    )
    run_job.call(model["job"])
    text, boxes = shared(name).read_text("latin-1"), []
    for step in ("449", "455", "467"):
        boxes.append(np.reshape(expected[step], (2, 3)))
        global_id = text.partition(f"\n#{step}=")[2].split("'")[1]
        record(element=global_id)
    spot = [*boxes[0].mean(axis=0)[:2], boxes[0][1, 2]]
    record(position=spot)
    *topics, placed = folders(cast.viewer.get(f"inspections/{inspection}/export.bcf"))
    for topic, box in zip(topics, boxes, strict=True):
        eye, direction, up = camera(topic["viewpoint.bcfv"])
        assert eye[0] > 145_000 and eye[1] > 6_590_000
        assert np.linalg.norm(np.cross(box.mean(axis=0) - eye, direction)) < 0.03
        assert up[2] > 0 and abs(up @ direction) < 1e-6 > abs(np.cross(direction, up)[2])
        corners = np.array(np.meshgrid(*box.T)).reshape(3, -1).T - eye
        slope = math.tan(math.radians(numbers(topic["viewpoint.bcfv"], "FieldOfView") / 2))
        across = np.abs(corners @ np.array([up, np.cross(direction, up) * 3 / 4]).T)
        assert 0.5 < (across.max(axis=1) / (corners @ direction) / slope).max() < 1
        assert is_blue(pixels(topic["snapshot.png"])).mean() > 0.005
    eye, direction, _up = camera(placed["viewpoint.bcfv"])
    assert 0.4 < (spot - eye) @ direction < 10
    assert np.linalg.norm(np.cross(spot - eye, direction)) < 0.001


def test_a_blind_vote_leaves_no_trace(cast, inspection, record):
    record()
    meeting, path = Meeting(cast, inspection), f"inspections/{inspection}/export.bcf"
    before = members(cast.engineer.get(path))
    meeting.on(0, "ballot")
    meeting.on(0, "vote", "owner", value=4, note="Only mine so far")
    assert members(cast.engineer.get(path)) == before
    meeting.on(0, "reveal")
    meeting.on(0, "decide", value=4, reason="Bars show")
    assert b"Rating: 4" in folders(cast.engineer.get(path))[0]["markup.bcf"]
