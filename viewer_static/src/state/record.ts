// The open inspection. It changes only by events, also after this user's own writes.
// What still waits in the queue is laid over its findings.

import { batch, computed, signal } from "@preact/signals";
import { inspectionId, may, page } from "../base/page";
import { get, getAll, request } from "../network/api";
import { reachable } from "../network/connectivity";
import { queuedHere, withQueuedChanges } from "../offline/queue";
import { cacheResponse } from "../offline/response-cache";
import { applyEvent } from "../record/apply-events";
import { effectiveRating } from "../record/findings";
import type { Answer, BodyArgument, MethodOf, Route } from "../record/routes";
import { route } from "../record/routes";
import { rank } from "../record/scales";
import type { Finding, Group, Rating, RecordEvent, State } from "../record/types";

const loaded = signal<State | null>(null);
/** The events received since the state was loaded. */
export const received = signal<RecordEvent[]>([]);
export const inspectionPath = route("inspections/{id}/", { id: inspectionId });

/** Returns a signal for one part of the state, which fires only when that part changes. */
export function recordPart<K extends keyof State>(key: K) {
  return computed((): State[K] => {
    if (!loaded.value) throw new Error("The inspection is not loaded.");
    return loaded.value[key];
  });
}

export const inspection = recordPart("inspection");
const recorded = recordPart("findings");
const anyQueued = computed(() => queuedHere.value.length > 0);
export const findings = computed(() =>
  anyQueued.value ? recorded.value.map(withQueuedChanges) : recorded.value,
);
export const groups = recordPart("groups");
export const ratings = recordPart("ratings");
export const sheets = recordPart("sheets");
export const measures = recordPart("measures");
export const questions = recordPart("questions");

export const findingById = computed(() => new Map(findings.value.map((f) => [f.id, f])));
/** Nobody has described it, as with a group that only holds a finding's class. */
export const isBare = ({ name, segment, process, impact }: Group): boolean =>
  !(name || segment || process) && impact === null;
/** Without those that only held the class of a finding that has gone. */
export const groupsInUse = computed(() =>
  groups.value.filter((group) => group.findings.length > 0 || !isBare(group)),
);
export const groupOfFinding = computed(
  () => new Map(groups.value.flatMap((group) => group.findings.map((id) => [id, group]))),
);
const groupRatings = computed(() => new Map(ratings.value.map((r) => [r.group, r])));

export const ratingOfGroup = (group: Group): Rating | undefined => groupRatings.value.get(group.id);

export const scheme = computed(
  () => page.schemes[page.inspection ? inspection.value.scheme : page.structure.scheme],
);

export const holdsOneClass = (group: Group): boolean =>
  scheme.value.rates_groups && group.findings.length === 1 && isBare(group);

/** The classes that wait in the queue, by their damage group or else by their finding. */
const queuedClasses = computed(() => {
  const classes = new Map<Group | number | string, number | null>();
  for (const entry of queuedHere.value) {
    const isRated = entry.kind === "create" || entry.kind === "change";
    // A refused new finding still shows all that it will be sent with.
    if (!isRated || !entry.rating || (entry.problem && entry.kind === "change")) continue;
    const group = typeof entry.finding === "number" && groupOfFinding.value.get(entry.finding);
    classes.set(group || entry.finding, entry.rating.value);
  }
  return classes;
});

/** Returns the class that is on its way for this finding. Null is a withdrawal. */
export const queuedClassOf = ({ id, client_key }: Finding): number | null | undefined =>
  queuedClasses.value.get(groupOfFinding.value.get(id) ?? (id || client_key));

export function ratingOfFinding(finding: Finding): number | null {
  const [group, queued] = [groupOfFinding.value.get(finding.id), queuedClassOf(finding)];
  const given = queued === undefined ? group && ratingOfGroup(group)?.value : queued;
  return effectiveRating(finding, given ?? undefined);
}

/** Return a key that sorts findings from good to bad. */
export const badness = (finding: Finding): number =>
  rank(ratingOfFinding(finding), scheme.value.damage_scale);

export const recordSeq = computed(() => inspection.value.record_seq);

export const membersOf = (group: Group): Finding[] =>
  group.findings.flatMap((id) => findingById.value.get(id) ?? []);

/** Approved, or closed as imported history. */
export const isLocked = computed(() => ["approved", "closed"].includes(inspection.value.status));

export const canEdit = computed(() => {
  const { status } = inspection.value;
  if (status === "draft") return may("record");
  return status === "submitted" && may("rate");
});
export const canRate = computed(() => canEdit.value && may("rate"));

export async function loadRecord(): Promise<void> {
  const state = await get(route("inspections/{id}/state/", { id: inspectionId }));
  received.value = [];
  loaded.value = state;
}

/** Bring the device's copy up to date with the events. */
export async function cacheRecord(): Promise<void> {
  if (isSecureContext)
    await cacheResponse(
      route("inspections/{id}/state/", { id: inspectionId }),
      JSON.stringify(loaded.peek()),
    );
}

export function receive(event: RecordEvent): void {
  const before = loaded.peek();
  const after = before && applyEvent(before, event);
  if (after === before) return;
  loaded.value = after;
  received.value = [...received.peek(), event];
}

/** Fetch missed events without the socket. */
export async function catchUp(): Promise<void> {
  const path = route("inspections/{id}/events/", {
    id: inspectionId,
    after: inspection.peek().seq,
  });
  const events = await getAll(path);
  batch(() => events.forEach(receive));
}

/** Make a change, and return once the state shows it, or what stood in its way. */
export async function write<R extends Route, M extends MethodOf<R>>(
  method: M,
  path: R,
  ...body: BodyArgument<R, M>
): Promise<Answer<R, M>> {
  try {
    return await request(method, path, ...body);
  } finally {
    // The socket delivers it when the network is back.
    if (reachable.peek()) await catchUp().catch(() => undefined);
  }
}
