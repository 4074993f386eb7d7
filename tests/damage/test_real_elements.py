"""A cut works on every element of two real bridges, or says why not."""

import numpy as np
import pytest

from inspections.damage import display
from inspections.damage.placing import place
from inspections.damage.quantities import measure
from inspections.damage.shapes import Drawn
from inspections.damage.site import Site
from inspections.geometry import triangles
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.gltf import write_glb
from tests.support.files import shared


def shapes_on(member):
    """A spall in the middle of its largest face, and a hole there."""
    surface, name = member.surface, member.body.global_id
    best = triangles.areas(surface.corners).argmax()
    corners, normal = surface.corners[best], surface.normals[best].tolist()
    middle = corners.mean(axis=0)
    outline = (middle + (corners - middle) / 2).tolist()
    return (
        Drawn("spall", outline, [normal] * 3, name, [name], depth_m=0.03),
        Drawn("hole", [middle.tolist()], [normal], name, [name], depth_m=0.05, diameter_m=0.03),
    )


@pytest.mark.parametrize("name", ["twingen-revit-ifc4", "tekla-v440-ifc2x3"])
def test_every_element_is_cut_or_says_why_not(converted, name):
    result = converted(shared(f"bridges/{name}.ifc"))
    bodies = [one for one in result.bodies if "Reinforcing" not in one.ifc_class]
    site, uncut = Site(read_bodies(write_glb(bodies), lambda body: True)), set()
    for member in site.members:
        for drawn in shapes_on(member):
            placed = place(site, drawn)
            found, (harm,) = measure(site, [placed])
            assert found.volume_m3 > 0, member.name
            if not harm.cut:
                assert "could not be repaired" in placed.notes[-1].text()
                uncut.add(member.name)
                continue
            whole, rest = member.solid.manifold.volume(), harm.cut.rest.volume()
            assert whole - rest == pytest.approx(found.volume_m3, rel=0.01), member.name
            assert 0 < found.section_loss.share <= 1
            assert np.isfinite(display.cut_body(member.body, harm.cut).bounds).all()
    # These are patches of terrain, which enclose nothing.
    assert len(site.members) >= 28 and all(one.startswith("Unterregion") for one in uncut)
