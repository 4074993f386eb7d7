// The structure's saved views. Each holds the display settings and the camera.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { getBeyond, request } from "../network/api";
import type { Person } from "../record/common";
import type { Display, Pose } from "../record/views";
import { display, PLAIN } from "../state/display";
import { takeControl, viewer } from "./active-viewer";

export interface SavedView {
  id: number;
  name: string;
  state: Display & { camera: Pose };
  saved_by: Person;
}

export const savedViews = signal<SavedView[]>([]);

export async function loadViews(): Promise<void> {
  savedViews.value = await getBeyond<SavedView>(`views/?structure=${page.structure.id}`);
}

export async function saveView(name: string, state?: SavedView["state"]): Promise<void> {
  const now = { ...display.value, camera: viewer.value?.camera.pose() };
  await request("POST", "views/", { structure: page.structure.id, name, state: state ?? now });
  await loadViews();
}

export function openView({ state: { camera, ...shown } }: SavedView): void {
  takeControl()?.camera.moveTo(camera);
  display.value = { ...PLAIN, ...shown };
}
