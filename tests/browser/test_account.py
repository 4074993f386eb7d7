import httpx
from playwright.sync_api import expect

from tests.support.screen import assert_accessible, button
from tests.support.server import Site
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
