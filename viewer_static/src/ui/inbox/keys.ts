// The keys of the sorter.
import { signal } from "@preact/signals";
import type { InboxFile } from "../../record/photos";
import { inOrder } from "../../state/inbox";
import {
  ask,
  asking,
  current,
  extendTo,
  pointAt,
  removeChosen,
  selected,
  selectedFiles,
  seriesOf,
  sortOnto,
  suggestions,
  toggle,
  undoLast,
} from "../../state/inbox-sorting";
import { canEdit } from "../../state/record";
import { tileOf } from "./grid";

/** The tile that lies nearest in the next row. Series end their rows early, so it is measured. */
function rowAway(file: InboxFile, step: 1 | -1): InboxFile | undefined {
  const [files, here] = [inOrder.value, tileOf(file)?.getBoundingClientRect()];
  let best: { file: InboxFile; top: number; off: number } | undefined;
  for (let n = files.indexOf(file) + step; here && files[n]; n += step) {
    const { top, left } = tileOf(files[n])?.getBoundingClientRect() ?? here;
    if (top === here.top) continue;
    if (best && top !== best.top) break;
    const off = Math.abs(left - here.left);
    if (!best || off < best.off) best = { file: files[n], top, off };
  }
  return best?.file;
}

export const beside = (file: InboxFile, step: number): InboxFile | undefined =>
  inOrder.value[inOrder.value.indexOf(file) + step];

const MOVES: Record<string, (file: InboxFile) => InboxFile | undefined> = {
  ArrowLeft: (file) => beside(file, -1),
  ArrowRight: (file) => beside(file, 1),
  ArrowUp: (file) => rowAway(file, -1),
  ArrowDown: (file) => rowAway(file, 1),
  Home: () => inOrder.value[0],
  End: () => inOrder.value.at(-1),
};

export const enlarged = signal(false);
export const setEnlarged = (value: boolean) => (): void => {
  enlarged.value = value;
};

/** Escape goes back one level at a time, and only then closes the sorter. */
function goBack(): (() => void) | undefined {
  if (asking.value !== "suggested") return ask("suggested");
  if (enlarged.value) return setEnlarged(false);
  if (!selectedFiles.value.length) return undefined;
  return () => {
    selected.value = new Set();
  };
}

function actionOf(event: KeyboardEvent): (() => unknown) | false | undefined {
  const [file, key, target] = [current.value, event.key, event.target as HTMLElement];
  if (key === "Escape") return goBack();
  if (target.matches("textarea, video, input:not([type=checkbox], [type=file])")) return false;
  if (event.ctrlKey || event.metaKey) {
    return { z: undoLast, a: file && (() => toggle(inOrder.value)) }[key.toLowerCase()];
  }
  if (!file || event.altKey || asking.value === "new") return false;
  if (key in MOVES) {
    return () => {
      const next = MOVES[key](file) ?? file;
      if (event.shiftKey) extendTo(next, file.id);
      pointAt(next.id);
      tileOf(next)?.focus();
    };
  }
  // A key that is held down must not sort file after file.
  if (event.repeat) return false;
  const suggested = /^[1-9]$/.test(key) && suggestions.value[Number(key) - 1];
  if (suggested) return () => sortOnto({ finding: suggested.finding });
  const free = !target.closest("button, a, label, summary");
  return {
    " ": free && (() => toggle([file])),
    enter: free && setEnlarged(!enlarged.value),
    s: () => toggle(seriesOf(file)),
    f: canEdit.value && ask("finding"),
    n: canEdit.value && ask("new"),
    delete: removeChosen,
    backspace: removeChosen,
  }[key.toLowerCase()];
}

export function onSorterKey(event: KeyboardEvent): void {
  const action = !event.defaultPrevented && actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}
