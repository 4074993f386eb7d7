"""Two histories that release 0.1.0 recorded open as they were, and outlast next year's steps.

tests/histories/write_0_1_0.py tells what is in them.
"""

import copy
import gzip
import json
from types import SimpleNamespace

import pytest

from inspections.models import User
from tests.support.backup import approve, dim, problems
from tests.support.calls import Caller
from tests.support.files import ROOT
from tests.support.pdf import text_of
from tests.support.record import edit, finding_in, mm, rate_group, rating_of, record_of, svd

FOLDER = ROOT / "tests" / "histories" / "0.1.0"
ANSWERS = json.loads(gzip.decompress((FOLDER / "answers.json.gz").read_bytes()))
ROLES = ("inspector", "engineer", "owner", "viewer")


@pytest.fixture
def cast(transactional_db):
    dim("restore", FOLDER / "backup.tar")
    return SimpleNamespace(**{role: Caller(User.objects.get(username=role)) for role in ROLES})


def histories():
    """Each structure's three inspections, and its findings' ids by their names in 2023."""
    states = [answer for path, answer in ANSWERS.items() if path.endswith("/state/")]
    for own in (states[:3], states[3:]):
        names = {finding["description"]: finding["id"] for finding in own[1]["findings"]}
        yield [state["inspection"]["id"] for state in own], names


def losses(then, now, where=""):
    """List where today's answer differs from the release's. It may have more fields."""
    if isinstance(then, dict) and isinstance(now, dict):
        pairs = [(key, value, now.get(key, "absent")) for key, value in then.items()]
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        pairs = list(zip(range(len(then)), then, now, strict=True))
    else:
        return [] if then == now else [f"{where}: {then!r} is now {now!r}"]
    return [loss for key, old, new in pairs for loss in losses(old, new, f"{where}/{key}")]


def without_open_proposals():
    """The migration works out anew what measurements suggest, until an inspection is approved."""
    answers = copy.deepcopy(ANSWERS)
    for path, answer in answers.items():
        if path.endswith("/state/") and answer["inspection"]["status"] != "approved":
            for finding in answer["findings"]:
                del finding["proposal"]
    return answers


def test_records_seals_and_minutes_read_as_the_release_gave_them(cast):
    assert problems() == []
    lost = losses(without_open_proposals(), {path: cast.viewer.get(path) for path in ANSWERS})
    assert not lost, "\n".join(lost)
    ratings = [[rating_of(cast.viewer, visit) for visit in visits] for visits, _ in histories()]
    assert ratings == [[2, 4, 5], [2.1, 2.9, 3.2]]
    minutes = [path for path in ANSWERS if path.endswith("/minutes/")]
    assert len(minutes) == 2
    for path in minutes:
        printed = " ".join(text_of(cast.viewer.get(f"{path[:-1]}.pdf")).split())
        for words in (
            "Vote 2",
            "The cover is sound",
            "The bars show",
            "That is too mild",
            "That is too harsh",
            "How deep is it?",
            "Down to the bars",
            "Take a core",
        ):
            assert words in printed


def test_there_and_back_leaves_what_the_release_recorded(cast):
    engineer = cast.engineer

    for (_first, earlier, last), findings in histories():
        before = {visit: record_of(cast.viewer, visit) for visit in (earlier, last)}

        def changes(before=before):
            return losses(before, {visit: record_of(cast.viewer, visit) for visit in before})

        for visit, date in ((last, "2026-05-04"), (earlier, "2023-05-04")):
            for wrong in ("2016-05-04", "2021-05-04", "2029-05-04"):
                engineer.patch(f"inspections/{visit}/", date=wrong)
                engineer.patch(f"inspections/{visit}/", date=date)
                assert changes() == [], (date, wrong)
        engineer.delete(f"inspections/{earlier}/")
        engineer.post("bin/restore/", kind="inspection", id=earlier)
        assert changes() == []
        for name in ("Carried", "Moved"):
            engineer.delete(f"findings/{findings[name]}/?inspection={earlier}")
            engineer.post(f"findings/{findings[name]}/restore/", inspection=earlier)
        assert changes() == []
    assert problems() == []


def test_an_edit_in_the_earlier_draft_reaches_only_what_was_carried(cast):
    (kuba, kuba_findings), (german, german_findings) = histories()
    minutes = {path: ANSWERS[path] for path in ANSWERS if path.endswith("/minutes/")}
    for (_first, earlier, last), findings in histories():
        worse = finding_in(cast.viewer, last, findings["Worse"])
        rating = rating_of(cast.viewer, last)
        for name in ("Worse", "Unvisited", "Carried", "Moved"):
            details = {"part": "South end", "position": [4.2, 0, 3.4], "description": "Put right"}
            edit(cast.inspector, earlier, findings[name], measurements=[mm("Width", 3)], **details)
        now = {
            name: finding_in(cast.viewer, last, findings[name])
            for name in findings.keys() - {"Merged", "Repaired"}
        }
        assert now["Worse"] == {**worse, "revision": now["Worse"]["revision"]}
        assert (now["Unvisited"]["part"], now["Carried"]["part"]) == ("North end", "South end")
        assert (now["Moved"]["part"], now["Moved"]["position"]) == ("", [3, 0, 3.5])
        assert (now["Moved"]["description"], now["Carried"]["position"][0]) == ("Put right", 4.2)
        assert rating_of(cast.viewer, last) == rating

    rate_group(cast.engineer, kuba[1], kuba_findings["Unvisited"], 1)
    assert cast.viewer.get(f"inspections/{kuba[2]}/")["proposed_rating"] == 4
    edit(cast.inspector, german[1], german_findings["Unvisited"], severity=svd(0, 0, 1))
    unvisited = finding_in(cast.viewer, german[2], german_findings["Unvisited"])
    assert unvisited["severity"] == svd(3, 0, 3)

    for visits in (kuba, german):
        approve(cast, visits[1])
    assert losses(minutes, {path: cast.viewer.get(path) for path in minutes}) == []
    assert problems() == []
