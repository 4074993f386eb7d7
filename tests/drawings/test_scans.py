"""TIFF, PNG and JPEG in their many forms, and the tiles that are cut from them."""

import io

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageDraw, ImageOps

from inspections.drawings import pyramid
from inspections.drawings.child import reader_of
from inspections.drawings.tiling import write_pyramid
from inspections.messages import BadInput
from tests.support.drawings import claiming_size, dark_corner, pages_of, saved, sheet

SIZE = (300, 200)


def deep(white):
    return Image.fromarray((np.asarray(sheet(SIZE)) / 255 * white).astype(np.uint16))


def ink_on_nothing():
    image = Image.new("RGBA", SIZE, (0, 0, 0, 0))
    image.putalpha(ImageOps.invert(sheet(SIZE)))
    return image


FORMS = {
    "group 4": lambda: saved(sheet(SIZE, "1"), "TIFF", compression="group4"),
    "white is zero": lambda: saved(sheet(SIZE, "1"), "TIFF", tiffinfo={262: 0}),
    "16 bits": lambda: saved(deep(65535), "TIFF"),
    "12 of 16 bits": lambda: saved(deep(4095)),
    "CMYK TIFF": lambda: saved(sheet(SIZE, "CMYK"), "TIFF", compression="tiff_lzw"),
    "CMYK JPEG": lambda: saved(sheet(SIZE, "CMYK"), "JPEG"),
    "palette": lambda: saved(sheet(SIZE, "RGB").quantize(4), "TIFF"),
    "big TIFF": lambda: saved(sheet(SIZE), "TIFF", big_tiff=True),
    "transparent": lambda: saved(ink_on_nothing()),
    "transparent grey": lambda: saved(ink_on_nothing().convert("LA"), "TIFF"),
    "transparent palette": lambda: saved(ink_on_nothing().quantize(2)),
    "progressive": lambda: saved(sheet(SIZE, "RGB"), "JPEG", progressive=True),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_is_dark_ink_on_white(tmp_path, form):
    ((_page, picture),) = pages_of(tmp_path, FORMS[form]())
    assert (picture.size, dark_corner(picture)) == (SIZE, "top left")


@pytest.mark.parametrize("format", ["TIFF", "JPEG", "PNG"])
@pytest.mark.parametrize(
    ("orientation", "size", "corner"),
    [(3, SIZE, "bottom right"), (6, (200, 300), "top right"), (8, (200, 300), "bottom left")],
)
def test_a_scan_is_turned_upright(tmp_path, format, orientation, size, corner):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    ((_page, picture),) = pages_of(tmp_path, saved(sheet(SIZE), format, exif=exif))
    assert (picture.size, dark_corner(picture)) == (size, corner)


@pytest.mark.parametrize(("orientation", "size"), [(1, (300, 400)), (6, (400, 300))])
def test_a_fax_gets_square_pixels(tmp_path, orientation, size):
    options = {"compression": "group4", "dpi": (200, 100), "tiffinfo": {274: orientation}}
    ((_page, picture),) = pages_of(tmp_path, saved(sheet(SIZE, "1"), "TIFF", **options))
    assert picture.size == size
    assert dark_corner(picture) == ("top left" if orientation == 1 else "top right")


def test_a_tiff_has_pages_of_different_kinds_and_its_thumbnail_is_none(tmp_path):
    thumbnail, second = sheet((60, 40)), sheet((100, 400), "RGB").rotate(180)
    thumbnail.encoderinfo = {"tiffinfo": {254: 1}}
    content = saved(sheet(SIZE, "1"), "TIFF", save_all=True, append_images=[thumbnail, second])
    found = [
        (page.number, image.size, dark_corner(image)) for page, image in pages_of(tmp_path, content)
    ]
    assert found == [(1, SIZE, "top left"), (2, (100, 400), "bottom right")]


@pytest.mark.parametrize("format", ["TIFF", "JPEG", "PNG"])
def test_a_scan_that_is_cut_short_is_refused(tmp_path, format):
    content = saved(sheet(), format)
    with pytest.raises(BadInput, match="cut short"):
        pages_of(tmp_path, content[: len(content) // 2])


def test_the_limits_hold_before_any_pixel_is_read(tmp_path):
    (path := tmp_path / "large").write_bytes(claiming_size(20_000, 20_000))
    assert reader_of(path).pages()[0].width == 20_000
    with pytest.raises(BadInput, match="Page 1 has 401 megapixels"):
        pages_of(tmp_path, claiming_size(20_000, 20_001))
    with pytest.raises(BadInput, match="200001 pixels long"):
        pages_of(tmp_path, claiming_size(200_001, 10))
    dot = Image.new("1", (1, 1))
    with pytest.raises(BadInput, match="limit of 200 pages"):
        pages_of(tmp_path, saved(dot, "TIFF", save_all=True, append_images=[dot] * 200))


def tiled(folder, image):
    (path := folder / "scan").write_bytes(saved(image, compress_level=1))
    reader = reader_of(path)
    (page,) = reader.pages()
    write_pyramid(page, reader.draw(page), target := folder / "tiles.zip")
    return target, page


@pytest.mark.parametrize(("mode", "paper", "ink"), [("1", 255, 0), ("L", 230, 30), ("L", 30, 230)])
def test_a_hairline_shows_at_an_eighth_of_the_size_and_the_paper_keeps_its_tone(
    tmp_path, mode, paper, ink
):
    image = Image.new("L", (4000, 600), paper)
    ImageDraw.Draw(image).line((1003, 0, 1003, 600), ink)
    tiles, _page = tiled(tmp_path, image.convert(mode))
    coarse = Image.open(io.BytesIO(pyramid.read_tile(tiles, 3, 0, 0)[0])).convert("L")
    assert (coarse.size, coarse.getpixel((300, 30))) == ((500, 75), paper)
    # A plain mean would leave an eighth of the contrast.
    assert (coarse.getpixel((125, 30)) - paper) / (ink - paper) >= 0.2


def test_a_part_is_exact_across_tiles_and_white_beyond_the_page(tmp_path):
    pixels = np.full((1031, 1543, 3), 255, np.uint8)
    pixels[::7, ::5] = np.random.default_rng(1).integers(0, 255, pixels[::7, ::5].shape)
    tiles, page = tiled(tmp_path, Image.fromarray(pixels))
    assert (np.asarray(pyramid.read_part(tiles, page, (0, 0, 1, 1), 1e7)) == pixels).all()
    beyond = np.asarray(pyramid.read_part(tiles, page, (-1, 0, 1, 2), 1e7))
    assert (beyond[:1031, 1543:] == pixels).all()
    assert beyond[1031:].min() == beyond[:, :1543].min() == 255
    assert pyramid.read_part(tiles, page, (0, 0, 1, 1), 10_000).size == (122, 81)
