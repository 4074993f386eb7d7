// The item of the agenda under which a comment on the whole inspection was begun.
import { useLayoutEffect } from "preact/hooks";
import { hasDraft, readFormDraft, writeFormDraft } from "../../offline/form-drafts";
import type { Item } from "../../record/reviews";
import { chosenItem, currentItem, itemById } from "../../review/review";

const NAME = "comment-item";

/** Removes the earlier one first, since only a draft that comes or goes redraws the box. */
function keep(item: number | null): void {
  writeFormDraft(NAME, null);
  writeFormDraft(NAME, { opened: {}, values: { item } });
}

/**
 * Returns the item that was on the screen at the first keystroke, and a function that takes the
 * comment off it. The review may have moved on by the time that the comment is sent.
 */
export function useBegunItem(isGeneral: boolean, isBegun: boolean): [Item | undefined, () => void] {
  useLayoutEffect(() => {
    if (!isGeneral) return;
    if (!isBegun) writeFormDraft(NAME, null);
    else if (!readFormDraft(NAME)) keep((chosenItem.peek() ?? currentItem.peek())?.id ?? null);
  }, [isGeneral, isBegun]);
  const kept = isGeneral && hasDraft(NAME) ? readFormDraft(NAME) : null;
  return [itemById.value.get(Number(kept?.values.item)), () => keep(null)];
}
