// Checks of the structure's models, and the organisation's own rules.

import { signal } from "@preact/signals";
import { page } from "../base/page";
import { get, getAll, request, upload } from "../network/api";
import { MAX_IDS_BYTES } from "../record/limits";

export interface Check {
  id: number;
  job: number;
  model: number | null;
  inspection: number | null;
  title: string;
  created_at: string;
}

export interface Failure {
  rule_number: number;
  message: string;
  /** Null if the whole file is at fault. */
  step_id: number | null;
  class: string | null;
  name: string | null;
  /** The GlobalId of what to show. */
  element: string | null;
}

export interface CheckJob {
  id: number;
  status: "queued" | "running" | "done" | "failed" | "cancelled";
  error: string | null;
  result: {
    passed: boolean;
    rules: { name: string; checked: number; failed: number }[];
    failures: Failure[];
    warnings: string[];
  } | null;
}

export interface RuleSet {
  id: number;
  title: string;
  url: string;
}

const POLL_MS = 500;
const { id: structure, organisation } = page.structure;

export const ruleSets = signal<RuleSet[]>([]);
export const checks = signal<Check[]>([]);
export const shown = signal<{ check: Check; job: CheckJob | null } | null>(null);

export const isRunning = (job: CheckJob | null): boolean =>
  !job || job.status === "queued" || job.status === "running";

export async function showCheck(check: Check): Promise<void> {
  shown.value = { check, job: null };
  while (shown.peek()?.check === check) {
    const job = await get<CheckJob>(`jobs/${check.job}/`);
    if (shown.peek()?.check === check) shown.value = { check, job };
    if (!isRunning(job)) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export async function loadChecks(): Promise<void> {
  [ruleSets.value, checks.value] = await Promise.all([
    getAll<RuleSet>(`rule-sets/?organisation=${organisation}`),
    getAll<Check>(`checks/?structure=${structure}`),
  ]);
  if (!shown.value && checks.value.length) await showCheck(checks.value[0]);
}

export async function startCheck(body: object): Promise<Check> {
  const check = await request<Check>("POST", "checks/", body);
  checks.value = [check, ...checks.value];
  return check;
}

export async function addRuleSet(file: File): Promise<RuleSet> {
  const options = { limit: MAX_IDS_BYTES, fields: { organisation }, onProgress: () => undefined };
  const added = await upload<RuleSet>("rule-sets/", file, options);
  ruleSets.value = [...ruleSets.value.filter(({ id }) => id !== added.id), added];
  return added;
}

export async function removeRuleSet(gone: RuleSet): Promise<void> {
  await request("DELETE", `rule-sets/${gone.id}/`);
  ruleSets.value = ruleSets.value.filter((ruleSet) => ruleSet !== gone);
}
