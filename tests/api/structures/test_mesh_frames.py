"""What else rests on a mesh's coordinates when its axis, scale or place is put right."""

import numpy as np
import pytest

from inspections.geometry.view_frames import Frame
from inspections.jobs.runner import run_job
from inspections.models import Drawing, Job
from tests.support.backup import problems
from tests.support.marks import Marked, approve_rated, mark, start, stored_drawing
from tests.support.meshes import add_mesh, finished, wall
from tests.support.record import finding_in

SOUTH = [0, -1, 0]


def wavy(x, z):
    return 0.1 * np.sin(3 * x)


def reframe(cast, model, **frame):
    new = finished(cast.engineer, cast.engineer.post(f"models/{model['id']}/frame/", **frame))
    run_waiting()
    return new


def run_waiting():
    for job in Job.objects.filter(status="queued", kind="model_views"):
        run_job.call(job.pk)
    assert not Job.objects.filter(status="failed").exists()


def tied_sheet(cast, structure):
    """An elevation on which the wall takes up the middle half."""
    sheet = stored_drawing(cast, structure)
    pairs = [
        {"at": [0.25, 0.75], "position": [0, 0, 0]},
        {"at": [0.75, 0.25], "position": [4, 0, 2]},
    ]
    cast.inspector.post(f"drawings/{sheet}/tie/", view="right", pairs=pairs)
    return sheet


def on_page(drawing, *positions):
    return Frame.of(Drawing.objects.get(pk=drawing).frames[0]).on_page(np.array(positions))


def test_marks_follow_a_scale_on_our_drawings_and_on_tied_ones(cast, structure):
    model = add_mesh(cast.engineer, structure, wall(squares=2))
    cast.engineer.post(f"structures/{structure}/draw-model/")
    run_waiting()
    ours, sheet = Drawing.objects.get(view="right").pk, tied_sheet(cast, structure)
    first = start(cast, structure, "2025-06-01")

    def marked(inspection, *marks):
        about = {"inspection": inspection, "type": "1303", "on_drawings": marks}
        return Marked(cast, cast.inspector.post("findings/", **about))

    crack = marked(first, mark(ours, *on_page(ours, [1, 0, 1], [3, 0, 1]).tolist()))
    approve_rated(cast, first)
    second = start(cast, structure, "2026-06-01")
    stain = marked(second, mark(sheet, (0.375, 0.5)))
    model = reframe(cast, model, unit_m=2, offset_m=[10, 0, 0])

    (line,) = crack.at(second)["on_drawings"]
    assert line["drawing"] == Drawing.objects.get(view="right", current=True).pk
    ends = on_page(line["drawing"], [12, 0, 2], [16, 0, 2])
    assert np.array(line["points"]) == pytest.approx(ends, abs=1e-4)
    assert crack.lengths(second) + crack.lengths(first) == pytest.approx([4, 2], abs=0.001)
    assert crack.at(second)["outcome"] == "not_revisited"
    assert crack.at(second)["position"] == pytest.approx([14, 0, 2], abs=0.001)
    assert stain.at(second)["position"] == pytest.approx([12, 0, 2], abs=0.001)
    assert stain.change(second, on_drawings=[])["position"] is None

    reframe(cast, model, up="-y", unit_m=1)
    (line,) = crack.at(second)["on_drawings"]
    assert line["drawing"] == Drawing.objects.get(view="plan", current=True).pk
    assert crack.lengths(second) == pytest.approx([2], abs=0.001)
    assert problems() == []


def test_laying_a_flight_onto_the_last_moves_only_what_was_placed_on_it(cast, structure):
    first = add_mesh(cast.engineer, structure, wall(depth=wavy))
    sheet, visit = tied_sheet(cast, structure), start(cast, structure, "2026-06-01")
    spot = {"inspection": visit, "type": "1303", "element": first["mesh"]["element"]}
    depth = round(float(wavy(1, 1)), 5)
    old = cast.inspector.post("findings/", position=[1, depth, 1], **spot)
    second = add_mesh(cast.engineer, structure, wall(depth=wavy, at=(0, 0.04, 0)), "2027.zip")
    cast.engineer.post(f"inspections/{visit}/use-current-models/")
    new = cast.inspector.post("findings/", position=[1, depth + 0.04, 0.5], **spot)
    frames = Drawing.objects.get(pk=sheet).frames
    second = reframe(cast, second, offset_m=[0, -0.04, 0])

    def positions():
        return np.array([finding_in(cast.viewer, visit, f["id"])["position"] for f in (old, new)])

    laid = np.array([[1, depth, 1], [1, depth, 0.5]])
    assert positions() == pytest.approx(laid)
    assert cast.viewer.list(f"inspections/{visit}/misplaced/") == []
    assert Drawing.objects.get(pk=sheet).frames == frames
    reframe(cast, second, unit_m=2, offset_m=[0, -0.08, 0])
    assert positions() == pytest.approx(2 * laid)


def test_a_position_that_was_taken_before_arrives_on_its_spot(cast, structure, inspection, record):
    model = add_mesh(cast.engineer, structure, wall(depth=lambda x, z: 0.2 + 0 * x, squares=2))
    element = model["mesh"]["element"]
    reframe(cast, reframe(cast, model, unit_m=2), up="-y")
    late = record(element=element, position=[1, 0.2, 1.5], normal=SOUTH, client_key="phone-1")
    assert (late["position"], late["normal"]) == ([2, 3, -0.4], [0, 0, 1])
    assert record(element=element, position=[1, 1.5, -0.4])["position"] == [1, 1.5, -0.4]


def test_the_same_file_again_is_the_revision_in_use(cast, structure):
    model = add_mesh(cast.engineer, structure, wall(squares=2))
    cancelled = cast.engineer.post(f"models/{model['id']}/frame/", unit_m=3)
    cast.engineer.post(f"jobs/{cancelled['job']}/cancel/")
    run_job.call(cancelled["job"])
    scaled = reframe(cast, model, unit_m=2)
    again = cast.engineer.upload(f"structures/{structure}/models/", wall(squares=2), "wall.zip")
    assert again["id"] == scaled["id"]
