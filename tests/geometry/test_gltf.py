"""Our glTF, as the Khronos validator and three.js's stock loader see it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, Part, Shape, with_bounds
from inspections.ifc.frames import frame
from inspections.ifc.viaduct import write_viaduct
from tests.support.files import SHARED, shared
from tests.support.node import run_module

VALIDATE = """
import { readFileSync } from "node:fs";
import validator from "gltf-validator";
const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(given)));
console.log(JSON.stringify(issues.messages.filter(({ severity }) => severity < 2)));
"""
#: Every triangle's corners in the scene, with Y up.
LOAD = """
import { readFileSync } from "node:fs";
import { Matrix4, Vector3 } from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
const loader = new GLTFLoader().setMeshoptDecoder(MeshoptDecoder);
const { scene } = await loader.parseAsync(new Uint8Array(readFileSync(given)).buffer, "");
scene.updateMatrixWorld();
const corners = [];
scene.traverse((mesh) => {
  for (let n = 0; mesh.isMesh && n < mesh.count; n++) {
    const matrix = new Matrix4();
    if (mesh.isInstancedMesh) mesh.getMatrixAt(n, matrix);
    matrix.premultiply(mesh.matrixWorld);
    for (const index of mesh.geometry.index.array) {
      const corner = new Vector3().fromBufferAttribute(mesh.geometry.attributes.position, index);
      corners.push(corner.applyMatrix4(matrix).toArray());
    }
  }
});
console.log(JSON.stringify(corners));
"""


def written(bodies, folder):
    (folder / "model.glb").write_bytes(write_glb(bodies))
    return str(folder / "model.glb")


@pytest.mark.parametrize(
    "name",
    [*(f"bridges/{p.name}" for p in sorted(SHARED.glob("bridges/*"))), "textures/blob-texture.ifc"],
)
def test_the_khronos_validator_has_no_error_and_no_warning(converted, tmp_path, name):
    assert run_module(VALIDATE, written(converted(shared(name)).bodies, tmp_path)) == []


def test_a_repeated_shape_is_stored_once(converted, tmp_path):
    write_viaduct(tmp_path / "viaduct.ifc", 500)
    bodies = converted(tmp_path / "viaduct.ifc").bodies
    assert len(bodies) == 500
    assert run_module(VALIDATE, written(bodies, tmp_path)) == []
    triangles = sum(len(part.shape.faces) for body in bodies for part in body.parts)
    assert b"EXT_mesh_gpu_instancing" in write_glb(bodies)
    assert len(write_glb(bodies)) < 2 * triangles


@settings(max_examples=12)
@given(st.integers(0, 2**32), st.sampled_from([0, 2.6e6]), st.sampled_from([1, 500, 40_000]))
def test_every_triangle_is_within_a_millimetre_and_faces_the_same_way(
    tmp_path_factory, seed, east, spread
):
    random = np.random.default_rng(seed)
    shapes = [Shape(random.normal(size=(n, 3)) + 7, np.arange(n).reshape(-1, 3)) for n in (3, 90)]
    bodies = []
    for number in range(16):
        matrix = frame((east, 1e6, 0) + random.normal(size=3) * spread, *random.normal(size=(2, 3)))
        matrix[:3, 0] *= [1, 1, 1, -1, 2][number % 5]
        bodies.append(
            Body(number, "id", "IfcBeam", "", [Part(shapes[number % 4 > 0], matrix, (1, 1, 1, 1))])
        )
    loaded = np.array(
        run_module(LOAD, written(with_bounds(bodies), tmp_path_factory.mktemp("glb")))
    )
    triangles = (loaded[:, [0, 2, 1]] * (1, -1, 1)).reshape(-1, 3, 3)
    assert len(triangles) == 4 + 12 * 30
    for (part,) in (body.parts for body in bodies):
        order = slice(None, None, int(np.sign(np.linalg.det(part.matrix))))
        for original in part.vertices[part.shape.faces[:, order]]:
            turns = (np.roll(original, n, axis=0) for n in range(3))
            assert min(np.abs(triangles - turn).max(axis=(1, 2)).min() for turn in turns) < 0.0005
