import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { statusLabel } from "../../base/labels";
import { may, page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { get, request } from "../../network/api";
import { route } from "../../record/routes";
import type { Due } from "../../record/stock";
import { inspections, loadInspections } from "../../state/inspection-context";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { FileButton, Form } from "../common/form";
import { Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { useDraft } from "../common/use-draft";
import { startImport } from "../exchange/buttons";
import { HistoryButton } from "../exchange/history";
import { VisitFields, visitBody, visitOf } from "../inspection/visit";
import { nextStep } from "./next-step";
import { NextDue } from "./standing";

export function InspectionList(): JSX.Element {
  const rows = inspections.value ?? [];

  return (
    <Section title={_("Inspections")}>
      <ul class="list">
        {rows.map(({ id, day, type_name, status, rating, scheme }) => (
          <li key={id}>
            <a class="item" href={`/inspections/${id}/`}>
              <RatingBadge value={rating} scale={page.schemes[scheme].scale} />
              <span class="grow">
                <strong>{formatDate(day)}</strong> <span class="hint line">{type_name}</span>
              </span>
              <span class={`status ${status}`}>{statusLabel(status)}</span>
            </a>
          </li>
        ))}
      </ul>
      {inspections.value && !rows.length && (
        <p class="muted">
          {may("record")
            ? _("No inspection yet. Start one, or import earlier findings.")
            : _("No inspection yet. An inspector or an engineer can start one.")}
        </p>
      )}
      <div class="row wrap snug">
        {may("record") && nextStep.value && <StartButton />}
        {(may("record") || may("close_history")) && (
          <FileButton
            icon="upload"
            label={_("Import")}
            single
            onFiles={([file]) => startImport(file)}
          />
        )}
      </div>
      <HistoryButton />
    </Section>
  );
}

export const StartButton = (props: { class?: string }): JSX.Element => (
  <Button class={props.class} icon="plus" onClick={openStartDialog}>
    {_("Start inspection")}
  </Button>
);

async function openStartDialog(): Promise<void> {
  // The form opens without a proposal too, so that a lost signal keeps nobody from their draft.
  const standing = await get(route("stock/{id}/", { id: page.structure.id })).catch(() => null);
  openDialog(<StartDialog due={standing?.due ?? []} type={standing?.proposed_type ?? ""} />);
}

function StartDialog({ due, type }: { due: Due[]; type: string }): JSX.Element {
  const draft = useDraft("new-inspection", { texts: { ...visitOf(), type } });
  const { texts } = draft.fields;
  const open = inspections.value?.find(({ status }) => status === "draft");
  useEffect(() => void loadInspections().catch(showError), []);
  async function start(): Promise<void> {
    const body = { structure: page.structure.id, ...visitBody(texts.value) };
    const { id } = await request("POST", route("inspections/"), body);
    closeDialog();
    location.assign(`/inspections/${id}/`);
  }
  return (
    <Dialog title={_("Start inspection")}>
      <Form action={_("Start")} draft={draft} onSubmit={start} onCancel={closeDialog}>
        {open && (
          <p class="notice warning">
            <a href={`/inspections/${open.id}/`}>
              {_("The inspection of %(date)s is still a draft.", { date: formatDate(open.day) })}
            </a>{" "}
            {_("To go on with it, open it instead.")}
          </p>
        )}
        <NextDue due={due} />
        <VisitFields texts={texts} />
      </Form>
    </Dialog>
  );
}
