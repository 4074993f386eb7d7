import type { JSX } from "preact";
import type { Review } from "../../record/types";
import { inReview, present, presenting, review } from "../../state/live";
import { may, page } from "../../state/page";
import { reviews, write } from "../../state/record";
import { following } from "../../state/selection";
import { _ } from "../../text";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { LinkDialog } from "../common/link-dialog";

async function start(): Promise<void> {
  const { id } = await write<Review>("POST", "reviews/", { inspection: page.inspection });
  location.assign(`/reviews/${id}/${location.search}`);
}

export function ReviewButton(): JSX.Element | null {
  const open = reviews.value.findLast(({ closed_at }) => !closed_at);
  if (inReview.value) return null;
  if (open) {
    return (
      <a class="button live" href={`/reviews/${open.id}/`}>
        <Icon name="presentation" />
        {_("Join review")}
      </a>
    );
  }
  return may("chair") ? (
    <Button icon="presentation" onClick={start}>
      {_("Start review")}
    </Button>
  ) : null;
}

export function ReviewStrip(): JSX.Element | null {
  if (!review.value) return null;
  if (!inReview.value) return <p class="strip">{_("This review has ended.")}</p>;
  const { id, presenter } = review.value;
  const away = present.value.length > 0 && present.value.every((one) => one.id !== presenter.id);
  return (
    <section class="strip review" aria-label={_("Review")}>
      <ul class="people grow" aria-label={_("Who is here")}>
        {present.value.map((person) => (
          <li key={person.id} class={`chip ${person.id === presenter.id ? "presenter" : ""}`}>
            <Icon name={person.id === presenter.id ? "presentation" : "user"} />
            {person.id === presenter.id
              ? _("%(name)s presents", { name: person.name })
              : person.name}
          </li>
        ))}
      </ul>
      {away && <span>{_("%(name)s, who presents, is not here.", { name: presenter.name })}</span>}
      {!presenting.value && (
        <Button
          icon="eye"
          class={following.value ? "" : "primary"}
          pressed={following.value}
          onClick={() => {
            following.value = !following.value;
          }}
        >
          {following.value ? _("Following") : _("Follow presenter")}
        </Button>
      )}
      {!presenting.value && may("chair") && (
        <Button onClick={() => write("POST", `reviews/${id}/lead/`)}>{_("Take the lead")}</Button>
      )}
      <Button
        icon="link"
        onClick={() =>
          openDialog(
            <LinkDialog
              title={_("Share this review")}
              label={_("Link to this review")}
              path={`/reviews/${id}/`}
            />,
          )
        }
      >
        {_("Share")}
      </Button>
      {presenting.value && (
        <Button onClick={() => openDialog(<EndDialog />)}>{_("End review")}</Button>
      )}
    </section>
  );
}

function EndDialog(): JSX.Element {
  const end = (): Promise<void> => write("POST", `reviews/${page.review}/close/`).then(closeDialog);
  return (
    <Dialog title={_("End the review")}>
      <Form action={_("End it for everyone")} onSubmit={end} onCancel={closeDialog}>
        <p>{_("Comments and changes stay with the inspection.")}</p>
      </Form>
    </Dialog>
  );
}
