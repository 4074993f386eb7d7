// The findings that a new revision of the model has left without their place.
import { signal } from "@preact/signals";
import type { Schemas } from "../record/common";
import type { Photo } from "../record/types";

export type Misplaced = Schemas["Misplaced"];

export const misplaced = signal<Misplaced[]>([]);

export const isOffTheModel = ({ id }: Photo): boolean =>
  misplaced.value.some(({ photos }) => photos.includes(id));
