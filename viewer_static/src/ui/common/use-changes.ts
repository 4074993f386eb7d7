// Save a form whose subject has no revisions, without overwriting anyone unknowingly.
import { useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { ApiError, request } from "../../network/api";
import type { Answer, BodyArgument, Route } from "../../record/routes";

type Editable = Route<{ GET: { requestBody?: never }; PATCH: object }>;
type Changes<R extends Editable> = NonNullable<BodyArgument<R, "PATCH">[0]>;
type Values = Record<string, unknown>;

/**
 * Sends only the fields that differ from `opened`, each with its value in `stored`.
 * `readAs` names those that the subject calls otherwise.
 */
export function useChanges<R extends Editable>(
  path: R,
  stored: Answer<R, "GET">,
  opened: () => Changes<R>,
  readAs: Record<string, string> = {},
): (body: Changes<R>) => Promise<Answer<R, "PATCH">> {
  const known = useRef<{ stored: unknown; opened: Values }>(null);
  known.current ??= { stored, opened: opened() as Values };
  const { current } = known;
  return async (body) => {
    const changed = Object.entries(body).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(current.opened[name]),
    );
    const names = changed.map(([name]) => readAs[name] ?? name);
    const seen = Object.fromEntries(names.map((name) => [name, (current.stored as Values)[name]]));
    const changes = [{ ...Object.fromEntries(changed), seen }] as BodyArgument<R, "PATCH">;
    try {
      return await request("PATCH", path, ...changes);
    } catch (error) {
      if (!(error instanceof ApiError && error.code === "stale")) throw error;
      current.stored = await request<Editable, "GET">("GET", path);
      throw new Error(`${error.message} ${_("Save again to replace it with yours.")}`);
    }
  };
}
