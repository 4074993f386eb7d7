// The finer tiles of meshes that the field screen takes along.
import { computed, effect, signal } from "@preact/signals";
import type { Chunk } from "../record/common";
import type { TileEntry } from "../scene/types";
import { shownModels } from "../state/shown-models";

/** Of each mesh. That is all of most scans by phone, and the upper levels of a flight's. */
const MOST_BYTES = 50 * 2 ** 20;

/** Their paths, or null until those are known. */
export const meshTiles = signal<string[] | null>(null);

/** Whole levels, since one part of the bridge is as likely to be looked at as another. */
async function tilesOf({ url }: Chunk): Promise<string[]> {
  const glb = await (await fetch(url)).arrayBuffer();
  const json = new Uint8Array(glb, 20, new DataView(glb).getUint32(12, true));
  const root: TileEntry = JSON.parse(new TextDecoder().decode(json)).scenes[0].extras.mesh.tree;
  const taken: TileEntry[] = [];
  for (let level = root.children; level.length; level = level.flatMap(({ children }) => children)) {
    if ([...taken, ...level].reduce((sum, { size = 0 }) => sum + size, 0) > MOST_BYTES) break;
    taken.push(...level);
  }
  return taken.map(({ checksum = "" }) => url.replace(/[0-9a-f]{64}/, checksum));
}

const overviews = computed(() =>
  shownModels.value.flatMap(({ mesh, chunks }) => (mesh ? chunks : [])),
);

/** Returns the function that stops this. */
export const followMeshTiles = (): (() => void) =>
  effect(() => {
    const asked = overviews.value;
    Promise.all(asked.map((chunk) => tilesOf(chunk).catch(() => []))).then((urls) => {
      if (asked === overviews.peek()) meshTiles.value = urls.flat();
    });
  });
