// Events about the inbox, and about many files at once, in words.

import { _, ngettext } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import type { RecordEvent } from "../../record/types";
import { inbox, restoreFiles } from "../../state/inbox";
import { findingById } from "../../state/record";

const MOST_NAMED = 10;

/** What happened, then the files' names. Null for any other event. */
export function describeFiles(event: RecordEvent): [string, string] | null {
  if (!/^(uploads?|photos|documents)\./.test(event.kind)) return null;
  const { verb, rows } = partsOf(event);
  const listed = rows as { file_name: string; finding?: number }[];
  const values = {
    files: ngettext("%(count)s file", "%(count)s files", listed.length),
    number: findingById.value.get(listed[0].finding ?? 0)?.number ?? _("(removed)"),
  };
  const titles: Record<string, string> = listed[0].finding
    ? {
        added: _("Put %(files)s on finding %(number)s", values),
        removed: _("Took %(files)s off finding %(number)s", values),
      }
    : {
        added: _("Put %(files)s into the inbox", values),
        sorted: _("Sorted %(files)s out of the inbox", values),
        removed: _("Removed %(files)s from the inbox", values),
      };
  const names = listed.slice(0, MOST_NAMED).map(({ file_name }) => file_name);
  return [titles[verb], [...names, ...(listed.length > MOST_NAMED ? ["…"] : [])].join(", ")];
}

/** The way to bring back the files that this event removed from the inbox, if any are still gone. */
export function uploadRestorer(event: RecordEvent): (() => Promise<unknown>) | null {
  if (event.kind !== "uploads.removed") return null;
  const waiting = new Set(inbox.value.map(({ id }) => id));
  const ids = (partsOf(event).rows as { id: number }[]).map(({ id }) => id);
  return ids.every((id) => waiting.has(id)) ? null : () => restoreFiles(ids);
}
