"""A valid request for every route and method, and who may make it. `w` is the `world`."""

from tests.access.expecting import (
    ADMIN,
    ENGINEER,
    MANAGE,
    OWNER,
    READ,
    RECORD,
    TALK,
    Case,
    own,
    public,
)
from tests.access.file_cases import file_cases
from tests.access.history_cases import history_cases
from tests.access.stock_cases import inventory_cases, planning_cases, stock_cases
from tests.support.files import GIRDER, image_bytes
from tests.support.rules import OWN_RULES
from tests.support.shapes import box, obj_bytes

NOTCH = obj_bytes(box((2, -0.1, 2.9), (2.5, 0.2, 3.1)))
ANALYSIS = {
    "element": GIRDER,
    "title": "Confidential check",
    "problem": {"material": {"modulus_gpa": 30}, "fineness": "coarse"},
}
ZONE = {"kind": "shear", "name": "Confidential zone", "centre": [1, 0, 3], "size_m": [1, 1, 1]}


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
        f"{draft}/checklist/",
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
        Case("POST", f"{structure}/generate-model/", MANAGE, {"spans": [9], "width_m": 5}),
        Case("DELETE", f"{api}/models/{w.queued}/", MANAGE),
        Case("POST", f"{model}/convert/", MANAGE),
        Case("POST", f"{api}/models/{w.mesh_model}/frame/", MANAGE, {"unit_m": 0.5}),
        Case("POST", f"{api}/jobs/{w.job}/cancel/", MANAGE),
        Case("GET", f"{api}/jobs/{w.export_job}/file/", READ),
        *(
            Case("POST", path, READ)
            for path in (
                *(f"{draft}/{name}" for name in ("report.pdf", "export.bcf")),
                *(
                    f"{subject}/export.{ending}"
                    for subject in (draft, structure)
                    for ending in ("csv", "xlsx", "ifc", "ifczip")
                ),
                f"{model}/enriched.ifc",
                f"{api}/reviews/{w.review}/minutes.pdf",
            )
        ),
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
        Case("POST", f"{draft}/restore-rating/", ENGINEER, {"rating": w.withdrawn_rating}),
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
        Case("POST", f"{photo}/draw-crack/", RECORD, line),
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
        Case(
            "POST", f"{api}/candidates/take-back/", RECORD, {**in_draft, "candidates": [w.accepted]}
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
        Case("GET", f"/organisations/{w.organisation}/bin/", ADMIN),
        Case("POST", f"/organisations/{w.organisation}/bin/", ADMIN, {"item": "inspection:1"}),
        Case("GET", f"{api}/bin/erasable/?organisation={w.organisation}", ADMIN),
        Case(
            "POST",
            f"{api}/bin/empty/",
            ADMIN,
            {**ours, "items": [{"kind": "inspection", "id": w.binned}]},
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
        *analysis_cases(w),
        *role_cases(w),
        *element_list_cases(w),
        *drawing_cases(w),
        *drive_cases(w),
        *stock_cases(w),
        *inventory_cases(w),
        *history_cases(w),
        *file_cases(w),
        *planning_cases(w),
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
        *(
            Case(
                method,
                f"{api}/organisations/{w.organisation}/two-factor/",
                ADMIN,
                {"required": False},
            )
            for method in ("GET", "PUT")
        ),
        Case("POST", people, ADMIN, {"require_two_factor": "no"}),
        own("GET", f"{api}/mail/"),
        Case("POST", f"{api}/mail/{w.mail}/send-again/", ADMIN, others=404),
        Case("POST", f"{api}/mail/send-all-again/", ADMIN, ours),
        Case("DELETE", f"{api}/mail/{w.mail}/", ADMIN, others=404),
        Case("GET", f"/organisations/{w.organisation}/mail/", ADMIN),
        Case("POST", f"/organisations/{w.organisation}/mail/", ADMIN, {"discard": w.mail}),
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
        *(public(method, "/language/") for method in ("GET", "POST")),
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
        w.minutes_picture,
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


def analysis_cases(w):
    api, in_draft = "/api/v1", {"inspection": w.draft}
    draft, analysis = f"{api}/inspections/{w.draft}", f"{api}/analyses/{w.analysis}/"
    zone, network = f"{api}/zones/{w.zone}/", f"{api}/organisations/{w.organisation}/network/"
    reads = [
        *(analysis + part for part in ("", "field/", "stations/")),
        *(f"{api}/{name}/?inspection={w.draft}" for name in ("analyses", "zones")),
        *(f"{draft}/sections/?element={GIRDER}", f"{draft}/indicators/", network),
        *(
            f"{where}/hand-over/?element={GIRDER}&kind=obj"
            for where in (draft, f"{api}/structures/{w.structure}")
        ),
    ]
    return [
        *(Case("GET", path, READ) for path in reads),
        Case("POST", f"{api}/analyses/", ENGINEER, {**in_draft, **ANALYSIS}),
        Case("POST", f"{api}/zones/", ENGINEER, {**in_draft, **ZONE}),
        Case("PATCH", zone, ENGINEER, {"revision": 1}),
        *(Case("DELETE", path, ENGINEER) for path in (analysis, zone)),
        *(Case("POST", f"{path}restore/", ENGINEER) for path in (analysis, zone)),
        Case("POST", f"{draft}/propose-zones/", ENGINEER),
        Case("PUT", network, OWNER, {"revision": 0, "probabilities": None}),
    ]


def role_cases(w):
    structure = f"/api/v1/structures/{w.structure}"
    rules = f"/api/v1/organisations/{w.organisation}/role-rules/"
    reads = [f"{structure}/roles/", f"{structure}/element-roles/?element={GIRDER}", rules]
    correction = {"elements": [GIRDER], "role": "deck"}
    return [
        *(Case("GET", path, READ) for path in reads),
        Case("GET", f"/api/v1/models/{w.model['id']}/enriched.ifc", READ),
        Case("POST", f"{structure}/roles/", MANAGE),
        Case("POST", f"{structure}/correct-roles/", ENGINEER | OWNER, correction),
        Case("PUT", rules, MANAGE, {"revision": 0, "text": ""}),
    ]


def drawing_cases(w):
    listed, drawing = (
        f"/api/v1/structures/{w.structure}/drawings/",
        f"/api/v1/drawings/{w.drawing}/",
    )
    moves = f"/api/v1/drawings/{w.revised_drawing}/move-marks/"
    parts = ("", "original/", "thumbnail/", "tiles/0/0/0/")
    return [
        *(Case("GET", path, READ) for path in (listed, *(drawing + part for part in parts))),
        Case("GET", f"/api/v1/structures/{w.structure}/drawing-uploads/", READ),
        Case("POST", listed, TALK, {"file": image_bytes("red")}),
        Case("PATCH", drawing, TALK, {"name": "B"}),
        Case("POST", f"{drawing}copy/", TALK, {"name": "B"}),
        Case("DELETE", drawing, TALK),
        Case("POST", f"/api/v1/structures/{w.structure}/draw-model/", TALK),
        Case("POST", f"{drawing}tie/", TALK, {"view": "plan", "pairs": []}),
        Case("GET", moves, READ),
        *(Case(method, moves, RECORD) for method in ("POST", "DELETE")),
    ]


def element_list_cases(w):
    structure = f"/api/v1/structures/{w.structure}"
    coverage = f"/api/v1/inspections/{w.draft}/coverage/"
    matches = [{"element": w.listed["global_id"], "matches": [GIRDER]}]
    return [
        *(Case("GET", path, READ) for path in (f"{structure}/element-list/", coverage)),
        Case("POST", f"{structure}/element-list/", TALK, {"name": "B", "kind": "bearing"}),
        Case("PATCH", f"/api/v1/listed-elements/{w.listed['id']}/", TALK, {"name": "B"}),
        Case("POST", f"{structure}/element-matches/", MANAGE, {"elements": matches}),
        Case("POST", coverage, RECORD, {"elements": [{"element": GIRDER, "state": "no_damage"}]}),
    ]


def drive_cases(w):
    structure = f"/api/v1/structures/{w.structure}"
    table = {"revision": 0, "file": b"x,y,z\n0,0,0\n9,0,0\n"}
    return [
        *(Case("GET", f"{structure}/drive{end}", READ) for end in ("/", "/scene/", ".ifc")),
        Case("PATCH", f"{structure}/drive/", MANAGE, {"revision": 0, "driven_m": 5}),
        Case("POST", f"{structure}/drive/axis/", MANAGE, table),
        Case("POST", f"{structure}/sample-machine/", MANAGE, {"route": False}),
    ]
