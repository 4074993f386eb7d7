// All that waits on this device, and the decisions about what the server did not take.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { ApiError, request } from "../../network/api";
import { cachedInspections } from "../../offline/device";
import { decide, discard, queue, retry } from "../../offline/queue";
import { isFindingEntry, type QueueEntry, withDependents } from "../../offline/queue-entries";
import { storedFile } from "../../offline/storage";
import { unsentCoverage } from "../../offline/unsent-coverage";
import { isQuestion } from "../../record/conflicts";
import type { UnsentCoverage } from "../../record/coverage";
import { route } from "../../record/routes";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { Effects } from "../common/questions";
import { ShowMore } from "../common/show-more";
import { useSettled } from "../common/use-settled";
import {
  coverageInWords,
  refusedCoverage,
  retryCoverage,
  UnsentCoverageRows,
} from "../elements/unsent-coverage";
import { UnsentMarkRows } from "../photo/unsent-marks";
import { withOtherCounts } from "./beside-queue";
import { decided, Versions, withDecided } from "./decisions";
import { FileThumbnail } from "./unsent";
import { countsOf, entryLabel, factsOf, stateOf } from "./wording";

/** Opens the dialog with more below the queue. */
export function openQueueWith(more: ComponentChildren): void {
  decided.value = new Map();
  openDialog(<QueueDialog>{more}</QueueDialog>);
}

export const openQueue = (): void => openQueueWith(null);

const refused = (): QueueEntry[] => queue.value.filter(({ problem }) => problem);

/** Not if the entry itself is at fault, or if it takes a choice. */
export const mayRetry = ({ problem }: QueueEntry): boolean =>
  !!problem && !isQuestion(problem) && !["invalid", "too_large"].includes(problem.code);

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Photos as they were taken, and words as one text file. */
async function saveToDevice(entries: QueueEntry[], coverage: UnsentCoverage[] = []): Promise<void> {
  const texts = entries
    .filter(isFindingEntry)
    .map((entry) => [entryLabel(entry), ...factsOf(entry).map((fact) => fact.join(": "))]);
  if (coverage.length) texts.push(coverage.map(coverageInWords));
  const text = texts.map((lines) => `${lines.join("\n")}\n`).join("\n");
  if (text) download(new Blob([text], { type: "text/plain" }), `${_("Unsent findings")}.txt`);
  for (const entry of entries) {
    const file = !isFindingEntry(entry) && (await storedFile(entry.file));
    if (!file) continue;
    download(file, file.name);
    await new Promise((go) => setTimeout(go, 200)); // Browsers drop downloads that come in a burst.
  }
}

/** Bring back the finding that someone removed, and send all that waited for it. */
async function restore({ finding, inspection }: QueueEntry): Promise<void> {
  try {
    await request("POST", route("findings/{id}/restore/", { id: finding }), { inspection });
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "conflict")) throw error;
    // No earlier inspection leaves it open any more, but this user has seen it.
    await request("POST", route("findings/{id}/observations/", { id: finding }), { inspection });
  }
  await Promise.all(refused().flatMap((entry) => (entry.finding === finding ? retry(entry) : [])));
}

