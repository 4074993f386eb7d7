import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { get, type Page } from "../../api";
import type { ElementRef, Finding } from "../../record/types";
import { catalog } from "../../state/context";
import { type Draft, draft, edit, hasUnsavedWork, saveDraft } from "../../state/draft";
import { page } from "../../state/page";
import { findingById, inspection } from "../../state/record";
import { show, showError } from "../../state/toasts";
import { steered, viewer } from "../../state/view";
import { _, matches } from "../../text";
import { Button } from "../common/button";
import { Combobox } from "../common/combobox";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { Input } from "../common/inputs";
import { Panel } from "../common/panel";
import { MeasurementFields } from "../findings/measurement-fields";
import { FindingPicker, SeverityFields } from "../findings/pickers";
import { classLabel, elementLabel, placeLabel } from "../labels";
import { restoreFinding } from "./finding-panel";
import { PhotoButtons } from "./photos";

function discard(): void {
  const discarded = draft.value;
  if (hasUnsavedWork()) {
    const undo = async (): Promise<void> => {
      draft.value = discarded;
    };
    show({ text: _("Your unsaved changes are discarded."), undo });
  }
  draft.value = null;
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>("[role=tab][aria-selected=true]")?.focus(),
  );
}

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

export function FindingForm({ value }: { value: Draft }): JSX.Element {
  const { base } = value;
  const latest = base && findingById.value.get(base.id);
  const hasModel = inspection.value.models.length > 0;
  return (
    <Panel
      kind={base ? _("Finding %(number)s", { number: base.number }) : _("Finding")}
      title={base ? _("Edit finding") : _("New finding")}
      onClose={discard}
    >
      <Form action={_("Save finding")} onSubmit={saveDraft} onCancel={discard}>
        {latest && latest.revision !== base.revision && (
          <div class="notice warning" role="alert" ref={reveal}>
            <strong>{_("Someone else has changed this finding. Their version:")}</strong>
            <p>{`${latest.type_name} · ${placeLabel(latest)}`}</p>
            <p class="typed">{latest.description}</p>
          </div>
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
        {value.photos.map((file) => (
          <PendingPhoto
            key={file}
            file={file}
            onRemove={() => edit({ photos: value.photos.filter((other) => other !== file) })}
          />
        ))}
        {hasModel && viewer.value && <Position value={value} />}
        {hasModel && <ElementPicker chosen={value.element} />}
        <TypePicker code={value.type} />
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
        <div class="row wrap">
          <PhotoButtons onFiles={(files) => edit({ photos: [...value.photos, ...files] })} />
        </div>
        <SeverityFields value={value.severity} onChange={(severity) => edit({ severity })} />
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

function TypePicker({ code }: { code: string }): JSX.Element {
  const search = useSignal("");
  const names = new Map(catalog.value.map((entry) => [entry.code, entry.name]));
  const options = catalog.value
    .filter(({ selectable }) => selectable)
    .map((entry) => ({
      key: entry.code,
      label: entry.name,
      hint: entry.source === "kuba" ? `KUBA ${entry.code}` : entry.code,
      heading: names.get(entry.parent ?? "") ?? _("Other"),
      choose: () => edit({ type: entry.code }),
    }));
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

function ElementPicker({ chosen }: { chosen: ElementRef | null }): JSX.Element {
  const search = useSignal("");
  const found = useSignal<ElementRef[]>([]);
  useSignalEffect(() => {
    const asked = search.value;
    const query = `inspection=${page.inspection}&page_size=40&search=${encodeURIComponent(asked.slice(0, 200))}`;
    get<Page<ElementRef>>(`structures/${page.structure.id}/elements/?${query}`).then((answer) => {
      if (asked === search.peek()) found.value = answer.results;
    }, showError);
  });
  function choose(element: ElementRef): void {
    if (element.global_id === chosen?.global_id) return;
    edit({ element, position: null, normal: null });
    steered()?.lookAtElements([element.global_id]);
  }
  return (
    <Combobox
      label={_("Element")}
      placeholder={_("Or search for it by name")}
      chosen={chosen ? elementLabel(chosen) : ""}
      search={search}
      options={found.value.map((element, n) => ({
        key: `${n} ${element.global_id}`,
        label: elementLabel(element),
        hint: classLabel(element.class),
        choose: () => choose(element),
      }))}
      empty={_("No element matches. Try another word.")}
    />
  );
}

function PendingPhoto({ file, onRemove }: { file: File; onRemove(): void }): JSX.Element {
  const url = useMemo(() => URL.createObjectURL(file), [file]);
  const shown = useSignal(true);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  const hide = (): void => {
    shown.value = false; // Most browsers cannot show HEIC or TIFF; the server makes a preview.
  };
  return (
    <div class="row">
      {shown.value ? (
        <img class="thumbnail" src={url} alt="" onError={hide} />
      ) : (
        <Icon name="image" />
      )}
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
