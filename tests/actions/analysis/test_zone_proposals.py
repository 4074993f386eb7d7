"""Proposed zones the second time: after edits, from the other end, and on a new model."""

from importlib import import_module

import pytest
from django.apps import apps

from inspections.jobs.runner import run_job
from inspections.models import Job, Zone
from tests.support.backup import approve, problems
from tests.support.pdf import text_of

DESIGN = {"spans": [20], "width_m": 8, "section": "rectangle", "girders": 2}


class Bridge:
    def __init__(self, cast, structure):
        self.cast, self.structure = cast, structure
        self.generate()
        self.inspection = self.start("2026-06-01")

    def start(self, date):
        return self.cast.inspector.post("inspections/", structure=self.structure, date=date)["id"]

    def work(self):
        while job := Job.objects.filter(status="queued").order_by("pk").first():
            run_job.call(job.pk)
        assert not Job.objects.filter(status="failed").values_list("error")

    def generate(self, **changed):
        path = f"structures/{self.structure}/generate-model/"
        self.cast.engineer.post(path, **{**DESIGN, **changed})
        self.work()

    def count_from(self, *, backwards):
        self.cast.admin.post(f"structures/{self.structure}/roles/", backwards=backwards)
        self.work()

    def propose(self):
        self.cast.engineer.post(f"inspections/{self.inspection}/propose-zones/", 202)
        self.work()
        return self.zones()

    def zones(self):
        listed = self.cast.viewer.list(f"zones/?inspection={self.inspection}")
        return {zone["id"]: zone for zone in listed}

    def named(self, name):
        (zone,) = [zone for zone in self.zones().values() if zone["name"].lower() == name.lower()]
        return zone

    def change(self, zone, **values):
        return self.cast.engineer.patch(f"zones/{zone['id']}/", revision=zone["revision"], **values)

    def indicators(self):
        return self.cast.viewer.get(f"inspections/{self.inspection}/indicators/")


@pytest.fixture
def bridge(cast, structure, settings):
    settings.AUTO_ROLES_ELEMENTS = 1000
    bridge = Bridge(cast, structure)
    bridge.propose()
    return bridge


def without_revisions(zones):
    return {pk: {**zone, "revision": None} for pk, zone in zones.items()}


def test_a_renamed_zone_does_not_double_and_a_removed_one_stays_away(cast, bridge):
    middle = bridge.change(bridge.named("Span 1, middle: girder 1"), name="Over the road")
    cast.inspector.post(
        "findings/", inspection=bridge.inspection, type="1303", position=middle["centre"]
    )
    removed = bridge.named("Joint at abutment 2")
    cast.engineer.delete(f"zones/{removed['id']}/")
    zones, indicators = bridge.zones(), bridge.indicators()
    assert indicators["now"]["safety"] < indicators["undamaged"]["safety"]
    assert (bridge.propose(), bridge.indicators()) == (zones, indicators)

    bridge.inspection = bridge.start("2027-06-01")
    carried = bridge.zones()
    assert bridge.propose() == carried and len(carried) == len(zones)


def test_zones_follow_the_other_end_and_come_back(cast, bridge):
    joint, shear = map(bridge.named, ["Joint at abutment 1", "Span 1, at abutment 1: girder 1"])
    renamed = bridge.change(bridge.named("Span 1, middle: girder 1"), name="Over the road")
    shear = bridge.change(shear, size_m=[1, 2, 3])
    cast.engineer.delete(f"zones/{bridge.named('Seat 1 on abutment 1')['id']}/")
    before = bridge.zones()

    bridge.count_from(backwards=True)
    after = bridge.zones()
    assert {pk: zone["centre"] for pk, zone in after.items()} == {
        pk: zone["centre"] for pk, zone in before.items()
    }
    assert bridge.named("Joint at abutment 2")["id"] == joint["id"]
    assert bridge.named("Span 1, at abutment 2: girder 2")["size_m"] == [1, 2, 3]
    assert (after[renamed["id"]], bridge.indicators()["outdated_zones"]) == (renamed, [])
    bridge.count_from(backwards=False)
    assert without_revisions(bridge.zones()) == without_revisions(before)


