// Close drafts as imported history in one step, and reopen or take back closed records.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _, formatDate, ngettext } from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import { inspections, loadInspections } from "../../state/inspection-context";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Check, Form } from "../common/form";
import { RatingBadge } from "../common/rating";
import { useFetchAll } from "../common/use-fetch";

type Inspection = Schemas["Inspection"];
type Step = "close" | "reopen" | "take-back";

export function changeHistory(
  step: Step,
  chosen: { id: number; seq?: number }[],
): Promise<unknown> {
  const path = route(`structures/{id}/${step}-history/`, { id: page.structure.id });
  return request("POST", path, { inspections: chosen.map(({ id, seq }) => ({ id, seq })) });
}

const idsOf = (rows: Inspection[]): { id: number }[] => rows.map(({ id }) => ({ id }));

export function HistoryButton(): JSX.Element | null {
  const rows = inspections.value ?? [];
  const closed = rows.filter(({ status }) => status === "closed");
  const hasDrafts = rows.some(({ status, revision }) => status === "draft" && revision === 1);
  if (!may("close_history") || !(hasDrafts || closed.length)) return null;
  return (
    <div class="row wrap snug">
      {hasDrafts && (
        <Button class="quiet" icon="lock" onClick={() => openDialog(<CloseDialog />)}>
          {_("Close drafts as history")}
        </Button>
      )}
      {closed.length > 0 && (
        <Button
          class="quiet"
          icon="undo-2"
          onClick={() => openDialog(<ReopenDialog closed={closed} />)}
        >
          {_("Reopen or take back history")}
        </Button>
      )}
    </div>
  );
}

function Described({ inspection }: { inspection: Inspection }): JSX.Element {
  const { rating, scheme, day, type_name } = inspection;
  return (
    <span class="row">
      <RatingBadge value={rating} scale={page.schemes[scheme].scale} />
      <span>
        <strong>{formatDate(day)}</strong> <span class="hint">{type_name}</span>
      </span>
    </span>
  );
}

function CloseDialog(): JSX.Element {
  const path = route("structures/{id}/closable-drafts/", { id: page.structure.id });
  const drafts = useFetchAll(path).value;
  const ticks = useSignal<Record<number, boolean>>({});
  // This year's work is closed only by someone who ticks it.
  const chosen = (drafts ?? []).filter(
    ({ inspection, objection, recorded_here }) =>
      !objection && (ticks.value[inspection.id] ?? !recorded_here),
  );
  const rows = chosen.map(({ inspection }) => inspection);
  const unclosed = (inspections.value ?? []).filter(
    ({ id, status, date }) =>
      ["draft", "submitted"].includes(status) &&
      rows.every((row) => row.id !== id) &&
      rows.some((row) => row.date > date),
  );
  async function close(): Promise<void> {
    await changeHistory("close", rows);
    await loadInspections();
    closeDialog();
    show({
      text: ngettext(
        "%(count)s inspection now counts as history.",
        "%(count)s inspections now count as history.",
        rows.length,
      ),
      undo: () => changeHistory("reopen", idsOf(rows)).then(loadInspections),
    });
  }
  return (
    <Dialog title={_("Close drafts as history")}>
      <Form
        action={_("Close as history")}
        disabled={!rows.length}
        onSubmit={close}
        onCancel={closeDialog}
      >
        <p>
          {_(
            "This is for past inspections. They count at once and are locked, marked as imported and not as approved here.",
          )}
        </p>
        {drafts?.map(({ inspection, objection, has_measures, recorded_here }) => (
          <fieldset key={inspection.id} disabled={Boolean(objection)}>
            <Check
              label={<Described inspection={inspection} />}
              checked={rows.includes(inspection)}
              onChange={(checked) => {
                ticks.value = { ...ticks.value, [inspection.id]: checked };
              }}
            />
            <p class="hint">
              {objection ||
                [
                  recorded_here && _("It was recorded here, and would count without an approval."),
                  inspection.rating === null &&
                    _("It has no rating, so it counts for neither condition nor due dates."),
                  has_measures && _("Its recommended measures are not taken into the work list."),
                ]
                  .filter(Boolean)
                  .join(" ")}
            </p>
          </fieldset>
        ))}
        {unclosed.length > 0 && (
          <p class="notice warning">
            {_(
              "These earlier inspections are neither approved nor closed, but what is carried forward from them counts: %(days)s.",
              { days: unclosed.map(({ day }) => formatDate(day)).join(", ") },
            )}
          </p>
        )}
      </Form>
    </Dialog>
  );
}

function ReopenDialog({ closed }: { closed: Inspection[] }): JSX.Element {
  const ids = useSignal(closed.length === 1 ? [closed[0].id] : []);
  const rows = closed.filter(({ id }) => ids.value.includes(id));
  async function change(step: Step, text: string, undo: () => Promise<unknown>): Promise<void> {
    await changeHistory(step, idsOf(rows));
    await loadInspections();
    closeDialog();
    show({ text, undo: () => undo().then(loadInspections) });
  }
  async function restore(): Promise<void> {
    for (const { id } of [...rows].reverse()) {
      await request("POST", route("bin/restore/"), { kind: "inspection", id });
    }
  }
  return (
    <Dialog title={_("Reopen or take back history")}>
      <Form
        action={_("Reopen as drafts")}
        disabled={!rows.length}
        onSubmit={() =>
          change("reopen", _("Reopened as drafts."), () => changeHistory("close", idsOf(rows)))
        }
        other={{
          action: _("Move to the bin"),
          onSubmit: () => change("take-back", _("Moved to the bin."), restore),
        }}
        onCancel={closeDialog}
      >
        <p>
          {_(
            "Either way they no longer count. To correct one from a file, simply import the corrected file as past inspections.",
          )}
        </p>
        <fieldset>
          {closed.length > 1 && (
            <Check
              label={_("All")}
              checked={rows.length === closed.length}
              onChange={(checked) => {
                ids.value = checked ? closed.map(({ id }) => id) : [];
              }}
            />
          )}
          {closed.map((inspection) => (
            <Check
              key={inspection.id}
              label={<Described inspection={inspection} />}
              checked={rows.includes(inspection)}
              onChange={(checked) => {
                const others = ids.value.filter((id) => id !== inspection.id);
                ids.value = checked ? [...others, inspection.id] : others;
              }}
            />
          ))}
        </fieldset>
      </Form>
    </Dialog>
  );
}
