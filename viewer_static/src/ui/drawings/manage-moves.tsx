// Let the marks on an earlier revision of a drawing move to the current one.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { may } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { get, request } from "../../network/api";
import type { Schemas } from "../../record/common";
import type { Drawing, DrawingMark } from "../../record/drawings";
import { route } from "../../record/routes";
import { drawingById, refreshDrawings } from "../../state/drawings";
import { shownInspection } from "../../state/shown-inspection";
import { chooseDrawing, markedCounts, stageFindings } from "../../state/stage";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { useDraft } from "../common/use-draft";
import { useFetch } from "../common/use-fetch";
import { completePairs, type Pair, PairPicker, RemoveLastPair } from "./manage-pairs";
import { placeByPairs } from "./manage-values";
import { At, Outlines } from "./overlays";

type Waiting = Schemas["MarksToMove"];

/** Counts the moves made or undone here. A page without events fetches its marks again then. */
export const markMoves = signal(0);

const pathOf = ({ id }: Pick<Drawing, "id">) => route("drawings/{id}/move-marks/", { id });

/** Returns the marks on a drawing of each open finding that the page has. */
export const markedOn = (drawing: Drawing): DrawingMark[][] =>
  (shownInspection.value?.findings ?? stageFindings.value)
    .map((finding) => (finding.on_drawings ?? []).filter((mark) => mark.drawing === drawing.id))
    .filter((marks) => marks.length);

function openMove(target: Drawing, waiting: Waiting): void {
  const source = drawingById.value.get(waiting.source ?? 0);
  if (source) openDialog(<MoveDialog source={source} target={target} waiting={waiting} />);
}

/** Asks about the marks of a revision that has just arrived, unless the user is busy. */
export async function offerMove(id: number): Promise<void> {
  const target = drawingById.value.get(id);
  if (!target || !may("record")) return;
  const waiting = await get(pathOf(target));
  if (waiting.findings && !dialog.value) openMove(target, waiting);
}

async function afterMove(): Promise<void> {
  markMoves.value++;
  await refreshDrawings();
}

const moveBack = (drawing: Drawing): Promise<unknown> =>
  request("DELETE", pathOf(drawing)).then(afterMove);

const useWaiting = (drawing: Drawing): Waiting | null =>
  useFetch(pathOf(drawing), `${markMoves.value} ${[...markedCounts.value.values()]}`).value;

export function WaitingMarks({ drawing }: { drawing: Drawing }): JSX.Element | null {
  const waiting = useWaiting(drawing);
  if (!waiting?.findings) return null;
  return (
    <div class="notice warning stack">
      <p>
        {ngettext(
          "%(count)s finding is marked on an older revision.",
          "%(count)s findings are marked on an older revision.",
          waiting.findings,
        )}
      </p>
      {may("record") && (
        <Button onClick={() => openMove(drawing, waiting)}>{_("Move the marks …")}</Button>
      )}
    </div>
  );
}

export function MoveBackButton({ drawing }: { drawing: Drawing }): JSX.Element | null {
  if (!useWaiting(drawing)?.is_moved || !may("record")) return null;
  return (
    <Button icon="undo-2" onClick={() => moveBack(drawing).finally(closeDialog)}>
      {_("Move the marks back")}
    </Button>
  );
}

function Marks({ marks }: { marks: Pick<DrawingMark, "kind" | "points">[] }): JSX.Element {
  return (
    <div class="drawing-measures">
      <Outlines marks={marks} class="edited chosen" />
      {marks.map(
        ({ kind, points }, n) =>
          kind === "point" && (
            <At key={n} uv={points[0]}>
              <span class="spot" />
            </At>
          ),
      )}
    </div>
  );
}

function MoveDialog(props: { source: Drawing; target: Drawing; waiting: Waiting }): JSX.Element {
  const { source, target, waiting } = props;
  const draft = useDraft(`move-marks-${source.id}-${target.id}`, { pairs: [] as Pair[] });
  const { pairs } = draft.fields;
  const complete = completePairs(pairs.value);
  const isReady = pairs.value.length
    ? complete.length >= 2 && complete.length === pairs.value.length
    : !waiting.needs_pairs;
  const marks = markedOn(source).flat();
  const place = placeByPairs(source, target, complete);
  const moved = marks.map((mark) => ({ ...mark, points: mark.points.map(place) }));

  async function move(): Promise<void> {
    const done = await request("POST", pathOf(target), { pairs: complete });
    await afterMove();
    closeDialog();
    chooseDrawing(target.id);
    const told = [
      ngettext(
        "Moved the marks of %(count)s finding.",
        "Moved the marks of %(count)s findings.",
        done.findings,
      ),
      done.took_scale && _("The scale was taken over. Check it against a dimension."),
    ];
    show({ text: told.filter(Boolean).join(" "), undo: () => moveBack(target) });
    if (!done.left_behind.length) return;
    const numbers = done.left_behind.join(", ");
    const text = _("These findings stay on the older revision: no. %(numbers)s.", { numbers });
    show({ text, error: true });
  }

  const caption = ({ revision }: Drawing): string => _("Revision %(number)s", { number: revision });
  return (
    <Dialog title={_("Move the marks to the new revision")} class="sheet-editor">
      <p>
        {waiting.needs_pairs
          ? _("The two sheets differ in shape.")
          : _("Check that the marks lie right on the new revision.")}{" "}
        {_("If the sheet has shifted, click the same spot on both, at two places far apart.")}{" "}
        {_("Approved inspections keep the older revision.")}
      </p>
      <PairPicker
        pairs={pairs}
        source={{ drawing: source, caption: caption(source), overlays: <Marks marks={marks} /> }}
        target={{
          drawing: target,
          caption: caption(target),
          overlays: (complete.length >= 2 || !waiting.needs_pairs) && <Marks marks={moved} />,
        }}
      />
      <div class="row wrap pair-actions">
        <Form
          action={_("Move the marks")}
          draft={draft}
          disabled={!isReady}
          onSubmit={move}
          onCancel={closeDialog}
        />
        <RemoveLastPair pairs={pairs} />
      </div>
    </Dialog>
  );
}
