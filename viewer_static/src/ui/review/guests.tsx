// Share a review: its link for the team, and links for guests.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page, reviewId } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import type { Route } from "../../record/routes";
import { route } from "../../record/routes";
import { inReview } from "../../review/review";
import { attendees } from "../../state/review-room";
import { Button } from "../common/button";
import { Check, Form } from "../common/form";
import { bind, Input, Select } from "../common/inputs";
import { CopyField, LinkDialog } from "../common/link-dialog";
import { Section } from "../common/panel";
import { useDraft } from "../common/use-draft";
import { useFetchAll } from "../common/use-fetch";

type IssuedLink = Schemas["IssuedGuestLink"];

export function ShareDialog(): JSX.Element {
  return (
    <LinkDialog
      title={_("Share this review")}
      label={_("Link to this review")}
      path={`/reviews/${page.review}/`}
    >
      {may("manage_structures") && inReview.value && <Guests />}
    </LinkDialog>
  );
}

function Guests(): JSX.Element {
  const [changes, made] = [useSignal(0), useSignal<IssuedLink | null>(null)];
  const draft = useDraft(`guest-link-${reviewId}`, { note: "", hours: "24", comments: false });
  const { note, hours, comments } = draft.fields;
  const version = `${changes.value} ${attendees.value.length}`;
  const links = useFetchAll(route("guest-links/", { review: reviewId }), version).value ?? [];
  async function make(): Promise<void> {
    const body = { note: note.value, hours: Number(hours.value), may_comment: comments.value };
    made.value = await request("POST", route("guest-links/"), { review: reviewId, ...body });
    changes.value++;
  }
  const end = (path: Route<{ DELETE: { requestBody?: never } }>) => async (): Promise<void> => {
    await request("DELETE", path);
    changes.value++;
  };
  return (
    <Section title={_("Guests")}>
      <p class="hint">
        {_(
          "A guest needs no account, and sees only this inspection and this review, until it ends.",
        )}
      </p>
      {links.map(({ id, note: name, may_comment, expires_at, guests }) => (
        <div key={id} class="tile stack">
          <div class="row">
            <p class="grow">
              <strong>{name || _("Guest link")}</strong>
              <span class="hint block">
                {`${may_comment ? _("May comment") : _("May watch")} · `}
                {_("until %(date)s", { date: formatMoment(expires_at) })}
              </span>
            </p>
            <Button onClick={end(route("guest-links/{id}/", { id }))}>{_("Revoke")}</Button>
          </div>
          {made.value?.id === id && (
            <>
              <CopyField label={_("Link for guests")} value={made.value.url} />
              <p class="hint">{_("Copy it now. It cannot be shown again.")}</p>
            </>
          )}
          {guests.map((guest) => (
            <p key={guest.id} class="heading">
              {guest.name}
              <Button
                class="quiet"
                icon="x"
                label={_("Remove %(name)s", { name: guest.name })}
                onClick={end(route("guests/{id}/", { id: guest.id }))}
              />
            </p>
          ))}
        </div>
      ))}
      <Form action={_("Make a guest link")} draft={draft} onSubmit={make}>
        <div class="columns">
          <Input label={_("For whom (optional)")} maxLength={150} {...bind(note)} />
          <Select
            label={_("Expires after")}
            choices={[
              ["4", _("4 hours")],
              ["24", _("1 day")],
              ["168", _("7 days")],
              ["720", _("30 days")],
            ]}
            {...bind(hours)}
          />
        </div>
        <Check
          label={_("Guests may comment")}
          checked={comments.value}
          onChange={(checked) => {
            comments.value = checked;
          }}
        />
      </Form>
    </Section>
  );
}
