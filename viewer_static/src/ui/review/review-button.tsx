// The ways from an inspection into its reviews.
import type { JSX } from "preact";
import { inspectionId, may, page } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { route } from "../../record/routes";
import { inReview, reviews } from "../../review/review";
import { write } from "../../state/record";
import { Button } from "../common/button";
import { Icon } from "../common/icon";

async function start(): Promise<void> {
  const { id } = await write("POST", route("reviews/"), { inspection: inspectionId });
  location.assign(`/reviews/${id}/${location.search}`);
}

export function ReviewButton(): JSX.Element | null {
  const open = reviews.value.findLast(({ closed_at }) => !closed_at);
  if (inReview.value || page.guest) return null;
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

export function MinutesLinks(): JSX.Element {
  return (
    <>
      {reviews.value.map(
        ({ id, started_at, closed_at }) =>
          closed_at && (
            <a key={id} class="button" href={`/reviews/${id}/minutes/`}>
              <Icon name="presentation" />
              {_("Minutes of the review of %(date)s", { date: formatMoment(started_at) })}
            </a>
          ),
      )}
    </>
  );
}
