"""Drawings through the API."""

import io

from PIL import Image

from inspections.models import Drawing
from inspections.queries import drawings
from tests.support.drawings import add_drawing, add_drawings, saved, sheet


def test_a_scan_becomes_a_drawing_with_tiles(cast, structure, inspection):
    drawing = add_drawing(cast.inspector, structure, name="General plan.png")
    assert cast.viewer.list(f"structures/{structure}/drawings/") == [drawing]
    facts = [drawing[name] for name in ("name", "width", "height", "levels", "tile_size")]
    assert facts == ["General plan", 1200, 800, 3, 512]
    tiles = f"drawings/{drawing['id']}/tiles"
    for place, size in {"0/0/0": (512, 512), "0/2/1": (176, 288), "2/0/0": (300, 200)}.items():
        assert Image.open(io.BytesIO(cast.viewer.get(f"{tiles}/{place}/"))).size == size
    for place in ("0/3/0", "2/0/1", "3/0/0"):
        cast.viewer.get(f"{tiles}/{place}/", status=404)
    square = drawings.picture(Drawing.objects.get(), (0.1, 0.1, 0.3, 0.3), 10**6)
    assert (square.size, square.getextrema()) == ((240, 160), ((0, 0),) * 3)
    event = cast.viewer.list(f"inspections/{inspection}/events/")[-1]
    assert (event["kind"], event["data"]["rows"]) == ("drawings.added", [drawing])


def test_each_page_of_a_pdf_is_a_drawing_and_the_same_file_adds_only_what_is_missing(
    cast, structure
):
    content = saved(
        sheet(), "PDF", save_all=True, append_images=[sheet((600, 900))], resolution=200
    )
    first, second = add_drawings(cast.inspector, structure, content, "Plans.pdf")
    assert [(row["name"], row["width"], row["height"]) for row in (first, second)] == [
        ("Plans, page 1", 1200, 800),
        ("Plans, page 2", 600, 900),
    ]
    cast.inspector.delete(f"drawings/{second['id']}/")
    assert add_drawings(cast.engineer, structure, content, "Again.pdf") == [first, second]
    assert cast.viewer.list(f"structures/{structure}/drawings/") == [first, second]
