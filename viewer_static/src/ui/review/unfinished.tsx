// Votes, decisions and dissent that this user has begun and not sent.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { hasDraft, readFormDraft, writeFormDraft } from "../../offline/form-drafts";
import { decisionsOn, type Item } from "../../record/reviews";
import { showItem } from "../../review/agenda-navigation";
import {
  agenda,
  canDecide,
  chosenItem,
  hasOpenVote,
  scaleOf,
  takingPart,
} from "../../review/review";
import { ratingLabel, severityLabel } from "../../state/labels";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import type { TypedOpinion } from "./opinion-fields";

export const voteDraft = ({ id }: Item): string => `vote-${id}`;
export const decisionDraft = ({ id }: Item): string => `decision-${id}`;
export const dissentDraft = ({ id }: Item, decision: number): string => `dissent-${id}-${decision}`;

interface Unfinished {
  name: string;
  notice: string;
  /** Whether its form can still be sent. */
  isOffered: boolean;
}

function unfinishedOn(item: Item): Unfinished[] {
  return [
    {
      name: voteDraft(item),
      notice: _("Your vote was not sent."),
      isOffered: takingPart.value && hasOpenVote(item),
    },
    {
      name: decisionDraft(item),
      notice: _("Your decision was not recorded."),
      isOffered: canDecide(item),
    },
    ...decisionsOn(item).map((_decision, index) => ({
      name: dissentDraft(item, index + 1),
      notice: _("Your dissent was not recorded."),
      isOffered: takingPart.value,
    })),
  ].filter(({ name }) => hasDraft(name));
}

/** Leads back to each item that the user, or the presenter, has left with a form half filled. */
export function UnfinishedStrip(): JSX.Element | null {
  const items = agenda.value.filter(
    (item) => item !== chosenItem.value && unfinishedOn(item).length > 0,
  );
  if (!items.length) return null;
  return (
    <p class="strip warning wrap">
      {_("You have not sent what you began on:")}
      {items.map((item) => (
        <Button key={item.id} class="link" onClick={() => showItem(item)}>
          {`${agenda.value.indexOf(item) + 1}. ${item.title}`}
        </Button>
      ))}
    </p>
  );
}

type Typed = Partial<TypedOpinion & Record<"note" | "reason" | "text", string>>;

function inWords(item: Item, name: string): string {
  const { value, typed, severity, note, reason, text }: Typed = readFormDraft(name)?.values ?? {};
  const rating = typeof value === "number" ? ratingLabel(value, scaleOf(item)) : "";
  const parts = [rating || typed, severityLabel(severity ?? {}), note, reason, text];
  return parts.filter(Boolean).join("\n");
}

function discard(name: string): void {
  const draft = readFormDraft(name);
  writeFormDraft(name, null);
  show({
    text: _("Your unsaved changes are discarded."),
    undo: async () => writeFormDraft(name, draft),
  });
}

/** Shows what was typed into a form that has gone, as at the reveal or the end of the review. */
export function Leftovers({ item }: { item: Item }): JSX.Element {
  const leftovers = unfinishedOn(item).filter(({ isOffered }) => !isOffered);
  return (
    <>
      {leftovers.map(({ name, notice }) => (
        <div key={name} class="notice warning">
          <p class="row">
            <strong class="grow">{notice}</strong>
            <Button onClick={() => discard(name)}>{_("Discard")}</Button>
          </p>
          <p class="typed">{inWords(item, name)}</p>
        </div>
      ))}
    </>
  );
}
