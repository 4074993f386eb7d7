// The 3D view: which chunks are in it, what is under a pixel, and drawing only when needed.
import { signal } from "@preact/signals";
import { Box3, Plane, Ray, Scene, Vector3, WebGLRenderer } from "three";
import { type Chunk, MESH_CLASS, type Vector } from "../record/common";
import type { Damage } from "../record/shapes";
import type { Section, Spot } from "../record/views";
import { Camera, rounded } from "./camera";
import { loadChunk } from "./chunk-loader";
import { Cloud } from "./cloud";
import { DamageChunks } from "./damage-chunks";
import { InstancedBatch } from "./instanced-batch";
import { type Layout, layoutOf } from "./layout";
import { LoadedChunk, type StyleOf } from "./loaded-chunk";
import { Meshes } from "./meshes";
import { screenshotOf } from "./screenshot";
import { SectionCap } from "./section-cap";
import { Stress } from "./stress";
import { Surface } from "./surface";
import type { ChunkElement, Hit } from "./types";
import {
  clearView,
  type Probe,
  type Side,
  type Sight,
  viewFrom,
  viewOfElements,
} from "./viewpoints";
import { ZoneBoxes } from "./zone-boxes";

export class Viewer {
  readonly camera: Camera;
  readonly meshes: Meshes;
  /** Of the chunks asked for. */
  readonly loading = signal({ waiting: 0, failed: 0, elements: 0 });
  readonly contextLost = signal(false);
  /** Counts the frames drawn, for overlays to follow. */
  readonly frame = signal(0);
  readonly moving = signal(false);
  /** All that is loaded. */
  readonly box = new Box3();

  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly loadedChunks = new Map<string, LoadedChunk | "waiting" | "failed">();
  /** Every material holds this one list. */
  private readonly planes: Plane[] = [];
  readonly surface = new Surface(this.planes, () => this.invalidate());
  readonly cloud = new Cloud(this.planes, () => this.invalidate());
  readonly stress = new Stress(this.planes, () => this.invalidate());
  readonly zones = new ZoneBoxes(this.planes, () => this.invalidate());
  /** Lines that explain something: a cross-section, or the arrows of loads. */
  readonly guides = new Surface([], () => this.invalidate());
  private readonly damage = new DamageChunks(this.planes, this.surface);
  private caps: SectionCap[] = [];
  private capsAreStale = false;
  private knownLayout: Layout | null = null;
  private styleOf: StyleOf = () => [0];
  private scheduled = false;
  private drawnAt = 0;

  /** Throws where the browser has no WebGL. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.localClippingEnabled = true;
    this.scene.add(this.damage, this.surface, this.cloud, this.stress, this.zones, this.guides);
    this.camera = new Camera(canvas, () => this.invalidate());
    this.meshes = new Meshes(this.camera, this.planes, () => this.invalidate());
    this.scene.add(this.meshes);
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
    const stale = [...this.loadedChunks].filter(
      ([url, loadedChunk]) => !wanted.has(url) || loadedChunk === "failed",
    );
    for (const [url, loadedChunk] of stale) {
      if (loadedChunk instanceof LoadedChunk) this.meshes.release(loadedChunk);
      this.loadedChunks.delete(url);
    }
    const fresh = chunks.filter(({ url }) => !this.loadedChunks.has(url));
    for (const chunk of fresh) this.load(chunk);
    if (stale.length || fresh.length) this.recount();
  }

  async showDamage(damage: Omit<Damage, "notes">): Promise<void> {
    if (await this.damage.show(damage)) this.restyle(this.styleOf);
  }

  restyle(styleOf: StyleOf): void {
    this.styleOf = styleOf;
    const once = this.damage.replacing(styleOf);
    for (const loadedChunk of [...this.solids(), ...this.damage.defects]) loadedChunk.restyle(once);
    for (const mesh of this.meshes.all) mesh.restyle(once);
    this.capsAreStale = true;
    this.invalidate();
  }

  cut(sections: Section[]): void {
    const planes = sections.map(({ point, normal }) => {
      const kept = new Vector3(...normal).negate().normalize();
      return new Plane().setFromNormalAndCoplanarPoint(kept, new Vector3(...point));
    });
    this.planes.splice(0, Infinity, ...planes);
    this.capsAreStale = true;
    this.invalidate();
  }

  /** Where the structure proper is, and which way it runs. */
  get layout(): Layout {
    this.knownLayout ??= layoutOf(this.loaded(), this.meshes.all);
    return this.knownLayout;
  }

