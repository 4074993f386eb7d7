"""Let others act between an import's work on its stage and its last transaction."""

from contextlib import contextmanager
from types import SimpleNamespace
from unittest import mock

from inspections.actions.core.changes import carry_into
from inspections.backup.verify import Verification
from inspections.jobs.staging.stage import Stage
from inspections.models import Event, Inspection, User
from inspections.queries.assessment import assess
from tests.support.record import svd


@contextmanager
def meanwhile(act, times=1):
    """Yields how many attempts have worked on a stage."""
    attempts, active = SimpleNamespace(count=0), Stage.active

    @contextmanager
    def followed_by_others(*arguments):
        with active(*arguments):
            yield
        attempts.count += 1
        if attempts.count <= times:
            act()

    with mock.patch.object(Stage, "active", followed_by_others):
        yield attempts


def new_bridge(cast, scheme="de"):
    """Two findings of 2020, which 2026 carries."""
    person = cast.engineer
    structure = person.post("structures/", name="Bridge", scheme=scheme)["id"]
    first = person.post("inspections/", structure=structure, date="2020-06-01")["id"]
    rated = {"severity": svd(0, 0, 2)} if scheme == "de" else {}
    findings = [person.post("findings/", inspection=first, type="1303", **rated) for _ in "ab"]
    last = person.post("inspections/", structure=structure, date="2026-06-01")["id"]
    a, b = (finding["id"] for finding in findings)
    return SimpleNamespace(structure=structure, first=first, last=last, a=a, b=b)


def assert_is_whole(cast, bridge):
    """The events are chained and end at the stored record, and nothing is left to carry."""
    assert list(Verification().faults()) == []
    inspections = Inspection.objects.filter(structure=bridge.structure)
    for inspection in inspections:
        state = cast.viewer.get(f"inspections/{inspection.pk}/state/")
        told = {}
        for event in inspection.events.filter(kind__regex=r"^findings?\."):
            for row in event.data.get("rows", [event.data]):
                assert row["revision"] > told.get(row["id"], {"revision": 0})["revision"]
                told[row["id"]] = row | {"gone": event.kind.endswith("removed")}
        assert {pk: row["revision"] for pk, row in told.items() if not row["gone"]} == {
            row["id"]: row["revision"] for row in state["findings"]
        }
        summary = inspection.events.last().summary
        assessed = assess(inspection).structure.value
        assert summary["rating"] == inspection.rating == assessed
        assert summary["record_seq"] == inspection.record_seq
    events = Event.objects.count()
    carry_into(User.objects.get(username="engineer"), inspections)
    assert Event.objects.count() == events
