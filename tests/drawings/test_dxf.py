import io
import math

import ezdxf
import numpy as np
import pytest
from PIL import Image

from inspections.drawings import preparing, pyramid
from inspections.drawings.child import reader_of
from inspections.drawings.dxf import loading, plotting, reader
from inspections.messages import BadInput
from tests.support.drawings import pages_of, saved, tone_at


@pytest.fixture(autouse=True)
def _small_pages(monkeypatch):
    monkeypatch.setattr(reader, "_LEAST_SIDE_PX", 600)
    monkeypatch.setattr(reader, "_MOST_SIDE_PX", 600)


def deck(document=None, at=(0, 0), version="R2010"):
    """A deck of 30 by 10 m in millimetres, with 39 cross girders."""
    document = document or ezdxf.new(version, units=ezdxf.units.MM)
    model, (x, y) = document.modelspace(), at
    corners = [(x, y), (x + 30_000, y), (x + 30_000, y + 10_000), (x, y + 10_000)]
    model.add_polyline2d(corners, close=True)
    for step in range(750, 30_000, 750):
        model.add_line((x + step, y), (x + step, y + 10_000))
    return document


def as_bytes(document, format="asc"):
    if format == "bin":
        document.write(output := io.BytesIO(), fmt="bin")
        return output.getvalue()
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())


def listed(folder, document):
    (path := folder / "plan").write_bytes(as_bytes(document))
    return reader_of(path).pages()


def widths_shown(pages):
    """In metres, without the margins."""
    windows = [page.recipe["window"] for page in pages]
    return [round((right - left) / 1030, 1) for left, _bottom, right, _top in windows]


def test_what_lies_far_from_the_drawing_is_left_out_unless_it_is_a_drawing_too(tmp_path):
    document = deck(at=(5e6, 7e6))
    model = document.modelspace()
    model.add_point((-4e7, 3e7))
    model.add_circle((9e8, 0), 500)
    model.add_line((0, 0), (5e6, 7e6))
    assert widths_shown(listed(tmp_path, document)) == [30]
    assert widths_shown(listed(tmp_path, deck(document, at=(8e6, 7e6)))) == [30, 30]


def test_what_lies_near_the_drawing_stays(tmp_path):
    document = deck()
    model = document.modelspace()
    model.add_lwpolyline([(-1e3, -6e3), (31e3, -6e3), (31e3, 16e3), (-1e3, 16e3)], close=True)
    model.add_line((39_000, 0), (39_000, 10_000))
    assert widths_shown(listed(tmp_path, document)) == [40]


def test_framed_sheets_are_pages_in_reading_order(tmp_path):
    document = ezdxf.new()
    frame = [(0, 0), (42_000, 0), (42_000, 29_700), (0, 29_700)]
    document.blocks.new("A3").add_lwpolyline(frame, close=True)
    for x, y in ((0, 0), (42_000, 30_000), (0, 30_000)):
        document.modelspace().add_blockref("A3", (x, y))
        deck(document, at=(x + 5000, y + 5000))
    corners = [
        np.round(page.recipe["window"][:2], -4).tolist() for page in listed(tmp_path, document)
    ]
    assert corners == [[0, 30_000], [40_000, 30_000], [0, 0]]


def test_a_layout_is_a_page_if_it_shows_the_model_even_when_saved_as_inactive(tmp_path):
    document = deck()
    for name, height in (("Sheet 1", 25_000), ("Zoomed far out", 900_000)):
        layout = document.layouts.new(name)
        layout.page_setup(size=(420, 297))
        layout.add_lwpolyline([(0, 0), (400, 0), (400, 280), (0, 280)], close=True)
        layout.add_viewport((200, 140), (380, 250), (15_000, 5000), height, status=0)
    (paper, picture), (model, _picture) = pages_of(tmp_path, as_bytes(document))
    assert (paper.title, model.title, paper.scale) == ("Sheet 1", "", None)
    assert tone_at(picture, 0.5, 0.5) < 100


@pytest.mark.parametrize("format", ["asc", "bin"])
def test_colours_for_a_black_screen_show_on_white(tmp_path, format):
    document = ezdxf.new()
    document.layers.add("frozen").freeze()
    document.layers.add("helpers", plot=False)
    pens = [{"color": 7}, {"color": 2}, {"true_color": 0xFFFFFF}, {"color": 1}]
    for index, pen in enumerate([*pens, {"layer": "frozen"}, {"layer": "helpers"}, {}]):
        line = [(0, index * 10), (100, index * 10)]
        document.modelspace().add_lwpolyline(line, dxfattribs={**pen, "lineweight": 211})
    ((_page, picture),) = pages_of(tmp_path, as_bytes(document, format))
    column = np.asarray(picture)[::-1, 300]
    rows = [round((1.5 + 10 * index) / 63 * picture.height) for index in range(6)]
    white, yellow, true_white, red, frozen, unplotted = (
        column[row - 2 : row + 3].min(axis=0).tolist() for row in rows
    )
    assert white == true_white == [0, 0, 0]
    assert (yellow, red) == ([124, 124, 0], [255, 0, 0])
    assert frozen == unplotted == [255, 255, 255]


