// Who last changed a finding, as far as the events since the page opened tell.
import type { Finding, RecordEvent } from "../record/types";
import { received } from "./record";

/** Returns the finding before and after the event, if the event changed it. */
function versionsIn(event: RecordEvent, id: number): (Finding | undefined)[] {
  if (event.kind === "finding.updated" && event.data.id === id) {
    return [event.before ?? undefined, event.data];
  }
  if (event.kind !== "findings.updated") return [];
  return [event.before, event.data].map((version) => version?.rows.find((row) => row.id === id));
}

/** Returns the latest event that changed the finding in the way that `differ` looks for. */
export function lastChangeTo(
  id: number,
  differ: (before: Finding, after: Finding) => boolean,
  events = received.value,
): RecordEvent | undefined {
  return events.findLast((event) => {
    const [before, after] = versionsIn(event, id);
    return before && after && differ(before, after);
  });
}
