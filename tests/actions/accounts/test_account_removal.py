import io

import pytest
from django.core.management import call_command
from django.test import Client

from inspections.actions.accounts import accounts
from inspections.errors import Invalid
from inspections.models import User
from tests.support.server import closing_code
from tests.support.sign_in import PASSWORD, sign_in, who


@pytest.mark.parametrize("by", ["api", "page", "operator"])
def test_removing_ends_every_way_in_and_keeps_the_name(cast, inspection, client, by):
    user = accounts.add_user("engineer", "admin", "Roads").user
    accounts.update_profile(user, "Eva Engineer", "eva@example.org")
    accounts.set_password(user, PASSWORD)
    session, theirs = sign_in("engineer"), cast.engineer
    theirs.post("findings/", inspection=inspection, type="1303")
    theirs.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    review = theirs.post("reviews/", inspection=inspection)["id"]
    urls = [
        theirs.post("guest-links/", review=review)["url"],
        theirs.post("invitations/", organisation=cast.organisation, role="admin")["url"],
        theirs.post(f"users/{cast.owner.user.pk}/password-link/")["url"],
        accounts.issue_sign_in_link("engineer").url,
    ]
    theirs.post(f"reviews/{review}/close/")
    seq = theirs.post(f"inspections/{inspection}/submit/")["seq"]
    cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)
    reads = [f"inspections/{inspection}/{part}/" for part in ("events", "ratings")]
    reads += [f"findings/?inspection={inspection}", f"seals/?inspection={inspection}"]
    before = [cast.viewer.get(path) for path in reads]

    if by == "api":
        cast.admin.delete(f"users/{user.pk}/")
    elif by == "page":
        client.get(accounts.issue_sign_in_link("admin").url)
        client.post(f"/organisations/{cast.organisation}/people/", {"remove": user.pk})
    else:
        call_command("remove_user", "engineer", stdout=io.StringIO())

    theirs.get("users/me/", 401)
    assert (who(session), who(sign_in("engineer"))) == (None, None)
    assert {Client().get(url).status_code for url in urls} == {410}
    assert [cast.viewer.get(path) for path in reads] == before
    assert all("Eva Engineer" in str(one) for one in before[:3])
    assert "Eva" not in str(cast.admin.list("grants/"))
    assert User.objects.get(pk=user.pk).email == ""
    with pytest.raises(Invalid, match="was removed"):
        accounts.add_user("engineer", "viewer")


def test_the_last_admin_and_a_shared_member_stay(cast):
    accounts.add_user("owner", "viewer", "Elsewhere")
    cast.admin.delete(f"users/{cast.owner.user.pk}/", 403)
    assert "only admin" in cast.admin.delete(f"users/{cast.admin.user.pk}/", 409)["detail"]
    assert cast.admin.list("organisations/") and cast.owner.list("organisations/")


def test_their_sockets_close(site, team):
    leaver = site.person("leaver", "viewer", "--organisation", "Roads")
    with leaver.socket(f"/ws/inspections/{team.engineer.inspection()['id']}/") as socket:
        team.admin.send("DELETE", f"users/{leaver.get('users/me/')['id']}/")
        assert closing_code(socket) == 4403
