// The chair's decision on an item, and dissent from it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { ApiError } from "../../network/api";
import type { Item, Vote } from "../../record/reviews";
import { route } from "../../record/routes";
import { chairing, isRated, ratingOf, scaleOf, takingPart } from "../../review/review";
import { ratingLabel, severityLabel } from "../../state/labels";
import { canRate, write } from "../../state/record";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { Rated } from "../common/rating";
import { TextDialog } from "../common/text-dialog";
import { useOpinion } from "./use-opinion";

export function Decision({ item }: { item: Item }): JSX.Element {
  const { decision, ballots } = item;
  const deciding = useSignal(false);
  const setDeciding = (value: boolean) => (): void => {
    deciding.value = value;
  };
  const offered = chairing.value && isRated(item);
  return (
    <>
      {decision && <Decided item={item} decision={decision} />}
      {!decision && !chairing.value && (
        <p class="muted">
          {ballots.length ? _("Not decided.") : _("The chair has not opened a vote.")}
        </p>
      )}
      {offered && deciding.value && <DecisionForm item={item} onDone={setDeciding(false)} />}
      {offered && !deciding.value && (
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

function Decided(props: { item: Item; decision: NonNullable<Item["decision"]> }): JSX.Element {
  const { item, decision } = props;
  const own = item.objections.some(({ by }) => by.id === page.user.id);
  const dissent = (text: string): Promise<unknown> =>
    write("POST", route("agenda-items/{id}/dissent/", { id: item.id }), { text });
  const asking = (
    <TextDialog
      title={_("Record your dissent")}
      label={_("What the minutes should say")}
      action={_("Record")}
      send={dissent}
    />
  );
  return (
    <div class="stack close" role="status">
      <h3>{_("Decided by %(name)s", { name: decision.by.name })}</h3>
      <p class="large">
        <Rated value={decision.value} scale={scaleOf(item)} />
      </p>
      <p class="typed">{[severityLabel(decision.severity), decision.reason].join("\n").trim()}</p>
      {ratingOf(item) !== decision.value && (
        <p class="notice warning">
          {_("Since then, the rating has become: %(rating)s.", {
            rating: ratingLabel(ratingOf(item), scaleOf(item)),
          })}
        </p>
      )}
      {item.objections.map(({ by, text }) => (
        <p key={by.id} class="typed">
          <strong>{_("Dissent of %(name)s:", { name: by.name })}</strong> {text}
        </p>
      ))}
      {takingPart.value && (
        <Button class="link" onClick={() => (own ? dissent("") : openDialog(asking))}>
          {own ? _("Withdraw your dissent") : _("Record dissent")}
        </Button>
      )}
    </div>
  );
}

/** The form starts from a vote only if all gave it. Otherwise choosing is the chair's task. */
function unanimous(votes: Vote[]): Vote | undefined {
  const opinions = new Set(votes.map(({ value, severity }) => JSON.stringify([value, severity])));
  return opinions.size === 1 ? votes[0] : undefined;
}

function DecisionForm({ item, onDone }: { item: Item; onDone(): void }): JSX.Element {
  const [fields, readOpinion] = useOpinion(item, unanimous(item.ballots.at(-1)?.votes ?? []));
  const [reason, seen] = [useSignal(""), useSignal(ratingOf(item))];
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
    <Form action={_("Record the decision")} onSubmit={decide} onCancel={onDone}>
      {fields}
      <Field label={_("Reason for the decision")} type="lines" value={reason} required />
    </Form>
  );
}
