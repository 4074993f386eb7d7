// Save a form whose subject has no revisions, without overwriting anyone unknowingly.
import { useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { ApiError, request } from "../../network/api";

type Values = Record<string, unknown>;

/**
 * Sends only the fields that differ from `opened`, each with its value in `stored`.
 * `readAs` names those that the subject calls otherwise.
 */
export function useChanges<T extends object>(
  path: string,
  stored: T,
  opened: () => object,
  readAs: Record<string, string> = {},
): (body: object) => Promise<T> {
  const known = useRef<{ stored: object; opened: Values }>(null);
  known.current ??= { stored, opened: opened() as Values };
  const { current } = known;
  return async (body) => {
    const changed = Object.entries(body).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(current.opened[name]),
    );
    const names = changed.map(([name]) => readAs[name] ?? name);
    const seen = Object.fromEntries(names.map((name) => [name, (current.stored as Values)[name]]));
    try {
      return await request<T>("PATCH", path, { ...Object.fromEntries(changed), seen });
    } catch (error) {
      if (!(error instanceof ApiError && error.code === "stale")) throw error;
      current.stored = await request<T>("GET", path);
      throw new Error(`${error.message} ${_("Save again to replace it with yours.")}`);
    }
  };
}
