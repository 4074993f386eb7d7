"""Two servers and a worker that share only the database, Redis and the bucket."""

import io
import json
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import httpx
import psycopg
import pytest
from PIL import Image

from tests.support.damaged import spall_at
from tests.support.drawing_screen import upload_drawing
from tests.support.files import ROOT, image_bytes
from tests.support.pdf import text_of
from tests.support.server import closing_code, enter_as_guest, open_socket, receive, wait_for
from tests.support.writers import Writers, elsewhere

CAMERA = {"type": "camera", "position": [1, 2, 3], "target": [0, 0, 1]}
TOKEN = {"Authorization": "Bearer for-prometheus"}


@pytest.fixture(scope="module")
def cluster(new_cluster):
    return new_cluster()


@pytest.fixture(scope="module")
def two(cluster):
    first = cluster.machine("first", DIM_LOG_FORMAT="json", DIM_METRICS_TOKEN="for-prometheus")
    with first.serving("--no-worker"), cluster.machine("second").serving("--no-worker") as second:
        engineer = first.person("engineer", "engineer")
        yield SimpleNamespace(
            here=engineer,
            there=elsewhere(engineer, second),
            owner=second.person("owner", "owner"),
            admin=first.person("admin", "admin"),
        )


def present(socket, *names):
    while {one["name"] for one in receive(socket, "presence")["people"]} != set(names):
        pass


def test_a_meeting_goes_on_while_redis_restarts(cluster, two):
    inspection = two.here.inspection()["id"]
    review = two.here.post("reviews/", inspection=inspection)["id"]
    path, seq = f"/ws/reviews/{review}/", two.here.get(f"inspections/{inspection}/")["seq"]
    with two.here.socket(path) as presenter:
        presenter.send(json.dumps(CAMERA))
        with two.owner.socket(path) as late:
            assert receive(late, "camera") == CAMERA
            present(presenter, "engineer", "owner")
            late.send(json.dumps({"type": "pointer", "point": [4, 5, 6]}))
            assert receive(presenter, "pointers")["pointers"][0]["name"] == "owner"

            cluster.redis.close()
            presenter.send(json.dumps({**CAMERA, "position": [7, 8, 9]}))
            made = [
                two.here.post("findings/", inspection=inspection, type="1303") for _ in range(5)
            ]
            events = [receive(late, "event") for _ in made]
            assert [(one["seq"], one["data"]) for one in events] == list(enumerate(made, seq + 1))
            assert two.here.get("/readyz") == {"status": "degraded", "failing": ["redis"]}
            cluster.start_redis()
            assert receive(late, "camera")["position"] == [7, 8, 9]
            assert two.there.get(f"reviews/{review}/")["presenter"]["name"] == "engineer"

            presenter.close()
            assert receive(late, "event")["kind"] == "review.lead_passed"
            (grant,) = [
                one for one in two.admin.get("grants/")["results"] if one["role"] == "owner"
            ]
            two.admin.send("DELETE", f"grants/{grant['id']}/").raise_for_status()
            assert closing_code(late) == 4403
    assert two.here.site.run("verify").returncode == 0


def events_until(socket, kind):
    events = [receive(socket, "event")]
    while events[-1]["kind"] != kind:
        events.append(receive(socket, "event"))
    return events


