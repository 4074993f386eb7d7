// Findings that a new revision of the model has left without their place.
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { elementLabel, findingLabel, placeLabel } from "../../base/labels";
import { inspectionId } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { getBeyond } from "../../network/api";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { lookAt } from "../../scene/active-viewer";
import { startDraft } from "../../state/finding-draft";
import { type Misplaced, misplaced } from "../../state/misplaced";
import { models } from "../../state/models";
import { showPhoto } from "../../state/open-photo";
import { canEdit, findingById, inspection, write } from "../../state/record";
import { startDrawing } from "../../state/shape-drawing";
import { shownModels } from "../../state/shown-models";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";

export function followMisplaced(): () => void {
  const recordSeq = computed(() => inspection.value.record_seq);
  return effect(() => {
    const asked = recordSeq.value;
    if (!models.value.some(({ revision }) => revision > 1)) misplaced.value = [];
    else {
      getBeyond(route("inspections/{id}/misplaced/", { id: inspectionId })).then((rows) => {
        if (asked === recordSeq.peek()) misplaced.value = rows;
      }, showError);
    }
  });
}

export function RevisionStrips(): JSX.Element {
  const count = misplaced.value.length;
  const behind = models.value.some((model) => model.current && !shownModels.value.includes(model));
  return (
    <>
      {count > 0 && (
        <p class="strip warning">
          <span class="grow">
            {ngettext(
              "The model has changed under %(count)s finding.",
              "The model has changed under %(count)s findings.",
              count,
            )}
          </span>
          <Button onClick={() => openDialog(<MisplacedDialog />)}>{_("Check their places")}</Button>
        </p>
      )}
      {behind && (
        <p class="strip">
          <span class="grow">{_("The structure has newer models than this inspection uses.")}</span>
          {canEdit.value && (
            <Button
              onClick={() =>
                write("POST", route("inspections/{id}/use-current-models/", { id: inspectionId }))
              }
            >
              {_("Use the current models")}
            </Button>
          )}
        </p>
      )}
    </>
  );
}

async function accept(finding: Finding, row: Misplaced): Promise<void> {
  const { proposal, position, reason } = row;
  const place = { element: proposal?.global_id, position, normal: finding.normal };
  const saved = await write("PATCH", route("findings/{id}/", { id: finding.id }), {
    inspection: inspectionId,
    revision: finding.revision,
    ...place,
  });
  const stayed = (part: "shapes" | "photos"): boolean =>
    JSON.stringify(saved[part]) === JSON.stringify(finding[part]);
  if (reason === "photos") {
    if (stayed("photos")) showError(_("Its photos do not fit on the new model. Place them again."));
  } else if (stayed("shapes") && saved.revision === finding.revision)
    showError(_("Its shapes do not fit on the new model. Draw them again."));
}

function openFirstPhoto(finding: Finding, { photos }: Misplaced): void {
  const photo = finding.photos.find(({ id }) => photos.includes(id));
  closeDialog();
  if (photo) showPhoto(photo);
}

function drawAgain(finding: Finding): void {
  closeDialog();
  lookAt([finding]);
  startDrawing(finding);
}

function placeByHand(finding: Finding): void {
  closeDialog();
  lookAt([finding]);
  startDraft(finding);
}

function explain(finding: Finding, { reason, proposal }: Misplaced): string {
  const values = { old: placeLabel(finding), proposed: proposal ? elementLabel(proposal) : "" };
  if (reason === "photos")
    return proposal
      ? _("Its placed photos no longer lie on the model. Proposed: move them with their element.")
      : _("Its placed photos no longer lie on the model, and their element is gone.");
  if (reason === "shapes")
    return proposal
      ? _("Its shapes no longer lie on the model. Proposed: move them with their element.")
      : _("Its shapes no longer lie on the model, and their element is gone.");
  if (reason === "moved")
    return _("“%(old)s” has moved. Proposed: move the finding with it.", values);
  return proposal
    ? _("“%(old)s” is gone. Proposed: “%(proposed)s”, which stands in its place.", values)
    : _("“%(old)s” is gone, and nothing like it stands there.", values);
}

function MisplacedDialog(): JSX.Element {
  return (
    <Dialog title={_("Findings to place again")}>
      {misplaced.value.map((row) => {
        const finding = findingById.value.get(row.finding);
        const markerMoves = row.reason === "missing" || row.reason === "moved";
        return (
          finding && (
            <section key={row.finding} class="tile stack" aria-label={findingLabel(finding)}>
              <strong>{findingLabel(finding)}</strong>
              <p>{explain(finding, row)}</p>
              {markerMoves && finding.shapes.length > 0 && (
                <p class="hint">{_("Its shapes go with it.")}</p>
              )}
              {row.reason !== "photos" && row.photos.length > 0 && (
                <p class="hint">{_("Its placed photos move too.")}</p>
              )}
              {canEdit.value && (
                <div class="row">
                  {row.proposal && (
                    <Button class="primary" onClick={() => accept(finding, row)}>
                      {_("Accept")}
                    </Button>
                  )}
                  {row.reason === "shapes" && (
                    <Button onClick={() => drawAgain(finding)}>{_("Draw again")}</Button>
                  )}
                  {row.reason === "photos" && (
                    <Button onClick={() => openFirstPhoto(finding, row)}>
                      {_("Open the photo")}
                    </Button>
                  )}
                  {markerMoves && (
                    <Button onClick={() => placeByHand(finding)}>{_("Place by hand")}</Button>
                  )}
                </div>
              )}
            </section>
          )
        );
      })}
      {!misplaced.value.length && (
        <p class="notice success">{_("Every finding is in its place.")}</p>
      )}
    </Dialog>
  );
}
