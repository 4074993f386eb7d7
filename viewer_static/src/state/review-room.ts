// The messages of a review's socket that are not events. Only the newest of each kind matters.
import { signal } from "@preact/signals";
import type { Schemas } from "../record/common";
import type { ContentOf, RoomMessage } from "../record/messages";
import type { Display } from "../record/views";

export type Visibility = Pick<Display, "hidden" | "isolated">;

/** What the presenter sends. */
type PresenterView = { [Type in "camera" | "selection" | "display" | "photo"]: ContentOf<Type> };

export const attendees = signal<Schemas["Member"][]>([]);
export const editors = signal<Schemas["Editor"][]>([]);
export const pointers = signal<Schemas["MemberPointer"][]>([]);
export const drawingPointers = signal<Schemas["MemberOnDrawing"][]>([]);
export const presenterView = {
  camera: signal<PresenterView["camera"] | null>(null),
  selection: signal<PresenterView["selection"] | null>(null),
  display: signal<PresenterView["display"] | null>(null),
  photo: signal<PresenterView["photo"] | null>(null),
};
export const presenterVisibility = signal<Record<number, Visibility>>({});

export function receiveRoomMessage(message: RoomMessage): void {
  if (message.type === "presence") {
    attendees.value = message.people;
    editors.value = message.editing;
  } else if (message.type === "pointers") {
    pointers.value = message.pointers;
    drawingPointers.value = message.on_drawings ?? [];
  } else if (message.type === "visibility") {
    presenterVisibility.value = { ...presenterVisibility.value, [message.part]: message };
  } else if (message.type !== "pong" && message.type !== "error") {
    const { type, ...view } = message;
    (presenterView[type].value as object) = view;
  }
}

export function forgetPresenterView(): void {
  for (const latest of Object.values(presenterView)) latest.value = null;
}

export function leaveRoom(): void {
  attendees.value = [];
  editors.value = [];
  pointers.value = [];
  drawingPointers.value = [];
}
