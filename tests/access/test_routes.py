"""Every route and method, as each role, as an outsider and signed out."""

import functools
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.urls import URLResolver, get_resolver, resolve
from django.utils import timezone
from rest_framework.test import APIClient

from inspections.jobs.runner import run_job
from inspections.models import GuestLink, Organisation, Structure, User
from tests.access.cases import cases
from tests.access.expecting import READ, ROLES, Case
from tests.access.stock_cases import INVENTORY
from tests.support.calls import Caller
from tests.support.files import GIRDER, image_bytes


@pytest.fixture
def attempt(db):
    """Make a request as a browser would, then take back whatever it changed."""

    @functools.cache
    def session_of(user):
        client = APIClient()
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
        return client.cookies["sessionid"].value

    return lambda user, case: answer_to(case, user and session_of(user))


def answer_to(case, session):
    # A part of an upload is the whole body, which here is "{}".
    client = APIClient(headers={"Upload-Offset": "0"})
    if session:
        client.cookies["sessionid"] = session
    with transaction.atomic():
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
    if status == 302 and response.url.startswith(("/sign-in/?next=", "/account/two-factor/?next=")):
        return 401, b""
    return (200 if status < 400 else status), response.getvalue()


def test_every_route(cast, world, attempt, settings):
    """One test, since the world takes seconds to build."""
    settings.EMAIL_HOST = "localhost"
    everyone = [*ROLES, "outsider", "on another structure", "signed out"]
    found = {who: wrong_answers(cast, world, attempt, who) for who in everyone}
    assert {who: wrong for who, wrong in found.items() if wrong} == {}


def wrong_answers(cast, world, attempt, who):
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
            expected = 200 if case.allowed == READ or case.per_structure else 403
        else:
            expected = case.outsider
        status, content = attempt(user, case)
        # A guest link says to whoever holds it which structure it is for.
        told = b"Confidential" in content and not case.path.startswith("/guest/")
        if status != expected or (who not in ROLES and told):
            wrong.append((case.method, case.path, f"{status}, not {expected}", content[:200]))
    return wrong


def test_no_route_opens_for_a_member_without_the_required_second_factor(cast, world, attempt):
    """They have every role here and elsewhere, so they must fare as the outsider does."""
    user = cast.outsider.user
    for role in ROLES:
        user.grants.create(organisation_id=cast.organisation, role=role)
    Organisation.objects.filter(pk=cast.organisation).update(requires_two_factor=True)
    wrong = []
    for case in cases(world):
        status, content = attempt(user, case)
        told = b"Confidential" in content and not case.path.startswith("/guest/")
        if told or status not in (case.outsider, 401):
            wrong.append((case.method, case.path, status, content[:200]))
    assert wrong == []


def test_the_figures_of_the_stock_count_only_what_one_may_see(cast, structure, inspection, record):
    """Counts and positions hold no word by which `test_every_route` could notice a leak."""
    record()
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    seq = cast.engineer.post(f"inspections/{inspection}/submit/")["seq"]
    cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)
    run_job.call(cast.engineer.upload("inventory-imports/", INVENTORY)["job"])
    other = cast.engineer.post("structures/", name="Other")["id"]
    user = User.objects.create(username="contractor")
    user.grants.create(organisation_id=cast.organisation, structure_id=other, role="owner")

    def figures(caller):
        overview = caller.get("stock/overview/")
        return {
            "structures": overview["structures"],
            "rated": sum(one["count"] for one in overview["scales"]),
            "overdue": caller.get("stock/structures/?only=overdue&search=viaduct")["count"],
            "any due": any(one["due"] or one["overdue"] for one in overview["due"]),
            "placed": sum(len(one["points"]) // 3 for one in caller.get("stock/map/")),
            "findings": caller.get("stock/statistics/")["findings"],
        }

    whole = {"structures": 3, "rated": 2, "overdue": 1, "any due": True, "placed": 1, "findings": 1}
    nothing = dict.fromkeys(whole, 0)
    assert figures(cast.viewer) == whole
    assert figures(cast.outsider) == nothing
    assert figures(Caller(user)) == {**nothing, "structures": 1}


def test_a_guest_reads_their_inspection_and_nothing_else(cast, world, attempt):
    w, api = world, "/api/v1"
    ours = f"{api}/inspections/{w.draft}"
    model, photo = f"{api}/models/{w.model['id']}", f"{api}/photos/{w.photo}"
    readable = {
        *(f"{ours}/{part}" for part in ("", "state/", "events/", "assessment/", "comments/")),
        *(f"{ours}/damage/", f"{ours}/quantities/", w.damage_chunk),
        *(f"{api}/structures/{w.structure}/{part}/" for part in ("models", "elements", "roles")),
        f"{api}/structures/{w.structure}/element-roles/?element={GIRDER}",
        *(w.model["chunks"][0]["url"], f"{model}/tree/", f"{model}/elements/{w.step_id}/"),
        *(
            f"{photo}/{part}/"
            for part in ("original", "preview", "thumbnail", "decal", "rectified")
        ),
        f"{photo}/tile/?level=0&column=0&row=0",
        f"{api}/documents/{w.document}/original/",
        *(
            f"{api}/attachments/{w.overview}/{size}/"
            for size in ("original", "preview", "thumbnail")
        ),
        *(f"{api}/documents/{w.pdf}/{size}/" for size in ("preview", "thumbnail")),
        *(f"{api}/reviews/{w.review}/", f"/reviews/{w.review}/", "/"),
        f"{api}/agenda-items/{w.items[2]}/picture/",
        *(f"{api}/scans/{w.scan}/{part}/" for part in ("nodes", "points/0", "unseen")),
        f"{api}/candidates/{w.candidate}/mesh/",
        f"{api}/structures/{w.structure}/drawings/",
        *(f"{api}/drawings/{w.drawing}/{part}" for part in ("", "thumbnail/", "tiles/0/0/0/")),
        *(f"{api}/structures/{w.structure}/element-list/", f"{ours}/coverage/"),
        f"{api}/analyses/?inspection={w.draft}",
        *(f"{api}/analyses/{w.analysis}/{part}" for part in ("", "field/", "stations/")),
        *(f"{ours}/indicators/", f"{ours}/sections/?element={GIRDER}"),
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
    shared = any(
        part in case.path
        for part in ("/catalog/", "/campaigns/", "/rule-sets/", "/network/", "/role-rules/")
    )
    return (
        creates_structure
        or shared
        or "/bin/erasable/" in case.path
        or "organisation" in case.body
        or "/organisations/" in case.path[:15]
        or (case.path.endswith("/two-factor/") and "/organisations/" in case.path)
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
