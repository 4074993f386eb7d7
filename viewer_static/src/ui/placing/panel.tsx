// "Place next": the finding's photo, large, beside the model or drawing.
import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { findingLabel, placeLabel, titleOf } from "../../base/labels";
import { _, formatDate, ngettext, pgettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { isPlaced } from "../../record/findings";
import type { Finding } from "../../record/types";
import { checklist, earlierPhotosOf, followChecklist } from "../../state/checklist";
import { measurementsLabel, severityLabel } from "../../state/labels";
import * as placing from "../../state/placing";
import { findingById, inspection } from "../../state/record";
import { select } from "../../state/selection";
import { stageDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Panel } from "../common/panel";
import { Enlargeable } from "../field/enlargeable";
import { hasSomethingToPlaceOn } from "./offer";

const close = (): void => select({});

/** Lists the photos of this inspection, and then the earlier ones from the latest back. */
function photosOf(finding: Finding): { day: string; preview_url: string; thumbnail_url: string }[] {
  const own = finding.photos.map((photo) => ({ ...photo, day: inspection.value.day }));
  return [...own, ...earlierPhotosOf(finding)];
}

/** Calls the action of each key, unless the user is typing or has a dialog open. */
function useKeys(actions: Record<string, () => unknown>): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const isTyping = (event.target as Element).closest?.("input, textarea, select");
      const isBrowsers = event.altKey || ((event.ctrlKey || event.metaKey) && key !== "z");
      if (isTyping || isBrowsers || event.repeat || document.querySelector("dialog[open]")) return;
      if (!actions[key]) return;
      event.preventDefault();
      actions[key]();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}

export function PlacingPanel(): JSX.Element {
  const hasBegun = useSignal(false);
  useEffect(() => {
    followChecklist();
    return placing.endPlacing;
  }, []);
  // The order comes with the checklist. Findings that are near each other then follow each other.
  useSignalEffect(() => {
    if (!hasBegun.value && (checklist.value || !reachable.value)) {
      hasBegun.value = true;
      placing.beginPlacing();
    }
    // Someone has removed the one that showed, or has added one after the end.
    if (hasBegun.value && !placing.shownFinding.value && placing.waiting.value.length)
      placing.showNext();
  });
  useKeys({ s: placing.skip, z: placing.goBack, escape: close });
  const [finding, steps] = [placing.shownFinding.value, placing.steps.value];
  const count = { number: steps.length + 1, all: steps.length + 1 + placing.waiting.value.length };
  const last = steps.at(-1);
  return (
    <Panel
      kind={finding ? _("Place next: %(number)s of %(all)s", count) : _("Place next")}
      title={finding ? findingLabel(finding) : hasBegun.value ? _("That was the last one") : ""}
    >
      <div class="place-next stack">
        {finding && <Subject key={finding.id} finding={finding} />}
        {!finding && hasBegun.value && <End />}
        <div class="row wrap">
          <Button icon="undo-2" disabled={!last} onClick={placing.goBack}>
            {last?.entry ? _("Undo") : _("Back")} <kbd>Z</kbd>
          </Button>
          <span class="grow hint" role="status">
            {last && lastStepLabel(last.finding, !!last.entry)}
          </span>
          {finding && (
            <Button icon="chevron-right" onClick={placing.skip}>
              {_("Skip")} <kbd>S</kbd>
            </Button>
          )}
        </div>
      </div>
    </Panel>
  );
}

function lastStepLabel(id: number, wasPlaced: boolean): string {
  const number = findingById.value.get(id)?.number ?? "";
  return wasPlaced
    ? _("Finding %(number)s is placed.", { number })
    : _("Finding %(number)s is skipped.", { number });
}

function instruction(finding: Finding): string {
  if (isPlaced(finding)) return _("It has been placed meanwhile. Skip it, or click to move it.");
  if (!hasSomethingToPlaceOn()) return _("There is no model or drawing to place it on.");
  return stageDrawing.value
    ? _("Click its spot on the drawing.")
    : _("Click its spot on the model.");
}

function Subject({ finding }: { finding: Finding }): JSX.Element {
  const { description, severity, measurements } = finding;
  const [photos, index] = [photosOf(finding), useSignal(0)];
  const photo = photos[index.value % photos.length];
  const [next] = placing.waiting.value;
  const coming = next && photosOf(next).at(0)?.preview_url;
  useEffect(() => {
    if (coming) new Image().src = coming;
  }, [coming]);
  useKeys({ p: () => index.value++ });
  const facts = [severityLabel(severity), measurementsLabel(measurements)].filter(Boolean);
  return (
    <>
      {photo ? (
        <Enlargeable
          key={photo.preview_url}
          url={photo.preview_url}
          caption={photo.day ? formatDate(photo.day) : _("Earlier photo")}
        />
      ) : (
        <p class="no-photo">
          <Icon name="image" />
          {_("Finding %(number)s has no photo.", { number: finding.number })}
        </p>
      )}
      {photos.length > 1 && (
        <div class="row choices">
          {photos.map((other, n) => (
            <button
              key={other.preview_url}
              type="button"
              aria-current={other === photo}
              onClick={() => {
                index.value = n;
              }}
            >
              <img class="thumbnail" src={other.thumbnail_url} alt="" loading="lazy" />
              {formatDate(other.day)}
            </button>
          ))}
          <kbd>P</kbd>
        </div>
      )}
      <div class="words">
        {(finding.part || finding.element) && <p class="large">{placeLabel(finding)}</p>}
        {description !== titleOf(finding) && <p class="typed clamped">{description}</p>}
        <p class="hint">{facts.join(" · ")}</p>
      </div>
      <p class={`notice ${isPlaced(finding) ? "warning" : ""}`}>{instruction(finding)}</p>
    </>
  );
}

function End(): JSX.Element {
  const left = placing.unplaced.value.length;
  return (
    <div class="stack grow">
      <p class={`notice ${left ? "" : "success"}`}>
        {left
          ? ngettext("%(count)s finding has no place.", "%(count)s findings have no place.", left)
          : _("Every open finding has its place.")}
      </p>
      <p class="hint">
        {_("The places hold from this inspection on. Earlier records stay as they are.")}
      </p>
      <div class="row wrap">
        <Button class="primary" onClick={close}>
          {pgettext("button", "Done")}
        </Button>
        {left > 0 && <Button onClick={placing.beginPlacing}>{_("Go through them again")}</Button>}
      </div>
    </div>
  );
}
