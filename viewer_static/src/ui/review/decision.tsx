// The chair's decision on an item, and dissent from it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { groupLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { ApiError } from "../../network/api";
import { hasDraft } from "../../offline/form-drafts";
import { decisionsOn, type Item, type Vote } from "../../record/reviews";
import { route } from "../../record/routes";
import {
  canDecide,
  chairing,
  hasOpenVote,
  isRated,
  ratingOf,
  scaleOf,
  takingPart,
} from "../../review/review";
import { ratingLabel, severityLabel } from "../../state/labels";
import { canRate, groupOfFinding, membersOf, scheme, write } from "../../state/record";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { Rated } from "../common/rating";
import { TextDialog } from "../common/text-dialog";
import { useDraft } from "../common/use-draft";
import { opinionFields, typedOpinion } from "./opinion-fields";
import { decisionDraft, dissentDraft } from "./unfinished";

export function Decision({ item }: { item: Item }): JSX.Element {
  const { decision, ballots } = item;
  const deciding = useSignal(hasDraft(decisionDraft(item)));
  const setDeciding = (value: boolean) => (): void => {
    deciding.value = value;
  };
  const isVoting = hasOpenVote(item);
  const showsForm = canDecide(item) && (deciding.value || hasDraft(decisionDraft(item)));
  return (
    <>
      {decisionsOn(item).map(({ at }, index) => (
        <Decided key={at} item={item} number={index + 1} />
      ))}
      {!decision && !chairing.value && !isVoting && (
        <p class="muted">
          {ballots.length ? _("Not decided.") : _("The chair has not opened a vote.")}
        </p>
      )}
      {showsForm && <DecisionForm item={item} onDone={setDeciding(false)} />}
      {chairing.value && isRated(item) && !isVoting && !showsForm && (
        <div class="row wrap">
          <Button
            class={ballots.length || decision ? "" : "primary"}
            icon="eye-off"
            onClick={() => write("POST", route("agenda-items/{id}/ballot/", { id: item.id }))}
          >
            {ballots.length ? _("Vote again") : _("Open a blind vote")}
          </Button>
          {canRate.value && (
            <Button
              class={ballots.length && !decision ? "primary" : ""}
              onClick={setDeciding(true)}
            >
              {decision ? _("Decide again") : _("Decide")}
            </Button>
          )}
        </div>
      )}
    </>
  );
}

/** One of the item's decisions, which count from 1, with the dissent from it. */
function Decided({ item, number }: { item: Item; number: number }): JSX.Element {
  const decisions = decisionsOn(item);
  const { by, value, severity, reason, objections, group } = decisions[number - 1];
  const stands = number === decisions.length;
  const hasObjected = objections.some((objection) => objection.by.id === page.user.id);
  const hasBegun = hasDraft(dissentDraft(item, number));
  const dissent = (text: string): Promise<unknown> =>
    write("POST", route("agenda-items/{id}/dissent/", { id: item.id }), { text, decision: number });
  const asking = (
    <TextDialog
      title={_("Record your dissent")}
      subject={dissentDraft(item, number)}
      intro={`${item.title}: ${ratingLabel(value, scaleOf(item))}`}
      label={_("What the minutes should say")}
      action={_("Record")}
      send={dissent}
    />
  );
  return (
    <div class="stack close" role="status">
      <h3>
        {stands
          ? _("Decided by %(name)s", { name: by.name })
          : _("Earlier decision of %(name)s, since replaced", { name: by.name })}
      </h3>
      <p class={stands ? "large" : ""}>
        <Rated value={value} scale={scaleOf(item)} />
      </p>
      <p class="typed">{[severityLabel(severity), reason].join("\n").trim()}</p>
      {item.kind === "finding" && group && group.finding_numbers.length > 1 && (
        <p class="hint">
          {_("For all of “%(group)s”, with findings %(numbers)s.", {
            group: groupLabel(group),
            numbers: group.finding_numbers.join(", "),
          })}
        </p>
      )}
      {stands && ratingOf(item) !== value && (
        <p class="notice warning">
          {_("Since then, the rating has become: %(rating)s.", {
            rating: ratingLabel(ratingOf(item), scaleOf(item)),
          })}
        </p>
      )}
      {objections.map(({ by: { id, name }, text }) => (
        <p key={id} class="typed">
          <strong>{_("Dissent of %(name)s:", { name })}</strong> {text}
        </p>
      ))}
      {takingPart.value && hasBegun && (
        <Button onClick={() => openDialog(asking)}>{_("Go on with your dissent")}</Button>
      )}
      {takingPart.value && stands && !hasBegun && (
        <Button class="link" onClick={() => (hasObjected ? dissent("") : openDialog(asking))}>
          {hasObjected ? _("Withdraw your dissent") : _("Record dissent")}
        </Button>
      )}
    </div>
  );
}

/** Warns that a finding has no rating of its own, so that deciding it rates its whole group. */
export function SharedRating(props: { item: Item; chosen: number | null }): JSX.Element | null {
  const { item, chosen } = props;
  const group = groupOfFinding.value.get(item.finding ?? 0);
  if (!scheme.value.rates_groups || !group || group.findings.length < 2) return null;
  const values = {
    group: groupLabel(group),
    numbers: membersOf(group)
      .map(({ number }) => number)
      .join(", "),
    before: ratingLabel(ratingOf(item), scaleOf(item)),
    after: ratingLabel(chosen, scaleOf(item)),
  };
  const changesRating = chosen !== null && chosen !== ratingOf(item);
  return (
    <p class="notice warning" role="status">
      {changesRating
        ? _(
            "This takes all of “%(group)s”, with findings %(numbers)s, from %(before)s to %(after)s.",
            values,
          )
        : _(
            "This rates all of “%(group)s”, with findings %(numbers)s. It now has: %(before)s.",
            values,
          )}
    </p>
  );
}

/** The form starts from a vote only if all gave it. Otherwise choosing is the chair's task. */
function unanimous(votes: Vote[]): Vote | undefined {
  const opinions = new Set(votes.map(({ value, severity }) => JSON.stringify([value, severity])));
  return opinions.size === 1 ? votes[0] : undefined;
}

function DecisionForm({ item, onDone }: { item: Item; onDone(): void }): JSX.Element {
  const draft = useDraft(decisionDraft(item), {
    ...typedOpinion(item, unanimous(item.ballots.at(-1)?.votes ?? [])),
    reason: "",
    seen: ratingOf(item),
  });
  const [fields, readOpinion] = opinionFields(item, draft.fields);
  const { value, reason, seen } = draft.fields;
  async function decide(): Promise<void> {
    try {
      await write("POST", route("agenda-items/{id}/decide/", { id: item.id }), {
        ...readOpinion(),
        reason: reason.value,
        rating: seen.value,
      });
    } catch (error) {
      // The new rating now shows above, so deciding again replaces it knowingly.
      if (error instanceof ApiError && error.code === "stale") seen.value = ratingOf(item);
      throw error;
    }
    onDone();
  }
  return (
    <Form action={_("Record the decision")} draft={draft} onSubmit={decide} onCancel={onDone}>
      {fields}
      <SharedRating item={item} chosen={value.value} />
      <Field label={_("Reason for the decision")} type="lines" value={reason} required />
    </Form>
  );
}
