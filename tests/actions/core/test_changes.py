"""Old state plus events equals fresh state, in the browser's own store."""

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.models import DamageGroup, Document, Finding, Measure, Photo
from tests.support.files import GIRDER, PIER, image_bytes
from tests.support.node import run_module

REPLAY = """
import { applyEvent } from "./src/record/apply-events.ts";
const { states, events } = given;
console.log(JSON.stringify(states.map((state) => events.reduce(applyEvent, state))));
"""

steps = st.lists(st.tuples(*[st.integers(0, 1000)] * 3), min_size=20, max_size=40)


def act(cast, inspection, state, what, a, b):
    """Try one write on the present state. Refusals are part of the test."""
    path = f"inspections/{inspection}/"

    def pick(rows, n=a):
        return rows[n % len(rows)] if rows else {"id": 0, "revision": 1}

    def ever(table):
        """The id of any row, even a removed one. PostgreSQL does not give ids out again."""
        return pick(table.objects.order_by("pk").values("id"))["id"]

    photo, document = f"photos/{ever(Photo)}/", f"documents/{ever(Document)}/"
    finding, group = pick(state["findings"]), pick(state["groups"])
    some = [row["id"] for row in state["findings"] if (b >> row["number"]) & 1] or [finding["id"]]
    new = {"inspection": inspection, "type": "1303", "element": [GIRDER, PIER, None][b % 3]}
    rating = {"value": [1, 2, 3, 4, 5, 9][b % 6], "reason": "Because"}
    outcome = ["unchanged", "repaired", "not_revisited"][b % 3]
    edits = [
        {"id": row["id"], "revision": row["revision"], "part": str(b)} for row in state["findings"]
    ]
    writes = [
        *[("post", "findings/", new)] * 3,
        ("patch", f"findings/{finding['id']}/", {**new, "revision": finding["revision"]}),
        ("delete", f"findings/{finding['id']}/", {}),
        ("post", f"findings/{ever(Finding)}/restore/", {}),
        *[("post", "groups/", {"inspection": inspection, "findings": some, "rating": 1 + b % 5})]
        * 2,
        ("patch", f"groups/{group['id']}/", {"revision": group["revision"], "findings": some}),
        ("delete", f"groups/{group['id']}/", {}),
        ("post", f"groups/{ever(DamageGroup)}/restore/", {}),
        ("post", f"{path}ratings/", {"level": "group", "group": group["id"], **rating}),
        ("post", f"{path}ratings/", {"level": "element", "element": PIER, **rating}),
        ("post", f"{path}ratings/", {"level": "structure", **rating}),
        ("delete", f"ratings/{pick(state['ratings'])['id']}/", {}),
        *[("delete", photo, {}), ("post", f"{photo}restore/", {})],
        ("post", "findings/bulk-edit/", {"inspection": inspection, "findings": edits}),
        (
            "post",
            "findings/bulk-remove/",
            {"inspection": inspection, "findings": some, "restore": a % 2},
        ),
        (
            "patch",
            f"findings/{finding['id']}/",
            {"inspection": inspection, "revision": finding["revision"], "outcome": outcome},
        ),
        (
            "post",
            "measures/",
            {"inspection": inspection, "description": "Mend", "urgency": "long", "cost": 1.5},
        ),
        *[
            ("delete", f"measures/{ever(Measure)}/", {}),
            ("delete", document, {}),
            ("post", f"{document}restore/", {}),
        ],
        ("post", f"{path}correct/", {"reason": "Typo"}),
        ("post", "questions/", {"inspection": inspection, "subject": "structure", "text": "Why?"}),
        ("post", f"{path}comments/", {"text": "Hm"}),
        ("post", "reviews/", {"inspection": inspection}),
        ("post", f"reviews/{pick(state['reviews'])['id']}/close/", {}),
        ("patch", path, {"date": f"2026-06-{1 + b % 28:02}"}),
        *[("post", f"{path}submit/", {}), ("post", f"{path}return/", {"reason": "No"})],
        ("post", f"{path}approve/", {"seq": state["inspection"]["seq"]}),
    ]
    method, route, body = writes[what % len(writes)]
    person = cast.owner if route.endswith(("return/", "approve/", "questions/")) else cast.engineer
    getattr(person.client, method)(f"/api/v1/{route}", body, format="json")


@pytest.fixture
def later(cast, structure, model, record):
    """An inspection with a finding, and one after it that carries what the first one has."""
    finding = record()["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())
    cast.inspector.upload(f"findings/{finding}/documents/", b"Test")
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-15")["id"]


@settings(max_examples=15, suppress_health_check=list(HealthCheck))
@given(steps=steps)
def test_any_earlier_state_plus_the_events_is_the_present_state(cast, inspection, later, steps):
    with transaction.atomic():
        states = {pk: [cast.viewer.get(f"inspections/{pk}/state/")] for pk in (inspection, later)}
        for step in steps:
            target = later if sum(step) % 3 == 0 else inspection
            act(cast, target, states[target][-1], *step)
            for pk, seen in states.items():
                seen.append(cast.viewer.get(f"inspections/{pk}/state/"))
        events = {pk: cast.viewer.list(f"inspections/{pk}/events/") for pk in states}
        transaction.set_rollback(True)
    for pk in states:
        check_replay(states[pk], events[pk])


def check_replay(states, events):
    assert [event["seq"] for event in events] == list(range(1, states[-1]["inspection"]["seq"] + 1))
    # A state read during a write has an older `seq` than its rows.
    torn = {**states[-1], "inspection": states[0]["inspection"]}
    replayed = run_module(REPLAY, {"states": [*states, torn], "events": events})
    assert replayed == [states[-1]] * (len(states) + 1)
