// Which of the structure's models the 3D view shows.

import { computed, signal } from "@preact/signals";
import { page } from "../base/page";
import { models } from "./models";
import { shownDrawing } from "./selection";
import { shownInspection } from "./shown-inspection";

/** On a phone the list comes first, and the model or a drawing is shown on request, or by a link. */
export const modelWanted = signal(shownDrawing.peek() !== null);

const pinned = computed(() =>
  page.inspection ? shownInspection.value?.inspection.models.join() : undefined,
);

/** An inspection's own revisions, else the structure's current ones and those on their way. */
export const shownModels = computed(() => {
  const all = models.value;
  const ids = pinned.value?.split(",").map(Number);
  if (ids) return all.filter(({ id }) => ids.includes(id));
  const coming = all.filter(({ status, chunks }) => status === "converting" && chunks.length);
  const stays = (id: number): boolean => coming.every(({ replaces }) => replaces !== id);
  return [...all.filter(({ id, current }) => current && stays(id)), ...coming];
});
