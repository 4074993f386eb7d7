"""A KUBA finding is given its class where it is described. The class rates its damage group."""

import pytest

from tests.support.pdf import text_of
from tests.support.record import edit, finding_in, rating_of, record_of

ASK_FIRST = {"X-Ask-First": "1"}


def start(cast, structure, date):
    return cast.inspector.post("inspections/", structure=structure, date=date)["id"]


@pytest.fixture
def draft(cast, structure):
    return start(cast, structure, "2020")


def new_finding(cast, inspection, **body):
    return cast.inspector.post("findings/", inspection=inspection, type="1303", **body)["id"]


def classes(cast, inspection):
    """Each group's findings, with its class and whether that is carried."""
    record = record_of(cast.viewer, inspection)
    given = {rating["group"]: (rating["value"], rating["carried"]) for rating in record["ratings"]}
    return [(group["findings"], *given.get(group["id"], ())) for group in record["groups"]]


def seen(value, *shared_with):
    return {"value": value, "shared_with": list(shared_with)}


@pytest.fixture
def pair(cast, draft):
    """Two findings in one group, which is rated 4."""
    ids = [new_finding(cast, draft), new_finding(cast, draft)]
    cast.inspector.post("groups/", inspection=draft, findings=ids, name="Edge beam")
    edit(cast.engineer, draft, ids[0], rating=4)
    return ids


@pytest.mark.parametrize("value", [1, 2, 3, 4, 5, 9])
def test_a_finding_alone_gets_a_group_of_its_own_once(cast, draft, value):
    (finding,) = {new_finding(cast, draft, rating=value, client_key="a") for _ in range(2)}
    assert classes(cast, draft) == [([finding], value, False)]
    assert rating_of(cast.viewer, draft) == (None if value == 9 else value)


def test_a_class_is_changed_and_withdrawn_in_the_same_group(cast, draft):
    finding = new_finding(cast, draft)
    edit(cast.inspector, draft, finding, rating=None)
    assert classes(cast, draft) == []
    edit(cast.inspector, draft, finding, rating=2, client_key="a")
    edit(cast.engineer, draft, finding, rating=3, seen_rating=seen(2))
    edit(cast.inspector, draft, finding, rating=2, client_key="a")
    assert classes(cast, draft) == [([finding], 3, False)]
    edit(cast.inspector, draft, finding, rating=None, seen_rating=seen(3))
    assert classes(cast, draft) == [([finding],)]


def test_a_refused_class_saves_nothing(cast, draft):
    body = {"inspection": draft, "type": "1303"}
    assert "1 to 5, or 9" in cast.inspector.post("findings/", 400, **body, rating=6)["detail"]
    assert record_of(cast.viewer, draft)["findings"] == []
    finding = new_finding(cast, draft)
    edit(cast.inspector, draft, finding, 400, rating=0, part="North")
    assert finding_in(cast.viewer, draft, finding)["part"] == ""
    german = cast.engineer.post("structures/", name="B", scheme="de")["id"]
    body["inspection"] = start(cast, german, "2020")
    assert "no condition class" in cast.inspector.post("findings/", 400, **body, rating=2)["detail"]


def test_whoever_may_record_may_give_a_class(cast, draft):
    finding = new_finding(cast, draft, rating=2)
    for person in (cast.viewer, cast.owner, cast.admin):
        edit(person, draft, finding, 403, rating=3)
    cast.inspector.post(f"inspections/{draft}/submit/")
    assert edit(cast.inspector, draft, finding, 409, rating=3)["code"] == "locked"
    edit(cast.engineer, draft, finding, rating=3)
    assert classes(cast, draft) == [([finding], 3, False)]