def test_votes_guests_and_minutes_of_a_meeting_on_both_servers(two):
    chair, first, second = two.here, two.here.site, two.there.site
    near, far = first.person("near", "inspector"), second.person("far", "inspector")
    inspection = chair.inspection()["id"]
    chair.post("findings/", inspection=inspection, type="1303")
    review = chair.post("reviews/", inspection=inspection)["id"]
    item = f"agenda-items/{far.get(f'agenda-items/?review={review}')['results'][0]['id']}"
    path, minutes = f"/ws/reviews/{review}/", f"reviews/{review}/minutes"
    links = [chair.post("guest-links/", review=review, may_comment=True) for _ in range(2)]
    police = enter_as_guest(second, links[0], "Police")
    press = enter_as_guest(first, links[1], "Press")
    with (
        chair.socket(path) as presenter,
        far.socket(path) as voter,
        open_socket(second, path, police) as guest,
        open_socket(second, path, press) as unwanted,
    ):
        present(presenter, "engineer", "far", "Police (guest)", "Press (guest)")
        chair.send("DELETE", f"guest-links/{links[1]['id']}/").raise_for_status()
        assert closing_code(unwanted) == 4403

        chair.post(f"{item}/ballot/")
        with ThreadPoolExecutor(2) as pool:
            votes = [
                pool.submit(person.post, f"{item}/vote/", value=value, note=f"Sealed {value}")
                for person, value in ((near, 2), (far, 4))
            ]
        assert "Sealed" not in str([vote.result() for vote in votes])
        assert "Sealed" not in str([person.get(f"{minutes}/") for person in (near, far)])
        two.there.post(f"{item}/reveal/")
        assert near.send("POST", f"{item}/vote/", json={"value": 4}).status_code == 409
        chair.post(f"{item}/decide/", value=4, reason="Bars show")
        csrf = "a" * 32
        httpx.post(
            f"{first.url}/api/v1/inspections/{inspection}/comments/",
            json={"text": "We will close the lane", "review": review},
            headers={"Cookie": f"{police['Cookie']}; csrftoken={csrf}", "X-CSRFToken": csrf},
            trust_env=False,
            timeout=60,
        ).raise_for_status()

        heard = [events_until(socket, "comment.created") for socket in (presenter, voter, guest)]
        for events in heard:
            numbers = [event["seq"] for event in events]
            assert numbers == list(range(numbers[0], heard[0][-1]["seq"] + 1))
            first_told = next(event for event in events if "Sealed" in str(event))
            assert first_told["kind"] == "item.revealed"
        chair.post(f"reviews/{review}/close/")
        assert closing_code(guest) == 4403

    taken = far.get(f"{minutes}/")
    assert taken == near.get(f"{minutes}/")
    attended = {person["name"] for person in taken["attendance"]}
    assert attended >= {"engineer", "far", "Police (guest)", "Press (guest)"}
    (ballot,) = taken["items"][0]["ballots"]
    assert sorted(vote["value"] for vote in ballot["votes"]) == [2, 4]
    assert far.get(f"inspections/{inspection}/")["rating"] == 4
    printed = text_of(far.send("GET", f"{minutes}.pdf").raise_for_status().content)
    assert all(words in printed for words in ("Bars show", "Sealed 2", "We will close the lane"))
    assert first.run("verify").returncode == 0


def test_a_job_outlives_its_queue_and_its_worker(cluster, two, bridge_file):
    structure = two.here.post("structures/", name="Shared")["id"]
    cluster.redis.close()
    queued = two.here.upload(f"structures/{structure}/models/", bridge_file)
    cluster.start_redis()
    with cluster.worker():
        wait_for(lambda: two.there.get(f"jobs/{queued['job']}/")["status"] == "running")
    assert two.there.get(f"jobs/{queued['job']}/")["status"] == "running"
    with cluster.worker("another worker"):
        assert two.there.finished(queued["job"])["status"] == "done"

    (model,) = two.there.get(f"structures/{structure}/models/")["results"]
    assert (len(model["chunks"]), model["element_count"], model["revision"]) == (1, 2, 1)
    assert two.there.send("GET", model["chunks"][0]["url"]).content.startswith(b"glTF")
    girder, _pier = two.there.get(f"structures/{structure}/elements/")["results"]
    assert two.there.get(f"models/{model['id']}/elements/{girder['step_id']}/")["materials"]
    inspection = two.here.post("inspections/", structure=structure, date="2026")["id"]
    finding = two.here.post("findings/", inspection=inspection, type="1303")["id"]
    preview = two.here.post(f"findings/{finding}/shapes/preview/", shapes=[spall_at()])
    assert two.there.send("GET", preview["damage"]["defects"][0]["url"]).status_code == 200
    assert two.here.site.run("verify").returncode == 0


