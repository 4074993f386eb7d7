import io
import json

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PIL import ExifTags, Image, ImageCms, PngImagePlugin, TiffImagePlugin

from inspections.child_process import ChildCrashed
from inspections.imaging import colour, decode, previews
from inspections.messages import BadInput
from inspections.optional_libraries import HEIC_READER
from tests.support.files import image_bytes, shared
from tests.support.media import encoded, pdf_bytes, scene, shot, video_bytes
from tests.support.platforms import needs, skip_without


def preview_of(path, folder):
    made = previews.make(path, folder)
    image = Image.open(made.files["preview"])
    assert image.width / image.height == pytest.approx(made.width / made.height, rel=0.01)
    return image


@pytest.mark.parametrize("orientation", range(2, 9))
def test_every_exif_orientation_comes_out_upright(tmp_path, orientation):
    def pixels(number):
        path = shared(f"photos/formats/orientation/Landscape_{number}.jpg")
        return np.asarray(preview_of(path, tmp_path).resize((60, 40)), float)

    assert np.abs(pixels(orientation) - pixels(1)).mean() < 3


@pytest.mark.parametrize("format", ["TIFF", "PNG", "WEBP"])
def test_other_formats_are_turned_once(tmp_path, format):
    exif = Image.Exif()
    exif[0x0112] = 6
    (tmp_path / "in").write_bytes(image_bytes(format=format, exif=exif))
    assert preview_of(tmp_path / "in", tmp_path).size == (48, 64)


@needs(HEIC_READER)
def test_a_heic_is_judged_by_content_and_turned_once(tmp_path):
    (tmp_path / "in.png").write_bytes(shared("photos/formats/iphone13_rotated.HEIC").read_bytes())
    assert preview_of(tmp_path / "in.png", tmp_path).size == (1500, 2000)


@pytest.mark.parametrize(
    "name", ["DJI_0025.JPG", "stereo.mpo", "cmyk.jpg", "htc_gps.webp", "rgb16.tiff"]
)
def test_files_of_real_cameras_show_a_picture(tmp_path, name):
    assert np.asarray(preview_of(shared(f"photos/formats/{name}"), tmp_path)).std() > 10


def test_sixteen_bit_grey_stays_grey(tmp_path):
    Image.fromarray(np.full((8, 8), 32768, np.uint16)).save(tmp_path / "in.png")
    assert preview_of(tmp_path / "in.png", tmp_path).getpixel((4, 4))[0] == pytest.approx(
        127, abs=2
    )


def test_broken_exif_does_not_cost_the_photo(tmp_path):
    (tmp_path / "in").write_bytes(image_bytes(exif=b"Exif\0\0MM\0*\xff\xff\xff\xff rubbish"))
    assert preview_of(tmp_path / "in", tmp_path).size == (64, 48)


def test_too_many_pixels_are_refused(tmp_path):
    Image.new("1", (15000, 15000)).save(tmp_path / "in.png")
    with pytest.raises(BadInput, match=r"225 megapixels. The limit is 200"):
        previews.make(tmp_path / "in.png", tmp_path)


def test_a_sensor_that_fills_few_of_its_sixteen_bits_is_not_black(tmp_path):
    assert np.asarray(preview_of(shared("photos/formats/grey16_le.tif"), tmp_path)).mean() > 60


@pytest.mark.parametrize(
    ("coldest", "warmest", "numbers"), [(-12, -3, "f4"), (14, 21, "f4"), (7400, 7900, "u2")]
)
def test_a_thermal_picture_is_spread_from_black_to_white(tmp_path, coldest, warmest, numbers):
    values = np.linspace(coldest, warmest, 3).repeat(16) * np.ones((16, 1))
    if numbers == "f4":
        values[0, :2] = np.nan, -9999
    Image.fromarray(values.astype(numbers)).save(tmp_path / "in.tif")
    shown = np.asarray(preview_of(tmp_path / "in.tif", tmp_path))
    assert shown[12, 8::16, 0].tolist() == pytest.approx([0, 128, 255], abs=2)


