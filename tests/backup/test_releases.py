"""Every release's archive must still restore, and every release's clients must still work."""

import copy
import gzip
import json

import pytest
from django.conf import global_settings
from rest_framework.test import APIClient

from inspections.models import User, Vote
from tests.support.answers import present_schema
from tests.support.backup import dim, problems
from tests.support.calls import Caller
from tests.support.openapi import Comparison
from tests.support.releases import PASSWORD, RELEASES

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def schema_of(release):
    return json.loads(gzip.decompress((release / "openapi.json.gz").read_bytes()))


@each_release
def test_its_backup_opens_through_the_migrations(release, transactional_db, settings):
    known = json.loads((release / "known.json").read_text("utf-8"))
    dim("restore", release / "backup.tar")
    assert problems() == []
    settings.PASSWORD_HASHERS = global_settings.PASSWORD_HASHERS
    assert User.objects.get(username="owner").check_password(PASSWORD)
    inspector = Caller(User.objects.get(username="inspector"))
    by_token = APIClient(headers={"Authorization": f"Token {known['token']}"})
    assert by_token.get("/api/v1/users/me/").json()["id"] == inspector.user.pk

    (structure,) = inspector.list("structures/")
    assert (structure["name"], structure["spans"]) == ("Brücke Süd (generated)", [12.5])
    (model,) = inspector.list(f"structures/{structure['id']}/models/")
    assert model["status"] == "ready" and inspector.get(model["chunks"][0]["url"])
    draft, approved = inspector.list("inspections/")
    assert [approved[name] for name in ("day", "status", "rating", "checksum", "approved_at")] == [
        *("2021-05-04", "approved", 3),
        *(known["checksum"], known["approved_at"]),
    ]
    seals = inspector.list(f"seals/?inspection={approved['id']}")
    assert [(seal["revision"], seal["rating"]) for seal in seals] == [(2, 3), (1, 2)]
    state = inspector.get(f"inspections/{approved['id']}/state/")
    for inspection in (draft, approved):
        # As every answer in a test, the release's events are held to the present schema.
        assert inspector.list(f"inspections/{inspection['id']}/events/")
    (finding,), (measure,) = state["findings"], state["measures"]
    assert (finding["measurements"][0]["value"], measure["cost"]) == (0.35, 1234.56)
    assert finding["quantities"]["length_m"] == pytest.approx(2)
    assert inspector.get(finding["photos"][0]["original_url"]).startswith(b"\xff\xd8")
    assert inspector.get(finding["documents"][0]["url"]) == b"Generated test result"
    assert inspector.get(f"inspections/{approved['id']}/report.pdf").startswith(b"%PDF")
    assert Vote.objects.get(ballot__revealed_at=None).value == 4

    main, minor, *_others = inspector.list("catalog/?kind=inspection")
    assert (main["intervals"]["de"], minor["intervals"]["de"]) == (72, 36)

    (binned,) = inspector.list("bin/")
    inspector.post("bin/restore/", kind=binned["kind"], id=binned["id"])
    assert inspector.post("findings/", inspection=draft["id"], type="1303")["number"] == 2
    assert problems() == []


def test_the_schema_only_grows():
    schema = present_schema()
    losses = {one.name: list(Comparison(schema_of(one), schema).losses()) for one in RELEASES}
    assert losses and not any(losses.values()), losses


def test_the_comparison_tells_a_loss_from_growth():
    old = schema_of(RELEASES[0])

    def losses(change):
        new = copy.deepcopy(old)
        change(new["paths"], new["components"]["schemas"])
        return "\n".join(Comparison(old, new).losses())

    def field(component, name, **values):
        return lambda _, parts: parts[component]["properties"].setdefault(name, {}).update(values)

    for change, said in [
        (lambda paths, _: paths["/api/v1/structures/"].pop("post"), "POST /api/v1/structures/ is"),
        (lambda paths, _: paths["/api/v1/structures/"]["get"].pop("parameters"), "search is gone"),
        (lambda _, parts: parts["Photo"]["properties"].pop("checksum"), "checksum is gone"),
        (lambda _, parts: parts["InspectionStatus"]["enum"].pop(), "fewer choices"),
        (lambda _, parts: parts["NewStructureRequest"]["required"].append("road"), "now required"),
        (field("Photo", "size", type="string"), "size has another type"),
        (field("Photo", "size", nullable=True), "size differs in taking null"),
        (field("NewStructureRequest", "name", maxLength=20), "name has a tighter limit"),
        (field("NewImportRequest", "columns", type="object"), "columns has another type"),
        (field("NewFindingRequest", "type", enum=["1303"]), "type has fewer choices"),
        (field("Assessment", "figures", type="array"), "figures has another type"),
        (
            lambda _, parts: parts["Assessment"]["properties"]["groups"].pop(
                "additionalProperties"
            ),
            "groups.additionalProperties is gone",
        ),
    ]:
        assert said in losses(change)
    for growth in (
        field("Photo", "added", type="string"),
        field("Finding", "causes", type="array", items={"type": "integer"}, nullable=True),
        field("Photo", "kind", enum=["image", "video"]),
        field(
            "Ground", "layer", additionalProperties=None, properties={"name": {"type": "string"}}
        ),
        field("NewStructureRequest", "name", maxLength=2000),
        lambda _, parts: parts["InspectionStatus"]["enum"].append("archived"),
    ):
        assert losses(growth) == ""
