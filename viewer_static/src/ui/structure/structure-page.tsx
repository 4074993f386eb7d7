import { computed, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { request } from "../../api";
import type { Structure } from "../../record/types";
import type { Spot } from "../../scene/types";
import { inspections } from "../../state/context";
import { models, sending, uploadModels } from "../../state/models";
import { may, page } from "../../state/page";
import { select, selection } from "../../state/selection";
import { showError } from "../../state/toasts";
import { _ } from "../../text";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { useDrop } from "../common/drop";
import { Field, Form } from "../common/form";
import { Icon } from "../common/icon";
import { Panel } from "../common/panel";
import { Side } from "../common/side";
import { classLabel, elementLabel } from "../labels";
import { ElementActions, ElementFacts, useFacts } from "../viewer/element-facts";
import { ElementTree } from "../viewer/element-tree";
import { Stage } from "../viewer/stage";
import { InspectionList } from "./inspection-list";
import { ModelList } from "./model-list";

const name = signal(page.structure.name);
const highlighted = computed(() => new Set([selection.value.element]));

const onPick = (spot: Spot | null): void =>
  select(spot ? { element: spot.element.global_id } : {}, spot);

function onDrop(files: File[]): void {
  if (may("manage_structures")) uploadModels(files);
  else showError(_("An engineer, an owner or an admin can add a model."));
}

export function StructurePage(): JSX.Element {
  const dragging = useDrop(onDrop);
  const empty = !sending.value && models.value.every(({ status }) => status === "failed");
  const { element } = selection.value;
  return (
    <div class={`workspace with-model ${dragging.value ? "dragging" : ""}`}>
      <header class="bar">
        <a class="button quiet square" href="/" aria-label={_("All structures")}>
          <Icon name="chevron-left" />
        </a>
        <h1>{name.value}</h1>
        {may("manage_structures") && (
          <Button
            class="quiet"
            icon="pencil"
            label={_("Rename the structure")}
            onClick={() => openDialog(<RenameDialog />)}
          />
        )}
      </header>
      <main>
        <Side
          tabs={[
            { label: _("Overview"), body: <Overview /> },
            { label: _("Elements"), body: <ElementTree /> },
          ]}
        />
        <Stage highlighted={highlighted} onPick={onPick}>
          {empty && (
            <div class="placeholder">
              <Icon name="box" />
              <p>
                {may("manage_structures")
                  ? _("Drop the structure's IFC file here.")
                  : _("There is no model yet. An engineer can add one.")}
              </p>
            </div>
          )}
        </Stage>
        {element && <ChosenElement key={element} globalId={element} />}
      </main>
    </div>
  );
}

function Overview(): JSX.Element {
  return (
    <div class="scroll stack">
      <InspectionList />
      <ModelList />
    </div>
  );
}

function ChosenElement({ globalId }: { globalId: string }): JSX.Element | null {
  const facts = useFacts(globalId).value;
  if (!facts.element) return null;
  return (
    <Panel kind={classLabel(facts.element.class)} title={elementLabel(facts.element)}>
      <ElementActions facts={facts} />
      <ElementFacts facts={facts} />
    </Panel>
  );
}

async function discard(): Promise<void> {
  closeDialog();
  await request("DELETE", `structures/${page.structure.id}/`);
  location.assign("/");
}

function RenameDialog(): JSX.Element {
  const typed = useSignal(name.value);
  async function rename(): Promise<void> {
    const path = `structures/${page.structure.id}/`;
    name.value = (await request<Structure>("PATCH", path, { name: typed.value })).name;
    closeDialog();
  }
  return (
    <Dialog title={_("Rename the structure")}>
      <Form action={_("Save")} onSubmit={rename} onCancel={closeDialog}>
        <Field label={_("Name")} value={typed} required />
      </Form>
      {!models.value.length && !inspections.value?.length && (
        <Button class="quiet" icon="trash-2" onClick={discard}>
          {_("Delete this empty structure")}
        </Button>
      )}
    </Dialog>
  );
}
