"""What measurements and shapes propose, and which measurements are refused."""

import pytest

from inspections.models import Observation
from tests.actions.record.test_shapes import draw, spall
from tests.support.tables import as_csv, run_import

pytestmark = pytest.mark.usefixtures("model")


@pytest.fixture
def inspection(cast, structure, model):
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


def measured(name, value, unit="mm", set=""):
    return {"name": name, "value": value, "unit": unit, "set": set}


def change(who, finding, status=None, **details):
    body = {"inspection": finding["inspection"], "revision": finding["revision"], **details}
    return who.patch(f"findings/{finding['id']}/", status, **body)


def test_a_drawn_spall_is_as_wide_and_deep_as_its_shape(cast, record):
    drawn = draw(cast.inspector, record(type="1303"), spall(1, 2.7, depth_m=0.06))
    assert drawn["proposal"]["severity"] == {"rating": 4}
    assert "passes 2 of the limits" in drawn["proposal"]["reason"]
    shallow = draw(cast.inspector, drawn, spall(1, 2.7, depth_m=0.01))
    assert shallow["proposal"]["severity"] == {"rating": 3}
    assert draw(cast.inspector, shallow)["proposal"] is None


def test_a_negative_size_is_refused_and_a_stored_one_stands_in_nobodys_way(
    cast, record, inspection
):
    negative = [measured("Width", -3)]
    body = {"inspection": inspection, "type": "1201", "measurements": negative}
    assert "Width cannot be negative" in str(cast.inspector.post("findings/", 400, **body))
    finding = record(type="1201", measurements=[measured("Settlement", -3)])
    change(cast.inspector, finding, 400, measurements=[measured("depth", -1, "cm", "West")])
    edit = {"id": finding["id"], "revision": 1, "measurements": negative}
    cast.inspector.post("findings/bulk-edit/", 400, inspection=inspection, findings=[edit])

    Observation.objects.update(measurements=negative)
    saved = change(cast.inspector, finding, description="Old", measurements=negative)
    assert (saved["measurements"], saved["proposal"]) == (negative, None)


def test_a_table_with_a_negative_size_is_refused(cast, structure):
    rows = [["Date", "Number", "Type code", "Width [mm]"], ["2020-06-01", "1", "1201", "-3"]]
    refused = run_import(cast.inspector, structure, as_csv(rows), "failed")
    assert "Width cannot be negative" in str(refused)
    assert not Observation.objects.exists()


def test_measurements_taken_from_shapes_follow_them(cast, record):
    drawn = draw(cast.inspector, record(type="1303"), spall(depth_m=0.06))
    typed = [measured("Depth", 55), measured("Volume", 12, "l", "Drawn")]
    taken = [measured("Area", 0.5, "m²", "Drawn"), measured("Depth", 60, set="Drawn")]
    adopted = change(cast.inspector, drawn, measurements=[*typed, *taken])
    deeper = draw(cast.inspector, adopted, spall(1, 3, depth_m=0.09))
    renewed = [measured("Area", 1, "m²", "Drawn"), measured("Depth", 90, set="Drawn")]
    assert deeper["measurements"] == [*typed, *renewed]
    bare = draw(cast.inspector, deeper)
    assert bare["measurements"] == typed
    assert draw(cast.inspector, bare, *deeper["shapes"])["measurements"] == [*typed, *renewed]
