// The forms for the template, for one listed element, and for its matches.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel, elementLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, parseNumber } from "../../base/text";
import { get } from "../../network/api";
import type { ElementRef, Schemas } from "../../record/common";
import { route } from "../../record/routes";
import {
  addListed,
  applyTemplate,
  editListed,
  elementList,
  type ListedElement,
  listedAs,
  setMatches,
} from "../../state/element-list";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog } from "../common/dialog";
import { Check, Form, Search } from "../common/form";
import { bind, type Choice, Input, Select } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { SpansInput, spansIn, typedSpans } from "../structure/spans";

const choicesOf = (rows: Schemas["KeyAndName"][] = []): Choice[] =>
  rows.map(({ key, name }) => [key, name]);

export function TemplateForm({ onCancel }: { onCancel?(): void }): JSX.Element {
  const list = elementList.value;
  const draft = useDraft("template", {
    template: list?.template || "girder",
    spans: typedSpans(list?.spans ?? []),
    girders: String(list?.girders ?? 2),
  });
  const { template, spans, girders } = draft.fields;
  async function save(): Promise<void> {
    await applyTemplate({
      template: template.value as Schemas["TemplateEnum"],
      spans: spansIn(spans.value),
      girders: parseNumber(girders.value, _("Girders side by side")) ?? 2,
    });
    closeDialog();
  }
  return (
    <Form action={_("List the elements")} draft={draft} onSubmit={save} onCancel={onCancel}>
      <Select label={_("Template")} choices={choicesOf(list?.templates)} {...bind(template)} />
      <SpansInput {...bind(spans)} />
      {template.value === "girder" && (
        <Input label={_("Girders side by side")} kind="unsigned" {...bind(girders)} />
      )}
    </Form>
  );
}

export function TemplateDialog(): JSX.Element {
  return (
    <Dialog title={_("Template and spans")}>
      <p>
        {_(
          "What the template has is added, and what it lacks goes. An element that anyone has edited or recorded something on stays.",
        )}
      </p>
      <TemplateForm onCancel={closeDialog} />
    </Dialog>
  );
}

/** Adds an element, or edits the given one. */
export function ListedDialog({ element }: { element?: ListedElement }): JSX.Element {
  const list = elementList.value;
  const { name = "", kind = "other", section = "", side = "" } = element ?? {};
  const opened = { name, kind, section, side };
  const draft = useDraft(`listed-${element?.id ?? "new"}`, { ...opened, opened });
  const { fields } = draft;
  async function save(): Promise<void> {
    const names = Object.keys(opened) as (keyof typeof opened)[];
    const values = Object.fromEntries(names.map((key) => [key, fields[key].value.trim()]));
    const seen = fields.opened.value;
    const changed = names.filter((key) => values[key] !== seen[key]);
    if (!element) await addListed(values as typeof opened);
    else if (changed.length) {
      const change = Object.fromEntries(changed.map((key) => [key, values[key]]));
      const text = _("“%(name)s” is changed.", { name: values.name });
      await editListed({ ...element, ...seen }, change, text);
    }
    closeDialog();
  }
  const sides: Choice[] = [
    ["left", _("Left")],
    ["right", _("Right")],
  ];
  return (
    <Dialog title={element ? _("Edit the element") : _("Add an element")}>
      <Form action={_("Save")} draft={draft} onSubmit={save} onCancel={closeDialog}>
        <Input label={_("Name")} required {...bind(fields.name)} />
        <Select label={_("Kind")} choices={choicesOf(list?.kinds)} {...bind(fields.kind)} />
        <div class="columns">
          <Select
            label={_("Span or support")}
            choices={choicesOf(list?.sections)}
            {...bind(fields.section)}
          />
          <Select label={_("Side")} blank="–" choices={sides} {...bind(fields.side)} />
        </div>
        <p class="hint">{_("Left and right are as seen from the start of span 1.")}</p>
      </Form>
    </Dialog>
  );
}

const MOST_FOUND = 100;

type Candidate = ElementRef & { where?: string };

/** Returns the model's elements that have these words or, without any, those of this kind. */
async function candidates(role: string, words: string): Promise<Candidate[]> {
  const { id } = page.structure;
  const alike = route("structures/{id}/element-roles/", { id, role, page_size: MOST_FOUND });
  const found = words ? [] : (await get(alike)).results;
  if (found.length) return found;
  const query = { search: words.slice(0, 200), page_size: MOST_FOUND, modelled: true };
  return (await get(route("structures/{id}/elements/", { id, ...query }))).results;
}

export function MatchDialog({ element }: { element: ListedElement }): JSX.Element {
  const chosen = useSignal<ElementRef[]>(element.matches);
  const search = useSignal("");
  const found = useSignal<Candidate[]>([]);
  useSignalEffect(() => {
    const asked = search.value;
    candidates(element.kind, asked).then((rows) => {
      if (asked === search.peek()) found.value = rows;
    }, showError);
  });
  const ids = chosen.value.map(({ global_id }) => global_id);
  const all = [
    ...element.matches,
    ...chosen.peek().filter((row) => !found.value.includes(row)),
    ...found.value,
  ];
  const rows = [...new Map(all.map((row) => [row.global_id, row])).values()];
  const save = (matches: string[] | null): Promise<void> =>
    setMatches([element], matches, _("“%(name)s” is changed.", { name: element.name })).then(
      closeDialog,
    );
  function label(row: Candidate): JSX.Element {
    const others = listedAs(row.global_id).filter(({ id }) => id !== element.id);
    const hint = [row.where || classLabel(row.class), ...others.map(({ name }) => name)].join(
      " · ",
    );
    return (
      <span>
        {elementLabel(row)} <span class="hint block">{hint}</span>
      </span>
    );
  }
  return (
    <Dialog title={_("Match “%(name)s”", { name: element.name })}>
      <p>{_("Tick what it is in the model. With none ticked, it stays an element of its own.")}</p>
      <Search label={_("Search elements")} value={search} />
      <Form action={_("Save")} onSubmit={() => save(ids)} onCancel={closeDialog}>
        <div class="members matches">
          {rows.map((row) => (
            <Check
              key={row.global_id}
              label={label(row)}
              checked={ids.includes(row.global_id)}
              onChange={(on) => {
                const others = chosen.value.filter(({ global_id }) => global_id !== row.global_id);
                chosen.value = on ? [...others, row] : others;
              }}
            />
          ))}
        </div>
        {element.matched_by_hand && (
          <Button class="link" onClick={() => save(null)}>
            {_("Leave it to the rules again")}
          </Button>
        )}
      </Form>
    </Dialog>
  );
}
