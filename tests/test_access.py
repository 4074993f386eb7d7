"""Every route and method, as each role, as an outsider and signed out.

The expectations are written out here, not derived from `access`, so that the two can disagree.
"""

import json
from dataclasses import dataclass, field
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.urls import URLResolver, get_resolver, resolve
from django.utils import timezone
from rest_framework.test import APIClient

from inspections.actions import accounts, guests, links
from inspections.jobs.runner import run_job
from inspections.models import Grant, GuestLink, LinkKind, Structure, User
from tests.support.calls import Caller
from tests.support.files import GIRDER, image_bytes
from tests.support.rules import OWN_RULES
from tests.support.scans import bridge, ply_bytes, survey
from tests.support.shapes import box, obj_bytes

ROLES = ("viewer", "inspector", "engineer", "owner", "admin")
READ = set(ROLES)
TALK = READ - {"viewer"}
RECORD = {"inspector", "engineer"}
MANAGE = {"engineer", "owner", "admin"}
ENGINEER, OWNER, ADMIN = {"engineer"}, {"owner"}, {"admin"}
NOTCH = obj_bytes(box((2, -0.1, 2.9), (2.5, 0.2, 3.1)))


@dataclass
class Case:
    method: str
    path: str
    allowed: set
    body: dict = field(default_factory=dict)
    #: What the other roles get, and what an outsider gets.
    others: int = 403
    outsider: int = 404
    public: bool = False


def own(method, path, body=None):
    """Open to all who are signed in, and about their own things only."""
    return Case(method, path, READ, body or {}, outsider=200)


def public(method, path):
    return Case(method, path, READ, outsider=200, public=True)


