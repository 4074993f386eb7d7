// Findings on which work was done, and which this inspection should check.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { _, formatDate } from "../../base/text";
import type { Finding, Repair } from "../../record/types";
import { isLocked, recordPart } from "../../state/record";

const repairs = recordPart("repairs");
const byFinding = computed(() => {
  const found = new Map<number, Repair[]>();
  if (isLocked.value) return found;
  // A copy that a device has kept may have none.
  for (const repair of repairs.value ?? [])
    for (const id of repair.findings) found.set(id, [...(found.get(id) ?? []), repair]);
  return found;
});

const repairsOf = ({ id }: Finding): Repair[] => byFinding.value.get(id) ?? [];

/** In a list, until someone has looked. */
export function RepairFlag({ finding }: { finding: Finding }): JSX.Element | null {
  return finding.outcome === "not_revisited" && repairsOf(finding).length ? (
    <span class="status to-check">{_("Check the repair")}</span>
  ) : null;
}

export function RepairNotes({ finding }: { finding: Finding }): JSX.Element {
  return (
    <>
      {repairsOf(finding).map(({ id, description, done_on }) => (
        <p key={id} class="notice typed">
          <strong class="block">
            {_("Work was done on %(date)s. Check the repair.", { date: formatDate(done_on) })}
          </strong>
          {description}
        </p>
      ))}
    </>
  );
}
