// The review's own bar, and its keys.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { may, page, reviewId } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { route } from "../../record/routes";
import { goTo, neighbour, rejoin } from "../../review/agenda-navigation";
import {
  agenda,
  chosenItem,
  currentItem,
  inReview,
  leading,
  presenting,
  review,
} from "../../review/review";
import { presenterIsHere } from "../../review/view-sharing";
import { tool } from "../../state/display";
import { openPhoto } from "../../state/open-photo";
import { isLocked, write } from "../../state/record";
import { attendees } from "../../state/review-room";
import { following } from "../../state/selection";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { ShareDialog } from "./guests";
import { handOver, People } from "./presence";
import { UnfinishedStrip } from "./unfinished";

/** Large type, and nothing but the model and the item. */
export const projector = signal(false);

async function step(by: 1 | -1): Promise<void> {
  const item = neighbour(by);
  if (item) await goTo(item);
}

function toggleProjector(): void {
  projector.value = !projector.value;
  document.documentElement.classList.toggle("projector", projector.value);
}

function toggleFollowing(): void {
  if (following.value) following.value = false;
  else rejoin();
}

function onKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
  const typing = (target as Element).matches?.(
    "textarea, select, input:not([type=radio], [type=range])",
  );
  if (typing || ctrlKey || metaKey || altKey || repeat || defaultPrevented || dialog.value) return;
  // A presenter's remote control sends the page keys. A walk and an open photo have their own use.
  const paging =
    tool.value === "walk" || openPhoto.value ? undefined : { PageDown: "n", PageUp: "p" }[key];
  const action = { n: () => step(1), p: () => step(-1), f: rejoin, b: toggleProjector }[
    paging ?? key.toLowerCase()
  ];
  if (!action) return;
  event.preventDefault();
  Promise.resolve(action()).catch(showError);
}

export function ReviewStrip(): JSX.Element | null {
  useEffect(() => {
    if (page.review) addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  if (!review.value) return null;
  return (
    <>
      <section class="strip review" aria-label={_("Review")}>
        <Stepper />
        {inReview.value ? (
          <People />
        ) : (
          <span class="attendance">{_("This review has ended.")}</span>
        )}
        {inReview.value && !presenting.value && (
          <Button
            icon="eye"
            class={following.value ? "" : "primary"}
            pressed={following.value}
            onClick={toggleFollowing}
          >
            {following.value ? _("Following") : _("Follow presenter")}
            {!following.value && <Key name="F" />}
          </Button>
        )}
        <Button
          class="desktop-only"
          icon="maximize"
          label={_("Projector layout (B)")}
          pressed={projector.value}
          onClick={toggleProjector}
        />
        {!page.guest && (
          <Button icon="link" label={_("Share")} onClick={() => openDialog(<ShareDialog />)} />
        )}
        {!page.guest && !inReview.value && (
          <a class="button primary" href={`/reviews/${page.review}/minutes/`}>
            <Icon name="file-text" />
            {_("Minutes")}
          </a>
        )}
        {leading.value && may("chair") && (
          <Button onClick={() => openDialog(<EndDialog />)}>{_("End review")}</Button>
        )}
      </section>
      {inReview.value && <LeadNotices />}
      <UnfinishedStrip />
    </>
  );
}

function Key({ name }: { name: string }): JSX.Element {
  return (
    <span class="key" aria-hidden="true">
      {name}
    </span>
  );
}

function Stepper(): JSX.Element {
  const item = currentItem.value;
  const steps = leading.value || !inReview.value;
  const voting = inReview.value && item?.ballots.some(({ votes }) => !votes);
  const place = item && `${agenda.value.indexOf(item) + 1}/${agenda.value.length} ${item.title}`;
  return (
    <div class="row stepper">
      {steps && (
        <>
          <Button
            icon="chevron-left"
            label={_("Previous item (P)")}
            disabled={!neighbour(-1)}
            onClick={() => step(-1)}
          />
          <Button class="primary" disabled={!neighbour(1)} onClick={() => step(1)}>
            {item ? _("Next") : _("Begin")}
            <Key name="N" />
          </Button>
        </>
      )}
      <p class="line" aria-live="polite">
        {item && item !== chosenItem.value ? (
          <Button class="link" onClick={rejoin}>
            {voting ? _("Vote on %(item)s", { item: place ?? "" }) : place}
          </Button>
        ) : (
          <strong>{place}</strong>
        )}
        {!item && !steps && _("The agenda has not begun.")}
      </p>
    </div>
  );
}

function LeadNotices(): JSX.Element {
  const { presenter, asking = [] } = review.value ?? {};
  return (
    <div role="status">
      {attendees.value.length > 0 && !presenterIsHere.value && (
        <p class="strip warning">
          {_("%(name)s, who presents, is not here. The lead will pass on.", {
            name: presenter?.name ?? "",
          })}
        </p>
      )}
      {asking.length > 0 && (
        <p class="strip wrap">
          <Icon name="hand" />
          {_("Asking for the lead: %(names)s", {
            names: asking.map(({ name }) => name).join(", "),
          })}
          {leading.value && (
            <Button onClick={() => handOver(asking[0])}>
              {_("Hand the lead to %(name)s", { name: asking[0].name })}
            </Button>
          )}
        </p>
      )}
    </div>
  );
}

function EndDialog(): JSX.Element {
  const secret = agenda.value.filter(({ ballots }) => ballots.some(({ votes }) => !votes)).length;
  const skipped = agenda.value.filter(({ opened_at }) => !opened_at).length;
  const warnings = [
    secret > 0 &&
      ngettext(
        "%(count)s vote is not revealed, and will stay secret.",
        "%(count)s votes are not revealed, and will stay secret.",
        secret,
      ),
    skipped > 0 &&
      ngettext("%(count)s item was not discussed.", "%(count)s items were not discussed.", skipped),
    !isLocked.value && _("The inspection is not approved. The minutes will say so."),
  ];
  return (
    <Dialog title={_("End the review")}>
      <Form
        action={_("End it for everyone")}
        onSubmit={() =>
          write("POST", route("reviews/{id}/close/", { id: reviewId })).then(closeDialog)
        }
        onCancel={closeDialog}
      >
        {warnings.map(
          (text) =>
            text && (
              <p key={text} class="notice warning">
                {text}
              </p>
            ),
        )}
        <p>
          {_("This writes the minutes, which then cannot change.")}{" "}
          <a href={`/reviews/${page.review}/minutes/`} target="_blank" rel="noopener">
            {_("Read the draft")}
          </a>
        </p>
      </Form>
    </Dialog>
  );
}
