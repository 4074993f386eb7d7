// One node of a scan's octree. docs/scans.md has the layout of its bytes.
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Matrix4,
  Points,
  type Ray,
  type ShaderMaterial,
  Sphere,
  Vector3,
} from "three";
import type { ScanNode } from "../record/scans";

const GRID = 48;

export class CloudNode {
  readonly children: CloudNode[] = [];
  readonly count: number;
  /** In the scene. */
  readonly box = new Box3();
  points: Points | null = null;
  state: "absent" | "waiting" | "failed" | "here" = "absent";
  /** The frame in which it was last wanted. */
  wantedAt = 0;
  /** How large its points are drawn, in metres. */
  size = 0;
  /** From the unit cube to the scan's coordinates, less their origin. */
  readonly own: Matrix4;
  private readonly matrix = new Matrix4();
  private readonly sides: Vector3;
  private ownSpacing = 0;
  private scale = 1;

  constructor(
    readonly index: number,
    { count, box }: ScanNode,
  ) {
    const low = new Vector3().fromArray(box);
    this.count = count;
    this.sides = new Vector3().fromArray(box, 3).sub(low);
    this.own = new Matrix4().scale(this.sides).setPosition(low);
  }

  /** Between its points, in metres. */
  get spacing(): number {
    return this.ownSpacing * this.scale;
  }

  place(placement: Matrix4): void {
    this.matrix.multiplyMatrices(placement, this.own);
    this.scale = placement.getMaxScaleOnAxis();
    this.box.set(new Vector3(), new Vector3(1, 1, 1)).applyMatrix4(this.matrix);
  }

  fill(bytes: ArrayBuffer, material: ShaderMaterial): Points {
    const { count } = this;
    const places = new Uint16Array(bytes, 0, 3 * count);
    const values = (at: number): BufferAttribute =>
      new BufferAttribute(new Int16Array(bytes, at * count, count), 1);
    const geometry = new BufferGeometry()
      .setAttribute("position", new BufferAttribute(places, 3, true))
      .setAttribute("deviation", values(6))
      .setAttribute("change", values(8));
    if (bytes.byteLength > 10 * count) {
      const colours = new Uint8Array(bytes, 10 * count, 3 * count);
      geometry.setAttribute("colour", new BufferAttribute(colours, 3, true));
    }
    geometry.boundingSphere = new Sphere(new Vector3(0.5, 0.5, 0.5), 1);
    const points = new Points(geometry, material);
    Object.assign(points, { frustumCulled: false, matrixWorldAutoUpdate: false, visible: false });
    points.matrixWorld = this.matrix;
    points.onBeforeRender = () => {
      material.uniforms.size.value = this.size;
      material.uniformsNeedUpdate = true;
    };
    this.ownSpacing = spacingOf(places, this.sides);
    [this.points, this.state] = [points, "here"];
    return points;
  }

  release(): void {
    this.points?.removeFromParent().geometry.dispose();
    [this.points, this.state] = [null, "absent"];
  }

  /** Visit each point, moved by `matrix` from the unit cube. The vector is reused. */
  each(visit: (point: Vector3) => void, matrix = this.matrix): void {
    const [places, point] = [this.points?.geometry.attributes.position, new Vector3()];
    for (let n = 0; places && n < this.count; n++)
      visit(point.fromBufferAttribute(places, n).applyMatrix4(matrix));
  }

  /** Its points that a ray passes, within what `reach` allows at each. */
  along(ray: Ray, reach: (point: Vector3) => number): Vector3[] {
    const widest = Math.max(this.size, reach(this.box.min), reach(this.box.max));
    const found: Vector3[] = [];
    if (!ray.intersectsBox(this.box.clone().expandByScalar(widest))) return found;
    this.each((point) => {
      const off = Math.sqrt(ray.distanceSqToPoint(point));
      if (off < widest && off < Math.max(this.size * 0.6, reach(point))) found.push(point.clone());
    });
    return found;
  }
}

/** The points lie on surfaces, whose area follows from how many cells of a grid they touch. */
function spacingOf(places: Uint16Array, sides: Vector3): number {
  const cell = Math.max(sides.x, sides.y, sides.z, 1e-9) / GRID;
  const [x, y, z] = sides.toArray().map((side) => side / cell / 65_536);
  const touched = new Uint8Array(GRID ** 3);
  let cells = 0;
  for (let n = 0; n < places.length; n += 3) {
    const row = Math.floor(places[n] * x) * GRID + Math.floor(places[n + 1] * y);
    const at = row * GRID + Math.floor(places[n + 2] * z);
    cells += 1 - touched[at];
    touched[at] = 1;
  }
  return cell * Math.sqrt((3 * cells) / places.length);
}
