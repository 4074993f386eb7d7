// The photo that is open in the viewer.
import { signal } from "@preact/signals";
import type { Photo } from "../record/types";

export const openPhoto = signal<{ photo: number } | null>(null);

export function showPhoto({ id }: Photo): void {
  openPhoto.value = { photo: id };
}
