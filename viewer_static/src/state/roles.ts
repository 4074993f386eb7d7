// The roles of the shown models' elements, followed while the rules run.
import { computed, effect, signal, untracked } from "@preact/signals";
import { page } from "../base/page";
import { get, isUnreachable, request } from "../network/api";
import { onReconnect } from "../network/connectivity";
import type { Values, Vector } from "../record/common";
import { followJob, isActive, type Job } from "./jobs";
import { shownModels } from "./shown-models";
import { showError } from "./toasts";

export interface Role {
  key: string;
  name: string;
  elements: string[];
  likely_types: string[];
  severity: Values;
}

export interface Roles {
  rules: string | null;
  chosen_rules: string;
  backwards: boolean;
  rule_sets: Record<string, string>;
  job: Job | null;
  roles: Role[];
  corrected: string[];
  summary: string[];
  landmarks: { name: string; position: Vector }[];
  notices: string[];
  layout: Record<string, unknown>;
  models: number[];
  forms: Record<string, string>;
}

export const rolesPath = (route: string, query = ""): string =>
  `structures/${page.structure.id}/${route}/?${query}${page.inspection ? `&inspection=${page.inspection}` : ""}`;

export const roles = signal<Roles | null>(null);
/** The latest search, with its progress. */
export const search = signal<Job | null>(null);
/** The roles that some element has. */
export const presentRoles = computed(
  () => roles.value?.roles.filter(({ elements }) => elements.length) ?? [],
);
export const roleByElement = computed(
  () => new Map(presentRoles.value.flatMap((role) => role.elements.map((id) => [id, role]))),
);

let following = new AbortController();

async function loadRoles(): Promise<void> {
  following.abort();
  following = new AbortController();
  const stop = following.signal;
  const answer = await get<Roles>(rolesPath("roles"));
  if (stop.aborted) return;
  [roles.value, search.value] = [answer, answer.job];
  if (!answer.job || !isActive(answer.job)) return;
  const note = (job: Job): void => {
    search.value = job;
  };
  followJob(answer.job.id, note, stop).then((ended) => ended && refresh(), showError);
}

function refresh(): void {
  loadRoles().catch((error) => isUnreachable(error) || showError(error));
}

async function change(route: string, body: object): Promise<void> {
  await request("POST", `structures/${page.structure.id}/${route}/`, body);
  await loadRoles();
}

export const findRoles = (choices: { rules?: string; backwards?: boolean } = {}): Promise<void> =>
  change("roles", choices);

/** Null leaves them to the rules again. */
export const correctRoles = (elements: string[], role: string | null): Promise<void> =>
  change("correct-roles", { elements, role });

export function followRoles(): void {
  const ready = computed(() =>
    shownModels.value.flatMap(({ id, status }) => (status === "ready" ? id : [])).join(),
  );
  effect(() => {
    if (ready.value) untracked(refresh);
    else roles.value = null;
  });
  onReconnect(() => ready.peek() && refresh());
}
