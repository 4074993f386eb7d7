import type { JSX } from "preact";
import { inspectionId, page } from "../../base/page";
import { _, formatNumber, parseAmount, parseNumber, typedNumber } from "../../base/text";
import { route } from "../../record/routes";
import type { Finding, Measure } from "../../record/types";
import { canEdit, findingById, inspection, measures, scheme, write } from "../../state/record";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { bindKey, Input, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { useDraft } from "../common/use-draft";
import { FindingPicker } from "../findings/pickers";
import { DrawnQuantities } from "./drawn-quantities";

const money = (amount: number, currency: string): string =>
  `${formatNumber(amount, amount % 1 ? 2 : 0)} ${currency}`;

export const restoreMeasure = ({ id }: Measure): Promise<unknown> =>
  write("POST", route("measures/{id}/restore/", { id }));

export function measureFacts({
  urgency,
  quantity,
  unit,
  cost,
  currency,
  findings,
}: Measure): string {
  const numbers = findings.flatMap((id) => findingById.value.get(id)?.number ?? []).join(", ");
  return [
    page.urgencies[urgency],
    quantity !== null && `${typedNumber(quantity)} ${unit}`,
    cost !== null && money(cost, currency),
    numbers && _("no. %(numbers)s", { numbers }),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Those for one finding or, without one, all of them. */
export function Measures({ finding }: { finding?: Finding }): JSX.Element | null {
  const urgencies = Object.keys(page.urgencies);
  const rows = measures.value
    .filter(({ findings }) => !finding || findings.includes(finding.id))
    .sort((a, b) => urgencies.indexOf(a.urgency) - urgencies.indexOf(b.urgency));
  const totals = new Map<string, number>();
  for (const { cost, currency } of rows)
    if (cost) totals.set(currency, cost + (totals.get(currency) ?? 0));
  if (!rows.length && !canEdit.value) return null;
  return (
    <Section title={_("Recommended measures")}>
      {rows.map((measure) => (
        <div key={measure.id} class="row">
          <p class="grow typed">
            {measure.description}
            <span class="hint block">{measureFacts(measure)}</span>
          </p>
          {inspection.value.status === "approved" && !page.guest && (
            <a href={`/stock/maintenance/${measure.id}/`}>{_("Progress")}</a>
          )}
          {canEdit.value && (
            <Button
              class="quiet"
              icon="pencil"
              label={_("Edit the measure")}
              onClick={() => openDialog(<MeasureDialog measure={measure} />)}
            />
          )}
        </div>
      ))}
      {rows.length > 1 && totals.size > 0 && (
        <strong>
          {_("Total: %(sum)s", {
            sum: [...totals].map(([name, sum]) => money(sum, name)).join(" + "),
          })}
        </strong>
      )}
      {canEdit.value && (
        <Button icon="wrench" onClick={() => openDialog(<MeasureDialog finding={finding} />)}>
          {_("Recommend a measure")}
        </Button>
      )}
    </Section>
  );
}

async function remove(measure: Measure): Promise<void> {
  await write("DELETE", route("measures/{id}/", { id: measure.id }));
  closeDialog();
  show({ text: _("The measure is removed."), undo: () => restoreMeasure(measure) });
}

function MeasureDialog({
  measure,
  finding,
}: {
  measure?: Measure;
  finding?: Finding;
}): JSX.Element {
  const draft = useDraft(`measure-${measure?.id ?? `for-${finding?.id}`}`, {
    description: measure?.description ?? "",
    answered: measure?.findings ?? (finding ? [finding.id] : []),
    texts: {
      urgency: measure?.urgency ?? ("" as const),
      quantity: typedNumber(measure?.quantity),
      unit: measure?.unit ?? "",
      cost: typedNumber(measure?.cost),
      currency: measure?.currency ?? measures.value.at(-1)?.currency ?? scheme.value.currency,
    },
    revision: measure?.revision ?? 0,
  });
  const { description, answered, texts, revision } = draft.fields;
  async function save(): Promise<void> {
    const { urgency } = texts.value;
    if (!urgency) return; // The form requires it.
    const body = {
      ...texts.value,
      urgency,
      description: description.value,
      findings: answered.value,
      quantity: parseNumber(texts.value.quantity, _("Quantity")),
      cost: parseAmount(texts.value.cost, _("Total cost"))?.toString() ?? null,
    };
    if (measure)
      await write("PATCH", route("measures/{id}/", { id: measure.id }), {
        ...body,
        revision: revision.value,
      });
    else await write("POST", route("measures/"), { ...body, inspection: inspectionId });
    closeDialog();
  }
  return (
    <Dialog title={measure ? _("Edit the measure") : _("Recommend a measure")}>
      <Form action={_("Save measure")} draft={draft} onSubmit={save} onCancel={closeDialog}>
        <Field label={_("What is to be done")} type="lines" value={description} required />
        <FindingPicker
          label={_("For the findings")}
          chosen={answered.value}
          onChange={(ids) => {
            answered.value = ids;
          }}
        />
        <Select
          label={_("Urgency")}
          blank=""
          required
          choices={Object.entries(page.urgencies)}
          {...bindKey(texts, "urgency")}
        />
        <div class="columns">
          <Input label={_("Quantity")} kind="unsigned" {...bindKey(texts, "quantity")} />
          <Input
            label={_("Unit")}
            maxLength={16}
            suggestions={["m", "m²", "m³", "pcs"]}
            {...bindKey(texts, "unit")}
          />
          <Input label={_("Total cost")} kind="unsigned" {...bindKey(texts, "cost")} />
          <Input label={_("Currency")} maxLength={3} required {...bindKey(texts, "currency")} />
        </div>
        <DrawnQuantities
          findings={answered.value}
          onChoose={(quantity, unit) => {
            texts.value = { ...texts.value, quantity, unit };
          }}
        />
      </Form>
      {measure && (
        <Button class="quiet" icon="trash-2" onClick={() => remove(measure)}>
          {_("Remove this measure")}
        </Button>
      )}
    </Dialog>
  );
}
