// Checks of the structure's models, and the organisation's own rules.

import { signal } from "@preact/signals";
import { page } from "../base/page";
import { getAll, request, upload } from "../network/api";
import type { Schemas } from "../record/common";
import { MAX_IDS_BYTES } from "../record/limits";
import { route } from "../record/routes";
import { getJob, type JobOf } from "./jobs";

export type Check = Schemas["Check"];

export type Failure = Schemas["CheckFailure"];

export type CheckJob = JobOf<"check">;

export type RuleSet = Schemas["RuleSet"];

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
    const job = await getJob(check.job, "check");
    if (shown.peek()?.check === check) shown.value = { check, job };
    if (!isRunning(job)) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export async function loadChecks(): Promise<void> {
  [ruleSets.value, checks.value] = await Promise.all([
    getAll(route("rule-sets/", { organisation })),
    getAll(route("checks/", { structure })),
  ]);
  if (!shown.value && checks.value.length) await showCheck(checks.value[0]);
}

export async function startCheck(body: Schemas["NewCheckRequest"]): Promise<Check> {
  const check = await request("POST", route("checks/"), body);
  checks.value = [check, ...checks.value];
  return check;
}

export async function addRuleSet(file: File): Promise<RuleSet> {
  const options = { limit: MAX_IDS_BYTES, fields: { organisation }, onProgress: () => undefined };
  const added = await upload(route("rule-sets/"), file, options);
  ruleSets.value = [...ruleSets.value.filter(({ id }) => id !== added.id), added];
  return added;
}

export async function removeRuleSet(gone: RuleSet): Promise<void> {
  await request("DELETE", route("rule-sets/{id}/", { id: gone.id }));
  ruleSets.value = ruleSets.value.filter((ruleSet) => ruleSet !== gone);
}
