import itertools
import math
import re

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.shape
import ifcopenshell.validate
import numpy as np
import pytest

from inspections.ifc.design import ABUTMENTS, PIERS, SECTIONS, Design
from inspections.ifc.plain_bridge import write_plain_bridge
from inspections.jobs.runner import run_job
from inspections.messages import BadInput
from inspections.models import IfcModel

#: The area of a girder that is 1.2 m deep and 1.5 m wide.
AREAS = {
    "rectangle": 1.8,
    "concrete_i": 2 * (1.5 * 0.15 + 0.85 * 0.15) + 0.2 * 0.6,
    "steel_i": 2 * 1.5 * 0.03 + 0.016 * 1.14,
    "box": 1.8 - 1.0 * 0.95,
}
LATER_FIGURES = ("form", "wall_m", "cover_m", "rise_m", "arch_m", "panels")
KINDS = zip(SECTIONS, itertools.cycle(PIERS), itertools.cycle(ABUTMENTS), (0, 30, -45, 60, 10))


@pytest.mark.parametrize(("section", "piers", "abutments", "skew"), list(KINDS))
def test_it_is_valid_and_has_the_given_dimensions(tmp_path, section, piers, abutments, skew):
    design = Design(
        *([10, 20, 12], 8.4, 1, section, 0.3, 2, 1.2, 1.5, 3, piers, 2, 6, abutments, skew)
    )
    write_plain_bridge(tmp_path / "a.ifc", "Brücke 'A'", "key", design)
    model, logger = ifcopenshell.open(tmp_path / "a.ifc"), ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, logger, express_rules=section == "rectangle")
    assert logger.statements == []

    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    named = {one.Name: one for one in model.by_type("IfcElement")}

    def measured(name):
        shape = ifcopenshell.geom.create_shape(settings, named[name])
        x, y, z = np.reshape(shape.geometry.verts, (-1, 3)).T
        square = np.column_stack([x - y * math.tan(math.radians(skew)), y, z])
        box = [*square.min(axis=0), *square.max(axis=0)]
        return ifcopenshell.util.shape.get_volume(shape.geometry), pytest.approx(box, abs=1e-4)

    top = 6.3 if section == "slab" else 7.5
    assert measured("Deck slab, span 2") == (pytest.approx(48), [10, -4, top - 0.3, 30, 4, top])
    assert measured("Bearing 1, pier 2")[1].expected[::3] == pytest.approx([29.82, 30.18])
    if section != "slab":
        volume, box = measured("Girder 1, span 2")
        assert (volume, box) == (pytest.approx(20 * AREAS[section]), [10, 1.25, 6, 30, 2.75, 7.2])
    if abutments != "none":
        assert measured("Abutment end")[1] == [41.65, -4, 0, 42.7, 4, top]
    assert ("Wing wall left-start" in named) == (abutments == "wings")
    assert ("Column 2, pier 2" in named) == (piers == "columns")


@pytest.mark.parametrize(
    ("figures", "name", "box", "volume"),
    [
        ({"form": "frame"}, "Abutment end", [11.5, -4, 0, 12.5, 4, 6], 48),
        ({"form": "culvert"}, "Headwall left, span 1", [-0.5, 3.6, 6.3, 12.5, 4, 6.8], 2.6),
        # Half a ring of radii 5.5 and 6, less what lies beyond the supports' faces.
        (
            {"form": "filled_arch", "rise_m": 5.5},
            "Arch, span 1",
            [0.5, -4, 0.5, 11.5, 4, 6.5],
            59.5,
        ),
        ({"form": "open_arch"}, "Arch, span 1", [0.5, -4, 3, 11.5, 4, 6.5], 51.3),
        ({"form": "tied_arch"}, "Arch left, span 1", [0, 4.25, 6.6, 12, 4.61, 9], 2.16),
        ({"form": "truss"}, "Top chord left, span 1", [1.75, 4.25, 8.64, 10.25, 4.61, 9], 1.1),
    ],
)
def test_the_other_forms_are_valid_and_have_the_given_dimensions(
    tmp_path, figures, name, box, volume
):
    design = Design([12], 8.4, slab_m=0.3, height_m=6, wall_m=1, **figures)
    write_plain_bridge(tmp_path / "a.ifc", "A", "key", design)
    model, logger = ifcopenshell.open(tmp_path / "a.ifc"), ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, logger)
    assert logger.statements == []
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    (element,) = (one for one in model.by_type("IfcElement") if one.Name == name)
    shape = ifcopenshell.geom.create_shape(settings, element)
    corners = np.reshape(shape.geometry.verts, (-1, 3))
    assert [*corners.min(axis=0), *corners.max(axis=0)] == pytest.approx(box, abs=1e-4)
    assert ifcopenshell.util.shape.get_volume(shape.geometry) == pytest.approx(volume, rel=0.02)


