// The order of a walk along the structure, and each finding's photos from earlier inspections.
import { computed, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { getBeyond, isUnreachable } from "../network/api";
import { onReconnect, reachable } from "../network/connectivity";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import type { Finding } from "../record/types";
import { byNumber } from "./finding-filter";
import { inspection, recordPart } from "./record";
import { showError } from "./toasts";

export type EarlierPhoto = Schemas["EarlierPhoto"];

const REST_MS = 1000;

/** It is null until it has loaded, and offline on a device that has no copy of it. */
export const checklist = signal<Schemas["ChecklistEntry"][] | null>(null);

const entries = computed(
  () => new Map(checklist.value?.map((entry, index) => [entry.finding, { ...entry, index }])),
);

/** Findings that the list does not know yet come last, by number. */
export const inWalkingOrder = computed(() => {
  const indexOf = ({ id }: Finding): number => entries.value.get(id)?.index ?? entries.value.size;
  return byNumber.value.toSorted((a, b) => indexOf(a) - indexOf(b));
});

export const stopOf = ({ id }: Finding): string => entries.value.get(id)?.stop ?? "";

export const previewOf = (thumbnail: string): string =>
  thumbnail.replace(/thumbnail\/$/, "preview/");

/** Returns them with the latest first. Without the list, the one that the finding names has no day. */
export function earlierPhotosOf(finding: Finding): Omit<EarlierPhoto, "id" | "inspection">[] {
  const [listed, thumbnail_url] = [entries.value.get(finding.id), finding.earlier_thumbnail_url];
  if (listed || !thumbnail_url) return listed?.earlier_photos ?? [];
  return [{ kind: "image", day: "", thumbnail_url, preview_url: previewOf(thumbnail_url) }];
}

const recorded = recordPart("findings");

/** All that the list depends on, as one text that is the same until any of it changes. */
const premises = computed(() =>
  JSON.stringify([
    inspection.value.day,
    recorded.value.map((finding) => [
      [finding.id, finding.last_seen, finding.earlier_thumbnail_url],
      [finding.element, finding.position, finding.place, finding.part, finding.on_drawings],
    ]),
  ]),
);

let [timer, turn, isFollowed] = [0, Promise.resolve(), false];

async function load(): Promise<void> {
  if (checklist.peek() && !reachable.peek()) return;
  checklist.value = await getBeyond(route("inspections/{id}/checklist/", { id: inspectionId }));
}

function loadInTurn(): void {
  turn = turn.then(load).catch((error) => {
    if (!isUnreachable(error)) showError(error);
  });
}

function refresh(): void {
  clearTimeout(timer);
  timer = window.setTimeout(loadInTurn, checklist.peek() ? REST_MS : 0);
}

/** Keeps the list up to date from now on. */
export function followChecklist(): void {
  if (isFollowed) return;
  isFollowed = true;
  premises.subscribe(refresh);
  onReconnect(refresh);
}
