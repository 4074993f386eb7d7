// The 3D view, which is absent until it has loaded, and where the browser has no WebGL.
import { computed, signal } from "@preact/signals";
import { getBeyond, request } from "../api";
import type { Finding, Person } from "../record/types";
import type { Pose } from "../scene/types";
import type { Viewer } from "../scene/viewer";
import type { Sight } from "../scene/viewpoints";
import { type Display, display, PLAIN, tool } from "./display";
import { models } from "./models";
import { moment } from "./moment";
import { page } from "./page";
import { following } from "./selection";
import { authorsPose } from "./topics";

export interface SavedView {
  id: number;
  name: string;
  state: Display & { camera: Pose };
  saved_by: Person;
}

export const viewer = signal<Viewer | null>(null);
/** On a phone the list comes first, and the model is shown on request. */
export const modelWanted = signal(false);
export const savedViews = signal<SavedView[]>([]);

const pinned = computed(() => moment.value?.inspection.models.join());

/** An inspection's own revisions, else the structure's current ones and those on their way. */
export const shownModels = computed(() => {
  const all = models.value;
  const ids = pinned.value?.split(",").map(Number);
  if (ids) return all.filter(({ id }) => ids.includes(id));
  const coming = all.filter(({ status, chunks }) => status === "converting" && chunks.length);
  const stays = (id: number): boolean => coming.every(({ replaces }) => replaces !== id);
  return [...all.filter(({ id, current }) => current && stays(id)), ...coming];
});

/** The viewer, for a move that this user makes. It ends a walk, and following the presenter. */
export function steered(): Viewer | null {
  following.value = false;
  if (tool.value === "walk") tool.value = "pick";
  return viewer.value;
}

function spotsOf({ position, normal, shapes }: Finding): Sight[] {
  const handles = shapes.flatMap(({ points, normals }) =>
    points.map((point, n) => ({ position: point, normal: normals[n] })),
  );
  return handles.length || !position ? handles : [{ position, normal }];
}

/** Fly to where these findings can be seen. Says whether any has a place. */
export function flyTo(view: Viewer | null, findings: Finding[]): boolean {
  const spots = findings.flatMap(spotsOf);
  const drawn = findings.every(({ shapes }) => shapes.some(({ kind }) => kind !== "point"));
  const elements = findings.flatMap(({ element }) => element ?? []);
  const pose = findings.length === 1 && authorsPose(findings[0]);
  if (pose) view?.camera.moveTo(pose);
  else if (spots.length) view?.lookAtSpots(spots, drawn);
  else view?.lookAtElements(elements);
  return !!pose || spots.length + elements.length > 0;
}

export function lookAt(findings: Finding[]): void {
  flyTo(steered(), findings);
}

export async function loadViews(): Promise<void> {
  savedViews.value = await getBeyond<SavedView>(`views/?structure=${page.structure.id}`);
}

export async function saveView(name: string, state?: SavedView["state"]): Promise<void> {
  const now = { ...display.value, camera: viewer.value?.camera.pose() };
  await request("POST", "views/", { structure: page.structure.id, name, state: state ?? now });
  await loadViews();
}

export function openView({ state: { camera, ...shown } }: SavedView): void {
  steered()?.camera.moveTo(camera);
  display.value = { ...PLAIN, ...shown };
}