def dimensioned(unit=ezdxf.units.MM, **second):
    document = deck()
    document.units = unit
    model = document.modelspace()
    model.add_linear_dim((0, -2000), (0, 0), (30_000, 10_000), dimstyle="Standard").render()
    model.add_linear_dim(
        (-900, 0), (0, 0), (0, 10_000), angle=90, dimstyle="Standard", **second
    ).render()
    return document


def test_dimensions_give_the_scale(tmp_path):
    (page,) = listed(tmp_path, dimensioned(text="10000"))
    left, _bottom, right, _top = page.recipe["window"]
    ends = np.array(page.scale["points"]) * (page.width, page.height)
    assert page.scale["length_m"] == 30
    assert 30 / math.dist(*ends) == pytest.approx((right - left) / 1000 / page.width)


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(deck, id="no dimension"),
        pytest.param(lambda: dimensioned(0), id="no unit"),
        pytest.param(lambda: dimensioned(ezdxf.units.M), id="30 km wide"),
        pytest.param(lambda: dimensioned(text="12500"), id="a figure typed over"),
        pytest.param(lambda: dimensioned(override={"dimlfac": 0.2}), id="an enlarged detail"),
    ],
)
def test_a_doubtful_file_gives_no_scale(tmp_path, make):
    assert listed(tmp_path, make())[0].scale is None


def lettered(text, version="R2000", encoding="cp1252"):
    document = ezdxf.new(version)
    document.encoding = encoding
    document.modelspace().add_text(text, height=10)
    return document


def declaring(code_page, text, version="AC1009"):
    header = f"0 SECTION 2 HEADER 9 $ACADVER 1 {version} 9 $DWGCODEPAGE 3 {code_page} 0 ENDSEC"
    return f"{header} 0 SECTION 2 ENTITIES 0 TEXT 1 {text} 0 ENDSEC 0 EOF ".replace(" ", "\r\n")


JAPANESE = "主桁の剥離・鉄筋露出、写真番号"


@pytest.mark.parametrize(
    ("make", "text"),
    [
        (lambda: as_bytes(lettered(JAPANESE, encoding="cp932")), JAPANESE),
        (lambda: as_bytes(lettered(JAPANESE, encoding="cp932"), "bin"), JAPANESE),
        (lambda: as_bytes(lettered(JAPANESE), "bin"), JAPANESE),
        (lambda: as_bytes(lettered("Przęsło", "R12", "cp1250")), "Przęsło"),
        (
            lambda: f"0\nSECTION\n2\nENTITIES\n0\nTEXT\n1\n{JAPANESE}\n0\nENDSEC\n0\nEOF\n".encode(
                "cp932"
            ),
            JAPANESE,
        ),
        (lambda: declaring("dos850", "Brücke").encode("cp850"), "Brücke"),
        (lambda: declaring("DOS866", "Мост").encode("cp866"), "Мост"),
        (lambda: declaring("ISO8859-2", "Łożysko").encode("iso8859-2"), "Łożysko"),
        (lambda: declaring("ANSI_1252", "Brücke").encode(), "Brücke"),
        (lambda: declaring("ANSI_1252", "Brücke", "AC1021").encode("cp1252"), "Brücke"),
        (lambda: declaring("ANSI_1252", "Brücke", "AC1021").encode("utf-8-sig"), "Brücke"),
    ],
)
def test_text_is_decoded(tmp_path, make, text):
    (path := tmp_path / "plan").write_bytes(make())
    assert loading.load(path).modelspace()[0].dxf.text == text


def test_japanese_is_drawn_with_its_own_letters(tmp_path):
    """A missing letter would be the same box each time."""
    (path := tmp_path / "plan").write_bytes(as_bytes(lettered("一鬱", "R2010")))
    (page,) = preparing.prepare(path, tmp_path)
    tiles = tmp_path / f"{page.picture_name}.zip"
    halves = (pyramid.read_part(tiles, page, (u, 0, u + 0.5, 1), 1e4) for u in (0, 0.5))
    one_stroke, many_strokes = (255 - np.asarray(half).mean() for half in halves)
    assert many_strokes > 3 * one_stroke > 10


def test_an_image_on_the_server_is_not_read(tmp_path):
    (secret := tmp_path / "other.png").write_bytes(saved(Image.new("L", (10, 10), 0)))
    document = ezdxf.new()
    document.modelspace().add_image(document.add_image_def(str(secret), (10, 10)), (0, 0), (9, 9))
    ((_page, picture),) = pages_of(tmp_path, as_bytes(document))
    assert tone_at(picture, 0.5, 0.5) == 255


def test_refusals_name_their_cause(tmp_path, monkeypatch):
    with pytest.raises(BadInput, match="nothing that can be drawn"):
        listed(tmp_path, ezdxf.new())
    (path := tmp_path / "cut").write_bytes(as_bytes(deck())[:-3000])
    with pytest.raises(BadInput, match="cut short"):
        preparing.count_pages(path)
    monkeypatch.setattr(plotting, "MAX_SHAPES", 30)
    with pytest.raises(BadInput, match="more than 30 lines"):
        listed(tmp_path, deck())
