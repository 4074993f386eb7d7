// Whether the server can be reached. A signal so weak that requests hang counts as none.
import { signal } from "@preact/signals";

const TICK_MS = 1000;
const SUSPICIOUS_MS = 2000;
const PROBE_MS = 5000;

/** The service worker marks a page that it took from the device. */
export const reachable = signal(!document.documentElement.hasAttribute("data-kept"));

let lastAnswerAt = 0;
let probing = false;

/** Call this at any sign of life. */
export function markReachable(): void {
  lastAnswerAt = Date.now();
  reachable.value = true;
}

/** One request has failed. If others would not, that is put right at once. */
export function markUnreachable(): void {
  reachable.value = false;
  probe();
}

async function probe(): Promise<void> {
  if (probing) return;
  probing = true;
  const began = Date.now();
  const options = { cache: "no-store", signal: AbortSignal.timeout(PROBE_MS) } as const;
  // A hotspot's sign-in page answers too, but not with this.
  const answer = await fetch("/healthz", options)
    .then((response) => response.json())
    .catch(() => null);
  probing = false;
  if (answer?.status === "ok") markReachable();
  else if (lastAnswerAt < began) reachable.value = false;
}

/** While a request is open, tell a slow answer from a dead line. Returns the way to stop. */
export function watchConnection(onTick: (openMs: number) => void): () => void {
  const began = Date.now();
  const timer = setInterval(() => {
    if (Date.now() - Math.max(began, lastAnswerAt) >= SUSPICIOUS_MS) probe();
    onTick(Date.now() - began);
  }, TICK_MS);
  return () => clearInterval(timer);
}

/** Do this each time that the connection comes back. */
export function onReconnect(action: () => void): void {
  let before = reachable.peek();
  reachable.subscribe((now) => {
    const back = now && !before;
    before = now;
    if (back) action();
  });
}

addEventListener("offline", markUnreachable);
addEventListener("online", probe);
setInterval(() => reachable.peek() || probe(), 2 * TICK_MS);
if (!reachable.peek()) probe();
