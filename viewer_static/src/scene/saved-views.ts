// The structure's saved views. Each holds the display settings and the camera.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { getBeyond, request } from "../network/api";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import { display, PLAIN } from "../state/display";
import { takeControl, viewer } from "./active-viewer";

export type SavedView = Schemas["View"];

export const savedViews = signal<SavedView[]>([]);

export async function loadViews(): Promise<void> {
  savedViews.value = await getBeyond(route("views/", { structure: page.structure.id }));
}

export async function saveView(name: string, state?: SavedView["state"]): Promise<void> {
  const camera = state?.camera ?? viewer.value?.camera.pose();
  if (!camera) return;
  await request("POST", route("views/"), {
    structure: page.structure.id,
    name,
    state: state ?? { ...display.value, camera },
  });
  await loadViews();
}

export function openView({ state: { camera, ...shown } }: SavedView): void {
  takeControl()?.camera.moveTo(camera);
  display.value = { ...PLAIN, ...shown };
}
