import type { JSX } from "preact";
import { may, page } from "../../base/page";
import {
  _,
  formatFigure,
  formatNumber,
  parseNumber,
  series,
  typedNumber,
  withMark,
} from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import type { Structure } from "../../record/types";
import { inspections, loadInspections, structure } from "../../state/inspection-context";
import { condition } from "../../state/structure-condition";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { bindKey, Input, Select } from "../common/inputs";
import { Facts, Section } from "../common/panel";
import { type Start, sendChanges } from "../common/send-changes";
import { useDraft } from "../common/use-draft";
import { SpansInput, spansIn, typedSpans } from "./spans";

const path = route("structures/{id}/", { id: page.structure.id });

const usualTypes = (): string[] => [
  _("Slab bridge"),
  _("Girder bridge"),
  _("Box girder bridge"),
  _("Frame bridge"),
  _("Arch bridge"),
  _("Truss bridge"),
  _("Cable-stayed bridge"),
  _("Suspension bridge"),
  _("Culvert"),
  _("Retaining wall"),
];

export function Inventory(): JSX.Element {
  const { latitude, longitude, spans, custom_fields, ...known } = structure.value;
  return (
    <Section title={_("Inventory")}>
      {known.faulty_position && (
        <p class="notice warning">
          {_("Faulty coordinates: %(given)s", { given: known.faulty_position })}
        </p>
      )}
      <Facts
        of={[
          [_("Inventory id"), known.inventory_id],
          [_("Owner"), known.owner],
          [_("Road"), known.road],
          [_("Crosses"), known.crosses],
          [_("Chainage"), known.chainage],
          [_("Location"), known.location],
          [_("Coordinates"), latitude !== null && series([latitude, longitude].map(typedNumber))],
          [_("Structural type"), known.structural_type],
          [_("Length"), known.length_m && `${formatFigure(known.length_m)} m`],
          [_("Width"), known.width_m && `${formatFigure(known.width_m)} m`],
          [_("Load class"), known.load_class],
          [_("Spans"), spans.length > 0 && `${typedSpans(spans)} m`],
          [_("Deck area"), known.deck_area_m2 && `${formatNumber(known.deck_area_m2)} m²`],
          [_("Importance"), known.importance !== 1 && typedNumber(known.importance)],
          [_("Material"), known.material],
          [_("Year built"), known.year_built],
          ...custom_fields.map(({ name, value }): [string, string] => [name, value]),
          [_("Rating scheme"), page.schemes[known.scheme].name],
        ]}
      />
      {may("manage_structures") && (
        <Button icon="pencil" onClick={() => openDialog(<InventoryDialog />)}>
          {_("Edit inventory")}
        </Button>
      )}
    </Section>
  );
}

async function discard(): Promise<void> {
  closeDialog();
  await request("DELETE", path);
  location.assign("/bin/");
}

/** Returns the structure as its form shows it. */
function formOf(stored: Structure) {
  const {
    id: _id,
    organisation: _owner,
    faulty_position: _given,
    template: _template,
    girders: _girders,
    custom_fields,
    ...known
  } = stored;
  const texts = {
    ...known,
    latitude: typedNumber(known.latitude),
    longitude: typedNumber(known.longitude),
    spans: typedSpans(known.spans),
    year_built: String(known.year_built ?? ""),
    length_m: typedNumber(known.length_m),
    width_m: typedNumber(known.width_m),
    deck_area_m2: typedNumber(known.deck_area_m2),
    importance: typedNumber(known.importance),
    interval_months: typedNumber(known.interval_months),
  };
  return { texts, custom: custom_fields.map((field, key) => ({ ...field, key })) };
}

function bodyOf({
  texts,
  custom,
}: ReturnType<typeof formOf>): Schemas["PatchedInventoryChangeRequest"] {
  const { latitude, longitude, spans, year_built, deck_area_m2, importance, interval_months } =
    texts;
  return {
    ...texts,
    // An answer does not list the schemes, but the form offers no other.
    scheme: texts.scheme as Schemas["SchemeEnum"],
    latitude: parseNumber(withMark(latitude), _("Latitude")),
    longitude: parseNumber(withMark(longitude), _("Longitude")),
    spans: spansIn(spans),
    year_built: parseNumber(year_built, _("Year built")),
    length_m: parseNumber(texts.length_m, _("Length")),
    width_m: parseNumber(texts.width_m, _("Width")),
    deck_area_m2: parseNumber(deck_area_m2, _("Deck area")),
    importance: parseNumber(importance, _("Importance")) ?? 1,
    interval_months: parseNumber(interval_months, _("Months between main inspections")),
    custom_fields: custom.filter(({ name, value }) => name || value),
  };
}

