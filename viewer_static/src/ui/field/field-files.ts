// The pictures that the field screen takes along, beyond what the page needs to open.
import { computed, effect } from "@preact/signals";
import type { Drawing } from "../../record/drawings";
import { checklist, earlierPhotosOf, inWalkingOrder } from "../../state/checklist";
import { drawings, drawingsLoaded, marksOn } from "../../state/drawings";
import { findings } from "../../state/record";
import { followMeshTiles, meshTiles } from "../../sync/mesh-tiles";
import { extraFiles } from "../../sync/prefetch";
import { type Tile, tileUrl } from "../drawings/tiles";
import { planTiles } from "./offline-tiles";

const earlierPhotos = computed(() => inWalkingOrder.value.map(earlierPhotosOf));

export const earlierPreviews = computed(() =>
  earlierPhotos.value.flat().map(({ preview_url }) => preview_url),
);

/** As one text, so that the tiles are not listed anew at each change to a finding. */
const markedIds = computed(() =>
  drawings.value
    .filter((drawing) => findings.value.some((finding) => marksOn(finding, drawing).length))
    .map(({ id }) => id)
    .join(),
);

const urlsOf = (drawing: Drawing, tiles: Tile[]): string[] =>
  tiles.map(({ level, column, row }) => tileUrl(drawing, level, column, row));

/** Those with marks come first, older revisions too, and then the other current ones. */
export const drawingFiles = computed(() => {
  const marked = markedIds.value.split(",").map(Number);
  const isMarked = ({ id }: Drawing): boolean => marked.includes(id);
  const others = drawings.value.filter((drawing) => drawing.current && !isMarked(drawing));
  return planTiles([...drawings.value.filter(isMarked), ...others]).map(
    ({ drawing, overview, detail, fits }) => ({
      overview: urlsOf(drawing, overview),
      detail: urlsOf(drawing, detail),
      isMarked: isMarked(drawing),
      fits,
    }),
  );
});

/** The most useful come first, as a full device goes without the last. */
const fieldFiles = computed(() => {
  const detailOf = (marked: boolean): string[] =>
    drawingFiles.value.flatMap((kept) =>
      kept.fits && kept.isMarked === marked ? kept.detail : [],
    );
  return new Set([
    ...earlierPhotos.value.flat().map(({ thumbnail_url }) => thumbnail_url),
    ...drawingFiles.value.flatMap(({ overview }) => overview),
    ...earlierPhotos.value.flatMap(([latest]) => latest?.preview_url ?? []),
    ...detailOf(true),
    ...earlierPreviews.value,
    ...detailOf(false),
  ]);
});

/** Has these files fetched, once it is known which they are. Returns the function that stops this. */
export function takeFilesAlong(): () => void {
  const stopTiles = followMeshTiles();
  const stop = effect(() => {
    if (checklist.value && drawingsLoaded.value && meshTiles.value)
      extraFiles.value = [...fieldFiles.value, ...meshTiles.value].join(" ");
  });
  return () => {
    stopTiles();
    stop();
  };
}
