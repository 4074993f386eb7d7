"""What is kept of each release in tests/releases/: a generated site, and the API's schema."""

from types import SimpleNamespace

from inspections.actions.accounts import accounts
from inspections.jobs.runner import run_job

from .backup import approve
from .calls import Caller
from .files import GIRDER, ROOT, image_bytes, small_bridge
from .rules import OWN_RULES

RELEASES = sorted(path.parent for path in ROOT.glob("tests/releases/*/known.json"))
PASSWORD = "generated, and no secret"


def enter_data_set(folder):
    """A corrected approval, a draft with an open vote, and a bin. Returns what is random of it."""
    roles = ("inspector", "engineer", "owner")
    cast = SimpleNamespace(
        **{role: Caller(accounts.add_user(role, role, "Generated roads").user) for role in roles}
    )
    inspector, engineer = cast.inspector, cast.engineer
    accounts.set_password(cast.owner.user, PASSWORD)
    structure = engineer.post("structures/", name="Brücke Süd (generated)", spans=[12.5])["id"]
    model = small_bridge(folder / "bridge.ifc").read_bytes()
    run_job.call(engineer.upload(f"structures/{structure}/models/", model, "bridge.ifc")["job"])
    engineer.upload("rule-sets/", OWN_RULES, "rules.ids")

    first = inspector.post("inspections/", structure=structure, date="2021-05-04")["id"]
    ours, path = {"inspection": first}, f"inspections/{first}/"
    width = {"name": "Width", "value": 0.35, "unit": "mm"}
    finding = inspector.post(
        "findings/", **ours, type="1303", element=GIRDER, description="Spall", measurements=[width]
    )["id"]
    line = {"kind": "line", "element": GIRDER, "points": [[1, 0, 3.5], [3, 0, 3.5]]}
    inspector.call("put", f"findings/{finding}/shapes/", {"revision": 1, "shapes": [line]})
    inspector.upload(f"findings/{finding}/photos/", image_bytes(), "spall.jpg")
    inspector.upload(f"findings/{finding}/documents/", b"Generated test result", "test.txt")
    group = inspector.post("groups/", **ours, findings=[finding])["id"]
    engineer.post("measures/", **ours, description="Mend it", urgency="short", cost=1234.56)
    engineer.post(f"{path}ratings/", level="group", group=group, value=2)
    approve(cast, first)
    engineer.post(f"{path}correct/", reason="Rated too mildly")
    engineer.post(f"{path}ratings/", level="group", group=group, value=3)
    approved = approve(cast, first)

    second = inspector.post("inspections/", structure=structure, date="2026")["id"]
    inspector.upload("inbox/", image_bytes("red"), "unsorted.jpg", inspection=second)
    cast.owner.post(f"inspections/{second}/comments/", text="Look at the girder")
    item = engineer.post("reviews/", inspection=second)["agenda"][0]
    engineer.post(f"agenda-items/{item}/ballot/")
    inspector.post(f"agenda-items/{item}/vote/", value=4)
    mistake = inspector.post("inspections/", structure=structure, date="2027")["id"]
    inspector.delete(f"inspections/{mistake}/")
    return {
        "token": accounts.issue_token(inspector.user),
        "checksum": approved["checksum"],
        "approved_at": approved["approved_at"],
    }
