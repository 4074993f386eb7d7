"""Withdrawing a rating or dissolving its group is announced, and can be undone exactly."""

import pytest

from tests.support.calls import Caller
from tests.support.record import rate_group, rating_of, record_of


@pytest.fixture
def findings(cast, inspection, record):
    """One in a group of class 4, and one in a group of class 2."""
    ids = [record()["id"], record()["id"]]
    for finding, rating in zip(ids, (4, 2), strict=True):
        cast.engineer.post("groups/", inspection=inspection, findings=[finding], rating=rating)
    return ids


@pytest.fixture
def later(cast, structure, findings):
    return cast.inspector.post("inspections/", structure=structure, date="2028-06-01")["id"]


def first_rating(cast, inspection):
    return cast.viewer.list(f"inspections/{inspection}/ratings/")[0]


def withdraw(person, rating):
    person.delete(f"ratings/{rating['id']}/")


def restore(person, rating, status=None):
    path = f"inspections/{rating['inspection']}/restore-rating/"
    return person.post(path, status, rating=rating["id"])


def announced(cast, inspection):
    improvements = cast.owner.get(f"inspections/{inspection}/changes/")["improvements"]
    return [(improvement["cause"], *improvement["effects"]) for improvement in improvements]


def test_a_withdrawal_is_announced_until_it_is_undone(cast, inspection, findings):
    careful = Caller(cast.inspector.user)
    careful.client.credentials(HTTP_X_ASK_FIRST="1")
    before, rating = record_of(careful, inspection), first_rating(cast, inspection)
    assert careful.delete(f"ratings/{rating['id']}/", 409)["code"] == "improves"
    withdraw(cast.inspector, rating)
    effects = ["The structure goes from 4 to 2.", "Damage group 1 loses its rating of 4."]
    assert announced(cast, inspection) == [("Withdrawing a rating", *effects)]
    for _again in range(2):
        restore(careful, rating)
        assert (record_of(careful, inspection), announced(cast, inspection)) == (before, [])


def test_an_outdated_rating_comes_back_outdated_and_only_for_an_engineer(
    cast, inspection, findings
):
    path = f"inspections/{inspection}/"
    rating = cast.engineer.post(f"{path}ratings/", level="structure", value=3, reason="Local")
    rate_group(cast.inspector, inspection, findings[0], 5)
    withdraw(cast.engineer, rating)
    restore(cast.inspector, rating, 403)
    restore(cast.engineer, rating)
    assert [cast.viewer.get(path)[name] for name in ("rating", "rating_outdated")] == [3, True]


def test_a_new_rating_is_replaced_neither_by_a_restored_one_nor_unseen(cast, inspection, findings):
    old = first_rating(cast, inspection)
    withdraw(cast.inspector, old)
    rate_group(cast.engineer, inspection, findings[0], 5)
    restore(cast.inspector, old, 409)
    body = {"level": "group", "group": old["group"], "value": 1, "revision": old["revision"]}
    assert cast.inspector.post(f"inspections/{inspection}/ratings/", 409, **body)["code"] == "stale"
    restore(cast.inspector, {**old, "id": old["id"] + 100}, 400)
    assert rating_of(cast.viewer, inspection) == 5


@pytest.mark.parametrize("step", ["withdraw", "dissolve"])
def test_after_undo_a_carried_group_follows_again(cast, inspection, findings, later, step):
    rating = first_rating(cast, later)
    group = f"groups/{rating['group']}/"
    cast.inspector.delete(group if step == "dissolve" else f"ratings/{rating['id']}/")
    rate_group(cast.engineer, inspection, findings[0], 5)
    assert rating_of(cast.viewer, later) == 2
    if step == "dissolve":
        cast.inspector.post(f"{group}restore/")
    else:
        restore(cast.inspector, rating)
    assert rating_of(cast.viewer, later) == 5
    rate_group(cast.engineer, inspection, findings[0], 3)
    assert rating_of(cast.viewer, later) == 3


@pytest.mark.parametrize("work", ["name", "rating", "withdrawal"])
def test_restoring_a_group_keeps_what_was_entered_in_it(cast, findings, later, work):
    rating = first_rating(cast, later)
    group = f"groups/{rating['group']}/"
    if work == "name":
        cast.inspector.patch(group, revision=1, name="Joint")
    elif work == "rating":
        rate_group(cast.inspector, later, findings[0], 5)
    else:
        withdraw(cast.inspector, rating)
    before = record_of(cast.viewer, later)
    cast.inspector.delete(group)
    cast.inspector.post(f"{group}restore/")
    assert record_of(cast.viewer, later) == before
