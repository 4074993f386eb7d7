"""An organisation requires the second factor."""

import runpy

import pytest
from django.apps import apps
from django.test import Client

from inspections.actions.accounts import accounts
from inspections.jobs.mail import send_due
from inspections.jobs.runner import run_job
from inspections.models import Organisation, Structure, User
from tests.support.files import ROOT
from tests.support.meetings import Meeting
from tests.support.sign_in import turn_on_two_factor


def by_link(name):
    client = Client()
    client.get(accounts.issue_sign_in_link(name).url)
    return client


@pytest.fixture
def require(cast):
    def put(required=True, status=None):
        path = f"organisations/{cast.organisation}/two-factor/"
        return cast.admin.call("put", path, {"required": required}, status)

    return put


@pytest.fixture
def admin_codes(cast):
    return turn_on_two_factor(by_link("admin"))[1]


def test_an_admin_cannot_shut_themselves_out(cast, require):
    assert "your own" in require(status=409)["detail"]
    page = by_link("admin").post(
        f"/organisations/{cast.organisation}/people/", {"require_two_factor": "yes"}
    )
    assert "Set up your own" in page.text
    assert not Organisation.objects.filter(requires_two_factor=True).exists()


def test_sessions_and_tokens_pause_until_the_member_has_set_it_up(
    cast, inspection, require, admin_codes
):
    session, page = by_link("inspector"), f"/inspections/{inspection}/?rating"
    without = [person["name"] for person in require()["members_without"]]
    assert without == ["engineer", "inspector", "owner", "viewer"]
    assert cast.inspector.get("structures/", 401)["code"] == "two_factor_required"
    finding = {"inspection": inspection, "type": "1303"}
    refused = session.post("/api/v1/findings/", finding, content_type="application/json")
    assert (refused.status_code, refused.json()["code"]) == (401, "two_factor_required")
    assert by_link("inspector").get("/").url == "/account/two-factor/?next=%2F"
    setting_up = session.get(page, follow=True)
    assert "Roads requires two-factor sign-in" in setting_up.text
    assert setting_up.context["way_back"] == page

    turn_on_two_factor(session)
    assert session.get(page).status_code == 200
    assert cast.inspector.post("findings/", **finding)["number"] == 1
    cast.viewer.get("structures/", 401)
    require(False)
    assert len(cast.viewer.list("structures/")) == 1


def test_a_second_factor_from_before_the_upgrade_counts(cast, require, admin_codes):
    User.objects.update(has_second_factor=False)
    (migration,) = (ROOT / "inspections" / "migrations").glob("*_two_factor_requirement.py")
    runpy.run_path(str(migration))["note_who_has_a_second_factor"](apps, None)
    assert "admin" not in [person["name"] for person in require()["members_without"]]
    cast.viewer.get("structures/", 401)


def test_an_import_works_for_a_member_who_has_it(cast, structure, require, admin_codes):
    """It checks its starter's roles on a stage, which has only some tables."""
    turn_on_two_factor(by_link("inspector"))
    require()
    table = b"date,type\n2026-06-01,1303\n"
    job = cast.inspector.upload(f"structures/{structure}/imports/", table, "a.csv")["job"]
    run_job.call(job)
    assert cast.inspector.get(f"jobs/{job}/")["status"] == "done"


def test_the_way_back_stays_on_this_site(cast):
    for elsewhere in ("//elsewhere.example/", "javascript:alert(1)"):
        page = by_link("viewer").get("/account/two-factor/", {"next": elsewhere})
        assert page.context["way_back"] == ""


def test_roles_in_another_organisation_go_on(cast, structure, require, admin_codes):
    accounts.add_user("outsider", "engineer", "Roads")
    theirs = cast.outsider.post(
        "structures/", name="Theirs", organisation=Organisation.objects.get(name="Elsewhere").pk
    )
    require()
    assert [row["id"] for row in cast.outsider.list("structures/")] == [theirs["id"]]
    assert cast.outsider.get(f"structures/{structure}/", 401)["code"] == "two_factor_required"
    cast.outsider.get("structures/999999/", 404)
    home = by_link("outsider").get("/").text
    assert "Your roles there are paused" in home and "Test bridge" not in home


def test_a_large_photo_and_a_campaign_name_the_demand_too(cast, require, admin_codes):
    """On any other refusal, a phone would stop trying and blame the person's role."""
    campaign = cast.engineer.post("campaigns/", organisation=cast.organisation, name="2026")["id"]
    require()
    upload = {"purpose": "photo", "name": "a.jpg", "size": 5_000_000}
    session = by_link("inspector")
    refused = session.post("/api/v1/uploads/", upload, content_type="application/json")
    assert (refused.status_code, refused.json()["code"]) == (401, "two_factor_required")
    assert session.get(f"/campaigns/{campaign}/").url.startswith("/account/two-factor/")
    refused = by_link("viewer").post("/api/v1/uploads/", upload, content_type="application/json")
    assert refused.status_code == 403


def test_a_role_on_one_structure_tells_nothing_of_the_others(cast, structure, require, admin_codes):
    other = Structure.objects.create(organisation_id=cast.organisation, name="Other")
    cast.outsider.user.grants.create(
        organisation=other.organisation, structure=other, role="viewer"
    )
    require()
    cast.outsider.get(f"structures/{other.pk}/", 401)
    cast.outsider.get(f"structures/{structure}/", 404)


def test_losing_the_second_factor_pauses_the_roles_again(cast, require, admin_codes):
    owner = by_link("owner")
    turn_on_two_factor(owner)
    require()
    cast.owner.get("structures/")
    cast.admin.post(f"users/{cast.owner.user.pk}/reset-two-factor/")
    cast.owner.get("structures/", 401)

    admin = by_link("admin")
    admin.post("/sign-in/code/", {"code": admin_codes[0]})
    assert "While it is off, your roles there are paused" in admin.get("/account/two-factor/").text
    admin.post("/account/two-factor/", {"do": "off", "code": admin_codes[1]})
    require(False, 401)
    turn_on_two_factor(admin)
    assert require(False)["required"] is False


def test_guests_still_come_in_by_their_link(cast, inspection, require, admin_codes, client):
    link = cast.engineer.post("guest-links/", review=Meeting(cast, inspection).id)["url"]
    require()
    client.post(link, {"name": "Gus"})
    assert client.get(f"/api/v1/inspections/{inspection}/state/").status_code == 200


def test_a_paused_member_is_told_once_and_is_mailed_nothing_from_the_record(
    cast, inspection, require, admin_codes, settings, mailoutbox
):
    settings.EMAIL_HOST = "localhost"
    accounts.update_profile(cast.owner.user, "owner", "owner@example.org")
    require()
    require()
    mention = {"text": "The tendon has failed", "mentions": [cast.owner.user.pk]}
    cast.admin.post(f"inspections/{inspection}/comments/", **mention)
    send_due()
    demand, notice = mailoutbox
    assert demand.subject == "Roads requires two-factor sign-in"
    assert notice.subject.startswith("You are mentioned") and "tendon" not in notice.body