def raw_file(tags):
    """As cameras write one: a TIFF that opens with a thumbnail."""
    directory = TiffImagePlugin.ImageFileDirectory_v2()
    directory.update({ExifTags.Base[name]: value for name, value in tags.items()})
    return image_bytes(format="TIFF", tiffinfo=directory)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("RAW", raw_file({"DNGVersion": b"\1\4\0\0"})),
        ("RAW", raw_file({"NewSubfileType": 1, "SubIFDs": 8})),
        ("RAW", b"II*\0\x10\0\0\0CR\2\0" + bytes(50)),
        ("RAW", b"\0\0\0\x18ftypcrx " + bytes(50)),
        *((name, image_bytes(format=name)) for name in ("GIF", "BMP", "AVIF")),
    ],
    ids=["dng", "nef", "cr2", "cr3", "gif", "bmp", "avif"],
)
def test_a_picture_in_another_format_is_refused_by_its_name(tmp_path, name, content):
    (tmp_path / "in").write_bytes(content)
    with pytest.raises(BadInput, match=f"{name} files cannot be shown"):
        previews.make(tmp_path / "in", tmp_path)


# Model-labelled from looking at each preview: its size, and three cells of an 8 by 8 grid.
LOOKS = {
    "DJI_0025.JPG": (
        (2000, 1125),
        {(0, 0): (79, 106, 53), (4, 3): (148, 155, 109), (6, 7): (169, 165, 163)},
    ),
    "cmyk.jpg": ((100, 100), {(0, 0): (98, 10, 13), (4, 3): (32, 7, 10), (6, 7): (0, 4, 5)}),
    "grey16.png": (
        (128, 128),
        {(0, 0): (240, 240, 240), (4, 3): (144, 144, 144), (6, 7): (15, 15, 15)},
    ),
    "grey16_le.tif": (
        (64, 64),
        {(0, 0): (164, 164, 164), (4, 3): (137, 137, 137), (6, 7): (134, 134, 134)},
    ),
    "htc_gps.webp": (
        (776, 909),
        {(0, 0): (205, 215, 244), (4, 3): (133, 125, 131), (6, 7): (146, 135, 127)},
    ),
    "iphone13_rotated.HEIC": (
        (1500, 2000),
        {(0, 0): (147, 143, 133), (4, 3): (130, 124, 113), (6, 7): (72, 90, 125)},
    ),
    "iphone6_gps.mov": (
        (320, 568),
        {(0, 0): (31, 29, 32), (4, 3): (153, 109, 91), (6, 7): (27, 25, 28)},
    ),
    "rgb16.png": (
        (128, 128),
        {(0, 0): (15, 15, 240), (4, 3): (143, 111, 112), (6, 7): (207, 239, 48)},
    ),
    "rgb16.tiff": ((100, 40), {(0, 0): (2, 2, 0), (4, 3): (15, 12, 11), (6, 7): (65, 49, 39)}),
    "stereo.mpo": (
        (640, 480),
        {(0, 0): (211, 212, 214), (4, 3): (69, 43, 25), (6, 7): (255, 255, 255)},
    ),
}


@pytest.mark.parametrize("name", LOOKS)
def test_every_public_format_looks_as_it_should(tmp_path, name):
    if name.endswith(".HEIC"):
        skip_without(HEIC_READER)
    size, spots = LOOKS[name]
    image = preview_of(shared(f"photos/formats/{name}"), tmp_path)
    assert (image.size, image.mode) == (size, "RGB")
    coarse = image.resize((8, 8), Image.Resampling.BOX)
    for cell, wanted in spots.items():
        assert coarse.getpixel(cell) == pytest.approx(wanted, abs=6), cell


def test_no_public_format_is_left_out():
    assert {path.name for path in shared("photos/formats").glob("*.*")} == set(LOOKS)


def colour_of(tmp_path, content):
    (tmp_path / "in").write_bytes(content)
    return preview_of(tmp_path / "in", tmp_path).getpixel((4, 4))


def test_a_cameras_adobe_rgb_needs_no_profile(tmp_path):
    exif = Image.Exif()
    exif.get_ifd(ExifTags.IFD.Exif)[ExifTags.IFD.Interop] = {1: "R03"}
    # By the published matrices of the two spaces.
    shown = colour_of(tmp_path, image_bytes((160, 90, 60), exif=exif, quality=98))
    assert shown == pytest.approx((181, 90, 56), abs=3)


