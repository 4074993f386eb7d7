// The pictures that the field screen takes along, beyond what the page needs to open.
import { computed } from "@preact/signals";
import { earlierPhotosOf, inWalkingOrder } from "../state/checklist";

const earlierPhotos = computed(() => inWalkingOrder.value.map(earlierPhotosOf));

export const earlierPreviews = computed(() =>
  earlierPhotos.value.flat().map(({ preview_url }) => preview_url),
);

/** The most useful come first, as a full device goes without the last. */
export const fieldFiles = computed(() => {
  const thumbnails = earlierPhotos.value.flat().map(({ thumbnail_url }) => thumbnail_url);
  const latest = earlierPhotos.value.flatMap(([photo]) => photo?.preview_url ?? []);
  return [...new Set([...thumbnails, ...latest, ...earlierPreviews.value])];
});
