"""Marks on drawings in the report, the minutes, BCF and the workbook."""

import io
import itertools
import re

import numpy as np
import pypdfium2
import pytest
from django.test import Client
from PIL import Image

from inspections import storage
from inspections.drawings.cut_outs import CutOut, View
from inspections.models import Drawing, Inspection, Observation
from inspections.queries import seals
from inspections.queries.marked_drawings import pinned
from inspections.reports import finding_pages, marked_pages, tables, typesetting
from inspections.reports.content import Content
from inspections.reports.marked_drawings import PinnedDrawings
from inspections.reports.progress import unwatched
from tests.support.backup import approve
from tests.support.bcf import members
from tests.support.files import image_bytes
from tests.support.marks import SCALE, Marked, mark, square, start, stored_drawing
from tests.support.meetings import Meeting
from tests.support.pdf import pages_of


@pytest.fixture
def plan(cast, structure):
    """It has a black square from (0.1, 0.1) to (0.3, 0.3)."""
    return stored_drawing(cast, structure, scale=SCALE, name="General plan")


@pytest.fixture
def source(structure, plan):
    return PinnedDrawings(pinned(structure, {plan})).source(plan)


def red_and_blue(image):
    red, green, blue = np.moveaxis(np.asarray(image.convert("RGB"), int), 2, 0)
    return (red - green > 120), (blue - red > 120)


def centre(mask):
    return np.argwhere(mask).mean(axis=0)[::-1]


def test_a_mark_lies_on_the_same_spot_however_the_drawing_is_turned(source):
    for rotation in (0, 90, 180, 270):
        check_turned(source, rotation)


def check_turned(source, rotation):
    drawing = {**source, "rotation": rotation, "crop": [0.02, 0.05, 0.9, 0.8]}
    plain = CutOut(drawing | {"metres_per_pixel": None}, [], (400, 300)).picture()
    marked = CutOut(drawing, [mark(0, (0.2, 0.2))], (400, 300), box=drawing["crop"]).picture()
    the_square = np.asarray(plain.convert("L")) < 110
    assert centre(red_and_blue(marked)[0]) == pytest.approx(centre(the_square), abs=1.5)

    # The crop is 88 m wide and 37.5 m high.
    length, text = View.of_crop(drawing).scale_bar(100, 40)
    wanted = (10 / 37.5 * 100, "10 m") if rotation % 180 else (20 / 88 * 100, "20 m")
    assert (pytest.approx(length), text) == wanted


def test_labels_hide_neither_each_other_nor_the_marks(source, tmp_path):
    crowd = [mark(0, (0.3 + n / 5000, 0.5)) for n in range(marked_pages.LABELS_ON_A_PAGE)]
    marks = [mark(0, (0.25, 0.45), (0.9, 0.45)), *crowd, mark(0, (0.9, 0.9))]
    numbered = [{**own, "text": str(n), "colour": 3} for n, own in enumerate(marks, 1)]
    sheet = {"drawing": {**source, "crop": [0, 0, 0.5, 1]}, "marks": numbered}
    layout = marked_pages.lay_out(sheet, "sheet.jpg", tmp_path)
    first, second = layout["pages"]
    assert layout["outside"] == "122" and not layout["sideways"]
    assert [label["text"] for label in first["labels"] + second["labels"]] == [
        str(number) for number in range(1, 122)
    ]
    places = np.array([label["at"] for label in first["labels"]])
    assert min(np.abs(a - b).max() for a, b in itertools.combinations(places, 2)) > 4.6
    spots = np.array([label["spot"] for label in first["labels"]])
    assert np.abs(places[:, None] - spots).max(axis=2).min() > 2.3


def test_an_approved_report_keeps_its_drawings_as_they_were(
    cast, structure, inspection, record, plan
):
    crack = Marked(cast, record(on_drawings=[mark(plan, (0.5, 0.5), (0.6, 0.5))]))
    members = [crack.id, record(on_drawings=[square(plan, 0.6, 0.6, 0.1)])["id"], record()["id"]]
    cast.inspector.post("groups/", inspection=inspection, findings=members, rating=4)
    approve(cast, inspection)
    approved = cast.viewer.get(f"inspections/{inspection}/report.pdf")
    pages = pages_of(approved)
    (sheet,) = (n for n, page in enumerate(pages) if "in the colour of its rating" in page)
    assert "General plan 1 2 10 m" in pages[sheet] and "4 Poor" in pages[sheet]
    for wanted in ("General plan · Length: 10.00 m", "Area: 50.0 m²", "any drawing: no. 3"):
        assert wanted in " ".join(pages)
    assert not re.search("Plan and elevation|[Mm]odel", " ".join(pages))
    with_cut_outs = next(n for n, page in enumerate(pages) if "Length: 10.00" in page)
    assert red_and_blue(pypdfium2.PdfDocument(approved)[with_cut_outs].render(2).to_pil())[0].any()

    later = start(cast, structure, "2027")
    crack.change(later, outcome="worse", on_drawings=[mark(plan, (0.5, 0.5), (0.65, 0.5))])
    changes = {"name": "Renamed", "rotation": 90, "scale": {**SCALE, "length_m": 100}}
    cast.inspector.patch(f"drawings/{plan}/", **changes)
    text = " ".join(pages_of(cast.viewer.get(f"inspections/{later}/report.pdf")))
    for wanted in ("Marked Renamed · Length: 30.00 m", "Marked in 2026 Renamed · Area: 200 m²"):
        assert wanted in text
    assert "Spalling · Length: 10.00 m" in text

    for folder in ("derived/", "reports/"):
        storage.remove_under(folder)
    again = cast.viewer.get(f"inspections/{inspection}/report.pdf")
    assert pages_of(again) == pages
    before, after = (pypdfium2.PdfDocument(pdf)[sheet].render() for pdf in (approved, again))
    assert (before.to_numpy() == after.to_numpy()).all()


