"""The database's work for a request stays level as the site grows.

It is counted in steps of SQLite's virtual machine, which no other load disturbs.
"""

import pytest
from django.db import connection
from django.test import Client
from django.utils import timezone

from inspections.models import (
    CatalogEntry,
    Event,
    Finding,
    Inspection,
    Observation,
    Review,
    Structure,
    User,
)
from inspections.search import refresh


def grow(cast, campaign, size):
    who, done = cast.inspector.user, {"status": "approved", "campaign_id": campaign}
    kind = CatalogEntry.objects.get(organisation=cast.organisation, code="1303")
    structures = Structure.objects.bulk_create(
        Structure(organisation_id=cast.organisation, name=f"Wall {n}") for n in range(size)
    )
    inspections = Inspection.objects.bulk_create(
        Inspection(structure=one, date="2000-01-01", created_by=who, **done) for one in structures
    )
    findings = Finding.objects.bulk_create(Finding(structure=one, number=1) for one in structures)
    Observation.objects.bulk_create(
        Observation(finding=finding, inspection=inspection, type=kind, recorded_by=who)
        for finding, inspection in zip(findings, inspections, strict=True)
    )
    Event.objects.bulk_create(
        Event(
            inspection=one,
            seq=1,
            kind="finding.created",
            actor=cast.engineer.user,
            data={},
            summary={},
        )
        for one in inspections
    )
    Review.objects.bulk_create(
        Review(inspection=one, chair=who, presenter=who, closed_at=timezone.now())
        for one in inspections
    )
    refresh.catch_up()


def steps(client, path):
    counted = []
    connection.connection.set_progress_handler(lambda: counted.append(1), 1)
    try:
        assert client.get(path).status_code == 200
    finally:
        connection.connection.set_progress_handler(None, 0)
    return len(counted)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="Only SQLite counts its steps.")
def test_lists_do_not_read_more_on_a_larger_site(cast, structure, inspection, record, monkeypatch):
    monkeypatch.setattr("inspections.pages.structures.home._PAGE_SIZE", 2)
    monkeypatch.setattr("inspections.pages.stock.campaigns._PAGE_SIZE", 2)
    record(description="Zinnober")
    campaign = cast.engineer.post("campaigns/", name="Spring")["id"]
    cast.engineer.user.grants.create(organisation_id=cast.organisation, role="owner")
    few = User.objects.create(username="few")
    few.grants.create(organisation_id=cast.organisation, structure_id=structure, role="engineer")
    lists = [
        *(
            "todo/?",
            "structures/?",
            "structures/?search=bridge",
            f"inspections/{inspection}/state/?",
        ),
        *(f"inspections/?{q}" for q in ("", "status=draft", f"campaign={campaign}")),
        *(f"{name}/?structure={structure}" for name in ("inspections", "findings")),
        *(f"findings/?{q}" for q in ("", "search=zinnober", "type=1201", "element=G")),
        *(f"findings/?outcome={outcome}" for outcome in ("open", "all", "worse")),
        *(f"findings/?ordering={order}" for order in ("-number", "type", "-score", "outcome")),
        f"findings/?inspection={inspection}",
    ]
    paths = ["/", "/?search=bridge", "/campaigns/", f"/campaigns/{campaign}/"]
    paths += [f"/inspections/{inspection}/", *(f"/api/v1/{one}&page_size=2" for one in lists)]
    clients = {"wide": Client(), "few": Client()}
    for client, user in zip(clients.values(), (cast.engineer.user, few), strict=True):
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")

    def measured(more):
        grow(cast, campaign, more)
        return {(who, path): steps(clients[who], path) for who in clients for path in paths}

    small, large = measured(5), measured(600)
    # Reading each new row once would take over 1,800 more. The text index has a few more segments.
    assert {key: (small[key], n) for key, n in large.items() if n > small[key] + 900} == {}
