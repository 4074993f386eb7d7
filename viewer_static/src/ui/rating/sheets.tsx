// The tables that a scheme has people fill in.

import type { JSX } from "preact";
import { choiceLabel } from "../../base/labels";
import { inspectionId, page } from "../../base/page";
import { _, ngettext, parseNumber, typed } from "../../base/text";
import { hasDraft } from "../../offline/form-drafts";
import type { Values } from "../../record/common";
import { route } from "../../record/routes";
import type { SchemeField, SheetForm } from "../../record/schemes";
import type { Sheet } from "../../record/types";
import { canEdit, scheme, sheets, write } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Form } from "../common/form";
import { Input, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { useDraft } from "../common/use-draft";

export function Sheets(): JSX.Element {
  return (
    <>
      {Object.entries(scheme.value.sheets).map(([name, form]) => {
        const sheet = sheets.value.find((sheet) => sheet.name === name);
        const count = sheet?.rows.length ?? 0;
        return (
          <Section key={name} title={form.label}>
            <div class="row wrap">
              <span class="grow">
                {count ? ngettext("%(count)s row", "%(count)s rows", count) : _("Not filled in")}{" "}
                {hasDraft(draftName(name)) && (
                  <span class="chip warning">{_("Not saved yet")}</span>
                )}
                {sheet?.carried && (
                  <span class="hint block">
                    {_("From an earlier inspection. Save it to confirm it.")}
                  </span>
                )}
              </span>
              {count > 0 && !page.guest && (
                <DownloadButton
                  class="quiet"
                  path={route("inspections/{id}/export.csv", { id: inspectionId, sheet: name })}
                  label="CSV"
                  name={_("Export “%(name)s” as CSV", { name: form.label })}
                />
              )}
              {(count > 0 || canEdit.value) && (
                <Button
                  icon="table-2"
                  onClick={() => openDialog(<SheetDialog {...{ name, form, sheet }} />)}
                >
                  {canEdit.value ? _("Fill in") : _("Show")}
                </Button>
              )}
            </div>
          </Section>
        );
      })}
    </>
  );
}

function read(row: Values, fields: SchemeField[], number: number): Values {
  const cells = fields.map(({ key, label, range }) => {
    const text = typed(row[key]);
    return [
      key,
      range ? parseNumber(text, _("Row %(number)s, %(label)s", { number, label })) : text,
    ];
  });
  return Object.fromEntries(cells);
}

const draftName = (name: string): string => `sheet-${name}`;

interface Row {
  key: number;
  /** Its position in the revision that the user saw, or null if it is not in that. */
  origin: number | null;
  values: Values;
}

function firstRows({ template }: SheetForm, sheet?: Sheet): Row[] {
  if (sheet?.rows.length) return sheet.rows.map((values, key) => ({ key, origin: key, values }));
  return (template.length ? template : [{}]).map((values, key) => ({ key, origin: null, values }));
}

function SheetDialog({
  name,
  form,
  sheet,
}: {
  name: string;
  form: SheetForm;
  sheet?: Sheet;
}): JSX.Element {
  const draft = useDraft(draftName(name), {
    rows: firstRows(form, sheet),
    revision: sheet?.revision ?? 0,
  });
  const { rows, revision } = draft.fields;
  const latest = sheets.value.find((saved) => saved.name === name);
  const wasSavedMeanwhile = (latest?.revision ?? 0) !== revision.value;
  const replace = (key: number, values?: Values): void => {
    rows.value = rows.value.flatMap((row) =>
      row.key !== key ? row : values ? { ...row, values } : [],
    );
  };
  async function save(): Promise<void> {
    const filled = rows.value.map(({ values }, n) => read(values, form.fields, n + 1));
    await write("POST", route("inspections/{id}/sheets/", { id: inspectionId }), {
      name,
      rows: filled,
      origins: rows.value.map(({ origin }) => origin),
      revision: revision.value,
    });
    closeDialog();
  }
  const add = (): void => {
    rows.value = [
      ...rows.value,
      { key: (rows.value.at(-1)?.key ?? 0) + 1, origin: null, values: {} },
    ];
  };
  // Whoever can no longer edit must see the record, and not what they once typed.
  const shownRows = canEdit.value ? rows.value : firstRows(form, latest);
  const table = (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus
    <div class="sheet" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{_("Row")}</th>
            {form.fields.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shownRows.map(({ key, values }, n) => (
            <tr key={key}>
              <td class="muted">{n + 1}</td>
              {form.fields.map((field) => (
                <td key={field.key}>
                  <Cell
                    {...{ field, values }}
                    number={n + 1}
                    onChange={(text) => replace(key, { ...values, [field.key]: text })}
                  />
                </td>
              ))}
              {canEdit.value && (
                <td>
                  <Button
                    class="quiet"
                    icon="x"
                    label={_("Remove row %(number)s", { number: n + 1 })}
                    onClick={() => replace(key)}
                  />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return (
    <Dialog title={form.label} class="wide">
      {canEdit.value ? (
        <Form action={_("Save sheet")} draft={draft} onSubmit={save} onCancel={closeDialog}>
          {wasSavedMeanwhile && !draft.isSaving.value && (
            <p class="notice warning" role="alert">
              {_("This sheet has been saved since you began.")}{" "}
              {_("Saving keeps both. If you changed the same value, you will be asked.")}
            </p>
          )}
          {table}
          <div class="row">
            <Button icon="plus" onClick={add}>
              {_("Add row")}
            </Button>
            <span class="hint">
              {_("A file with these columns can be imported under Report and files.")}
            </span>
          </div>
        </Form>
      ) : (
        table
      )}
    </Dialog>
  );
}

interface CellProps {
  field: SchemeField;
  values: Values;
  number: number;
  onChange(text: string): void;
}

function Cell({ field, values, number, onChange }: CellProps): JSX.Element {
  if (!canEdit.value) return <span>{choiceLabel(field, values[field.key])}</span>;
  const label = _("Row %(number)s, %(label)s", { number, label: field.label });
  const shared = { bare: true, label, value: typed(values[field.key]), onChange };
  return field.choices.length ? (
    <Select
      {...shared}
      blank="–"
      choices={field.choices.map((choice) => [String(choice.value), choice.label])}
    />
  ) : (
    <Input {...shared} kind={field.range ? "unsigned" : undefined} />
  );
}
