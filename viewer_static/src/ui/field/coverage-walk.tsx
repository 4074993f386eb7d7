// The walk through the elements in their order, one on each screen.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import { type CoveredElement, LEFT_OUT, type Stop } from "../../record/coverage";
import {
  coveredElements,
  enterCoverage,
  hasEntry,
  openFindingsOn,
  stops,
} from "../../state/coverage";
import { listedById } from "../../state/element-list";
import { startDraft } from "../../state/finding-draft";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { useSettled } from "../common/use-settled";
import {
  askForReason,
  changeable,
  type Enter,
  enterNoDamage,
  leftOutAmong,
  maybeSound,
  StateIcon,
} from "../elements/coverage-actions";
import { CoverageList, ElementRows, RefusedCoverage } from "../elements/coverage-list";
import { CoverageHints } from "../elements/coverage-summary";
import { capitalised, shortName, stateLabel, statesLabel, stopLabel } from "../elements/wording";
import { FindingRows } from "../inspection/finding-list";

/** The key of the stop that shows, "all" for the list of all, or null while there is no walk. */
export const walking = signal<string | null>(null);
/** The last entry. A toast with its Undo would lie on the buttons for the next element. */
const last = signal<{ text: string; at: string; undo(): Promise<unknown> } | null>(null);

const isOpen = ({ elements }: Stop): boolean => leftOutAmong(elements).length > 0;

function goTo(stop: Stop | undefined): void {
  walking.value = stop?.key ?? "all";
}

export function endWalk(): void {
  walking.value = null;
}

function startWalk(): void {
  last.value = null;
  goTo(stops.value.find(isOpen));
}

/** For the end of the checklist, where there is room for words. */
export function WalkOffer(): JSX.Element | null {
  const { length } = leftOutAmong(coveredElements.value);
  if (!length || !canEdit.value) return null;
  return (
    <Button class="wraps" icon="footprints" onClick={startWalk}>
      {ngettext(
        "%(count)s element still to inspect",
        "%(count)s elements still to inspect",
        length,
      )}
    </Button>
  );
}

export function WalkButton(): JSX.Element | null {
  if (!coveredElements.value.length) return null;
  return <Button icon="footprints" label={_("Walk through the elements")} onClick={startWalk} />;
}

function addFinding({ global_id, name }: CoveredElement): void {
  startDraft(null, {
    element: { global_id, name, class: listedById.value.get(global_id)?.class ?? "" },
  });
}

export function CoverageWalk(): JSX.Element {
  const all = stops.value;
  const at = all.findIndex(({ key }) => key === walking.value);
  const stop: Stop | undefined = all[at];
  const goToElement = (element: CoveredElement): void =>
    goTo(all.find(({ elements }) => elements.some((own) => own.global_id === element.global_id)));
  return (
    <section class="view walk" aria-label={_("Coverage")}>
      <div class="row tight">
        <Button class="quiet" icon="x" label={_("End the walk")} onClick={endWalk} />
        <strong class="grow">
          {stop
            ? _("Step %(number)s of %(all)s", { number: at + 1, all: all.length })
            : _("Coverage")}
        </strong>
        {stop && (
          <Button
            class="quiet"
            icon="list"
            label={_("All elements")}
            onClick={() => goTo(undefined)}
          />
        )}
      </div>
      {stop ? (
        <StopView key={stop.key} stop={stop} before={all[at - 1]} later={all.slice(at + 1)} />
      ) : (
        <div class="scroll stack">
          <LastEntry />
          <CoverageList onOpen={goToElement} />
        </div>
      )}
    </section>
  );
}

function LastEntry(): JSX.Element | null {
  const entry = last.value;
  if (!entry) return null;
  const undo = (): Promise<unknown> => {
    [last.value, walking.value] = [null, entry.at];
    return entry.undo();
  };
  return (
    <p class="notice row last-entry" role="status">
      <span class="grow hint">{entry.text}</span>
      <Button onClick={undo}>{_("Undo")}</Button>
    </p>
  );
}

function StopView(props: { stop: Stop; before?: Stop; later: Stop[] }): JSX.Element {
  const { stop, before, later } = props;
  const [{ elements }, label] = [stop, stopLabel(stop)];
  const [isGroup, found] = [elements.length > 1, openFindingsOn(elements)];
  const due = found.filter(({ outcome }) => outcome === "not_revisited");
  // The next element's button comes to lie under the thumb, and a bounce must not declare it sound.
  const isSettled = useSettled(stop.key);
  const enter: Enter = (some, value) => {
    const undo = enterCoverage(some, value, label);
    last.value = { text: `${label}: ${stateLabel(value)}`, at: stop.key, undo };
    const now = stops.value.find(({ key }) => key === stop.key);
    if (now && !isOpen(now)) goTo(later.find(isOpen));
  };
  const mayBeSound = maybeSound(elements).some(({ state }) => state !== "no_damage");
  return (
    <>
      <div class="scroll stack">
        <RefusedCoverage />
        <div>
          <p class="hint">{capitalised(stop.section)}</p>
          <h2>
            {isGroup
              ? `${stop.name} (${elements.length})`
              : shortName(elements[0].name, stop.section)}
          </h2>
        </div>
        <p class="row">
          <StateIcon elements={elements} />
          <span class="grow">{statesLabel(elements)}</span>
          {canEdit.value && elements.some(hasEntry) && (
            <Button onClick={() => enter(elements, LEFT_OUT, label)}>{_("Take back")}</Button>
          )}
        </p>
        <CoverageHints elements={elements} />
        {due.length > 0 && <FindingRows findings={due} checking={canEdit.value} />}
        <FindingRows findings={found.filter((finding) => !due.includes(finding))} />
        {isGroup && (
          <div>
            {canEdit.value && <p class="hint">{_("Tap an element to add a finding on it.")}</p>}
            <ElementRows elements={elements} onOpen={canEdit.value ? addFinding : undefined} />
          </div>
        )}
      </div>
      <LastEntry />
      <div class="dock stack snug">
        {canEdit.value && (
          <div class="row snug">
            <Button
              class="grow wraps"
              disabled={!changeable(elements).length}
              onClick={() => askForReason(elements, label, enter)}
            >
              {_("Not accessible")}
            </Button>
            {!isGroup && (
              <Button class="grow wraps" onClick={() => addFinding(elements[0])}>
                {_("Add finding here")}
              </Button>
            )}
          </div>
        )}
        <div class="row snug">
          <Button
            icon="chevron-left"
            label={_("Previous element")}
            disabled={!before}
            onClick={() => goTo(before)}
          />
          {canEdit.value && mayBeSound ? (
            <>
              <Button
                class="primary grow"
                icon="check"
                disabled={!isSettled}
                onClick={() => enterNoDamage(elements, label, enter)}
              >
                {_("No damage")}
              </Button>
              <Button
                icon="chevron-right"
                label={_("Next element")}
                onClick={() => goTo(later[0])}
              />
            </>
          ) : (
            <Button class="primary grow" onClick={() => goTo(later[0])}>
              {_("Next element")}
            </Button>
          )}
        </div>
      </div>
    </>
  );
}