@pytest.mark.parametrize(
    ("figures", "rise_m"),
    [
        ({"form": "tied_arch", "arch_m": 0.8}, 1),
        ({"form": "tied_arch", "arch_m": 0.52}, 1),
        ({"form": "filled_arch", "wall_m": 0.605}, 5),
    ],
)
def test_the_rise_that_a_refusal_names_is_accepted(figures, rise_m):
    with pytest.raises(BadInput) as refusal:
        Design([9], 6, rise_m=rise_m, **figures).check()
    named_m = float(re.findall(r"([\d.]+) m", refusal.value.message.text(str))[0])
    Design([9], 6, rise_m=named_m, **figures).check()


def test_a_design_that_was_stored_without_a_form_is_a_beam_bridge(cast, structure):
    path, asked = f"structures/{structure}/generate-model/", {"spans": [15], "width_m": 9}
    made = cast.engineer.post(path, **asked)
    run_job.call(made["job"])
    stored = IfcModel.objects.filter(pk=made["id"])
    released = stored.get().design.items()
    stored.update(design={name: value for name, value in released if name not in LATER_FIGURES})
    assert cast.viewer.get(f"models/{made['id']}/")["design"]["form"] == "beam"
    assert cast.engineer.post(path, **asked)["id"] == made["id"]


def test_changed_dimensions_are_a_revision_on_which_findings_stay(
    cast, structure, inspection, record
):
    path = f"structures/{structure}/generate-model/"
    asked = {"spans": [15, 20], "width_m": 9, "section": "rectangle", "skew_deg": 20}

    def generate(**changed):
        made = cast.engineer.post(path, **asked | changed)
        run_job.call(made["job"])
        return cast.viewer.get(f"models/{made['id']}/")

    first = generate()
    assert (first["status"], first["warnings"], first["skipped"]) == ("ready", [], [])
    (girder,) = (
        one["global_id"]
        for one in cast.viewer.list(f"structures/{structure}/elements/?search=Girder")
        if one["name"] == "Girder 2, span 1"
    )
    finding = record(element=girder)["id"]
    assert cast.engineer.post(path, **asked)["id"] == first["id"]
    second = generate(spans=[15, 22])
    assert (second["replaces"], second["design"]["spans"]) == (first["id"], [15, 22])
    assert cast.viewer.get(f"findings/{finding}/")["element"] == girder
    assert cast.viewer.list(f"inspections/{inspection}/misplaced/") == []

    run_job.call(cast.engineer.post(f"inspections/{inspection}/propose-zones/")["job"])
    kinds = [one["kind"] for one in cast.viewer.list(f"zones/?inspection={inspection}")]
    assert kinds.count("sagging") == 4


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        ({"spans": [9] * 51}, "50"),
        ({"spans": []}, "spans"),
        ({"skew_deg": 61}, "60"),
        ({"kerb_m": 3}, "no room"),
        ({"section": "rectangle", "girders": 10}, "do not fit"),
        ({"section": "box"}, "1.3 m"),
        ({"form": "frame", "wall_m": 9}, "no opening"),
        ({"form": "culvert", "abutments": "none"}, "needs its abutments"),
        ({"form": "filled_arch", "rise_m": 4.5}, "4.20 m"),
        ({"form": "open_arch", "height_m": 2}, "height to its crown"),
        ({"form": "truss", "rise_m": 1}, "1.6 m high"),
        ({"form": "tied_arch", "panels": 10}, "fewer panels"),
    ],
)
def test_dimensions_that_make_no_bridge(cast, structure, asked, words):
    body = {"spans": [9], "width_m": 6, **asked}
    refusal = cast.engineer.post(f"structures/{structure}/generate-model/", 400, **body)
    assert words in refusal["detail"]
