"""A file that is cut short is refused, though its decoder would fill in the rest."""

import pytest
from PIL import Image

from inspections.imaging import completeness, decode, previews
from inspections.messages import BadInput
from inspections.optional_libraries import HEIC_READER, OPENCV
from tests.support.files import shared
from tests.support.media import encoded, scene, video_bytes
from tests.support.platforms import needs

#: As a phone appends it: with bytes that look like markers.
TRAILER = b"sound\xff\xbe\x12\xff\xda\0\x08\xff\xc0moreSEFHSEFT"
END = b"\xff\xd9"
JPEGS = {
    "plain": encoded(scene(1)),
    "odd pass": encoded(scene(1)).replace(b"\x11\0\x3f\0", b"\x11\0\0\0", 1),
    "progressive": encoded(scene(1), progressive=True),
    "restarts": encoded(scene(1), restart_marker_rows=1),
}


@pytest.fixture
def saved(tmp_path):
    def saving(content):
        (tmp_path / "in").write_bytes(content)
        return tmp_path / "in"

    return saving


def take_in(path):
    picture = decode.read_preview(path, 2000)[0]
    decode.check_whole(path, picture)
    return picture


@pytest.mark.parametrize("kind", JPEGS)
@pytest.mark.parametrize("trailer", [b"", TRAILER, bytes(500)], ids=["none", "tags", "zeros"])
def test_a_jpeg_that_lacks_only_its_end_marker_has_every_pixel(saved, kind, trailer):
    whole = take_in(saved(JPEGS[kind]))
    assert take_in(saved(JPEGS[kind][:-2] + trailer)).tobytes() == whole.tobytes()


@pytest.mark.parametrize("kind", JPEGS)
def test_a_jpeg_that_lacks_pixels_is_refused(saved, kind):
    jpeg = JPEGS[kind]
    at_markers = [jpeg.rindex(marker) for marker in (b"\xff\xc4", b"\xff\xd3") if marker in jpeg]
    for length in (len(jpeg) // 2, len(jpeg) - 40, *at_markers):
        for cut in (jpeg[:length], jpeg[:length].ljust(len(jpeg), b"\0")):
            with pytest.raises(BadInput, match="cut short"):
                take_in(saved(cut))


def test_a_cut_jpeg_that_was_closed_again_is_refused_and_a_grey_one_is_not(saved):
    with pytest.raises(BadInput, match="cut short"):
        take_in(saved(JPEGS["plain"][:4000] + END))
    assert take_in(saved(encoded(Image.new("RGB", (64, 48), (128,) * 3)))).size == (64, 48)


def test_a_webp_that_ends_in_zeros_is_refused(saved):
    webp = encoded(scene(1), "WEBP")
    assert take_in(saved(webp)).size == (320, 240)
    with pytest.raises(BadInput, match="cut short"):
        take_in(saved(webp[: len(webp) // 2].ljust(len(webp), b"\0")))


def test_a_png_whose_copy_broke_off_at_its_full_length(saved):
    png = encoded(scene(1), "PNG")
    files = [png, png + bytes(len(png)), png[: len(png) // 2].ljust(len(png), b"\0")]
    cut = [completeness.is_cut_short(saved(file), "image/png") for file in files]
    assert cut == [False, False, True]


def test_the_boxes_of_a_heic_say_how_long_it_is(saved):
    def box(name, content):
        return (8 + len(content)).to_bytes(4) + name + content

    heic = box(b"ftyp", b"heic") + box(b"meta", bytes(40)) + box(b"mdat", b"picture " * 1000)
    files = [heic, heic + b"a maker's own trailer", heic[:-1], heic[:4000].ljust(len(heic), b"\0")]
    cut = [completeness.is_cut_short(saved(file), "image/heic") for file in files]
    assert cut == [False, False, True, True]


@needs(HEIC_READER)
def test_a_cut_heic_is_refused_unless_it_is_in_a_record_already(saved, tmp_path):
    path = saved(shared("photos/formats/iphone13_rotated.HEIC").read_bytes()[:1_000_000])
    with pytest.raises(BadInput, match="cut short"):
        previews.make(path, tmp_path)
    assert previews.make(path, tmp_path, must_be_whole=False).width == 3024


@needs(OPENCV)
@pytest.mark.parametrize(("ending", "codec"), [("avi", "MJPG"), ("mkv", "mp4v"), ("ts", "mp4v")])
def test_a_cut_video_is_refused(saved, tmp_path, ending, codec):
    video = video_bytes(ending, codec)
    assert previews.make(saved(video), tmp_path).width == 160
    with pytest.raises(BadInput, match="video is cut short"):
        previews.make(saved(video[:-301]), tmp_path)
