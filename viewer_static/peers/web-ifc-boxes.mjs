// Print the box of each element as web-ifc places it, by STEP id, for benchmarks/railway.py.
import { readFileSync } from "node:fs";
import { Box3, Matrix4, Vector3 } from "three";
import { IfcAPI } from "web-ifc";

const api = new IfcAPI();
await api.Init();
const model = api.OpenModel(readFileSync(process.argv[2]));
const zUp = new Matrix4().makeRotationX(Math.PI / 2);
const boxes = {};
api.StreamAllMeshes(model, ({ expressID, geometries }) => {
  const [box, point] = [new Box3(), new Vector3()];
  for (let n = 0; n < geometries.size(); n++) {
    const placed = geometries.get(n);
    const mesh = api.GetGeometry(model, placed.geometryExpressID);
    const vertices = api.GetVertexArray(mesh.GetVertexData(), mesh.GetVertexDataSize());
    const matrix = new Matrix4().fromArray(placed.flatTransformation).premultiply(zUp);
    for (let at = 0; at < vertices.length; at += 6) {
      box.expandByPoint(point.fromArray(vertices, at).applyMatrix4(matrix));
    }
    mesh.delete();
  }
  boxes[expressID] = [...box.min, ...box.max];
});
console.log(JSON.stringify(boxes));
