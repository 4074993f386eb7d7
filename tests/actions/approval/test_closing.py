"""Drafts are closed as history in one step, and closed records are reopened or taken back."""

from datetime import date

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.backup.verify import Verification
from inspections.models import DamageCount, Inspection, Mail, User
from tests.support.history import (
    HEADER,
    RATINGS,
    approve,
    by_day,
    counted,
    import_closed,
    step,
    table,
)
from tests.support.record import edit, record_of
from tests.support.tables import finish, run_import


@pytest.fixture
def german(cast):
    return cast.engineer.post("structures/", name="Twingen", scheme="de")["id"]


def ids_of(cast, structure):
    return [row["id"] for row in by_day(cast.viewer, structure).values()]


def all_of(cast, structure):
    """The record, and all that follows from it for the stock."""
    years = by_day(cast.viewer, structure)
    records = {
        day: (row["status"], record_of(cast.viewer, row["id"])) for day, row in years.items()
    }
    for _status, record in records.values():
        for finding in record["findings"]:
            if finding["outcome"] == "not_found":
                del finding["recorded_at"]  # Any carrying gives it that of its last sighting.
    return (
        records,
        counted(cast.viewer, structure),
        cast.viewer.get(f"stock/{structure}/"),
        sorted(DamageCount.objects.filter(structure=structure).values_list("type", "count")),
    )


def test_closing_and_reopening_leave_things_as_they_were(cast, german, settings):
    settings.EMAIL_HOST = "127.0.0.1"
    User.objects.filter(username="owner").update(email="owner@example.org")
    run_import(cast.inspector, german, table())
    ids, as_drafts = ids_of(cast, german), all_of(cast, german)
    step(cast.engineer, german, "close", *ids)
    assert counted(cast.viewer, german) == RATINGS
    assert "2007, 2013, 2016" in Mail.objects.get().body
    closed = all_of(cast, german)
    step(cast.engineer, german, "close", *ids)
    assert all_of(cast, german) == closed

    step(cast.owner, german, "reopen", *ids)
    assert all_of(cast, german) == as_drafts
    step(cast.owner, german, "reopen", *ids, status=409)
    step(cast.owner, german, "close", *ids)
    assert all_of(cast, german) == closed
    assert list(Verification().faults()) == []


def test_a_record_is_taken_back_and_restored(cast, german):
    import_closed(cast.engineer, german, table())
    before, middle = all_of(cast, german), ids_of(cast, german)[1]
    cast.inspector.delete(f"inspections/{middle}/", 403)
    step(cast.owner, german, "take-back", middle)
    assert counted(cast.viewer, german) == [("2007", 1.8), ("2016", 1.8)]
    assert cast.inspector.list("bin/") == []
    cast.inspector.post("bin/restore/", 404, kind="inspection", id=middle)
    cast.owner.post("bin/restore/", kind="inspection", id=middle)
    assert all_of(cast, german) == before

    step(cast.owner, german, "take-back", *ids_of(cast, german))
    items = [{"kind": "inspection", "id": row["id"]} for row in cast.owner.list("bin/")]
    finish(cast.admin, cast.admin.post("bin/empty/", organisation=cast.organisation, items=items))
    assert not Inspection._base_manager.exists()
    assert list(Verification().faults()) == []


def test_good_news_is_announced_first(cast, german):
    import_closed(cast.engineer, german, table("2007", "2013"))
    recent = f"{HEADER}\n{date.today().year - 1},main,3,Lager,Rost,0,0,1,small,"
    run_import(cast.inspector, german, recent)
    _first, worst, draft = ids_of(cast, german)
    cast.owner.client.credentials(HTTP_X_ASK_FIRST="1")
    before = all_of(cast, german)
    effects = step(cast.owner, german, "close", draft, status=409)["effects"]
    assert "The structure's rating improves from 2.4 (2013) to 1.0" in effects[0]
    assert "no longer overdue" in effects[1]
    for name in ("reopen", "take-back"):
        effects = step(cast.owner, german, name, worst, status=409)["effects"]
        assert "The structure's rating improves from 2.4 (2013) to 1.8 (2007)." in effects
    assert all_of(cast, german) == before


def test_the_owner_sees_it_at_the_next_approval_for_as_long_as_it_lasts(cast, german):
    import_closed(cast.engineer, german, table("2007", "2013"))
    worst = ids_of(cast, german)[-1]
    draft = cast.inspector.post("inspections/", structure=german, date="2020")["id"]

    def shown(inspection):
        improvements = cast.owner.get(f"inspections/{inspection}/changes/")["improvements"]
        return [(row["by"], *row["effects"]) for row in improvements if "history" in row["cause"]]

    step(cast.engineer, german, "take-back", worst)
    assert shown(draft) == [
        ("engineer", "The structure's rating improves from 2.4 (2013) to 1.8 (2007).")
    ]
    cast.engineer.post("bin/restore/", kind="inspection", id=worst)
    assert shown(draft) == []
    recent = table("2013").replace("2013", str(date.today().year - 1))
    import_closed(cast.engineer, german, recent)
    assert "Twingen is no longer overdue" in shown(draft)[0][1]
    approve(cast, draft)
    assert shown(cast.inspector.post("inspections/", structure=german, date="2021")["id"]) == []


