// The screen for one hand at the bridge. What is used most is lowest.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { elementLabel } from "../../base/labels";
import { may, page } from "../../base/page";
import { _, formatDate, pgettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { START_PATH } from "../../offline/device";
import { paused, queue, signedOut } from "../../offline/queue";
import type { Spot } from "../../record/views";
import { viewer } from "../../scene/active-viewer";
import { followChecklist } from "../../state/checklist";
import { followCoverage } from "../../state/coverage";
import { takeSpot } from "../../state/display";
import { draft, edit, placeAt, startDraft } from "../../state/finding-draft";
import { unsentFindings } from "../../state/finding-queue";
import { canEdit, findingById, inspection } from "../../state/record";
import { selection } from "../../state/selection";
import { drawing } from "../../state/shape-drawing";
import { shownModels } from "../../state/shown-models";
import { copied, offlineReadiness } from "../../sync/prefetch";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Icon, type IconName } from "../common/icon";
import { FindingForm } from "../inspection/finding-form";
import { Markers } from "../inspection/markers";
import { DamageNotices } from "../shapes/damage-bar";
import { showDamage } from "../shapes/damage-scene";
import { DrawingPanel } from "../shapes/drawing-panel";
import { Handles } from "../shapes/handles";
import { Pin } from "../viewer/pin";
import { Stage } from "../viewer/stage";
import { followBack } from "./back-button";
import { othersAreStuck, withOtherCounts } from "./beside-queue";
import { Checklist, revisited } from "./checklist";
import { ReadinessStrip, RefusedStrip } from "./connection";
import { CoverageWalk, WalkButton, walking } from "./coverage-walk";
import { DrawingScreen, DrawingsButton, drawingIsHome, drawingOnTop } from "./drawing-screen";
import { takeFilesAlong } from "./field-files";
import { FindingSheet } from "./finding-sheet";
import { lookOnceShown, modelShown, showModel } from "./form-parts";
import { OfflineCopies, readinessNote } from "./offline-copies";
import { openQueueWith } from "./queue-dialog";
import { ProblemStrips } from "./queue-strips";
import { countsOf, shareSent } from "./wording";

const chosen = computed(() => {
  const finding = findingById.value.get(selection.value.finding ?? 0);
  return finding ? [finding] : [];
});
const drawn = computed(() => drawing.value?.base);
const highlighted = computed(() => {
  if (drawn.value) return new Set<string>();
  return new Set([draft.value ? draft.value.element?.global_id : chosen.value[0]?.element]);
});

const hasForm = computed(() => !!draft.value);
/** A form, a finding or the walk has the place of the checklist. */
const isCovered = computed(
  () => hasForm.value || !!drawn.value || chosen.value.length > 0 || !!walking.value,
);
const drawingShown = computed(
  () => !modelShown.value && (drawingOnTop.value || (drawingIsHome.value && !isCovered.value)),
);

function lowerDrawing(): void {
  drawingOnTop.value = false;
}

function onPick(spot: Spot | null): void {
  if (spot) (takeSpot.value ?? placeAt)(spot);
}

export function FieldPage(): JSX.Element {
  useEffect(showDamage, []);
  useEffect(() => selection.subscribe(() => showModel(false)), []);
  useEffect(() => drawn.subscribe((finding) => finding && lookOnceShown(finding)), []);
  useEffect(() => selection.subscribe(lowerDrawing), []);
  useEffect(() => hasForm.subscribe(lowerDrawing), []);
  useEffect(followBack, []);
  useEffect(takeFilesAlong, []);
  useEffect(followChecklist, []);
  useEffect(followCoverage, []);
  const [finding] = chosen.value;
  const hasModel = shownModels.value.length > 0;
  return (
    <div
      class={`field-screen ${modelShown.value ? "model-shown" : ""} ${drawn.value ? "drawing" : ""} ${drawingShown.value ? "drawing-shown" : ""}`}
    >
      <Top />
      <main>
        <div class="strips" role="status">
          <State />
          <ProblemStrips />
          <RefusedStrip />
          {/* A form needs the room, with the keyboard up. */}
          {!draft.value && !drawn.value && <ReadinessStrip />}
          <LockedStrip />
        </div>
        <div class="view" hidden={isCovered.value || modelShown.value || drawingShown.value}>
          <Checklist />
          {!draft.value && !finding && <Dock hasModel={hasModel} />}
        </div>
        {hasModel && <Model />}
        {drawingShown.value && <DrawingScreen chosen={chosen.value} />}
        <Detail />
      </main>
    </div>
  );
}

function Detail(): JSX.Element | null {
  const [finding] = chosen.value;
  if (draft.value) return <FindingForm key={draft.value.base?.id} value={draft.value} />;
  if (drawn.value) return <DrawingPanel />;
  if (finding) return <FindingSheet key={finding.id} finding={finding} />;
  return walking.value ? <CoverageWalk /> : null;
}

