import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel, elementLabel } from "../../base/labels";
import { inspectionId, page } from "../../base/page";
import { _, matcher, matches } from "../../base/text";
import { get, isUnreachable } from "../../network/api";
import { reachable } from "../../network/connectivity";
import { changedBetween } from "../../offline/queue-entries";
import type { ElementRef } from "../../record/common";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { takeControl, viewer } from "../../scene/active-viewer";
import { drawnAs, kindName, listedById, listedInUse } from "../../state/element-list";
import { loadTree } from "../../state/element-tree";
import {
  type Draft,
  discardDraft,
  draft,
  edit,
  saveDraft,
  saving,
} from "../../state/finding-draft";
import { catalog } from "../../state/inspection-context";
import { findingById, inspection } from "../../state/record";
import { roleByElement } from "../../state/roles";
import { startDrawing } from "../../state/shape-drawing";
import { shownModels } from "../../state/shown-models";
import { stageDrawing } from "../../state/stage";
import { show, showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Combobox } from "../common/combobox";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { Input } from "../common/inputs";
import { Panel } from "../common/panel";
import { FormMarks } from "../drawings/form-marks";
import { FieldMarks } from "../field/field-marks";
import { PlaceButton, RecentTypes } from "../field/form-parts";
import { FileThumbnail, UnsentPhotos } from "../field/unsent";
import { ClassField } from "../findings/class-field";
import { MeasurementFields } from "../findings/measurement-fields";
import { FindingPicker, SeverityFields } from "../findings/pickers";
import { Editors } from "../review/presence";
import { ChangedMeanwhile } from "./changed-meanwhile";
import { restoreFinding } from "./finding-panel";
import { PhotoButtons } from "./photos";

function discard(): void {
  discardDraft();
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.focus(),
  );
}

async function save(): Promise<void> {
  const number = draft.value?.base?.number;
  const isSaidWithUndo = number && draft.value?.rating;
  await saveDraft();
  // The checklist returns where it was left, which is seldom where the finding's row is.
  if (page.field && !isSaidWithUndo)
    show({
      text: number ? _("Finding %(number)s is saved.", { number }) : _("The finding is saved."),
    });
}

async function saveAndDraw(): Promise<void> {
  const saved = await saveDraft(true);
  if (saved) startDrawing(saved);
  else show({ text: _("The finding is on this device. Draw it once it is sent.") });
}

export function FindingForm({ value }: { value: Draft }): JSX.Element {
  const base = value.base?.id ? value.base : null;
  const latest = base && findingById.value.get(base.id);
  const hasModel = inspection.value.models.length > 0;
  const hasElements = hasModel || listedInUse.value.length > 0;
  const photoButtons = (
    <div class="row wrap photo-buttons">
      <PhotoButtons onFiles={(files) => edit({ photos: [...value.photos, ...files] })} />
    </div>
  );
  const typePicker = (
    <TypePicker code={value.type} element={value.element} onChoose={(type) => edit({ type })} />
  );
  const mayDraw = hasModel && !!viewer.value && reachable.value && value.base?.id !== 0;
  const changed =
    latest && latest.revision !== base.revision && changedBetween(base, latest).length > 0;
  return (
    <Panel
      kind={base ? _("Finding %(number)s", { number: base.number }) : _("Finding")}
      title={value.base ? _("Edit finding") : _("New finding")}
      onClose={discard}
    >
      {base && <Editors finding={base.id} />}
      <Form
        action={_("Save finding")}
        onSubmit={save}
        other={mayDraw && { action: _("Save and draw"), onSubmit: saveAndDraw }}
        onCancel={discard}
      >
        {changed && !saving.value && (
          <ChangedMeanwhile base={base} latest={latest} since={value.since} />
        )}
        {base && !latest && (
          <p class="notice warning row" role="alert">
            <span class="grow">{_("Someone has removed this finding.")}</span>
            <Button onClick={() => restoreFinding(base)}>{_("Restore")}</Button>
          </p>
        )}
        {value.outcome === "worse" && (
          <p class="notice warning">
            {_("It is worse. Bring its description, measurements and rating up to date.")}
          </p>
        )}
        {value.base && <UnsentPhotos finding={value.base} />}
        {value.photos.map((file) => (
          <PendingPhoto
            key={file}
            file={file}
            onRemove={() => edit({ photos: value.photos.filter((other) => other !== file) })}
          />
        ))}
        {page.field ? (
          <>
            {photoButtons}
            {!value.base && <RecentTypes chosen={value.type} />}
            {typePicker}
            {hasModel && viewer.value && <PlaceButton value={value} />}
            <FieldMarks value={value} />
            {hasElements && <ElementPicker chosen={value.element} />}
          </>
        ) : (
          <>
            {hasModel && viewer.value && !stageDrawing.value && <Position value={value} />}
            <FormMarks marks={value.on_drawings} />
            {hasElements && <ElementPicker chosen={value.element} />}
            {typePicker}
          </>
        )}
        <Input
          label={_("Part")}
          placeholder={_("The place in words (optional)")}
          value={value.part}
          onChange={(part) => edit({ part })}
        />
        <div class="field">
          <label for="description">{_("Description")}</label>
          <textarea
            id="description"
            rows={4}
            maxLength={10_000}
            value={value.description}
            onInput={({ currentTarget }) => edit({ description: currentTarget.value })}
          />
        </div>
        {!page.field && photoButtons}
        <SeverityFields value={value.severity} onChange={(severity) => edit({ severity })} />
        <ClassField value={value} />
        <MeasurementFields value={value} />
        <Links value={value} />
      </Form>
    </Panel>
  );
}

