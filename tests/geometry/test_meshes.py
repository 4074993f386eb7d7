import numpy as np
import pytest

from inspections.geometry.meshes import Shape


@pytest.mark.parametrize("seed", range(3))
def test_welding_keeps_each_triangle_and_each_place_once(seed):
    random = np.random.default_rng(seed)
    vertices = random.integers(-3, 4, (2000, 3)) * random.choice([-1.0, 1.0], (2000, 3))
    faces = random.integers(len(vertices), size=(400, 3))
    shape = Shape.welded(vertices, faces)
    real = [corners for corners in vertices[faces].tolist() if len(set(map(tuple, corners))) == 3]
    assert shape.vertices[shape.faces].tolist() == real
    assert len(shape.vertices) == len(set(map(tuple, vertices[faces.ravel()].tolist())))
    spelled = [(vertex + 0.0).tobytes() for vertex in shape.vertices]
    assert spelled == sorted(spelled)
