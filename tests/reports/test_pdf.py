import numpy as np
import pytest

from inspections.geometry.glb_reading import read_triangles
from inspections.geometry.gltf import write_glb
from inspections.geometry.raster import Raster
from inspections.ifc.viaduct import write_viaduct
from inspections.reports.drawings import draw
from tests.support.files import GIRDER, image_bytes
from tests.support.pdf import pages_of

HOSTILE = '#panic("x") *bold* $x$ <a> @b // Süd Гроцка'


def pages(person, path):
    return pages_of(person.get(path))


def test_draft_approved_and_superseded(cast, structure, model, inspection, record):
    cast.engineer.patch(
        f"structures/{structure}/",
        name=HOSTILE,
        road="A 7",
        custom_fields=[{"name": "Load", "value": "40 t"}],
    )
    finding = record(description=HOSTILE, element=GIRDER, position=[2, 0, 3.5])["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes("red"), "spall.jpg")
    cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=4)
    for cost in (1200, 300.5):
        cast.inspector.post(
            "measures/", inspection=inspection, description="Patch", urgency="short", cost=cost
        )
    path = f"inspections/{inspection}/"
    draft = pages(cast.viewer, f"{path}report.pdf")
    assert all("DRAFT" in page for page in draft)
    for expected in (
        HOSTILE,
        "A 7",
        "40 t",
        "Girder takes its worst damage group: 4",
        "spall.jpg",
        "1 500.50 CHF",
    ):
        assert expected in " ".join(draft)

    checksum = cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])[
        "checksum"
    ]
    approved = pages(cast.viewer, f"{path}report.pdf")
    assert all(checksum in page and "DRAFT" not in page for page in approved)
    cast.engineer.patch(f"structures/{structure}/", name="Renamed", road="B 1")
    cast.engineer.post(f"{path}correct/", reason="Typo")
    assert pages(cast.viewer, f"{path}report.pdf?revision=1") == approved
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    assert "SUPERSEDED" in pages(cast.viewer, f"{path}report.pdf?revision=1")[0]


@pytest.mark.parametrize("scheme", ["kuba", "de", "us", "rs"])
def test_each_scheme_without_a_model_and_with_the_longest_text(
    cast, structure, inspection, record, scheme
):
    cast.engineer.patch(f"structures/{structure}/", scheme=scheme)
    record(description="word " * 1990 + "the very end", position=[1, 2, 3])
    form = next(one for one in cast.viewer.list("schemes/") if one["key"] == scheme)
    for name, sheet in form["sheets"].items():
        cast.inspector.post(f"inspections/{inspection}/sheets/", name=name, rows=sheet["template"])
    text = " ".join(pages(cast.viewer, f"inspections/{inspection}/report.pdf"))
    assert form["name"] in text and "very end" in text


def test_chunks_read_back_as_the_triangles_that_were_written(converted, tmp_path):
    write_viaduct(tmp_path / "v.ifc", 300)
    bodies = converted(tmp_path / "v.ifc").bodies
    written = np.concatenate(
        [part.vertices[part.shape.faces] for body in bodies for part in body.parts]
    )
    read = np.concatenate(list(read_triangles(write_glb(bodies))))
    assert np.sort(read.reshape(-1, 3), axis=0) == pytest.approx(
        np.sort(written.reshape(-1, 3), axis=0), abs=1e-3
    )


def test_the_nearer_triangle_covers_the_further():
    flat, tilted = [[0, 0, 0], [40, 0, 0], [0, 40, 0]], [[0, 0, -10], [40, 0, 30], [0, 40, -10]]
    images = []
    for triangles in ([flat], [tilted], [flat, tilted], [tilted, flat]):
        raster = Raster(40, 40)
        raster.draw(np.array(triangles, float))
        images.append(raster.image())
    assert images[0][5, 5] == images[2][5, 5] != images[2][5, 20] == images[1][5, 20]
    assert (images[2][30, 30], images[2].tolist()) == (255, images[3].tolist())


def test_labels_of_a_skew_bridge_lie_to_scale_and_apart(tmp_path):
    marks = [{"text": "1", "position": [2.6e6 + 3 * n, 1.2e6 + 4 * n, 500]} for n in (0, 0, 4, 10)]
    plan, _ = draw([], marks, tmp_path)
    spots = np.array([label["spot"] for label in plan["labels"]])
    mm_per_m = plan["bar"]["length"] / float(plan["bar"]["text"].split()[0])
    assert (spots[:, 0] - spots[0, 0]) / mm_per_m == pytest.approx([0, 0, 20, 50], abs=0.01)
    assert len({tuple(label["at"]) for label in plan["labels"]}) == 4
