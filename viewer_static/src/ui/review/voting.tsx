// Blind rating: vote unseen, then see the spread.

import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { page } from "../../base/page";
import { _, ngettext, pgettext } from "../../base/text";
import type { Ballot, Item, Vote } from "../../record/reviews";
import { route } from "../../record/routes";
import { classesOf, counts } from "../../record/scales";
import { chairing, inReview, isRated, scaleOf, takingPart } from "../../review/review";
import { bandOf, severityLabel } from "../../state/labels";
import { scheme, write } from "../../state/record";
import { attendees } from "../../state/review-room";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { bind, Input } from "../common/inputs";
import { RatingBadge } from "../common/rating";
import { Decision } from "./decision";
import { useOpinion } from "./use-opinion";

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
      {!open && <Decision item={item} />}
    </section>
  );
}

function OpenBallot({ item, ballot }: { item: Item; ballot: Ballot }): JSX.Element {
  const { id, voters } = ballot;
  const voted = voters.some((person) => person.id === page.user.id) && !revoting.value.includes(id);
  const others = attendees.value.filter(
    (member) => member.votes && !voters.some((v) => v.id === member.id),
  );
  function again(): void {
    revoting.value = [...revoting.value, id];
  }
  return (
    <>
      <h3>{_("Rate it unseen")}</h3>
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
  const [fields, readOpinion] = useOpinion(item);
  const note = useSignal("");
  async function vote(): Promise<void> {
    await write("POST", route("agenda-items/{id}/vote/", { id: item.id }), {
      ...readOpinion(),
      note: note.value,
    });
    revoting.value = revoting.value.filter((id) => id !== ballot.id);
  }
  return (
    <Form action={pgettext("verb", "Vote")} onSubmit={vote}>
      {fields}
      <Input label={_("Why (optional)")} maxLength={1000} {...bind(note)} />
    </Form>
  );
}

function Spread({ item, votes }: { item: Item; votes: Vote[] }): JSX.Element {
  const scale = scaleOf(item);
  const { rates_groups } = scheme.value;
  const given = [...new Set(votes.map(({ value }) => value))].sort((a, b) => a - b);
  const counted = given.filter((value) => counts(value, scale));
  const [low, high] = [counted[0], counted.at(-1)].map(
    (value) => bandOf(value ?? null, scale).text,
  );
  // Classes that nobody chose show too, so that a gap between opinions is seen as one.
  const rows = rates_groups ? [...new Set([...classesOf(scale), ...given])] : given;
  if (!votes.length) return <p class="muted">{_("Nobody voted.")}</p>;
  return (
    <div class="stack close">
      <h3>
        {given.length === 1
          ? ngettext("%(count)s vote", "%(count)s votes, all alike", votes.length)
          : _("%(count)s votes, from %(low)s to %(high)s", { count: votes.length, low, high })}
      </h3>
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
