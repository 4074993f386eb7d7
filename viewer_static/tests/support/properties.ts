import fc from "fast-check";

/** Checks a property on generated inputs. The seed is fixed, so that every run tries the same. */
export function holds<T>(property: fc.IProperty<T>): void {
  fc.assert(property, { seed: 1076, numRuns: 300 });
}
