import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { classLabel, elementLabel } from "../../base/labels";
import { may } from "../../base/page";
import { _ } from "../../base/text";
import type { Finding } from "../../record/types";
import type { Spot } from "../../record/views";
import { followAttachments } from "../../state/attachments";
import { inspections, loadInspections, structure } from "../../state/inspection-context";
import { models, refusedFiles, sending } from "../../state/models";
import { select, selection } from "../../state/selection";
import { hasModel } from "../../state/stage";
import { condition, followCondition } from "../../state/structure-condition";
import { showError } from "../../state/toasts";
import { tunnel } from "../../state/tunnel";
import { HandOverButton } from "../analysis/hand-over";
import { AttachmentLists, FileUploads, LargeOverview } from "../attachments/list";
import { CheckTab } from "../checks/tab";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { useDrop } from "../common/drop";
import { Icon } from "../common/icon";
import { Panel, Section } from "../common/panel";
import { SideTabs, showTab, type Tab } from "../common/side-tabs";
import { InspectionMarkers } from "../drawings/drawing-markers";
import { DrawingList } from "../drawings/manage-list";
import { markMoves } from "../drawings/manage-moves";
import { AddFilesButton, DroppedFiles, takeFiles } from "../drop/drop-zone";
import { ListedElementSection } from "../elements/list";
import { TableButtons } from "../exchange/buttons";
import { HistoryDialog } from "../exchange/ifc-export";
import { ElementDocuments } from "../findings/documents";
import { Markers } from "../inspection/markers";
import { RoleSection } from "../roles/element-role";
import { RolesTab } from "../roles/tab";
import { TunnelTab } from "../tunnel/tab";
import { ElementActions, ElementFacts, useFacts } from "../viewer/element-facts";
import { ElementTree } from "../viewer/element-tree";
import { Stage } from "../viewer/stage";
import { ConditionTab } from "./condition";
import { StartButton } from "./inspection-list";
import { Inventory, InventoryDialog } from "./inventory";
import { ModelList } from "./model-list";
import { NextStepLink, nextStep } from "./next-step";

const highlighted = computed(() => new Set([selection.value.element]));

const onPick = (spot: Spot | null): void =>
  select(spot ? { element: spot.element.global_id } : {}, spot);

const nothingChosen = signal<Finding[]>([]);

function tabs(): Tab[] {
  const ofModels: Tab[] = [
    { label: _("Roles"), link: "roles", body: <RolesTab /> },
    ...(tunnel.value ? [{ label: _("Tunnel"), link: "tunnel", body: <TunnelTab /> }] : []),
    { label: _("Check"), link: "check", body: <CheckTab /> },
  ];
  return [
    { label: _("Condition"), link: "", body: <ConditionTab /> },
    { label: _("Files"), link: "files", body: <FilesTab /> },
    { label: _("Elements"), link: "elements", body: <ElementTree /> },
    { label: _("Inventory"), link: "inventory", body: <InventoryTab /> },
    ...(models.value.some(({ mesh }) => !mesh) || tunnel.value ? ofModels : []),
  ];
}

/** Whoever opens the page while a model converts is waiting for that. */
function showConversion(): void {
  const isConverting = models.peek().some(({ status }) => status === "converting");
  if (isConverting && !location.hash) showTab(_("Files"));
}

export function StructurePage(): JSX.Element {
  const dragging = useDrop(takeFiles);
  useEffect(followCondition, []);
  useEffect(showConversion, []);
  useEffect(() => markMoves.subscribe((count) => count && loadInspections().catch(showError)), []);
  useEffect(followAttachments, []);
  const { element } = selection.value;
  return (
    <div class={`workspace of-structure with-model ${dragging.value ? "dragging" : ""}`}>
      <Bar />
      <main>
        <SideTabs tabs={tabs()} />
        <Stage
          highlighted={highlighted}
          onPick={onPick}
          overDrawing={<InspectionMarkers chosen={nothingChosen.value} />}
          placeholder={<WithoutModel />}
        >
          {hasModel.value && <Markers chosen={nothingChosen} />}
        </Stage>
        {element && <ChosenElement key={element} globalId={element} />}
      </main>
      <DroppedFiles />
    </div>
  );
}

function Bar(): JSX.Element {
  const step = nextStep.value;
  return (
    <header class="bar">
      <div class="title row">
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
      </div>
      <div class="actions row">
        {may("attach") && <AddFilesButton />}
        {step && <NextStepLink {...step} />}
        {!step && inspections.value && may("record") && <StartButton class="primary" />}
      </div>
    </header>
  );
}

/** With neither a model nor a drawing, the cover shows, or else what to do next. */
function WithoutModel(): JSX.Element | null {
  const cover = condition.value?.cover;
  const isComing = sending.value || models.value.some(({ status }) => status !== "failed");
  if (isComing || !condition.value) return null;
  if (cover) return <LargeOverview photo={cover} />;
  return (
    <div class="placeholder">
      <Icon name="upload" />
      <p>
        {may("attach")
          ? _("Drop plans, photos, old reports or a model here. Each goes where it belongs.")
          : _("There is no model, drawing or photo of this structure yet.")}
      </p>
    </div>
  );
}

function FilesTab(): JSX.Element {
  const hasModels = Boolean(models.value.length || sending.value || refusedFiles.value.length);
  return (
    <div class="scroll stack">
      <FileUploads />
      {hasModels && <ModelList />}
      <DrawingList />
      <AttachmentLists mayAdd={may("attach")} />
      {!hasModels && <ModelList />}
      <Section title={_("Export the findings")}>
        <TableButtons of="structures" importing={false}>
          <Button
            icon="download"
            label={_("Export as %(name)s", { name: "IFC" })}
            onClick={() => openDialog(<HistoryDialog />)}
          >
            IFC
          </Button>
        </TableButtons>
      </Section>
    </div>
  );
}

const InventoryTab = (): JSX.Element => (
  <div class="scroll stack">
    <Inventory />
  </div>
);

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
