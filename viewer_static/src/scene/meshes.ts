// The textured meshes in the view, and clicks that wait for their finest surface.
import { Group, type Plane, type Ray } from "three";
import { _, formatNumber } from "../base/text";
import { show } from "../state/toasts";
import type { Camera } from "./camera";
import type { LoadedChunk } from "./loaded-chunk";
import { BUDGET_BYTES, TiledMesh } from "./tiled-mesh";
import type { Hit } from "./types";

export class Meshes extends Group {
  private readonly byOverview = new Map<LoadedChunk, TiledMesh>();
  private clicks = Promise.resolve();
  /** The click that is being placed. The camera may have moved on since. */
  private click: { x: number; y: number; ray: Ray } | null = null;

  constructor(
    private readonly camera: Camera,
    private readonly planes: Plane[],
    private readonly changed: () => void,
  ) {
    super();
  }

  get all(): TiledMesh[] {
    return [...this.byOverview.values()];
  }

  get any(): boolean {
    return this.byOverview.size > 0;
  }

  /** Says whether the chunk is a mesh's overview, and so is drawn from here. */
  take(overview: LoadedChunk): boolean {
    const tree = overview.data.mesh?.tree;
    if (!tree) return false;
    const mesh = new TiledMesh(overview, tree, this.planes, this.changed);
    this.byOverview.set(overview, mesh);
    this.add(mesh);
    return true;
  }

  of(loadedChunk: LoadedChunk): TiledMesh | undefined {
    return this.byOverview.get(loadedChunk);
  }

  release(loadedChunk: LoadedChunk): void {
    (this.of(loadedChunk) ?? loadedChunk).release();
    this.byOverview.delete(loadedChunk);
  }

  /** Says whether other tiles show now. */
  prepare(): boolean {
    const budget = BUDGET_BYTES / this.byOverview.size;
    return this.all.map((mesh) => mesh.prepare(this.camera, budget)).includes(true);
  }

  rayAt(x: number, y: number): Ray {
    return this.click?.x === x && this.click.y === y ? this.click.ray : this.camera.rayAt(x, y);
  }

  /** Call `place` once the finest surface at this point of the canvas is loaded, in turn. */
  whenExact(x: number, y: number, isKept: (hit: Hit) => boolean, place: () => void): void {
    const ray = this.camera.rayAt(x, y);
    const run = async (): Promise<void> => {
      const meshes = this.all;
      const error_m = Math.max(0, ...(await Promise.all(meshes.map((m) => m.hold(ray, isKept)))));
      if (error_m > 0.001) {
        const mm = formatNumber(error_m * 1000, 0);
        show({
          text: _("The mesh's detail could not be loaded. This point may be %(mm)s mm off.", {
            mm,
          }),
        });
      }
      this.click = { x, y, ray };
      try {
        place();
      } finally {
        this.click = null;
        for (const mesh of meshes) mesh.letGo();
      }
    };
    this.clicks = this.clicks.then(run).catch(reportError);
  }
}
