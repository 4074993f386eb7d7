// The cut elements, defects and placed photos of the inspection that the model shows.
import { computed, effect, signal } from "@preact/signals";
import { get, messageOf } from "../network/api";
import type { Decal } from "../record/photo-layers";
import type { Photo } from "../record/photos";
import { route, withQuery } from "../record/routes";
import type { Damage } from "../record/shapes";
import { display } from "./display";
import { shownInspection } from "./shown-inspection";

const NONE: Damage = { damaged: [], defects: [], notes: [] };

export const damage = signal(NONE);
export const decals = signal<Decal[]>([]);
/** How many answers are awaited, and why the last failed. */
export const awaited = signal(0);
export const failure = signal("");
export const attempts = signal(0);

/** This changes whenever the damage could. It is blank if nothing is drawn. */
const damageVersion = computed(() => {
  const drawn = shownInspection.value?.findings.filter(({ shapes }) => shapes.length) ?? [];
  if (!shownInspection.value || !drawn.length) return "";
  const { id, models } = shownInspection.value.inspection;
  return `${id} ${models} ${drawn.map((finding) => `${finding.id}.${finding.revision}`)}`;
});

export const placedPhotos = computed(() =>
  (shownInspection.value?.listed ?? []).flatMap(({ photos }) =>
    photos.filter((photo) => photo.placement),
  ),
);
const decalUrls = computed(() =>
  display.value.damage === "photos"
    ? placedPhotos.value.map(({ placement }) => placement?.decal_url).join()
    : "",
);

/** Count the work as awaited, and note its failure. Returns the function that gives it up. */
export function awaiting<T>(
  work: Promise<T>,
  done: (value: T) => void = () => undefined,
): () => void {
  let wanted = true;
  awaited.value = awaited.peek() + 1;
  work
    .then((value) => wanted && done(value))
    .catch((error) => {
      if (wanted) failure.value = messageOf(error);
    })
    .finally(() => awaited.value--);
  return () => {
    wanted = false;
  };
}

export function tryAgain(): void {
  failure.value = "";
  attempts.value++;
}

export function followDamage(): () => void {
  const known = new Map<string, Decal>();
  const decalOf = async ({ id, placement }: Photo): Promise<Decal> => {
    const url = placement?.decal_url ?? "";
    const path = withQuery(route("photos/{id}/decal/", { id }), new URL(url, location.href).search);
    const decal = known.get(url) ?? (await get(path));
    known.set(url, decal);
    return decal;
  };
  const stops = [
    effect(() => {
      const id =
        attempts.value >= 0 && damageVersion.value && shownInspection.peek()?.inspection.id;
      const path = id && route("inspections/{id}/damage/", { id });
      return awaiting(path ? get(path) : Promise.resolve(NONE), (answer) => {
        damage.value = answer;
      });
    }),
    effect(() => {
      const photos = attempts.value >= 0 && decalUrls.value ? placedPhotos.peek() : [];
      return awaiting(Promise.all(photos.map(decalOf)), (answer) => {
        decals.value = answer;
      });
    }),
  ];
  addEventListener("online", tryAgain);
  return () => {
    removeEventListener("online", tryAgain);
    for (const stop of stops) stop();
  };
}
