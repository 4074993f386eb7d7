// The inspection's inbox: its files in series, and the moves between it and the findings.
import { computed, effect, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { getAll } from "../network/api";
import type { Schemas } from "../record/common";
import type { Advice, InboxFile } from "../record/photos";
import { route } from "../record/routes";
import { inspection, recordPart, write } from "./record";

const ADVICE_PAUSE_MS = 400;

export const inbox = recordPart("inbox");
export const inboxCount = computed(() => inbox.value.length);
/** By file, in the order of time. A file that has just arrived has none yet. */
export const advice = signal(new Map<number, Advice>());
const seq = computed(() => inspection.value.seq);

export interface Series {
  /** A number from the server, unless its files have no time or are not yet placed in one. */
  key: number | "untimed" | "arriving";
  files: InboxFile[];
}

export const series = computed((): Series[] => {
  const waiting = new Map(inbox.value.map((file) => [file.id, file]));
  const found = new Map<Series["key"], InboxFile[]>();
  for (const id of new Set([...advice.value.keys(), ...waiting.keys()])) {
    const [file, known] = [waiting.get(id), advice.value.get(id)];
    const key = known ? (known.series ?? "untimed") : "arriving";
    if (file) found.get(key)?.push(file) ?? found.set(key, [file]);
  }
  return [...found].map(([key, files]) => ({ key, files }));
});

export const inOrder = computed(() => series.value.flatMap(({ files }) => files));

/** Keep the advice up to date, with one request at a time, until the result is called. */
export function followAdvice(onError: (error: unknown) => void): () => void {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";
  const asking = signal(false);
  let asked = -1;
  async function ask(): Promise<void> {
    const adviceIn = (zone?: string): Promise<Advice[]> =>
      getAll(route("inbox/advice/", { inspection: inspectionId, zone }));
    // A browser may name a zone that the server does not know.
    const rows = await adviceIn(zone).catch(() => adviceIn());
    advice.value = new Map(rows.map((row) => [row.file, row]));
  }
  return effect(() => {
    if (asking.value || seq.value === asked) return;
    asked = seq.value;
    asking.value = true;
    const rest = (): void => {
      asking.value = false;
    };
    ask()
      .catch(onError)
      .then(() => setTimeout(rest, ADVICE_PAUSE_MS));
  });
}

/** The server's answer to a move, which takes it back. */
export type Step = Schemas["Undo"];

export type NewFinding = Schemas["BriefFindingRequest"];

export type Destination =
  { finding: number | null } | { new_finding: NewFinding } | { overview: true };
type Moved = { files: number[]; keep?: boolean } | { photos: number[] } | { attachments: number[] };

export const move = (what: Moved, to: Destination): Promise<Step> =>
  write("POST", route("inbox/move/"), { inspection: inspectionId, ...what, ...to });
export const removeFiles = (files: number[]): Promise<Step> =>
  write("POST", route("inbox/remove/"), { inspection: inspectionId, files });
export const restoreFiles = (files: number[]): Promise<void> =>
  write("POST", route("inbox/undo/"), { inspection: inspectionId, show: { files } });
export const takeBack = (step: Step): Promise<void> => write("POST", route("inbox/undo/"), step);