function Top(): JSX.Element {
  const query = chosen.value.length ? `?finding=${chosen.value[0].id}` : "";
  const { done, all } = revisited.value;
  const progress = _("%(done)s of %(all)s revisited", { done, all });
  const day = formatDate(inspection.value.day);
  return (
    <header class="bar">
      <a class="button quiet square" href={START_PATH} aria-label={_("Other inspections")}>
        <Icon name="chevron-left" />
      </a>
      <div class="grow">
        <h1 class="line">{page.structure.name}</h1>
        <p class="hint subtitle">
          {all > 0 && <span>{progress}</span>} <span>{all ? `· ${day}` : day}</span>
        </p>
      </div>
      <a class="button quiet" href={`/inspections/${page.inspection}/${query}`}>
        {_("Full page")}
      </a>
      {all > 0 && <span class="revisited" style={{ width: `${(100 * done) / all}%` }} />}
    </header>
  );
}

/** Always there, so that "sent" is never a guess. */
function State(): JSX.Element {
  const [entries, online] = [queue.value, reachable.value];
  const counts = withOtherCounts(countsOf(entries));
  const moving =
    online &&
    !signedOut.value &&
    !paused.value.size &&
    !othersAreStuck() &&
    entries.every(({ problem }) => !problem);
  const sent = counts
    ? moving
      ? _("Sending %(counts)s", { counts })
      : _("Waiting on this device: %(counts)s", { counts })
    : _("Everything is sent.");
  const note = online ? !counts && readinessNote() : _("Offline.");
  const isWell = online && !counts && offlineReadiness.value !== "partly";
  const { done, all } = copied.value;
  const isCopying = online && !counts && offlineReadiness.value === "keeping" && all > 0;
  const icon: IconName = online ? (counts ? "cloud-upload" : "cloud-check") : "cloud-off";
  const share = isCopying ? done / all : shareSent(entries);
  return (
    <button
      type="button"
      class={`queue-state ${isWell ? "success" : "warning"}`}
      onClick={() => openQueueWith(<OfflineCopies />)}
    >
      <Icon name={icon} />
      <span class="grow">{(online ? [sent, note] : [note, sent]).filter(Boolean).join(" ")}</span>
      {share !== undefined && <progress aria-hidden="true" value={share} />}
    </button>
  );
}

function LockedStrip(): JSX.Element | null {
  if (canEdit.value) return null;
  const text = {
    draft: "",
    submitted: _("This inspection is submitted, so only an engineer can change it."),
    approved: _("This inspection is approved, so it can no longer be changed."),
    closed: _("This inspection is a closed record. An engineer or an owner can reopen it."),
  }[inspection.value.status];
  return (
    <p class="strip">{may("record") ? text : _("Your role lets you read, but not record.")}</p>
  );
}

function Dock({ hasModel }: { hasModel: boolean }): JSX.Element {
  return (
    <div class="dock row">
      {hasModel && viewer.value ? (
        <Button icon="box" label={_("Show the model")} onClick={() => showModel(true)} />
      ) : (
        <DrawingsButton />
      )}
      <WalkButton />
      {canEdit.value && (
        <>
          <Button icon="plus" label={_("New finding")} onClick={() => startDraft(null)} />
          <FileButton
            class="primary grow"
            icon="camera"
            label={_("Take photo")}
            capture
            onFiles={(photos) => startDraft(null, { photos })}
          />
        </>
      )}
    </div>
  );
}

/** It loads with the page, hidden, since the signal may be gone by the time it is wanted. */
function Model(): JSX.Element {
  const now = draft.value;
  return (
    <div class="view" hidden={!modelShown.value && !drawn.value}>
      <Stage highlighted={highlighted} onPick={onPick} notices={<DamageNotices />}>
        {drawn.value && viewer.value && <Handles view={viewer.value} />}
        {modelShown.value && <Markers chosen={chosen} />}
        {unsentFindings.value.map(
          ({ client_key, position }) =>
            position && (
              <Pin key={client_key} at={position}>
                <span class="spot unsent" />
              </Pin>
            ),
        )}
      </Stage>
      {modelShown.value && (
        <>
          {now && (
            <p class="strip" role="status">
              {now.position && now.element
                ? _("Placed on %(name)s. Tap again to move it.", {
                    name: elementLabel(now.element),
                  })
                : _("Tap the spot on the model.")}
            </p>
          )}
          <div class="dock row">
            <Button
              icon="house"
              label={_("Show the whole structure")}
              onClick={() => viewer.value?.lookAtAll()}
            />
            {!now && !chosen.value.length && <DrawingsButton />}
            {now?.position && (
              <Button onClick={() => edit({ element: null, position: null, normal: null })}>
                {_("Clear the place")}
              </Button>
            )}
            <Button class="primary grow" onClick={() => showModel(false)}>
              {pgettext("button", "Done")}
            </Button>
          </div>
        </>
      )}
    </div>
  );
}
