// A scan in the 3D view, with what it did not see and the candidate that is chosen.
import { signal } from "@preact/signals";
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DepthTexture,
  Group,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  type Plane,
  PlaneGeometry,
  Points,
  Scene,
  Vector2,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import type { Vector } from "../record/common";
import type { ScanDisplay, ScanNode } from "../record/scans";
import type { Camera } from "./camera";
import { pointMaterial, reliefMaterial, SHOWS } from "./cloud-materials";
import { type Placement, placementOf } from "./cloud-placement";
import type { Layout } from "./layout";
import { type Load, Octree } from "./octree";

export interface Source {
  nodes: ScanNode[];
  load: Load;
  origin: Vector;
  coloured: boolean;
  /** Rows, from the scan to the model. */
  transform: number[][] | null;
}

const PICK_PIXELS = 5;

export class Cloud extends Group {
  /** Null until there is something to draw. */
  readonly placement = signal<Placement | null>(null);
  readonly drawnPoints = signal(0);
  readonly streaming = signal(false);
  readonly failure = signal<unknown>(null);

  private source: Source | null = null;
  private tree: Octree | null = null;
  private lying = { beside: false, turned: false };
  private placedFor: Layout | null = null;
  /** The section planes, moved along with the scan. */
  private readonly ownPlanes: Plane[] = [];
  private readonly material = pointMaterial(this.ownPlanes);
  private readonly inner = new Scene();
  private readonly target = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  private readonly relief = new Mesh(new PlaneGeometry(2, 2), reliefMaterial(this.target));
  private readonly unseen;
  private readonly hollow;
  private readonly wires;

  constructor(
    private readonly planes: Plane[],
    private readonly changed: () => void,
  ) {
    super();
    this.unseen = new Points(new BufferGeometry(), pointMaterial(planes, SHOWS.length));
    // It lies within the concrete, so it shows through.
    const look = {
      color: 0xc81e8c,
      transparent: true,
      opacity: 0.45,
      depthTest: false,
      clippingPlanes: planes,
    };
    this.hollow = new Mesh(new BufferGeometry(), new MeshBasicMaterial(look));
    const wires = { ...look, color: 0x2b0620, opacity: 0.15, wireframe: true };
    this.wires = new Mesh(this.hollow.geometry, new MeshBasicMaterial(wires));
    this.hollow.add(Object.assign(this.wires, { renderOrder: 1 }));
    for (const part of [this.relief, this.unseen, this.hollow]) {
      this.add(Object.assign(part, { frustumCulled: false, visible: false }));
    }
  }

  show(source: Source | null): void {
    this.tree?.release();
    this.tree = source && new Octree(source.nodes, source.load, this.material, this.changed);
    if (this.tree) this.inner.add(this.tree);
    else this.target.setSize(1, 1);
    [this.source, this.placedFor, this.placement.value] = [source, null, null];
    this.material.uniforms.coloured.value = !!source?.coloured;
    this.changed();
  }

  style({ show, range_mm, beside, turned }: ScanDisplay): void {
    this.material.uniforms.show.value = SHOWS.indexOf(show);
    this.material.uniforms.range.value = range_mm * 10;
    if (beside !== this.lying.beside || turned !== this.lying.turned)
      [this.placedFor, this.placement.value] = [null, null];
    this.lying = { beside, turned };
    this.changed();
  }

  /** Three doubles, and then triples of floats relative to them. */
  showUnseen(bytes: ArrayBuffer | null): void {
    const origin = new Vector3().fromArray(bytes ? new Float64Array(bytes, 0, 3) : [0, 0, 0]);
    this.fill(this.unseen, origin, bytes ? new Float32Array(bytes, 24) : new Float32Array());
  }

  /** A mesh of triangles, as the text of an OBJ file. */
  showHollow(obj: string): void {
    const rows = obj.split("\n").map((line) => line.split(" "));
    const of = (kind: string): number[][] =>
      rows.filter(([first]) => first === kind).map((row) => row.slice(1).map(Number));
    const vertices = of("v").map((row) => new Vector3().fromArray(row));
    const origin = vertices[0]?.clone() ?? new Vector3();
    const places = vertices.map((vertex) => vertex.sub(origin).toArray());
    const corners = of("f").flatMap((face) => face.flatMap((n) => places[n - 1]));
    this.fill(this.hollow, origin, new Float32Array(corners));
    this.wires.geometry = this.hollow.geometry;
  }

