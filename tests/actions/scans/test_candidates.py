"""Candidates the second time: compared again, restored, accepted into a finding and taken back."""

from importlib import import_module

import numpy as np
import pytest
from django.apps import apps

from inspections.actions.core.changes import locked
from inspections.actions.scans.candidates import replace_candidates
from inspections.models import Candidate, Scan
from tests.support.damaged import draw, spall_at
from tests.support.scans import CORNERS, EDGE_M3, FACE_M3, bridge, ply_bytes, survey
from tests.support.tables import finish


class Scanned:
    """An inspection with a scan, whose candidates are the hollows in the face and the edge."""

    def __init__(self, cast, structure):
        self.cast = cast
        self.inspection = cast.inspector.post("inspections/", structure=structure, date="2028")[
            "id"
        ]
        path, content = f"inspections/{self.inspection}/scans/", ply_bytes(survey(bridge()))
        self.scan = cast.inspector.upload(path, content, "site.ply")
        finish(cast.viewer, self.scan)
        self.face, self.edge = self.candidates()

    def candidates(self):
        return self.cast.viewer.list(f"candidates/?inspection={self.inspection}")

    def statuses(self):
        return [candidate["status"] for candidate in self.candidates()]

    def decide(self, verb, candidate, status=None, **more):
        body = {"inspection": self.inspection, "candidates": [candidate["id"]], **more}
        return self.cast.inspector.post(f"candidates/{verb}/", status, **body)

    def compare(self, **wishes):
        path = f"scans/{self.scan['id']}/"
        finish(self.cast.viewer, self.cast.inspector.post(f"{path}compare/", **wishes))
        return self.cast.viewer.get(path)["result"]["fit"]

    def finding(self, finding):
        return self.cast.viewer.get(f"findings/{finding['id']}/?inspection={self.inspection}")


@pytest.fixture
def scanned(cast, structure, model):
    return Scanned(cast, structure)


def test_a_poor_alignment_erases_no_decision(scanned):
    scanned.decide("reject", scanned.edge)
    scanned.decide("accept", scanned.face)
    decided = scanned.candidates()
    crosswise = CORNERS[:, [1, 0, 2]] * [-1, 1, 1] + [2, -1, 0]
    assert scanned.compare(pairs=np.hstack([CORNERS, crosswise]).tolist()) != "good"
    assert scanned.candidates() == [{**candidate, "missed": True} for candidate in decided]
    assert scanned.compare() == "good"
    assert scanned.candidates() == decided


def test_a_hollow_is_known_again_on_a_moved_model_with_new_global_ids(cast, scanned):
    scanned.decide("accept", scanned.face)
    scan = Scan.objects.get()
    scan.result["transform"][0][3] += 0.4
    hollows = [
        {
            **{name: getattr(row, name) for name in ("volume_m3", "area_m2", "depth_m", "cutter")},
            "element": "new",
            "centre": np.add(row.centre, [0.4, 0, 0]).tolist(),
            "bounds": np.add(row.bounds, [0.4, 0, 0] * 2).tolist(),
            "seen_before": False,
        }
        for row in scan.candidates.all()
    ]
    with locked(cast.inspector.user, scan.inspection, alters_record=False) as change:
        replace_candidates(change, scan, hollows[::-1])
    face, edge = scanned.candidates()
    assert (face["id"], face["status"], face["missed"]) == (scanned.face["id"], "accepted", False)
    assert (edge["id"], edge["number"], edge["element"]) == (scanned.edge["id"], 2, "new")


def test_a_candidate_whose_finding_is_restored_does_not_wait(cast, scanned):
    finding = scanned.decide("accept", scanned.face)
    path, ours = f"findings/{finding['id']}/", {"inspection": scanned.inspection}
    for verb, status in (("reopen", "open"), ("reject", "rejected")):
        cast.inspector.delete(f"{path}?inspection={scanned.inspection}")
        scanned.decide(verb, scanned.face)
        assert scanned.statuses() == [status, "open"]
        cast.inspector.post(f"{path}restore/", **ours)
        assert [row["finding"] for row in scanned.candidates()] == [finding["id"], None]

    second = scanned.decide("accept", scanned.edge)
    scanned.decide("take-back", scanned.edge)
    listed = cast.viewer.list(f"findings/?inspection={scanned.inspection}")
    assert ([row["id"] for row in listed], scanned.statuses()[1]) == ([finding["id"]], "open")
    cast.inspector.post(f"findings/{second['id']}/restore/", **ours)
    assert scanned.statuses() == ["accepted", "accepted"]

    Candidate.objects.update(status="open", finding=None)
    import_module("inspections.migrations.0011_link_reopened_candidates").link_findings(apps, None)
    assert scanned.statuses() == ["accepted", "accepted"]


def but_for_revision(finding):
    return {**finding, "revision": None}


def test_a_candidate_replaces_drawn_shapes_and_adds_only_by_choice(cast, scanned):
    blank = cast.inspector.post("findings/", inspection=scanned.inspection, type="1303")
    scanned.decide("accept", scanned.face, finding=blank["id"])
    scanned.decide("take-back", scanned.face)
    assert but_for_revision(scanned.finding(blank)) == but_for_revision(blank)

    drawn = draw(cast, scanned.finding(blank), spall_at(x=6))
    into = {"finding": drawn["id"]}
    scanned.decide("accept", scanned.face, 409, **into, revision=blank["revision"])
    replaced = scanned.decide("accept", scanned.face, **into, revision=drawn["revision"])
    assert replaced["quantities"]["volume_m3"] == pytest.approx(FACE_M3, rel=0.05)
    added = scanned.decide("accept", scanned.edge, **into, add=True)
    assert added["quantities"]["volume_m3"] == pytest.approx(FACE_M3 + EDGE_M3, rel=0.05)

    assert "have changed since" in scanned.decide("take-back", scanned.face, 409)["detail"]
    scanned.decide("take-back", scanned.edge)
    scanned.decide("take-back", scanned.face)
    scanned.decide("take-back", scanned.face, 409)
    assert but_for_revision(scanned.finding(drawn)) == but_for_revision(drawn)
    assert scanned.statuses() == ["open", "open"]


def test_taking_back_leaves_a_carried_finding_as_it_was_unless_it_was_worked_on(
    cast, scanned, record
):
    carried = scanned.finding(draw(cast, record(), spall_at(x=6)))
    assert carried["outcome"] == "not_revisited" and carried["drawn_on"]
    assert scanned.decide("accept", scanned.face, finding=carried["id"])["outcome"] == "seen"
    scanned.decide("take-back", scanned.face)
    assert but_for_revision(scanned.finding(carried)) == but_for_revision(carried)

    seen = scanned.decide("accept", scanned.face, finding=carried["id"])
    width = [{"name": "Width", "value": 3, "unit": "mm"}]
    edit = {"inspection": scanned.inspection, "revision": seen["revision"], "measurements": width}
    cast.inspector.patch(f"findings/{seen['id']}/", **edit)
    scanned.decide("take-back", scanned.face)
    after = scanned.finding(carried)
    assert (after["outcome"], after["measurements"][0]["value"]) == ("seen", 3)
    assert (after["shapes"], after["drawn_on"]) == (carried["shapes"], carried["drawn_on"])