def test_work_that_was_done_here_needs_another_persons_word(cast, german):
    def start(day):
        return cast.engineer.post("inspections/", structure=german, date=day)["id"]

    typed_in, returned, waiting = start("1990"), start("1996"), start("2002")
    today, planned = start(date.today().isoformat()), start(str(date.today().year + 1))
    for inspection in (returned, waiting):
        cast.inspector.post(f"inspections/{inspection}/submit/")
    cast.owner.post(f"inspections/{returned}/return/", reason="Wrong")

    def closable(person):
        rows = person.list(f"structures/{german}/closable-drafts/")
        return {row["inspection"]["id"] for row in rows if not row["objection"]}

    assert closable(cast.engineer) == {typed_in}
    assert closable(cast.owner) == {typed_in, returned, today}
    for person, refused in [(cast.engineer, today), (cast.owner, waiting), (cast.owner, planned)]:
        step(person, german, "close", typed_in, refused, status=409)
    assert not Inspection.objects.filter(status="closed").exists()
    cast.engineer.user.grants.create(organisation_id=cast.organisation, role="owner")
    assert "another owner" in step(cast.engineer, german, "close", today, status=409)["detail"]


def test_a_correction_and_a_draft_that_changed_are_not_closed(cast, german, structure, inspection):
    run_import(cast.inspector, german, table("2007", "2013"))
    approved, draft = ids_of(cast, german)
    seen = [{"id": draft, "seq": cast.owner.get(f"inspections/{draft}/")["seq"]}]
    cast.inspector.patch(f"inspections/{draft}/", team="Others")
    path = f"structures/{german}/close-history/"
    assert cast.owner.post(path, 409, inspections=seen)["code"] == "stale"
    approve(cast, approved)
    cast.owner.post(f"inspections/{approved}/correct/", reason="A slip")
    step(cast.owner, german, "close", approved, status=409)
    step(cast.owner, german, "close", inspection, status=404)


def test_a_draft_in_between_reaches_a_closed_record_only_once_it_is_closed(cast, german):
    import_closed(cast.engineer, german, table())
    last = ids_of(cast, german)[-1]
    before = record_of(cast.viewer, last)
    between = cast.inspector.post("inspections/", structure=german, date="2014-05-05")["id"]
    worst = record_of(cast.viewer, between)["findings"][1]["id"]
    edit(cast.inspector, between, worst, outcome="repaired")
    import_closed(cast.engineer, german, table())
    assert record_of(cast.viewer, last) == before

    step(cast.engineer, german, "close", between)
    assert counted(cast.viewer, german)[2:] == [("2014", 1.8), ("2016", 1.8)]
    step(cast.engineer, german, "take-back", between)
    assert counted(cast.viewer, german) == RATINGS


def repairing_draft(cast, german, day="2014-05-05"):
    """Start a draft in which the worst finding, which 2016 only carries, is repaired."""
    draft = cast.inspector.post("inspections/", structure=german, date=day)["id"]
    worst = record_of(cast.viewer, draft)["findings"][1]["id"]
    edit(cast.inspector, draft, worst, outcome="repaired")
    return draft


def test_reopening_takes_back_what_later_records_carried(cast, german):
    import_closed(cast.engineer, german, table())
    between = repairing_draft(cast, german)
    cast.inspector.post("inspections/", structure=german, date="2020")
    before = all_of(cast, german)
    step(cast.engineer, german, "close", between)
    closed = all_of(cast, german)
    step(cast.engineer, german, "reopen", between)
    assert all_of(cast, german) == before
    step(cast.engineer, german, "close", between)
    assert all_of(cast, german) == closed
    assert list(Verification().faults()) == []


def test_a_reopened_record_counts_again_once_it_is_closed_or_approved(cast, german):
    import_closed(cast.engineer, german, table())
    before, middle = all_of(cast, german), ids_of(cast, german)[1]
    step(cast.engineer, german, "reopen", middle)
    assert counted(cast.viewer, german) == [("2007", 1.8), ("2016", 1.8)]
    step(cast.engineer, german, "close", middle)
    assert all_of(cast, german) == before
    step(cast.engineer, german, "reopen", middle)
    approve(cast, middle)
    assert counted(cast.viewer, german) == RATINGS
    assert list(Verification().faults()) == []


