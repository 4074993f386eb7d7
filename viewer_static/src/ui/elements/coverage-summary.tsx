// An element's coverage in its panel, and what was left out, for Submit and the approval.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, ngettext } from "../../base/text";
import { type CoveredElement, LEFT_OUT } from "../../record/coverage";
import {
  coveredElements,
  earlierReason,
  followCoverage,
  hasEntry,
  openFindingsOn,
} from "../../state/coverage";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog } from "../common/dialog";
import { Section } from "../common/panel";
import { ShowMore } from "../common/show-more";
import {
  askForReason,
  enterNoDamage,
  enterWithUndo,
  leftOutAmong,
  maybeSound,
  StateIcon,
} from "./coverage-actions";
import { showCoverage } from "./tab";
import { linesOf, stateLabel } from "./wording";

export function ElementCoverage({ element }: { element: string }): JSX.Element | null {
  useEffect(followCoverage, []);
  const own = coveredElements.value.filter(
    ({ global_id, stands_for }) => global_id === element || stands_for.includes(element),
  );
  if (!own.length) return null;
  return (
    <Section title={_("Coverage")}>
      {own.map((covered) => (
        <Entry key={covered.global_id} element={covered} named={covered.global_id !== element} />
      ))}
    </Section>
  );
}

export function CoverageHints({ elements }: { elements: CoveredElement[] }): JSX.Element {
  const left = leftOutAmong(elements);
  const reason = earlierReason(left);
  return (
    <>
      {reason && <p class="hint">{_("Earlier not accessible: %(reason)s", { reason })}</p>}
      {openFindingsOn(left).length > 0 && (
        <p class="hint">{_("It counts as inspected once its earlier findings are revisited.")}</p>
      )}
    </>
  );
}

function Entry({ element, named }: { element: CoveredElement; named: boolean }): JSX.Element {
  const [elements, { name }] = [[element], element];
  return (
    <>
      <p class="row">
        <StateIcon elements={elements} />
        <span class="grow">
          {stateLabel(element)}
          {named && <span class="hint block">{name}</span>}
        </span>
      </p>
      <CoverageHints elements={elements} />
      {canEdit.value && (
        <div class="row wrap snug">
          {element.state !== "no_damage" && maybeSound(elements).length > 0 && (
            <Button icon="check" onClick={() => enterNoDamage(elements, name, enterWithUndo)}>
              {_("No damage")}
            </Button>
          )}
          <Button icon="eye-off" onClick={() => askForReason(elements, name, enterWithUndo)}>
            {element.state === "with_findings" ? _("In part not accessible") : _("Not accessible")}
          </Button>
          {hasEntry(element) && (
            <Button icon="undo-2" onClick={() => enterWithUndo(elements, LEFT_OUT, name)}>
              {_("Take back")}
            </Button>
          )}
        </div>
      )}
    </>
  );
}

function Lines({ lines }: { lines: string[] }): JSX.Element {
  return (
    <ShowMore of={lines} first={6}>
      {(some) => (
        <ul>
          {some.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

/** Names the elements that nobody has inspected. The rating says nothing of them. */
export function NotInspected(): JSX.Element {
  useEffect(followCoverage, []);
  const all = coveredElements.value;
  const [left, hidden] = [leftOutAmong(all), all.filter(({ reason }) => reason)];
  const reasons = [...new Set(hidden.map(({ reason }) => reason))].flatMap((reason) =>
    linesOf(
      hidden.filter((element) => element.reason === reason),
      all,
    ).map((line) => `${line} – ${reason}`),
  );
  function open(): void {
    closeDialog();
    showCoverage();
  }
  return (
    <>
      {left.length > 0 && (
        <section class="notice warning stack snug" aria-label={_("Left out")}>
          <strong>
            {ngettext(
              "%(count)s element is left out. The rating says nothing of it.",
              "%(count)s elements are left out. The rating says nothing of them.",
              left.length,
            )}
          </strong>
          <Lines lines={linesOf(left, all)} />
          <Button class="link" onClick={open}>
            {_("Open the coverage")}
          </Button>
        </section>
      )}
      {hidden.length > 0 && (
        <section class="notice stack snug" aria-label={_("Not accessible")}>
          <strong>
            {ngettext(
              "%(count)s element was not accessible, wholly or in part.",
              "%(count)s elements were not accessible, wholly or in part.",
              hidden.length,
            )}
          </strong>
          <Lines lines={reasons} />
        </section>
      )}
    </>
  );
}
