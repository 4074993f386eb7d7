// How much of the open inspection is on the device, in the line under the title and in its dialog.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { page } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { inspectionCache } from "../../offline/response-cache";
import { missingFrom } from "../../sync/file-copies";
import { copied, offlineReadiness } from "../../sync/prefetch";
import { Facts, Section } from "../common/panel";
import { drawingFiles, earlierPreviews } from "./field-files";

const shareOf = (done: number, all: number): string =>
  _("%(done)s of %(all)s", { done: formatNumber(done), all: formatNumber(all) });

const isOverBudget = (): boolean => drawingFiles.value.some(({ fits }) => !fits);

export function readinessNote(): string {
  const { done, all } = copied.value;
  if (offlineReadiness.value === "ready" && isOverBudget())
    return _("Ready for offline use, some drawings only roughly.");
  if (offlineReadiness.value === "ready") return _("Ready for offline use.");
  if (offlineReadiness.value === "partly") return _("No room for all pictures offline.");
  if (offlineReadiness.value !== "keeping") return "";
  return all
    ? _("Saving for offline use: %(share)s", { share: shareOf(done, all) })
    : _("Saving for offline use …");
}

async function countCopies(): Promise<[string, string][]> {
  const cache = await inspectionCache(page.inspection);
  if (!cache) return [];
  const photos = earlierPreviews.peek();
  const sheets = drawingFiles.peek().map(({ overview, detail }) => [...overview, ...detail]);
  const missing = new Set(await missingFrom(cache, [...photos, ...sheets.flat()]));
  const isKept = (path: string): boolean => !missing.has(path);
  const legible = sheets.filter((tiles) => tiles.every(isKept));
  const { usage } = (await navigator.storage?.estimate?.()) ?? {};
  return [
    [
      _("Earlier photos"),
      photos.length ? shareOf(photos.filter(isKept).length, photos.length) : "",
    ],
    [_("Legible drawings"), sheets.length ? shareOf(legible.length, sheets.length) : ""],
    [_("Storage used"), usage ? `${formatNumber(Math.ceil(usage / 2 ** 20))} MB` : ""],
  ];
}

export function OfflineCopies(): JSX.Element | null {
  const facts = useSignal<[string, string][]>([]);
  const readiness = offlineReadiness.value;
  useEffect(() => {
    const count = (): unknown =>
      countCopies().then(
        (counted) => {
          facts.value = counted;
        },
        () => undefined,
      );
    count();
    if (readiness !== "keeping") return;
    const timer = setInterval(count, 1000);
    return () => clearInterval(timer);
  }, [facts, readiness]);
  if (!facts.value.length) return null;
  return (
    <Section title={_("For offline use")}>
      <Facts of={facts.value} />
      {readiness === "partly" && (
        <p class="notice warning">
          {_(
            "This device's storage is nearly full, and the rest is left for your new photos. What is missing shows small, or only with a signal. Free some space, and reload.",
          )}
        </p>
      )}
      {isOverBudget() && (
        <p class="notice">
          {_(
            "There are too many drawings to keep all in detail. Those with marks come first, and the rest is kept as an overview.",
          )}
        </p>
      )}
      {readiness === "keeping" && reachable.value && (
        <p class="hint">{_("Keep this page open until it is ready.")}</p>
      )}
    </Section>
  );
}
