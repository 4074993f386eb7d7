// The user's answers to the server's questions about queued entries.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { decide, undoKeepingTheirs } from "../../offline/queue";
import type { FindingEntry, QueueEntry } from "../../offline/queue-entries";
import type { Side } from "../../record/conflicts";
import { dismiss, show, type Toast } from "../../state/toasts";
import { Button } from "../common/button";
import { ConflictTable, SideButtons } from "../common/conflicts";
import { entryLabel } from "./wording";

interface Decided {
  /** As it was while it showed the conflict. */
  entry: FindingEntry;
  side: Side;
  /** It offers Undo once the dialog is closed. */
  toast?: Toast;
}

/** The conflicts that were decided since the dialog opened, by their entries' keys. */
export const decided = signal(new Map<string, Decided>());

function note(decision: Decided): void {
  decided.value = new Map(decided.value).set(decision.entry.key, decision);
}

/** Adds the decided entries that have been sent, so that their rows stay, each with its Undo. */
export function withDecided(entries: QueueEntry[]): QueueEntry[] {
  const queued = new Set(entries.map(({ key }) => key));
  const all = [...decided.value.values()].map(({ entry }) => entry);
  return [...entries, ...all.filter(({ key }) => !queued.has(key))];
}

function choose(entry: FindingEntry, side: Side): void {
  decide(entry, { choice: { side, conflicts: entry.problem?.conflicts ?? [] } });
  const toast = {
    text: `${entryLabel(entry)}. ${_("Theirs is kept.")}`,
    undo: () => undo({ entry, side, toast }),
  };
  note({ entry, side, toast });
  if (side === "theirs") show(toast);
}

function undo({ entry, toast }: Decided): Promise<void> {
  note({ entry, side: "mine" });
  if (toast) dismiss(toast);
  return undoKeepingTheirs(entry);
}

/** Shows an entry's conflicts with the choice, or what was chosen. */
export function Versions(props: { entry: FindingEntry; disabled: boolean }): JSX.Element {
  const { entry, disabled } = props;
  const earlier = decided.value.get(entry.key);
  // An entry can meet a second conflict after the first was decided.
  const decision = !entry.problem || entry === earlier?.entry ? earlier : undefined;
  const conflicts = (decision?.entry ?? entry).problem?.conflicts ?? [];
  return (
    <>
      <ConflictTable conflicts={conflicts} />
      {decision ? (
        <div class="row decided" role="status">
          {decision.side === "theirs" && (
            <Button icon="undo-2" disabled={disabled} onClick={() => undo(decision)}>
              {_("Undo")}
            </Button>
          )}
          <strong>{decision.side === "theirs" ? _("Theirs is kept.") : _("Yours is used.")}</strong>
        </div>
      ) : (
        <SideButtons disabled={disabled} onChoose={(side) => choose(entry, side)} />
      )}
    </>
  );
}
