"""Each figure of the start page and of the stock's pages equals the rows behind it."""

import datetime
import html
import random
import re
from collections import Counter
from urllib.parse import urlsplit

import pytest
from django.utils import timezone

from inspections.actions.core import catalog
from inspections.actions.stock.conditions import restate
from inspections.models import CatalogEntry, Condition, DamageCount, Grant, Structure
from inspections.queries.stock.due import months_after
from inspections.ratings.registry import SCALES, SCHEMES

VALUES = {"kuba": [1, 2, 3, 4, 5, 9], "de": [1.0, 2.4, 2.5, 3.5], "us": [40, 95], "rs": [90, 600]}
#: Inspections gather where an interval ends today, or in a year.
EDGES = [0, 6, 12, 18, 24, 30, 36, 48, 60, 72, 84]
#: A leap day, a day that short months lack, and a plain one.
DAYS = [datetime.date(2028, 2, 29), datetime.date(2027, 8, 31), datetime.date(2027, 1, 15)]


def random_catalog(chance, admin, organisation):
    """Returns the inspection types. The shipped ones may be changed, and one is added."""
    entries = CatalogEntry.objects.filter(organisation=organisation, kind="inspection")
    for entry in entries.all():
        changed = {key: chance.choice([None, 12, 48]) for key in SCHEMES if chance.random() < 0.2}
        catalog.update_entry(admin, entry, intervals=changed, retired=chance.random() < 0.1)
    owner = entries[0].organisation
    catalog.create_entry(admin, owner, "inspection", code="C", name="Control", interval_months=18)
    return list(entries)


def random_stock(chance, person, organisation, today):
    types = random_catalog(chance, person, organisation)
    findings = CatalogEntry.objects.filter(
        organisation=organisation, code__in=["1201", "1202", "1303"]
    )
    for number in range(70):
        scheme, is_placed = chance.choice(list(VALUES)), chance.random() < 0.7
        structure = Structure.objects.create(
            organisation_id=organisation,
            name=f"Bridge {number}",
            scheme=scheme,
            interval_months=chance.choice([None, None, None, 24, 40]),
            deck_area_m2=chance.choice([None, 100, 250]),
            latitude=47 if is_placed else None,
            longitude=8 if is_placed else None,
            faulty_position="" if is_placed else chance.choice(["", "0, 0"]),
        )
        for _visit in range(chance.choice([0, 1, 1, 2, 2, 3])):
            kind, value = chance.choice([None, *types]), chance.choice(VALUES[scheme])
            months = chance.choice([chance.choice(EDGES), chance.randrange(90)])
            Condition.objects.create(
                structure=structure,
                date=months_after(today, -months) + datetime.timedelta(chance.randint(-2, 2)),
                type=kind,
                main=kind.complete if kind else chance.random() < 0.8,
                scale=scheme,
                value=value,
                grade=SCALES[scheme].grade(value),
            )
        for place, kind in enumerate(chance.sample(list(findings), chance.randrange(3))):
            deciding = None if place else chance.choice([None, 2, 4])
            DamageCount.objects.create(
                structure=structure, scheme="kuba", type=kind, count=2, deciding=deciding
            )
        restate([structure.pk])
        if chance.random() < 0.05:
            structure.mark_binned(person)


@pytest.fixture(params=range(3))
def today(request, cast, monkeypatch):
    """Builds the stock of one seed. The owner also sees some structures of another organisation."""
    chance, day = random.Random(request.param), DAYS[request.param % len(DAYS)]
    monkeypatch.setattr(timezone, "localdate", lambda: day)
    random_stock(chance, cast.admin.user, cast.organisation, day)
    other = Grant.objects.filter(user=cast.outsider.user).first().organisation_id
    Grant.objects.get_or_create(user=cast.admin.user, organisation_id=other, role="admin")
    random_stock(chance, cast.admin.user, other, day)
    CatalogEntry.objects.filter(organisation=other, code="1201").update(measurements="")
    for structure in Structure.objects.filter(organisation=other)[:20]:
        Grant.objects.create(
            user=cast.owner.user, organisation_id=other, structure=structure, role="viewer"
        )
    return day


def listed(person, query=""):
    return person.list(f"stock/structures/?page_size=500&{query}")


def check_due(person, overview, rows, today):
    """The rows' own dates say what the counts, the lists and the map must hold."""
    soon = months_after(today, 12).isoformat()

    def shows(due, only):
        assert due["overdue"] == (due["date"] is None or due["date"] < today.isoformat())
        return due["overdue"] if only == "overdue" else not due["overdue"] and due["date"] < soon

    for only in ("overdue", "due"):
        behind = [row for row in rows if any(shows(due, only) for due in row["due"])]
        assert listed(person, f"only={only}") == behind
        assert overview[f"all_{only}"] == len(behind) > 0
        dots = [
            pk for layer in person.get(f"stock/map/?only={only}") for pk in layer["points"][::3]
        ]
        assert sorted(dots) == sorted(row["id"] for row in behind if row["latitude"])
        by_type = Counter(due["type"] for row in rows for due in row["due"] if shows(due, only))
        assert {count["type"]: count[only] for count in overview["due"] if count[only]} == by_type


def check_ratings(person, overview, rows):
    rated = [row for row in rows if row["standing"]]
    assert (overview["structures"], overview["unrated"]) == (len(rows), len(rows) - len(rated))
    assert sum(scale["count"] for scale in overview["scales"]) == len(rated)
    for scale in overview["scales"]:
        own = [row for row in rated if row["standing"]["scale"] == scale["key"]]
        assert scale["count"] == len(own) == sum(band["count"] for band in scale["bands"])
        assert scale["without_area"] == sum(row["deck_area_m2"] is None for row in own)
        assert scale["worsening_count"] == sum(
            (row["standing"]["worsening"] or 0) > 0 for row in own
        )
        worst = listed(person, f"scale={scale['key']}&order=worst")[: len(scale["worst"])]
        assert [row["standing"] for row in worst] == scale["worst"]
        for band in scale["bands"]:
            inside = [row for row in own if row["standing"]["band"] == band["band"]]
            assert band["area_m2"] == sum(row["deck_area_m2"] or 0 for row in inside)


def check_links(person, client, path):
    """Each link to the list that starts with a figure leads to as many rows."""
    links = re.findall(
        r'href="(/stock/structures/[^"]*)">(?:<strong>)?([\d,]+)', client.get(path).text
    )
    # A band's second link is its deck area.
    figures = {urlsplit(html.unescape(link)).query: figure for link, figure in reversed(links)}
    assert figures, path
    for query, figure in figures.items():
        assert person.get(f"stock/structures/?page_size=1&{query}")["count"] == int(figure), query


def test_every_figure_equals_the_rows_behind_it(cast, client, today):
    overview, rows = cast.owner.get("stock/overview/"), listed(cast.owner)
    check_due(cast.owner, overview, rows, today)
    check_ratings(cast.owner, overview, rows)
    client.force_login(cast.owner.user)
    for path in (
        "/stock/overview/",
        "/stock/map/?only=overdue",
        "/stock/statistics/",
        "/stock/statistics/?by=type&threshold=3",
    ):
        check_links(cast.owner, client, path)