def test_a_png_in_linear_light_is_not_dark(tmp_path):
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", (100_000).to_bytes(4))
    shown = colour_of(tmp_path, image_bytes((55, 55, 55), format="PNG", pnginfo=chunks))
    assert shown == pytest.approx((128, 128, 128), abs=2)


def test_the_quick_way_from_display_p3_agrees_with_lcms():
    profile = colour.profile_of({"nclx_profile": {"color_primaries": 12}}, None)
    noise = Image.fromarray(np.random.default_rng(1).integers(0, 256, (400, 300, 3), np.uint8))
    exact = ImageCms.profileToProfile(noise, io.BytesIO(profile), ImageCms.createProfile("sRGB"))
    quick = np.asarray(colour.to_srgb(noise, profile), int)
    assert np.abs(quick - np.asarray(exact)).max() <= 2
    assert np.abs(quick - np.asarray(noise)).mean() > 5


def test_what_is_transparent_is_shown_on_white(tmp_path):
    clear = encoded(Image.new("LA", (8, 8), (0, 0)), "PNG")
    assert colour_of(tmp_path, clear) == (255, 255, 255)


@pytest.mark.parametrize(
    ("width", "shown"), [(4032, 2016), (4608, 2304), (3000, 2000), (8000, 2000), (900, 900)]
)
def test_a_jpeg_is_not_resampled_where_its_decoder_comes_near(tmp_path, width, shown):
    (tmp_path / "in").write_bytes(image_bytes(size=(width, width // 8)))
    assert preview_of(tmp_path / "in", tmp_path).width == shown
    assert decode.read_upright(tmp_path / "in", 2000)[0].width == min(width, 2000)


@pytest.mark.parametrize(
    ("ending", "codec", "media_type"),
    [
        ("mp4", "mp4v", "video/mp4"),
        ("mov", "mp4v", "video/quicktime"),
        ("webm", "VP80", "video/webm"),
        ("mkv", "mp4v", "video/x-matroska"),
        ("avi", "MJPG", "video/x-msvideo"),
        ("ts", "mp4v", "video/mp2t"),
    ],
)
def test_a_videos_poster_is_from_after_its_dark_start(tmp_path, ending, codec, media_type):
    assert colour_of(tmp_path, video_bytes(ending, codec)) == pytest.approx((255, 0, 0), abs=12)
    made = previews.make(tmp_path / "in", tmp_path)
    assert (made.media_type, made.width, made.height) == (media_type, 160, 120)
    assert made.duration_s == pytest.approx(3, abs=0.2)


def test_a_video_in_an_unknown_codec_is_kept_with_a_plain_poster(tmp_path):
    content = shared("photos/formats/iphone6_gps.mov").read_bytes()
    (tmp_path / "in").write_bytes(content.replace(b"avc1", b"what").replace(b"avcC", b"what"))
    made = previews.make(tmp_path / "in", tmp_path)
    assert (made.kind, made.duration_s, made.capture["latitude"]) == ("video", 4, 32.0929)


@pytest.fixture(scope="module")
def whole_files():
    images = [encoded(scene(1), format) for format in ("PNG", "WEBP", "TIFF")]
    return [shot(1, "10:00:00", 5, "+02:00"), *images, video_bytes(), pdf_bytes("red")]


@settings(max_examples=120, suppress_health_check=list(HealthCheck))
@given(which=st.integers(0, 5), flips=st.dictionaries(st.integers(-900, 250), st.integers(0, 255)))
def test_a_damaged_file_is_shown_or_refused_and_crashes_nothing(
    tmp_path, whole_files, which, flips
):
    content = bytearray(whole_files[which])
    for at, value in list(flips.items())[:4]:
        content[at % len(content)] = value
    (tmp_path / "in").write_bytes(content)
    try:
        json.dumps(previews.make(tmp_path / "in", tmp_path).capture, allow_nan=False)
    except BadInput as error:
        assert not isinstance(error, ChildCrashed), error.log