/** Returns the entries in the order in which they first showed, so that no row jumps about. */
function useStableOrder(entries: QueueEntry[]): QueueEntry[] {
  const { current: places } = useRef(new Map<string, number>());
  for (const { key } of entries) if (!places.has(key)) places.set(key, places.size);
  const placeOf = ({ key }: QueueEntry): number => places.get(key) ?? 0;
  return entries.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function QueueDialog({ children }: { children: ComponentChildren }): JSX.Element {
  const all = [...refused(), ...queue.value.filter(({ problem }) => !problem)];
  const coverage = unsentCoverage.value;
  const again = [
    ...all.filter(mayRetry).map((entry) => () => retry(entry)),
    ...refusedCoverage()
      .filter(({ problem }) => !isQuestion(problem ?? {}))
      .map((row) => () => retryCoverage(row)),
  ];
  const counts = withOtherCounts(countsOf(all));
  const rows = useStableOrder(withDecided(all));
  const asking = refused().map(({ key }) => key);
  const isSettled = useSettled(`${asking} ${rows.length}`);
  return (
    <Dialog title={_("On this device")} class="queue">
      <p class={counts ? "" : "notice success"}>
        {counts ? _("Not on the server yet: %(counts)s.", { counts }) : _("Everything is sent.")}
      </p>
      <ShowMore of={rows} first={20}>
        {(some) => some.map((entry) => <Row key={entry.key} entry={entry} isSettled={isSettled} />)}
      </ShowMore>
      <UnsentMarkRows />
      <UnsentCoverageRows rows={coverage} />
      {all.length + coverage.length > 1 && (
        <div class="row wrap">
          {again.length > 1 && (
            <Button icon="refresh-cw" onClick={() => Promise.all(again.map((send) => send()))}>
              {_("Try all again")}
            </Button>
          )}
          <Button icon="download" onClick={() => saveToDevice(all, coverage)}>
            {_("Save all as files")}
          </Button>
        </div>
      )}
      {children}
    </Dialog>
  );
}

function Elsewhere({ inspection }: QueueEntry): JSX.Element | null {
  if (inspection === page.inspection) return null;
  const known = cachedInspections().find(({ id }) => id === inspection);
  return (
    <a class="hint block" href={`/inspections/${inspection}/field/`}>
      {known ? `${known.name}, ${formatDate(known.day)}` : _("Open its inspection")}
    </a>
  );
}

interface RowProps {
  entry: QueueEntry;
  /** It is false just after the rows have changed, when a tap may be meant for another row. */
  isSettled: boolean;
}

function Row({ entry, isSettled }: RowProps): JSX.Element {
  const { problem } = entry;
  const showsVersions = problem ? !!problem.conflicts?.length : decided.value.has(entry.key);
  return (
    <section class="tile stack" aria-label={entryLabel(entry)}>
      <div class="row">
        {!isFindingEntry(entry) && <FileThumbnail file={entry.file} />}
        <div class="grow">
          <strong>{entryLabel(entry)}</strong>
          <Elsewhere {...entry} />
          {!problem && !showsVersions && <span class="hint block">{stateOf([entry])}</span>}
        </div>
      </div>
      {problem && !isQuestion(problem) && <p class="notice error">{problem.text}</p>}
      {problem?.effects && <Effects effects={problem.effects} />}
      {isFindingEntry(entry) && showsVersions ? (
        <Versions entry={entry} disabled={!isSettled} />
      ) : (
        <Choices entry={entry} isSettled={isSettled} />
      )}
    </section>
  );
}

function Choices({ entry, isSettled }: RowProps): JSX.Element {
  const asking = useSignal(false);
  const ask = (now: boolean) => (): void => {
    asking.value = now;
  };
  const whole = withDependents(queue.value, entry);
  const code = entry.problem?.code;
  return (
    <>
      {isFindingEntry(entry) &&
        factsOf(entry).map(([label, value]) => (
          <p key={label} class="typed clamped">
            <span class="muted">{label}:</span> {value}
          </p>
        ))}
      {entry.kind === "create" && code === "invalid" && (
        <p>{_("Open it from the list of findings, correct it, and save it again.")}</p>
      )}
      {asking.value && (
        <p class="notice warning" role="alert">
          {_("This deletes the only copy of: %(counts)s.", { counts: countsOf(whole) })}
        </p>
      )}
      <div class="row wrap">
        {isFindingEntry(entry) && entry.problem?.effects && (
          <Button
            class="primary"
            disabled={!isSettled}
            onClick={() => decide(entry, { goAhead: true })}
          >
            {_("Go ahead")}
          </Button>
        )}
        {code === "removed" ? (
          <Button class="primary" disabled={!isSettled} onClick={() => restore(entry)}>
            {_("Restore the finding")}
          </Button>
        ) : (
          mayRetry(entry) && (
            <Button class="primary" onClick={() => retry(entry)}>
              {_("Try again")}
            </Button>
          )
        )}
        <Button icon="download" onClick={() => saveToDevice(whole)}>
          {_("Save as files")}
        </Button>
        <Button onClick={ask(!asking.value)}>{asking.value ? _("Keep") : _("Discard")}</Button>
        {asking.value && (
          <Button icon="trash-2" onClick={() => discard(entry)}>
            {_("Discard for good")}
          </Button>
        )}
      </div>
    </>
  );
}