def cases(w):
    api = "/api/v1"
    structure, model = f"{api}/structures/{w.structure}", f"{api}/models/{w.model['id']}"
    draft, submitted = f"{api}/inspections/{w.draft}", f"{api}/inspections/{w.submitted}"
    finding, photo = f"{api}/findings/{w.finding}", f"{api}/photos/{w.photo}"
    in_draft, role = {"inspection": w.draft}, {"organisation": w.organisation, "role": "owner"}
    people = f"/organisations/{w.organisation}/people/"
    reads = [
        *(f"{structure}/{part}" for part in ("", "models/", "elements/")),
        *(f"{model}/", f"{model}/original/", w.model["chunks"][0]["url"], f"{api}/jobs/{w.job}/"),
        *(f"{draft}/{part}/" for part in ("state", "events", "earlier", "ratings", "assessment")),
        *(f"{draft}/", f"{draft}/comments/", f"{finding}/", f"{finding}/observations/"),
        *(f"{photo}/{size}/" for size in ("original", "preview", "thumbnail")),
        *(f"{api}/{name}/?inspection={w.draft}" for name in ("findings", "groups", "reviews")),
        *(f"{api}/{name}/?structure={w.structure}" for name in ("findings", "inspections")),
        *(f"{model}/tree/", f"{model}/elements/{w.step_id}/", f"{draft}/misplaced/"),
        f"{api}/views/?structure={w.structure}",
        f"{api}/reviews/{w.review}/",
        *(f"/structures/{w.structure}/", f"/inspections/{w.draft}/", f"/reviews/{w.review}/"),
    ]
    seal, measure = f"{api}/seals/{w.seal}", f"{api}/measures/{w.measure}/"
    entry, document = f"{api}/catalog/{w.entry}/", f"{api}/documents/{w.document}/"
    segment, campaign = f"{api}/segments/{w.segment}/", f"{api}/campaigns/{w.campaign}/"
    ours, catalog = {"organisation": w.organisation}, f"/organisations/{w.organisation}/catalog/"
    new_entry = {"code": "X", "name": "B", "selection": "+"}
    reads += [
        *(f"{draft}/{part}" for part in ("changes/", "report.pdf", "export.csv", "export.xlsx")),
        *(f"{draft}/export.{ending}" for ending in ("bcf", "ifc", "ifczip")),
        *(f"{structure}/export.{ending}" for ending in ("ifc", "ifczip")),
        *(f"{api}/checks/?structure={w.structure}", f"{finding}/level/"),
        *(f"{structure}/{part}" for part in ("export.csv", "export.xlsx", "documents/?element=x")),
        *(
            f"{api}/{name}/?inspection={w.draft}"
            for name in ("measures", "questions", "seals", "groups/proposals")
        ),
        *(f"{seal}/snapshot/", f"{seal}/verify/", f"{finding}/timeline/", f"{document}original/"),
        f"{api}/segments/?structure={w.structure}",
    ]
    inbox, files = f"{api}/inbox/", {**in_draft, "files": [w.inbox]}
    upload = {"name": "B", "size": 1}
    line = {"points": [[5, 24], [60, 24]]}
    reads += [
        *(f"{draft}/{part}/" for part in ("damage", "quantities")),
        *(
            f"{finding}/shapes/",
            f"{api}/photos/duplicates/?inspection={w.draft}",
            w.damage_chunk,
            *(f"/inspections/{w.draft}/field/{end}" for end in ("", "qr.svg")),
        ),
        *(f"{api}/meshes/{w.mesh}/{part}" for part in ("", "original/")),
        *(f"{photo}/{part}" for part in ("tile/?level=0&column=0&row=0", "decal/", "rectified/")),
        *(f"{inbox}{part}?inspection={w.draft}" for part in ("", "advice/")),
        *(f"{inbox}{w.inbox}/{size}/" for size in ("original", "preview", "thumbnail")),
        *(f"{api}/documents/{w.pdf}/{size}/" for size in ("preview", "thumbnail")),
    ]
    scan, candidates = f"{api}/scans/{w.scan}/", {**in_draft, "candidates": [w.candidate]}
    reads += [
        *(scan + part for part in ("", "original/", "nodes/", "points/0/", "unseen/")),
        *(f"{api}/{name}/?inspection={w.draft}" for name in ("scans", "candidates")),
        f"{api}/candidates/{w.candidate}/mesh/",
    ]
    lists = ("campaigns", "schemes", "todo", "rule-sets")
    lists += ("structures", "inspections", "findings", "catalog", "organisations", "grants")
    return [
        *(Case("GET", path, READ) for path in reads),
        *(own("GET", f"{api}/{name}/") for name in (*lists, "invitations", "users/me")),
        Case("POST", f"{api}/structures/", MANAGE, {"name": "B", "organisation": w.organisation}),
        Case("PATCH", f"{structure}/", MANAGE, {"name": "B"}),
        Case("POST", f"{structure}/models/", MANAGE, {"file": w.ifc}),
        Case("DELETE", f"{api}/models/{w.queued}/", MANAGE),
        Case("POST", f"{model}/convert/", MANAGE),
        Case("POST", f"{api}/jobs/{w.job}/cancel/", MANAGE),
        Case(
            "POST", f"{api}/inspections/", RECORD, {"structure": w.structure, "date": "2026-01-01"}
        ),
        Case("PATCH", f"{draft}/", RECORD, {"date": "2026-01-01"}),
        Case("POST", f"{draft}/ratings/", ENGINEER, {"level": "structure", "value": 3}),
        Case(
            "POST",
            f"{draft}/ratings/",
            ENGINEER,
            {"level": "element", "element": GIRDER, "value": 3},
        ),
        Case("POST", f"{draft}/ratings/", RECORD, {"level": "group", "group": w.group, "value": 3}),
        Case("DELETE", f"{api}/ratings/{w.rating}/", ENGINEER),
        Case("POST", f"{draft}/comments/", TALK, {"text": "Hm"}),
        Case("POST", f"{draft}/submit/", RECORD),
        Case("POST", f"{submitted}/approve/", OWNER, {"seq": w.seq}),
        Case("POST", f"{submitted}/return/", OWNER, {"reason": "No"}),
        Case("POST", f"{api}/findings/", RECORD, {**in_draft, "type": "1303"}),
        Case("PATCH", f"{finding}/", RECORD, {"revision": 1, "description": "B"}),
        Case("DELETE", f"{finding}/", RECORD),
        Case("POST", f"{finding}/restore/", RECORD),
        Case("POST", f"{finding}/observations/", RECORD, {"inspection": w.other_draft}),
        Case("POST", f"{finding}/photos/", RECORD, {"file": image_bytes("red")}),
        Case("DELETE", f"{photo}/", RECORD),
        Case("POST", f"{photo}/restore/", RECORD),
        Case("PATCH", f"{photo}/layers/", RECORD, {"revision": 2, "marks": []}),
        Case("POST", f"{photo}/measure/", READ, {"marks": []}),
        *(Case("POST", f"{photo}/{name}/", READ, line) for name in ("trace", "line")),
        Case("PUT", f"{finding}/shapes/", RECORD, {"revision": 1, "shapes": []}),
        Case("POST", f"{finding}/shapes/preview/", RECORD, {"shapes": []}),
        Case("POST", f"{structure}/meshes/", RECORD, {"file": NOTCH}),
        Case("POST", inbox, RECORD, {**in_draft, "file": image_bytes("blue")}),
        Case("POST", f"{inbox}move/", RECORD, {**files, "finding": w.finding}),
        Case("POST", f"{inbox}remove/", RECORD, files),
        Case("POST", f"{inbox}undo/", RECORD, w.removal),
        own("GET", f"{api}/uploads/"),
        Case("POST", f"{api}/uploads/", RECORD, {**upload, "purpose": "photo"}, outsider=200),
        Case("POST", f"{api}/uploads/", MANAGE, {**upload, "purpose": "model"}, outsider=200),
        *(
            Case(method, f"{api}/uploads/{w.upload}/", ENGINEER, others=404)
            for method in ("GET", "PATCH", "DELETE")
        ),
        Case("POST", f"{api}/groups/", RECORD, {**in_draft, "findings": [w.finding]}),
        Case("PATCH", f"{api}/groups/{w.group}/", RECORD, {"revision": 1, "name": "B"}),
        Case("DELETE", f"{api}/groups/{w.group}/", RECORD),
        Case("POST", f"{api}/groups/{w.group}/restore/", RECORD),
        Case("POST", f"{draft}/use-current-models/", RECORD),
        Case("DELETE", f"{api}/inspections/{w.other_draft}/", RECORD),
        Case("DELETE", f"{api}/structures/{w.empty}/", MANAGE),
        Case("POST", f"{api}/views/", TALK, w.view_body),
        Case("DELETE", f"{api}/views/{w.view}/", MANAGE),
        Case("POST", f"{structure}/imports/", RECORD, {"file": b"type"}),
        Case("POST", f"{model}/imports/", RECORD),
        Case("POST", f"{draft}/scans/", RECORD, {"file": b"1 2 3"}),
        Case("DELETE", scan, RECORD),
        *(Case("POST", f"{scan}{name}/", RECORD) for name in ("restore", "compare")),
        Case("POST", f"{scan}sections/", TALK, {"element": GIRDER}),
        Case("POST", f"{scan}as-built/", MANAGE, {"element": GIRDER}),
        *(
            Case("POST", f"{api}/candidates/{name}/", RECORD, candidates)
            for name in ("accept", "reject", "reopen")
        ),
        Case("POST", f"{api}/checks/", TALK, {**in_draft, "level": "DMG100"}),
        Case("POST", f"{api}/rule-sets/", MANAGE, {**ours, "file": OWN_RULES}),
        Case("GET", f"{api}/rule-sets/{w.rule_set}/original/", READ),
        Case("DELETE", f"{api}/rule-sets/{w.rule_set}/", MANAGE),
        Case("POST", f"{api}/imports/{w.imported}/repeat/", RECORD),
        Case("POST", f"{structure}/documents/", RECORD, {"file": b"x", "element": GIRDER}),
        Case("POST", f"{finding}/documents/", RECORD, {"file": b"x"}),
        Case("DELETE", document, RECORD),
        Case("POST", f"{document}restore/", RECORD),
        Case("POST", f"{api}/findings/bulk-edit/", RECORD, {**in_draft, "findings": []}),
        Case("POST", f"{api}/findings/bulk-remove/", RECORD, {**in_draft, "findings": [w.finding]}),
        Case("POST", f"{api}/measures/", RECORD, w.measure_body),
        Case("PATCH", measure, RECORD, {"revision": 1}),
        Case("DELETE", measure, RECORD),
        Case("POST", f"{measure}restore/", RECORD),
        Case("POST", f"{api}/segments/", RECORD, {"structure": w.structure, "name": "B"}),
        Case("PATCH", segment, RECORD, {"name": "B"}),
        Case("DELETE", segment, RECORD),
        Case(
            "POST",
            f"{api}/inspections/{w.american}/sheets/",
            RECORD,
            {"name": "elements", "rows": []},
        ),
        Case("POST", f"{api}/inspections/{w.approved}/correct/", ENGINEER | OWNER, {"reason": "B"}),
        Case("POST", f"{api}/questions/", OWNER, {**in_draft, "subject": "structure", "text": "B"}),
        Case("POST", f"{api}/questions/{w.question}/answer/", RECORD, {"text": "B"}),
        Case("POST", f"{api}/campaigns/", MANAGE, {**ours, "name": "B"}),
        Case("PATCH", campaign, MANAGE, {"name": "B"}),
        Case("DELETE", campaign, MANAGE),
        Case("GET", "/metrics", set(), others=404),
        *(own("GET", path) for path in ("/bin/", f"{api}/bin/")),
        *(
            Case("POST", path, RECORD, {"kind": "inspection", "id": w.binned}, others=404)
            for path in ("/bin/", f"{api}/bin/restore/")
        ),
        own("GET", "/campaigns/"),
        Case("POST", "/campaigns/", MANAGE, {"name": "B"}, outsider=200),
        Case("GET", f"/campaigns/{w.campaign}/", READ),
        Case("POST", f"/campaigns/{w.campaign}/", MANAGE, {"name": "B"}),
        Case("GET", f"{api}/catalog/export/?organisation={w.organisation}", READ),
        Case("POST", f"{api}/catalog/", ADMIN, {**ours, **new_entry}),
        Case("POST", f"{api}/catalog/import/", ADMIN, {**ours, "file": b"code,name\nX,B"}),
        Case("PATCH", entry, ADMIN, {"name": "B"}),
        Case("DELETE", entry, ADMIN),
        *(
            Case(method, path, ADMIN, new_entry)
            for method in ("GET", "POST")
            for path in (catalog, f"/catalog/{w.entry}/")
        ),
        Case("POST", f"{api}/reviews/", ENGINEER, in_draft),
        Case("POST", f"{api}/reviews/{w.review}/lead/", ENGINEER),
        Case("POST", f"{api}/reviews/{w.review}/close/", ENGINEER),
        *meeting_cases(w),
        Case("POST", f"{api}/invitations/", ADMIN, role),
        Case("DELETE", f"{api}/invitations/{w.invitation['id']}/", ADMIN, others=404),
        Case("POST", f"{api}/grants/", ADMIN, {**role, "user": w.grant.user_id}),
        Case("DELETE", f"{api}/grants/{w.grant.pk}/", ADMIN, others=404),
        Case("POST", f"{api}/users/{w.grant.user_id}/password-link/", ADMIN, others=404),
        Case("POST", f"{api}/users/{w.grant.user_id}/reset-two-factor/", ADMIN, others=404),
        Case("DELETE", f"{api}/users/{w.grant.user_id}/", ADMIN, others=404),
        *(
            Case("POST", people, ADMIN, {button: w.grant.user_id})
            for button in ("remove", "reset_two_factor")
        ),
        *(own(method, f"{api}/tokens/", {"name": "B"}) for method in ("GET", "POST")),
        *(
            Case(method, f"{api}/tokens/{w.token}/", ENGINEER, {"name": "B"}, others=404)
            for method in ("PATCH", "DELETE")
        ),
        *(own("GET", f"/account/{page}/") for page in ("tokens", "two-factor")),
        public("GET", "/sign-in/code/"),
        # This site has no provider.
        Case("POST", "/sign-in/oidc/", set(), others=404, public=True),
        Case("GET", "/sign-in/oidc/callback/", set(), others=404, public=True),
        own("GET", "/"),
        own("GET", "/field/"),
        Case("POST", "/", MANAGE, {"name": "B"}, outsider=200),
        Case("GET", people, ADMIN),
        Case("POST", people, ADMIN, {"do": "invite", "role": "admin"}),
        Case("POST", people, ADMIN, {"revoke": w.grant.pk}),
        Case("POST", people, ADMIN, {"password_link": w.grant.user_id}),
        own("GET", "/account/"),
        own("POST", "/account/", {"do": "profile", "full_name": "B"}),
        own("POST", "/sign-out/"),
        *(
            public("GET", path)
            for path in ("/healthz", "/readyz", "/translations.js", "/sign-in/", "/forgotten/")
        ),
        *(public("GET", path) for path in ("/service-worker.js", "/manifest.webmanifest")),
        public("GET", "/app-icon-192.png"),
        *(public("GET", path) for path in (f"{api}/schema/", f"{api}/docs/", *w.links)),
    ]


