// The result of a structural check, in bands of colour on the element's deflected surface.
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Matrix4,
  Mesh,
  type Plane,
  type Ray,
  Raycaster,
  ShaderMaterial,
  Vector3,
} from "three";
import type { Frame, Quantity } from "../record/analyses";

/** From light to dark. `analysis/problem.py` has the same. */
export const BANDS = [
  "#fcf8c4",
  "#fdd98a",
  "#fbb062",
  "#f4834f",
  "#dd5560",
  "#b13873",
  "#79257c",
  "#3d1667",
];

/** Each vertex has a position, a displacement, and then these. */
const STRESSES = ["von_mises", "tension", "compression"];
const STRIDE = 9;

const vertexShader = /* glsl */ `
  attribute float value;
  varying float vValue;
  varying vec3 vView;
  #include <clipping_planes_pars_vertex>
  void main() {
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    vValue = value;
    vView = mvPosition.xyz;
    gl_Position = projectionMatrix * mvPosition;
    #include <clipping_planes_vertex>
  }`;

const fragmentShader = /* glsl */ `
  uniform vec3 bands[${BANDS.length}];
  uniform float end;
  varying float vValue;
  varying vec3 vView;
  #include <clipping_planes_pars_fragment>
  void main() {
    #include <clipping_planes_fragment>
    int band = int(clamp(vValue / end * ${BANDS.length}.0, 0.0, ${BANDS.length - 1}.0));
    vec3 normal = normalize(cross(dFdx(vView), dFdy(vView)));
    float light = 0.8 + 0.2 * abs(dot(normal, normalize(vec3(0.3, 0.5, 0.8))));
    // Where a section opens it, the inside is no result.
    gl_FragColor = vec4(gl_FrontFacing ? bands[band] * light : vec3(0.6), 1.0);
  }`;

export interface Shown extends Frame {
  bytes: ArrayBuffer;
  quantity: Quantity;
  /** Of the scale. */
  end: number;
  magnified: number;
}

export class Stress extends Mesh<BufferGeometry, ShaderMaterial> {
  constructor(
    planes: Plane[],
    private readonly changed: () => void,
  ) {
    const bands = BANDS.map((hex) => new Color(hex).convertLinearToSRGB());
    const uniforms = { bands: { value: bands }, end: { value: 1 } };
    const options = { side: DoubleSide, clipping: true, clippingPlanes: planes };
    super(
      new BufferGeometry(),
      new ShaderMaterial({ vertexShader, fragmentShader, uniforms, ...options }),
    );
    this.visible = this.matrixAutoUpdate = false;
  }

  show(shown: Shown | null): void {
    this.geometry.dispose();
    this.geometry = shown ? geometryOf(shown) : new BufferGeometry();
    this.visible = !!shown;
    if (shown) {
      const [x, y, z] = shown.axes.map((axis) => new Vector3(...axis));
      this.matrix = new Matrix4().makeBasis(x, y, z).setPosition(...shown.origin);
      this.updateMatrixWorld(true);
      this.material.uniforms.end.value = shown.end;
    }
    this.changed();
  }

  get box(): Box3 {
    return new Box3().setFromObject(this);
  }

  /** The value where a ray meets it. */
  valueAt({ origin, direction }: Ray): number | null {
    const [hit] = this.visible ? new Raycaster(origin, direction).intersectObject(this) : [];
    if (!hit?.face || !hit.barycoord) return null;
    const { a, b, c } = hit.face;
    const values = this.geometry.getAttribute("value");
    return hit.barycoord.dot(new Vector3(values.getX(a), values.getX(b), values.getX(c)));
  }
}

function geometryOf({ bytes, quantity, magnified }: Shown): BufferGeometry {
  const [count, faces] = new Uint32Array(bytes, 0, 2);
  const rows = new Float32Array(bytes, 8, count * STRIDE);
  const [positions, values] = [new Float32Array(3 * count), new Float32Array(count)];
  const column = STRESSES.indexOf(quantity);
  for (let n = 0; n < count; n++) {
    const row = rows.subarray(n * STRIDE, (n + 1) * STRIDE);
    for (const axis of [0, 1, 2]) positions[3 * n + axis] = row[axis] + magnified * row[3 + axis];
    values[n] = column < 0 ? 1000 * Math.hypot(row[3], row[4], row[5]) : row[6 + column];
  }
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("value", new BufferAttribute(values, 1))
    .setIndex(new BufferAttribute(new Uint32Array(bytes, 8 + rows.byteLength, 3 * faces), 1));
}