def test_a_record_whose_rating_would_be_outdated_is_reopened_first(cast, german):
    run_import(cast.inspector, german, table())
    _first, middle, last = ids = ids_of(cast, german)
    cast.engineer.post(f"inspections/{last}/ratings/", level="structure", value=2.5, reason="Worse")
    step(cast.engineer, german, "close", *ids)
    refusal = step(cast.engineer, german, "reopen", middle, status=409)
    assert "closed record of 2016" in refusal["detail"]
    step(cast.engineer, german, "reopen", middle, last)


@pytest.mark.parametrize("way", ["corrected file", "older year", "bin", "other draft"])
def test_no_other_step_brings_a_draft_into_a_closed_record(cast, german, way):
    import_closed(cast.engineer, german, table())
    last = ids_of(cast, german)[-1]
    repairing_draft(cast, german)
    if way == "corrected file":
        import_closed(cast.engineer, german, table().replace("Abplatzung", "Riss"))
    elif way == "older year":
        import_closed(cast.engineer, german, f"{HEADER}\n2001,main,3,Überbau,Riss,0,0,1,small,")
    elif way == "bin":
        step(cast.engineer, german, "take-back", last)
        cast.engineer.post("bin/restore/", kind="inspection", id=last)
    else:
        other = cast.inspector.post("inspections/", structure=german, date="2013-08-01")["id"]
        step(cast.engineer, german, "close", other)
    assert counted(cast.viewer, german)[-1] == ("2016", 2.4)
    assert list(Verification().faults()) == []


def test_an_owners_word_for_this_years_work_ends_when_that_is_changed(cast, german):
    import_closed(cast.engineer, german, table())
    today = date.today().isoformat()
    draft = repairing_draft(cast, german, today)
    step(cast.owner, german, "close", draft)
    content = f"{HEADER}\n{today},,2,Lager,Rost,0,0,1,small,"
    assert "an owner must" in import_closed(cast.engineer, german, content, "failed")["error"]
    step(cast.engineer, german, "reopen", draft)
    step(cast.engineer, german, "close", draft)

    step(cast.engineer, german, "reopen", draft)
    edit(
        cast.engineer, draft, record_of(cast.viewer, draft)["findings"][0]["id"], outcome="repaired"
    )
    assert "an owner must" in step(cast.engineer, german, "close", draft, status=409)["detail"]
    step(cast.owner, german, "close", draft)


def test_an_approved_inspection_keeps_the_history_that_it_builds_on(cast, german):
    import_closed(cast.engineer, german, table("2013"))
    approved = cast.inspector.post("inspections/", structure=german, date="2020")["id"]
    approve(cast, approved)
    sealed = record_of(cast.viewer, approved)
    step(cast.owner, german, "take-back", ids_of(cast, german)[0], status=409)
    import_closed(cast.engineer, german, table())
    assert record_of(cast.viewer, approved) == sealed
    assert cast.viewer.get(f"stock/{german}/")["standing"]["inspection"] == approved
    assert list(Verification().faults()) == []


_DAMAGE = st.dictionaries(
    st.integers(1, 4), st.sampled_from(["0,0,1", "0,1,2", "2,0,3"]), min_size=1
)
_VISITS = st.lists(st.tuples(st.sampled_from(["main", "minor"]), _DAMAGE), min_size=2, max_size=4)


def _weight(finding):
    """Whether a finding is unchanged or worse is judged once, against what was known then."""
    outcome = "seen" if finding["outcome"] in ("unchanged", "worse") else finding["outcome"]
    return finding["number"], outcome, finding["score"]


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(visits=_VISITS, data=st.data())
def test_the_order_in_which_the_years_arrive_does_not_matter(cast, visits, data):
    years = [
        [f"{2000 + n},{kind},{number},Lager,Rost,{svd},small," for number, svd in damage.items()]
        for n, (kind, damage) in enumerate(visits)
    ]
    at_once, in_turn = (cast.engineer.post("structures/", name=n, scheme="de")["id"] for n in "ab")
    import_closed(cast.engineer, at_once, "\n".join([HEADER, *(r for rows in years for r in rows)]))
    for rows in data.draw(st.permutations(years)):
        is_closed_at_once = data.draw(st.booleans())
        job = run_import(
            cast.engineer, in_turn, "\n".join([HEADER, *rows]), closed=is_closed_at_once
        )
        step(cast.owner, in_turn, "close", job["result"]["inspections"][0]["id"])
    removed = data.draw(st.sampled_from(ids_of(cast, in_turn)))
    step(cast.owner, in_turn, "take-back", removed)
    cast.owner.post("bin/restore/", kind="inspection", id=removed)

    def outline(structure):
        cast.inspector.post("inspections/", structure=structure, date="2020")
        records, ratings, _stock, counts = all_of(cast, structure)
        findings = {
            day: sorted(map(_weight, record["findings"]))
            for day, (_status, record) in records.items()
        }
        return findings, ratings, counts

    assert outline(in_turn) == outline(at_once)
