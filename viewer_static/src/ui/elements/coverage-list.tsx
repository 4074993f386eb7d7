// Which elements were inspected, section by section, with the means to enter many at once.
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, matcher } from "../../base/text";
import { unsentCoverageHere } from "../../offline/unsent-coverage";
import { bySection, type CoveredElement, type Stop, stopsOf } from "../../record/coverage";
import { takeControl } from "../../scene/active-viewer";
import { coveredElements, followCoverage, isCoverageLoaded } from "../../state/coverage";
import { drawnAs, standIn } from "../../state/element-list";
import { canEdit } from "../../state/record";
import { marked, select, selection } from "../../state/selection";
import { Button } from "../common/button";
import { Check, Search } from "../common/form";
import { Icon } from "../common/icon";
import { ShowMore } from "../common/show-more";
import {
  askForReason,
  changeable,
  enterNoDamage,
  enterWithUndo,
  leftOutAmong,
  maybeSound,
  StateIcon,
} from "./coverage-actions";
import { UnsentCoverageRows } from "./unsent-coverage";
import { capitalised, shortName, statesLabel, stopLabel } from "./wording";

const search = signal("");
const onlyLeftOut = signal(false);

export function CoverageProgress(): JSX.Element {
  const all = coveredElements.value.length;
  const done = all - leftOutAmong(coveredElements.value).length;
  return (
    <div>
      <strong>{_("%(done)s of %(all)s elements accounted for", { done, all })}</strong>
      <progress aria-hidden="true" value={done} max={all} />
    </div>
  );
}

export const RefusedCoverage = (): JSX.Element => (
  <UnsentCoverageRows rows={unsentCoverageHere.value.filter(({ problem }) => problem)} />
);

function openInPanel({ global_id }: CoveredElement): void {
  select({ element: standIn(global_id) });
  takeControl()?.lookAtElements(drawnAs(global_id));
}

interface Props {
  /** By default an element opens in the right-hand panel. */
  onOpen?(element: CoveredElement): void;
}

export function CoverageList({ onOpen = openInPanel }: Props): JSX.Element {
  useEffect(followCoverage, []);
  const all = coveredElements.value;
  if (!isCoverageLoaded.value) return <p class="empty">{_("Loading the elements …")}</p>;
  if (!all.length) return <p class="empty">{_("This inspection has no elements to inspect.")}</p>;
  const fits = matcher(search.value);
  const shown = all.filter(
    ({ name, section, group, state }) =>
      (state === "left_out" || !onlyLeftOut.value) && fits(`${section} ${group} ${name}`),
  );
  const isFiltered = !!search.value;
  const rest = isFiltered ? _("All found") : _("All that are left");
  return (
    <>
      <CoverageProgress />
      <RefusedCoverage />
      <Search label={_("Search elements")} value={search} />
      <Check
        label={_("Only those left out")}
        checked={onlyLeftOut.value}
        onChange={(checked) => {
          onlyLeftOut.value = checked;
        }}
      />
      {canEdit.value && leftOutAmong(shown).length > 1 && (
        <div class="row tight">
          <h3 class="grow list-title">{rest}</h3>
          <Quick elements={shown} label={rest} />
        </div>
      )}
      {!shown.length && (
        <p class="empty">
          {isFiltered ? _("No element has these words. Try fewer.") : _("Nothing is left out.")}
        </p>
      )}
      <ShowMore of={bySection(shown)} first={30}>
        {(runs) => runs.map((run) => <Run key={run[0].global_id} run={run} onOpen={onOpen} />)}
      </ShowMore>
    </>
  );
}

function Run({ run, onOpen }: { run: CoveredElement[] } & Required<Props>): JSX.Element {
  const title = capitalised(run[0].section);
  return (
    <section class="coverage" aria-label={title}>
      <div class="row tight">
        <h3 class="grow list-title">{title}</h3>
        {run.length > 1 && <Quick elements={run} label={title} />}
      </div>
      {stopsOf(run).map((stop) =>
        stop.elements.length > 1 ? (
          <GroupRow key={stop.key} stop={stop} onOpen={onOpen} />
        ) : (
          <ElementRow key={stop.key} element={stop.elements[0]} onOpen={onOpen} />
        ),
      )}
    </section>
  );
}

function GroupRow({ stop, onOpen }: { stop: Stop } & Required<Props>): JSX.Element {
  const isOpen = useSignal(false);
  function toggle(): void {
    isOpen.value = !isOpen.value;
    marked.value = isOpen.value ? stop.elements.map(({ global_id }) => global_id) : [];
  }
  return (
    <>
      <div class="row tight">
        <button type="button" class="item grow" aria-expanded={isOpen.value} onClick={toggle}>
          <StateIcon elements={stop.elements} />
          <span class="grow">
            {`${stop.name} (${stop.elements.length})`}
            <span class="hint block">{statesLabel(stop.elements)}</span>
          </span>
          <Icon name={isOpen.value ? "chevron-down" : "chevron-right"} />
        </button>
        <Quick elements={stop.elements} label={stopLabel(stop)} />
      </div>
      {isOpen.value && (
        <div class="members-of">
          <ElementRows elements={stop.elements} onOpen={onOpen} />
        </div>
      )}
    </>
  );
}

export function ElementRows(props: { elements: CoveredElement[] } & Props): JSX.Element {
  return (
    <ShowMore of={props.elements} first={30}>
      {(some) =>
        some.map((element) => (
          <ElementRow key={element.global_id} element={element} onOpen={props.onOpen} />
        ))
      }
    </ShowMore>
  );
}

function ElementRow({ element, onOpen }: { element: CoveredElement } & Props): JSX.Element {
  return (
    <div class="row tight">
      <button
        type="button"
        class="item grow"
        aria-current={selection.value.element === standIn(element.global_id)}
        onClick={() => onOpen?.(element)}
      >
        <StateIcon elements={[element]} />
        <span class="grow">
          {shortName(element.name, element.section)}
          <span class="hint block">{statesLabel([element])}</span>
        </span>
      </button>
      <Quick elements={[element]} label={element.name} />
    </div>
  );
}

/** The two buttons that enter something for one element, or for all of several that are left. */
function Quick(props: { elements: CoveredElement[]; label: string }): JSX.Element | null {
  const { elements, label: name } = props;
  if (!canEdit.value) return null;
  const isSound = elements.every(({ state }) => state === "no_damage");
  return (
    <>
      <Button
        class="enter"
        icon="check"
        label={_("No damage: %(name)s", { name })}
        disabled={isSound || !maybeSound(elements).length}
        onClick={() => enterNoDamage(elements, name, enterWithUndo)}
      />
      <Button
        class="enter"
        icon="eye-off"
        label={_("Not accessible: %(reason)s", { reason: name })}
        disabled={!changeable(elements).length}
        onClick={() => askForReason(elements, name, enterWithUndo)}
      />
    </>
  );
}
