"""A comment, an agenda item and a saved view can each hold a part of a drawing."""

import pytest

from tests.support.drawings import add_drawing

SKETCH = [{"points": [[0.25, 0.5], [0.3, 1.0]]}]


@pytest.fixture
def look(cast, structure):
    return {"id": add_drawing(cast.inspector, structure)["id"], "box": [0.2, 0.4, 0.5, 1.0]}


@pytest.fixture
def foreign(cast):
    elsewhere = cast.outsider.post("structures/", name="Another owner's")["id"]
    return {"id": add_drawing(cast.outsider, elsewhere)["id"]}


def test_a_comment_keeps_its_sketch_on_a_drawing(cast, inspection, look, foreign):
    def say(drawing, sketch, status=None):
        said = {"text": "Here", "view": {"drawing": drawing}, "sketch": sketch}
        return cast.owner.post(f"inspections/{inspection}/comments/", status, **said)

    comment = say(look, SKETCH)
    assert (comment["view"]["drawing"], comment["sketch"]) == (look, SKETCH)
    for off_the_page in ([0.5, 2], [0.5, 0.5, 0.5]):
        say(look, [{"points": [off_the_page]}], 400)
    say(look | {"box": [0.5, 0, 0.4, 1]}, [], 400)
    say(foreign, [], 400)


def test_a_saved_view_of_a_drawing_goes_onto_the_agenda(cast, structure, inspection, look, foreign):
    def save(drawing, status=None):
        state = {"camera": {"position": [0, 0, 1], "target": [0, 0, 0]}, "drawing": drawing}
        return cast.engineer.post("views/", status, structure=structure, name="Joint", state=state)

    save(foreign, 400)
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    cast.engineer.post("agenda-items/", review=review, view=save(look)["id"])
    items = cast.viewer.get(f"inspections/{inspection}/state/")["items"]
    (item,) = [item for item in items if item["kind"] == "view"]
    assert (item["view"]["drawing"], item["view"]["camera"]) == (look, None)

    path = f"agenda-items/{item['id']}/view/"
    cast.engineer.post(path, 400, drawing=foreign)
    whole = cast.engineer.post(path, drawing={"id": look["id"]})
    assert whole["view"]["drawing"] == {"id": look["id"], "box": None}
