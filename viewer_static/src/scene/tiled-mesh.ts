// A textured mesh: its overview, and the finer tiles that take its place where the camera is.
import { Box3, Frustum, Group, Matrix4, type Plane, type Ray, Vector3 } from "three";
import type { Camera } from "./camera";
import { loadChunk } from "./chunk-loader";
import { LoadedChunk, type StyleOf } from "./loaded-chunk";
import { coveringTiles, wantedTiles } from "./tile-choice";
import type { Hit, TileEntry } from "./types";

/** How many pixels a tile may be off, or one of its texels may cover. */
const PIXELS = 1.5;
/** For all meshes in the view. A phone's browser ends a page that takes much more. */
export const BUDGET_BYTES = (matchMedia("(pointer: coarse)").matches ? 224 : 900) * 2 ** 20;
const AT_ONCE = 3;
const RETRY_MS = 10_000;
/** A tile's error leaves out its few worst spots. */
const SLACK = 3;

class Tile {
  readonly box: Box3;
  readonly memory: number;
  readonly children: Tile[];
  content: LoadedChunk | null = null;
  loading: Promise<void> | null = null;
  failedAt = -Infinity;
  usedAt = 0;

  constructor(readonly entry: TileEntry) {
    this.box = new Box3().setFromArray(entry.bounds).expandByScalar(0.001);
    this.memory = entry.memory;
    this.children = entry.children.map((child) => new Tile(child));
  }

  get all(): Tile[] {
    return [this, ...this.children.flatMap((child) => child.all)];
  }
}

export class TiledMesh extends Group {
  private readonly root: Tile;
  private readonly tiles: Tile[];
  private readonly finest: Tile[];
  private covering: Tile[];
  private styleOf: StyleOf = () => [0];
  /** The finest tiles along the line of a click, while that is being placed. */
  private held: { ray: Ray; tiles: Tile[] } | null = null;
  private isReleased = false;
  private retry = 0;

  constructor(
    readonly overview: LoadedChunk,
    tree: TileEntry,
    private readonly planes: Plane[],
    private readonly changed: () => void,
  ) {
    super();
    this.root = new Tile(tree);
    this.root.content = overview;
    this.tiles = this.root.all;
    this.finest = this.tiles.filter(({ children }) => !children.length);
    this.covering = [this.root];
    this.add(overview);
  }

  get shown(): LoadedChunk[] {
    return this.covering.flatMap(({ content }) => content ?? []);
  }

  get isLoading(): boolean {
    return this.tiles.some(({ loading }) => loading);
  }

  /** They frame a curved or slanting bridge more closely than its one box does. */
  get boxes(): Box3[] {
    return this.finest.map(({ box }) => box);
  }

  restyle(styleOf: StyleOf): void {
    this.styleOf = styleOf;
    for (const { content } of this.tiles) content?.restyle(styleOf);
  }

  /** Show what suits this view, and fetch what it lacks. Says whether other tiles show now. */
  prepare(camera: Camera, budget: number): boolean {
    const now = performance.now();
    const wanted = wantedTiles(this.root, this.coarsenessFor(camera), budget);
    for (const tile of wanted) tile.usedAt = now;
    const free = AT_ONCE - this.tiles.filter(({ loading }) => loading).length;
    const lacking = wanted.filter(
      ({ content, loading, failedAt }) => !content && !loading && now - failedAt >= RETRY_MS,
    );
    for (const tile of lacking.slice(0, Math.max(0, free))) this.load(tile);
    const before = this.covering;
    this.covering = coveringTiles(this.root, (tile) => tile.usedAt === now && !!tile.content);
    const isSame = this.covering.every((tile, n) => tile === before[n]);
    if (!isSame) this.clear().add(...this.shown);
    this.dropUnused(budget, now);
    return !isSame;
  }

