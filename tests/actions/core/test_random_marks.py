"""Whatever is done to findings and drawings, in any order, marks stay true to both."""

import random

import pytest

from inspections.actions.core.changes import carry_into
from inspections.geometry.drawing_marks import measure
from inspections.models import LOCKED, Drawing, Event, Inspection, Observation
from inspections.queries.marked_drawings import MarkedDrawings
from tests.actions.core.test_carry_scope import SEQUENCES, stored_rows
from tests.support.backup import problems
from tests.support.marks import SCALE, mark, stored_drawing
from tests.support.random_edits import RandomEditor


class Marker(RandomEditor):
    def __init__(self, cast, structure, chance):
        super().__init__(cast, structure, "kuba", chance)
        for _ in range(2):
            stored_drawing(cast, structure, (40, 30), scale=SCALE)
        of_drawings = [self.rescale, self.revise, self.move_marks, self.move_marks, self.undo_move]
        self.steps += [*of_drawings * 3, *[self.edit] * 8, self.approve, self.rate]

    def drawing(self, **wanted):
        return self.pick(Drawing.objects.filter(**wanted)).pk

    def details(self):
        def point():
            return self.random.randint(1, 9) / 10, self.random.random()

        marks = [mark(self.drawing(), point(), point()) for _ in range(self.random.randint(0, 2))]
        return {"on_drawings": marks}

    def rescale(self, _visit):
        scale = self.random.choice([None, {**SCALE, "length_m": self.random.randint(1, 99)}])
        self.send("patch", f"drawings/{self.drawing()}/", scale=scale)

    def revise(self, _visit):
        if Drawing.objects.count() < 5:
            stored_drawing(self.cast, self.structure, (40, 30), self.drawing(current=True))

    def move_marks(self, _visit):
        shift = self.random.choice([0, 0.05, 0.25])
        pairs = [{"source": [u, u], "target": [u + shift, u]} for u in (0, 0.5) if shift]
        self.send("post", f"drawings/{self.drawing(current=True)}/move-marks/", pairs=pairs)

    def undo_move(self, _visit):
        self.send("delete", f"drawings/{self.drawing(current=True)}/move-marks/")


@pytest.mark.parametrize("seed", range(SEQUENCES + 1))
def test_marks_follow_their_drawings_and_the_inspections_before(cast, structure, settings, seed):
    settings.MAX_WRITES_PER_SECOND = 10_000
    editor = Marker(cast, structure, random.Random(seed))
    for _ in range(3):
        editor.start()
    for _ in range(4):
        editor.add(editor.visits()[0])
    for _ in range(60):
        edited = editor.step()
        pages = MarkedDrawings(structure).pages
        unlocked = Inspection.objects.exclude(status__in=LOCKED)
        for row in Observation.objects.filter(inspection__in=unlocked):
            sizes = [measure(own, pages[own["drawing"]]) for own in row.on_drawings]
            assert row.drawing_quantities == sizes
        rows, events = stored_rows(), Event.objects.count()
        carry_into(cast.engineer.user, edited.later())
        assert (sorted(stored_rows() ^ rows), Event.objects.count()) == ([], events)
        carry_into(cast.engineer.user, Inspection.objects.all())
    assert problems() == []
