// Save a form without overwriting anyone unknowingly, where the server does not merge its subject.
import type { Signal } from "@preact/signals";
import { _ } from "../../base/text";
import { ApiError, request } from "../../network/api";
import type { Answer, BodyArgument, Route } from "../../record/routes";

type Editable = Route<{ GET: { requestBody?: never }; PATCH: object }>;
type Changes<R extends Editable> = NonNullable<BodyArgument<R, "PATCH">[0]>;
type Values = Record<string, unknown>;

/** What a form began with. It belongs into the form's draft. */
export interface Start {
  /** The subject as the user has last seen it. */
  stored: object;
  /** The body that the form would have sent before the user typed. */
  opened: object;
}

/**
 * Returns the answer. If someone else has changed the subject, `takeNote` learns their version, so
 * that a second save replaces it, and the error says so.
 */
export async function warnOfTheirs<T>(saving: Promise<T>, takeNote: () => unknown): Promise<T> {
  try {
    return await saving;
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "stale")) throw error;
    await takeNote();
    throw new Error(`${error.message} ${_("Save again to replace it with yours.")}`);
  }
}

/**
 * Sends only the fields that the user has changed, each with the value that they saw.
 * `readAs` names those that the subject calls otherwise.
 */
export function sendChanges<R extends Editable>(
  path: R,
  start: Signal<Start>,
  body: Changes<R>,
  readAs: Record<string, string> = {},
): Promise<Answer<R, "PATCH">> {
  const { stored, opened } = start.value as { stored: Values; opened: Values };
  const changed = Object.entries(body).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(opened[name]),
  );
  const names = changed.map(([name]) => readAs[name] ?? name);
  const seen = Object.fromEntries(names.map((name) => [name, stored[name]]));
  const changes = [{ ...Object.fromEntries(changed), seen }] as BodyArgument<R, "PATCH">;
  return warnOfTheirs(request("PATCH", path, ...changes), async () => {
    start.value = { opened, stored: await request<Editable, "GET">("GET", path) };
  });
}