  /** `box`, grown to hold the scan. */
  around(box: Box3, layout: () => Layout): Box3 {
    if (!this.tree?.nodes[0].points || !this.source) return box;
    if (this.placedFor !== layout()) this.place(this.tree, this.source, layout());
    const own = new Box3();
    for (const part of this.placement.peek()?.boxes ?? []) own.union(part);
    return own.expandByScalar(0.1 * own.getSize(new Vector3()).length()).union(box);
  }

  /** Draw the points off the screen. They reach it with the rest of the scene. */
  prepare(renderer: WebGLRenderer, camera: Camera, movingSeconds: number): void {
    const [{ tree }, placement, ratio] = [this, this.placement.peek(), renderer.getPixelRatio()];
    for (const { uniforms } of [this.material, this.unseen.material]) {
      [uniforms.pixels.value, uniforms.ratio.value] = [camera.size.height / 2, ratio];
    }
    this.relief.visible = !!tree && !!placement;
    if (tree && placement) {
      const planes = this.planes.map((plane) => plane.clone().translate(placement.shift));
      this.ownPlanes.splice(0, Infinity, ...planes);
      tree.arrange(camera, planes, movingSeconds);
      const { x, y } = renderer.getDrawingBufferSize(new Vector2());
      this.target.setSize(x, y);
      this.relief.material.uniforms.back.value = camera.eye.projectionMatrixInverse;
      this.relief.material.uniforms.reach.value = Math.round(3 * ratio);
      renderer.setRenderTarget(this.target);
      renderer.render(this.inner, camera.eye);
      renderer.setRenderTarget(null);
    }
    this.drawnPoints.value = tree?.drawn.reduce((sum, { count }) => sum + count, 0) ?? 0;
    this.streaming.value = !!tree?.waiting;
    this.failure.value = tree?.failure ?? null;
  }

  /** The point that is seen at a place of the canvas, in the scene. */
  pointAt(camera: Camera, x: number, y: number): Vector3 | undefined {
    if (!this.tree || !this.placement.peek()) return undefined;
    const ray = camera.rayAt(x, y);
    const reach = (at: Vector3): number => (PICK_PIXELS * camera.heightAt(at)) / camera.size.height;
    const near = this.tree.drawn
      .flatMap((node) => node.along(ray, reach))
      .filter((point) => this.ownPlanes.every((plane) => plane.distanceToPoint(point) >= 0))
      .map((point) => ({ point, far: point.distanceTo(ray.origin) }))
      .sort((a, b) => a.far - b.far);
    // Of the nearest surface, the point that is best in line.
    return near
      .filter(({ far }) => far < near[0].far + 4 * reach(near[0].point))
      .map(({ point }) => point)
      .sort((a, b) => ray.distanceSqToPoint(a) - ray.distanceSqToPoint(b))[0];
  }

  /** From the scan's own coordinates to the scene. */
  get toScene(): Matrix4 | null {
    const matrix = this.placement.value?.matrix;
    if (!matrix || !this.source) return null;
    const back = new Matrix4().makeTranslation(new Vector3(...this.source.origin).negate());
    return back.premultiply(matrix);
  }

  private place(tree: Octree, { transform, origin }: Source, layout: Layout): void {
    const fitted = transform && new Matrix4().fromArray(transform.flat()).transpose();
    fitted?.multiply(new Matrix4().makeTranslation(...origin));
    const placement = placementOf(tree.nodes[0], fitted, this.lying, layout);
    for (const node of tree.nodes) node.place(placement.matrix);
    [this.placedFor, this.placement.value] = [layout, placement];
  }

  private fill(part: Points | Mesh, origin: Vector3, places: Float32Array): void {
    part.geometry.dispose();
    part.geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(places, 3));
    part.position.copy(origin);
    part.visible = places.length > 0;
    this.changed();
  }
}
