// The 3D view: which chunks are in it, what is under a pixel, and drawing only when needed.
import { signal } from "@preact/signals";
import { Box3, Ray, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import type { Chunk, Vector } from "../record/types";
import { Camera, rounded } from "./camera";
import { loadChunk } from "./chunk-loader";
import { type Hit, type Look, Piece } from "./piece";
import type { ChunkElement, Spot } from "./types";
import { clearView, overview } from "./viewpoints";

export class Viewer {
  readonly camera: Camera;
  /** Of the chunks asked for. */
  readonly loading = signal({ waiting: 0, failed: 0, elements: 0 });
  readonly contextLost = signal(false);
  /** Counts the frames drawn, for overlays to follow. */
  readonly frame = signal(0);
  readonly moving = signal(false);

  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly pieces = new Map<string, Piece | "waiting" | "failed">();
  private readonly box = new Box3();
  private lookOf: (element: ChunkElement, chunk: Chunk) => Look = () => [0];
  private scheduled = false;
  private drawnAt = 0;

  /** Throws where the browser has no WebGL. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.camera = new Camera(canvas, () => this.invalidate());
    this.camera.controls.addEventListener("control", () => {
      this.camera.chosen = true;
    });
    new ResizeObserver(() => this.resize()).observe(canvas);
    this.resize();
    canvas.addEventListener("webglcontextlost", () => {
      this.contextLost.value = true;
    });
    canvas.addEventListener("webglcontextrestored", () => {
      this.contextLost.value = false;
      this.invalidate();
    });
  }

  /** Show these chunks and no others. Those that failed before are tried again. */
  show(chunks: Chunk[]): void {
    const wanted = new Set(chunks.map(({ url }) => url));
    for (const [url, piece] of this.pieces) {
      if (wanted.has(url) && piece !== "failed") continue;
      if (piece instanceof Piece) piece.release();
      this.pieces.delete(url);
    }
    for (const chunk of chunks) if (!this.pieces.has(chunk.url)) this.load(chunk);
    this.recount();
  }

  restyle(lookOf: typeof this.lookOf): void {
    this.lookOf = lookOf;
    for (const piece of this.loaded()) piece.restyle(lookOf);
    this.invalidate();
  }

  /** What is seen at a point of the canvas, in CSS pixels. */
  pick(x: number, y: number): Spot | null {
    const { clientWidth, clientHeight } = this.canvas;
    const caster = new Raycaster();
    const place = new Vector2((x / clientWidth) * 2 - 1, 1 - (y / clientHeight) * 2);
    caster.setFromCamera(place, this.camera.lens);
    const hits = this.cast(caster.ray);
    const hit = hits.find(({ ghost }) => !ghost) ?? hits[0];
    if (!hit) return null;
    return { element: hit.element, position: rounded(hit.point), normal: rounded(hit.normal) };
  }

  /** Where a point is on the canvas, or null if it is outside. */
  project(point: Vector): [number, number] | null {
    const { x, y, z } = new Vector3(...point).project(this.camera.lens);
    if (Math.abs(x) > 1 || Math.abs(y) > 1 || z > 1) return null;
    return [((x + 1) / 2) * this.canvas.clientWidth, ((1 - y) / 2) * this.canvas.clientHeight];
  }

  /** Whether something solid is between two points, not counting the last few centimetres. */
  blocked(from: Vector3, to: Vector3): boolean {
    const ray = new Ray(from, to.clone().sub(from).normalize());
    return this.cast(ray, from.distanceTo(to) - 0.05).some(({ ghost }) => !ghost);
  }

  hides(point: Vector): boolean {
    return this.blocked(this.camera.lens.position, new Vector3(...point));
  }

  element(globalId: string): { element: ChunkElement; box: Box3 } | null {
    for (const piece of this.loaded()) {
      const index = piece.data.elements.findIndex(({ global_id }) => global_id === globalId);
      if (index >= 0) return { element: piece.data.elements[index], box: piece.boxOf(index) };
    }
    return null;
  }

  lookAtAll(chosen = true): void {
    const boxes = this.loaded().flatMap((piece) =>
      piece.data.elements.map((_, n) => piece.boxOf(n)),
    );
    if (boxes.length) this.camera.moveTo(overview(this.camera, boxes), chosen);
  }

  lookAtElement(globalId: string): void {
    const found = this.element(globalId);
    if (found) this.camera.moveTo(overview(this.camera, [found.box]));
  }

  lookAtSpots(spots: { position: Vector; normal: Vector | null }[]): void {
    this.camera.moveTo(clearView(this.camera, spots, (from, to) => this.blocked(from, to)));
  }

  invalidate(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame((now) => this.draw(now));
  }

  private draw(now: number): void {
    this.scheduled = false;
    const seconds = this.moving.peek() ? (now - this.drawnAt) / 1000 : 1 / 60;
    this.drawnAt = now;
    const moved = this.camera.controls.update(seconds);
    if (!this.box.isEmpty()) this.camera.fitDepth(this.box);
    this.renderer.render(this.scene, this.camera.lens);
    this.moving.value = moved;
    this.frame.value++;
    if (moved) this.invalidate();
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || !clientHeight) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.lens.aspect = clientWidth / clientHeight;
    if (!this.camera.chosen) this.lookAtAll(false);
    this.invalidate();
  }

  private async load(chunk: Chunk): Promise<void> {
    this.pieces.set(chunk.url, "waiting");
    const data = await loadChunk(chunk).catch(() => null);
    if (this.pieces.get(chunk.url) !== "waiting") return;
    const piece = data && new Piece(chunk, data);
    this.pieces.set(chunk.url, piece ?? "failed");
    if (piece) {
      piece.restyle(this.lookOf);
      this.scene.add(piece);
    }
    this.recount();
  }

  private recount(): void {
    const count = (state: string): number =>
      [...this.pieces.values()].filter((piece) => piece === state).length;
    this.box.makeEmpty();
    for (const piece of this.loaded()) this.box.union(piece.box);
    if (!this.camera.chosen) this.lookAtAll(false);
    this.loading.value = {
      waiting: count("waiting"),
      failed: count("failed"),
      elements: this.loaded().reduce((sum, { data }) => sum + data.elements.length, 0),
    };
    this.invalidate();
  }

  private loaded(): Piece[] {
    return [...this.pieces.values()].filter((piece) => piece instanceof Piece);
  }

  private cast(ray: Ray, far = Infinity): Hit[] {
    const hits = this.loaded().flatMap((piece) => piece.hits(ray, far));
    return hits.sort((a, b) => a.distance - b.distance);
  }
}
