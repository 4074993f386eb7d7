import pytest
from django.core.management import call_command

from tests.support.work import THIS_YEAR, approve, change, recommend

JOINT = {"description": "Replace the joint", "unit": "m"}


def in_state(cast, state):
    return [one["id"] for one in cast.viewer.list(f"work/?state={state}")]


def undo(who, measure, expect=None):
    return who.post(
        f"work/{measure}/undo/", expect, revision=who.get(f"work/{measure}/")["revision"]
    )


def test_a_measure_is_planned_done_and_undone_beside_its_seal(cast, structure, inspection, capsys):
    draft = cast.inspector.post("measures/", inspection=inspection, urgency="long", **JOINT)
    cast.owner.get(f"work/{draft['id']}/", 404)
    (measure,) = recommend(cast, structure, {"cost": 900, "quantity": 3})
    change(cast.engineer, measure, 403, year=THIS_YEAR)
    assert change(cast.owner, measure, year=THIS_YEAR)["status"] == "planned"
    cast.owner.patch(f"work/{measure}/", 409, revision=1, year=THIS_YEAR + 1)
    change(cast.inspector, measure, 403, done_on="2021-05-01")
    done = change(cast.engineer, measure, done_on="2021-05-01", quantity=4, cost="1000.50")
    assert (done["status"], done["amount"], done["basis"]) == ("done", 1000.5, "paid")
    call_command("verify")
    assert cast.viewer.list(f"measures/?inspection={done['inspection']}")[0]["quantity"] == 3

    back = undo(cast.engineer, measure)
    assert (back["status"], back["quantity"], back["cost"]) == ("planned", 3, None)
    undo(cast.engineer, measure, 403)
    assert undo(cast.owner, measure)["year"] is None
    undo(cast.owner, measure, 409)
    change(cast.owner, measure, status="dropped", note="To be demolished")
    assert (in_state(cast, "dropped"), in_state(cast, "recommended")) == ([measure], [])
    steps = cast.viewer.list(f"work/{measure}/steps/")
    told = [(one["after"]["status"], bool(one["undone_by"])) for one in steps]
    assert told == [("planned", True), ("done", True), ("dropped", False)]


def test_what_makes_no_sense_is_refused(cast, structure):
    (measure,) = recommend(cast, structure, {})
    for values, cause in [
        ({"status": "done"}, "Say when"),
        ({"done_on": "2020-05-31"}, "between the inspection"),
        ({"done_on": f"{THIS_YEAR + 1}-12-01"}, "and today"),
        ({"status": "planned"}, "which year"),
        ({"year": THIS_YEAR - 1}, "must be between"),
        ({"cost": 5}, "that is done"),
        ({"estimate": -1}, "greater than or equal to 0"),
    ]:
        assert cause in str(change(cast.owner, measure, 400, **values))
    assert cast.viewer.list(f"work/{measure}/steps/") == []


def test_a_measure_recommended_again_counts_once_and_keeps_its_plan(cast, structure):
    first, other = recommend(cast, structure, JOINT, {}, date="2015-06-01")
    change(cast.owner, first, year=THIS_YEAR + 1, kind="Joints", estimate=700)
    (again,) = recommend(cast, structure, JOINT)
    lists = [in_state(cast, state) for state in ("recommended", "planned", "replaced")]
    assert lists == [[other], [again], [first]]
    kept = cast.viewer.get(f"work/{again}/")
    assert (kept["year"], kept["kind"], kept["amount"]) == (THIS_YEAR + 1, "Joints", 700)
    change(cast.owner, first, 409, done_on="2021-01-01")

    cast.owner.post(f"inspections/{kept['inspection']}/correct/", reason="Wrong bridge")
    cast.engineer.delete(f"measures/{again}/")
    approve(cast, kept["inspection"])
    assert (in_state(cast, "planned"), in_state(cast, "replaced")) == ([first], [])


def test_a_measure_recommended_again_keeps_its_cost_year_after_year(cast, structure):
    def priced_in(year, **given):
        (measure,) = recommend(cast, structure, {"description": "Seal", **given}, date=f"{year}")
        work = cast.viewer.get(f"work/{measure}/")
        return work["amount"], work["currency"], work["basis"]

    first = {"cost": 900, "currency": "EUR", "quantity": 3, "unit": "m"}
    assert priced_in(2010, **first) == (900, "EUR", "inspection")
    assert priced_in(2012) == priced_in(2014) == (900, "EUR", "earlier")
    assert priced_in(2016, quantity=4, unit="m") == (1200, "EUR", "earlier")
    assert priced_in(2018, cost=50) == (50, "CHF", "inspection")


