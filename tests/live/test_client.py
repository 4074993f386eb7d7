"""A random meeting, heard over a faulty line by the browser's own store and socket."""

from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.models import AgendaItem
from tests.support.meetings import Meeting
from tests.support.node import run_module

ENDURE = """
import { endure } from "./tests/flaky-client.mjs";
process.stdout.write(JSON.stringify(await endure(given, given.runs)), () => process.exit());
"""
MISHAPS = ["deliver", "drop", "repeat", "hold", "release", "cut", "sleep", "mend", "wait", "reload"]

steps = st.lists(st.tuples(*[st.integers(0, 1000)] * 3), min_size=25, max_size=40)
runs = st.lists(
    st.lists(st.sampled_from(MISHAPS), min_size=30, max_size=90), min_size=6, max_size=6
)


def act(cast, state, what, a, b):
    """Try one write. Refusals are part of the test."""

    def pick(name):
        return state[name][a % len(state[name])] if state[name] else {"id": 0, "revision": 1}

    review, inspection = state["reviews"][-1], state["inspection"]["id"]
    finding, comment, action = pick("findings"), pick("comments"), pick("actions")
    meeting, item = f"reviews/{review['id']}", f"agenda-items/{pick('items')['id']}"
    items = AgendaItem.objects.order_by("pk").values_list("pk", flat=True)  # The removed too.
    voting = [one["id"] for one in state["items"] if one["ballots"]] or [0]
    ballot, value = f"agenda-items/{voting[a % len(voting)]}", {"value": 1 + b % 5}
    chair, anyone = cast.engineer, (cast.engineer, cast.inspector, cast.owner)[b % 3]
    talk = {"text": "Hm", "review": review["id"], "mentions": [cast.owner.user.pk]}
    duty = {"text": "Do", "person": anyone.user.pk, "due": "2027-01-01"}
    writes = [
        (chair, "post", f"{meeting}/go/", {"item": pick("items")["id"]}),
        (chair, "post", f"{item}/move/", {}),
        (chair, "delete", f"{item}/", {}),
        (chair, "post", f"agenda-items/{items[a % len(items)]}/restore/", {}),
        (chair, "post", "agenda-items/", {"review": review["id"], "finding": finding["id"]}),
        *[(chair, "post", f"{item}/ballot/", {})] * 2,
        *[(anyone, "post", f"{ballot}/vote/", value)] * 3,
        (chair, "post", f"{ballot}/reveal/", {}),
        *[(chair, "post", f"{item}/decide/", {**value, "reason": "So"})] * 2,
        (anyone, "post", f"{item}/dissent/", {"text": "No"}),
        (anyone, "post", f"{meeting}/ask/", {}),
        (chair, "post", f"{meeting}/lead/", {"person": anyone.user.pk}),
        (anyone, "post", f"inspections/{inspection}/comments/", {**talk, "finding": finding["id"]}),
        (anyone, "post", f"inspections/{inspection}/comments/", {**talk, "thread": comment["id"]}),
        (anyone, "patch", f"comments/{comment['id']}/", {"text": "So", "revision": 1}),
        (anyone, "post", f"comments/{comment['id']}/resolve/", {}),
        (anyone, "post", "action-items/", {"review": review["id"], **duty}),
        (anyone, "patch", f"action-items/{action['id']}/", {"revision": 1, "done": True}),
        (anyone, "delete", f"action-items/{action['id']}/", {}),
        (chair, "post", "findings/", {"inspection": inspection, "type": "1303"}),
        (chair, "delete", f"findings/{finding['id']}/", {}),
        (
            chair,
            "post",
            f"{meeting}/close/" if b % 3 == 0 else "reviews/",
            {"inspection": inspection},
        ),
    ]
    person, method, route, body = writes[what % len(writes)]
    response = getattr(person.client, method)(f"/api/v1/{route}", body, format="json")
    assert response.status_code < 500


@settings(max_examples=10, suppress_health_check=list(HealthCheck))
@given(steps=steps, runs=runs)
def test_the_store_ends_with_the_servers_state(cast, inspection, record, steps, runs):
    path = f"inspections/{inspection}/"
    with transaction.atomic():
        record(), record()
        Meeting(cast, inspection)
        states = [cast.viewer.get(f"{path}state/")]
        for step in steps:
            act(cast, states[-1], *step)
            states.append(cast.viewer.get(f"{path}state/"))
        events = cast.viewer.list(f"{path}events/")
        transaction.set_rollback(True)
    results = run_module(ENDURE, {"states": states, "events": events, "runs": runs})
    assert results == [{"state": states[-1], "connection": "online"}] * len(runs)
