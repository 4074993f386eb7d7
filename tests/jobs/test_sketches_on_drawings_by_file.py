"""A comment's view of a drawing, and its sketch, go out by file and come back in."""

from tests.support.exports import import_elsewhere
from tests.support.marks import stored_drawing
from tests.support.tables import run_import

BOX = [0.25, 0.25, 0.75, 0.5]
SKETCH = [{"points": [[0.3, 0.3], [0.4, 0.45]]}]


def only_comment(person, structure):
    (inspection,) = person.list(f"inspections/?structure={structure}")
    (comment,) = person.get(f"inspections/{inspection['id']}/state/")["comments"]
    return comment


def test_a_sketch_lies_on_the_other_sites_copy_of_its_drawing(cast, structure, inspection, record):
    plan = stored_drawing(cast, structure, (400, 200))
    said = {"text": "Here", "view": {"drawing": {"id": plan, "box": BOX}}, "sketch": SKETCH}
    cast.owner.post(f"inspections/{inspection}/comments/", finding=record()["id"], **said)
    before = only_comment(cast.engineer, structure)

    path = "structures/{}/export.ifczip"
    copy, _result = import_elsewhere(cast, cast.engineer.get(path.format(structure)))
    (their_plan,) = cast.outsider.list(f"structures/{copy}/drawings/")
    theirs = only_comment(cast.outsider, copy)
    assert their_plan["id"] != plan
    assert theirs["view"]["drawing"] == {"id": their_plan["id"], "box": BOX}
    assert theirs["sketch"] == SKETCH

    run_import(cast.engineer, structure, cast.outsider.get(path.format(copy)))
    assert only_comment(cast.engineer, structure) == before