  /** Call `place` when what is asked about this point of the canvas gets an exact answer. */
  exactly(x: number, y: number, place: (x: number, y: number) => void): void {
    const isKept = ({ point }: Hit): boolean => !this.cutsAway(point);
    if (this.meshes.any) this.meshes.whenExact(x, y, isKept, () => place(x, y));
    else place(x, y);
  }

  /** What is seen at a point of the canvas, in CSS pixels. */
  hitAt(x: number, y: number, intact = false): Hit | null {
    const hits = this.cast(this.meshes.rayAt(x, y), Infinity, intact);
    return hits.find(({ ghost }) => !ghost) ?? hits[0] ?? null;
  }

  /** The nearest point there, of the model or of a scan. */
  pointAt(x: number, y: number): Vector3 | undefined {
    const [hit, scanned] = [this.hitAt(x, y), this.cloud.pointAt(this.camera, x, y)];
    const far = scanned?.distanceTo(this.camera.rayAt(x, y).origin) ?? Infinity;
    return hit && hit.distance < far ? hit.point : scanned;
  }

  /** The id of the defect that is seen there. */
  defectAt(x: number, y: number): string | undefined {
    const ray = this.meshes.rayAt(x, y);
    const far = (this.cast(ray).find(({ ghost }) => !ghost)?.distance ?? Infinity) + 0.01;
    return this.nearestFirst(
      this.damage.defects.flatMap((loadedChunk) => loadedChunk.hits(ray, far)),
    )[0]?.element.global_id;
  }

  /** A place is always on the surface as built, also where that is lost. */
  pick(x: number, y: number): Spot | null {
    const hit = this.hitAt(x, y, true);
    return (
      hit && { element: hit.element, position: rounded(hit.point), normal: rounded(hit.normal) }
    );
  }

  /** What a ray meets that is neither hidden nor cut away, nearest first. */
  cast(ray: Ray, far = Infinity, intact = false): Hit[] {
    const chunks = intact ? this.loaded() : this.solids();
    const parts = [...this.caps, ...chunks.map((chunk) => this.meshes.of(chunk) ?? chunk)];
    return this.nearestFirst(parts.flatMap((part) => part.hits(ray, far, intact)));
  }

  /** Whether something solid is between two points, not counting the last stretch. */
  blocked(from: Vector3, to: Vector3, lastStretch = 0.05): boolean {
    const ray = new Ray(from, to.clone().sub(from).normalize());
    return this.cast(ray, from.distanceTo(to) - lastStretch).some(({ ghost }) => !ghost);
  }

  hides(point: Vector3, lastStretch?: number): boolean {
    const { origin } = this.camera.rayAt(...this.camera.project(point));
    return this.cutsAway(point) || this.blocked(origin, point, lastStretch);
  }

  /** An element's sharp edges, with those of its cuts. */
  edgesOf(element: ChunkElement): [Vector3, Vector3][] {
    if (element.class === MESH_CLASS) return [];
    const own = this.solids().flatMap(({ data, batches }) => {
      const index = data.elements.indexOf(element);
      return index < 0 ? [] : batches.flatMap((batch) => batch.edgesOf(index));
    });
    return [...own, ...this.caps.flatMap((cap) => cap.edgesOf(element))];
  }

  /** The IFC classes that are loaded. */
  classes(): string[] {
    return [
      ...new Set(
        this.loaded().flatMap(({ data }) => data.elements.map((element) => element.class)),
      ),
    ];
  }

  lookAtAll(side: Side = "overview", chosen = true): void {
    const { boxes, along } = this.layout;
    if (boxes.length) this.camera.moveTo(viewFrom(this.camera, boxes, along, side), chosen);
  }

  lookAtBoxes(boxes: Box3[]): void {
    if (boxes.length)
      this.camera.moveTo(viewFrom(this.camera, boxes, this.layout.along, "overview"));
  }

  lookAtElements(globalIds: string[]): void {
    const wanted = new Set(globalIds);
    const boxesIn = (loadedChunk: LoadedChunk): Box3[] =>
      loadedChunk.data.elements.flatMap(({ global_id }, n) =>
        wanted.has(global_id) ? loadedChunk.boxOf(n) : [],
      );
    const boxes = this.loaded().flatMap(boxesIn);
    if (!boxes.length) return;
    const usual = viewFrom(this.camera, boxes, this.layout.along, "overview");
    this.camera.moveTo(viewOfElements(this.camera, boxes, wanted, usual, this.probe));
  }

