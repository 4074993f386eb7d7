// The phone's Back closes what lies on top, rather than leave a page that may not open again.
import { effect } from "@preact/signals";
import { _ } from "../../base/text";
import { draft, hasUnsavedWork } from "../../state/finding-draft";
import { drawing, hasUnsavedShapes } from "../../state/shape-drawing";
import { show } from "../../state/toasts";
import { modelShown, showModel } from "./form-parts";

const COVERED = "covered";

const isCovered = (): boolean => modelShown.value || !!draft.value || !!drawing.value;

/** The step in the history that Back then takes away. */
function addStep(): void {
  if (isCovered() && history.state !== COVERED) history.pushState(COVERED, "");
}

function onBack(event: PopStateEvent): void {
  if (!isCovered()) return;
  event.stopImmediatePropagation(); // The finding underneath stays open.
  if (modelShown.value) showModel(false);
  // A thumb at the edge of the screen goes back by accident.
  else if (hasUnsavedWork() || hasUnsavedShapes())
    show({ text: _("Save or cancel the open finding first.") });
  else draft.value = drawing.value = null;
  addStep();
}

/** Returns the function that stops this. */
export function followBack(): () => void {
  addEventListener("popstate", onBack, true);
  const stop = effect(addStep);
  return () => {
    stop();
    removeEventListener("popstate", onBack, true);
  };
}
