import io

import pypdfium2
import pytest

from inspections.drawings.child import reader_of
from inspections.messages import BadInput
from tests.support.drawings import dark_corner, locked_pdf, pages_of, saved, sheet


def edited(content, change):
    document, output = pypdfium2.PdfDocument(content), io.BytesIO()
    change(document)
    document.save(output)
    return output.getvalue()


def scanned(size=(600, 400), dpi=150):
    return saved(sheet(size), "PDF", resolution=dpi)


def blank(width, height):
    return edited(scanned(), lambda pdf: (pdf.new_page(width, height), pdf.del_page(0)))


def test_a_scan_keeps_its_pixels_and_shows_turned_and_cropped_as_in_a_viewer(tmp_path):
    ((_page, plain),) = pages_of(tmp_path, scanned())
    assert (plain.size, dark_corner(plain)) == ((600, 400), "top left")
    ((_page, turned),) = pages_of(tmp_path, edited(scanned(), lambda pdf: pdf[0].set_rotation(90)))
    assert (turned.size, dark_corner(turned)) == ((400, 600), "top right")
    # The page is 288 by 192 points. This leaves the square as the top left quarter.
    cropped = edited(scanned(), lambda pdf: pdf[0].set_cropbox(28.8, 96, 144, 172.8))
    ((_page, part),) = pages_of(tmp_path, cropped)
    assert (part.size, dark_corner(part)) == ((240, 160), "top left")


def written(page, *objects, catalog=b""):
    """A PDF with one page of two by one and a third inches. The objects are numbered from 4."""
    first = [
        b"<</Type/Catalog/Pages 2 0 R%b>>" % catalog,
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 144 96]%b>>" % page,
    ]
    body = b"".join(b"%d 0 obj\n%b\nendobj\n" % own for own in enumerate([*first, *objects], 1))
    return b"%PDF-1.5\n" + body + b"trailer<</Root 1 0 R>>\n%%EOF"


def stream(content, described=b""):
    return b"<<%b/Length %d>>stream\n%b\nendstream" % (described, len(content), content)


def test_a_forms_fields_show(tmp_path):
    field = b"<</Type/Annot/Subtype/Widget/FT/Tx/T(a)/V(x)/F 4/Rect[14 5 130 90]/AP<</N 5 0 R>>>>"
    look = stream(b"0 60 30 25 re f", b"/Subtype/Form/BBox[0 0 116 85]")
    content = written(b"/Annots[4 0 R]", field, look, catalog=b"/AcroForm<</Fields[4 0 R]>>")
    ((_page, picture),) = pages_of(tmp_path, content)
    assert dark_corner(picture) == "top left"
    assert picture.getpixel((picture.width // 2, picture.height // 2)) == (255, 255, 255)


def test_a_scan_in_layers_keeps_the_lines_of_its_fine_mask(tmp_path):
    grey = b"/Subtype/Image/Width 150/Height 100/ColorSpace/DeviceGray/BitsPerComponent 8"
    hairlines = (b"\0" * 75 + b"\xff" * 75) * 200
    content = written(
        b"/Contents 4 0 R/Resources<</XObject<</Paper 5 0 R/Ink 6 0 R>>>>",
        stream(b"144 0 0 96 0 0 cm /Paper Do /Ink Do"),
        stream(b"\xff" * 15_000, grey),
        stream(b"\0" * 15_000, grey + b"/Mask 7 0 R"),
        stream(hairlines, b"/Subtype/Image/Width 600/Height 400/ImageMask true"),
    )
    ((_page, picture),) = pages_of(tmp_path, content)
    darkest, lightest = picture.convert("L").crop((50, 50, 60, 60)).getextrema()
    assert lightest - darkest > 100


@pytest.mark.parametrize("mode", ["1", "L"])
def test_only_a_black_and_white_scan_is_tiled_with_few_greys(tmp_path, mode):
    (path := tmp_path / "plan").write_bytes(saved(sheet(mode=mode), "PDF"))
    reader = reader_of(path)
    assert reader.draw(reader.page(1)).is_bilevel == (mode == "1")


@pytest.mark.parametrize(
    ("points", "pixels"),
    [
        pytest.param((842, 595), (7000, 4947), id="A4, to which large sheets are printed"),
        pytest.param((3370, 2384), (14042, 9933), id="A0 at 300 dpi"),
        pytest.param((14400, 14400), (12247, 12247), id="the largest that a PDF can be"),
    ],
)
def test_a_drawn_page_gets_enough_pixels(tmp_path, points, pixels):
    (path := tmp_path / "plan").write_bytes(blank(*points))
    (page,) = reader_of(path).pages()
    assert (page.width, page.height) == pixels


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (locked_pdf, "locked with a password"),
        (lambda: scanned()[:-200], "cut short or damaged"),
        (lambda: scanned() + b"9 0 obj <<>> endobj 10 0 obj <<", "cut short or damaged"),
        (lambda: b"%PDF-1.7\nnothing\n%%EOF", "cut short or damaged"),
        (
            lambda: (
                scanned()
                .replace(b"/Width 600", b"/Width 99999")
                .replace(b"/Height 400", b"/Height 9999")
            ),
            "1000 megapixels",
        ),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, make, cause):
    (path := tmp_path / "plan").write_bytes(make())
    with pytest.raises(BadInput, match=cause):
        reader_of(path).check()
