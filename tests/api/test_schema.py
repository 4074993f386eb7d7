"""The schema describes every answer, event and socket message, and the browser follows it."""

import ast
import subprocess
import sys

import pytest

from inspections.demo.story import ensure_demo
from inspections.jobs import runner
from inspections.live import protocol
from inspections.models import Event
from tests.support import answers
from tests.support.calls import Caller
from tests.support.files import ROOT

#: A request's schema may never be narrower than a released one, and 0.1.0 took anything in these.
OPEN_IN_REQUESTS = {
    "severity{}": "The inspection's scheme says which keys and values there are.",
    "rows[]{}": "The scheme's sheet does.",
    "seen{}": "It has any of the subject's properties, as they were read.",
    "columns": "It is an object of texts or, in a multipart form, that object's JSON.",
    "types": "So is this.",
}
#: A seal is a file to keep, in the `format` of the release that wrote it.
OPEN_ANSWERS = ["get /api/v1/seals/{id}/snapshot/{}"]


def components():
    return answers.schema()["components"]["schemas"]


def kinds_of(component):
    return set(components()[component]["discriminator"]["mapping"])


def untyped_in(node, place):
    parts = [
        part for key in ("allOf", "anyOf", "oneOf", "prefixItems") for part in node.get(key, [])
    ]
    for part in parts:
        yield from untyped_in(part, place)
    left_to_variants = set()
    if "discriminator" in node:
        variants = [components()[part["$ref"].rpartition("/")[2]] for part in node["oneOf"]]
        left_to_variants = set.intersection(*(set(part["properties"]) for part in variants))
    for name, part in node.get("properties", {}).items():
        if name not in left_to_variants:
            yield from untyped_in(part, f"{place}.{name}")
    if node.get("type") == "array" and "prefixItems" not in node:
        yield from untyped_in(node.get("items", {}), f"{place}[]")
    elif node.get("type") == "object" and "properties" not in node:
        yield from untyped_in(node.get("additionalProperties", {}), f"{place}{{}}")
    elif not (parts or node.keys() & {"type", "enum", "$ref"}):
        yield place


def test_no_property_is_untyped():
    shapes = list(components().items())
    for path, operations in answers.schema()["paths"].items():
        for method, operation in operations.items():
            bodies = [operation.get("requestBody", {}), *operation["responses"].values()]
            described = [
                *operation.get("parameters", []),
                *(content for body in bodies for content in body.get("content", {}).values()),
            ]
            shapes += [(f"{method} {path}", part["schema"]) for part in described]
    untyped = [place for name, shape in shapes for place in untyped_in(shape, name)]
    in_requests = {place.partition("Request.")[2] for place in untyped if "Request." in place}
    assert in_requests == OPEN_IN_REQUESTS.keys()
    assert [place for place in untyped if "Request." not in place] == OPEN_ANSWERS


def test_every_kind_of_event_that_the_code_spells_out_is_described():
    """Those that it puts together are checked as the tests emit them. See conftest.py."""
    spelled = {
        node.args[0].value
        for file in (ROOT / "inspections").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "attr", "").startswith("emit")
        and isinstance(node.args[0], ast.Constant)
    }
    assert {"finding.created", "zones.carried", "inspection.binned"} <= spelled
    assert spelled <= kinds_of("Event")


def test_every_kind_of_job_is_described():
    assert kinds_of("Job") == runner.KINDS.keys()


def test_the_messages_that_a_socket_takes_are_described():
    taken = {name: set(fields) for name, fields in protocol._FIELDS.items()}
    taken |= {name: set(form().fields) for name, form in protocol._FORMS.items()}
    described = {}
    for option in components()["ClientMessage"]["oneOf"]:
        name = option["$ref"].rpartition("/")[2]
        fields = components()[name]["properties"].keys() - {"type"}
        described[name.removesuffix("Message").lower()] = fields
    assert described == taken


def test_the_demo_and_a_review_fit_the_schema(db):
    """`Caller` holds each answer to the schema, and conftest.py each event."""
    cast = {role: Caller(user) for role, user in ensure_demo().items()}
    engineer, owner = cast["engineer"], cast["owner"]
    inspections = engineer.list("inspections/")
    draft = max(
        inspections, key=lambda inspection: inspection["seq"] * (not inspection["checksum"])
    )
    review = engineer.post("reviews/", inspection=draft["id"])
    item = f"agenda-items/{review['agenda'][0]}/"
    engineer.post(f"reviews/{review['id']}/go/", item=review["agenda"][0])
    engineer.post(f"{item}view/", camera={"position": [1, 2, 3], "target": [0, 0, 0]})
    engineer.post(f"{item}ballot/")
    owner.post(f"{item}vote/", value=3)
    engineer.post(f"{item}reveal/")
    engineer.post(f"{item}decide/", value=3, reason="Agreed")
    owner.post(f"{item}dissent/", text="Too mild")
    engineer.post(f"reviews/{review['id']}/close/")
    assert engineer.get(f"reviews/{review['id']}/minutes/")["items"][0]["decision"]["value"] == 3
    for inspection in inspections:
        for part in ("state", "events", "changes", "assessment", "indicators"):
            engineer.get(f"inspections/{inspection['id']}/{part}/")
    assert engineer.get(f"structures/{draft['structure']}/roles/")["layout"]["bridges"]
    assert len(set(Event.objects.values_list("kind"))) >= 20


def test_the_check_of_answers_finds_each_kind_of_misfit(cast, inspection, record):
    record()
    event = cast.viewer.list(f"inspections/{inspection}/events/")[-1]
    finding = event["data"]
    assert answers.misfits("Event", event) == []
    for wrong, complaint in [
        ({"kind": "finding.painted"}, "kind: "),
        ({"kind": "group.created"}, '"findings" is a required property'),
        ({"data": {**finding, "causes": ["1"]}}, "data/causes/0: "),
        ({"data": {**finding, "severity": None}}, "data/severity: "),
        ({"before": {**finding, "colour": "red"}}, "'colour' was unexpected"),
    ]:
        assert complaint in "\n".join(answers.misfits("Event", {**event, **wrong}))


@pytest.mark.parametrize("is_stale", [False, True])
def test_stale_types_are_noticed_whatever_the_settings(is_stale, tmp_path, monkeypatch):
    monkeypatch.setenv("DIM_DATABASE_URL", "postgresql://nobody@localhost/unused")
    types = (ROOT / "viewer_static" / "src" / "record" / "schema.d.ts").read_text("utf-8")
    copy = tmp_path / "schema.d.ts"
    copy.write_text(
        types.replace("causes:", "cause:") if is_stale else types, "utf-8", newline="\r\n"
    )
    command = [sys.executable, ROOT / "scripts" / "api_types.py", "--check", "--file", copy]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "are stale" in done.stderr) == (is_stale, is_stale), done.stderr