def test_a_measure_that_replaces_two_costs_as_much_as_both(cast, structure):
    first, _second = recommend(cast, structure, {"cost": 100}, {"cost": 20}, date="2015")
    change(cast.owner, first, estimate=300)
    (again,) = recommend(cast, structure, {})
    assert cast.viewer.get(f"work/{again}/")["amount"] == 320


def test_unit_costs_are_learned_by_kind_unit_and_currency(cast, structure):
    alike = {"description": "replace the JOINT.", "unit": "m", "quantity": 5}
    one, two, euros, open_, in_euros, by_area, estimated = recommend(
        *(cast, structure, JOINT, JOINT, JOINT | {"currency": "EUR"}, alike),
        *(alike | {"currency": "EUR"}, alike | {"unit": "m²"}, alike | {"cost": 1}),
    )
    for measure, quantity, cost in ((one, 10, 1000), (two, 30, 6000), (euros, 1, 9)):
        change(cast.owner, measure, done_on="2021-01-01", quantity=quantity, cost=cost)
    rows = {row["id"]: row for row in cast.viewer.list("work/?state=recommended")}
    assert [
        (rows[n]["amount"], rows[n]["basis"]) for n in (open_, in_euros, by_area, estimated)
    ] == [*((875, "learned"), (45, "learned"), (None, None), (1, "inspection"))]
    francs, _euros = cast.viewer.list(f"organisations/{cast.organisation}/unit-costs/")
    assert rows[open_]["unit_cost"] == francs
    assert [francs[name] for name in ("mean", "lowest", "highest", "jobs")] == [175, 100, 200, 2]


@pytest.mark.parametrize(
    ("date", "outcome", "stays"),
    [("2025", "repaired", False), ("2025", "not_revisited", True), ("2021", "unchanged", True)],
)
def test_finished_work_marks_its_findings_until_they_are_checked(
    cast, structure, date, outcome, stays
):
    def start(date):
        return cast.inspector.post("inspections/", structure=structure, date=date)["id"]

    first = start("2020-06-01")
    finding = cast.inspector.post("findings/", inspection=first, type="1303")["id"]
    recommended = {"inspection": first, "urgency": "short", "findings": [finding], **JOINT}
    measure = cast.inspector.post("measures/", **recommended)["id"]
    approve(cast, first)
    second = start(date)
    before = cast.viewer.get(f"inspections/{second}/")

    change(cast.owner, measure, done_on="2022-05-01")
    mark = {"id": measure, "description": JOINT["description"], "done_on": "2022-05-01"}
    mark["findings"] = [finding]
    assert cast.viewer.list(f"inspections/{second}/repairs/") == [mark]
    assert cast.viewer.get(f"inspections/{second}/state/")["repairs"] == [mark]
    undo(cast.owner, measure)
    assert cast.viewer.list(f"inspections/{second}/repairs/") == []
    events = cast.viewer.list(f"inspections/{second}/events/?after={before['seq']}")
    assert [one["kind"] for one in events] == ["repair.updated", "repair.removed"]
    assert cast.viewer.get(f"inspections/{second}/")["record_seq"] == before["record_seq"]

    change(cast.owner, measure, done_on="2022-05-01")
    (carried,) = cast.viewer.get(f"inspections/{second}/state/")["findings"]
    seen = {"inspection": second, "revision": carried["revision"], "outcome": outcome}
    cast.inspector.patch(f"findings/{finding}/", **seen)
    approve(cast, second)
    assert cast.viewer.list(f"inspections/{start('2026')}/repairs/") == [mark] * stays


def test_the_page_says_why_it_refuses_and_keeps_what_was_typed(cast, structure, client):
    (measure,) = recommend(cast, structure, JOINT)
    client.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    path = f"/stock/maintenance/{measure}/"
    done = {"do": "done", "revision": 1, "kind": "Joints", "currency": "CHF", "cost": "812"}
    page = client.post(path, done | {"done_on": "2019-01-01"}).text
    assert "between the inspection" in page and 'value="812"' in page
    client.post(path, {"do": "drop", "revision": 1, "note": "Not needed"})
    assert "Someone else changed this" in client.post(path, done | {"done_on": "2021-01-01"}).text
    assert in_state(cast, "dropped") == [measure]
