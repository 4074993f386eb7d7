import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel, elementLabel } from "../../base/labels";
import { may } from "../../base/page";
import { _ } from "../../base/text";
import type { Spot } from "../../record/views";
import { structure } from "../../state/inspection-context";
import { models, sending, uploadModels } from "../../state/models";
import { select, selection } from "../../state/selection";
import { showError } from "../../state/toasts";
import { tunnel } from "../../state/tunnel";
import { HandOverButton } from "../analysis/hand-over";
import { CheckTab } from "../checks/tab";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { useDrop } from "../common/drop";
import { Icon } from "../common/icon";
import { Panel } from "../common/panel";
import { SideTabs } from "../common/side-tabs";
import { DrawingList } from "../drawings/manage-list";
import { ListedElementSection } from "../elements/list";
import { isImport, startImport } from "../exchange/buttons";
import { ElementDocuments } from "../findings/documents";
import { RoleSection } from "../roles/element-role";
import { RolesTab } from "../roles/tab";
import { TunnelTab } from "../tunnel/tab";
import { ElementActions, ElementFacts, useFacts } from "../viewer/element-facts";
import { ElementTree } from "../viewer/element-tree";
import { Stage } from "../viewer/stage";
import { InspectionList } from "./inspection-list";
import { Inventory, InventoryDialog } from "./inventory";
import { ModelList } from "./model-list";
import { Standing } from "./standing";

const highlighted = computed(() => new Set([selection.value.element]));

const onPick = (spot: Spot | null): void =>
  select(spot ? { element: spot.element.global_id } : {}, spot);

async function onDrop(files: File[]): Promise<void> {
  if (await isImport(files[0], true)) startImport(files[0]);
  else if (may("manage_structures")) uploadModels(files);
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
        <h1>{structure.value.name}</h1>
        {may("manage_structures") && (
          <Button
            class="quiet"
            icon="pencil"
            label={_("Edit the structure")}
            onClick={() => openDialog(<InventoryDialog />)}
          />
        )}
      </header>
      <main>
        <SideTabs
          tabs={[
            { label: _("Overview"), body: <Overview /> },
            { label: _("Elements"), body: <ElementTree /> },
            { label: _("Roles"), body: <RolesTab /> },
            ...(tunnel.value ? [{ label: _("Tunnel"), body: <TunnelTab /> }] : []),
            { label: _("Check"), body: <CheckTab /> },
          ]}
        />
        <Stage
          highlighted={highlighted}
          onPick={onPick}
          placeholder={
            empty && (
              <div class="placeholder">
                <Icon name="box" />
                <p>
                  {may("manage_structures")
                    ? _("Drop the structure's IFC file here.")
                    : _("There is no model yet. An engineer can add one.")}
                </p>
              </div>
            )
          }
        />
        {element && <ChosenElement key={element} globalId={element} />}
      </main>
    </div>
  );
}

function Overview(): JSX.Element {
  return (
    <div class="scroll stack">
      <InspectionList />
      <div class="row wrap">
        <a class="button" href={`/stock/forecast/${structure.value.id}/`}>
          <Icon name="activity" />
          {_("Forecast")}
        </a>
        <a class="button" href={`/stock/maintenance/?structure=${structure.value.id}`}>
          <Icon name="wrench" />
          {_("Maintenance")}
        </a>
      </div>
      <DrawingList />
      <ModelList />
      <Standing />
      <Inventory />
    </div>
  );
}

function ChosenElement({ globalId }: { globalId: string }): JSX.Element | null {
  const facts = useFacts(globalId).value;
  if (!facts.element) return null;
  return (
    <Panel kind={classLabel(facts.element.class)} title={elementLabel(facts.element)}>
      <ElementActions facts={facts} />
      {facts.located && <RoleSection element={globalId} />}
      <ListedElementSection element={globalId} />
      {facts.located && <HandOverButton element={globalId} />}
      <ElementDocuments element={globalId} />
      <ElementFacts facts={facts} />
    </Panel>
  );
}
