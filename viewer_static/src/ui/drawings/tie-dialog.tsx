// Tie a user's drawing to the model, by clicking the same spots on it and on our own drawing.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _, formatMeasured, ngettext } from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import { inModel, onPage } from "../../record/drawing-frames";
import type { Drawing, UV } from "../../record/drawings";
import { route } from "../../record/routes";
import { refreshDrawings } from "../../state/drawings";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { Select } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { markMoves } from "./manage-moves";
import { completePairs, type Pair, PairPicker, RemoveLastPair } from "./manage-pairs";
import { DrawModelButton, hasCurrentModel, modelViews } from "./model-views";

type Tie = Schemas["TieRequest"];

export function TieButton({ drawing }: { drawing: Drawing }): JSX.Element | null {
  if (!drawing.current || drawing.view || !hasCurrentModel.value) return null;
  return (
    <Button icon="link" onClick={() => openDialog(<TieDialog drawing={drawing} />)}>
      {drawing.frames.length ? _("Change the tie to the model") : _("Tie to the model")}
    </Button>
  );
}

function TieDialog({ drawing }: { drawing: Drawing }): JSX.Element {
  const chosen = useSignal<string>(drawing.frames[0]?.view ?? "plan");
  const views = modelViews.value;
  const ours = views.find(({ view }) => view === chosen.value) ?? views[0];
  const title = _("Tie %(name)s to the model", { name: drawing.name });
  if (!ours)
    return (
      <Dialog title={title}>
        <p>{_("You will click the same spots on this drawing and on one of the model.")}</p>
        <DrawModelButton />
      </Dialog>
    );
  const isTied = (row: Drawing): boolean => drawing.frames.some(({ view }) => view === row.view);
  return (
    <Dialog title={title} class="sheet-editor">
      <div class="row wrap">
        <Select
          label={_("View on the sheet")}
          value={ours.view}
          choices={views.map((row) => [
            row.view,
            isTied(row) ? _("%(name)s (tied)", { name: row.name }) : row.name,
          ])}
          onChange={(view) => {
            chosen.value = view;
          }}
        />
        <p class="grow">
          {_(
            "Click the same spot on both sides, at three places that are far apart and not in one line. Marks in this view then become places on the model.",
          )}
        </p>
      </div>
      <Pairs key={ours.id} drawing={drawing} ours={ours} />
    </Dialog>
  );
}

async function send(drawing: Drawing, tie: Tie): Promise<Schemas["Tied"]> {
  const tied = await request("POST", route("drawings/{id}/tie/", { id: drawing.id }), tie);
  markMoves.value++;
  await refreshDrawings();
  return tied;
}

function Pairs({ drawing, ours }: { drawing: Drawing; ours: Drawing }): JSX.Element {
  const [frame] = ours.frames;
  const { view } = frame;
  const stored = drawing.frames.find((own) => own.view === view)?.pairs ?? [];
  const initial = stored.map(
    ({ at, position }): Pair => ({ source: at as UV, target: onPage(frame, position) }),
  );
  const draft = useDraft(`tie-${drawing.id}-${ours.id}`, { pairs: initial });
  const { pairs } = draft.fields;
  const complete = completePairs(pairs.value);
  const undo = (): Promise<unknown> => send(drawing, { view, pairs: stored });

  async function tie(): Promise<void> {
    const given = complete.map(({ source, target }) => ({
      at: source,
      position: inModel(frame, target),
    }));
    const { placed, unplaced, ...tied } = await send(drawing, { view, pairs: given });
    closeDialog();
    const residual = tied.drawing.frames.find((own) => own.view === view)?.residual_m ?? 0;
    const told = [
      given.length > 2
        ? _("Tied. The pairs agree within %(metres)s m.", { metres: formatMeasured(residual) })
        : _("Tied."),
      placed > 0 &&
        ngettext(
          "%(count)s marked finding has its place on the model.",
          "%(count)s marked findings have their places on the model.",
          placed,
        ),
      unplaced.length > 0 &&
        _("The marks of these miss the model: no. %(numbers)s.", { numbers: unplaced.join(", ") }),
    ];
    show({ text: told.filter(Boolean).join(" "), undo });
  }

  async function untie(): Promise<void> {
    await draft.save(() => send(drawing, { view, pairs: [] }));
    closeDialog();
    show({ text: _("This view is no longer tied to the model."), undo });
  }

  return (
    <>
      <PairPicker
        pairs={pairs}
        source={{ drawing, caption: drawing.name }}
        target={{ drawing: ours, caption: _("The model: %(name)s", { name: ours.name }) }}
      />
      <div class="row wrap pair-actions">
        <Form
          action={_("Tie")}
          draft={draft}
          disabled={complete.length < 2 || complete.length < pairs.value.length}
          onSubmit={tie}
          onCancel={closeDialog}
        />
        <RemoveLastPair pairs={pairs} />
        {stored.length > 0 && <Button onClick={untie}>{_("Remove the tie")}</Button>}
      </div>
    </>
  );
}
