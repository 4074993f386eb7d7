"""What a phone needs to install the site, and to find its inspections."""

import io

import pytest
from PIL import Image

from inspections.pages.core import web_app


def test_the_manifest_names_icons_of_the_sizes_that_it_claims(client, db):
    app = client.get("/manifest.webmanifest").json()
    assert (app["display"], app["start_url"]) == ("standalone", "/field/")
    assert {icon["sizes"] for icon in app["icons"]} == {"192x192", "512x512"}
    for icon in app["icons"]:
        image = Image.open(io.BytesIO(client.get(icon["src"]).content))
        assert f"{image.width}x{image.height}" == icon["sizes"]
        assert image.convert("L").getextrema()[1] == 255
    assert client.get("/app-icon-99999.png").status_code == 404


def test_a_build_under_a_running_server_is_no_new_release(monkeypatch, tmp_path):
    served = web_app.release()
    (tmp_path / "release.json").write_text('{"id": "newer", "files": []}')
    monkeypatch.setattr(web_app, "_BUILT", tmp_path)
    assert web_app.release() == served


def test_the_app_starts_with_the_drafts_that_one_may_record_in(client, cast, structure, inspection):
    done = cast.inspector.post("inspections/", structure=structure, date="2025-06-01")["id"]
    cast.inspector.post(f"inspections/{done}/submit/")
    for person, listed in ((cast.inspector, [inspection]), (cast.viewer, []), (cast.outsider, [])):
        client.force_login(person.user, "django.contrib.auth.backends.ModelBackend")
        assert [row["id"] for row in client.get("/field/").context["page"]["drafts"]] == listed
    for name in ("", "qr.svg"):
        assert client.get(f"/inspections/{inspection}/field/{name}").status_code == 404


@pytest.mark.parametrize(
    ("url", "loopback"),
    [
        ("http://127.0.0.1:8000", True),
        ("http://127.8.0.1", True),
        ("http://[::1]:8000", True),
        ("https://localhost", True),
        ("http://dim.localhost", True),
        ("http://192.0.2.7:8000", False),
        ("https://localhost.example.org", False),
    ],
)
def test_the_page_knows_whether_a_phone_could_open_its_address(
    client, settings, cast, inspection, url, loopback
):
    settings.PUBLIC_URL = url
    client.force_login(cast.inspector.user, "django.contrib.auth.backends.ModelBackend")
    assert client.get(f"/inspections/{inspection}/").context["page"]["loopback"] is loopback
