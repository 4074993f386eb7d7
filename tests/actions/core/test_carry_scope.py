"""Carrying only what has changed gives what carrying everything would, for a fixed effort."""

import os
import random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from inspections.actions.core import carry_sources, side_effects
from inspections.actions.core.changes import carry_into
from inspections.models import (
    Cause,
    DamageGroup,
    Event,
    Finding,
    Improvement,
    Inspection,
    Observation,
    Rating,
    RatingSheet,
    Segment,
)
from inspections.queries.assessment import assess
from inspections.queries.rating_effects import good_news, ratings_of
from tests.support.random_edits import RandomEditor
from tests.support.record import edit, finding_in, rate_group, rating_of, svd

SEQUENCES = int(os.environ.get("DIM_TEST_SEQUENCES", "1"))


def stored_rows():
    tables = (Observation, DamageGroup, Rating, RatingSheet)
    return {
        (table.__name__, row["id"], name, repr(value))
        for table in tables
        for row in table.objects.values()
        for name, value in row.items()
    }


def check_announcements(before, edited, newest_before):
    for pk in before.keys() - {edited.pk}:
        noted = Improvement.objects.filter(inspection=pk, pk__gt=newest_before, cause=Cause.EARLIER)
        if Inspection.objects.filter(pk=pk).exists():
            news = good_news(before[pk], ratings_of(pk))
            assert [row.news for row in noted] == ([news] if news else [])


@pytest.mark.parametrize("seed", range(SEQUENCES))
@pytest.mark.parametrize(
    ("scheme", "rows_at_once"), [("kuba", 5000), ("kuba", 2), ("de", 5000), ("us", 3), ("rs", 5000)]
)
def test_carrying_what_changed_equals_carrying_everything(
    cast, structure, model, settings, monkeypatch, scheme, rows_at_once, seed
):
    settings.MAX_WRITES_PER_SECOND = 10_000
    monkeypatch.setattr(carry_sources, "_ROWS_AT_ONCE", rows_at_once)
    cast.engineer.patch(f"structures/{structure}/", scheme=scheme)
    editor = RandomEditor(cast, structure, scheme, random.Random(f"{scheme}{rows_at_once}{seed}"))
    for _ in range(4):
        editor.start()
    for _ in range(4):
        editor.add(editor.visits()[0])
    for _ in range(50):
        before = {visit.pk: ratings_of(visit.pk) for visit in editor.visits()}
        newest = Improvement.objects.values_list("pk", flat=True).last() or 0
        edited = editor.step()
        check_announcements(before, edited, newest)
        for visit in editor.visits():
            assessment = assess(visit)
            rated = assessment.structure.value, assessment.structure.proposed, assessment.outdated
            assert (visit.rating, visit.proposed_rating, visit.rating_outdated) == rated
        rows, events = stored_rows(), Event.objects.count()
        carry_into(cast.engineer.user, edited.later())
        assert (sorted(stored_rows() ^ rows), Event.objects.count()) == ([], events)
        # An inspection's own edits may leave it something to catch up with.
        carry_into(cast.engineer.user, Inspection.objects.all())


class Drafts:
    """Drafts of a new structure. The first has two groups of two findings."""

    def __init__(self, person, scheme, count):
        self.person = person
        structure = person.post("structures/", name="Bridge", scheme=scheme)["id"]
        self.first, *self.later = [
            person.post("inspections/", structure=structure, date=f"{2000 + n}-06-01")["id"]
            for n in range(count)
        ]
        own = {"severity": svd(1, 1, 1)} if scheme == "de" else {}
        self.findings = [self.add(**own) for _ in range(4)]
        for members in (self.findings[:2], self.findings[2:]):
            self.group(members, **{"rating": 3} if scheme == "kuba" else {})

    def add(self, **details):
        return self.person.post("findings/", inspection=self.first, type="1303", **details)["id"]

    def edit(self, **details):
        edit(self.person, self.first, self.findings[0], **details)

    def group(self, members, **details):
        self.person.post("groups/", inspection=self.first, findings=members, **details)

    def fill_in_sheet(self):
        rows = [{"element": "12", "total": 9, "cs1": 4, "cs3": 5}]
        self.person.post(f"inspections/{self.first}/sheets/", name="elements", rows=rows)


