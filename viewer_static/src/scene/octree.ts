// Stream a scan's nodes: those whose points lie widest apart on the screen come first.
import { Frustum, Group, Matrix4, type Plane, type ShaderMaterial, Vector3 } from "three";
import type { ScanNode } from "../record/scans";
import type { Camera } from "./camera";
import { CloudNode } from "./cloud-node";

/** The most points that are drawn. Twice as many are kept in memory. */
const BUDGET = matchMedia("(pointer: coarse)").matches ? 1_000_000 : 3_000_000;
/** While the view moves, fewer are drawn if frames take longer than this, but never fewer than these. */
const [SLOW_SECONDS, FEWEST] = [0.05, 100_000];
const FINE_PIXELS = 1.4;
const AT_ONCE = 4;

export type Load = (node: number, signal: AbortSignal) => Promise<ArrayBuffer>;

export class Octree extends Group {
  readonly nodes: CloudNode[];
  drawn: CloudNode[] = [];
  /** Why a node could not be loaded. */
  failure: unknown = null;
  waiting = 0;
  private frame = 0;
  private movingBudget = BUDGET;
  private readonly stop = new AbortController();

  constructor(
    listed: ScanNode[],
    private readonly load: Load,
    private readonly material: ShaderMaterial,
    private readonly changed: () => void,
  ) {
    super();
    this.nodes = listed.map((node, n) => new CloudNode(n, node));
    listed.forEach(({ parent }, n) => {
      if (parent !== null) this.nodes[parent].children.push(this.nodes[n]);
    });
    this.fetch(this.nodes[0]);
  }

  /** Choose what to draw from here, and ask for what is lacking. `seconds` is 0 if the view rests. */
  arrange(camera: Camera, planes: Plane[], seconds: number): void {
    const { projectionMatrix, matrixWorldInverse, position } = camera.eye;
    const view = new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(projectionMatrix, matrixWorldInverse),
    );
    const corner = new Vector3();
    const kept = ({ box: { min, max } }: CloudNode, plane: Plane): boolean => {
      const { x, y, z } = plane.normal;
      corner.set((x > 0 ? max : min).x, (y > 0 ? max : min).y, (z > 0 ? max : min).z);
      return plane.distanceToPoint(corner) >= 0;
    };
    if (seconds > SLOW_SECONDS) this.movingBudget = Math.max(FEWEST, this.movingBudget / 2);
    else if (seconds) this.movingBudget = Math.min(BUDGET, this.movingBudget * 1.03);
    for (const { points } of this.drawn) if (points) points.visible = false;
    this.drawn = [];
    this.frame++;
    const queue = [{ node: this.nodes[0], pixels: Infinity }];
    let left = seconds ? this.movingBudget : BUDGET;
    for (let next = queue.pop(); next && next.node.count <= left; next = queue.pop()) {
      const { node } = next;
      left -= node.count;
      node.wantedAt = this.frame;
      if (node.state === "absent" && this.waiting < AT_ONCE) this.fetch(node);
      if (!node.points) continue;
      node.points.visible = true;
      this.drawn.push(node);
      for (const child of node.children) {
        if (!view.intersectsBox(child.box) || !planes.every((plane) => kept(child, plane)))
          continue;
        const height = Math.max(camera.heightAt(child.box.clampPoint(position, corner)), 1e-3);
        const pixels = (node.spacing * camera.size.height) / height;
        if (pixels > FINE_PIXELS) queue.push({ node: child, pixels });
      }
      queue.sort((a, b) => a.pixels - b.pixels);
    }
    // A parent's points lie among its children's, and must not cover them.
    for (const node of [...this.drawn].reverse()) {
      const finer = node.children.filter(({ points }) => points?.visible);
      const sizes = finer.filter(({ count }) => count > 1000).map(({ size }) => size);
      node.size = Math.min(2 * node.spacing, ...sizes);
    }
    for (const node of this.drawn) {
      // A few scattered points are strays, and no surface whose gaps should close.
      for (const child of node.children) child.size = Math.min(child.size, 3 * node.size);
    }
    this.forget();
  }

  release(): void {
    this.stop.abort();
    for (const node of this.nodes) node.release();
    this.removeFromParent();
  }

  private forget(): void {
    const here = this.nodes.filter(({ points }) => points);
    let total = 0;
    for (const node of here.sort((a, b) => b.wantedAt - a.wantedAt)) {
      total += node.count;
      if (total > 2 * BUDGET) node.release();
    }
  }

  private async fetch(node: CloudNode): Promise<void> {
    const { signal } = this.stop;
    node.state = "waiting";
    this.waiting++;
    try {
      const bytes = await this.load(node.index, signal);
      if (!signal.aborted) this.add(node.fill(bytes, this.material));
    } catch (error) {
      [node.state, this.failure] = ["failed", error];
    }
    this.waiting--;
    if (!signal.aborted) this.changed();
  }
}
