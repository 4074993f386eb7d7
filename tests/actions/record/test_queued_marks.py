"""A mark that gives a finding its place arrives from a queue, and is taken back."""

from tests.drawings.test_on_model import draw, give_model, uv
from tests.support.marks import mark, start
from tests.support.record import edit, finding_in


def test_an_undo_takes_back_the_place_that_a_mark_gave(cast):
    structure = cast.engineer.post("structures/", name="Drawn")["id"]
    give_model(cast, structure)
    view, inspection = draw(cast, structure)["underside"], start(cast, structure, "2026-05-01")
    first, second = ([mark(view["id"], uv(view, x, 2.4, 5))] for x in (8, 12))
    body = {"inspection": inspection, "type": "1303", "rating": 3}
    assert cast.inspector.post("findings/", **body, on_drawings=first)["position"]
    before = cast.inspector.post("findings/", **body)

    def send(**change):
        return edit(cast.inspector, inspection, before["id"], revision=1, **change)

    placed = send(on_drawings=first, base={"on_drawings": []}, client_key="a")
    moved = send(on_drawings=second, base={"on_drawings": first}, client_key="b", follows=["a"])
    assert [round(row["position"][0], 3) for row in (placed, moved)] == [8, 12]
    assert send(undoes="b")["position"] == placed["position"]
    send(undoes="a")
    after = finding_in(cast.viewer, inspection, before["id"])
    names = ("on_drawings", "position", "normal", "element")
    assert [after[name] for name in names] == [before[name] for name in names]