def test_a_report_with_too_many_marks_says_that_it_has_no_cut_outs(
    cast, inspection, record, plan, monkeypatch
):
    monkeypatch.setattr(finding_pages, "CUT_OUT_SIZES", {1: (80, 60)})
    for _ in range(2):
        record(on_drawings=[mark(plan, (0.5, 0.5))])
    text = " ".join(pages_of(cast.viewer.get(f"inspections/{inspection}/report.pdf")))
    assert "have no cut-outs" in text and "General plan 1 2" in text and "Finding 1 on" not in text


def test_drawings_that_are_typeset_beforehand_look_the_same(
    cast, inspection, record, plan, monkeypatch
):
    record(on_drawings=[mark(plan, (0.2, 0.5), (0.6, 0.4))])
    content = Content(seals.take_snapshot(Inspection.objects.get()), str, str).build("", False)
    content |= {"files": {}, "chunks": [], "decimal_mark": "."}
    pages = []
    for most in (1, 0):
        monkeypatch.setattr(typesetting, "VIEWS_IN_DOCUMENT", most)
        with storage.scratch_folder() as folder:
            made = typesetting.typeset_in(folder, "report.typ", content, unwatched).read_bytes()
            assert (folder / "views-0.pdf").exists() == (most == 0)
        (number,) = (n for n, text in enumerate(pages_of(made)) if "A label has" in text)
        pages.append(pypdfium2.PdfDocument(made)[number].render(1).to_numpy().astype(int))
    assert (abs(pages[0] - pages[1]) > 100).mean() < 0.002


def test_a_lost_drawing_does_not_stop_the_report(cast, inspection, record, plan):
    record(on_drawings=[mark(plan, (0.5, 0.5), (0.6, 0.5))])
    storage.path_of(storage.original_key(Drawing.objects.get().checksum)).unlink()
    text = " ".join(pages_of(cast.viewer.get(f"inspections/{inspection}/report.pdf")))
    assert "The drawing is missing" in text and "Length: 10.00 m" in text


def test_the_minutes_picture_views_and_sketches_on_a_drawing(cast, inspection, record, plan):
    finding = record(on_drawings=[mark(plan, (0.5, 0.5))])["id"]
    cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=4)
    meeting = Meeting(cast, inspection)
    look = {"camera": None, "drawing": {"id": plan, "box": [0.4, 0.4, 0.8, 0.8]}}
    meeting.on(0, "view", **look)
    sketch = [{"points": [[0.55, 0.75], [0.65, 0.75]]}]
    said = {"review": meeting.id, "finding": finding, "view": look, "sketch": sketch}
    cast.engineer.post(f"inspections/{inspection}/comments/", text="Up to here", **said)
    cast.engineer.post(f"{meeting.path}close/")
    cast.inspector.patch(f"drawings/{plan}/", name="Renamed", rotation=180)
    Marked(cast, {"id": finding}).change(inspection, on_drawings=[])
    assert cast.viewer.get(f"{meeting.path}minutes/")["drawings"][0]["name"] == "General plan"

    (browser := Client()).force_login(cast.viewer.user)
    page = browser.get(f"/{meeting.path}minutes/").content.decode()
    urls = re.findall(r'src="(/reviews/[^"]+jpg)"', page)
    of_item, of_comment = (Image.open(io.BytesIO(browser.get(url).content)) for url in urls)
    # The box is twice as wide as high, and so fills 850 by 425 of the 850 by 560 pixels.
    assert centre(red_and_blue(of_item)[0]) == pytest.approx([212, 174], abs=12)
    assert centre(red_and_blue(of_comment)[1]) == pytest.approx([425, 439], abs=3)
    text = " ".join(pages_of(cast.viewer.get(f"{meeting.path}minutes.pdf")))
    assert "The view in the review · General plan" in text and "Comment by engineer" in text


def test_a_topic_shows_its_marks_before_its_photos(cast, inspection, record, plan):
    finding = record(on_drawings=[mark(plan, (0.5, 0.5), (0.6, 0.5))])["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes("green"), "crack.jpg")
    files = members(cast.viewer.get(f"inspections/{inspection}/export.bcf"))
    files = {name.rpartition("/")[2]: content for name, content in files.items()}
    snapshot = Image.open(io.BytesIO(files["snapshot.png"]))
    assert snapshot.size == (640, 480) and red_and_blue(snapshot)[0][240, 320]
    assert sum(name.endswith(".jpg") for name in files) == 1
    assert "General plan · Length: 10.00" in files["markup.bcf"].decode()


def test_the_workbook_counts_a_damage_once(cast, structure, inspection, record, plan):
    elevation = stored_drawing(cast, structure, scale=SCALE, name="Elevation")
    parts = [mark(plan, (0, 0), (0.02, 0)), mark(plan, (0.5, 0), (0.52, 0))]
    record(on_drawings=[*parts, mark(elevation, (0, 0), (0.03, 0)), square(elevation, 0, 0, 0.1)])
    record(on_drawings=[mark(plan, (0.5, 0.5))])
    on_model = Observation.objects.filter(finding=record(on_drawings=parts)["id"])
    on_model.update(quantities={"length_m": 3.5})
    _header, *rows = tables.quantity_rows([Inspection.objects.get(pk=inspection)])
    assert [(row[1], row[3], row[6], row[-1]) for row in rows] == [
        (1, 4, 50, "General plan, Elevation"),
        (3, 3.5, None, ""),
    ]
