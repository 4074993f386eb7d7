// The inbox in the left panel.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, ngettext } from "../../base/text";
import { inbox } from "../../state/inbox";
import { pointAt } from "../../state/inbox-sorting";
import { queueForInbox } from "../../state/inbox-uploads";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { dialog, openDialog } from "../common/dialog";
import { Badge } from "./media";
import { Sorter } from "./sorter";
import { Uploads } from "./uploads";
import { emptyText } from "./wording";

const MOST_SHOWN = 24;
let tabShown = false;

/** While the inbox is in view, what is dropped belongs to it. */
export const inboxInView = (): boolean => tabShown || dialog.peek()?.type === Sorter;

export function openSorter(): void {
  if (dialog.peek()?.type !== Sorter) openDialog(<Sorter />);
}

export function sendToInbox(files: File[]): void {
  queueForInbox(files);
  openSorter();
}

export function SortButton(): JSX.Element | null {
  const count = inbox.value.length;
  if (!count) return null;
  return (
    <Button class="primary inbox-open" icon="inbox" onClick={openSorter}>
      {canEdit.value
        ? ngettext("Sort %(count)s file", "Sort %(count)s files", count)
        : ngettext("Look at %(count)s file", "Look at %(count)s files", count)}
    </Button>
  );
}

export function InboxGlimpse(): JSX.Element {
  useEffect(() => {
    tabShown = true;
    return () => {
      tabShown = false;
    };
  }, []);
  const count = inbox.value.length;
  return (
    <>
      {dialog.value?.type !== Sorter && <Uploads />}
      {!count && <p class="empty">{emptyText()}</p>}
      <div class="inbox-glimpse">
        {inbox.value.slice(0, MOST_SHOWN).map((file) => (
          <button
            key={file.id}
            type="button"
            title={file.file_name}
            onClick={() => {
              pointAt(file.id);
              openSorter();
            }}
          >
            <img src={file.thumbnail_url} alt={file.file_name} loading="lazy" />
            <Badge file={file} />
          </button>
        ))}
      </div>
      {count > MOST_SHOWN && (
        <p class="hint">{_("And %(count)s more.", { count: count - MOST_SHOWN })}</p>
      )}
    </>
  );
}
