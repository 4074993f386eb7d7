// Whether the server lets this user in, as the answers to queued work tell it.
import { ApiError, secondFactorDemand } from "../network/api";
import { paused, signedOut } from "../offline/queue";

/** Notes how an attempt to send this inspection's work has ended: with an error, or without. */
export function noteAdmission(inspection: number, error?: unknown): void {
  const demand = secondFactorDemand(error);
  signedOut.value = !demand && error instanceof ApiError && error.status === 401;
  if (demand === (paused.peek().get(inspection) ?? "")) return;
  const others = [...paused.peek()].filter(([other]) => other !== inspection);
  paused.value = new Map(demand ? [...others, [inspection, demand]] : others);
}
