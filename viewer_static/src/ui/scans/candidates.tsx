// The places where a scan shows material to be missing, and the decision on each.

import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { findingLabel } from "../../base/labels";
import { inspectionId } from "../../base/page";
import { _, ngettext } from "../../base/text";
import type { Schemas, Vector } from "../../record/common";
import { isOpen } from "../../record/findings";
import { route } from "../../record/routes";
import type { Candidate, Scan } from "../../record/scans";
import type { Finding } from "../../record/types";
import { lookAt } from "../../scene/active-viewer";
import { catalog } from "../../state/inspection-context";
import { canEdit, findingById, findings, write } from "../../state/record";
import { candidates, chosenCandidate } from "../../state/scans";
import { select } from "../../state/selection";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Check, Field, Form } from "../common/form";
import { bind, entryChoices, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { ShowMore } from "../common/show-more";
import { useDraft } from "../common/use-draft";
import { FindingPicker } from "../findings/pickers";
import { areaLabel, drawingLabel, lengthLabel, volumeLabel } from "../shapes/wording";
import { chooseCandidate } from "./scan-scene";
import { candidateLabel, growthLabel, sizesLabel } from "./wording";

const SPALLING = "1303";
/** A finding that was placed by hand may be this far from the hollow that it means. */
const NEAR_M = 0.3;

const naming = (rows: Candidate[]): Schemas["SomeCandidatesRequest"] => ({
  inspection: inspectionId,
  candidates: rows.map(({ id }) => id),
});

const reopen = (rows: Candidate[]): Promise<void> =>
  write("POST", route("candidates/reopen/"), naming(rows));

const takeBack = (rows: Candidate[]): Promise<void> =>
  write("POST", route("candidates/take-back/"), naming(rows));

async function reject(rows: Candidate[]): Promise<void> {
  await write("POST", route("candidates/reject/"), naming(rows));
  const text = ngettext(
    "Rejected %(count)s candidate",
    "Rejected %(count)s candidates",
    rows.length,
  );
  show({ text, undo: () => reopen(rows) });
}

/** The open finding that is nearest to these, if one is at their place. */
function findingAt(rows: Candidate[]): Finding | undefined {
  const gap = (point: Vector, { bounds }: Candidate): number =>
    Math.hypot(...point.map((at, n) => Math.max(bounds[n] - at, 0, at - bounds[n + 3])));
  const gapTo = ({ element, position, shapes }: Finding): number => {
    const points = [...(position ? [position] : []), ...shapes.flatMap((shape) => shape.points)];
    const own = rows.filter((row) => row.element === element);
    return Math.min(...own.map((row) => Math.min(...points.map((point) => gap(point, row)))));
  };
  return findings.value
    .filter((finding) => isOpen(finding) && gapTo(finding) < NEAR_M)
    .sort((a, b) => gapTo(a) - gapTo(b))[0];
}

export function Candidates({ scan }: { scan: Scan }): JSX.Element | null {
  const ticked = useSignal<number[]>([]);
  const own = candidates.value.filter((candidate) => candidate.scan === scan.id);
  const open = own.filter(({ status }) => status === "open");
  const several = open.filter(({ id }) => ticked.value.includes(id));
  if (!own.length && scan.result?.fit !== "good") return null;
  const tick = (id: number, on: boolean): void => {
    ticked.value = [...ticked.value.filter((other) => other !== id), ...(on ? [id] : [])];
  };
  return (
    <Section title={_("Candidates")}>
      <p class="hint">
        {!own.length
          ? _("No missing material was found where the scan saw the structure.")
          : open.length
            ? ngettext(
                "%(count)s place with missing material waits for a decision.",
                "%(count)s places with missing material wait for a decision.",
                open.length,
              )
            : _("All are decided.")}
      </p>
      <ShowMore of={own}>
        {(shown) => (
          <ul class="candidates">
            {shown.map((candidate) => (
              <Row
                key={candidate.id}
                candidate={candidate}
                ticked={several.includes(candidate)}
                onTick={open.length > 1 && ((on) => tick(candidate.id, on))}
              />
            ))}
          </ul>
        )}
      </ShowMore>
      {several.length > 0 && canEdit.value && (
        <div class="row wrap snug ticked">
          <Button
            class="primary"
            icon="group"
            disabled={several.length < 2}
            onClick={() => openDialog(<AcceptDialog rows={several} />)}
          >
            {_("Merge into one finding")}
          </Button>
          <Button onClick={() => reject(several)}>
            {_("Reject %(count)s", { count: several.length })}
          </Button>
        </div>
      )}
    </Section>
  );
}

interface RowProps {
  candidate: Candidate;
  ticked: boolean;
  onTick: ((on: boolean) => void) | false;
}

function Row({ candidate, ticked, onTick }: RowProps): JSX.Element {
  const { status, number } = candidate;
  const chosen = chosenCandidate.value === candidate;
  const finding = findingById.value.get(candidate.finding ?? 0);
  const undecided = status === "open" && canEdit.value;
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (chosen) row.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  function open(finding: Finding): void {
    select({ finding: finding.id });
    lookAt([finding]);
  }
  return (
    <li ref={row} class={status} aria-current={chosen}>
      <div class="row tight">
        <button type="button" class="item grow" onClick={() => chooseCandidate(candidate)}>
          <span class="grow">
            <strong class="block">{candidateLabel(candidate)}</strong>
            <span class="hint block">{sizesLabel(candidate)}</span>
            <span class="hint block">{growthLabel(candidate)}</span>
            {candidate.missed && (
              <span class="hint block">{_("The last comparison did not find it.")}</span>
            )}
          </span>
        </button>
        {undecided && onTick && (
          <Check
            label={<span class="unseen">{_("Select candidate %(number)s", { number })}</span>}
            checked={ticked}
            onChange={onTick}
          />
        )}
      </div>
      {undecided && chosen && (
        <div class="row decision">
          <Button
            class="primary"
            icon="check"
            onClick={() => openDialog(<AcceptDialog rows={[candidate]} />)}
          >
            {_("Accept")}
          </Button>
          <Button icon="x" onClick={() => reject([candidate])}>
            {_("Reject")}
          </Button>
        </div>
      )}
      {status !== "open" && (
        <p class="row decision">
          {finding ? (
            <Button class="link grow" onClick={() => open(finding)}>
              {findingLabel(finding)}
            </Button>
          ) : (
            <span class="chip">
              {status === "rejected" ? _("Rejected") : _("Its finding was removed")}
            </span>
          )}
          {finding && candidate.can_take_back && canEdit.value && (
            <Button class="link" onClick={() => takeBack([candidate])}>
              {_("Take back")}
            </Button>
          )}
          {!finding && canEdit.value && (
            <Button class="link" onClick={() => reopen([candidate])}>
              {_("Reopen")}
            </Button>
          )}
        </p>
      )}
    </li>
  );
}

function AcceptDialog({ rows }: { rows: Candidate[] }): JSX.Element {
  const suggested = useSignal(findingAt(rows)).value;
  const draft = useDraft(`candidates-${rows.map(({ id }) => id)}`, {
    existing: !!suggested,
    finding: suggested ? [suggested.id] : [],
    add: false,
    type: SPALLING,
    description: "",
  });
  const { existing, finding, add, type, description } = draft.fields;
  const target = existing.value ? findingById.value.get(finding.value[0]) : undefined;
  const replaces = !!target?.shapes.length && !add.value;
  async function accept(): Promise<void> {
    const details = existing.value
      ? { finding: finding.value[0], add: add.value, revision: target?.revision }
      : { type: type.value, description: description.value };
    const made = await write("POST", route("candidates/accept/"), { ...naming(rows), ...details });
    closeDialog();
    const values = { number: made.number };
    const text = replaces
      ? _("Replaced the shapes of finding %(number)s.", values)
      : _("Saved as finding %(number)s.", values);
    show({ text, undo: () => takeBack(rows) });
  }
  const way = (known: boolean, label: string): JSX.Element => (
    <Check
      group="acceptance"
      label={label}
      checked={existing.value === known}
      onChange={() => {
        existing.value = known;
      }}
    />
  );
  const volume = volumeLabel(rows.reduce((sum, candidate) => sum + candidate.volume_m3, 0));
  return (
    <Dialog
      class="accepting"
      title={rows.length > 1 ? _("Merge candidates") : _("Accept the candidate")}
    >
      <Form
        action={
          replaces
            ? _("Replace its shapes")
            : existing.value
              ? _("Add to the finding")
              : _("Record the finding")
        }
        disabled={existing.value && !finding.value.length}
        draft={draft}
        onSubmit={accept}
        onCancel={closeDialog}
      >
        <p>
          {rows.length > 1
            ? _("No. %(numbers)s, with %(volume)s lost in all.", {
                numbers: rows.map(({ number }) => number).join(", "),
                volume,
              })
            : `${candidateLabel(rows[0])}: ${sizesLabel(rows[0])}`}
        </p>
        {suggested && (
          <p class="notice">
            {_("Already recorded at this place: %(finding)s", { finding: findingLabel(suggested) })}
          </p>
        )}
        {findings.value.some(isOpen) && (
          <div>
            {way(false, _("A new finding"))}
            {way(true, _("A new observation of an existing finding"))}
          </div>
        )}
        {existing.value ? (
          <FindingPicker
            single
            label={_("Finding")}
            chosen={finding.value}
            allow={isOpen}
            onChange={(ids) => {
              finding.value = ids;
            }}
          />
        ) : (
          <>
            <Select
              required
              label={_("Type")}
              choices={entryChoices(catalog.value)}
              {...bind(type)}
            />
            <Field type="lines" label={_("Description")} value={description} />
          </>
        )}
        {target && target.shapes.length > 0 && <EarlierShapes finding={target} add={add} />}
      </Form>
    </Dialog>
  );
}

/** What the finding has so far, and whether the scan's measurement replaces that. */
function EarlierShapes({ finding, add }: { finding: Finding; add: Signal<boolean> }): JSX.Element {
  const { length_m, area_m2, volume_m3 } = finding.quantities ?? {};
  const sizes = [
    drawingLabel(finding.shapes, null),
    length_m && lengthLabel(length_m),
    area_m2 && areaLabel(area_m2),
    volume_m3 && volumeLabel(volume_m3),
  ];
  const choice = (adds: boolean, label: string): JSX.Element => (
    <Check
      group="earlier-shapes"
      label={label}
      checked={add.value === adds}
      onChange={() => {
        add.value = adds;
      }}
    />
  );
  return (
    <div>
      <p>{_("Its shapes so far: %(shapes)s", { shapes: sizes.filter(Boolean).join(" · ") })}</p>
      {choice(false, _("Replace them: it is the same damage, measured again"))}
      {choice(true, _("Add to them: it is more damage beside them"))}
    </div>
  );
}
