import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { inspectionId } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { getAll } from "../../network/api";
import { route } from "../../record/routes";
import type { RecordEvent } from "../../record/types";
import { analyses, restoreAnalysis } from "../../state/analyses";
import {
  canEdit,
  canRate,
  findingById,
  groups,
  measures,
  ratings,
  received,
  write,
} from "../../state/record";
import { restoreScan, scans } from "../../state/scans";
import { showError } from "../../state/toasts";
import { restoreZone, zones } from "../../state/zones";
import { attachmentRestorer } from "../attachments/event-descriptions";
import { Button } from "../common/button";
import { setRemoved } from "../findings/bulk-edit";
import { uploadRestorer } from "../inbox/event-descriptions";
import { restoreRating } from "../rating/editor";
import { restoreMeasure } from "../rating/measures";
import { STEERING } from "../review/event-descriptions";
import { describe } from "./event-descriptions";
import { restoreFinding } from "./finding-panel";
import { restoreGroup } from "./group-panel";
import { restorePhoto } from "./photos";

const STEP = 200;

/** The way to take this event back, if it removed something that is still removed. */
function restorer({ kind, data }: RecordEvent): (() => Promise<unknown>) | null {
  if (kind === "finding.removed") {
    const finding = data;
    return findingById.value.has(finding.id) ? null : () => restoreFinding(finding);
  }
  if (kind === "group.removed") {
    const group = data;
    return groups.value.some(({ id }) => id === group.id) ? null : () => restoreGroup(group);
  }
  if (kind === "rating.removed") {
    const rating = data;
    const isRatedNow = ratings.value.some(
      ({ group, element }) => group === rating.group && element === rating.element,
    );
    const mayRate = rating.group
      ? groups.value.some(({ id }) => id === rating.group)
      : canRate.value;
    return mayRate && !isRatedNow ? () => restoreRating(rating) : null;
  }
  if (kind === "findings.removed") {
    const gone = data.rows.filter(
      ({ id, outcome }) => !findingById.value.has(id) && outcome !== "not_revisited",
    );
    return gone.length ? () => setRemoved(gone, true) : null;
  }
  if (kind === "measure.removed") {
    const measure = data;
    return measures.value.some(({ id }) => id === measure.id)
      ? null
      : () => restoreMeasure(measure);
  }
  if (kind === "document.removed") {
    const { id, finding } = data;
    const gone = findingById.value
      .get(finding ?? 0)
      ?.documents.every((attachment) => attachment.id !== id);
    return gone ? () => write("POST", route("documents/{id}/restore/", { id })) : null;
  }
  if (kind === "scan.removed") {
    const scan = data;
    return scans.value.some(({ id }) => id === scan.id) ? null : () => restoreScan(scan);
  }
  if (kind === "zone.removed" && canRate.value) {
    const zone = data;
    return zones.value.some(({ id }) => id === zone.id) ? null : () => restoreZone(zone);
  }
  if (kind === "analysis.removed" && canRate.value) {
    const analysis = data;
    return analyses.value.some(({ id }) => id === analysis.id)
      ? null
      : () => restoreAnalysis(analysis);
  }
  if (kind !== "photo.removed") return null;
  const photo = data;
  const photos = findingById.value.get(photo.finding)?.photos;
  return photos?.every(({ id }) => id !== photo.id) ? () => restorePhoto(photo) : null;
}

export function History(): JSX.Element {
  const stored = useSignal<RecordEvent[]>([]);
  const shown = useSignal(STEP);
  useEffect(() => {
    getAll(route("inspections/{id}/events/", { id: inspectionId })).then((events) => {
      stored.value = events;
    }, showError);
  }, [stored]);
  const last = stored.value.at(-1)?.seq ?? 0;
  const events = [...stored.value, ...received.value.filter(({ seq }) => seq > last)]
    .filter(({ kind }) => !STEERING.has(kind))
    .reverse();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take the focus
    <div class="scroll stack" tabIndex={0}>
      {!last && <p class="empty">{_("Loading the history …")}</p>}
      <ol class="history">
        {events.slice(0, shown.value).map((event) => {
          const [what, ...details] = describe(event);
          const restore =
            canEdit.value &&
            (restorer(event) ?? uploadRestorer(event) ?? attachmentRestorer(event));
          return (
            <li key={event.seq}>
              <strong>{what}</strong>
              <p class="typed">{details.filter(Boolean).join("\n")}</p>
              <p class="hint">{`${event.actor_name}, ${formatMoment(event.at)}`}</p>
              {restore && <Button onClick={restore}>{_("Restore")}</Button>}
            </li>
          );
        })}
      </ol>
      {events.length > shown.value && (
        <Button
          onClick={() => {
            shown.value += STEP;
          }}
        >
          {_("Show older")}
        </Button>
      )}
    </div>
  );
}
