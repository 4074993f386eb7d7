// Which tab is busy with what. This only saves double work: the server takes nothing twice.
// Web Locks would do it, but plain HTTP has none, and a frozen tab would never let go of one.
import { readSetting, writeSetting } from "./device";

export const LEASE_MS = 5000;
const ownLeases = new Set<string>();

const renew = (key: string): boolean => writeSetting(`dim-lease-${key}`, Date.now() + LEASE_MS);

export function leasedElsewhere(key: string): boolean {
  const left = (readSetting<number>(`dim-lease-${key}`) ?? 0) - Date.now();
  return !ownLeases.has(key) && left > 0 && left <= LEASE_MS;
}

export function lease(key: string): void {
  ownLeases.add(key);
  renew(key);
}

export function endLease(key: string): void {
  ownLeases.delete(key);
  writeSetting(`dim-lease-${key}`, null);
}

setInterval(() => ownLeases.forEach(renew), LEASE_MS / 3);
addEventListener("pagehide", () => {
  for (const key of ownLeases) writeSetting(`dim-lease-${key}`, null);
});
