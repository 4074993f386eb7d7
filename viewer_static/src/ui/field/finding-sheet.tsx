// One finding on the field screen: how it looked last time, and how it looks today.
import type { JSX } from "preact";
import { previewOf } from "../../offline/keeping";
import { queuePhotos } from "../../offline/recording";
import type { Finding } from "../../record/types";
import { startDraft } from "../../state/draft";
import { canEdit } from "../../state/record";
import { select } from "../../state/selection";
import { lookAt, viewer } from "../../state/view";
import { _, formatDate } from "../../text";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Facts, Panel } from "../common/panel";
import { OutcomeChip, OutcomeChoice } from "../findings/outcome";
import { measurementsLabel, placeLabel, severityLabel, titleOf } from "../labels";
import { showModel } from "./form-parts";
import { QueueChip, UnsentPhotos } from "./unsent";

export function FindingSheet({ finding }: { finding: Finding }): JSX.Element {
  const { number, earlier_thumbnail_url, last_seen, photos, description, measured_on } = finding;
  function locate(): void {
    showModel(true);
    requestAnimationFrame(() => requestAnimationFrame(() => lookAt([finding])));
  }
  return (
    <Panel kind={_("Finding %(number)s", { number })} title={titleOf(finding)}>
      {earlier_thumbnail_url && (
        <figure>
          <img src={previewOf(earlier_thumbnail_url)} alt="" />
          <figcaption class="hint">{_("Its last photo before this inspection")}</figcaption>
        </figure>
      )}
      {photos.map(({ id, preview_url, file_name }) => (
        <figure key={id}>
          <img src={preview_url} alt={_("Photo %(name)s", { name: file_name })} loading="lazy" />
        </figure>
      ))}
      <UnsentPhotos finding={finding} />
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
          [_("Rating"), severityLabel(finding.severity)],
          [
            measured_on ? formatDate(measured_on) : _("Measured"),
            measurementsLabel(finding.measurements),
          ],
        ]}
      />
      {viewer.value && (finding.position || finding.element) && (
        <Button icon="box" onClick={locate}>
          {_("Show on the model")}
        </Button>
      )}
      {last_seen && canEdit.value && <OutcomeChoice finding={finding} />}
      <div class="dock row">
        <Button icon="chevron-left" label={_("Back to the checklist")} onClick={() => select({})} />
        {canEdit.value && (
          <>
            <Button icon="pencil" onClick={() => startDraft(finding)}>
              {_("Edit")}
            </Button>
            <FileButton
              class="primary grow"
              icon="camera"
              label={_("Take photo")}
              accept="image/*"
              capture
              onFiles={(files) => queuePhotos(finding, files)}
            />
          </>
        )}
      </div>
    </Panel>
  );
}
