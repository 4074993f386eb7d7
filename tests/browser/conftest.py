import pytest
from playwright.sync_api import expect, sync_playwright

from scripts.environment import find_browser
from tests.support.line import PLAIN_HOST, Line
from tests.support.real_history import add_real_bridge
from tests.support.server import Site

DESKTOP = {"viewport": {"width": 1360, "height": 800}}
PHONE = {"viewport": {"width": 390, "height": 780}, "is_mobile": True, "has_touch": True}

expect.set_options(timeout=30_000)


# Per module, since Django refuses the database while Playwright's loop runs in the thread.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=find_browser(),
            args=[
                "--enable-unsafe-swiftshader",
                # Drawn in software, smooth edges are a quarter of a frame's cost.
                "--webgl-antialiasing-mode=none",
                "--no-proxy-server",
                f"--host-resolver-rules=MAP {PLAIN_HOST} 127.0.0.1",
            ],
        )


@pytest.fixture
def window(browser, request):
    """Open a page in a browser context of its own. A script error or a blocked resource fails."""
    contexts, problems = [], []
    motion = "no-preference" if request.node.get_closest_marker("gliding") else "reduce"

    def note(message):
        if message.type == "error" and any(
            word in message.text for word in ("Content Security Policy", "WebGLProgram")
        ):
            problems.append(message.text)

    def open_window(url, phone=False, script=None):
        contexts.append(browser.new_context(**(PHONE if phone else DESKTOP), reduced_motion=motion))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("console", note)
        if script:
            page.add_init_script(script)
        page.goto(url)
        return page

    yield open_window
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def visit(window):
    """Sign in to a site as someone, and go to a path."""

    def signed_in(site, name, path, **options):
        page = window("about:blank", **options)
        page.context.add_cookies(
            [{"name": "sessionid", "value": site.session(name), "url": site.url}]
        )
        page.goto(site.url + path)
        return page

    return signed_in


@pytest.fixture
def line(site):
    with Line(site) as between:
        yield between


@pytest.fixture(scope="session")
def inspector_session(site, team):
    return site.new_session("inspector")


@pytest.fixture
def phone(window, line, inspector_session):
    """Open a path on an inspector's phone, at the far end of the line."""

    def signed_in(path, host="127.0.0.1"):
        url = f"http://{host}:{line.port}"
        page = window("about:blank", phone=True)
        page.context.add_cookies([{"name": "sessionid", "value": inspector_session, "url": url}])
        page.goto(url + path)
        return page

    return signed_in


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("demo")).serving("--demo") as running:
        yield running


@pytest.fixture(scope="session")
def real_bridge(team):
    return add_real_bridge(team.engineer)


@pytest.fixture
def real_draft(team, real_bridge):
    """This year's inspection of the real bridge. It is binned after the test."""
    draft = team.inspector.post("inspections/", structure=real_bridge, date="2027-06-01")["id"]
    yield draft
    team.engineer.send("DELETE", f"inspections/{draft}/").raise_for_status()
