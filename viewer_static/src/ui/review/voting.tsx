// Blind rating: vote unseen, then see the spread.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { page } from "../../base/page";
import { _, ngettext, pgettext } from "../../base/text";
import { hasDraft } from "../../offline/form-drafts";
import type { Ballot, Item, Vote } from "../../record/reviews";
import { route } from "../../record/routes";
import { classesOf, counts } from "../../record/scales";
import { chairing, inReview, isRated, scaleOf, takingPart } from "../../review/review";
import { bandOf, ratingLabel, severityLabel } from "../../state/labels";
import { scheme, write } from "../../state/record";
import { attendees } from "../../state/review-room";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { bind, Input } from "../common/inputs";
import { RatingBadge } from "../common/rating";
import { useDraft } from "../common/use-draft";
import { Decision, SharedRating } from "./decision";
import { opinionFields, typedOpinion } from "./opinion-fields";
import { voteDraft } from "./unfinished";

/** The ballots in which this user has chosen to vote again. */
const revoting = signal<number[]>([]);

export function Voting({ item }: { item: Item }): JSX.Element | null {
  const last = item.ballots.at(-1);
  const open = !!last && !last.votes && inReview.value;
  const tile = useRef<HTMLElement>(null);
  useEffect(() => {
    if (open) tile.current?.scrollIntoView({ block: "nearest" });
  }, [open]);
  if (!last && !item.decision && !(inReview.value && isRated(item))) return null;
  return (
    <section ref={tile} class="tile stack voting" aria-label={_("Blind rating")}>
      {item.ballots.slice(0, -1).map(({ id, votes }, n) => (
        <details key={id}>
          <summary class="muted">{_("Vote %(number)s", { number: n + 1 })}</summary>
          <Spread item={item} votes={votes ?? []} />
        </details>
      ))}
      {open && <OpenBallot key={last.id} item={item} ballot={last} />}
      {last?.votes && <Spread item={item} votes={last.votes} />}
      {last && !last.votes && !open && (
        <p class="muted">{_("The last vote was never revealed.")}</p>
      )}
      <Decision item={item} />
    </section>
  );
}

function OpenBallot({ item, ballot }: { item: Item; ballot: Ballot }): JSX.Element {
  const { id, voters } = ballot;
  const isChanging = revoting.value.includes(id) || hasDraft(voteDraft(item));
  const voted = voters.some((person) => person.id === page.user.id) && !isChanging;
  const others = attendees.value.filter(
    (member) => member.votes && !voters.some((v) => v.id === member.id),
  );
  function again(): void {
    revoting.value = [...revoting.value, id];
  }
  return (
    <>
      <h3>{_("Rate it unseen")}</h3>
      <SharedRating item={item} chosen={null} />
      {takingPart.value && !voted && <VoteForm item={item} ballot={ballot} />}
      {voted && (
        <p class="notice success row">
          <span class="grow">{_("Your vote is in. Nobody sees it before the reveal.")}</span>
          <Button class="link" onClick={again}>
            {_("Change")}
          </Button>
        </p>
      )}
      <ul class="people" aria-label={_("Who has voted")}>
        {voters.map((person) => (
          <li key={person.id} class="chip">
            <Icon name="check" /> {person.name}
          </li>
        ))}
      </ul>
      <p class="hint" role="status">
        {others.length
          ? _("Not voted yet: %(names)s", { names: others.map(({ name }) => name).join(", ") })
          : ngettext("%(count)s vote is in.", "%(count)s votes are in.", voters.length)}
      </p>
      {chairing.value && (
        <Button
          class={others.length ? "" : "primary"}
          icon="eye"
          onClick={() => write("POST", route("agenda-items/{id}/reveal/", { id: item.id }))}
        >
          {voters.length ? _("Reveal the votes") : _("End the vote")}
        </Button>
      )}
    </>
  );
}

function VoteForm({ item, ballot }: { item: Item; ballot: Ballot }): JSX.Element {
  const draft = useDraft(voteDraft(item), { ...typedOpinion(item), note: "" });
  const [fields, readOpinion] = opinionFields(item, draft.fields);
  const { note } = draft.fields;
  async function vote(): Promise<void> {
    await write("POST", route("agenda-items/{id}/vote/", { id: item.id }), {
      ...readOpinion(),
      note: note.value,
      ballot: ballot.id,
    });
    revoting.value = revoting.value.filter((id) => id !== ballot.id);
  }
  return (
    <Form action={pgettext("verb", "Vote")} draft={draft} onSubmit={vote}>
      {fields}
      <Input label={_("Why (optional)")} maxLength={1000} {...bind(note)} />
    </Form>
  );
}

/** `given` has each value once, in rising order. "Not inspectable" has no place on the scale. */
function spreadInWords(item: Item, given: number[], count: number): string {
  if (given.length === 1) return ngettext("%(count)s vote", "%(count)s votes, all alike", count);
  const scale = scaleOf(item);
  const graded = given.filter((value) => counts(value, scale));
  const apart = given.find((value) => !counts(value, scale));
  const [low, high] = [graded[0], graded[graded.length - 1]].map(
    (value) => bandOf(value, scale).text,
  );
  if (apart === undefined)
    return _("%(count)s votes, from %(low)s to %(high)s", { count, low, high });
  const values = { count, low, high, other: ratingLabel(apart, scale) };
  return graded.length === 1
    ? _("%(count)s votes: %(low)s, and %(other)s", values)
    : _("%(count)s votes: from %(low)s to %(high)s, and %(other)s", values);
}

function Spread({ item, votes }: { item: Item; votes: Vote[] }): JSX.Element {
  const scale = scaleOf(item);
  const { rates_groups } = scheme.value;
  const given = [...new Set(votes.map(({ value }) => value))].sort((a, b) => a - b);
  // Classes that nobody chose show too, so that a gap between opinions is seen as one.
  const rows = rates_groups ? [...new Set([...classesOf(scale), ...given])] : given;
  if (!votes.length) return <p class="muted">{_("Nobody voted.")}</p>;
  return (
    <div class="stack close">
      <h3>{spreadInWords(item, given, votes.length)}</h3>
      <ul class="spread" aria-label={_("Votes")}>
        {rows.map((value) => {
          const alike = votes.filter((vote) => vote.value === value);
          return (
            <li key={value} class={`row r${bandOf(value, scale).colour}`}>
              <RatingBadge value={value} scale={scale} />
              <span class="share" style={{ width: `${(35 * alike.length) / votes.length}%` }} />
              <span class="grow">{alike.map(({ voter }) => voter.name).join(", ")}</span>
            </li>
          );
        })}
      </ul>
      {votes.map(({ voter, severity, note }) => {
        const words = [severityLabel(severity), note].filter(Boolean).join(". ");
        return (
          words && (
            <p key={voter.id} class="typed">
              <strong>{voter.name}:</strong> {words}
            </p>
          )
        );
      })}
    </div>
  );
}