EDITS = {
    "kuba": [
        lambda drafts: drafts.edit(description="Wider"),
        lambda drafts: rate_group(drafts.person, drafts.first, drafts.findings[0], 2),
        lambda drafts: drafts.group(drafts.findings[1:3], rating=4),
        lambda drafts: drafts.edit(outcome="repaired"),
        lambda drafts: drafts.person.delete(f"findings/{drafts.add()}/?inspection={drafts.first}"),
    ],
    "de": [lambda drafts: drafts.edit(severity=svd(0, 0, 1))],
    "us": [Drafts.fill_in_sheet],
}


@pytest.mark.parametrize("scheme", EDITS)
def test_an_edit_takes_as_many_queries_before_nine_drafts_as_before_two(cast, settings, scheme):
    settings.MAX_WRITES_PER_SECOND = 10_000
    counts = []
    for drafts in (Drafts(cast.engineer, scheme, 3), Drafts(cast.engineer, scheme, 10)):
        counts.append([])
        for change in EDITS[scheme]:
            seq = Inspection.objects.get(pk=drafts.later[-1]).seq
            with CaptureQueriesContext(connection) as queries:
                change(drafts)
            counts[-1].append(len(queries))
            assert Inspection.objects.get(pk=drafts.later[-1]).seq > seq
    assert counts[0] == counts[1]


def test_of_two_inspections_on_one_day_the_second_is_carried(cast, structure, inspection, record):
    def start(date):
        return cast.inspector.post("inspections/", structure=structure, date=date)["id"]

    finding, second = record()["id"], start("2026-06-01")
    edit(cast.inspector, inspection, finding, description="In the morning")
    assert finding_in(cast.viewer, second, finding)["description"] == "In the morning"
    edit(cast.inspector, second, finding, description="In the evening")
    assert finding_in(cast.viewer, start("2027-06-01"), finding)["description"] == "In the evening"


def test_an_edit_does_not_bring_back_a_groups_older_rating(cast, structure):
    """One member was last recorded in the first inspection, and the other in the second."""
    engineer = cast.engineer
    first, second, third = (
        engineer.post("inspections/", structure=structure, date=f"{year}-06-01")["id"]
        for year in (2010, 2016, 2022)
    )
    older = engineer.post("findings/", inspection=first, type="1303")["id"]
    group = engineer.post("groups/", inspection=first, findings=[older], rating=2)
    rate_group(engineer, second, older, 4)
    seq = engineer.post(f"inspections/{second}/submit/")["seq"]
    cast.owner.post(f"inspections/{second}/approve/", seq=seq)
    added = engineer.post("findings/", inspection=first, type="1303")["id"]
    engineer.patch(f"groups/{group['id']}/", revision=group["revision"], findings=[older, added])
    assert rating_of(engineer, third) == 4
    edit(engineer, first, added, description="Wider")
    assert rating_of(engineer, third) == 4


def test_over_a_thousand_findings_and_segments_are_carried(cast, structure, inspection, record):
    first, numbers = Observation.objects.get(finding=record()["id"]), range(2, 1102)
    findings = Finding.objects.bulk_create(
        Finding(structure_id=structure, number=n) for n in numbers
    )
    segments = Segment.objects.bulk_create(Segment(structure_id=structure, name=n) for n in numbers)
    groups = DamageGroup.objects.bulk_create(
        DamageGroup(inspection_id=inspection, number=number, segment=segment)
        for number, segment in zip(numbers, segments, strict=True)
    )
    same = {"inspection_id": inspection, "type": first.type, "recorded_by": first.recorded_by}
    Observation.objects.bulk_create(
        Observation(finding=finding, group=group, **same)
        for finding, group in zip(findings, groups, strict=True)
    )
    later = cast.inspector.post("inspections/", structure=structure, date="2030-06-01")["id"]
    carried = Observation.objects.filter(inspection=later)
    assert (carried.count(), carried.values("group__segment").distinct().count()) == (1101, 1101)


def test_a_step_that_rates_and_then_closes_announces_the_rating_from_before(cast):
    drafts = Drafts(cast.engineer, "kuba", 2)
    before = ratings_of(drafts.later[0])
    with side_effects.step(cast.engineer.user):
        rate_group(cast.engineer, drafts.first, drafts.findings[0], 1)
        edit(cast.engineer, drafts.first, drafts.findings[1], outcome="repaired")
    (noted,) = Improvement.objects.filter(inspection=drafts.later[0])
    assert noted.news == good_news(before, ratings_of(drafts.later[0]))
    assert [(item["about"], item["before"]) for item in noted.news] == [
        ("group", 3),
        ("closed", None),
    ]
