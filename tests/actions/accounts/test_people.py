import csv

from inspections.actions.accounts import accounts
from inspections.models import Grant, Structure
from inspections.pages.accounts.people import MAX_LISTED_STRUCTURES
from tests.support.files import shared


def test_only_sourced_codes_are_called_kuba(cast):
    with shared("records/kuba-catalog-excerpt.csv").open(encoding="utf-8") as file:
        sourced = {(r["selection"], r["code"], r["name"]) for r in csv.DictReader(file)}
    entries = cast.viewer.list("catalog/")
    assert {
        (e["selection"], e["code"], e["name"]) for e in entries if e["source"] == "kuba"
    } == sourced
    assert all(e["code"].startswith("L") for e in entries if e["source"] != "kuba")


def test_the_catalog_is_searched_by_name_and_code(cast):
    def codes(search):
        return [entry["code"] for entry in cast.viewer.list(f"catalog/?search={search}")]

    assert codes("SHEAR+crack") == ["1202"]
    assert codes("130") == ["1303"]


def test_the_last_admin_stays(cast):
    path = f"grants/{Grant.objects.get(user=cast.admin.user).pk}/"
    cast.admin.delete(path, 409)
    cast.admin.post(
        "grants/", organisation=cast.organisation, user=cast.owner.user.pk, role="admin"
    )
    cast.admin.delete(path)
    assert cast.admin.list("organisations/") == []


def test_a_former_admins_links_stop_working(cast, client):
    invitation = cast.admin.post("invitations/", organisation=cast.organisation, role="admin")
    password = cast.admin.post(f"users/{cast.owner.user.pk}/password-link/")
    accounts.add_user("owner", "admin", "Roads")
    cast.owner.delete(f"grants/{Grant.objects.get(user=cast.admin.user).pk}/")
    assert [client.get(link["url"]).status_code for link in (invitation, password)] == [410, 410]


def test_an_admin_cannot_open_an_account_that_sees_another_organisation(cast):
    accounts.add_user("outsider", "viewer", "Roads")
    cast.admin.post(f"users/{cast.outsider.user.pk}/password-link/", 403)


def test_in_a_large_stock_a_structure_is_typed_and_not_listed(cast, client):
    Structure.objects.bulk_create(
        Structure(organisation_id=cast.organisation, name="Culvert", inventory_id=f"C-{n}")
        for n in range(MAX_LISTED_STRUCTURES + 1)
    )
    client.force_login(cast.admin.user, "django.contrib.auth.backends.ModelBackend")
    path = f"/organisations/{cast.organisation}/people/"
    assert "Culvert" not in client.get(path).text

    def give(structure):
        fields = {"person": cast.viewer.user.pk, "role": "owner", "structure": structure}
        return client.post(path, {"do": "grant", **{f"grant-{k}": v for k, v in fields.items()}})

    for unclear in ("Culvert", "C-9999"):
        assert "exactly one structure" in give(unclear).text
    give(" c-7 ")
    assert cast.viewer.user.grants.get(role="owner").structure.inventory_id == "C-7"


def test_a_stranger_joins_only_by_invitation(cast):
    body = {"organisation": cast.organisation, "user": cast.outsider.user.pk, "role": "viewer"}
    cast.admin.post("grants/", 404, **body)


def test_with_two_organisations_a_structure_must_name_its_own(cast):
    accounts.add_user("engineer", "engineer", "Elsewhere")
    assert "organisation" in cast.engineer.post("structures/", 400, name="B")["fields"]
    created = cast.engineer.post("structures/", name="B", organisation=cast.organisation)
    assert cast.viewer.list("structures/") == [created]
