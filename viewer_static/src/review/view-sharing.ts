// The presenter sends their view, and the others follow it.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { page } from "../base/page";
import type { ClientMessage } from "../record/messages";
import type { PhotoViewState } from "../record/reviews";
import { viewer } from "../scene/active-viewer";
import { display, tool } from "../state/display";
import { draft } from "../state/finding-draft";
import { connection, send } from "../state/live-connection";
import { findingById } from "../state/record";
import {
  attendees,
  forgetPresenterView,
  presenterView,
  presenterVisibility,
} from "../state/review-room";
import { following, selection } from "../state/selection";
import { drawing } from "../state/shape-drawing";
import { drawingLook, largePhoto, restoreDrawingLook, stageDrawing } from "../state/stage";
import { pointAtModel } from "./pointing";
import { inReview, presenting, review } from "./review";
import { photoViewState, restorePhotoView, shownComment } from "./view-state";

const TICK_MS = 50;
/** Two such lists of the longest ids stay within a message's 64 KB. */
const IDS_A_PART = 450;

const online = computed(() => inReview.value && connection.value === "online");
const sending = computed(() => presenting.value && online.value);
/** Counts the moves along the agenda. They change the view, but not by this user's will. */
export const agendaMoves = signal(0);
const hidden = computed(() => display.value.hidden);
const isolated = computed(() => display.value.isolated);
const parts = computed(() =>
  Math.ceil(Math.max(hidden.value.length, isolated.value.length) / IDS_A_PART),
);

export const presenterIsHere = computed(() =>
  attendees.value.some(({ id }) => id === review.value?.presenter.id),
);
export const isFollowingPresenter = computed(
  () => inReview.value && !presenting.value && following.value && presenterIsHere.value,
);

/** Returns the messages about what can change with every frame. They are sampled at a steady rate. */
function sampledMessages(): ClientMessage[] {
  const { hidden: _some, isolated: _others, ...shown } = display.peek();
  const camera = viewer.peek()?.camera;
  const lens = camera?.aimed && {
    ...camera.pose(),
    aspect: Math.min(20, Math.max(0.05, camera.lens.aspect)),
    fov: camera.lens.fov,
  };
  return [
    { type: "display", ...shown, parts: parts.peek(), drawing: drawingLook.peek() },
    { type: "photo", open: photoViewState.peek() },
    ...(lens ? [{ type: "camera" as const, ...lens }] : []),
  ];
}

function sendOwnView(): void {
  effect(() => {
    const [comment, large_photo] = [shownComment.value, largePhoto.value];
    if (sending.value) send({ type: "selection", ...selection.value, comment, large_photo });
  });
  effect(() => {
    for (let part = 0; sending.value && part < parts.value; part++) {
      const idsOfPart = (ids: string[]): string[] =>
        ids.slice(part * IDS_A_PART, (part + 1) * IDS_A_PART);
      send({
        type: "visibility",
        part,
        hidden: idsOfPart(hidden.value),
        isolated: idsOfPart(isolated.value),
      });
    }
  });
  effect(() => {
    if (!sending.value) return;
    const sent: string[] = [];
    const timer = setInterval(() => {
      for (const [n, message] of sampledMessages().entries()) {
        if (sent[n] !== JSON.stringify(message)) send(message);
        sent[n] = JSON.stringify(message);
      }
    }, TICK_MS);
    return () => clearInterval(timer);
  });
}

/** Whether the presenter's next selection would take away something that is being written. */
export const isWriting = (): boolean =>
  !!(draft.peek() || drawing.peek()) ||
  !!document.activeElement?.matches(".detail :is(textarea, input[type=text])");

/** Stops following the presenter once the user changes `shown`. Returns the way to end the watch. */
function unfollowAtChange(shown: ReadonlySignal<unknown>): () => void {
  const given = JSON.stringify(shown.peek());
  let watching = true;
  // The check waits a moment, since a move to the next item changes the view and ends this watch.
  const check = (): void => {
    if (watching && JSON.stringify(shown.peek()) !== given) following.value = false;
  };
  const stop = shown.subscribe(() => queueMicrotask(check));
  return () => {
    watching = false;
    stop();
  };
}

/** Returns null for a photo of another inspection, which a guest may not see. */
function forGuest(photoState: PhotoViewState | null): PhotoViewState | null {
  const photos = findingById.value.get(photoState?.finding ?? 0)?.photos ?? [];
  return photoState && photos.some(({ id }) => id === photoState.photo) ? photoState : null;
}

function followPresenter(): void {
  addEventListener("focusin", () => {
    if (isWriting()) following.value = false;
  });
  effect(() => {
    const pose = isFollowingPresenter.value && presenterView.camera.value;
    if (!pose) return;
    if (tool.peek() === "walk") tool.value = "pick";
    viewer.value?.camera.follow({
      ...pose,
      aspect: pose.aspect ?? undefined,
      fov: pose.fov ?? undefined,
    });
  });
  effect(() => {
    if (!isFollowingPresenter.value || !presenterView.selection.value) return;
    const { comment, large_photo, ...chosen } = presenterView.selection.value;
    selection.value = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value));
    shownComment.value = comment ?? null;
    largePhoto.value = large_photo ?? null;
  });
  effect(() => {
    if (!isFollowingPresenter.value || !presenterView.display.value) return;
    void agendaMoves.value; // A move resets the view, so the presenter's is applied again.
    const { parts: count, drawing, ...shown } = presenterView.display.value;
    const lists = Array.from({ length: count }, (_unused, n) => presenterVisibility.value[n]);
    const all = (name: "hidden" | "isolated"): string[] =>
      lists.flatMap((visibility) => visibility?.[name] ?? []);
    const theirs = { ...shown, hidden: all("hidden"), isolated: all("isolated") };
    // A move on a drawing comes this way too, and must not restyle the model each time.
    if (JSON.stringify(theirs) !== JSON.stringify(display.peek())) display.value = theirs;
    restoreDrawingLook(drawing);
    return unfollowAtChange(display);
  });
  effect(() => {
    if (!isFollowingPresenter.value || !presenterView.photo.value) return;
    void agendaMoves.value;
    const { open } = presenterView.photo.value;
    untracked(() => restorePhotoView(page.guest ? forGuest(open) : open));
    return unfollowAtChange(photoViewState);
  });
  // Whoever hands over the lead goes on with the new presenter.
  effect(() => {
    if (!presenting.value) return;
    forgetPresenterView();
    return () => {
      following.value = !isWriting();
    };
  });
}

export function shareView(): void {
  if (!page.review) return;
  sendOwnView();
  followPresenter();
  const pointsAtModel = computed(() => online.value && !stageDrawing.value);
  effect(() => (pointsAtModel.value && viewer.value ? pointAtModel(viewer.value) : undefined));
  const edited = computed(() => (draft.value ?? drawing.value)?.base?.id);
  effect(() => {
    if (online.value)
      send({ type: "editing", subject: edited.value ? `finding:${edited.value}` : null });
  });
}
