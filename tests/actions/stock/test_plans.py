import csv
import io
import re
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from python_calamine import CalamineWorkbook

from inspections.models import Structure, User
from inspections.queries.stock import plans
from tests.support.calls import Caller
from tests.support.work import THIS_YEAR, change, recommend

FIRST = THIS_YEAR + 1
TERMS = {"budget": 100, "horizon": 2, "first_year": FIRST}


@pytest.fixture
def ids(cast, structure):
    """Two years' budgets pay for two of the three measures that cost 100."""
    major = cast.engineer.post("structures/", name="=Major", importance=5)["id"]
    minor, dear, unknown, euros = recommend(
        *(cast, structure, {"description": "Minor", "cost": 100}),
        {"description": "Dear", "urgency": "immediate", "cost": "100.01"},
        {"description": "Unknown", "urgency": "short"},
        {"description": "Euros", "urgency": "immediate", "cost": 1, "currency": "EUR"},
    )
    (important,) = recommend(cast, major, {"description": "Important", "cost": 100})
    sound = cast.engineer.post("structures/", name="Sound")["id"]
    (urgent,) = recommend(cast, sound, {"urgency": "short", "cost": 100}, rating=1)
    return SimpleNamespace(**locals())


def plan_of(who, **terms):
    return who.get(f"stock/plan/?{urlencode(TERMS | terms, doseq=True)}")


def fates(plan):
    return {line["measure"]["id"]: line["year"] or line["reason"] for line in plan["lines"]}


def test_urgent_work_comes_first_and_then_what_gains_most(cast, ids):
    plan = plan_of(cast.viewer, compare=[200])
    assert fates(plan) == {
        **{ids.urgent: FIRST, ids.important: FIRST + 1, ids.minor: "no_room"},
        **{ids.dear: "too_dear", ids.unknown: "no_cost"},
    }
    nothing, chosen, double = plan["scenarios"]
    assert (plan["currency"], chosen, chosen["gap"]) == ("CHF", plan["chosen"], 0)
    assert [one["spent"] for one in (nothing, chosen)] == [[0, 0], [100, 100]]
    assert [one["urgent_left_out"] for one in plan["scenarios"]] == [3, 2, 1]
    assert nothing["gain"] == 0 < chosen["gain"] < double["gain"]
    # The gain is the area between the curves, times the importance of all three structures.
    between = sum(nothing["mean_class"]) - sum(chosen["mean_class"])
    assert chosen["gain"] == pytest.approx(7 * between, abs=1e-4)
    assert fates(plan_of(cast.viewer, currency="eur")) == {ids.euros: FIRST}

    Structure.objects.filter(pk=ids.structure).update(importance=100)
    assert fates(plan_of(cast.viewer))[ids.minor] == FIRST + 1


def test_what_is_planned_keeps_its_year_unless_the_owner_replans(cast, ids):
    change(cast.owner, ids.minor, year=FIRST)
    change(cast.owner, ids.important, year=FIRST + 5)
    kept = fates(plan_of(cast.owner))
    assert [kept[n] for n in (ids.minor, ids.urgent, ids.important)] == [
        FIRST,
        FIRST + 1,
        "other_year",
    ]
    free = plan_of(cast.owner, replan=True)
    cast.owner.post("stock/plan/adopt/", **TERMS, replan=True, key=free["key"])
    assert cast.owner.get(f"work/{ids.minor}/")["status"] == "recommended"


