"""The derived listings give what the record gives, after every kind of change."""

import json
import sqlite3
from contextlib import closing
from urllib.parse import quote

import pytest
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from inspections import access
from inspections.models import (
    CatalogEntry,
    Element,
    Finding,
    Inspection,
    Observation,
    Organisation,
    Structure,
)
from inspections.queries import lists
from inspections.search import refresh, schema
from inspections.search.tables import NAMES, ListedFinding, Stale
from tests.support.files import ROOT

WORDS = ["brücke", "BRÜCKE süd", "rück", "a7", "50%", "a_b", '"x', "x\\y", "NOT", "nothing"]
FILTERS = [
    *({"search": words} for words in (*WORDS, "1", "002", "1303", "spall pier", "girder", "flak")),
    *({"outcome": outcome} for outcome in ("open", "all", "repaired", "not_revisited")),
    *({"ordering": order} for order in ("-number", "type", "-score", "outcome")),
    *({"type": "l1.1"}, {"type": "1303", "outcome": "open"}, {"element": "G"}),
]


@pytest.fixture
def people(cast):
    """Three structures in two organisations. The engineer has one whole, and one of the other."""
    campaign = cast.engineer.post("campaigns/", name="Spring")["id"]
    for person, name in (
        (cast.engineer, "Brücke Süd"),
        (cast.engineer, "BRÜCKE a_b 50%"),
        (cast.outsider, "Abutment axb"),
    ):
        structure = person.post("structures/", name=name, road="A7")["id"]
        first = person.post("inspections/", structure=structure, date="2020-01-01")["id"]
        found = [
            person.post("findings/", inspection=first, type=code, description=text, part="Pier")
            for code, text in (("1303", name), ("L1.1", 'x\\y "x not'), ("1201", "501 rück"))
        ]
        later = person.post("inspections/", structure=structure, date="2025-01-01")["id"]
        for one, outcome in zip(found, ("worse", "repaired"), strict=False):
            person.post(f"findings/{one['id']}/observations/", inspection=later, outcome=outcome)
    Inspection.objects.filter(structure__name="Brücke Süd").update(campaign=campaign)
    theirs = Structure.objects.get(pk=structure)
    cast.engineer.user.grants.create(
        organisation=theirs.organisation, structure=theirs, role="viewer"
    )
    return cast.engineer.user, cast.outsider.user


def answers(user, filters):
    def shown(table):
        return access.visible(user, table)

    campaign = Inspection.objects.exclude(campaign=None).values_list("campaign", flat=True)[0]
    searches = ["", *(one["search"] for one in filters if "search" in one)]
    every = [
        *(
            lists.findings(user, shown(Observation), lists.FindingFilter(**f))
            for f in [{}, *filters]
        ),
        *(lists.structures(user, shown(Structure), words) for words in searches),
        *(lists.inspections(user, shown(Inspection), w) for w in ({}, {"status": "draft"})),
        lists.inspections(user, shown(Inspection), {"campaign": campaign}, by_name=True),
    ]
    counted = {pk: n for pk, n in lists.statuses_by_campaign(user).items() if pk and pk > 0}
    return [(rows.count(), [row.pk for row in rows[0:50]]) for rows in every], counted


@pytest.fixture
def agree(people, monkeypatch):
    def check(filters=({"search": "girder"}, {"search": "flak"}, {"outcome": "open"})):
        refresh.catch_up()
        listed = [answers(user, filters) for user in people]
        with monkeypatch.context() as patched:
            patched.setattr(lists, "is_current", lambda table: False)
            assert listed == [answers(user, filters) for user in people]
        return listed

    return check


