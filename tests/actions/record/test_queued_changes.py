"""A device's changes are made once, build on its own earlier ones, and can be taken back."""

import pytest

from tests.support.files import image_bytes


def widths(value, unit="mm"):
    return [{"name": "Width", "value": value, "unit": unit, "set": ""}]


@pytest.fixture
def finding(cast, structure):
    """One that is carried forward, and not revisited yet."""
    earlier = cast.inspector.post("inspections/", structure=structure, date="2020")["id"]
    body = {"inspection": earlier, "type": "1303", "measurements": widths(1)}
    pk = cast.inspector.post("findings/", **body)["id"]
    today = cast.inspector.post("inspections/", structure=structure, date="2026")["id"]
    return cast.viewer.get(f"findings/{pk}/?inspection={today}")


@pytest.fixture
def send(cast, finding):
    def change(person="inspector", **body):
        seen = {"inspection": finding["inspection"], "revision": finding["revision"]}
        return getattr(cast, person).patch(f"findings/{finding['id']}/", **seen | body)

    return change


def test_a_repeat_changes_nothing_even_after_the_value_was_put_back(cast, send, finding):
    saved = send(client_key="a", part="North")
    send("engineer", revision=saved["revision"], part="")
    assert send(client_key="a", part="North")["part"] == ""
    cast.inspector.post(f"inspections/{finding['inspection']}/submit/")
    assert send(client_key="a", part="North")["part"] == ""
    assert send(client_key="b", part="North", status=409)["code"] == "locked"
    send("viewer", client_key="a", part="North", status=403)


def test_a_change_that_arrives_after_its_undo_is_ignored(send):
    send("engineer", outcome="worse")
    assert send(undoes="a")["outcome"] == "worse"
    assert send(client_key="a", outcome="repaired")["outcome"] == "worse"


def test_undo_brings_back_what_the_change_replaced_once(send):
    send("engineer", outcome="worse")
    send(client_key="a", outcome="repaired", on_conflict="mine")
    assert send("engineer", undoes="a")["outcome"] == "repaired"
    undone = send(undoes="a")
    assert undone["outcome"] == "worse"
    send("engineer", revision=undone["revision"], outcome="repaired")
    assert send(undoes="a")["outcome"] == "repaired"


def test_undo_leaves_a_colleagues_same_outcome(send):
    send("engineer", outcome="repaired")
    send(client_key="a", outcome="repaired")
    assert send(undoes="a")["outcome"] == "repaired"


def test_undo_does_not_set_aside_what_a_colleague_has_entered_since(send):
    saved = send(client_key="a", outcome="repaired")
    send("engineer", revision=saved["revision"], description="Theirs")
    undone = send(undoes="a")
    assert (undone["outcome"], undone["description"]) == ("seen", "Theirs")


def test_undoing_not_revisited_brings_back_the_measurements(send):
    worse = send(outcome="worse", measurements=widths(4))
    aside = send(client_key="a", revision=worse["revision"], outcome="not_revisited")
    assert aside["measurements"] == widths(1)
    undone = send(undoes="a")
    assert (undone["outcome"], undone["measurements"]) == ("worse", widths(4))


def test_a_change_does_not_conflict_with_what_the_server_made_of_the_one_before(send):
    revision = send(outcome="worse", measurements=widths(4))["revision"]
    send(client_key="a", revision=revision, outcome="not_revisited")
    edit = {"revision": revision, "base": {"measurements": widths(4)}, "measurements": widths(5)}
    send(**edit, status=409)
    assert send(**edit, follows=["a"])["measurements"] == widths(5)


def test_a_unit_that_the_server_respelt_is_no_conflict(send):
    assert send(measurements=widths(2, "m2"))["measurements"] == widths(2, "m²")
    saved = send(base={"measurements": widths(2, "m2")}, measurements=widths(3, "m2"))
    assert saved["measurements"] == widths(3, "m²")


@pytest.mark.parametrize("photo_has_arrived", [False, True])
def test_ones_own_photo_is_no_conflict(cast, send, finding, photo_has_arrived):
    if photo_has_arrived:
        path = f"findings/{finding['id']}/photos/"
        cast.inspector.upload(path, image_bytes(), "a.jpg", inspection=finding["inspection"])
    assert send(base={"outcome": "seen"}, outcome="repaired")["outcome"] == "repaired"


def test_a_choice_for_many_findings_is_asked_for_all_at_once(cast, inspection, record):
    rows = [record(), record()]
    for row in rows:
        cast.engineer.patch(f"findings/{row['id']}/", revision=1, part="Theirs")
    edits = [{"id": row["id"], "revision": 1, "part": "Mine"} for row in rows]
    body = {"inspection": inspection, "findings": edits}
    refusal = cast.inspector.post("findings/bulk-edit/", status=409, **body)
    assert [row["label"] for row in refusal["conflicts"]] == ["Finding 1", "Finding 2"]
    cast.inspector.post("findings/bulk-edit/", on_conflict="mine", **body)
    assert [cast.viewer.get(f"findings/{row['id']}/")["part"] for row in rows] == ["Mine"] * 2


@pytest.mark.parametrize(("side", "name"), [("mine", "Mine"), ("theirs", "Theirs")])
def test_a_conflict_in_a_group_is_decided_by_value(cast, inspection, record, side, name):
    group = cast.inspector.post("groups/", inspection=inspection, findings=[record()["id"]])
    path, seen = f"groups/{group['id']}/", {"revision": group["revision"]}
    cast.engineer.patch(path, **seen, name="Theirs", impact_unit="m")
    saved = cast.inspector.patch(path, **seen, name="Mine", impact=3, on_conflict=side)
    assert (saved["name"], saved["impact"], saved["impact_unit"]) == (name, 3, "m")


def test_worse_arrives_while_the_finding_has_no_history(cast, send, finding):
    visit = f"inspections/{finding['inspection']}/"
    seen = send(outcome="seen")
    cast.engineer.patch(visit, date="2016")
    base = {"outcome": "seen", "measurements": widths(1)}
    change = {"outcome": "worse", "measurements": widths(3)}
    saved = send(revision=seen["revision"], base=base, client_key="a", **change)
    assert (saved["outcome"], saved["measurements"]) == ("new", widths(3))
    cast.engineer.patch(visit, date="2026")
    assert cast.viewer.get(f"{visit}state/")["findings"][0]["outcome"] == "worse"


def test_a_queued_measurement_conflicts_with_one_that_was_confirmed_meanwhile(send):
    send("engineer", confirmed=["measurements.Width"])
    refused = send(status=409, base={"measurements": widths(1)}, measurements=widths(2))
    assert [conflict["key"] for conflict in refused["conflicts"]] == ["measurements.Width"]
