// One loaded chunk in the scene: its elements, how each styles, and the batches that draw them.
import { Box3, DataTexture, Group, type Plane, type Ray } from "three";
import type { Chunk } from "../record/common";
import { Batch } from "./batch";
import { InstancedBatch } from "./instanced-batch";
import { GHOST, HIDDEN, REPLACED } from "./materials";
import type { ChunkData, ChunkElement, Hit } from "./types";

const STYLE_TEXTURE_WIDTH = 256;

/** Flags from materials.ts, and an sRGB colour as 0xRRGGBB. */
export type ElementStyle = [flags: number, colour?: number];
export type StyleOf = (element: ChunkElement, chunk: Chunk) => ElementStyle;

export class LoadedChunk extends Group {
  readonly box: Box3;
  readonly batches: Batch[];
  /** Four bytes an element: its colour and its flags. */
  readonly styles: Uint8Array;
  private readonly texture: DataTexture;

  constructor(
    readonly chunk: Chunk,
    readonly data: ChunkData,
    planes: Plane[],
  ) {
    super();
    this.box = new Box3().setFromArray(chunk.bounds).expandByScalar(0.01);
    const rows = Math.ceil(data.elements.length / STYLE_TEXTURE_WIDTH);
    this.styles = new Uint8Array(rows * STYLE_TEXTURE_WIDTH * 4);
    this.texture = new DataTexture(this.styles, STYLE_TEXTURE_WIDTH, rows);
    this.batches = data.batches.map(
      (batch) => new (batch.instances ? InstancedBatch : Batch)(batch, this.texture, planes),
    );
    this.add(...this.batches);
  }

  restyle(styleOf: StyleOf): void {
    let [solids, ghosts] = [false, false];
    this.data.elements.forEach((element, n) => {
      const [flags, colour = 0] = styleOf(element, this.chunk);
      this.styles.set([colour >> 16, (colour >> 8) & 255, colour & 255, flags], n * 4);
      ghosts ||= (flags & (GHOST | HIDDEN)) === GHOST;
      solids ||= (flags & (GHOST | HIDDEN)) === 0;
    });
    this.visible = solids || ghosts;
    for (const batch of this.batches) batch.usePasses(solids, ghosts);
    this.texture.needsUpdate = true;
  }

  flagsOf(index: number): number {
    return this.styles[index * 4 + 3];
  }

  boxOf(index: number): Box3 {
    return new Box3().setFromArray(this.data.boxes.subarray(index * 6, index * 6 + 6));
  }

  /** Where a ray meets elements that are not hidden or, if `intact`, only replaced. */
  hits(ray: Ray, far: number, intact = false): Hit[] {
    const met = (flags: number): boolean => !(flags & HIDDEN) || (intact && !!(flags & REPLACED));
    if (!(this.visible || intact) || !ray.intersectsBox(this.box)) return [];
    return this.batches
      .flatMap((batch) => batch.meet(ray, far))
      .filter(({ owner }) => met(this.flagsOf(owner)))
      .map(({ owner, ...where }) => ({
        ...where,
        element: this.data.elements[owner],
        ghost: (this.flagsOf(owner) & GHOST) !== 0 || this.chunk.layer === "space",
      }));
  }

  release(): void {
    this.removeFromParent();
    this.texture.dispose();
    for (const batch of this.batches) batch.release();
  }
}
