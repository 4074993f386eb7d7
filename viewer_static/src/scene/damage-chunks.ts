// The chunks that show damage: cut elements that stand in for intact ones, and the defects.
import { Group, type Plane } from "three";
import type { Chunk } from "../record/common";
import type { Damage } from "../record/shapes";
import { loadChunk } from "./chunk-loader";
import { type LookOf, Piece } from "./loaded-chunk";
import { HIDDEN, REPLACED } from "./materials";

export class DamagePieces extends Group {
  standIns: Piece[] = [];
  defects: Piece[] = [];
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
    const pieceOf = async (chunk: Chunk): Promise<Piece> =>
      old.find((piece) => piece.chunk.url === chunk.url) ??
      new Piece(chunk, await loadChunk(chunk), this.planes);
    const chunks = [...damaged.map(({ chunk }) => chunk), ...defects];
    const pieces = await Promise.all(
      [...new Map(chunks.map((chunk) => [chunk.url, chunk])).values()].map(pieceOf),
    );
    if (asked !== this.asked) return false;
    for (const piece of old) if (!pieces.includes(piece)) piece.release();
    this.standIns = pieces.filter(({ chunk }) => chunk.layer !== "defect");
    this.defects = pieces.filter(({ chunk }) => chunk.layer === "defect");
    for (const piece of this.standIns) this.add(piece);
    for (const piece of this.defects) this.onSurface.add(piece);
    this.shownIn = new Map(
      damaged.flatMap(({ elements, chunk }) => elements.map((id) => [id, chunk.url] as const)),
    );
    return true;
  }

  /** The same looks, but with each element in one chunk only. */
  replacing(lookOf: LookOf): LookOf {
    return (element, chunk) => {
      const look = lookOf(element, chunk);
      const shownIn = this.shownIn.get(element.global_id) ?? chunk.url;
      return shownIn === chunk.url || look[0] & HIDDEN ? look : [look[0] | HIDDEN | REPLACED];
    };
  }
}