  lookAtSpots(spots: Sight[], close = false): void {
    this.camera.moveTo(clearView(this.camera, spots, this.probe, close));
  }

  /** The view as a JPEG, with these places labelled. */
  picture(marks: { position: Vector; text: string }[]): Promise<Blob | null> {
    this.renderer.render(this.scene, this.camera.eye); // A shown frame can no longer be read.
    const at = ({ position }: { position: Vector }) =>
      this.camera.project(new Vector3(...position));
    return screenshotOf(
      this.canvas,
      marks.map((mark) => ({ at: at(mark), text: mark.text })),
    );
  }

  invalidate(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame((now) => this.draw(now));
  }

  private readonly probe: Probe = (from, towards, far) =>
    this.cast(new Ray(from, towards.clone().sub(from).normalize()), far).filter(
      ({ ghost }) => !ghost,
    );

  private nearestFirst(hits: Hit[]): Hit[] {
    return hits
      .filter(({ point }) => !this.cutsAway(point))
      .sort((a, b) => a.distance - b.distance);
  }

  private cutsAway(point: Vector3): boolean {
    return this.planes.some((plane) => plane.distanceToPoint(point) < -1e-4);
  }

  private draw(now: number): void {
    this.scheduled = false;
    const seconds = this.moving.peek() ? (now - this.drawnAt) / 1000 : 1 / 60;
    this.drawnAt = now;
    const moved = this.camera.update(
      seconds,
      this.cloud.around(this.box, () => this.layout),
    );
    if (this.meshes.prepare()) this.capsAreStale = true;
    this.canvas.toggleAttribute(
      "data-refining",
      this.meshes.all.some(({ isLoading }) => isLoading),
    );
    if (this.capsAreStale) this.rebuildCaps();
    this.surface.face(this.camera);
    this.guides.face(this.camera);
    this.surface.visible = !this.stress.visible;
    for (const { batches } of this.solids()) {
      for (const batch of batches) if (batch instanceof InstancedBatch) batch.arrange(this.camera);
    }
    this.cloud.prepare(this.renderer, this.camera, moved ? seconds : 0);
    this.renderer.render(this.scene, this.camera.eye);
    this.moving.value = moved;
    this.frame.value++;
    if (moved) this.invalidate();
  }

  private rebuildCaps(): void {
    this.capsAreStale = false;
    for (const cap of this.caps) cap.release();
    const centre = this.box.getCenter(new Vector3());
    const shown = this.solids().flatMap((chunk) => this.meshes.of(chunk)?.shown ?? chunk);
    this.caps = this.planes.map((plane) => {
      const others = this.planes.filter((other) => other !== plane);
      return new SectionCap(plane, others, shown, centre);
    });
    for (const cap of this.caps) this.scene.add(cap);
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || !clientHeight) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.resize(clientWidth, clientHeight);
    if (!this.camera.chosen) this.lookAtAll("overview", false);
    this.invalidate();
  }

  private async load(chunk: Chunk): Promise<void> {
    this.loadedChunks.set(chunk.url, "waiting");
    const data = await loadChunk(chunk).catch(() => null);
    if (this.loadedChunks.get(chunk.url) !== "waiting") return;
    const loadedChunk = data && new LoadedChunk(chunk, data, this.planes);
    this.loadedChunks.set(chunk.url, loadedChunk ?? "failed");
    if (loadedChunk) {
      if (!this.meshes.take(loadedChunk)) this.scene.add(loadedChunk);
      (this.meshes.of(loadedChunk) ?? loadedChunk).restyle(this.damage.replacing(this.styleOf));
    }
    this.recount();
  }

  private recount(): void {
    const count = (state: string): number =>
      [...this.loadedChunks.values()].filter((loadedChunk) => loadedChunk === state).length;
    this.box.makeEmpty();
    for (const loadedChunk of this.loaded()) this.box.union(loadedChunk.box);
    this.knownLayout = null;
    this.capsAreStale = true;
    if (!this.camera.chosen) this.lookAtAll("overview", false);
    this.loading.value = {
      waiting: count("waiting"),
      failed: count("failed"),
      elements: this.loaded().reduce((sum, { data }) => sum + data.elements.length, 0),
    };
    this.invalidate();
  }

  private solids(): LoadedChunk[] {
    return [...this.loaded(), ...this.damage.standIns];
  }

  private loaded(): LoadedChunk[] {
    return [...this.loadedChunks.values()].filter(
      (loadedChunk) => loadedChunk instanceof LoadedChunk,
    );
  }
}
