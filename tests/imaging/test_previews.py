import numpy as np
import pytest
from PIL import Image

from inspections.imaging import previews
from inspections.messages import BadInput
from tests.support.files import image_bytes, shared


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
