// Go through the agenda. Each item brings its panel and a clear view.

import { batch, computed, effect, untracked } from "@preact/signals";
import { page, reviewId } from "../base/page";
import { upload } from "../network/api";
import type { Item } from "../record/reviews";
import { route } from "../record/routes";
import { flyTo, viewer } from "../scene/active-viewer";
import { awaited } from "../state/damage";
import { display, PLAIN } from "../state/display";
import { drawingsLoaded, showDrawing, shownBox } from "../state/drawings";
import { write } from "../state/record";
import { presenterView } from "../state/review-room";
import { following, selection } from "../state/selection";
import { canShowModel, drawingLook, showMarksOf, showModel, stageDrawing } from "../state/stage";
import {
  agenda,
  chosenItem,
  currentItem,
  findingsOf,
  inReview,
  leading,
  presenting,
} from "./review";
import { agendaMoves, isFollowingPresenter, isWriting } from "./view-sharing";
import { currentViewState, restoreViewState, shownComment } from "./view-state";

const STILL_MS = 400;

const loaded = computed(() => {
  const loading = viewer.value?.loading.value;
  return !!loading?.elements && !loading.waiting;
});

function lookAtItem(item: Item): void {
  shownComment.value = null;
  const { damage, colouring } = display.value;
  restoreViewState(item.view ?? { ...PLAIN, damage, colouring, camera: null });
  if (item.view?.drawing || (item.view?.camera && canShowModel.value)) return;
  if (showMarksOf(findingsOf(item))) return;
  if (canShowModel.value) showModel();
  else showDrawing(stageDrawing.value?.id ?? null);
  if (!flyTo(viewer.value, findingsOf(item))) viewer.value?.lookAtAll();
}

/** Shows an item to this user alone. */
export function showItem(item: Item): void {
  batch(() => {
    following.value = false;
    selection.value = { item: item.id };
  });
  lookAtItem(item);
}

/** Moves the whole review to an item if this user leads, and else shows it to them alone. */
export async function goTo(item: Item): Promise<void> {
  if (leading.value && item !== currentItem.value)
    await write("POST", route("reviews/{id}/go/", { id: reviewId }), { item: item.id });
  else showItem(item);
}

export function neighbour(by: 1 | -1): Item | undefined {
  const from = leading.value ? currentItem.value : (chosenItem.value ?? currentItem.value);
  return agenda.value[from ? agenda.value.indexOf(from) + by : by - 1];
}

/** Returns this user to the item that the review is at. */
export function rejoin(): void {
  if (currentItem.value && !isFollowingPresenter.value) showItem(currentItem.value);
  following.value = true;
}

/** Saves the view and a picture of it, for the minutes and for stepping through the review later. */
export async function saveItemView(item: Item): Promise<void> {
  const marks = findingsOf(item).flatMap(({ position, number }) =>
    position ? { position, text: String(number) } : [],
  );
  const viewState = currentViewState();
  // The server draws the picture of a drawing.
  const picture = viewState.camera ? viewer.value?.picture(marks) : null;
  await write("POST", route("agenda-items/{id}/view/", { id: item.id }), viewState);
  const blob = await picture;
  const options = { limit: Infinity, onProgress: () => undefined };
  if (blob)
    await upload(
      route("agenda-items/{id}/picture/", { id: item.id }),
      new File([blob], "view.jpg"),
      options,
    );
}

/** The presenter's browser keeps each item's view once it rests there, and again at a decision. */
function saveViewsAtRest(): void {
  const savedKeys = new Set<string>();
  const due = computed(() => {
    const item = presenting.value && chosenItem.value === currentItem.value && currentItem.value;
    return item ? `${item.id} ${item.decision?.at}` : "";
  });
  effect(() => {
    const key = due.value;
    if (!key || savedKeys.has(key)) return;
    const isModelAtRest = loaded.value && !viewer.value?.moving.value && !awaited.value;
    // Each move on a drawing begins the wait anew.
    if (!drawingsLoaded.value || !(drawingLook.value || isModelAtRest)) return;
    const timer = setTimeout(() => {
      const item = currentItem.value as Item;
      const justDecided = [...savedKeys].some((other) => other.startsWith(`${item.id} `));
      savedKeys.add(key);
      // A picture is no part of the record, so a failure troubles nobody.
      const isKept = item.picture_url || item.view?.drawing;
      if (!isKept || justDecided) saveItemView(item).catch(() => savedKeys.delete(key));
    }, STILL_MS);
    return () => clearTimeout(timer);
  });
}

export function followAgenda(): void {
  if (!page.review) return;
  const current = computed(() => (inReview.value ? currentItem.value?.id : undefined));
  // A link to something else in the review comes first.
  let linked = Object.keys(selection.peek()).some((name) => name !== "item");
  effect(() => {
    const id = current.value;
    untracked(() => {
      if (!id || linked || isWriting()) return;
      // What the presenter last sent is of the item before.
      if (presenterView.selection.value?.item !== id)
        presenterView.camera.value =
          presenterView.selection.value =
          presenterView.photo.value =
            null;
      showItem(currentItem.value as Item);
      following.value = true;
      agendaMoves.value++;
    });
    linked = false;
  });
  // The model and the drawings arrive after the agenda.
  function lookAgain(): void {
    const isChosen = viewer.value?.camera.chosen || shownBox.value;
    if (!isChosen && chosenItem.value && !isFollowingPresenter.value) lookAtItem(chosenItem.value);
  }
  for (const arrived of [loaded, drawingsLoaded]) arrived.subscribe((now) => now && lookAgain());
  saveViewsAtRest();
}
