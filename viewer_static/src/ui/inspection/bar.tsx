import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { request } from "../../api";
import { page } from "../../state/page";
import { canEdit, findings, inspection, inspectionPath, write } from "../../state/record";
import { select } from "../../state/selection";
import { _, formatDate } from "../../text";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { Icon } from "../common/icon";
import { Rated } from "../common/rating";
import { statusLabel } from "../labels";
import { ApprovalButtons } from "./approval";
import { ReviewButton } from "./review";

export function Bar({ children }: { children: ComponentChildren }): JSX.Element {
  const { date, status, rating, rating_outdated } = inspection.value;
  return (
    <header class="bar">
      <div class="title row">
        <a
          class="button quiet square"
          href={`/structures/${page.structure.id}/`}
          aria-label={_("Back to the structure")}
        >
          <Icon name="chevron-left" />
        </a>
        <h1>{page.structure.name}</h1>
        {canEdit.value ? (
          <Button class="quiet date" onClick={() => openDialog(<DateDialog />)}>
            {formatDate(date)}
            <span class="unseen">{_("Change the date")}</span>
          </Button>
        ) : (
          <span class="date">{formatDate(date)}</span>
        )}
        <span class={`status ${status}`}>{statusLabel(status)}</span>
      </div>
      <div class="actions row">
        {children}
        <Button onClick={() => select({ rating: true })}>
          <span class="unseen">{_("Structure rating")}</span>
          <Rated value={rating} />
          {rating_outdated && <Icon name="triangle-alert" />}
        </Button>
        <ReviewButton />
        <ApprovalButtons />
      </div>
    </header>
  );
}

async function discard(): Promise<void> {
  closeDialog();
  await request("DELETE", inspectionPath);
  location.assign(`/structures/${page.structure.id}/`);
}

function DateDialog(): JSX.Element {
  const date = useSignal(inspection.peek().date);
  const save = (): Promise<void> =>
    write("PATCH", inspectionPath, { date: date.value }).then(closeDialog);
  return (
    <Dialog title={_("Change the date")}>
      <Form action={_("Save")} onSubmit={save} onCancel={closeDialog}>
        <Field label={_("Date of the visit")} type="date" value={date} required />
      </Form>
      {!findings.value.length && (
        <Button class="quiet" icon="trash-2" onClick={discard}>
          {_("Delete this empty inspection")}
        </Button>
      )}
    </Dialog>
  );
}
