"""Old state plus events equals fresh state, in the browser's own store."""

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.support.files import GIRDER, PIER, image_bytes
from tests.support.node import run_module

REPLAY = """
import { applyEvent } from "./src/record/apply.ts";
const { states, events } = given;
console.log(JSON.stringify(states.map((state) => events.reduce(applyEvent, state))));
"""

steps = st.lists(st.tuples(*[st.integers(0, 1000)] * 3), min_size=15, max_size=30)


def act(cast, inspection, state, what, a, b):
    """Try one write on the present state. Refusals are part of the test."""
    path = f"inspections/{inspection}/"

    def pick(rows, n=a):
        return rows[n % len(rows)] if rows else {"id": 0, "revision": 1}

    finding, group = pick(state["findings"]), pick(state["groups"])
    some = [row["id"] for row in state["findings"] if (b >> row["number"]) & 1] or [finding["id"]]
    new = {"inspection": inspection, "type": "1303", "element": [GIRDER, PIER, None][b % 3]}
    rating = {"value": [1, 2, 3, 4, 5, 9][b % 6], "reason": "Because"}
    writes = [
        *[("post", "findings/", new)] * 3,
        ("patch", f"findings/{finding['id']}/", {**new, "revision": finding["revision"]}),
        ("delete", f"findings/{finding['id']}/", {}),
        ("post", f"findings/{1 + a % 3}/restore/", {}),
        *[("post", "groups/", {"inspection": inspection, "findings": some, "rating": 1 + b % 5})]
        * 2,
        ("patch", f"groups/{group['id']}/", {"revision": group["revision"], "findings": some}),
        ("delete", f"groups/{group['id']}/", {}),
        ("post", f"groups/{1 + a % 2}/restore/", {}),
        ("post", f"{path}ratings/", {"level": "group", "group": group["id"], **rating}),
        ("post", f"{path}ratings/", {"level": "element", "element": PIER, **rating}),
        ("post", f"{path}ratings/", {"level": "structure", **rating}),
        ("delete", f"ratings/{pick(state['ratings'])['id']}/", {}),
        *[("delete", "photos/1/", {}), ("post", "photos/1/restore/", {})],
        ("post", f"{path}comments/", {"text": "Hm"}),
        ("post", "reviews/", {"inspection": inspection}),
        ("post", f"reviews/{pick(state['reviews'])['id']}/close/", {}),
        ("patch", path, {"date": f"2026-06-{1 + b % 28:02}"}),
        *[("post", f"{path}submit/", {}), ("post", f"{path}return/", {"reason": "No"})],
        ("post", f"{path}approve/", {"seq": state["inspection"]["seq"]}),
    ]
    method, route, body = writes[what % len(writes)]
    person = cast.owner if route.endswith(("return/", "approve/")) else cast.engineer
    getattr(person.client, method)(f"/api/v1/{route}", body, format="json")


@pytest.fixture
def start(cast, model, record):
    cast.inspector.upload(f"findings/{record()['id']}/photos/", image_bytes())


@settings(max_examples=15, suppress_health_check=list(HealthCheck))
@given(steps=steps)
def test_any_earlier_state_plus_the_events_is_the_present_state(cast, inspection, start, steps):
    path = f"inspections/{inspection}/"
    with transaction.atomic():
        states = [cast.viewer.get(f"{path}state/")]
        for step in steps:
            act(cast, inspection, states[-1], *step)
            states.append(cast.viewer.get(f"{path}state/"))
        events = cast.viewer.list(f"{path}events/")
        transaction.set_rollback(True)
    assert [event["seq"] for event in events] == list(range(1, states[-1]["inspection"]["seq"] + 1))
    # A state read during a write has an older `seq` than its rows.
    torn = {**states[-1], "inspection": states[0]["inspection"]}
    replayed = run_module(REPLAY, {"states": [*states, torn], "events": events})
    assert replayed == [states[-1]] * (len(states) + 1)