def test_zones_follow_new_dimensions_and_an_engineer_s_box_asks_to_be_checked(cast, bridge):
    bridge.count_from(backwards=True)
    renamed = bridge.change(bridge.named("Span 1, middle: girder 1"), name="Over the road")
    resized = bridge.change(bridge.named("Span 1, middle: girder 2"), size_m=[1, 2, 3])
    box = {"kind": "joint", "name": "Own", "centre": [1, 2, 3], "size_m": [1, 1, 1]}
    own = cast.engineer.post("zones/", inspection=bridge.inspection, **box)
    cast.engineer.delete(f"zones/{bridge.named('Joint at abutment 1')['id']}/")
    before = bridge.zones()

    bridge.generate(spans=[45], width_m=11)
    after = bridge.zones()
    assert [(pk, zone["name"]) for pk, zone in after.items()] == [
        (pk, zone["name"]) for pk, zone in before.items()
    ]
    assert after[renamed["id"]]["size_m"][0] == pytest.approx(15.1, abs=0.1)
    assert after[resized["id"]] == {**resized, "outdated": True}
    assert bridge.indicators()["outdated_zones"] == [resized["id"], own["id"]]
    assert bridge.change(own, name="Mine")["outdated"]
    assert not bridge.change(resized, confirmed=True)["outdated"]

    cast.engineer.post(f"inspections/{bridge.inspection}/ratings/", level="structure", value=2)
    approve(cast, bridge.inspection)
    report = text_of(cast.viewer.get(f"inspections/{bridge.inspection}/report.pdf"))
    assert "1 zone is outdated" in report
    assert problems() == []


def test_a_removed_zone_stays_away_while_its_girder_goes_and_returns(cast, bridge):
    bridge.generate(girders=3)
    cast.engineer.delete(f"zones/{bridge.named('Span 1, middle: girder 2')['id']}/")
    names = sorted(zone["name"] for zone in bridge.zones().values())
    bridge.generate(section="slab")
    assert not any("irder" in zone["name"] for zone in bridge.zones().values())
    bridge.generate(girders=3)
    assert sorted(zone["name"] for zone in bridge.zones().values()) == names


def test_a_submitted_inspection_shows_its_zones_as_outdated_and_the_next_one_follows(cast, bridge):
    before = bridge.zones()
    cast.inspector.post(f"inspections/{bridge.inspection}/submit/")
    bridge.count_from(backwards=True)
    assert bridge.zones() == {pk: {**zone, "outdated": True} for pk, zone in before.items()}

    bridge.generate(spans=[30])
    bridge.inspection = bridge.start("2027-06-01")
    assert len(bridge.indicators()["outdated_zones"]) == len(before)
    bridge.work()
    assert bridge.indicators()["outdated_zones"] == []
    assert bridge.named("Span 1, middle: girder 1")["size_m"][0] == pytest.approx(10.1, abs=0.1)


def test_zones_from_the_first_release_are_known_by_their_history(cast, bridge):
    bridge.change(bridge.named("Span 1, middle: girder 1"), name="Over the road")
    cast.engineer.delete(f"zones/{bridge.named('Joint at abutment 1')['id']}/")
    bridge.inspection = bridge.start("2027-06-01")
    Zone.objects.filter(inspection=bridge.inspection, removed=True).delete()
    cast.engineer.delete(f"zones/{bridge.named('Joint at abutment 2')['id']}/")
    before = bridge.zones()
    Zone.objects.update(proposal=None, laid_on=[])
    import_module("inspections.migrations.0009_zone_proposals").read_history(apps, None)
    assert bridge.zones() == before

    bridge.generate(spans=[45])
    assert bridge.zones().keys() == before.keys()
    assert bridge.named("Over the road")["size_m"][0] == pytest.approx(15.1, abs=0.1)
