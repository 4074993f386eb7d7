import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from manifold3d import Manifold

from inspections.analysis.surface import remeshed
from inspections.damage.solids import exact, soup_of
from inspections.geometry import topology, triangles
from tests.support.beams import beam


@settings(max_examples=12)
@given(st.floats(0.2, 9.8), st.floats(-0.1, 0.1), st.floats(0.11, 0.25), st.integers(4, 24))
def test_a_remeshed_surface_is_closed_even_and_in_its_place(x, y, radius, segments):
    solid = beam() - exact(Manifold.sphere(radius, segments)).translate((x, y, 0))
    soup = soup_of(solid)
    vertices, faces = remeshed(soup.vertices, soup.faces, lambda _at: 0.4, 0.001, 5000)
    corners = vertices[faces]
    assert len(topology.twins(faces)[0]) == faces.size / 2
    assert not len(topology.open_edges(faces))
    assert triangles.lengths(corners - np.roll(corners, 1, axis=1)).max() < 0.7
    assert triangles.enclosed_volume(corners) == pytest.approx(solid.volume(), rel=0.001)
    assert triangles.nearest(corners.mean(axis=1), soup.corners)[0].max() < 0.003