def test_making_the_rest_of_a_group_look_better_is_announced(cast, draft, pair):
    def ask(value, status):
        revision = finding_in(cast.viewer, draft, pair[1])["revision"]
        body = {"inspection": draft, "revision": revision, "rating": value}
        path = f"/api/v1/findings/{pair[1]}/"
        answer = cast.inspector.client.patch(path, body, format="json", headers=ASK_FIRST)
        assert answer.status_code == status
        return answer.json()

    ask(5, 200)
    assert ask(2, 409)["effects"] == [
        "Inspection of 2020: The structure goes from 5 to 2.",
        "Inspection of 2020: Damage group 1 (Edge beam) goes from 5 to 2.",
    ]
    assert classes(cast, draft) == [(pair, 5, False)]
    edit(cast.inspector, draft, pair[1], rating=2)
    (shown,) = cast.owner.get(f"inspections/{draft}/changes/")["improvements"]
    assert shown["cause"] == "A class given to one finding of a damage group"


def test_two_classes_conflict_beside_the_other_values(cast, draft):
    finding = new_finding(cast, draft, rating=2)
    edit(cast.engineer, draft, finding, rating=4, part="North")
    mine = {"revision": 1, "rating": 3, "seen_rating": seen(2), "part": "South"}
    conflicts = edit(cast.inspector, draft, finding, 409, **mine)["conflicts"]
    assert [(row["key"], row["mine"], row["theirs"], row["by"]) for row in conflicts] == [
        ("part", "South", "North", "engineer"),
        ("rating", 3, 4, "engineer"),
    ]
    saved = edit(cast.inspector, draft, finding, **mine, description="Wet", on_conflict="theirs")
    assert (saved["description"], classes(cast, draft)) == ("Wet", [([finding], 4, False)])
    edit(cast.inspector, draft, finding, rating=4, seen_rating=seen(2))
    edit(cast.inspector, draft, finding, **mine, on_conflict="mine")
    assert classes(cast, draft) == [([finding], 3, False)]


def test_a_class_does_not_reach_findings_that_joined_the_group_unseen(cast, draft, pair):
    (conflict,) = edit(cast.inspector, draft, pair[0], 409, rating=5, seen_rating=seen(4))[
        "conflicts"
    ]
    assert conflict["label"] == "Edge beam (with no. 2)"
    edit(cast.inspector, draft, pair[0], rating=5, seen_rating=seen(4, pair[1]))
    assert classes(cast, draft) == [(pair, 5, False)]


def test_next_year_the_class_is_carried_until_it_is_given_again(cast, structure, draft):
    finding = new_finding(cast, draft, rating=3)
    later = start(cast, structure, "2025")
    assert classes(cast, later) == [([finding], 3, True)]
    assert edit(cast.inspector, later, finding, rating=9)["outcome"] == "not_revisited"
    assert edit(cast.inspector, later, finding, rating=3)["outcome"] == "seen"
    edit(cast.inspector, draft, finding, rating=2)
    assert classes(cast, later) == [([finding], 3, False)]


def test_a_class_conflicts_with_a_colleague_who_found_it_repaired(cast, structure, draft):
    finding = new_finding(cast, draft, rating=3)
    later = start(cast, structure, "2025")
    saw = {"base": {"outcome": "not_revisited"}, "seen_rating": seen(3)}
    edit(cast.engineer, later, finding, outcome="repaired")
    (conflict,) = edit(cast.inspector, later, finding, 409, rating=4, **saw)["conflicts"]
    assert conflict["key"] == "outcome"


@pytest.mark.parametrize(("first", "values"), [(None, [4, 2]), (3, [5, None]), (3, [3, 1])])
@pytest.mark.parametrize("year", ["2020", "2025"])
def test_undo_leaves_every_year_as_it_was(cast, structure, draft, first, values, year):
    finding = new_finding(cast, draft, rating=first)
    years = {"2020": draft, **{date: start(cast, structure, date) for date in ("2025", "2030")}}

    def records():
        """A rating that is carried anew is a new row."""
        found = [record_of(cast.viewer, inspection) for inspection in years.values()]
        return [{**row, "ratings": [r | {"id": 0} for r in row["ratings"]]} for row in found]

    before = records()
    for key, value in enumerate(values):
        edit(cast.inspector, years[year], finding, rating=value, client_key=str(key))
    edit(cast.engineer, years[year], finding, undoes="1")
    assert classes(cast, years[year])[0][1:2] == ((values[1],) if values[1] else ())
    for key in ("1", "0", "0"):
        edit(cast.inspector, years[year], finding, undoes=key)
    assert records() == before
    edit(cast.inspector, draft, finding, rating=2)
    assert classes(cast, years["2030"]) == [([finding], 2, True)]


