// The events of reviews and discussions in words, for the history.

import { _, formatDate } from "../../base/text";
import type { ActionItem, Comment, Item, Review } from "../../record/reviews";
import { findingById } from "../../state/record";
import type { Description } from "../common/event-description";

export function comment(verb: string, data: Comment, before: Comment | null): Description {
  if (verb === "updated") return [_("Changed a comment"), `${before?.text} → ${data.text}`];
  if (verb === "resolved") return [_("Resolved a thread"), data.text];
  if (verb === "reopened") return [_("Reopened a thread"), data.text];
  const number = findingById.value.get(data.finding ?? 0)?.number;
  return [number ? _("Commented on finding %(number)s", { number }) : _("Commented"), data.text];
}

export function review(verb: string, { presenter }: Review): Description {
  const headline = {
    started: _("Started a review"),
    closed: _("Ended the review"),
    chair_taken: _("Took the chair"),
    lead_taken: _("Took the lead in the review"),
    lead_passed: _("Got the lead, as the presenter had left"),
    lead_handed_over: _("Handed the lead to %(name)s", { name: presenter.name }),
  }[verb];
  return [headline ?? _("Changed the agenda")];
}

export function item(verb: string, { title, decision }: Item): Description {
  const headline = {
    vote_opened: _("Opened a blind vote"),
    voted: _("Voted"),
    revealed: _("Revealed the votes"),
    decided: _("Recorded a decision"),
    objected: _("Recorded or withdrew dissent"),
    removed: _("Took an item off the agenda"),
  }[verb];
  return [
    headline ?? _("Put an item on the agenda"),
    title,
    verb === "decided" && (decision?.reason ?? ""),
  ];
}

export function action(verb: string, { text, person, due, done }: ActionItem): Description {
  const headline = { updated: _("Changed an action item"), removed: _("Removed an action item") }[
    verb
  ];
  const when = _("%(name)s, by %(date)s", { name: person.name, date: formatDate(due) });
  return [headline ?? _("Noted an action item"), text, when, done && _("Done")];
}

/** Steps that only steer a meeting, and would bury what was said and decided. */
export const STEERING = new Set([
  ...["items.added", "item.opened", "item.viewed"],
  ...["review.moved_on", "review.reordered", "review.lead_asked"],
]);
