// Which tab is busy with what. This only saves double work: the server takes nothing twice.
// Web Locks would do it, but plain HTTP has none, and a frozen tab would never let go of one.
import { recall, remember } from "./device";

export const LEASE_MS = 5000;
const ours = new Set<string>();

const renew = (key: string): void => remember(`dim-lease-${key}`, Date.now() + LEASE_MS);

export function leasedElsewhere(key: string): boolean {
  const left = (recall<number>(`dim-lease-${key}`) ?? 0) - Date.now();
  return !ours.has(key) && left > 0 && left <= LEASE_MS;
}

export function lease(key: string): void {
  ours.add(key);
  renew(key);
}

export function endLease(key: string): void {
  ours.delete(key);
  remember(`dim-lease-${key}`, null);
}

setInterval(() => ours.forEach(renew), LEASE_MS / 3);
addEventListener("pagehide", () => {
  for (const key of ours) remember(`dim-lease-${key}`, null);
});
