// The filled faces that a section plane leaves. They are real triangles, so they can be picked.
import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  type Material,
  Mesh,
  MeshBasicMaterial,
  type Plane,
  type Ray,
  Raycaster,
  ShapeUtils,
  SRGBColorSpace,
  Vector2,
  Vector3,
} from "three";
import type { LoadedChunk } from "./loaded-chunk";
import { GHOST, HIDDEN, PAINTED, SELECTED } from "./materials";
import { slice } from "./slice";
import type { ChunkElement, Hit } from "./types";

interface Ring {
  element: ChunkElement;
  /** Null where it is only outlined. */
  colour: Color | null;
  points: Vector2[];
  closed: boolean;
  area: number;
}

function inside({ x, y }: Vector2, ring: Vector2[]): boolean {
  return ring.reduce((odd, a, n) => {
    const b = ring[(n + 1) % ring.length];
    return odd !== (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
  }, false);
}

/** Its own X and Y lie in the plane. */
export class SectionCap extends Group {
  private readonly rings: Ring[];
  private readonly fill: Mesh;
  /** For each triangle. */
  private readonly owners: ChunkElement[] = [];

  constructor(
    private readonly plane: Plane,
    others: Plane[],
    loadedChunks: LoadedChunk[],
    near: Vector3,
  ) {
    super();
    plane.projectPoint(near, this.position);
    this.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), plane.normal);
    this.updateMatrixWorld();
    // Large ones first, so that a bar is painted over the concrete around it.
    this.rings = loadedChunks
      .flatMap((loadedChunk) => this.ringsOf(loadedChunk))
      .sort((a, b) => b.area - a.area);
    const faces = this.faces();
    const shared = {
      side: DoubleSide,
      clippingPlanes: others,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    };
    this.fill = new Mesh(
      faces,
      new MeshBasicMaterial({ ...shared, vertexColors: true, depthWrite: false }),
    );
    const depth = new Mesh(faces, new MeshBasicMaterial({ ...shared, colorWrite: false }));
    const lines = new LineSegments(
      new BufferGeometry().setFromPoints(this.rings.flatMap((ring) => sides(ring).flat())),
      new LineBasicMaterial({ color: 0x1b2530, clippingPlanes: others }),
    );
    for (const [n, part] of [this.fill, depth, lines].entries()) {
      part.renderOrder = n + 1;
      this.add(part);
    }
    this.updateMatrixWorld();
  }

  hits(ray: Ray, far: number): Hit[] {
    const found = new Raycaster(ray.origin, ray.direction, 0, far).intersectObject(this.fill);
    const [top] = found.sort((a, b) => (b.faceIndex ?? 0) - (a.faceIndex ?? 0));
    if (!top) return [];
    const { point, distance, faceIndex } = top;
    const normal = this.plane.normal.clone().negate();
    return [{ element: this.owners[faceIndex ?? 0], point, normal, distance, ghost: false }];
  }

  edgesOf(element: ChunkElement): [Vector3, Vector3][] {
    const world = ({ x, y }: Vector2): Vector3 => this.localToWorld(new Vector3(x, y, 0));
    const own = this.rings.filter((ring) => ring.element === element);
    return own.flatMap(sides).map(([a, b]) => [world(a), world(b)]);
  }

  release(): void {
    this.removeFromParent();
    for (const part of this.children as Mesh<BufferGeometry, Material>[]) {
      part.geometry.dispose();
      part.material.dispose();
    }
  }

  private ringsOf(loadedChunk: LoadedChunk): Ring[] {
    if (!loadedChunk.visible || !this.plane.intersectsBox(loadedChunk.box)) return [];
    const crossed = (centre: Vector3, radius: number): boolean =>
      Math.abs(this.plane.distanceToPoint(centre)) <= radius;
    const rings: Ring[] = [];
    for (const batch of loadedChunk.batches) {
      for (const { matrix, owner } of batch.placed(crossed)) {
        const toCap = this.matrixWorld.clone().invert().multiply(matrix);
        const plane = this.plane.clone().applyMatrix4(matrix.clone().invert());
        for (const { vertex, points, closed } of slice(batch.data, plane)) {
          const index = owner ?? batch.data.owners[vertex];
          const flags = loadedChunk.flagsOf(index);
          if (flags & HIDDEN) continue;
          const [bytes, at] =
            flags & PAINTED ? [loadedChunk.styles, index * 4] : [batch.data.colours, vertex * 4];
          const [r, g, b] = [0, 1, 2].map((n) => (bytes[at + n] / 255) * 0.68);
          const colour =
            flags & SELECTED ? new Color(0x5f8db3) : new Color().setRGB(r, g, b, SRGBColorSpace);
          const flat = withoutStraightCorners(
            points.map((point) => new Vector2().copy(point.applyMatrix4(toCap))),
            closed,
          );
          // A mesh has no inside to fill.
          const isHollow = loadedChunk.chunk.layer === "space" || !!loadedChunk.data.mesh;
          rings.push({
            element: loadedChunk.data.elements[index],
            colour: closed && flat.length > 2 && !(flags & GHOST) && !isHollow ? colour : null,
            points: flat,
            closed,
            area: Math.abs(ShapeUtils.area(flat)),
          });
        }
      }
    }
    return rings;
  }

  private faces(): BufferGeometry {
    type Area = { ring: Ring; holes: Vector2[][] };
    const areas: Area[] = [];
    const ofElement = new Map<ChunkElement, Area[]>();
    for (const ring of this.rings.filter(({ colour }) => colour)) {
      const own = ofElement.get(ring.element) ?? [];
      ofElement.set(ring.element, own);
      const within = (outline: Vector2[]): boolean =>
        ring.points.every((point) => inside(point, outline));
      const around = own.find((area) => within(area.ring.points) && !area.holes.some(within));
      if (around) around.holes.push(ring.points);
      else areas.push(own[own.push({ ring, holes: [] }) - 1]);
    }
    const [positions, colours] = [[] as number[], [] as number[]];
    for (const { ring, holes } of areas) {
      const triangles = ShapeUtils.triangulateShape(ring.points, holes);
      const corners = [ring.points, ...holes].flat();
      for (const triangle of triangles) {
        this.owners.push(ring.element);
        for (const n of triangle) {
          positions.push(corners[n].x, corners[n].y, 0);
          ring.colour?.toArray(colours, colours.length);
        }
      }
    }
    return new BufferGeometry()
      .setAttribute("position", new Float32BufferAttribute(positions, 3))
      .setAttribute("color", new Float32BufferAttribute(colours, 3));
  }
}

function sides({ points, closed }: Ring): [Vector2, Vector2][] {
  const all = points.map((point, n): [Vector2, Vector2] => [
    point,
    points[(n + 1) % points.length],
  ]);
  return closed ? all : all.slice(0, -1);
}

/** Drop the points where a cut only crosses a flat face's diagonal, lest a measure snap to them. */
function withoutStraightCorners(points: Vector2[], closed: boolean): Vector2[] {
  const kept: Vector2[] = [];
  points.forEach((point, n) => {
    const before = kept.at(-1) ?? points[points.length - 1];
    const along = points[(n + 1) % points.length].clone().sub(before).normalize();
    const isEnd = !closed && (n === 0 || n === points.length - 1);
    if (isEnd || Math.abs(point.clone().sub(before).cross(along)) > 0.0003) kept.push(point);
  });
  // A thin bar has no corner that stands out so far.
  return kept.length < 8 && Math.abs(ShapeUtils.area(points)) < 0.001 ? points : kept;
}
