// The messages of a review's socket that are not events. Only the newest of each kind matters.
import { signal } from "@preact/signals";
import type { Person, Vector } from "../record/common";
import type { PhotoViewState } from "../record/reviews";
import type { Display, Pose } from "../record/views";
import type { Selection } from "./selection";

export type Visibility = Pick<Display, "hidden" | "isolated">;

/** What the presenter sends. */
export interface PresenterView {
  camera: Pose & { aspect?: number; fov?: number };
  selection: Selection & { comment?: number };
  /** `parts` counts the `visibility` messages that belong to it. */
  display: Omit<Display, keyof Visibility> & { parts: number };
  photo: { open: PhotoViewState | null };
}

/** `votes` is whether their role takes part, as a guest's and a viewer's does not. */
type Member = Person & { votes: boolean };

export type RoomMessage =
  | { [T in keyof PresenterView]: { type: T } & PresenterView[T] }[keyof PresenterView]
  | ({ type: "visibility"; part: number } & Visibility)
  | { type: "presence"; people: Member[]; editing: (Person & { subject: string })[] }
  | { type: "pointers"; pointers: (Person & { point: Vector })[] };

export const attendees = signal<Member[]>([]);
export const editors = signal<(Person & { subject: string })[]>([]);
export const pointers = signal<(Person & { point: Vector })[]>([]);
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
  } else if (message.type === "visibility") {
    presenterVisibility.value = { ...presenterVisibility.value, [message.part]: message };
  } else {
    const { type, ...view } = message;
    if (type in presenterView) (presenterView[type].value as object) = view;
  }
}

export function forgetPresenterView(): void {
  for (const latest of Object.values(presenterView)) latest.value = null;
}

export function leaveRoom(): void {
  attendees.value = [];
  editors.value = [];
  pointers.value = [];
}
