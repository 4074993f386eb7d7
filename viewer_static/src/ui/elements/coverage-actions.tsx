// What the desk and the phone share in entering coverage.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { type CoveredElement, type EnteredValue, NO_DAMAGE } from "../../record/coverage";
import { earlierReason, enterCoverage, openFindingsOn, recentReasons } from "../../state/coverage";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { Icon, type IconName } from "../common/icon";
import { bind, Input } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { stateLabel, statesLabel } from "./wording";

export type Enter = (elements: CoveredElement[], value: EnteredValue, label: string) => void;

export const enterWithUndo: Enter = (elements, value, label) =>
  show({ text: `${label}: ${stateLabel(value)}`, undo: enterCoverage(elements, value, label) });

export const leftOutAmong = (elements: CoveredElement[]): CoveredElement[] =>
  elements.filter(({ state }) => state === "left_out");

/** Of several, only those that are left out change. A single one changes whatever it has. */
export const changeable = (elements: CoveredElement[]): CoveredElement[] =>
  elements.length > 1 ? leftOutAmong(elements) : elements;

/** One with an open finding is not sound, whether or not anyone has looked at that again. */
export const maybeSound = (elements: CoveredElement[]): CoveredElement[] =>
  changeable(elements).filter((element) => !openFindingsOn([element]).length);

export function enterNoDamage(elements: CoveredElement[], label: string, enter: Enter): void {
  enter(maybeSound(elements), NO_DAMAGE, label);
}

export function askForReason(elements: CoveredElement[], label: string, enter: Enter): void {
  openDialog(<ReasonDialog elements={changeable(elements)} label={label} enter={enter} />);
}

const MOST_OFFERED = 4;

function ReasonDialog(props: {
  elements: CoveredElement[];
  label: string;
  enter: Enter;
}): JSX.Element {
  const { elements, label } = props;
  const draft = useDraft(`reason-${elements[0].global_id}`, { reason: elements[0].reason });
  const earlier = earlierReason(elements);
  const usual = [_("Buried"), _("Under water"), _("Out of reach"), _("Overgrown")];
  const offered = [...new Set([earlier, ...recentReasons.value, ...usual])].filter(Boolean);
  // In the input, the focus would bring up a phone's keyboard over the usual reasons.
  const choices = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!draft.fields.reason.peek()) choices.current?.querySelector("button")?.focus();
  }, [draft]);
  async function save(reason: string): Promise<void> {
    if (!reason.trim()) throw new Error(_("Say why the element was not accessible."));
    draft.forget();
    closeDialog();
    props.enter(elements, { state: "not_accessible", reason: reason.trim() }, label);
  }
  return (
    <Dialog title={_("Not accessible")}>
      <strong>{label}</strong>
      <div ref={choices} class="stack snug">
        {offered.slice(0, MOST_OFFERED + Number(!!earlier)).map((reason) => (
          <Button key={reason} class="wraps" onClick={() => save(reason)}>
            {reason === earlier ? _("As before: %(reason)s", { reason }) : reason}
          </Button>
        ))}
      </div>
      <Form
        action={_("Save")}
        draft={draft}
        onSubmit={() => save(draft.fields.reason.value)}
        onCancel={closeDialog}
      >
        <Input label={_("Or in your own words")} maxLength={500} {...bind(draft.fields.reason)} />
      </Form>
    </Dialog>
  );
}

const ICONS: Record<CoveredElement["state"], IconName> = {
  left_out: "circle",
  not_accessible: "eye-off",
  with_findings: "map-pin",
  no_damage: "check",
};

/** Of several elements, it shows the state that most needs attention. */
export function StateIcon({ elements }: { elements: CoveredElement[] }): JSX.Element {
  const states = Object.keys(ICONS) as CoveredElement["state"][];
  const state = states.find((key) => elements.some((own) => own.state === key)) ?? "left_out";
  return (
    <span class={`covered ${state}`} title={statesLabel(elements)}>
      <Icon name={ICONS[state]} />
    </span>
  );
}
