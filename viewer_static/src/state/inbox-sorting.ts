// Sorting the inbox: what is selected, where it might go, and what can be undone.
import { batch, computed, signal } from "@preact/signals";
import { page } from "../base/page";
import { _, ngettext } from "../base/text";
import { ApiError, messageOf } from "../network/api";
import type { InboxFile, Suggestion } from "../record/photos";
import {
  advice,
  type Destination,
  inOrder,
  move,
  removeFiles,
  type Step,
  series,
  takeBack,
} from "./inbox";
import { canEdit, findingById } from "./record";

const MOST_SUGGESTED = 3;

export const selected = signal<ReadonlySet<number>>(new Set());
const pointed = signal(0);
/** Where a range starts. */
let anchor = 0;
/** Leave the files in the inbox too, as for an overview that shows several findings. */
export const keepInInbox = signal(false);
/** What came of the last step. A toast would lie under the dialog. */
export const outcome = signal<{ text: string; error?: boolean } | null>(null);
export const steps = signal<{ step: Step; files: number[] }[]>([]);
let busy = false;

/** What has the panel. With a mouse the list of findings shows in `finding` and `suggested` alike. */
export const asking = signal<"suggested" | "finding" | "new">("suggested");
export const ask = (what: typeof asking.value) => (): void => {
  asking.value = what;
};

/** The file that is shown large, and that has the keyboard's focus. */
export const current = computed(
  (): InboxFile | undefined =>
    inOrder.value.find(({ id }) => id === pointed.value) ?? inOrder.value[0],
);

export const selectedFiles = computed(() =>
  inOrder.value.filter(({ id }) => selected.value.has(id)),
);

/** What a step acts on: the selection or, with none, the current file. */
export const chosen = computed(() =>
  selectedFiles.value.length || !current.value ? selectedFiles.value : [current.value],
);

export function pointAt(id: number): void {
  pointed.value = id;
}

export function setSelected(files: InboxFile[], on: boolean): void {
  const next = new Set(selected.value);
  for (const { id } of files) on ? next.add(id) : next.delete(id);
  selected.value = next;
}

/** Select all of these, unless all are selected. */
export function toggle(files: InboxFile[]): void {
  anchor = files[0].id;
  setSelected(files, !files.every(({ id }) => selected.value.has(id)));
}

export function extendTo(file: InboxFile, from = anchor): void {
  const ends = [from, file.id].map((end) => inOrder.value.findIndex(({ id }) => id === end));
  const [first, last] = ends.filter((index) => index >= 0).sort((a, b) => a - b);
  setSelected(inOrder.value.slice(first, (last ?? first) + 1), true);
}

export const seriesOf = (file: InboxFile): InboxFile[] =>
  series.value.find(({ files }) => files.includes(file))?.files ?? [file];

/** The files whose very bytes are on a finding of this inspection. */
export const alreadySorted = computed(() =>
  inOrder.value.filter(({ id }) =>
    advice.value
      .get(id)
      ?.duplicates.some(
        (duplicate) =>
          duplicate.exact && duplicate.finding && duplicate.inspection === page.inspection,
      ),
  ),
);

/** Each file votes with its score, and the surest one gives the reason. */
export function suggestionsFor(files: InboxFile[]): (Suggestion & { votes: number })[] {
  const all = files.flatMap(({ id }) => advice.value.get(id)?.suggestions ?? []);
  const found = new Map<number, Suggestion & { votes: number }>();
  for (const suggestion of all.sort((a, b) => b.score - a.score)) {
    const sum = found.get(suggestion.finding) ?? { ...suggestion, score: 0, votes: 0 };
    found.set(suggestion.finding, {
      ...sum,
      score: sum.score + suggestion.score,
      votes: sum.votes + 1,
    });
  }
  const present = [...found.values()].filter(({ finding }) => findingById.value.has(finding));
  return present.sort((a, b) => b.score - a.score).slice(0, MOST_SUGGESTED);
}

export const suggestions = computed(() => suggestionsFor(chosen.value));

export function complain(error: unknown): void {
  outcome.value = { text: messageOf(error), error: true };
}

/** One step at a time, so that a key pressed twice cannot also move the next file. */
async function attempt(work: () => Promise<string>): Promise<boolean> {
  if (busy || !canEdit.value) return false;
  busy = true;
  const asked = asking.value;
  try {
    const text = await work();
    batch(() => {
      outcome.value = { text };
      // The files can leave before the answer comes, and the user may have gone on to the next.
      if (asking.value === asked) asking.value = "suggested";
    });
    return true;
  } catch (error) {
    complain(error);
    return false;
  } finally {
    busy = false;
  }
}

async function perform(files: InboxFile[], send: (ids: number[]) => Promise<Step>): Promise<Step> {
  const [ids, before] = [files.map(({ id }) => id), inOrder.value];
  const others = (list: InboxFile[]): InboxFile[] => list.filter((file) => !files.includes(file));
  const next = others(before.slice(before.indexOf(files[0])))[0] ?? others(before).at(-1);
  const step = await send(ids);
  batch(() => {
    steps.value = [...steps.value, { step, files: ids }];
    if (inOrder.value.some(({ id }) => id === ids[0])) return;
    setSelected(files, false);
    pointAt(next?.id ?? 0);
  });
  return step;
}

const named = (files: InboxFile[]): string =>
  files.length === 1 ? files[0].file_name : _("%(count)s files", { count: files.length });

export const sortOnto = (to: Destination, files = chosen.value): Promise<boolean> =>
  attempt(async () => {
    const keep = keepInInbox.value;
    const { finding, hide } = await perform(files, (ids) => move({ files: ids, keep }, to));
    keepInInbox.value = false;
    const known = files.length - Object.values(hide).flat().length;
    const values = {
      files: named(files),
      number: findingById.value.get(finding ?? 0)?.number ?? "",
    };
    const texts = [
      "overview" in to
        ? _("Put %(files)s among the overview photos and documents.", values)
        : _("Put %(files)s on finding %(number)s.", values),
      known && ngettext("%(count)s was already there.", "%(count)s were already there.", known),
    ];
    return texts.filter(Boolean).join(" ");
  });

export const removeChosen = (): Promise<boolean> =>
  attempt(async () => {
    const files = chosen.value;
    await perform(files, removeFiles);
    return _("Removed %(files)s.", { files: named(files) });
  });

export const undoLast = (): Promise<boolean> =>
  attempt(async () => {
    const last = steps.value.at(-1);
    if (!last) return _("There is nothing to undo.");
    const forget = (): void => {
      steps.value = steps.value.slice(0, -1);
    };
    await takeBack(last.step).catch((error) => {
      // A step that can never be taken back must not bar the way to those before it.
      if (error instanceof ApiError && [400, 409].includes(error.status)) forget();
      throw error;
    });
    forget();
    selected.value = new Set(last.files);
    pointAt(last.files[0]);
    return _("The last step is undone.");
  });