function Links({ value: { base, part_of, causes } }: { value: Draft }): JSX.Element {
  const allow = ({ id }: Finding): boolean => id !== base?.id;
  return (
    <details open={!!(base?.part_of || base?.causes.length) || undefined}>
      <summary>{_("Links to other findings")}</summary>
      <div class="stack">
        <FindingPicker
          label={_("Part of")}
          single
          allow={allow}
          chosen={part_of ? [part_of] : []}
          onChange={([whole = null]) => edit({ part_of: whole })}
        />
        <FindingPicker
          label={_("Caused by")}
          allow={allow}
          chosen={causes}
          onChange={(ids) => edit({ causes: ids })}
        />
      </div>
    </details>
  );
}

function Position({ value }: { value: Draft }): JSX.Element {
  return (
    <p class={`notice row ${value.position ? "success" : ""}`}>
      <Icon name={value.position ? "check" : "map-pin"} />
      <span class="grow">
        {value.position
          ? _("Placed. Click the model to move it.")
          : _("Click the spot on the model, now or later.")}
      </span>
      {value.position && (
        <Button
          class="quiet"
          icon="x"
          label={_("Clear the place")}
          onClick={() => edit({ element: null, position: null, normal: null })}
        />
      )}
    </p>
  );
}

export function TypePicker({
  code,
  element,
  onChoose,
}: {
  code: string;
  element?: ElementRef | null;
  onChoose(code: string): void;
}): JSX.Element {
  const search = useSignal("");
  const names = new Map(catalog.value.map((entry) => [entry.code, entry.name]));
  const all = catalog.value
    .filter(({ selectable }) => selectable)
    .map((entry) => ({
      key: entry.code,
      label: entry.name,
      hint: entry.source === "kuba" ? `KUBA ${entry.code}` : entry.code,
      heading: names.get(entry.parent ?? "") ?? _("Other"),
      choose: () => onChoose(entry.code),
    }));
  const role = roleByElement.value.get(element?.global_id ?? "");
  const likely = (role?.likely_types ?? []).flatMap(
    (key) => all.find((option) => option.key === key) ?? [],
  );
  const heading = _("Likely here: %(role)s", { role: role?.name ?? "" });
  const options = [
    ...likely.map((option) => ({ ...option, heading: search.value ? option.heading : heading })),
    ...all.filter((option) => !likely.includes(option)),
  ];
  // A match in the name comes before one that only its heading has.
  const direct = options.filter(({ label, hint }) => matches(`${label} ${hint}`, search.value));
  const wider = options.filter(({ label, heading }) =>
    matches(`${label} ${heading}`, search.value),
  );
  return (
    <Combobox
      label={_("Type")}
      placeholder={_("Search the catalog by name or code")}
      chosen={names.get(code) ?? ""}
      search={search}
      options={[...new Set([...direct, ...wider])]}
      empty={_("No type matches. Try another word, or “Another observation”.")}
    />
  );
}

const MOST_ELEMENTS = 40;
const MOST_LISTED = 300;

/** Without a connection, the trees on the device are searched. */
async function findElements(words: string): Promise<ElementRef[]> {
  const query = {
    inspection: inspectionId,
    page_size: MOST_ELEMENTS,
    search: words,
    modelled: true,
  };
  try {
    const path = route("structures/{id}/elements/", { id: page.structure.id, ...query });
    if (reachable.peek()) return (await get(path)).results;
  } catch (error) {
    if (!isUnreachable(error)) throw error;
  }
  const [nodes, found] = [await Promise.all(shownModels.peek().map(loadTree)), matcher(words)];
  return nodes
    .flat()
    .filter((node) => node.layer && found(`${node.name} ${node.class} ${node.global_id}`))
    .slice(0, MOST_ELEMENTS)
    .map(({ global_id, class: ifcClass, name }) => ({ global_id, class: ifcClass, name }));
}

function ElementPicker({ chosen }: { chosen: ElementRef | null }): JSX.Element {
  const search = useSignal("");
  const found = useSignal<ElementRef[]>([]);
  useSignalEffect(() => {
    const asked = search.value;
    findElements(asked.slice(0, 200)).then((elements) => {
      if (asked === search.peek()) found.value = elements;
    }, showError);
  });
  function choose(element: ElementRef): void {
    if (element.global_id === chosen?.global_id) return;
    const isListed = (own: ElementRef): boolean => listedById.value.has(own.global_id);
    // A spot on a mesh says nothing of the element.
    if (isListed(element) && chosen && (chosen.class === "Mesh" || isListed(chosen)))
      edit({ element });
    else edit({ element, position: null, normal: null });
    if (!stageDrawing.value) takeControl()?.lookAtElements(drawnAs(element.global_id));
  }
  const fits = matcher(search.value);
  const listed = listedInUse.value
    .filter(({ name, kind }) => fits(`${name} ${kindName(kind)}`))
    .slice(0, MOST_LISTED)
    .map(({ global_id, class: ifcClass, name }) => ({ global_id, class: ifcClass, name }));
  return (
    <Combobox
      label={_("Element")}
      placeholder={listed.length ? _("Choose or search") : _("Or search for it by name")}
      chosen={chosen ? elementLabel(chosen) : ""}
      search={search}
      options={[...listed, ...found.value].map((element, n) => ({
        key: `${n} ${element.global_id}`,
        label: elementLabel(element),
        hint: n < listed.length ? "" : classLabel(element.class),
        choose: () => choose(element),
      }))}
      empty={_("No element matches. Try another word.")}
    />
  );
}

function PendingPhoto({ file, onRemove }: { file: File; onRemove(): void }): JSX.Element {
  return (
    <div class="row">
      <FileThumbnail file={file} />
      <span class="grow">{file.name}</span>
      <Button
        class="quiet"
        icon="x"
        label={_("Leave out %(name)s", { name: file.name })}
        onClick={onRemove}
      />
    </div>
  );
}
