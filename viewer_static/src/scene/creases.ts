// Find a mesh's sharp edges, and give it normals that are smooth everywhere else.
// three.js has helpers for both, but they key vertices by strings and take seconds on a bridge.
const SHARP = Math.cos((32 * Math.PI) / 180);

export interface Creased {
  /** For each new vertex, the one that it was made from. */
  source: Uint32Array;
  normals: Int8Array;
  triangles: Uint32Array;
  edges: Uint32Array;
}

const next = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** Each triangle's normal, as long as twice its area. */
function faceNormals(p: Float32Array, triangles: Uint32Array): Float32Array {
  const normals = new Float32Array(triangles.length);
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = [triangles[t] * 3, triangles[t + 1] * 3, triangles[t + 2] * 3];
    for (let axis = 0; axis < 3; axis++) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      normals[t + axis] =
        (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) -
        (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
    }
  }
  return normals;
}

/** `triangles` must share the vertices that they have in common. */
export function crease(positions: Float32Array, triangles: Uint32Array): Creased {
  const faces = faceNormals(positions, triangles);
  // Corners that meet across a smooth edge are joined into one vertex.
  const joined = Uint32Array.from(triangles, (_vertex, corner) => corner);
  const root = (corner: number): number => {
    let at = corner;
    while (joined[at] !== at) at = joined[at] = joined[joined[at]];
    return at;
  };
  const cosine = (face: number, other: number): number => {
    const [a, b] = [face - (face % 3), other - (other % 3)];
    const dot = (i: number, j: number): number =>
      faces[i] * faces[j] + faces[i + 1] * faces[j + 1] + faces[i + 2] * faces[j + 2];
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  };

  // An edge is named by the corner that it starts from, and listed under its lower vertex.
  const first = new Int32Array(positions.length / 3).fill(-1);
  const following = new Int32Array(triangles.length);
  const paired = new Uint8Array(triangles.length);
  const sharp: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const [from, to] = [triangles[corner], triangles[next(corner)]];
    const low = Math.min(from, to);
    let other = first[low];
    while (
      other >= 0 &&
      (paired[other] || triangles[other] + triangles[next(other)] !== from + to)
    ) {
      other = following[other];
    }
    if (other < 0) {
      following[corner] = first[low];
      first[low] = corner;
      continue;
    }
    paired[corner] = paired[other] = 1;
    const sameWinding = triangles[other] === to;
    const agreement = cosine(corner, other) * (sameWinding ? 1 : -1);
    if (agreement < SHARP) sharp.push(corner);
    else if (sameWinding && agreement >= SHARP) {
      joined[root(corner)] = root(next(other));
      joined[root(next(corner))] = root(other);
    }
  }

  const result = new Uint32Array(triangles.length);
  const source: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    if (!paired[corner]) sharp.push(corner);
    if (root(corner) === corner) result[corner] = source.push(triangles[corner]) - 1;
  }
  const sums = new Float32Array(source.length * 3);
  for (let corner = 0; corner < triangles.length; corner++) {
    result[corner] = result[root(corner)];
    for (let axis = 0; axis < 3; axis++) {
      sums[result[corner] * 3 + axis] += faces[corner - (corner % 3) + axis];
    }
  }
  const normals = new Int8Array(source.length * 4);
  for (let vertex = 0; vertex < source.length; vertex++) {
    const at = vertex * 3;
    const scale = 127 / Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2);
    for (let axis = 0; axis < 3; axis++) {
      normals[vertex * 4 + axis] = Math.round(sums[at + axis] * scale);
    }
  }
  const edges = new Uint32Array(sharp.length * 2);
  sharp.forEach((corner, n) => {
    edges[2 * n] = result[corner];
    edges[2 * n + 1] = result[next(corner)];
  });
  return { source: Uint32Array.from(source), normals, triangles: result, edges };
}
