// One finding on the field screen: how it looked last time, and how it looks today.

import type { JSX } from "preact";
import { placeLabel, titleOf } from "../../base/labels";
import { _, formatDate } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { datedMeasurements, measuredOn } from "../../record/findings";
import type { Finding } from "../../record/types";
import { viewer } from "../../scene/active-viewer";
import { earlierPhotosOf } from "../../state/checklist";
import { startDraft } from "../../state/finding-draft";
import { queuePhotos } from "../../state/finding-queue";
import { measurementsLabel, severityLabel } from "../../state/labels";
import { canEdit, ratingOfFinding } from "../../state/record";
import { select } from "../../state/selection";
import { startDrawing } from "../../state/shape-drawing";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Facts, Panel } from "../common/panel";
import { Rated } from "../common/rating";
import { hasCarriedClass } from "../findings/class-field";
import { OutcomeChip, OutcomeChoice } from "../findings/outcome";
import { RepairNotes } from "../findings/repairs";
import { drawingLabel } from "../shapes/wording";
import { drawingIsHome } from "./drawing-screen";
import { Earlier, Enlargeable } from "./enlargeable";
import { DrawingButton, markInWords } from "./field-marks";
import { lookOnceShown, showModel } from "./form-parts";
import { FileThumbnail, QueueChip, uploadsOf } from "./unsent";
import { stateOf } from "./wording";

export function FindingSheet({ finding }: { finding: Finding }): JSX.Element {
  const { number, last_seen, photos, description } = finding;
  const earlier = earlierPhotosOf(finding);
  // Two stand side by side, so that the outcomes are in sight below them.
  const latest = earlier.slice(0, photos.length || uploadsOf(finding).length ? 1 : 2);
  const older = earlier.slice(latest.length);
  const rating = ratingOfFinding(finding);
  const back = drawingIsHome.value ? _("Back to the drawing") : _("Back to the checklist");
  function locate(): void {
    showModel(true);
    lookOnceShown(finding);
  }
  return (
    <Panel kind={_("Finding %(number)s", { number })} title={titleOf(finding)}>
      <div class="then-and-now">
        {latest.map((photo) => (
          <Earlier key={photo.preview_url} photo={photo} />
        ))}
        {photos.map(({ id, kind, preview_url }) => (
          <Enlargeable
            key={id}
            url={preview_url}
            caption={kind === "video" ? _("Still from a video") : _("This inspection")}
          />
        ))}
        {uploadsOf(finding).map((entry) => (
          <figure key={entry.key}>
            <FileThumbnail file={entry.file} />
            <figcaption class="hint line">{stateOf([entry])}</figcaption>
          </figure>
        ))}
      </div>
      <RepairNotes finding={finding} />
      {last_seen && canEdit.value && <OutcomeChoice finding={finding} />}
      {older.length > 0 && (
        <section class="then-and-now older" aria-label={_("Earlier photos")}>
          {older.map((photo) => (
            <Earlier key={photo.preview_url} photo={photo} small />
          ))}
        </section>
      )}
      {description !== titleOf(finding) && <p class="typed">{description}</p>}
      <Facts
        of={[
          [
            _("Outcome"),
            <span key="outcome" class="row wrap">
              <OutcomeChip finding={finding} />
              <QueueChip finding={finding} />
            </span>,
          ],
          [_("Place"), placeLabel(finding)],
          [
            _("Rating"),
            (rating !== null || severityLabel(finding.severity)) && (
              <span class="row wrap">
                {rating !== null && <Rated value={rating} />}
                {hasCarriedClass(finding) && <span class="hint">{_("Carried forward")}</span>}
                {severityLabel(finding.severity)}
              </span>
            ),
          ],
          ...[...new Set(datedMeasurements(finding).map(({ day }) => day))]
            .sort()
            .map((day): [string, string] => [
              day ? formatDate(day) : _("Measured"),
              measurementsLabel(measuredOn(finding, day)),
            ]),
          [_("On drawings"), finding.on_drawings?.map(markInWords).join("; ")],
          [_("Drawn"), drawingLabel(finding.shapes, finding.quantities)],
        ]}
      />
      <div class="row wrap photo-buttons">
        <DrawingButton finding={finding} />
        {viewer.value && (finding.position || finding.element) && (
          <Button icon="box" onClick={locate}>
            {_("Show on the model")}
          </Button>
        )}
        {viewer.value && canEdit.value && reachable.value && (
          <Button icon="pencil" onClick={() => startDrawing(finding)}>
            {_("Draw")}
          </Button>
        )}
      </div>
      <div class="dock row">
        <Button icon="chevron-left" label={back} onClick={() => select({})} />
        {canEdit.value && (
          <>
            <Button
              class="edit"
              icon="pencil"
              label={_("Edit")}
              onClick={() => startDraft(finding)}
            >
              <span>{_("Edit")}</span>
            </Button>
            <FileButton
              class="primary grow"
              icon="camera"
              label={_("Take photo")}
              capture
              onFiles={(files) => queuePhotos(finding, files)}
            />
          </>
        )}
      </div>
    </Panel>
  );
}
