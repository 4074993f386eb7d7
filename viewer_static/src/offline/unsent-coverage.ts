// The changes to coverage that wait on this device, of every inspection.
import { computed } from "@preact/signals";
import { page } from "../base/page";
import type { UnsentCoverage } from "../record/coverage";
import { changeStorage, contents } from "./storage";

/** Oldest first. */
export const unsentCoverage = computed(() => contents.value.coverage ?? []);
export const unsentCoverageHere = computed(() =>
  unsentCoverage.value.filter(({ inspection }) => inspection === page.inspection),
);

const change = (how: (rows: UnsentCoverage[]) => UnsentCoverage[]): Promise<void> =>
  changeStorage(({ coverage = [] }) => ({ coverage: how(coverage) }));

export const keepCoverage = (added: UnsentCoverage): Promise<void> =>
  change((rows) => (rows.some(({ key }) => key === added.key) ? rows : [...rows, added]));

export const dropCoverage = (gone: UnsentCoverage): Promise<void> =>
  change((rows) => rows.filter(({ key }) => key !== gone.key));

export const updateCoverage = (key: string, part: Partial<UnsentCoverage>): Promise<void> =>
  change((rows) => rows.map((row) => (row.key === key ? { ...row, ...part } : row)));
