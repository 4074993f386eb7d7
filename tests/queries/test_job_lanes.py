from datetime import timedelta

import pytest
from django.utils import timezone

from inspections.jobs import runner
from inspections.models import Job
from inspections.queries import job_lanes
from inspections.queries.job_lanes import Lane, active_jobs, next_in

TABLE = b"type,description\n1303,Spall\n"


@pytest.fixture
def queue(cast):
    """Put a job on a new structure of someone's organisation, or on a given one."""

    def add(person, status="queued", structure=None, name="Bridge", kind="convert_model", **fields):
        structure = structure or person.post("structures/", name=name)["id"]
        fields |= {"attempts": int(status == "running"), "created_by": person.user}
        return Job.objects.create(structure_id=structure, kind=kind, status=status, **fields)

    return add


def next_long(here=(), served=None):
    job = next_in(active_jobs(), Lane.LONG, [job.pk for job in here], served or {})
    return job and job.id


def test_every_kind_has_a_lane():
    assert job_lanes.KINDS.keys() == runner.KINDS.keys()


def test_previews_are_short_until_they_have_been_stopped(cast, structure):
    path = f"structures/{structure}/imports/"
    preview = cast.engineer.upload(path, TABLE, "a.csv", preview=True)["job"]
    cast.engineer.upload(path, TABLE, "a.csv")
    cast.engineer.upload("inventory-imports/", b"name\nA\n", "a.csv", preview=True)
    jobs = active_jobs()
    assert [job.lane for job in jobs] == [Lane.SHORT, Lane.LONG, Lane.SHORT]
    assert {job.organisation for job in jobs} == {cast.organisation}
    assert runner.claim(preview, 0) and not runner.claim(preview, 0)
    assert active_jobs()[0].lane is Lane.SHORT
    runner.queue_again(Job.objects.filter(pk=preview))
    assert active_jobs()[0].lane is Lane.LONG
    assert job_lanes.held_back(active_jobs()) == {}


def test_organisations_take_turns(cast, queue):
    first, _second = queue(cast.engineer), queue(cast.engineer)
    other = queue(cast.outsider)
    assert next_long() == first.pk
    assert next_long(served={cast.organisation: 1.0}) == other.pk
    runner.claim(first.pk, 0)
    assert next_long() == other.pk


def test_an_organisation_leaves_a_place_free_on_each_worker(cast, queue):
    running = [queue(cast.engineer, "running") for _ in range(2)]
    third = queue(cast.engineer)
    assert next_long(here=running) is None
    assert next_long(here=[]) == third.pk
    other = queue(cast.outsider)
    assert next_long(here=running) == other.pk


def test_the_long_jobs_of_a_structure_keep_their_order(cast, queue):
    first = queue(cast.engineer, "running")
    second, _third = (queue(cast.engineer, structure=first.structure_id) for _ in range(2))
    assert next_long() is None
    cast.engineer.post(f"jobs/{first.pk}/cancel/")
    assert next_long() == second.pk


def test_a_job_names_the_one_that_it_waits_for(cast, queue):
    first = queue(cast.engineer, "running", name="Viaduct", progress=0.42)
    second = queue(cast.engineer, structure=first.structure_id)
    assert "waiting_for" not in cast.viewer.get(f"jobs/{first.pk}/")
    assert cast.viewer.get(f"jobs/{second.pk}/")["waiting_for"] == {
        "reason": "earlier_job",
        "job": first.pk,
        "message": "Waiting for other work to end: Conversion of a model, Viaduct (42% done).",
    }
    assert cast.viewer.get(f"jobs/{queue(cast.engineer).pk}/")["waiting_for"]["reason"] == "start"


def test_a_job_names_no_work_that_its_reader_may_not_see(cast, queue):
    for person in (cast.engineer, cast.engineer, cast.outsider):
        queue(person, "running", name="Secret")
    ours, theirs = queue(cast.engineer), queue(cast.outsider)
    cast.inspector.user.grants.update(structure=ours.structure)
    busy = "Waiting for its turn, as the server is busy with other work."
    nameless = {"reason": "free_place", "job": None, "message": busy}
    assert cast.outsider.get(f"jobs/{theirs.pk}/")["waiting_for"] == nameless
    assert cast.inspector.get(f"jobs/{ours.pk}/")["waiting_for"] == nameless
    assert "Secret" in cast.engineer.get(f"jobs/{ours.pk}/")["waiting_for"]["message"]


def test_a_job_says_when_no_worker_runs(cast, queue):
    job = queue(cast.engineer)
    Job.objects.update(created_at=timezone.now() - timedelta(minutes=1))
    assert cast.viewer.get(f"jobs/{job.pk}/")["waiting_for"]["reason"] == "worker"
    queue(cast.outsider, "running", alive_at=timezone.now())
    assert cast.viewer.get(f"jobs/{job.pk}/")["waiting_for"]["reason"] == "start"
