// The roles of the shown models' elements, followed while the rules run.
import { computed, effect, signal, untracked } from "@preact/signals";
import { page } from "../base/page";
import { get, isUnreachable, request } from "../network/api";
import { onReconnect } from "../network/connectivity";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import { elementList, refreshElementList } from "./element-list";
import { followJob, isActive, type Job } from "./jobs";
import { shownModels } from "./shown-models";
import { showError } from "./toasts";

export type Role = Schemas["RoleMembers"];

export type Roles = Schemas["Roles"];

const { id } = page.structure;
const inspection = page.inspection ?? undefined;

export const elementRolesPath = (query: { element?: string; role?: string; page_size?: number }) =>
  route("structures/{id}/element-roles/", { id, ...query, inspection });

export const roles = signal<Roles | null>(null);
/** The latest search, with its progress. */
export const search = signal<Job | null>(null);
/** The roles that some element has. */
export const presentRoles = computed(
  () => roles.value?.roles.filter(({ elements }) => elements.length) ?? [],
);
/** The kinds of the listed elements, in the form of roles. */
const listedKinds = computed((): Role[] => {
  const { kinds = [], elements = [] } = elementList.value ?? {};
  return kinds.map((kind) => ({
    ...kind,
    elements: elements.flatMap((element) => (element.kind === kind.key ? element.global_id : [])),
  }));
});
export const roleByElement = computed(() => {
  const all = [...presentRoles.value, ...listedKinds.value];
  return new Map(all.flatMap((role) => role.elements.map((id) => [id, role])));
});

let following = new AbortController();

async function loadRoles(): Promise<void> {
  following.abort();
  following = new AbortController();
  const stop = following.signal;
  const answer = await get(route("structures/{id}/roles/", { id, inspection }));
  if (stop.aborted) return;
  [roles.value, search.value] = [answer, answer.job];
  // The listed elements are matched by the roles.
  if (elementList.peek()?.elements.length) refreshElementList();
  if (!answer.job || !isActive(answer.job)) return;
  const note = (job: Job): void => {
    search.value = job;
  };
  followJob(answer.job.id, note, stop).then((ended) => ended && refresh(), showError);
}

function refresh(): void {
  loadRoles().catch((error) => isUnreachable(error) || showError(error));
}

export async function findRoles(choices: Schemas["SearchRequest"] = {}): Promise<void> {
  await request("POST", route("structures/{id}/roles/", { id }), choices);
  await loadRoles();
}

/** Null leaves them to the rules again. */
export async function correctRoles(elements: string[], role: string | null): Promise<void> {
  await request("POST", route("structures/{id}/correct-roles/", { id }), { elements, role });
  await loadRoles();
}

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
