// Follow work that the server does in the background.
import { get, isUnreachable, request } from "../network/api";

export interface Job<T = unknown> {
  id: number;
  status: "queued" | "running" | "done" | "failed" | "cancelled";
  progress: number;
  error: string | null;
  result: T;
}

const POLL_MS = 500;

export const isActive = (job: Job | null): boolean =>
  job?.status === "queued" || job?.status === "running";

export const cancelJob = (id: number): Promise<unknown> => request("POST", `jobs/${id}/cancel/`);

/** The job once it has ended, or null if `signal` came first. A lost connection is waited out. */
export async function followJob<T>(
  id: number,
  onNews: (job: Job<T>) => void,
  signal?: AbortSignal,
): Promise<Job<T> | null> {
  while (!signal?.aborted) {
    const job = await get<Job<T>>(`jobs/${id}/`).catch((error) => {
      if (!isUnreachable(error)) throw error;
    });
    if (signal?.aborted) break;
    if (job) onNews(job);
    if (job && !isActive(job)) return job;
    await new Promise((resolve) => setTimeout(resolve, job ? POLL_MS : 6 * POLL_MS));
  }
  return null;
}
