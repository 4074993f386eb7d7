// All that waits on this device, and the decisions about what the server did not take.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { request } from "../../network/api";
import { cachedInspections } from "../../offline/device";
import { discard, queue, retry, updateEntry } from "../../offline/queue";
import {
  type FindingEntry,
  isFindingEntry,
  type QueueEntry,
  withDependents,
} from "../../offline/queue-entries";
import { storedFile } from "../../offline/storage";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { ShowMore } from "../common/show-more";
import { UnsentMarkRows, withMarkCount } from "../photo/unsent-marks";
import { FileThumbnail } from "./unsent";
import { compare, countsOf, entryLabel, factsOf, stateOf } from "./wording";

export const openQueue = (): void => openDialog(<QueueDialog />);

const refused = (): QueueEntry[] => queue.value.filter(({ problem }) => problem);

/** Not if the entry itself is at fault, or if it takes a choice. */
export const mayRetry = ({ problem }: QueueEntry): boolean =>
  !!problem && !["invalid", "too_large", "stale"].includes(problem.code);

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Photos as they were taken, and words as one text file. */
async function saveToDevice(entries: QueueEntry[]): Promise<void> {
  const texts = entries
    .filter(isFindingEntry)
    .map((entry) => [entryLabel(entry), ...factsOf(entry).map((fact) => fact.join(": "))]);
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
  await request("POST", route("findings/{id}/restore/", { id: finding }), { inspection });
  await Promise.all(refused().flatMap((entry) => (entry.finding === finding ? retry(entry) : [])));
}

function QueueDialog(): JSX.Element {
  const all = [...refused(), ...queue.value.filter(({ problem }) => !problem)];
  const again = all.filter(mayRetry);
  const counts = withMarkCount(countsOf(all));
  return (
    <Dialog title={_("On this device")} class="queue">
      <p class={counts ? "" : "notice success"}>
        {counts ? _("Not on the server yet: %(counts)s.", { counts }) : _("Everything is sent.")}
      </p>
      <ShowMore of={all} first={20}>
        {(some) => some.map((entry) => <Row key={entry.key} entry={entry} />)}
      </ShowMore>
      <UnsentMarkRows />
      {all.length > 1 && (
        <div class="row wrap">
          {again.length > 1 && (
            <Button icon="refresh-cw" onClick={() => Promise.all(again.map(retry))}>
              {_("Try all again")}
            </Button>
          )}
          <Button icon="download" onClick={() => saveToDevice(all)}>
            {_("Save all as files")}
          </Button>
        </div>
      )}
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

function Row({ entry }: { entry: QueueEntry }): JSX.Element {
  const { problem } = entry;
  return (
    <section class="tile stack" aria-label={entryLabel(entry)}>
      <div class="row">
        {!isFindingEntry(entry) && <FileThumbnail file={entry.file} />}
        <div class="grow">
          <strong>{entryLabel(entry)}</strong>
          <Elsewhere {...entry} />
          {!problem && <span class="hint block">{stateOf([entry])}</span>}
        </div>
      </div>
      {problem && <p class="notice error">{problem.text}</p>}
      {isFindingEntry(entry) && problem?.theirs ? (
        <Versions entry={entry} theirs={problem.theirs} />
      ) : (
        <Choices entry={entry} />
      )}
    </section>
  );
}

function Choices({ entry }: { entry: QueueEntry }): JSX.Element {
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
        {code === "removed" ? (
          <Button class="primary" onClick={() => restore(entry)}>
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

function Versions({ entry, theirs }: { entry: FindingEntry; theirs: Finding }): JSX.Element {
  return (
    <>
      <table class="versions">
        <thead>
          <tr>
            <th scope="col">{_("Yours")}</th>
            <th scope="col">{_("Theirs")}</th>
          </tr>
        </thead>
        {compare(entry, theirs).map((row) => (
          <tbody key={row.label}>
            <tr>
              <th scope="rowgroup" colSpan={2}>
                {row.label}
              </th>
            </tr>
            <tr>
              <td class="typed">{row.mine ?? <span class="muted">{_("Theirs stays")}</span>}</td>
              <td class="typed">{row.theirs}</td>
            </tr>
          </tbody>
        ))}
      </table>
      <div class="columns">
        <Button onClick={() => updateEntry(entry.key, { base: theirs, problem: undefined })}>
          {_("Use mine")}
        </Button>
        <Button onClick={() => discard(entry)}>{_("Keep theirs")}</Button>
      </div>
    </>
  );
}
