// Captures what this user is looking at, and restores it.

import { batch, computed, signal } from "@preact/signals";
import type { Comment, PhotoViewState, ViewState } from "../record/reviews";
import { viewer } from "../scene/active-viewer";
import { display, PLAIN, tool } from "../state/display";
import {
  closePhoto,
  comparison,
  marksShown,
  openPhoto,
  photoView,
  rectifiedShown,
} from "../state/open-photo";
import { marked } from "../state/selection";
import { drawingLook, restoreDrawingLook } from "../state/stage";

/** The comment whose sketch shows. */
export const shownComment = signal<Comment["id"] | null>(null);

export const photoViewState = computed(
  (): PhotoViewState | null =>
    openPhoto.value && {
      ...openPhoto.value,
      zoom: photoView.value,
      compared: comparison.value,
      marks: marksShown.value,
      rectified: rectifiedShown.value,
    },
);

export function restorePhotoView(state: PhotoViewState | null): void {
  if (!state) {
    closePhoto();
    return;
  }
  const { finding, photo } = state;
  batch(() => {
    if (openPhoto.peek()?.photo !== photo) openPhoto.value = { finding, photo };
    photoView.value = state.zoom;
    comparison.value = state.compared;
    marksShown.value = state.marks;
    rectifiedShown.value = state.rectified;
  });
}

export function currentViewState(): ViewState {
  const [camera, drawing, photo] = [
    viewer.peek()?.camera,
    drawingLook.peek(),
    photoViewState.peek(),
  ];
  const { inspection } = display.peek();
  if (drawing) return { ...PLAIN, inspection, camera: null, drawing, photo };
  return {
    ...display.peek(),
    camera: camera?.aimed ? camera.pose() : null,
    photo,
  };
}

export function restoreViewState({
  camera,
  drawing,
  photo = null,
  selected = [],
  ...shown
}: ViewState): void {
  batch(() => {
    if (tool.peek() === "walk") tool.value = "pick";
    display.value = { ...PLAIN, ...shown };
    marked.value = selected;
    restorePhotoView(photo);
    if (drawing || camera) restoreDrawingLook(drawing);
  });
  if (camera) viewer.peek()?.camera.moveTo(camera);
}
