// What a review's socket says besides events. Only the newest of each kind matters.
import { signal } from "@preact/signals";
import type { Person, Vector } from "../record/common";
import type { PhotoLook } from "../record/reviews";
import type { Display, Pose } from "../record/views";
import type { Selection } from "./selection";

export type Visibility = Pick<Display, "hidden" | "isolated">;

/** What the presenter sends. */
export interface Shared {
  camera: Pose & { aspect?: number; fov?: number };
  selection: Selection & { comment?: number };
  /** `parts` counts the `visibility` messages that belong to it. */
  display: Omit<Display, keyof Visibility> & { parts: number };
  photo: { open: PhotoLook | null };
}

/** `votes` is whether their role takes part, as a guest's and a viewer's does not. */
type Member = Person & { votes: boolean };

export type RoomMessage =
  | { [T in keyof Shared]: { type: T } & Shared[T] }[keyof Shared]
  | ({ type: "visibility"; part: number } & Visibility)
  | { type: "presence"; people: Member[]; editing: (Person & { subject: string })[] }
  | { type: "pointers"; pointers: (Person & { point: Vector })[] };

export const present = signal<Member[]>([]);
export const editors = signal<(Person & { subject: string })[]>([]);
export const pointers = signal<(Person & { point: Vector })[]>([]);
export const theirs = {
  camera: signal<Shared["camera"] | null>(null),
  selection: signal<Shared["selection"] | null>(null),
  display: signal<Shared["display"] | null>(null),
  photo: signal<Shared["photo"] | null>(null),
};
export const theirVisibility = signal<Record<number, Visibility>>({});

export function hear(message: RoomMessage): void {
  if (message.type === "presence")
    [present.value, editors.value] = [message.people, message.editing];
  else if (message.type === "pointers") pointers.value = message.pointers;
  else if (message.type === "visibility")
    theirVisibility.value = { ...theirVisibility.value, [message.part]: message };
  else {
    const { type, ...said } = message;
    if (type in theirs) (theirs[type].value as object) = said;
  }
}

export function forgetTheirs(): void {
  for (const one of Object.values(theirs)) one.value = null;
}

export function leaveRoom(): void {
  [present.value, editors.value, pointers.value] = [[], [], []];
}
