// The least that a page must do to show an IFC file with web-ifc, for benchmarks/streaming.py.
import * as THREE from "three";
import { mergeGeometries } from "three/examples/jsm/utils/BufferGeometryUtils.js";
import { IfcAPI } from "web-ifc";

const api = new IfcAPI();
const [answer] = await Promise.all([fetch(location.search.slice(1)), api.Init(undefined, true)]);
const bytes = new Uint8Array(await answer.arrayBuffer());
const model = api.OpenModel(bytes, { COORDINATE_TO_ORIGIN: true });
const pieces = [];
api.StreamAllMeshes(model, ({ geometries }) => {
  for (let n = 0; n < geometries.size(); n++) {
    const placed = geometries.get(n);
    const mesh = api.GetGeometry(model, placed.geometryExpressID);
    const vertices = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
    const faces = api.GetIndexArray(mesh.GetIndexData(), mesh.GetIndexDataSize());
    const buffer = new THREE.InterleavedBuffer(vertices, 6);
    const piece = new THREE.BufferGeometry().setIndex(new THREE.BufferAttribute(faces, 1));
    piece.setAttribute("position", new THREE.InterleavedBufferAttribute(buffer, 3, 0));
    piece.setAttribute("normal", new THREE.InterleavedBufferAttribute(buffer, 3, 3));
    pieces.push(piece.applyMatrix4(new THREE.Matrix4().fromArray(placed.flatTransformation)));
  }
});

const canvas = document.body.appendChild(document.createElement("canvas"));
if (pieces.length) {
  const whole = mergeGeometries(pieces);
  whole.computeBoundingSphere();
  const { center, radius } = whole.boundingSphere;
  const camera = new THREE.PerspectiveCamera(45, innerWidth / innerHeight, radius / 9, radius * 9);
  camera.position.copy(center).addScalar(radius * 1.3);
  camera.lookAt(center);
  const scene = new THREE.Scene().add(
    new THREE.Mesh(whole, new THREE.MeshLambertMaterial()),
    new THREE.HemisphereLight(),
  );
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
  renderer.setSize(innerWidth, innerHeight);
  renderer.render(scene, camera);
}
canvas.dataset.elements = pieces.length;
canvas.dataset.still = "true";
