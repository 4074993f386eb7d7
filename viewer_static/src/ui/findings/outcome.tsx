// What became of a finding that an earlier inspection left open.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { isOpen } from "../../record/findings";
import type { Finding, Outcome } from "../../record/types";
import { startDraft } from "../../state/finding-draft";
import { changeFinding } from "../../state/finding-queue";
import { findingById } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { DOUBLE_TAP_MS } from "../common/use-settled";
import { FindingPicker } from "./pickers";

export const change = changeFinding;

/** The next finding has just moved under the finger, and a double tap must not conclude it too. */
export const listIsMoving = signal(false);

export async function conclude(
  finding: Finding,
  outcome: Outcome,
  merged_into?: number,
): Promise<void> {
  listIsMoving.value = true;
  setTimeout(() => {
    listIsMoving.value = false;
  }, DOUBLE_TAP_MS);
  const done = _("Finding %(number)s: %(type)s", {
    number: finding.number,
    type: page.outcomes[outcome],
  });
  await change(finding, { outcome, merged_into }, done);
}

export function OutcomeChip({ finding: { outcome } }: { finding: Finding }): JSX.Element {
  return <span class={`status ${outcome}`}>{page.outcomes[outcome]}</span>;
}

const CHOICES: Outcome[] = [
  "unchanged",
  "worse",
  "repaired",
  "not_found",
  "merged",
  "not_revisited",
];

/** Two of them need more to be said. */
export function chooseOutcome(finding: Finding, outcome: Outcome): unknown {
  if (outcome === "worse") return startDraft(finding, { outcome });
  if (outcome === "merged") return openDialog(<MergeDialog finding={finding} />);
  return outcome === finding.outcome || conclude(finding, outcome);
}

export function OutcomeChoice({ finding }: { finding: Finding }): JSX.Element {
  return (
    <fieldset class="tile outcomes">
      <legend>{_("Since %(date)s", { date: formatDate(finding.last_seen) })}</legend>
      {CHOICES.map((outcome) => (
        <Button
          key={outcome}
          pressed={finding.outcome === outcome}
          onClick={() => chooseOutcome(finding, outcome)}
        >
          {page.outcomes[outcome]}
        </Button>
      ))}
    </fieldset>
  );
}

function MergeDialog({ finding }: { finding: Finding }): JSX.Element {
  const target = useSignal(finding.merged_into ? [finding.merged_into] : []);
  const save = (): Promise<void> =>
    conclude(findingById.value.get(finding.id) ?? finding, "merged", target.value[0]).then(
      closeDialog,
    );
  return (
    <Dialog class="roomy" title={_("Finding %(number)s has merged", { number: finding.number })}>
      <Form
        action={_("Save")}
        disabled={!target.value.length}
        onSubmit={save}
        onCancel={closeDialog}
      >
        <p>{_("It is closed, and the finding that it has grown into counts for both.")}</p>
        <FindingPicker
          label={_("Merged into")}
          single
          chosen={target.value}
          allow={(other) => other.id !== finding.id && isOpen(other)}
          onChange={(ids) => {
            target.value = ids;
          }}
        />
      </Form>
    </Dialog>
  );
}
