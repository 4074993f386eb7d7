// A finding through all inspections: photos side by side, measurements plotted, and what was said.

import type { JSX } from "preact";
import { findingLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { measuredOn } from "../../record/findings";
import { route } from "../../record/routes";
import type { Finding, Photo, TimelineEntry } from "../../record/types";
import { measurementsLabel, severityLabel } from "../../state/labels";
import { showPhoto } from "../../state/open-photo";
import { recordSeq } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { useFetchAll } from "../common/use-fetch";
import { markedSizesLabel } from "../shapes/marked-wording";
import { drawingLabel } from "../shapes/wording";
import { OutcomeChip } from "./outcome";
import { Plots } from "./plots";

export function Timeline({ finding }: { finding: Finding }): JSX.Element | null {
  const entries =
    useFetchAll(route("findings/{id}/timeline/", { id: finding.id }), recordSeq.value).value ?? [];
  if (entries.length < 2) return null;
  const pictured = entries.filter(({ photos }) => photos.length);
  return (
    <Section title={_("Timeline")}>
      {pictured.some(({ inspection }) => inspection !== finding.inspection) && (
        <>
          <SideBySide entries={pictured.slice(-2)} most={1} />
          <Button
            icon="image"
            onClick={() =>
              openDialog(
                <Dialog title={findingLabel(finding)} class="comparison">
                  <SideBySide entries={pictured} most={Infinity} />
                </Dialog>,
              )
            }
          >
            {_("Compare all photos")}
          </Button>
        </>
      )}
      <Plots entries={entries} />
      <ol class="history">
        {[...entries].reverse().map((entry) => (
          <Record key={entry.inspection} entry={entry} />
        ))}
      </ol>
    </Section>
  );
}

function enlarge(photo: Photo): void {
  closeDialog();
  showPhoto(photo);
}

function SideBySide({ entries, most }: { entries: TimelineEntry[]; most: number }): JSX.Element {
  return (
    <div class="side-by-side">
      {entries.map(({ inspection, day, photos }) => (
        <figure key={inspection} class="stack close">
          <figcaption>{formatDate(day)}</figcaption>
          {photos.slice(0, most).map((photo) => (
            <button
              key={photo.id}
              type="button"
              class="bare-photo"
              title={_("Enlarge")}
              onClick={() => enlarge(photo)}
            >
              <img
                src={photo.preview_url}
                alt={_("Photo %(name)s", { name: photo.file_name })}
                loading="lazy"
              />
            </button>
          ))}
        </figure>
      ))}
    </div>
  );
}

function Record({ entry }: { entry: TimelineEntry }): JSX.Element {
  const { damage_scale, severity } = page.schemes[entry.scheme];
  const states = {
    current: _("Current"),
    outdated_with_successor: _("Outdated, with a successor"),
    outdated_without_successor: _("Outdated, without a successor"),
  };
  const measured = measurementsLabel(measuredOn(entry));
  const details = [
    entry.description || entry.type_name,
    severityLabel(entry.severity, severity),
    measured,
    (!entry.drawn_on && drawingLabel(entry.shapes, entry.quantities)) ||
      markedSizesLabel(entry, true),
  ];
  return (
    <li>
      <div class="row">
        <a class="grow" href={`/inspections/${entry.inspection}/?finding=${entry.id}`}>
          <strong>{formatDate(entry.day)}</strong>
        </a>
        <OutcomeChip finding={entry} />
        {entry.rating !== null && <RatingBadge value={entry.rating} scale={damage_scale} />}
      </div>
      {entry.state && (
        <>
          <p class="typed">{details.filter(Boolean).join("\n")}</p>
          <p class="hint">{states[entry.state]}</p>
        </>
      )}
    </li>
  );
}
