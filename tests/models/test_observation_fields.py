"""Each place that handles an observation knows all the fields that are declared for it."""

import pytest

from inspections import merging
from inspections.actions.core.observations import Details
from inspections.api.record.findings import DetailsSerializer
from inspections.models import Observation
from inspections.models.observation_fields import (
    COMPARED,
    ENTERED,
    EXPORTED,
    PURPOSES,
    Purpose,
    fields_for,
)
from inspections.queries.native_export import portable_record
from inspections.serializers.findings import FindingSerializer
from inspections.serializers.native_import import PortableRecord
from tests.support.backup import approve
from tests.support.files import GIRDER, PIER
from tests.support.marks import mark, stored_drawing


def test_every_column_is_declared():
    assert set(PURPOSES) == {field.name for field in Observation._meta.concrete_fields}


def test_the_api_takes_and_shows_all_that_is_entered():
    assert (
        set(DetailsSerializer().fields)
        == set(ENTERED)
        == set(Details.__annotations__) - {"confirmed"}
    )
    assert set(ENTERED) <= set(FindingSerializer().fields)


def test_an_export_holds_what_the_import_reads(record):
    observation = Observation.objects.get(finding=record()["id"])
    exported = portable_record(observation.finding.structure, [observation.inspection])
    read = PortableRecord().fields["inspections"].child.fields["findings"].child.fields
    assert set(EXPORTED) <= set(exported["inspections"][0]["findings"][0]) & set(read)


@pytest.fixture
def examples(cast, structure, model, record):
    """Two values of each field that is carried forward. A new field needs a line here."""
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    severity = {"group": "Lager", "S": 0, "V": 0, "D": 2}
    first, second = (record(severity=severity)["id"] for _ in range(2))
    width = {"name": "Width", "value": 0.3, "unit": "mm", "set": ""}
    point = mark(stored_drawing(cast, structure), [0.25, 0.5])
    return {
        "type": ("1303", "1201"),
        "description": ("Small", "Large"),
        "measurements": ([width], [{**width, "value": 0.4}]),
        "severity": (severity, {**severity, "D": 1}),
        "part": ("North", "South"),
        "part_of": (first, second),
        "causes": ([first], [second]),
        "on_drawings": ([point], [{**point, "points": [[0.5, 0.75]]}]),
        "element": (GIRDER, PIER),
        "position": ([1, 0, 3.5], [2, 0, 3.5]),
        "normal": ([0, -1, 0], [0, 0, -1]),
    }


def test_each_field_is_carried_forward_and_its_change_is_noticed(
    cast, structure, inspection, record, examples
):
    assert set(examples) == set(fields_for(Purpose.DAMAGE, Purpose.CONTEXT, Purpose.LOCATION))
    first_values = {name: first for name, (first, _second) in examples.items()}
    ids = {name: record(**first_values)["id"] for name in examples}
    approve(cast, inspection)
    later = cast.inspector.post("inspections/", structure=structure, date="2027")["id"]
    for name, pk in ids.items():
        carried = cast.inspector.get(f"findings/{pk}/?inspection={later}")
        assert {name: carried[name] for name in examples} == first_values
        edit = {"inspection": later, "revision": carried["revision"], name: examples[name][1]}
        assert cast.inspector.patch(f"findings/{pk}/", **edit)[name] == examples[name][1]
    changes = cast.viewer.get(f"inspections/{later}/changes/")["findings"]
    changed = {row["id"] for row in changes if row["change"] == "changed"}
    assert changed == {ids[name] for name in COMPARED} == set(ids.values())


def test_the_merge_knows_which_fields_need_a_visit():
    assert set(merging.DAMAGE) == set(fields_for(Purpose.DAMAGE))
