"""What the structure's page leads with."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.files import image_bytes
from tests.support.record import edit, rate_group
from tests.support.stock import take_in
from tests.support.tables import run_import
from tests.support.work import approve, change


def condition(person, structure):
    return person.get(f"structures/{structure}/condition/")


def urgent_of(cast, structure):
    return [(row["id"], row["confirmed"]) for row in condition(cast.viewer, structure)["urgent"]]


def test_a_new_structure_has_nothing_to_show(cast, structure):
    assert not any(condition(cast.viewer, structure).values())


def test_ratings_are_told_apart_by_origin(cast, structure, inspection):
    take_in(cast.engineer, "name,condition class,date\nTest bridge,1,2005-05-01\n")
    run_import(cast.engineer, structure, b"date,type,rating\n2012-06-01,1303,2\n", closed=True)
    approve(cast, inspection, 3)
    found = condition(cast.viewer, structure)
    assert [(row["date"][:4], row["value"], row["origin"]) for row in found["ratings"]] == [
        ("2005", 1, "inventory"),
        ("2012", 2, "history"),
        ("2026", 3, "approved"),
    ]
    assert (found["standing"]["value"], found["unfinished"]) == (3, [])
    assert found["due"] == cast.viewer.get(f"stock/{structure}/")["due"] != []


def test_open_damage_is_that_of_the_latest_inspection_the_worst_first(
    cast, structure, inspection, record
):
    unrated, mild, bad, repaired = (record(part=f"Pier {n}")["id"] for n in range(4))
    for finding, value in ((mild, 2), (bad, 4), (repaired, 5)):
        group = cast.inspector.post("groups/", inspection=inspection, findings=[finding])
        assert group["findings"] == [finding]
        rate_group(cast.engineer, inspection, finding, value)
    photo = cast.inspector.upload(f"findings/{bad}/photos/", image_bytes())
    approve(cast, inspection, 5)
    draft = cast.inspector.post("inspections/", structure=structure, date="2026-09-01")["id"]
    edit(cast.inspector, draft, repaired, outcome="repaired")

    damage = condition(cast.viewer, structure)["damage"]
    assert (damage["inspection"]["id"], damage["inspection"]["status"]) == (draft, "draft")
    assert [(row["id"], row["rating"], row["thumbnail_url"]) for row in damage["worst"]] == [
        (bad, 4, photo["thumbnail_url"]),
        (mild, 2, None),
        (unrated, None, None),
    ]
    assert [(row["rating"], row["count"]) for row in damage["by_rating"]] == [
        (4, 1),
        (2, 1),
        (None, 1),
    ]


def test_urgent_measures_show_before_approval_and_until_they_are_done(cast, structure, inspection):
    soon, _later, at_once = (
        cast.engineer.post("measures/", inspection=inspection, description=when, urgency=when)["id"]
        for when in ("short", "long", "immediate")
    )
    assert urgent_of(cast, structure) == [(at_once, False), (soon, False)]
    approve(cast, inspection)
    assert urgent_of(cast, structure) == [(at_once, True), (soon, True)]
    change(cast.owner, at_once, status="done", done_on="2026-07-01")
    assert urgent_of(cast, structure) == [(soon, True)]


def test_what_a_correction_makes_urgent_is_not_approved_yet(cast, structure, inspection):
    kept, raised = (
        cast.engineer.post("measures/", inspection=inspection, description=when, urgency=when)
        for when in ("short", "long")
    )
    approve(cast, inspection)
    cast.engineer.post(f"inspections/{inspection}/correct/", reason="Too mild")
    cast.engineer.patch(
        f"measures/{raised['id']}/", urgency="immediate", revision=raised["revision"]
    )
    assert urgent_of(cast, structure) == [(raised["id"], False), (kept["id"], True)]
    approve(cast, inspection)
    assert urgent_of(cast, structure) == [(raised["id"], True), (kept["id"], True)]


def test_the_queries_do_not_grow_with_the_history(cast, structure):
    def queries_after(year, findings):
        visit = cast.inspector.post("inspections/", structure=structure, date=f"{year}-06-01")["id"]
        for _number in range(findings):
            made = cast.inspector.post("findings/", inspection=visit, type="1303")["id"]
            cast.engineer.post(
                "measures/", inspection=visit, description=f"{made}", urgency="short"
            )
        approve(cast, visit)
        condition(cast.viewer, structure)  # A first request also notes when the token was used.
        with CaptureQueriesContext(connection) as queries:
            found = condition(cast.viewer, structure)
        assert found["damage"]["count"] >= findings
        return len(queries)

    assert queries_after(2010, 1) == queries_after(2015, 3) == queries_after(2020, 2)