def test_writers_on_both_servers_to_one_history(two):
    first = two.here.inspection()
    later = two.here.post("inspections/", structure=first["structure"], date="2027")["id"]

    def write(writer):
        person, inspection = (two.here, two.there)[writer % 2], (first["id"], later)[writer // 4]
        return [
            person.post("findings/", inspection=inspection, type="1303")["number"] for _ in range(4)
        ]

    with ThreadPoolExecutor(8) as pool:
        assert sorted(n for own in pool.map(write, range(8)) for n in own) == list(range(1, 33))
    assert len(two.there.get(f"inspections/{later}/state/")["findings"]) == 32
    with Writers(two.here, two.here.inspection()["id"]).writing(1) as writers:
        wait_for(lambda: writers.photos)
    writers.person = two.there
    writers.assert_each_is_there_once()


def test_metrics_and_logs(two):
    site = two.here.site
    link = site.dim("sign-in-link", "admin")["url"]
    two.admin.send("GET", "/" + link.split("/", 3)[3])
    two.here.get("structures/")
    assert two.here.send("GET", "/metrics").status_code == 404
    text = two.here.send("GET", "/metrics", headers=TOKEN).text
    assert 'dim_request_seconds_count{method="GET",route="api:structure-list",status="200"}' in text
    assert 'dim_jobs{status="queued"} 0.0' in text and "dim_sockets 0.0" in text
    log = (site.folder / "serve.log").read_text()
    *_, entered, listed = map(json.loads, log.splitlines())
    assert (listed["route"], listed["user"]) == (
        "api:structure-list",
        two.here.get("users/me/")["id"],
    )
    assert entered["route"] == "link-sign_in" and link.split("/")[-2] not in log


def test_an_upload_goes_on_at_another_server(two):
    finding = two.here.post("findings/", inspection=two.here.inspection()["id"], type="1303")["id"]
    content = image_bytes() + bytes(2**19)
    upload = two.here.post("uploads/", purpose="photo", name="a.jpg", size=len(content))["id"]
    for person, part in ((two.here, slice(0, 2**18)), (two.there, slice(2**18, None))):
        headers = {"Upload-Offset": str(part.start)}
        person.send(
            "PATCH", f"uploads/{upload}/", content=content[part], headers=headers
        ).raise_for_status()
    photo = two.here.post(f"findings/{finding}/photos/", upload=upload)
    assert two.there.post(f"findings/{finding}/photos/", upload=upload) == photo
    assert two.there.send("GET", photo["original_url"]).content == content


def test_a_drawing_that_a_worker_has_prepared_shows_at_another_server(cluster, two, s3):
    structure = two.here.post("structures/", name="Plan bridge")["id"]
    with cluster.worker("tiler"):
        drawing = upload_drawing(two.here, structure, size=(600, 400))
    derived = s3.list_objects_v2(Bucket="dim", Prefix=f"{cluster.prefix}/derived/drawings/")
    assert derived["KeyCount"] == 1
    tile = two.there.send("GET", f"drawings/{drawing['id']}/tiles/1/0/0/")
    assert Image.open(io.BytesIO(tile.content)).size == (300, 200)


def test_a_backup_of_one_machine_moves_to_several(new_cluster, s3):
    """The release's fixture was made on SQLite, with local files."""
    cluster = new_cluster()
    cluster.machine("first").dim("restore", min((ROOT / "tests" / "releases").glob("*/backup.tar")))
    other = cluster.machine("second")
    assert other.dim("verify")["whole"]
    with psycopg.connect(cluster.environment["DIM_DATABASE_URL"]) as database:
        checksum, name = database.execute(
            "SELECT checksum, file_name FROM inspections_photo"
        ).fetchone()
        database.execute("UPDATE inspections_rating SET value = 6 - value + 0.5")
    at = {"Bucket": "dim", "Key": f"{cluster.prefix}/originals/{checksum[:2]}/{checksum}"}
    s3.put_object(**at, Body=s3.get_object(**at)["Body"].read()[:-1] + b"?")
    failed = other.run("verify")
    assert failed.returncode == 1
    assert name in failed.stdout + failed.stderr and "rating" in failed.stdout + failed.stderr


def test_any_server_has_the_files_that_another_machine_made(cluster, two):
    inspection = two.here.inspection()["id"]
    path = f"inspections/{inspection}/"
    for _ in range(25):
        two.here.post("findings/", inspection=inspection, type="1303")
    job = two.here.post(f"{path}export.bcf")["job"]
    with cluster.worker():
        result = two.there.finished(job)["result"]
    assert len(two.there.send("GET", result["url"]).raise_for_status().content) == result["size"]

    two.here.post(f"{path}ratings/", level="structure", value=2)
    owner = two.here.site.person("approver", "owner")
    owner.post(f"{path}approve/", seq=two.here.post(f"{path}submit/")["seq"])
    first = two.here.send("GET", f"{path}report.pdf").raise_for_status().content
    time.sleep(1)  # A PDF that was made again would have another time in it.
    assert two.there.send("GET", f"{path}report.pdf").content == first