def meeting_cases(w):
    """The engineer is chair and presenter."""
    api, ours = "/api/v1", {"review": w.review}
    review, items = f"{api}/reviews/{w.review}", f"{api}/agenda-items"
    voting, decided, plain = (f"{items}/{pk}" for pk in w.items)
    action, comment = f"{api}/action-items/{w.action}/", f"{api}/comments/{w.comment}/"
    reads = [
        *(f"{review}/minutes/", f"{review}/minutes.pdf", f"/reviews/{w.review}/minutes/"),
        *(f"{api}/{name}/?review={w.review}" for name in ("agenda-items", "action-items")),
        *(f"{plain}/picture/", f"{api}/inspections/{w.draft}/people/"),
    ]
    return [
        *(Case("GET", path, READ) for path in reads),
        Case("POST", f"{review}/ask/", TALK),
        Case("POST", f"{review}/chair/", ENGINEER),
        Case("POST", f"{review}/go/", ENGINEER, {"item": w.items[0]}),
        Case("POST", f"{items}/", ENGINEER, {**ours, "view": w.view}),
        Case("DELETE", f"{plain}/", ENGINEER),
        *(Case("POST", f"{plain}/{name}/", ENGINEER) for name in ("move", "restore", "view")),
        Case("POST", f"{plain}/picture/", ENGINEER, {"file": image_bytes()}),
        Case("POST", f"{decided}/ballot/", ENGINEER),
        Case("POST", f"{voting}/vote/", TALK, {"value": 3}),
        Case("POST", f"{voting}/reveal/", ENGINEER),
        Case("POST", f"{decided}/decide/", ENGINEER, {"value": 2, "reason": "B"}),
        Case("POST", f"{decided}/dissent/", TALK, {"text": "B"}),
        Case("POST", f"{api}/action-items/", TALK, w.action_body),
        Case("PATCH", action, TALK, {"revision": 1}),
        Case("DELETE", action, TALK),
        Case("POST", f"{action}restore/", TALK),
        Case("PATCH", comment, ENGINEER, {"revision": 1, "text": "B"}),
        Case("POST", f"{comment}resolve/", TALK),
        Case("GET", f"{api}/guest-links/?review={w.review}", MANAGE),
        Case("POST", f"{api}/guest-links/", MANAGE, ours),
        Case("DELETE", f"{api}/guest-links/{w.guest.guest.link_id}/", MANAGE),
        Case("DELETE", f"{api}/guests/{w.guest.guest.pk}/", MANAGE),
    ]


