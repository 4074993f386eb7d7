import { type Signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { get, getBeyond } from "../../network/api";
import { showError } from "../../state/toasts";

function useLoaded<T>(
  load: (path: string) => Promise<T>,
  path: string,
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
export const useFetch = <T>(path: string, version?: unknown): Signal<T | null> =>
  useLoaded<T>(get, path, version);

export const useFetchAll = <T>(path: string, version?: unknown): Signal<T[] | null> =>
  useLoaded<T[]>(getBeyond, path, version);