export function InventoryDialog(): JSX.Element {
  const stored = structure.value;
  const draft = useDraft("inventory", {
    ...formOf(stored),
    start: { stored, opened: bodyOf(formOf(stored)) } as Start,
  });
  const { texts, custom, start } = draft.fields;
  const set = (key: number, change: object | null): void => {
    custom.value = custom.value.flatMap((customField) =>
      customField.key !== key ? customField : change ? { ...customField, ...change } : [],
    );
  };
  const add = (): void => {
    custom.value = [
      ...custom.value,
      { name: "", value: "", key: (custom.value.at(-1)?.key ?? 0) + 1 },
    ];
  };
  async function save(): Promise<void> {
    const body = bodyOf({ texts: texts.value, custom: custom.value });
    structure.value = await sendChanges(path, start, body);
    closeDialog();
    await loadInspections();
  }
  const movable = (condition.value?.custom_fields_to_move ?? []).filter(
    ({ name, field }) => !texts.value[field] && custom.value.some((own) => own.name === name),
  );
  function moveCustomFields(): void {
    for (const { field, value } of movable) {
      const typed = field.endsWith("_m") ? typedNumber(Number(value)) : value;
      texts.value = { ...texts.value, [field]: typed };
    }
    custom.value = custom.value.filter((own) => movable.every(({ name }) => name !== own.name));
  }
  const schemes = Object.values(page.schemes);
  return (
    <Dialog title={_("Edit the structure")}>
      <Form action={_("Save")} draft={draft} onSubmit={save} onCancel={closeDialog}>
        <Input label={_("Name")} required {...bindKey(texts, "name")} />
        {movable.length > 0 && (
          <p class="notice row">
            <span class="grow">
              {_("The inventory has fields of its own for: %(names)s.", {
                names: movable.map(({ name }) => name).join(", "),
              })}
            </span>
            <Button onClick={moveCustomFields}>{_("Move the values there")}</Button>
          </p>
        )}
        <div class="columns">
          <Input label={_("Inventory id")} maxLength={64} {...bindKey(texts, "inventory_id")} />
          <Input label={_("Year built")} kind="unsigned" {...bindKey(texts, "year_built")} />
          <Input label={_("Owner")} {...bindKey(texts, "owner")} />
          <Input label={_("Crosses")} {...bindKey(texts, "crosses")} />
          <Input label={_("Road")} {...bindKey(texts, "road")} />
          <Input label={_("Chainage")} maxLength={64} {...bindKey(texts, "chainage")} />
          <Input label={_("Location")} {...bindKey(texts, "location")} />
          <Input label={_("Material")} {...bindKey(texts, "material")} />
          <Input
            label={_("Structural type")}
            suggestions={usualTypes()}
            {...bindKey(texts, "structural_type")}
          />
          <Input label={_("Load class")} {...bindKey(texts, "load_class")} />
          <Input label={_("Length, m")} kind="unsigned" {...bindKey(texts, "length_m")} />
          <Input label={_("Width, m")} kind="unsigned" {...bindKey(texts, "width_m")} />
          <Input
            label={_("Latitude")}
            kind="signed"
            placeholder="47.3769"
            {...bindKey(texts, "latitude")}
          />
          <Input
            label={_("Longitude")}
            kind="signed"
            placeholder="8.5417"
            {...bindKey(texts, "longitude")}
          />
          <Input label={_("Deck area, m²")} kind="unsigned" {...bindKey(texts, "deck_area_m2")} />
          <Input
            label={_("Importance")}
            kind="unsigned"
            placeholder="1"
            {...bindKey(texts, "importance")}
          />
          <Input
            label={_("Months between main inspections")}
            kind="unsigned"
            placeholder={_("As in the catalog")}
            {...bindKey(texts, "interval_months")}
          />
          {page.schemes[texts.value.scheme].inventory_fields.includes("state_code") && (
            <Input label={_("FHWA state code")} maxLength={3} {...bindKey(texts, "state_code")} />
          )}
        </div>
        <SpansInput {...bindKey(texts, "spans")} />
        <Select
          label={_("Rating scheme")}
          choices={schemes.map(({ key, name }) => [key, name])}
          {...bindKey(texts, "scheme")}
        />
        {texts.value.scheme !== stored.scheme && (
          <p class="notice warning">
            {_("Inspections in which something is rated keep their scheme.")}
          </p>
        )}
        {custom.value.map(({ key, name, value }) => (
          <div key={key} class="measurement row">
            <Input
              label={_("Field")}
              maxLength={80}
              required
              value={name}
              onChange={(text) => set(key, { name: text })}
            />
            <Input
              label={_("Value")}
              maxLength={500}
              value={value}
              onChange={(text) => set(key, { value: text })}
            />
            <Button
              class="quiet"
              icon="x"
              label={_("Leave out %(name)s", { name })}
              onClick={() => set(key, null)}
            />
          </div>
        ))}
        <Button icon="plus" onClick={add}>
          {_("Add a custom field")}
        </Button>
      </Form>
      {inspections.value?.every(
        ({ status, revision }) => status !== "approved" && revision === 1,
      ) && (
        <Button class="quiet" icon="trash-2" onClick={discard}>
          {_("Move this structure to the bin")}
        </Button>
      )}
    </Dialog>
  );
}