  /** A coarse tile may bulge over a spot on the finest surface, and does not hide it by that. */
  hits(ray: Ray, far: number, intact = false): Hit[] {
    const tiles = this.held?.ray.equals(ray) ? this.held.tiles : this.covering;
    const [element] = this.overview.data.elements;
    return tiles
      .flatMap(
        ({ content, entry }) => content?.hits(ray, far - SLACK * entry.error_m, intact) ?? [],
      )
      .map((hit) => ({ ...hit, element }));
  }

  /**
   * Load the finest tiles along a ray, from where it meets what is shown. Until `letGo`, they answer
   * for that ray. Returns by how many metres a point may be off since they could not be loaded.
   */
  async hold(ray: Ray, isKept: (hit: Hit) => boolean): Promise<number> {
    const nearest = (tiles: Tile[]): { tile: Tile; distance: number } | undefined =>
      tiles
        .flatMap((tile) =>
          (tile.content?.hits(ray, Infinity) ?? [])
            .filter(isKept)
            .map(({ distance }) => ({ tile, distance })),
        )
        .sort((a, b) => a.distance - b.distance)[0];
    const seen = nearest(this.covering);
    if (!seen) return 0;
    const from = Math.max(0, seen.distance - 10 * SLACK * seen.tile.entry.error_m - 0.001);
    const onward = ray.clone().recast(from);
    const along = this.finest
      .flatMap((tile) => {
        const isInside = tile.box.containsPoint(onward.origin);
        const entry = isInside ? onward.origin : onward.intersectBox(tile.box, new Vector3());
        return entry ? [{ tile, distance: entry.distanceTo(ray.origin) }] : [];
      })
      .sort((a, b) => a.distance - b.distance);
    const tiles: Tile[] = [];
    this.held = { ray, tiles };
    for (const { tile, distance } of along) {
      if (distance > (nearest(tiles)?.distance ?? Infinity)) break;
      tiles.push(tile);
      if (!tile.content) await this.load(tile);
      tile.usedAt = performance.now() - 1;
      if (tile.content) continue;
      this.letGo();
      return seen.tile.entry.error_m;
    }
    return 0;
  }

  letGo(): void {
    this.held = null;
  }

  release(): void {
    this.isReleased = true;
    clearTimeout(this.retry);
    this.removeFromParent();
    for (const { content } of this.tiles) content?.release();
  }

  private coarsenessFor(camera: Camera): (tile: Tile) => number {
    const { eye, size } = camera;
    const sight = new Frustum().setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(eye.projectionMatrix, eye.matrixWorldInverse),
    );
    const pixels = size.height * Math.min(devicePixelRatio, 1.5);
    return ({ box, entry, children }) => {
      if (!children.length || !this.overview.visible || !sight.intersectsBox(box)) return 0;
      const pixel = camera.heightAt(box.clampPoint(eye.position, new Vector3())) / pixels;
      return Math.max(entry.error_m, entry.texel_m) / Math.max(PIXELS * pixel, 1e-6);
    };
  }

  private load(tile: Tile): Promise<void> {
    const { checksum = "", size = 0, bounds } = tile.entry;
    const url = this.overview.chunk.url.replace(/[0-9a-f]{64}/, checksum);
    const chunk = { ...this.overview.chunk, url, size, bounds };
    tile.loading ??= loadChunk(chunk)
      .then((data) => {
        tile.content = new LoadedChunk(chunk, data, this.planes);
        tile.content.restyle(this.styleOf);
        if (this.isReleased) tile.content.release();
      })
      .catch(() => {
        tile.failedAt = performance.now();
        clearTimeout(this.retry);
        this.retry = window.setTimeout(this.changed, RETRY_MS);
      })
      .finally(() => {
        tile.loading = null;
        this.changed();
      });
    return tile.loading;
  }

  private dropUnused(budget: number, now: number): void {
    const loaded = this.tiles.filter(({ content }) => content).sort((a, b) => a.usedAt - b.usedAt);
    let used = loaded.reduce((sum, { memory }) => sum + memory, 0);
    for (const tile of loaded) {
      if (used <= budget || tile.usedAt === now) return;
      if (this.held?.tiles.includes(tile)) continue;
      tile.content?.release();
      tile.content = null;
      used -= tile.memory;
    }
  }
}
