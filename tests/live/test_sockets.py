"""Real sockets on a real server."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from inspections.live.consumers import RECHECK_SECONDS
from inspections.live.routing import routes
from tests.support.server import DIM, Site, closing_code, open_socket, receive

CAMERA = {"type": "camera", "position": [2600000.001, 1200000.002, 510], "target": [0, 0, 1]}


@pytest.fixture
def inspection(team):
    return team.engineer.inspection()


@pytest.fixture
def review(team, inspection):
    return team.engineer.post("reviews/", inspection=inspection["id"])["id"]


@pytest.fixture
def path(review):
    return f"/ws/reviews/{review}/"


def admitted(opening):
    try:
        with opening() as socket:
            socket.send('{"type": "ping"}')
            return bool(receive(socket, "pong"))
    except InvalidStatus as refusal:
        assert refusal.response.status_code == 403
        return False


def browser_session(site, name):
    client = httpx.Client(base_url=site.url, follow_redirects=True, trust_env=False)
    client.get(site.dim("sign-in-link", name)["url"])
    return client, {"Cookie": f"sessionid={client.cookies['sessionid']}"}


@pytest.mark.parametrize("route", routes, ids=lambda route: route.name)
def test_every_socket_admits_each_role_and_nobody_else(site, team, inspection, review, route):
    subject = {"inspection": inspection["id"], "review": review}[route.name]
    path = "/" + str(route.pattern).replace("<int:pk>", str(subject))
    headers = {name: person.headers for name, person in vars(team).items()}
    headers |= {"signed out": {}, "wrong token": {"Authorization": "Token x"}}
    inside = {
        name for name, h in headers.items() if admitted(lambda h=h: open_socket(site, path, h))
    }
    assert inside == {"viewer", "inspector", "engineer", "owner", "admin"}


@pytest.mark.parametrize(
    "path", ["/ws/nothing/", f"/ws/reviews/{10**30}/", "/ws/inspections/1/?after=x"]
)
def test_a_malformed_address_is_refused(team, inspection, path):
    assert not admitted(lambda: team.viewer.socket(path))


def test_a_cookie_counts_only_from_our_own_pages(site, team, path):
    _, cookie = browser_session(site, "viewer")
    origins = [site.url, "http://other.example", "http://127.0.0.1:1", "null"]
    results = [admitted(lambda o=o: open_socket(site, path, cookie, origin=o)) for o in origins]
    assert results == [True, False, False, False]


def test_signing_out_closes_the_socket(site, team, path):
    client, cookie = browser_session(site, "viewer")
    with open_socket(site, path, cookie) as socket:
        client.post("/sign-out/", headers={"X-CSRFToken": client.cookies["csrftoken"]})
        assert closing_code(socket) == 4403


def test_losing_the_role_closes_the_socket(site, team, path):
    with site.person("ousted", "viewer", "--organisation", "Roads").socket(path) as socket:
        grants = team.admin.get("grants/")["results"]
        (grant,) = (grant for grant in grants if grant["user"]["name"] == "ousted")
        team.admin.send("DELETE", f"grants/{grant['id']}/")
        assert closing_code(socket) == 4403


def test_a_role_that_another_process_takes_closes_only_that_persons_sockets(site, team, path):
    person = site.person("dismissed", "viewer", "--organisation", "Roads")
    with (
        person.socket(path) as first,
        person.socket(path) as second,
        team.owner.socket(path) as own,
    ):
        revoke = "Grant.objects.filter(user__username='dismissed').delete()"
        assert site.run("shell", "-c", revoke).returncode == 0
        assert [closing_code(socket, RECHECK_SECONDS + 20) for socket in (first, second)] == [
            4403
        ] * 2
        own.send('{"type": "ping"}')
        assert receive(own, "pong")


@pytest.mark.skipif(sys.platform == "win32", reason="It has no such limit.")
def test_a_low_limit_on_open_files_does_not_limit_the_sockets(tmp_path):
    limited = ["sh", "-c", 'ulimit -S -n 48 && exec "$@"', "sh", *DIM]
    with Site(tmp_path, limited).serving("--no-worker") as site, ExitStack() as stack:
        engineer = site.person("engineer", "engineer")
        path = f"/ws/inspections/{engineer.inspection()['id']}/"
        for _ in range(60):
            stack.enter_context(engineer.socket(path))
        assert admitted(lambda: engineer.socket(path))


def test_concurrent_writes_arrive_once_and_in_order_whenever_one_joins(team, inspection, path):
    def write(_):
        return team.inspector.post("findings/", inspection=inspection["id"], type="1303")["number"]

    with ThreadPoolExecutor(10) as pool, ExitStack() as stack:
        numbers = pool.map(write, range(60))
        sockets = [stack.enter_context(team.viewer.socket(f"{path}?after=1")) for _ in range(8)]
        assert sorted(numbers) == list(range(1, 61))
        for socket in sockets:
            assert [receive(socket, "event")["seq"] for _ in range(61)] == list(range(2, 63))


def test_an_event_from_the_worker_process_arrives(team, inspection, path, bridge_file):
    with team.viewer.socket(path) as socket:
        model = team.engineer.upload(f"structures/{inspection['structure']}/models/", bridge_file)
        event = receive(socket, "event")
    assert (event["kind"], event["data"]["models"]) == ("inspection.models_changed", [model["id"]])


def test_a_client_that_is_ahead_is_told_to_reload(team, path):
    with team.viewer.socket(f"{path}?after=99") as socket:
        assert closing_code(socket) == 4409


def test_presence_follows_who_comes_and_goes(team, path):
    with team.engineer.socket(path) as chair:

        def here():
            return [person["name"] for person in receive(chair, "presence")["people"]]

        assert here() == ["engineer"]
        with team.owner.socket(path):
            assert here() == ["engineer", "owner"]
        assert here() == ["engineer"]


def test_the_presenters_view_reaches_the_others_and_late_joiners(team, path):
    selection = {"type": "selection", "finding": 7}
    with team.engineer.socket(path) as chair, team.viewer.socket(path) as early:
        chair.send(json.dumps({**CAMERA, "unknown": "<b>"}))
        chair.send(json.dumps(selection))
        assert (receive(early, "camera"), receive(early, "selection")) == (CAMERA, selection)
        with team.owner.socket(path) as late:
            assert (receive(late, "camera"), receive(late, "selection")) == (CAMERA, selection)


def test_only_whoever_has_the_lead_is_relayed(site, team, review, path):
    second = site.person("second-engineer", "engineer", "--organisation", "Roads")
    with team.engineer.socket(f"{path}?after=0") as first, second.socket(path) as other:
        other.send(json.dumps(CAMERA))
        assert receive(other, "error")["code"] == "forbidden"
        second.post(f"reviews/{review}/lead/")
        receive(other, "event")
        other.send(json.dumps(CAMERA))
        assert receive(first, "camera") == CAMERA
        first.send(json.dumps(CAMERA))
        assert receive(first, "error")["code"] == "forbidden"


def test_an_event_is_not_lost_behind_hundreds_of_camera_moves(team, inspection, path):
    with team.engineer.socket(path) as chair, team.owner.socket(path) as owner:
        for n in range(900):
            chair.send(json.dumps({**CAMERA, "target": [n, 0, 0]}))
        team.inspector.post(f"inspections/{inspection['id']}/submit/")
        assert receive(owner, "event")["kind"] == "inspection.submitted"


def test_a_client_that_stops_reading_delays_nobody_and_misses_no_event(
    site, team, inspection, path
):
    url, headers = site.url.replace("http", "ws", 1) + path, team.owner.headers
    with (
        connect(url, additional_headers=headers, proxy=None, max_queue=1) as asleep,
        team.engineer.socket(path) as presenter,
        team.viewer.socket(path) as awake,
    ):
        rounds = 300  # They are more than the buffers on the way hold.
        for n in range(rounds):
            view = {
                "type": "visibility",
                "part": 0,
                "hidden": ["x" * 60] * 900,
                "isolated": [str(n)],
            }
            presenter.send(json.dumps(view))
            while json.loads(awake.recv(timeout=20)).get("isolated") != [str(n)]:
                pass
        finding = team.inspector.post("findings/", inspection=inspection["id"], type="1303")
        assert receive(awake, "event")["data"]["id"] == finding["id"]
        types = []
        while types[-1:] != ["event"]:
            types.append(json.loads(asleep.recv(timeout=20))["type"])
        assert types.count("visibility") < rounds


def test_a_bad_message_gets_an_error_and_the_socket_stays(team, path):
    wrong = json.dumps({**CAMERA, "target": [0, 0, float("nan")]})
    with team.engineer.socket(path) as chair:
        for text in ("{", "[]", '{"type": []}', b"\0", wrong, "[" * 60_000, " " * 70_000):
            chair.send(text)
            assert receive(chair, "error")["detail"]
        chair.send('{"type": "ping"}')
        assert receive(chair, "pong")


def test_one_user_may_have_64_sockets(team, path):
    with ExitStack() as stack:
        for _ in range(64):
            stack.enter_context(team.inspector.socket(path))
        assert not admitted(lambda: team.inspector.socket(path))
