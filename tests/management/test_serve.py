import os
import re
import socket
import ssl
import stat

import httpx
import psutil
import pytest
import trustme

from inspections.address import Address
from tests.support.server import Site, receive, wait_for


@pytest.fixture(scope="module")
def idle(tmp_path_factory):
    """A site that is not yet served."""
    return Site(tmp_path_factory.mktemp("idle"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def get(url, **options):
    return httpx.get(url, trust_env=False, timeout=30, **options)


def test_it_is_safe_by_default(site):
    listening = [
        c for c in psutil.Process(site.process.pid).net_connections() if c.status == "LISTEN"
    ]
    assert [connection.laddr.ip for connection in listening] == ["127.0.0.1"]
    if os.name == "posix":  # Windows has no such modes.
        assert stat.S_IMODE((site.folder / "data" / "secret-key").stat().st_mode) == 0o600
    assert "URLconf" not in get(f"{site.url}/nothing").text
    assert get(f"{site.url}/static/../data/secret-key").status_code == 404


def test_the_api_docs_come_from_this_server(site):
    files = re.findall(r'(?:src|href)="([^"]+)"', get(f"{site.url}/api/v1/docs/").text)
    assert len(files) == 5
    assert [get(site.url + file).status_code for file in files] == [200] * 5


def test_a_public_url_sets_links_hosts_and_socket_origins(idle):
    port, public = free_port(), "https://bridges.example"
    with idle.serving("--port", port, "--public-url", "HTTPS://Bridges.example:443/"):
        idle.url = f"http://127.0.0.1:{port}"
        assert idle.greeting["setup_url"].startswith(f"{public}/setup/")
        engineer = idle.person("engineer", "engineer")
        assert idle.dim("sign-in-link", "engineer")["url"].startswith(f"{public}/enter/")
        assert get(f"{idle.url}/healthz", headers={"Host": "bridges.example"}).status_code == 200
        with engineer.socket(
            f"/ws/inspections/{engineer.inspection()['id']}/?after=0", origin=public
        ) as ws:
            assert receive(ws, "event")["kind"] == "inspection.started"
        plain = get(f"{idle.url}/sign-in/", headers={"Host": "bridges.example"})
        assert plain.headers["Location"] == f"{public}/sign-in/"
        refused = get(f"{idle.url}/healthz", headers={"Host": "other.example"})
        assert (refused.status_code, "--public-url" in refused.text) == (400, True)


def test_listening_everywhere_gives_links_a_real_address():
    address = Address.listening("0.0.0.0", 8000, tls=False, public_url=None)
    own = {entry.address for entries in psutil.net_if_addrs().values() for entry in entries}
    assert address.hosts[0] in own
    assert address.url == f"http://{address.hosts[0]}:8000"
    assert socket.gethostname().lower() in address.hosts


def test_it_speaks_https_with_a_given_certificate(idle, tmp_path):
    authority, trust = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(trust)
    issued = authority.issue_cert("127.0.0.2")
    issued.cert_chain_pems[0].write_to_path(tmp_path / "cert.pem")
    issued.private_key_pem.write_to_path(tmp_path / "key.pem")
    with idle.serving(
        "--host", "127.0.0.2", "--cert", tmp_path / "cert.pem", "--key", tmp_path / "key.pem"
    ):
        idle.dim("add-user", "viewer", "--role", "viewer")
        link = idle.dim("sign-in-link", "viewer")["url"]
        assert link.startswith("https://127.0.0.2:")
        cookies = get(link, verify=trust).headers.get_list("Set-Cookie")
        assert cookies and all("Secure" in cookie for cookie in cookies)


def test_the_worker_comes_back_when_killed_and_ends_with_the_server(idle, bridge_file):
    with idle.serving():
        server = psutil.Process(idle.process.pid)
        wait_for(server.children)[0].kill()
        assert idle.person("engineer", "engineer").inspection(bridge_file)["models"]
        (worker,) = server.children()
        server.kill()
        wait_for(lambda: not worker.is_running() or worker.status() == psutil.STATUS_ZOMBIE, 10)


def test_a_password_link_goes_out_by_smtp(idle, mail_server):
    site = Site(idle.folder, DIM_SMTP_URL=mail_server.url)
    site.dim("add-user", "owner", "--role", "owner")
    with (
        site.serving(),
        httpx.Client(base_url=site.url, follow_redirects=True, trust_env=False) as client,
    ):
        client.get(site.dim("sign-in-link", "owner")["url"])
        form = {"csrfmiddlewaretoken": client.cookies["csrftoken"], "email": "owner@example.org"}
        client.post("/account/", data={**form, "do": "profile", "full_name": "Owner"})
        client.post("/forgotten/", data=form)
        (mail,) = wait_for(lambda: mail_server.accepted)
        assert mail.recipients == ["owner@example.org"]
        link = re.search(rf"{site.url}/password/\S+", mail.text)[0]
        assert client.get(link).status_code == 200


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("frobnicate", "no command"),
        ("add-user someone --role king", "invalid choice"),
        ("add-user some/one --role viewer", "user name"),
        ("sign-in-link nobody", "no user called “nobody”"),
        ("serve --port 99999", "Cannot listen"),
        ("serve --port 0 --public-url bridges.example/path", "public URL"),
        ("serve --cert nothing.pem", "no file nothing.pem"),
        ("serve --cert data/secret-key", "PEM certificate"),
    ],
)
def test_bad_input_exits_2_with_one_line(idle, arguments, cause):
    done = idle.run(*arguments.split())
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr
