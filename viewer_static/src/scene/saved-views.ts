// The structure's saved views. Each holds the display settings and the camera, or a part of a drawing.

import { signal } from "@preact/signals";
import { page } from "../base/page";
import { getBeyond, request } from "../network/api";
import type { Schemas } from "../record/common";
import type { Box } from "../record/drawings";
import { route } from "../record/routes";
import { display, PLAIN } from "../state/display";
import { chooseDrawing, drawingLook } from "../state/stage";
import { takeControl, viewer } from "./active-viewer";

export type SavedView = Schemas["View"];

/** The API promises every saved view a camera, and so also the view of a drawing. */
const UNUSED_CAMERA: SavedView["state"]["camera"] = { position: [0, -30, 15], target: [0, 0, 0] };

export const savedViews = signal<SavedView[]>([]);

export async function loadViews(): Promise<void> {
  savedViews.value = await getBeyond(route("views/", { structure: page.structure.id }));
}

function currentState(): SavedView["state"] | undefined {
  const [drawing, camera] = [drawingLook.value, viewer.value?.camera.pose()];
  if (drawing)
    return { ...PLAIN, inspection: display.value.inspection, camera: UNUSED_CAMERA, drawing };
  return camera && { ...display.value, camera };
}

export async function saveView(name: string, state = currentState()): Promise<void> {
  if (!state) return;
  await request("POST", route("views/"), { structure: page.structure.id, name, state });
  await loadViews();
}

export function openView({ state: { camera, drawing, ...shown } }: SavedView): void {
  if (drawing) chooseDrawing(drawing.id, drawing.box as Box | null);
  else takeControl()?.camera.moveTo(camera);
  display.value = { ...PLAIN, ...shown };
}