def test_undo_leaves_a_colleagues_class_and_their_group(cast, draft):
    first, second = new_finding(cast, draft), new_finding(cast, draft)
    edit(cast.inspector, draft, first, rating=3, client_key="a")
    edit(cast.inspector, draft, second, rating=3, client_key="b")
    edit(cast.engineer, draft, first, rating=4)
    group = cast.viewer.list(f"groups/?inspection={draft}")[1]
    cast.engineer.patch(f"groups/{group['id']}/", revision=group["revision"], name="Joint")
    edit(cast.inspector, draft, first, undoes="a")
    edit(cast.inspector, draft, second, undoes="b")
    assert classes(cast, draft) == [([first], 4, False), ([second],)]


def test_an_undo_that_reaches_a_finding_which_joined_since_is_told_to_the_owner(cast, draft):
    first, second = new_finding(cast, draft), new_finding(cast, draft)
    edit(cast.inspector, draft, first, rating=5, client_key="a")
    (group,) = cast.viewer.list(f"groups/?inspection={draft}")
    cast.engineer.patch(f"groups/{group['id']}/", revision=1, findings=[first, second])
    edit(cast.inspector, draft, first, undoes="a")
    (shown,) = cast.owner.get(f"inspections/{draft}/changes/")["improvements"]
    assert "Damage group 1 loses its rating of 5." in shown["effects"]


def test_a_removed_findings_class_counts_again_once_it_is_restored(cast, draft):
    new_finding(cast, draft, rating=2)
    finding = new_finding(cast, draft, rating=5)
    before = classes(cast, draft)
    cast.inspector.delete(f"findings/{finding}/?inspection={draft}")
    assert rating_of(cast.viewer, draft) == 2
    report = cast.viewer.get(f"inspections/{draft}/report.pdf")
    assert ["Damage group 1" in text_of(report), "Damage group 2" in text_of(report)] == [
        True,
        False,
    ]
    cast.inspector.post(f"findings/{finding}/restore/", inspection=draft)
    assert (rating_of(cast.viewer, draft), classes(cast, draft)) == (5, before)


def test_classed_findings_are_proposed_for_groups_in_which_none_looks_better(cast, draft):
    at = [(0, 2), (1, 4), (2, None), (10, 3), (20, 2), (21, 3), (22, 4), (23, 9)]
    ids = [new_finding(cast, draft, position=[x / 2 + x // 10 * 9, 0, 0], rating=r) for x, r in at]
    group_of = {row["findings"][0]: row["id"] for row in record_of(cast.viewer, draft)["groups"]}
    cast.inspector.patch(f"groups/{group_of[ids[5]]}/", revision=1, name="Joint")
    proposals = cast.viewer.list(f"groups/proposals/?inspection={draft}")
    assert [(row["group"], row["findings"]) for row in proposals] == [
        (group_of[ids[5]], [ids[4], ids[7]]),
        (group_of[ids[1]], [ids[0], ids[2]]),
    ]


def test_the_agenda_names_a_classed_finding_and_not_its_group(cast, draft):
    new_finding(cast, draft, rating=3)
    review = cast.engineer.post("reviews/", inspection=draft)["id"]
    item = cast.engineer.list(f"agenda-items/?review={review}")[0]
    assert (item["kind"], item["title"]) == ("group", "Finding 1: Spalling")
