// The chunks that show damage: cut elements that stand in for intact ones, and the defects.
import { Group, type Plane } from "three";
import type { Chunk } from "../record/common";
import type { Damage } from "../record/shapes";
import { loadChunk } from "./chunk-loader";
import { LoadedChunk, type StyleOf } from "./loaded-chunk";
import { HIDDEN, REPLACED } from "./materials";

export class DamageChunks extends Group {
  standIns: LoadedChunk[] = [];
  defects: LoadedChunk[] = [];
  /** By GlobalId, the last chunk that stands in for the element. */
  private shownIn = new Map<string, string>();
  private asked = 0;

  /** Defects go into `onSurface`, since they coincide with the model's faces. */
  constructor(
    private readonly planes: Plane[],
    private readonly onSurface: Group,
  ) {
    super();
  }

  /** The old picture stays until the new one is whole. Says whether this call was the last. */
  async show({ damaged, defects }: Omit<Damage, "notes">): Promise<boolean> {
    const asked = ++this.asked;
    const old = [...this.standIns, ...this.defects];
    const load = async (chunk: Chunk): Promise<LoadedChunk> =>
      old.find((loadedChunk) => loadedChunk.chunk.url === chunk.url) ??
      new LoadedChunk(chunk, await loadChunk(chunk), this.planes);
    const chunks = [...damaged.map(({ chunk }) => chunk), ...defects];
    const loadedChunks = await Promise.all(
      [...new Map(chunks.map((chunk) => [chunk.url, chunk])).values()].map(load),
    );
    if (asked !== this.asked) return false;
    for (const loadedChunk of old) if (!loadedChunks.includes(loadedChunk)) loadedChunk.release();
    this.standIns = loadedChunks.filter(({ chunk }) => chunk.layer !== "defect");
    this.defects = loadedChunks.filter(({ chunk }) => chunk.layer === "defect");
    for (const loadedChunk of this.standIns) this.add(loadedChunk);
    for (const loadedChunk of this.defects) this.onSurface.add(loadedChunk);
    this.shownIn = new Map(
      damaged.flatMap(({ elements, chunk }) => elements.map((id) => [id, chunk.url] as const)),
    );
    return true;
  }

  /** The same styles, but with each element in one chunk only. */
  replacing(styleOf: StyleOf): StyleOf {
    return (element, chunk) => {
      const style = styleOf(element, chunk);
      const shownIn = this.shownIn.get(element.global_id) ?? chunk.url;
      return shownIn === chunk.url || style[0] & HIDDEN ? style : [style[0] | HIDDEN | REPLACED];
    };
  }
}
