import io
import shutil

import pytest
from PIL import Image

from inspections.models import Photo
from tests.support.files import image_bytes


@pytest.fixture
def path(record):
    return f"findings/{record()['id']}/photos/"


def test_the_original_stays_and_previews_can_be_rebuilt(cast, path, settings):
    content = image_bytes(size=(3000, 1500))
    photo = cast.inspector.upload(path, content, "Brücke Süd.jpg")
    assert cast.viewer.get(photo["original_url"]) == content
    preview = cast.viewer.get(photo["preview_url"])
    assert Image.open(io.BytesIO(preview)).size == (2000, 1000)
    shutil.rmtree(settings.MEDIA_ROOT / "derived")
    assert cast.viewer.get(photo["preview_url"]) == preview


def test_an_original_is_served_as_its_content_says(cast, path):
    photo = cast.inspector.upload(path, image_bytes(format="PNG"), "Süd; x.html")
    headers = cast.viewer.client.get(photo["original_url"]).headers
    assert headers["Content-Type"] == "image/png"
    assert headers["Content-Disposition"] == "attachment; filename*=utf-8''S%C3%BCd%3B%20x.html"


def test_a_cached_copy_is_confirmed_only_behind_the_gate(cast, path):
    url = cast.inspector.upload(path, image_bytes())["preview_url"]
    cached = {"If-None-Match": cast.viewer.client.get(url).headers["ETag"]}
    assert cast.viewer.client.get(url, headers=cached).status_code == 304
    assert cast.outsider.client.get(url, headers=cached).status_code == 404


def test_sending_a_photo_twice_adds_it_once(cast, path):
    assert cast.inspector.upload(path, image_bytes()) == cast.inspector.upload(path, image_bytes())
    assert Photo.objects.count() == 1


def test_a_removed_photo_can_be_restored(cast, path):
    photo = cast.inspector.upload(path, image_bytes())
    cast.inspector.delete(f"photos/{photo['id']}/")
    assert cast.viewer.list("findings/")[0]["photos"] == []
    cast.inspector.post(f"photos/{photo['id']}/restore/")
    assert cast.viewer.list("findings/")[0]["photos"] == [photo]


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [
        (b"", 400, "empty"),
        (b"Minutes of the meeting", 400, "not an image"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", 400, "not an image"),
        (image_bytes(size=(900, 900))[:5000], 400, "cut short"),
        (image_bytes(size=(900, 900), format="PNG")[:1000], 400, "cut short"),
        (image_bytes()[:30], 400, "cut short"),
        (image_bytes() + bytes(2**20), 413, "limit of 1 MB"),
    ],
    ids=["empty", "text", "svg", "cut jpeg", "cut png", "header only", "too large"],
)
def test_a_bad_file_is_refused_and_leaves_nothing(cast, path, settings, content, status, cause):
    settings.MAX_PHOTO_BYTES = 2**20
    assert cause in cast.inspector.upload(path, content, "photo.jpg", status)["detail"]
    assert not Photo.objects.exists()
    assert not settings.MEDIA_ROOT.exists()
    assert list(settings.FILE_UPLOAD_TEMP_DIR.iterdir()) == []