def test_a_plan_is_adopted_as_it_was_seen_and_can_be_undone(cast, ids):
    def planned():
        return {one["id"]: one["year"] for one in cast.viewer.list("work/?state=planned")}

    stale = plan_of(cast.owner)["key"]
    change(cast.owner, ids.urgent, estimate=99)
    cast.owner.post("stock/plan/adopt/", 409, **TERMS, key=stale)
    key = plan_of(cast.owner)["key"]
    contractor = User.objects.create(username="contractor")
    contractor.grants.create(organisation_id=cast.organisation, role="viewer")
    contractor.grants.create(
        organisation_id=cast.organisation, structure_id=ids.major, role="owner"
    )
    Caller(contractor).post("stock/plan/adopt/", 403, **TERMS, key=key)
    assert planned() == {}

    adoption = cast.owner.post("stock/plan/adopt/", **TERMS, key=key)
    assert planned() == {ids.urgent: FIRST, ids.important: FIRST + 1}
    assert plan_of(cast.owner)["key"] == key
    change(cast.owner, ids.important, year=FIRST + 3)
    assert cast.owner.post("stock/plan/undo/", adoption=adoption["adoption"])["changed"] == 1
    assert planned() == {ids.important: FIRST + 3}

    contractor.grants.filter(structure=None).delete()
    assert list(fates(plan_of(Caller(contractor)))) == [ids.important]


def test_an_adoption_is_offered_for_undoing_as_long_as_it_stands(cast, ids, client):
    def adopt(**terms):
        key = cast.owner.get(f"stock/plan/?{urlencode(TERMS | terms)}")["key"]
        return cast.owner.post("stock/plan/adopt/", **TERMS | terms, key=key)["adoption"]

    def offered():
        rows, page = (
            cast.owner.list("stock/plan/adoptions/"),
            client.get("/stock/maintenance/").text,
        )
        assert re.findall(r'name="adopted" value="(\w+)"', page) == [
            row["adoption"] for row in rows
        ]
        return [(row["adoption"], row["measures"]) for row in rows]

    client.force_login(cast.owner.user)
    first, second = adopt(), adopt(horizon=3)
    assert offered() == [(second, 1), (first, 2)]
    assert cast.engineer.list("stock/plan/adoptions/") == []
    client.post("/stock/maintenance/plan/undo/", {"adopted": second})
    change(cast.owner, ids.important, year=FIRST + 3)
    assert offered() == [(first, 1)]
    client.post("/stock/maintenance/plan/undo/", {"adopted": first})
    assert offered() == []


def test_the_plan_in_german_has_decimal_commas(cast, ids):
    cast.viewer.client.credentials(HTTP_ACCEPT_LANGUAGE="de")
    text = cast.viewer.get(f"stock/plan.csv?{urlencode(TERMS)}").decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text), delimiter=";"))
    assert [row["Kosten"] for row in rows[:3]] == ["100,0", "100,0", "100,01"]
    assert not re.search(r"\d\.\d", text)


def test_the_plan_is_exported(cast, ids):
    text = cast.viewer.get(f"stock/plan.csv?{urlencode(TERMS)}").decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [(row["Year"], row["Structure"], row["Cost"]) for row in rows[:3]] == [
        *((str(FIRST), "Sound", "100.0"), (str(FIRST + 1), "'=Major", "100.0")),
        ("", "Test bridge", "100.01"),
    ]
    assert rows[2]["Why it is left out"] == "It costs more than a year's budget."
    book = CalamineWorkbook.from_filelike(
        io.BytesIO(cast.viewer.get(f"stock/plan.xlsx?{urlencode(TERMS)}"))
    )
    assert book.get_sheet_by_name("Plan").to_python()[2][:2] == [FIRST + 1, "=Major"]
    assert book.get_sheet_by_name("Budgets").to_python()[-1][:4] == [100, "CHF", FIRST + 1, 100]


def test_the_limits_of_a_plan_are_named(cast, structure, monkeypatch):
    recommend(cast, structure, *[{}] * 5)

    def refusal(**terms):
        return str(cast.owner.get(f"stock/plan/?{urlencode(TERMS | terms, doseq=True)}", 400))

    assert "30" in refusal(horizon=31)
    assert "3" in refusal(compare=[1, 2, 3, 4])
    assert str(THIS_YEAR + 10) in refusal(first_year=THIS_YEAR + 11)
    monkeypatch.setattr(plans, "MAX_MEASURES", 4)
    assert "at most 4 measures" in refusal()
