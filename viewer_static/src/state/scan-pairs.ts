// The point pairs that are being picked. They are kept as text, since they can also be typed.

import { computed, signal } from "@preact/signals";
import { isNumber } from "../base/numbers";
import { _, typedFixed } from "../base/text";
import { readFormDraft, writeFormDraft } from "../offline/form-drafts";
import type { Vector } from "../record/common";
import { MAX_SCAN_PAIRS } from "../record/limits";
import type { Scan, Wishes } from "../record/scans";
import { scanDisplay, scans, showScan } from "./scans";

export type Pair = Record<"scan" | "model", string>;

export const BLANK: Pair = { scan: "", model: "" };

/** The scan whose form is open. */
export const registering = signal<number | null>(null);
export const byPairs = signal(true);
export const pairs = signal<Pair[]>([]);
export const picking = computed(
  () => byPairs.value && scanDisplay.value?.id === registering.value && scanDisplay.value.beside,
);
/** The pair that the next click belongs to. */
export const openPair = computed(() => {
  const index = pairs.value.findIndex(({ scan, model }) => !scan.trim() || !model.trim());
  return index < 0 ? pairs.value.length : index;
});

/** To a millimetre on the model. On the scan, whose unit is unknown, to five digits of its size. */
function textOf(side: keyof Pair, point: number[]): string {
  const box = scans.peek().find(({ id }) => id === registering.peek())?.facts?.bounds;
  const size = box && side === "scan" && Math.hypot(...[0, 1, 2].map((n) => box[n + 3] - box[n]));
  const digits = size ? Math.min(12, Math.max(0, 4 - Math.floor(Math.log10(size)))) : 3;
  return point.map((n) => typedFixed(n, digits)).join("  ");
}

/** Spaces or semicolons part the numbers. Commas do so where they cannot be decimal marks. */
export function pointOf(text: string): Vector | null {
  const readings = [/,?[\s;]+/, /\s*,\s*/].map((mark) => text.trim().split(mark));
  const parts = readings.find((reading) => reading.length === 3 && reading.every(isNumber));
  return parts ? (parts.map((part) => Number(part.replace(",", "."))) as Vector) : null;
}

const draftName = (scan: number | null): string => `scan-pairs-${scan}`;

/** Pairs that were picked on this scan and not yet used are still there, also after a reload. */
export function startRegistering({ id, asked, result }: Scan): void {
  registering.value = id;
  const used = (asked.pairs ?? []).map((row) => ({
    scan: textOf("scan", row.slice(0, 3)),
    model: textOf("model", row.slice(3)),
  }));
  pairs.value = (readFormDraft(draftName(id))?.values.pairs as Pair[] | undefined) ?? used;
  byPairs.value = pairs.value.length > 0 || result?.fit !== "good";
  showScan(id, { beside: true, show: "colour", candidate: null });
}

export function setPairs(all: Pair[]): void {
  pairs.value = all;
  writeFormDraft(draftName(registering.value), { opened: {}, values: { pairs: all } });
}

/** Call it once the scan has been aligned by its pairs. */
export const forgetPairs = ({ id }: Scan): void => writeFormDraft(draftName(id), null);

export function setPair(index: number, part: Partial<Pair>): void {
  const length = Math.max(index, pairs.value.length);
  const all = Array.from({ length }, (_unused, n) => pairs.value[n] ?? BLANK);
  all[index] = { ...(all[index] ?? BLANK), ...part };
  setPairs(all.slice(0, MAX_SCAN_PAIRS));
}

export const pickPoint = (side: keyof Pair, point: number[]): void =>
  setPair(openPair.value, { [side]: textOf(side, point) });

/** As the server takes them. Throws if one is not whole. */
export function pairRows(): NonNullable<Wishes["pairs"]> {
  const rows = pairs.value.flatMap((pair, n): [...Vector, ...Vector][] => {
    if (!pair.scan.trim() && !pair.model.trim()) return [];
    const [scan, model] = [pointOf(pair.scan), pointOf(pair.model)];
    if (scan && model) return [[...scan, ...model]];
    throw new Error(
      _("Pair %(number)s needs a point on the scan and one on the model, each as x y z.", {
        number: n + 1,
      }),
    );
  });
  if (rows.length < 3) throw new Error(_("Give at least three point pairs."));
  return rows;
}
