import type { JSX } from "preact";
import { inspectionId, page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { fieldsOf } from "../../offline/queue-entries";
import type { Schemas, Values } from "../../record/common";
import { route } from "../../record/routes";
import type { Finding, Outcome } from "../../record/types";
import { catalog } from "../../state/inspection-context";
import { inspection, received, write } from "../../state/record";
import { show } from "../../state/toasts";
import { closeDialog, Dialog } from "../common/dialog";
import { Form } from "../common/form";
import { bindKey, entryChoices, Input, Select } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { SeverityFields } from "./pickers";

const OUTCOMES: Outcome[] = [
  "seen",
  "unchanged",
  "worse",
  "repaired",
  "not_found",
  "not_revisited",
];

const editAll = (findings: Schemas["FindingEditRequest"][]): Promise<unknown> =>
  write("POST", route("findings/bulk-edit/"), { inspection: inspectionId, findings });

export const setRemoved = (some: Finding[], restore: boolean): Promise<unknown> =>
  write("POST", route("findings/bulk-remove/"), {
    inspection: inspectionId,
    findings: some.map(({ id }) => id),
    restore,
  });

export async function removeAll(some: Finding[]): Promise<void> {
  await setRemoved(some, false);
  show({
    text: ngettext("%(count)s finding is removed.", "%(count)s findings are removed.", some.length),
    undo: () => setRemoved(some, true),
  });
}

type Versions = [before: Finding, after: Finding];

/**
 * Lists what the user's edits of many findings have done since this event. A colleague may have
 * changed a finding while the form was open, so only the events tell what an edit replaced.
 */
function editedSince(seq: number): Versions[] {
  return received.value.flatMap((event) => {
    if (event.kind !== "findings.updated" || event.seq <= seq || event.actor !== page.user.id)
      return [];
    const replaced = new Map(event.before?.rows.map((row) => [row.id, row]));
    return event.data.rows.map((row): Versions => [replaced.get(row.id) ?? row, row]);
  });
}

/** Returns the edit that takes back these changes to a finding, and nobody else's. */
function reversal(
  [old, now]: Versions,
  names: string[],
  rated: string[],
): Schemas["FindingEditRequest"] {
  const isMine = ([key]: [string, unknown]): boolean => rated.includes(key);
  const severity = Object.fromEntries([
    ...Object.entries(now.severity).filter((value) => !isMine(value)),
    ...Object.entries(old.severity).filter(isMine),
  ]);
  // A new type or rating implies that the finding was seen.
  const restoresOutcome = names.includes("outcome") || now.outcome === "seen";
  return {
    id: old.id,
    revision: now.revision,
    ...fieldsOf(old, names as (keyof Finding)[]),
    ...(rated.length > 0 && { severity }),
    ...(restoresOutcome && fieldsOf(old, ["outcome", "merged_into"])),
  };
}

export function BulkDialog({ findings }: { findings: Finding[] }): JSX.Element {
  const draft = useDraft("selected-findings", {
    texts: { type: "", outcome: "", part: "" },
    severity: {} as Values,
  });
  const { texts, severity } = draft.fields;
  const changes = Object.fromEntries(Object.entries(texts.value).filter(([, text]) => text));
  const rated = Object.keys(severity.value).length > 0;
  async function save(): Promise<void> {
    const { seq } = inspection.value;
    await editAll(
      findings.map((finding) => ({
        id: finding.id,
        revision: finding.revision,
        ...changes,
        ...(rated && { severity: { ...finding.severity, ...severity.value } }),
      })),
    );
    closeDialog();
    const back = editedSince(seq).map((versions) =>
      reversal(versions, Object.keys(changes), Object.keys(severity.value)),
    );
    show({
      text: ngettext(
        "%(count)s finding is changed.",
        "%(count)s findings are changed.",
        findings.length,
      ),
      undo: back.length ? () => editAll(back) : undefined,
    });
  }
  const keep = _("Leave as it is");
  return (
    <Dialog title={ngettext("Edit %(count)s finding", "Edit %(count)s findings", findings.length)}>
      <Form
        action={_("Change all")}
        disabled={!rated && !Object.keys(changes).length}
        draft={draft}
        onSubmit={save}
        onCancel={closeDialog}
      >
        <Select
          label={_("Type")}
          blank={keep}
          choices={entryChoices(catalog.value)}
          {...bindKey(texts, "type")}
        />
        {findings.every(({ last_seen }) => last_seen) && (
          <Select
            label={_("Outcome")}
            blank={keep}
            choices={OUTCOMES.map((outcome) => [outcome, page.outcomes[outcome]])}
            {...bindKey(texts, "outcome")}
          />
        )}
        <Input label={_("Part")} placeholder={keep} {...bindKey(texts, "part")} />
        <SeverityFields
          value={severity.value}
          blank={keep}
          onChange={(value) => {
            severity.value = value;
          }}
        />
      </Form>
    </Dialog>
  );
}
