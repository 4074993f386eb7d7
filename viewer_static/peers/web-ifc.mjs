// Mesh a file with web-ifc, for benchmarks/peers.py.
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";

const api = new IfcAPI();
await api.Init();
const began = performance.now();
const model = api.OpenModel(readFileSync(process.argv[2]));
let elements = 0;
api.StreamAllMeshes(model, () => elements++);
console.log(JSON.stringify({ seconds: (performance.now() - began) / 1000, elements }));
