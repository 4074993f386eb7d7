// The phone's Back closes what lies on top, rather than leave a page that may not open again.
import { effect } from "@preact/signals";
import { _ } from "../../base/text";
import { draft, hasUnsavedWork } from "../../state/finding-draft";
import { select, selection } from "../../state/selection";
import { drawing, hasUnsavedShapes } from "../../state/shape-drawing";
import { show } from "../../state/toasts";
import { endWalk, walking } from "./coverage-walk";
import { closeDrawing, drawingIsHome, drawingOnTop } from "./drawing-screen";
import { modelShown, showModel } from "./form-parts";

const COVERED = "covered";

function closeForm(): void {
  // A thumb at the edge of the screen goes back by accident.
  if (hasUnsavedWork() || hasUnsavedShapes())
    show({ text: _("Save or cancel the open finding first.") });
  else draft.value = drawing.value = null;
}

/** What can lie over the checklist, from the top down. */
const LAYERS: [isOpen: () => unknown, close: () => void][] = [
  [() => modelShown.value, () => showModel(false)],
  [() => drawingOnTop.value, closeDrawing],
  [() => draft.value || drawing.value, closeForm],
  [() => selection.value.finding, () => select({})],
  [() => walking.value, endWalk],
  [() => drawingIsHome.value, closeDrawing],
];

const topLayer = () => LAYERS.find(([isOpen]) => isOpen());

/** The step in the history that Back then takes away. */
function addStep(): void {
  if (topLayer() && history.state !== COVERED) history.pushState(COVERED, "");
}

function onBack(): void {
  const [, close] = topLayer() ?? [];
  close?.();
  addStep();
  selection.value = { ...selection.value }; // The step before has an older address.
}

/** Returns the function that stops this. */
export function followBack(): () => void {
  addEventListener("popstate", onBack);
  const stop = effect(addStep);
  return () => {
    stop();
    removeEventListener("popstate", onBack);
  };
}
