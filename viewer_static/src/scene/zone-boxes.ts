// Vulnerable zones, as boxes of tinted glass with edges.
import {
  Box3,
  BoxGeometry,
  EdgesGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  MathUtils,
  Mesh,
  MeshBasicMaterial,
  type Plane,
  Vector3,
} from "three";
import type { Box } from "../record/zones";

const CUBE = new BoxGeometry();
const EDGES = new EdgesGeometry(CUBE);

export interface Tinted extends Box {
  colour: number;
  chosen: boolean;
}

/** Along, across and up. */
export function axesOf({ turn_deg }: Box): Vector3[] {
  const up = new Vector3(0, 0, 1);
  const along = new Vector3(1, 0, 0).applyAxisAngle(up, MathUtils.degToRad(turn_deg));
  return [along, up.clone().cross(along), up];
}

export function boundsOf(box: Box): Box3 {
  const bounds = new Box3().expandByPoint(new Vector3(...box.centre));
  for (const [n, { x, y, z }] of axesOf(box).entries())
    bounds.expandByVector(new Vector3(...[x, y, z].map((v) => (Math.abs(v) * box.size_m[n]) / 2)));
  return bounds;
}

export class ZoneBoxes extends Group {
  private readonly materials = new Map<string, [MeshBasicMaterial, LineBasicMaterial]>();

  constructor(
    private readonly planes: Plane[],
    private readonly changed: () => void,
  ) {
    super();
  }

  show(boxes: Tinted[]): void {
    if (!boxes.length && !this.children.length) return;
    this.clear();
    for (const box of boxes) {
      const [glass, edges] = this.materialsOf(box);
      for (const part of [new Mesh(CUBE, glass), new LineSegments(EDGES, edges)]) {
        part.position.set(...box.centre);
        part.scale.set(...box.size_m);
        part.rotation.z = MathUtils.degToRad(box.turn_deg);
        part.renderOrder = 2;
        this.add(part);
      }
    }
    this.changed();
  }

  private materialsOf({ colour, chosen }: Tinted): [MeshBasicMaterial, LineBasicMaterial] {
    const key = `${colour} ${chosen}`;
    const shared = {
      color: colour,
      transparent: true,
      depthWrite: false,
      clippingPlanes: this.planes,
    };
    const pair = this.materials.get(key) ?? [
      new MeshBasicMaterial({ ...shared, opacity: chosen ? 0.4 : 0.22 }),
      new LineBasicMaterial({ ...shared, depthTest: !chosen }),
    ];
    this.materials.set(key, pair);
    return pair;
  }
}
