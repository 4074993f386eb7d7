// The state of the queue, across the top of a page.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { paused, queue, signedOut } from "../../offline/queue";
import { storeIsFull } from "../../offline/storage";
import { Button } from "../common/button";
import { coverageCount, refusedCoverage } from "../elements/unsent-coverage";
import { othersAreStuck, withOtherCounts } from "./beside-queue";
import { openQueue } from "./queue-dialog";
import { countsOf, problemLabel, shareSent } from "./wording";

const MOST_PROBLEMS = 2;

function Strip(props: { text: string; action: string }): JSX.Element {
  return (
    <p class="strip error decide">
      <span class="grow">{props.text}</span>
      <Button onClick={openQueue}>{props.action}</Button>
    </p>
  );
}

/** Names each refused entry while there are few, and else counts them, with any coverage. */
function problemTexts(): string[] {
  const [refused, coverage] = [queue.value.filter(({ problem }) => problem), refusedCoverage()];
  if (refused.length <= MOST_PROBLEMS && !coverage.length) return refused.map(problemLabel);
  const reasons = new Set([...refused, ...coverage].map(({ problem }) => problem?.text));
  const counts = [countsOf(refused), coverageCount(coverage)].filter(Boolean).join(", ");
  const reason = (reasons.size === 1 && [...reasons][0]) || "";
  return [_("Not sent: %(counts)s. %(reason)s", { counts, reason })];
}

/** What the user must do something about. */
export function ProblemStrips(): JSX.Element {
  return (
    <>
      {storeIsFull.value && (
        <Strip
          text={_(
            "This device's storage is full or switched off. What is not sent yet may be lost if this page is closed or reloaded.",
          )}
          action={_("Show")}
        />
      )}
      {signedOut.value && (
        <p class="strip error decide">
          <span class="grow">{_("You are signed out. Your work waits on this device.")}</span>
          <AccountLink path="/sign-in/" label={_("Sign in")} />
        </p>
      )}
      {[...new Set(paused.value.values())].map((demand) => (
        <DemandStrip
          key={demand}
          demand={demand}
          consequence={_("Your work waits on this device.")}
        />
      ))}
      {problemTexts().map((text) => (
        <Strip key={text} text={text} action={_("Decide")} />
      ))}
    </>
  );
}

/** Says that an organisation requires the second factor, and what follows from that here. */
export function DemandStrip(props: { demand: string; consequence: string }): JSX.Element {
  return (
    <p class="strip error decide">
      <span class="grow">{`${props.demand} ${props.consequence}`}</span>
      <AccountLink path="/account/two-factor/" label={_("Set it up")} />
    </p>
  );
}

/** In another tab, if leaving this one would lose something. */
function AccountLink(props: { path: string; label: string }): JSX.Element {
  const href = `${props.path}?next=${encodeURIComponent(location.pathname)}`;
  return (
    <a class="button" href={href} target={storeIsFull.value ? "_blank" : undefined}>
      {props.label}
    </a>
  );
}

export function QueueStrips(): JSX.Element {
  const waiting = queue.value.filter(({ problem }) => !problem);
  const counts = withOtherCounts(countsOf(waiting));
  const isHeldUp = waiting.length < queue.value.length || othersAreStuck();
  const moving = reachable.value && !signedOut.value && !paused.value.size && !isHeldUp;
  // A change that is gone in a moment must not push the page about.
  const fleeting = moving && waiting.every(({ kind }) => kind !== "photo");
  return (
    <>
      <ProblemStrips />
      {(waiting.length > 0 || othersAreStuck()) && (
        <p class={`strip sending ${fleeting ? "fleeting" : ""}`}>
          {moving
            ? _("Sending %(counts)s", { counts })
            : _("Waiting on this device: %(counts)s", { counts })}
          {moving && <progress aria-label={_("Sending")} value={shareSent(waiting) ?? 0} />}
          <Button class="link" label={_("Show what is not sent")} onClick={openQueue}>
            {_("Show")}
          </Button>
        </p>
      )}
    </>
  );
}