def hold_meeting(engineer, w):
    ours = {"review": w.review}
    engineer.post("agenda-items/", **ours, view=w.view)
    group, view, whole = engineer.get(f"reviews/{w.review}/")["agenda"]
    w.items = group, whole, view
    engineer.post(f"agenda-items/{group}/ballot/")
    engineer.post(f"agenda-items/{whole}/decide/", value=1, reason="Confidential reason")
    engineer.upload(f"agenda-items/{view}/picture/", image_bytes())
    w.action_body = {
        **ours,
        "text": "Confidential",
        "person": engineer.user.pk,
        "due": "2027-01-01",
    }
    w.action = engineer.post("action-items/", **w.action_body)["id"]
    w.comment = engineer.post(f"inspections/{w.draft}/comments/", text="Confidential word")["id"]
    url = engineer.post("guest-links/", **ours, may_comment=True)["url"]
    w.guest = guests.admit(guests.find_link(url.split("/")[-2]), "Police")
    w.links.append(urlsplit(url).path)
    return w


@pytest.fixture
def world(cast, structure, model, inspection, record, bridge_file, settings):
    engineer, ifc = cast.engineer, bridge_file.read_bytes()
    Structure.objects.update(name="Confidential bridge")
    finding = record(element=GIRDER, description="Confidential finding")["id"]
    submitted, other_draft = (
        engineer.post("inspections/", structure=structure, date="2020-01-01")["id"] for _ in "ab"
    )
    engineer.post(f"inspections/{submitted}/ratings/", level="structure", value=2)
    queued = engineer.upload(f"structures/{structure}/models/", ifc + b"\n", separate=True)
    invitation = cast.admin.post(
        "invitations/", organisation=cast.organisation, role="viewer", note="Confidential guest"
    )
    urls = [
        invitation["url"],
        links.issue(LinkKind.SETUP).url,
        links.issue(LinkKind.PASSWORD, user=cast.viewer.user).url,
        accounts.issue_sign_in_link("viewer").url,
    ]
    camera = {"position": [9, 9, 9], "target": [0, 0, 0]}
    view = {"structure": structure, "name": "Confidential view", "state": {"camera": camera}}
    approved = engineer.post("inspections/", structure=structure, date="2010")["id"]
    engineer.post(f"inspections/{approved}/ratings/", level="structure", value=2)
    cast.owner.post(
        f"inspections/{approved}/approve/",
        seq=engineer.post(f"inspections/{approved}/submit/")["seq"],
    )
    american = engineer.post("structures/", name="Confidential culvert", scheme="us")["id"]
    measure = {"inspection": inspection, "description": "Confidential work", "urgency": "long"}
    photo = engineer.upload(f"findings/{finding}/photos/", image_bytes())["id"]
    pairs = [
        {"pixel": [64 * x, 48 * y], "position": [1 + x, 0, 3.9 - 0.75 * y], "element": GIRDER}
        for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]
    engineer.patch(f"photos/{photo}/layers/", revision=1, placement={"pairs": pairs})
    mesh = engineer.upload(f"structures/{structure}/meshes/", NOTCH, "Confidential.obj")["id"]
    shapes = [{"kind": "mesh", "mesh": mesh}]
    damage = engineer.post(f"findings/{finding}/shapes/preview/", shapes=shapes)["damage"]
    waiting, unwanted = (
        engineer.upload("inbox/", image_bytes(colour), "Confidential.jpg", inspection=inspection)
        for colour in ("green", "yellow")
    )
    binned = engineer.post("inspections/", structure=structure, date="2015")["id"]
    engineer.delete(f"inspections/{binned}/")
    built = SimpleNamespace(
        binned=binned,
        mesh=mesh,
        upload=engineer.post("uploads/", purpose="mesh", name="Confidential.obj", size=2)["id"],
        token=engineer.post("tokens/", name="Confidential script")["id"],
        damage_chunk=damage["defects"][0]["url"],
        inbox=waiting["id"],
        removal=engineer.post("inbox/remove/", inspection=inspection, files=[unwanted["id"]]),
        pdf=engineer.upload(f"findings/{finding}/documents/", image_bytes(format="PDF"))["id"],
        approved=approved,
        seal=engineer.list(f"seals/?inspection={approved}")[0]["id"],
        american=engineer.post("inspections/", structure=american, date="2020")["id"],
        measure_body=measure,
        measure=engineer.post("measures/", **measure)["id"],
        entry=engineer.list("catalog/?search=1216")[0]["id"],
        campaign=engineer.post("campaigns/", name="Spring")["id"],
        segment=engineer.post("segments/", structure=structure, name="Confidential end")["id"],
        document=engineer.upload(f"findings/{finding}/documents/", b"Confidential test")["id"],
        rule_set=engineer.upload("rule-sets/", OWN_RULES)["id"],
        imported=engineer.upload(f"structures/{structure}/imports/", b"type")["id"],
        question=cast.owner.post(
            "questions/", inspection=inspection, subject="structure", text="Confidential doubt"
        )["id"],
        view_body=view,
        view=engineer.post("views/", **view)["id"],
        empty=engineer.post("structures/", name="Confidential plan")["id"],
        step_id=engineer.list(f"structures/{structure}/elements/")[0]["step_id"],
        organisation=cast.organisation,
        structure=structure,
        model=model,
        ifc=ifc + b"\n\n",
        queued=queued["id"],
        job=queued["job"],
        draft=inspection,
        other_draft=other_draft,
        submitted=submitted,
        seq=engineer.post(f"inspections/{submitted}/submit/")["seq"],
        finding=finding,
        photo=photo,
        group=engineer.post("groups/", inspection=inspection, findings=[finding])["id"],
        rating=engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=1)[
            "id"
        ],
        review=engineer.post("reviews/", inspection=inspection)["id"],
        invitation=invitation,
        grant=Grant.objects.get(user=cast.viewer.user),
        links=[url.removeprefix(settings.PUBLIC_URL) for url in urls],
    )
    return hold_meeting(engineer, add_scan(engineer, built))


