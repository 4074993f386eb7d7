"""What a review's members share, who may stay, and who cannot hold up whom."""

import json
import socket as sockets
from urllib.parse import urlsplit

import pytest

from tests.support.server import closing_code, enter_as_guest, open_socket, receive, wait_for

CAMERA = {"type": "camera", "position": [1, 2, 3], "target": [0, 0, 1]}


@pytest.fixture
def review(team):
    return team.engineer.post("reviews/", inspection=team.engineer.inspection()["id"])


@pytest.fixture
def path(review):
    return f"/ws/reviews/{review['id']}/"


def until(socket, type, wanted):
    while not wanted(message := receive(socket, type)):
        pass
    return message


def join_as_guest(site, team, review, query="", **options):
    link = team.engineer.post("guest-links/", review=review["id"], **options)
    cookie = enter_as_guest(site, link, "Police")
    return link, open_socket(site, f"/ws/reviews/{review['id']}/{query}", cookie)


def test_everyone_has_a_named_pointer(team, path):
    with team.owner.socket(path) as owner:
        with team.viewer.socket(path) as viewer:
            viewer.send(json.dumps({"type": "pointer", "point": [1, 2, 3]}))
            (pointer,) = receive(owner, "pointers")["pointers"]
            assert (pointer["name"], pointer["point"]) == ("viewer", [1, 2, 3])
        assert receive(owner, "pointers")["pointers"] == []


def test_a_pointer_on_a_drawing_is_listed_apart_from_those_on_the_model(team, path):
    place = {"id": 7, "at": [0.25, 1]}
    with team.owner.socket(path) as owner:
        with team.viewer.socket(path) as viewer:
            for wrong in ({"id": 7, "at": [2, 0]}, {"id": 7}, place | {"more": "x"}, [7]):
                viewer.send(json.dumps({"type": "pointer", "drawing": wrong}))
                assert "“drawing”" in receive(viewer, "error")["detail"]
            viewer.send(json.dumps({"type": "pointer", "point": None, "drawing": place}))
            message = receive(owner, "pointers")
            (pointer,) = message["on_drawings"]
            assert (pointer["name"], pointer["drawing"], message["pointers"]) == (
                "viewer",
                place,
                [],
            )
        assert "on_drawings" not in receive(owner, "pointers")


def test_a_late_joiner_gets_all_of_the_presenters_view(team, path):
    section = {"point": [1, 0, 0], "normal": [1, 0, 0]}
    photo = {"finding": 1, "photo": 2, "zoom": {"x": 10, "y": 20, "zoom": 3}}
    with team.engineer.socket(path) as chair, team.viewer.socket(path) as early:
        for message in (
            {"type": "visibility", "part": 0, "hidden": ["a"], "isolated": []},
            {"type": "display", "sections": [section], "damage": "defects", "inspection": 4},
            {"type": "photo", "open": photo},
        ):
            chair.send(json.dumps(message))
        receive(early, "photo")
        with team.owner.socket(path) as late:
            assert receive(late, "visibility")["hidden"] == ["a"]
            shown = receive(late, "display")
            assert (shown["sections"], shown["damage"]) == ([section], "defects")
            assert receive(late, "photo")["open"]["zoom"] == photo["zoom"]


def test_the_lead_passes_to_whoever_asked_when_the_presenter_drops_out(team, review, path):
    team.owner.post(f"reviews/{review['id']}/ask/")
    with (
        team.viewer.socket(path),
        team.inspector.socket(path),
        team.owner.socket(path) as owner,
    ):
        with team.engineer.socket(path):
            until(owner, "presence", lambda said: len(said["people"]) == 4)
        event = receive(owner, "event")
        assert (event["kind"], event["data"]["presenter"]["name"]) == (
            "review.lead_passed",
            "owner",
        )
    minutes = lambda: team.viewer.get(f"reviews/{review['id']}/minutes/")  # noqa: E731
    wait_for(lambda: [bool(one["left_at"]) for one in minutes()["attendance"]] == [True] * 4)


@pytest.mark.parametrize("how", ["revoked", "removed", "expired", "ended"])
def test_a_guests_socket_closes(site, team, review, how):
    link, opening = join_as_guest(site, team, review, hours=0.002 if how == "expired" else 1)
    with opening as socket:
        assert receive(socket, "presence")["people"][0]["name"] == "Police (guest)"
        socket.send(json.dumps(CAMERA))
        assert receive(socket, "error")["code"] == "forbidden"
        if how == "revoked":
            team.engineer.send("DELETE", f"guest-links/{link['id']}/")
        elif how == "ended":
            team.engineer.post(f"reviews/{review['id']}/close/")
        elif how == "removed":
            (listed,) = team.engineer.get(f"guest-links/?review={review['id']}")["results"]
            team.engineer.send("DELETE", f"guests/{listed['guests'][0]['id']}/")
        assert closing_code(socket) == 4403


def test_a_guests_socket_tells_neither_the_past_nor_another_review(site, team, review):
    comments = f"inspections/{review['inspection']}/comments/"
    team.owner.post(comments, text="Secret, before", review=review["id"])
    theirs = team.engineer.post("reviews/", inspection=review["inspection"])
    team.owner.post(comments, text="Secret, missed", review=review["id"])
    with join_as_guest(site, team, theirs, query="?after=0")[1] as socket:
        events = [receive(socket, "event") for _ in range(3)]
        team.owner.post(comments, text="Secret, live", review=review["id"])
        team.owner.post(comments, text="For all", review=theirs["id"])
        events += [receive(socket, "event") for _ in range(2)]
    assert [event["kind"] for event in events] == [
        "review.started",
        "items.added",
        "event.withheld",
        "event.withheld",
        "comment.created",
    ]
    assert "Secret" not in str(events) and events[0]["data"]["id"] == theirs["id"]


def test_a_flood_gets_an_error_to_its_sender_alone(team, path):
    with team.inspector.socket(path) as noisy, team.owner.socket(path) as other:
        for _ in range(4000):
            noisy.send('{"type": "pointer", "point": [0, 0, 0]}')
        assert "at most 120 messages" in receive(noisy, "error")["detail"]
        other.send('{"type": "ping"}')
        while (type := json.loads(other.recv(20))["type"]) != "pong":
            assert type != "error"


def test_a_client_that_reads_nothing_holds_nobody_up(site, team, review, path):
    address = urlsplit(site.url)
    with (
        sockets.socket() as deaf,
        team.engineer.socket(path) as chair,
        team.owner.socket(path) as owner,
    ):
        deaf.setsockopt(sockets.SOL_SOCKET, sockets.SO_RCVBUF, 1024)
        deaf.connect((address.hostname, address.port))
        deaf.sendall(
            f"GET {path} HTTP/1.1\r\nHost: {address.netloc}\r\nUpgrade: websocket\r\n"
            "Connection: Upgrade\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
            f"Sec-WebSocket-Version: 13\r\nAuthorization: {team.viewer.headers['Authorization']}"
            "\r\n\r\n".encode()
        )
        until(owner, "presence", lambda said: len(said["people"]) == 3)
        # 12 MB, which is more than the buffers between the server and the deaf one hold.
        for n in range(200):
            hidden = [f"{n:060}"] * 950
            chair.send(
                json.dumps({"type": "visibility", "part": 0, "hidden": hidden, "isolated": []})
            )
            assert receive(owner, "visibility")["hidden"] == hidden
        team.inspector.post("findings/", inspection=review["inspection"], type="1303")
        assert receive(owner, "event")["kind"] == "finding.created"
