import httpx
import pytest
from playwright.sync_api import expect

from tests.support.phone import READY, begin_finding, on_server, once_each, record, save, says
from tests.support.screen import assert_accessible, button
from tests.support.server import Site, closing_code, wait_for
from tests.support.sign_in import app_code, running_provider


def test_join_by_single_sign_on_then_add_a_second_factor_and_a_token(tmp_path, window):
    with running_provider() as provider:
        settings = {"ISSUER": provider.url, "CLIENT_ID": "dim", "CLIENT_SECRET": "secret"}
        site = Site(tmp_path, **{f"DIM_OIDC_{name}": value for name, value in settings.items()})
        site.environment["DIM_OIDC_NAME"] = "Roads ID"
        with site.serving():
            httpx.put(f"{provider.url}/users/7", json={"name": "Ana Ilić"}, trust_env=False)
            admin = site.person("admin", "admin")
            organisation = admin.get("organisations/")["results"][0]["id"]
            url = admin.post("invitations/", organisation=organisation, role="viewer")["url"]
            page = window(url, phone=True)
            # The provider's own page asks other hosts for its styles.
            page.route("https://**", lambda route: route.abort())

            def sign_on(label):
                assert_accessible(page)
                button(page, label).click()
                page.locator("input[name=sub]").first.fill("7")
                page.keyboard.press("Enter")

            sign_on("Accept with Roads ID")
            page.get_by_role("link", name="Ana Ilić").click()
            page.get_by_role("link", name="Set it up").click()
            key = page.locator("#key").inner_text()
            assert_accessible(page)
            page.get_by_label("Code", exact=True).fill(app_code(key))
            button(page, "Turn on").click()
            expect(page.locator(".codes li")).to_have_count(10)
            button(page, "Sign out").click()
            page.wait_for_url("**/sign-in/")

            page.goto(f"{site.url}/account/tokens/")
            sign_on("Sign in with Roads ID")
            page.get_by_label("Code", exact=True).fill(app_code(key, 1))
            button(page, "Sign in").click()
            page.get_by_label("What will use it?").fill("GIS")
            button(page, "Make token").click()
            expect(page.get_by_text("Never used")).to_be_visible()
            assert_accessible(page)
            page.on("dialog", lambda dialog: dialog.accept())
            button(page, "Revoke").click()
            expect(page.get_by_text("You have none")).to_be_visible()


def set_up_two_factor(page):
    page.get_by_label("Code", exact=True).fill(app_code(page.locator("#key").inner_text()))
    button(page, "Turn on").click()
    page.get_by_role("link", name="I have kept them").click()


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_an_admin_requires_the_second_factor_and_sends_failed_mail_again(
    tmp_path, visit, mail_server, phone
):
    mail_server.refusals["RCPT"] = "550 5.1.1 <b>No</b> such mailbox"
    with Site(tmp_path, DIM_SMTP_URL=mail_server.url).serving() as site:
        admin, engineer = site.person("admin", "admin"), site.person("engineer", "engineer")
        path = f"/inspections/{engineer.inspection()['id']}/"
        member = visit(site, "engineer", "/account/", phone=phone)
        member.get_by_label("E-mail address").fill("engineer@example.org")
        button(member, "Save details").click()
        expect(member.get_by_text("Your details are saved")).to_be_visible()
        member.goto(site.url + path)

        page = visit(site, "admin", "/organisations/1/people/", phone=phone)
        page.on("dialog", lambda dialog: dialog.accept())
        page.get_by_role("link", name="set up your own first").click()
        set_up_two_factor(page)
        expect(page.get_by_text("Not set up yet: engineer (has API tokens)")).to_be_visible()
        assert_accessible(page)
        with engineer.socket(f"/ws{path}") as socket:
            button(page, "Require it").click()
            assert closing_code(socket) == 4403
        member.get_by_role("link", name="Set it up").click()
        expect(member.get_by_text("requires two-factor sign-in")).to_be_visible()
        assert_accessible(member)
        set_up_two_factor(member)
        member.wait_for_url(f"**{path}*")

        wait_for(lambda: admin.get("mail/?status=failed")["count"])
        page.get_by_role("link", name="Structures", exact=True).click()
        page.locator("li", has_text="1 mail could not be sent").get_by_role("link").click()
        expect(page.get_by_text(mail_server.refusals.pop("RCPT"))).to_be_visible()
        assert_accessible(page)
        button(page, "Send again").click()
        wait_for(lambda: not admin.get("mail/")["count"])
        page.reload()
        expect(page.get_by_text("No mail waits")).to_be_visible()
        assert [mail.recipients for mail in mail_server.accepted] == [["engineer@example.org"]]


def test_a_paused_phone_says_why_keeps_its_work_and_sends_that_of_others(tmp_path, visit):
    with Site(tmp_path).serving() as site:
        admin, engineer = site.person("admin", "admin"), site.person("engineer", "engineer")
        ours = engineer.inspection()["id"]
        site.dim("add-user", "engineer", "--role", "engineer", "--organisation", "Rail")
        rail = site.person("rail", "engineer", "--organisation", "Rail")
        theirs = rail.inspection()["id"]
        set_up_two_factor(visit(site, "admin", "/account/two-factor/"))
        page = visit(site, "engineer", f"/inspections/{ours}/field/", phone=True)
        says(page, READY)

        begin_finding(page, "red")
        admin.send("PUT", "organisations/1/two-factor/", json={"required": True}).raise_for_status()
        says(page, "requires two-factor sign-in. Set it up on your account page. This page is not")
        save(page)
        says(page, "Set it up on your account page. Your work waits on this device.")
        expect(page.get_by_text("signed out")).to_have_count(0)
        expect(page.get_by_role("button", name="Waits for two-factor sign-in")).to_be_visible()

        page.goto(f"{site.url}/inspections/{theirs}/field/")
        record(page, "blue")
        wait_for(lambda: on_server(rail, theirs) == once_each("blue"))
        page.get_by_role("link", name="Set it up").click()
        set_up_two_factor(page)
        wait_for(lambda: on_server(admin, ours) == once_each("red"))
