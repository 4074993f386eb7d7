import { useEffect, useState } from "preact/hooks";

export const DOUBLE_TAP_MS = 500;

/**
 * Returns false for a moment after `shown` has changed. A button that has just come under the
 * finger is disabled meanwhile, so that the second half of a double tap decides nothing.
 */
export function useSettled(shown: unknown): boolean {
  const [settled, setSettled] = useState<unknown>(undefined);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(() => shown), DOUBLE_TAP_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return settled === shown;
}
