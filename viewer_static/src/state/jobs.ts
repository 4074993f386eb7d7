// Follow work that the server does in the background.
import { get, isUnreachable, request } from "../network/api";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";

export type Job = Schemas["Job"];

export type JobOf<Kind extends Job["kind"]> = Job & { kind: Kind };

const POLL_MS = 500;

export const isActive = (job: Job | null): boolean =>
  job?.status === "queued" || job?.status === "running";

/** What a queued job waits for. Empty if it runs, or is about to. */
export const waitingText = (job?: Job | null): string =>
  job?.waiting_for && job.waiting_for.reason !== "start" ? job.waiting_for.message : "";

export const cancelJob = (id: number): Promise<unknown> =>
  request("POST", route("jobs/{id}/cancel/", { id }));

/** The kind of a job says what its result is. */
export function ofKind<Kind extends Job["kind"]>(job: Job, kind: Kind): JobOf<Kind> {
  if (job.kind !== kind) throw new Error(`Job ${job.id} is not of the kind ${kind}.`);
  return job as JobOf<Kind>;
}

export const getJob = async <Kind extends Job["kind"]>(
  id: number,
  kind: Kind,
): Promise<JobOf<Kind>> => ofKind(await get(route("jobs/{id}/", { id })), kind);

/** The job once it has ended, or null if `signal` came first. A lost connection is waited out. */
export async function followJob(
  id: number,
  onNews: (job: Job) => void,
  signal?: AbortSignal,
): Promise<Job | null> {
  while (!signal?.aborted) {
    const job = await get(route("jobs/{id}/", { id })).catch((error) => {
      if (!isUnreachable(error)) throw error;
    });
    if (signal?.aborted) break;
    if (job) onNews(job);
    if (job && !isActive(job)) return job;
    await new Promise((resolve) => setTimeout(resolve, job ? POLL_MS : 6 * POLL_MS));
  }
  return null;
}