def add_scan(engineer, built):
    content = ply_bytes(survey(bridge(), per_m2=1500))
    scan = engineer.upload(f"inspections/{built.draft}/scans/", content, "Confidential.ply")
    run_job.call(scan["job"])
    built.scan, built.candidate = (
        scan["id"],
        engineer.list(f"candidates/?inspection={built.draft}")[0]["id"],
    )
    return built


def attempt(user, case):
    """Make the request as a browser would, then take back whatever it changed."""
    with transaction.atomic():
        # A part of an upload is the whole body, which here is "{}".
        client = APIClient(headers={"Upload-Offset": "0"})
        if user:
            client.force_login(user, "django.contrib.auth.backends.ModelBackend")
        body, send = dict(case.body), getattr(client, case.method.lower())
        if "file" in body:
            body["file"] = SimpleUploadedFile("file", body["file"])
        as_json = case.path.startswith("/api/") and "file" not in body
        if case.method == "GET":
            response = send(case.path)
        else:
            response = send(case.path, body, format="json" if as_json else "multipart")
        transaction.set_rollback(True)
    status = response.status_code
    if status == 302 and response.url.startswith("/sign-in/?next="):
        return 401, b""
    return (200 if status < 400 else status), response.getvalue()


def test_every_route(cast, world):
    """One test, since the world takes seconds to build."""
    everyone = [*ROLES, "outsider", "on another structure", "signed out"]
    assert {who: wrong for who in everyone if (wrong := wrong_answers(cast, world, who))} == {}


