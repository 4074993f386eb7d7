import { computed, effect, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { page } from "../../base/page";
import { _, pgettext } from "../../base/text";
import type { Finding } from "../../record/types";
import type { Spot } from "../../record/views";
import { comments } from "../../review/comment-queue";
import { chosenItem, findingsOf, inReview, presenting } from "../../review/review";
import { lookAt, viewer } from "../../scene/active-viewer";
import { analyses, shownAnalysis } from "../../state/analyses";
import { keepSetups, setup } from "../../state/analysis-setup";
import { attachments } from "../../state/attachments";
import { takeSpot } from "../../state/display";
import {
  drawingById,
  drawings,
  drawingsLoaded,
  marksOn,
  shownBox,
  shownDrawing,
} from "../../state/drawings";
import { standIn } from "../../state/element-list";
import { isBusyWithFiles } from "../../state/file-uploads";
import { draft, hasUnsavedWork, placeAt } from "../../state/finding-draft";
import { inboxCount } from "../../state/inbox";
import { refreshModels } from "../../state/models";
import { openPhoto } from "../../state/open-photo";
import { isPlacing, placeOnDrawing, placeOnModel, shownFinding } from "../../state/placing";
import { canRate, findingById, groups, inspection, membersOf } from "../../state/record";
import { picking } from "../../state/scan-pairs";
import { scans, shownScan } from "../../state/scans";
import { following, marked, select, selection, tableOpen } from "../../state/selection";
import { drawing, hasUnsavedShapes, keepDrawing } from "../../state/shape-drawing";
import { modelWanted } from "../../state/shown-models";
import { hasModel, showMarksOf } from "../../state/stage";
import { show, showError } from "../../state/toasts";
import { keepZoneDraft, zoneDraft, zones } from "../../state/zones";
import { ResultOverlay } from "../analysis/overlay";
import { ResultPanel } from "../analysis/result-panel";
import { SectionsPanel } from "../analysis/sections-panel";
import { SetupPanel } from "../analysis/setup-panel";
import { InspectionFiles } from "../attachments/files-tab";
import { Button } from "../common/button";
import { useDrop } from "../common/drop";
import { SideTabs } from "../common/side-tabs";
import { Discussion } from "../discussion/discussion";
import { SketchOverModel } from "../discussion/sketch";
import { openLinkedComment } from "../discussion/thread";
import { DrawingNotices, InspectionOverlays, onTapDrawing } from "../drawings/inspection-overlays";
import { DroppedFiles, takeFiles } from "../drop/drop-zone";
import { FindingTable } from "../findings/table";
import { PhotoViewer } from "../photo/photo-viewer";
import { PlacingPanel } from "../placing/panel";
import { RatingPanel } from "../rating/panel";
import { Agenda } from "../review/agenda";
import { ItemPanel } from "../review/item-panel";
import { Pointers } from "../review/presence";
import { ReviewStrip } from "../review/strip";
import { ScansTab } from "../scans/tab";
import { DamageBar, DamageNotices, Slider } from "../shapes/damage-bar";
import { findingOfDefect, showDamage } from "../shapes/damage-scene";
import { DrawingPanel } from "../shapes/drawing-panel";
import { Handles } from "../shapes/handles";
import { ElementTree } from "../viewer/element-tree";
import { InspectionPhoto } from "../viewer/large-photo";
import { Stage } from "../viewer/stage";
import { IndicatorsPanel } from "../zones/indicators-panel";
import { ZoneForm, ZonePanel } from "../zones/zone-panel";
import { ZonesOverlay } from "../zones/zone-scene";
import { Banners } from "./banners";
import { Bar } from "./bar";
import { ElementPanel } from "./element-panel";
import { FindingForm } from "./finding-form";
import { FindingList } from "./finding-list";
import { FindingPanel } from "./finding-panel";
import { GroupPanel } from "./group-panel";
import { History } from "./history";
import { Markers, openOnModel } from "./markers";
import { followMisplaced } from "./misplaced-findings";

const modelIds = computed(() => inspection.value.models.join());
const chosenFinding = computed(() => findingById.value.get(selection.value.finding ?? 0));
const chosenGroup = computed(() => groups.value.find(({ id }) => id === selection.value.group));
const chosenFindings = computed((): Finding[] => {
  if (chosenItem.value) return findingsOf(chosenItem.value);
  if (chosenGroup.value) return membersOf(chosenGroup.value);
  return chosenFinding.value ? [chosenFinding.value] : [];
});
const settingUp = computed(() => canRate.value && setup.value);
const highlighted = computed(() => {
  if (drawing.value) return new Set<string>();
  if (draft.value) return new Set([draft.value.element?.global_id]);
  return new Set([
    shownFinding.value?.element,
    selection.value.element,
    selection.value.sections,
    ...marked.value,
    ...chosenFindings.value.map(({ element }) => element),
  ]);
});

function onPick(spot: Spot | null, defect?: string): void {
  if (takeSpot.value) spot && takeSpot.value(spot);
  else if (isPlacing.value && !draft.value) spot && placeOnModel(spot);
  else if (shownAnalysis.value || zoneDraft.value) return;
  else if (!draft.value && defect) openOnModel(findingOfDefect(defect));
  else if (!draft.value) select(spot ? { element: spot.element.global_id } : {}, spot);
  else if (spot) placeAt(spot);
}

/** Says whether a drawing shows. One that the link names stays, even if the marks are elsewhere. */
function showLinkedMarks(): boolean {
  const linked = drawingById.value.get(shownDrawing.value ?? 0);
  if (linked && !chosenFindings.value.some((finding) => marksOn(finding, linked).length))
    return true;
  return !!shownBox.value || showMarksOf(chosenFindings.value);
}

/** A link to a finding opens looking at it, unless a presenter says where to look. */
function lookAtLinked(): () => void {
  const { finding, group } = selection.peek();
  if ((finding || group) && !chosenFinding.peek() && !chosenGroup.peek()) {
    show({ text: _("What this link points to is not in this inspection.") });
  }
  let done = !!chosenItem.peek() || (inReview.peek() && !presenting.peek());
  return effect(() => {
    if (done || !drawingsLoaded.value) return;
    done = untracked(showLinkedMarks);
    const loading = viewer.value?.loading.value;
    if (done || !loading?.elements || loading.waiting) return;
    done = true;
    if (!viewer.value?.camera.chosen)
      untracked(() => chosenFindings.value.length && lookAt(chosenFindings.value));
  });
}

/** The form has the panel. Choosing something else closes it, unless that would lose work. */
function guardDraft(): () => void {
  return selection.subscribe(() => {
    const edited = drawing.peek()?.base.id;
    if (following.peek() || (edited ? edited === selection.peek().finding : !draft.peek())) return;
    if (untracked(() => hasUnsavedWork() || hasUnsavedShapes()))
      show({ text: _("Save or cancel the open finding first.") });
    else draft.value = drawing.value = null;
  });
}

function followModels(): () => void {
  let first = true;
  return modelIds.subscribe(() => {
    if (!first) refreshModels().catch(showError);
    first = false;
  });
}

export function InspectionPage(): JSX.Element {
  const dragging = useDrop(takeFiles);
  useEffect(lookAtLinked, []);
  useEffect(openLinkedComment, []);
  useEffect(followModels, []);
  useEffect(followMisplaced, []);
  useEffect(keepZoneDraft, []);
  useEffect(keepSetups, []);
  useEffect(keepDrawing, []);
  useEffect(guardDraft, []);
  useEffect(showDamage, []);
  const hasView = hasModel.value || drawings.value.length > 0;
  const needed = [inReview, takeSpot, draft, isPlacing, shownScan, shownAnalysis, zoneDraft].some(
    ({ value }) => value,
  );
  const withModel = hasView ? needed || modelWanted.value : inReview.value;
  return (
    <div
      class={`workspace ${withModel ? "with-model" : ""} ${hasView ? "" : "no-model"} ${dragging.value ? "dragging" : ""} ${drawing.value ? "drawing" : ""}`}
    >
      <Bar>
        {hasView && !needed && (
          <Button
            class="phone-only"
            icon={hasModel.value ? "box" : "map"}
            label={hasModel.value ? _("Show the model") : _("Show the drawing")}
            pressed={withModel}
            onClick={() => {
              modelWanted.value = !withModel;
            }}
          />
        )}
      </Bar>
      <main>
        <div class="strips">
          <ReviewStrip />
          <Banners />
        </div>
        {tableOpen.value ? (
          <FindingTable />
        ) : (
          <SideTabs
            tabs={[
              ...(page.review ? [{ label: _("Agenda"), body: <Agenda /> }] : []),
              { label: _("Findings"), body: <FindingList /> },
              ...(page.review && !attachments.value.length && !isBusyWithFiles.value
                ? []
                : [
                    {
                      label: _("Files"),
                      count: page.review ? 0 : inboxCount.value,
                      body: <InspectionFiles />,
                    },
                  ]),
              ...(page.review && !scans.value.length
                ? []
                : [{ label: _("Scans"), body: <ScansTab /> }]),
              {
                label: pgettext("tab", "Comments"),
                count: comments.value.length,
                body: <Discussion />,
              },
              ...(page.guest ? [] : [{ label: _("History"), body: <History /> }]),
              { label: _("Elements"), body: <ElementTree /> },
            ]}
          />
        )}
        <Stage
          highlighted={highlighted}
          onPick={onPick}
          notices={<DamageNotices />}
          onTapDrawing={isPlacing.value && !draft.value ? placeOnDrawing : onTapDrawing}
          marking={!!draft.value || isPlacing.value}
          overDrawing={<InspectionOverlays chosen={chosenFindings.value} />}
          drawingControls={
            <div class="damage-bar row">
              <Slider />
            </div>
          }
          drawingNotices={<DrawingNotices />}
          placeholder={<InspectionPhoto chosen={chosenFindings.value} />}
        >
          {hasModel.value && viewer.value && <DamageBar />}
          {drawing.value && viewer.value && <Handles view={viewer.value} />}
          {viewer.value && <ResultOverlay view={viewer.value} />}
          <ZonesOverlay view={viewer.value} />
          {inReview.value && <Pointers />}
          {viewer.value && <SketchOverModel view={viewer.value} />}
          {hasModel.value &&
            !drawing.value &&
            !picking.value &&
            !shownAnalysis.value &&
            !settingUp.value &&
            !zoneDraft.value && <Markers chosen={chosenFindings} />}
        </Stage>
        <Detail />
        {openPhoto.value && <PhotoViewer />}
      </main>
      <DroppedFiles />
    </div>
  );
}

function Detail(): JSX.Element | null {
  const [finding, group] = [chosenFinding.value, chosenGroup.value];
  const { element, rating, sections, meaning } = selection.value;
  const analysis = analyses.value.find(({ id }) => id === selection.value.analysis);
  const zone = zones.value.find(({ id }) => id === selection.value.zone);
  if (draft.value) return <FindingForm key={draft.value.base?.id} value={draft.value} />;
  if (drawing.value) return <DrawingPanel />;
  if (zoneDraft.value) return <ZoneForm zone={zoneDraft.value} />;
  if (isPlacing.value) return <PlacingPanel />;
  if (chosenItem.value) return <ItemPanel key={chosenItem.value.id} item={chosenItem.value} />;
  if (finding) return <FindingPanel key={finding.id} finding={finding} />;
  if (group) return <GroupPanel key={group.id} group={group} />;
  if (settingUp.value) return <SetupPanel key={element} value={settingUp.value} />;
  if (sections) return <SectionsPanel key={sections} element={sections} />;
  if (analysis) return <ResultPanel key={analysis.id} analysis={analysis} />;
  if (zone) return <ZonePanel key={zone.id} zone={zone} />;
  if (meaning) return <IndicatorsPanel />;
  if (element) return <ElementPanel key={standIn(element)} globalId={standIn(element)} />;
  return rating ? <RatingPanel /> : null;
}
