import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Finding } from "../../record/types";
import type { Spot } from "../../scene/types";
import { draft, edit, placeAt, startDraft } from "../../state/draft";
import { inReview } from "../../state/live";
import { models, refreshModels } from "../../state/models";
import { page } from "../../state/page";
import { queuePhotos } from "../../state/photo-uploads";
import { canEdit, findingById, groups, inspection, membersOf } from "../../state/record";
import { select, selection } from "../../state/selection";
import { showError } from "../../state/toasts";
import { lookAt, viewer } from "../../state/view";
import { _ } from "../../text";
import { Button } from "../common/button";
import { useDrop } from "../common/drop";
import { Icon } from "../common/icon";
import { Stage } from "../viewer/stage";
import { Banners } from "./banners";
import { Bar } from "./bar";
import { ElementPanel } from "./element-panel";
import { FindingForm } from "./finding-form";
import { FindingPanel } from "./finding-panel";
import { GroupPanel } from "./group-panel";
import { Markers } from "./markers";
import { RatingPanel } from "./rating-panel";
import { ReviewStrip } from "./review";
import { Side } from "./side";

const modelIds = computed(() => inspection.value.models.join());
const shown = computed(() => {
  const ids = modelIds.value.split(",").map(Number);
  return (models.value ?? []).filter(({ id }) => ids.includes(id));
});
const chosenFinding = computed(() => findingById.value.get(selection.value.finding ?? 0));
const chosenGroup = computed(() => groups.value.find(({ id }) => id === selection.value.group));
const chosenFindings = computed((): Finding[] => {
  if (chosenGroup.value) return membersOf(chosenGroup.value);
  return chosenFinding.value ? [chosenFinding.value] : [];
});
const highlighted = computed(() => {
  if (draft.value) return new Set([draft.value.element?.global_id]);
  return new Set([selection.value.element, ...chosenFindings.value.map(({ element }) => element)]);
});

/** On a phone the list comes first, and the model is shown on request. */
const modelWanted = signal(false);

function onPick(spot: Spot | null): void {
  if (!draft.value) select(spot ? { element: spot.element.global_id } : {}, spot);
  else if (spot) placeAt(spot);
}

/** Dropped photos go to the open form, else to the chosen finding, else into a new one. */
function onDrop(files: File[]): void {
  if (!canEdit.value) showError(_("You cannot add photos to this inspection."));
  else if (draft.value) edit({ photos: [...draft.value.photos, ...files] });
  else if (chosenFinding.value) queuePhotos(chosenFinding.value, files);
  else startDraft(null, { photos: files });
}

/** A link to a finding opens looking at it. */
function lookAtLinked(): () => void {
  let done = !!page.review;
  return effect(() => {
    const loading = viewer.value?.loading.value;
    if (done || !loading?.elements || loading.waiting) return;
    done = true;
    if (!viewer.value?.camera.chosen) lookAt(chosenFindings.value);
  });
}

function followModels(): () => void {
  return modelIds.subscribe(() => {
    const known = new Set(models.peek()?.map(({ id }) => id));
    if (inspection.peek().models.some((id) => !known.has(id))) refreshModels().catch(showError);
  });
}

export function InspectionPage(): JSX.Element {
  const dragging = useDrop(onDrop);
  useEffect(lookAtLinked, []);
  useEffect(followModels, []);
  const hasModel = shown.value.length > 0;
  const needed = inReview.value || !!draft.value;
  const withModel = hasModel && (needed || modelWanted.value);
  return (
    <div class={`workspace ${withModel ? "with-model" : ""} ${dragging.value ? "dragging" : ""}`}>
      <Bar>
        {hasModel && !needed && (
          <Button
            class="phone-only"
            icon="box"
            label={_("Show the model")}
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
        <Side />
        <Stage models={shown} highlighted={highlighted} onPick={onPick}>
          {hasModel ? (
            <Markers chosen={chosenFindings} />
          ) : (
            <div class="placeholder">
              <Icon name="box" />
              <p>{_("This inspection has no model. Findings can be recorded without one.")}</p>
            </div>
          )}
        </Stage>
        <Detail />
      </main>
    </div>
  );
}

function Detail(): JSX.Element | null {
  const [finding, group] = [chosenFinding.value, chosenGroup.value];
  const { element, rating } = selection.value;
  if (draft.value) return <FindingForm key={draft.value.base?.id} value={draft.value} />;
  if (finding) return <FindingPanel key={finding.id} finding={finding} />;
  if (group) return <GroupPanel key={group.id} group={group} />;
  if (element) return <ElementPanel key={element} globalId={element} />;
  return rating ? <RatingPanel /> : null;
}
