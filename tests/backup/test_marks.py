"""Marks, their drawings and their moves come back from a backup."""

from tests.support.backup import dim, problems
from tests.support.marks import SCALE, Marked, approve_rated, mark, start, stored_drawing


def test_a_restored_site_goes_on_carrying_marks_to_the_new_revision(
    cast, structure, inspection, record, tmp_path, settings
):
    old = stored_drawing(cast, structure, (400, 200), scale=SCALE)
    crack = Marked(cast, record(on_drawings=[mark(old, (0.1, 0.5), (0.2, 0.5))]))
    approve_rated(cast, inspection)
    new = stored_drawing(cast, structure, (800, 400), replaces=old)
    cast.inspector.post(f"drawings/{new}/move-marks/")
    dim("backup", tmp_path / "site.tar")

    settings.MEDIA_ROOT = tmp_path / "another store"
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert problems() == []
    later = start(cast, structure, "2027")
    assert crack.at(later)["on_drawings"] == [mark(new, (0.1, 0.5), (0.2, 0.5))]
    assert crack.lengths(later) == [10] and cast.viewer.get(f"drawings/{old}/tiles/0/0/0/")