def wrong_answers(cast, world, who):
    if who == "on another structure":
        user = User.objects.create(username="contractor")
        other = Structure.objects.create(organisation_id=cast.organisation, name="Other")
        for role in ROLES[:-1]:
            user.grants.create(organisation_id=cast.organisation, structure=other, role=role)
    else:
        user = None if who == "signed out" else getattr(cast, who).user
    wrong = []
    for case in cases(world):
        if who in ROLES:
            expected = 200 if who in case.allowed else case.others
        elif user is None:
            expected = case.outsider if case.public else 404 if case.path == "/metrics" else 401
        elif who == "on another structure" and on_organisation(case):
            expected = 200 if case.allowed == READ else 403
        else:
            expected = case.outsider
        status, content = attempt(user, case)
        # A guest link says to whoever holds it which structure it is for.
        told = b"Confidential" in content and not case.path.startswith("/guest/")
        if status != expected or (who not in ROLES and told):
            wrong.append((case.method, case.path, f"{status}, not {expected}", content[:200]))
    return wrong


def test_a_guest_reads_their_inspection_and_nothing_else(cast, world):
    w, api = world, "/api/v1"
    ours = f"{api}/inspections/{w.draft}"
    model, photo = f"{api}/models/{w.model['id']}", f"{api}/photos/{w.photo}"
    readable = {
        *(f"{ours}/{part}" for part in ("", "state/", "events/", "assessment/", "comments/")),
        *(f"{ours}/damage/", f"{ours}/quantities/", w.damage_chunk),
        *(f"{api}/structures/{w.structure}/{part}/" for part in ("models", "elements")),
        *(w.model["chunks"][0]["url"], f"{model}/tree/", f"{model}/elements/{w.step_id}/"),
        *(
            f"{photo}/{part}/"
            for part in ("original", "preview", "thumbnail", "decal", "rectified")
        ),
        f"{photo}/tile/?level=0&column=0&row=0",
        f"{api}/documents/{w.document}/original/",
        *(f"{api}/documents/{w.pdf}/{size}/" for size in ("preview", "thumbnail")),
        *(f"{api}/reviews/{w.review}/", f"/reviews/{w.review}/", "/"),
        f"{api}/agenda-items/{w.items[2]}/picture/",
        *(f"{api}/scans/{w.scan}/{part}/" for part in ("nodes", "points/0", "unseen")),
        f"{api}/candidates/{w.candidate}/mesh/",
    }
    postable = {f"{ours}/comments/", f"{photo}/measure/", f"{photo}/trace/", "/", "/sign-out/"}
    answered = {
        (case.method, case.path)
        for case in cases(w)
        if not case.public and attempt(w.guest, case)[0] < 400
    }
    assert answered == {("GET", one) for one in readable} | {("POST", one) for one in postable}

    seen = cast.inspector.post(f"findings/{w.finding}/observations/", inspection=w.other_draft)
    other_photo = cast.inspector.upload(
        f"findings/{w.finding}/photos/", image_bytes("blue"), inspection=seen["inspection"]
    )
    other_review = cast.engineer.post("reviews/", inspection=w.other_draft)["id"]
    elsewhere = [
        *(f"{api}/inspections/{w.other_draft}/{part}/" for part in ("state", "events", "damage")),
        *(other_photo["preview_url"], f"/reviews/{other_review}/"),
    ]
    assert {attempt(w.guest, Case("GET", path, READ))[0] for path in elsewhere} == {404}
    listed = attempt(w.guest, Case("GET", f"{api}/structures/{w.structure}/models/", READ))[1]
    assert [one["id"] for one in json.loads(listed)["results"]] == [w.model["id"]]

    GuestLink.objects.update(may_comment=False)
    assert attempt(w.guest, Case("POST", f"{ours}/comments/", READ, {"text": "B"}))[0] == 403
    GuestLink.objects.update(expires_at=timezone.now())
    assert {attempt(w.guest, Case("GET", path, READ))[0] for path in readable - {"/"}} == {404}
    assert attempt(None, Case("GET", w.links[-1], READ))[0] == 410


