import { type Signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { get, getBeyond } from "../../network/api";
import type { Answer, Listable, Readable, RowOf } from "../../record/routes";
import { showError } from "../../state/toasts";

function useLoaded<R, T>(
  load: (path: R) => Promise<T>,
  path: R,
  version: unknown,
): Signal<T | null> {
  const answer = useSignal<T | null>(null);
  useEffect(() => {
    let wanted = true;
    load(path).then((value) => {
      if (wanted) answer.value = value;
    }, showError);
    return () => {
      wanted = false;
    };
  }, [path, version]);
  return answer;
}

/** An API answer, null until it is here. It is fetched again when `version` changes. */
export const useFetch = <R extends Readable>(
  path: R,
  version?: unknown,
): Signal<Answer<R, "GET"> | null> => useLoaded(get, path, version);

export const useFetchAll = <R extends Listable>(
  path: R,
  version?: unknown,
): Signal<RowOf<R>[] | null> => useLoaded(getBeyond, path, version);
