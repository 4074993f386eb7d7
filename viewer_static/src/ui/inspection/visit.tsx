// The date, type, team, equipment and weather of an inspection.

import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatDate, today } from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import type { Inspection } from "../../record/types";
import { catalogPath } from "../../state/inspection-context";
import { canEdit, catchUp, inspection, inspectionPath, scheme } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog, Dialog } from "../common/dialog";
import { Check, Form } from "../common/form";
import { bindKey, entryChoices, Input, Select } from "../common/inputs";
import { Facts } from "../common/panel";
import { type Start, sendChanges } from "../common/send-changes";
import { useDraft } from "../common/use-draft";
import { useFetchAll } from "../common/use-fetch";

type Texts = Record<"date" | "type" | "campaign" | "team" | "equipment" | "weather", string>;

const campaignsPath = route("campaigns/", { organisation: page.structure.organisation });

export const visitOf = (known?: Inspection): Texts => ({
  date: known?.day ?? today(),
  type: known?.type ?? "",
  campaign: String(known?.campaign ?? ""),
  team: known?.team ?? page.user.name,
  equipment: known?.equipment ?? "",
  weather: known?.weather ?? "",
});

export const visitBody = (texts: Texts): Omit<Schemas["NewInspectionRequest"], "structure"> => ({
  ...texts,
  campaign: Number(texts.campaign) || null,
});

export function VisitFields({ texts }: { texts: Signal<Texts> }): JSX.Element {
  const types = useFetchAll(catalogPath("inspection")).value ?? [];
  const campaigns = useFetchAll(campaignsPath).value ?? [];
  const yearOnly = useSignal(texts.value.date.length === 4);
  function toggle(only: boolean): void {
    yearOnly.value = only;
    texts.value = { ...texts.value, date: only ? texts.value.date.slice(0, 4) : "" };
  }
  return (
    <>
      <div>
        <Input
          label={_("Date of the visit")}
          kind={yearOnly.value ? "unsigned" : "date"}
          required
          {...bindKey(texts, "date")}
        />
        <Check label={_("Only the year is known")} checked={yearOnly.value} onChange={toggle} />
      </div>
      <div class="columns">
        <Select
          label={_("Inspection type")}
          blank="–"
          choices={entryChoices(types, texts.value.type)}
          {...bindKey(texts, "type")}
        />
        <Select
          label={_("Campaign")}
          blank="–"
          choices={campaigns.map(({ id, name }) => [String(id), name])}
          {...bindKey(texts, "campaign")}
        />
      </div>
      {!texts.value.type && (
        <p class="hint">{_("Without a type, it counts for no inspection that is due.")}</p>
      )}
      <Input label={_("Team")} maxLength={500} {...bindKey(texts, "team")} />
      <Input label={_("Equipment")} maxLength={500} {...bindKey(texts, "equipment")} />
      <Input label={_("Weather")} maxLength={500} {...bindKey(texts, "weather")} />
    </>
  );
}

async function discard(): Promise<void> {
  closeDialog();
  await request("DELETE", inspectionPath);
  location.assign("/bin/");
}

export function VisitDialog(): JSX.Element {
  const stored = inspection.value;
  const draft = useDraft("visit", {
    texts: visitOf(stored),
    start: { stored, opened: visitBody(visitOf(stored)) } as Start,
  });
  const { texts, start } = draft.fields;
  async function save(): Promise<void> {
    await sendChanges(inspectionPath, start, visitBody(texts.value), { date: "day" });
    await catchUp();
    closeDialog();
  }
  const neverApproved = inspection.value.status === "draft" && inspection.value.revision === 1;
  return (
    <Dialog title={_("Details of the visit")}>
      {inspection.value.provenance && <p class="notice">{inspection.value.provenance}</p>}
      {canEdit.value ? (
        <Form action={_("Save")} draft={draft} onSubmit={save} onCancel={closeDialog}>
          <VisitFields texts={texts} />
        </Form>
      ) : (
        <VisitFacts />
      )}
      {canEdit.value && neverApproved && (
        <Button class="quiet" icon="trash-2" onClick={discard}>
          {_("Move this inspection to the bin")}
        </Button>
      )}
    </Dialog>
  );
}

function VisitFacts(): JSX.Element {
  const { day, type_name, campaign, team, equipment, weather } = inspection.value;
  const campaigns = useFetchAll(campaignsPath).value;
  return (
    <Facts
      of={[
        [_("Date of the visit"), formatDate(day)],
        [_("Inspection type"), type_name],
        [_("Campaign"), campaigns?.find(({ id }) => id === campaign)?.name],
        [_("Team"), team],
        [_("Equipment"), equipment],
        [_("Weather"), weather],
        [_("Rating scheme"), scheme.value.name],
      ]}
    />
  );
}