def on_organisation(case):
    creates_structure = (case.method, case.path) == ("POST", "/")
    shared = any(part in case.path for part in ("/catalog/", "/campaigns/", "/rule-sets/"))
    return (
        creates_structure
        or shared
        or "organisation" in case.body
        or "/organisations/" in case.path[:15]
    )


def routes(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns)
        else:
            methods = getattr(pattern.callback, "actions", [None])
            yield from ((pattern.callback, method) for method in methods if method != "head")


def test_no_route_is_left_out(world):
    tried = set()
    for case in cases(world):
        view = resolve(case.path.partition("?")[0]).func
        tried |= {(view, case.method.lower()), (view, None)}
    assert set(routes(get_resolver().url_patterns)) - tried == set()


def test_a_role_on_one_structure_works_there_alone(cast, structure, inspection):
    other = cast.engineer.post("structures/", name="Other")["id"]
    user = User.objects.create(username="contractor")
    user.grants.create(organisation_id=cast.organisation, structure_id=structure, role="inspector")
    user.grants.create(organisation_id=cast.organisation, structure_id=other, role="viewer")
    contractor = Caller(user)
    assert contractor.post("findings/", inspection=inspection, type="1303")["number"] == 1
    contractor.post("inspections/", 403, structure=other, date="2026-01-01")


def test_a_wrong_token_and_a_closed_account_are_refused(cast):
    wrong = APIClient(headers={"Authorization": "Token nonsense"})
    assert wrong.get("/api/v1/structures/").status_code == 401
    User.objects.filter(username="viewer").update(is_active=False)
    cast.viewer.get("structures/", 401)


def test_a_browser_session_needs_the_csrf_token_to_write(cast):
    client = APIClient(enforce_csrf_checks=True)
    client.force_login(cast.engineer.user, "django.contrib.auth.backends.ModelBackend")
    assert client.post("/api/v1/structures/", {"name": "B"}, format="json").status_code == 403
    assert client.post("/", {"name": "B"}).status_code == 403
    assert not Structure.objects.exists()