def test_filters_searches_and_every_change_agree_with_the_record(agree, cast, monkeypatch):
    first = Observation.objects.order_by("id")[0]
    girder = Element.objects.create(structure=first.finding.structure, global_id="G", name="Beam")
    mine, worse = Observation.objects.filter(finding=first.finding), {"outcome": "worse"}
    mine.update(element=girder, score=2)
    before = agree(FILTERS)
    assert [count for count, _ids in before[0][0][:2]] == [9, 2]
    monkeypatch.setattr("inspections.search.pagination._MOST_SORTED", 0)
    elsewhere = Organisation.objects.get(name="Elsewhere")
    before = agree()
    for change in (
        lambda: Element.objects.update(name="Girder"),
        lambda: CatalogEntry.objects.filter(code="1303").update(name="Flaking"),
        lambda: mine.filter(**worse).update(removed=True),
        lambda: Finding.objects.filter(pk=first.finding_id).update(number=9),
        lambda: Inspection.objects.filter(date="2025-01-01").update(date="2010-01-01"),
        lambda: Inspection.objects.filter(pk=first.inspection_id).update(status="submitted"),
        lambda: Structure.objects.filter(name="Abutment axb").update(name="Zoo"),
        lambda: Structure.objects.filter(name="Brücke Süd").update(organisation=elsewhere),
        lambda: mine.filter(removed=False).delete(),
        lambda: Inspection.objects.filter(date="2010-01-01").update(binned_at=timezone.now()),
        lambda: Structure.objects.filter(name="Zoo").update(binned_at=timezone.now()),
        lambda: cast.engineer.post("structures/", name="Empty"),
        lambda: Structure._base_manager.filter(name="Empty").delete(),
    ):
        change()
        before, earlier = agree(), before
        assert before != earlier


def test_a_reader_works_off_a_few_marks_and_reads_the_record_past_many(cast, record, monkeypatch):
    def listed():
        return [one["number"] for one in cast.viewer.list("findings/")]

    record()
    assert (listed(), ListedFinding.objects.count()) == ([1], 1)
    record()
    other = cast.engineer.post("structures/", name="Another")["id"]
    record(inspection=cast.engineer.post("inspections/", structure=other, date="2020")["id"])
    monkeypatch.setattr(refresh, "BATCH", 1)
    assert (listed(), ListedFinding.objects.count()) == ([1, 1, 2], 2)


def test_talk_marks_nothing(cast, inspection):
    refresh.catch_up()
    cast.inspector.post(f"inspections/{inspection}/comments/", text="Hm")
    assert not Stale.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_changes_without_triggers_are_made_up_for_by_migrate(cast, structure):
    refresh.catch_up()
    schema.drop_triggers()
    Structure.objects.update(name="Renamed")
    call_command("migrate", verbosity=0)
    assert not Stale.objects.filter(listing__in=NAMES.values()).exists()
    assert cast.viewer.get("structures/?search=renamed")["count"] == 1

    Structure.objects.update(name="Again")
    if connection.vendor == "sqlite":  # Another writer holds it, so the record must answer.
        with closing(sqlite3.connect(connection.settings_dict["NAME"])) as other:
            other.execute("BEGIN IMMEDIATE")
            assert cast.viewer.get("structures/?search=again")["count"] == 1
            assert Stale.objects.filter(listing="structures").exists()
    else:  # The reader takes the earlier mark away while a later change is not yet committed.
        with closing(connection.copy()) as other, other.cursor() as cursor:
            cursor.execute("BEGIN; UPDATE inspections_structure SET name = 'Again, later'")
            assert cast.viewer.get("structures/?search=later")["count"] == 0
            cursor.execute("COMMIT")
        assert cast.viewer.get("structures/?search=later")["count"] == 1
    assert cast.viewer.get("structures/?search=again")["count"] == 1


def test_every_search_ignores_case_and_accents_as_the_browser_does(cast, inspection, record):
    cases = json.loads((ROOT / "tests/shared_rules/cases.json").read_text("utf-8"))["search"]
    structure, finding = Structure.objects.get(), record()["id"]
    entry = CatalogEntry.objects.get(organisation=cast.organisation, code="LP1")
    for text, search, wanted in cases:
        Structure.objects.update(name=text)
        Observation.objects.update(description=text)
        CatalogEntry.objects.filter(pk=entry.pk).update(name=text)
        for path, subject in [
            ("structures/?", structure.pk),
            ("stock/structures/?", structure.pk),
            ("findings/?", finding),
            (f"findings/?inspection={inspection}&", finding),
            ("catalog/?kind=process&", entry.pk),
        ]:
            found = [row["id"] for row in cast.viewer.list(f"{path}search={quote(search)}")]
            assert (subject in found) == wanted, (path, text, search)
