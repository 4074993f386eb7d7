// Name, turn, crop and scale a drawing, or make a further drawing of its page.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _, formatMoment, pgettext } from "../../base/text";
import { messageOf, request } from "../../network/api";
import type { Box, Drawing, UV } from "../../record/drawings";
import { href, route } from "../../record/routes";
import { refreshDrawings, shownDrawing } from "../../state/drawings";
import { chooseDrawing } from "../../state/stage";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { Icon } from "../common/icon";
import { type Start, sendChanges } from "../common/send-changes";
import { useDraft } from "../common/use-draft";
import { DrawingView } from "./drawing-view";
import { MoveBackButton, markedOn } from "./manage-moves";
import { RevisionDialog } from "./manage-revisions";
import { CropFields, CropOverlay, metresPerPixel, ScaleFields, ScaleOverlay } from "./manage-tools";
import { cornersOf, cropBetween, scaleOf, typedScale, type Values } from "./manage-values";
import { TieButton } from "./tie-dialog";

type Tool = "crop" | "scale";

export const editDrawing = (drawing: Drawing, tool: Tool = "scale"): void =>
  openDialog(<Editor key={drawing.id} drawing={drawing} firstTool={tool} />);

const valuesOf = ({ name, rotation, crop, scale }: Values): Values => ({
  name,
  rotation,
  crop,
  scale,
});

function offerUndo(text: string, undo: () => Promise<unknown>): void {
  show({ text, undo: () => undo().finally(refreshDrawings) });
}

/** Undo puts back only what this edit changed, and only if nobody has changed that since. */
function offerToPutBack(before: Values, sent: Values, opened: Values, after: Drawing): void {
  const names = (Object.keys(sent) as (keyof Values)[]).filter(
    (name) => JSON.stringify(sent[name]) !== JSON.stringify(opened[name]),
  );
  if (!names.length) return;
  const pick = (values: Values) => Object.fromEntries(names.map((name) => [name, values[name]]));
  offerUndo(_("Saved %(name)s.", { name: after.name }), () =>
    request("PATCH", route("drawings/{id}/", { id: after.id }), {
      ...pick(before),
      seen: pick(after),
    }),
  );
}

interface Props {
  drawing: Drawing;
  firstTool: Tool;
  /** Saving makes a further drawing of the page. */
  isCopy?: boolean;
}

function Editor({ drawing, firstTool, isCopy }: Props): JSX.Element {
  const { id } = drawing;
  const tool = useSignal(firstTool);
  const box = useSignal<Box | null>(null);
  const first = isCopy ? { ...drawing, name: "", crop: null, scale: null } : drawing;
  const opened = { ...valuesOf(first), scale: scaleOf(typedScale(first.scale)) };
  const draft = useDraft(`drawing-${id}${isCopy ? "-copy" : ""}`, {
    name: first.name,
    rotation: first.rotation,
    corners: cornersOf(first.crop),
    scale: typedScale(first.scale),
    start: { stored: valuesOf(drawing), opened } as Start,
  });
  const { name, rotation, corners, scale, start } = draft.fields;
  const crop = cropBetween(corners.value);
  const hasArea = crop && crop[0] < crop[2] && crop[1] < crop[3];
  const shown = {
    ...drawing,
    rotation: rotation.value,
    crop: tool.value === "scale" && hasArea ? crop : null,
    metres_per_pixel: metresPerPixel(drawing, scale.value) || null,
  };

  const panes = useRef<HTMLDivElement>(null);
  // In the name's field, the focus would raise a phone's keyboard over the drawing.
  useLayoutEffect(() => panes.current?.querySelector<HTMLElement>(".drawing-pane")?.focus(), []);

  async function save(): Promise<void> {
    if (corners.value.length === 1) throw new Error(_("Click the second corner of the crop."));
    const body = { name: name.value, rotation: rotation.value, crop, scale: scaleOf(scale.value) };
    let saved: Drawing;
    if (isCopy) {
      saved = await request("POST", route("drawings/{id}/copy/", { id }), body);
      offerUndo(_("Saved %(name)s.", { name: saved.name }), () => remove(saved));
    } else {
      const began = start.value as { stored: Values; opened: Values };
      saved = await sendChanges(route("drawings/{id}/", { id }), start, body);
      offerToPutBack(began.stored, body, began.opened, saved);
    }
    await refreshDrawings();
    closeDialog();
    chooseDrawing(saved.id);
  }

  function tap(uv: UV): void {
    const { points } = scale.value;
    if (tool.value === "crop" && corners.value.length < 2) corners.value = [...corners.value, uv];
    if (tool.value === "scale" && points.length < 2)
      scale.value = { ...scale.value, points: [...points, uv] };
  }

  const turn = (degrees: number) => (): void => {
    rotation.value = ((rotation.value + degrees) % 360) as Drawing["rotation"];
    box.value = null;
  };
  const take = (next: Tool) => (): void => {
    tool.value = next;
    box.value = null;
  };
  const marked = isCopy ? [] : markedOn(drawing);
  const setCount = (tool.value === "crop" ? corners.value : scale.value.points).length;
  return (
    <Dialog
      title={isCopy ? _("Further crop of the page") : _("Edit the drawing")}
      class="sheet-editor"
    >
      <div ref={panes} class="sheet-panes">
        <DrawingView drawing={shown} box={box} aiming={setCount < 2} onTap={tap}>
          {tool.value === "crop" ? (
            <CropOverlay corners={corners} />
          ) : (
            <ScaleOverlay scale={scale} />
          )}
        </DrawingView>
        <div class="sheet-fields stack">
          <Form action={_("Save")} draft={draft} onSubmit={save} onCancel={closeDialog}>
            <Field label={_("Name")} value={name} required />
            <div class="row sheet-tools">
              <Button icon="ruler" pressed={tool.value === "scale"} onClick={take("scale")}>
                {pgettext("drawing", "Scale")}
              </Button>
              <Button icon="crop" pressed={tool.value === "crop"} onClick={take("crop")}>
                {_("Crop")}
              </Button>
              <Button icon="rotate-ccw" label={_("Turn left")} onClick={turn(270)} />
              <Button icon="rotate-cw" label={_("Turn right")} onClick={turn(90)} />
            </div>
            {tool.value === "crop" ? (
              <CropFields corners={corners} marked={marked} />
            ) : (
              <ScaleFields drawing={shown} scale={scale} />
            )}
            {tool.value === "scale" && marked.length > 0 && (
              <p class="hint">
                {_("The sizes of marks follow a changed scale, except in approved inspections.")}
              </p>
            )}
          </Form>
          {!isCopy && <FileActions drawing={drawing} />}
        </div>
      </div>
    </Dialog>
  );
}

async function remove({ id, replaces }: Drawing): Promise<void> {
  await request("DELETE", route("drawings/{id}/", { id }));
  if (shownDrawing.value === id) chooseDrawing(replaces);
  await refreshDrawings();
}

function FileActions({ drawing }: { drawing: Drawing }): JSX.Element {
  const { id, name, current } = drawing;
  const refusal = useSignal("");
  async function toBin(): Promise<void> {
    try {
      await remove(drawing);
    } catch (error) {
      // The dialog would cover a toast.
      refusal.value = messageOf(error);
      return;
    }
    closeDialog();
    offerUndo(_("%(name)s is in the bin.", { name }), () =>
      request("POST", route("bin/restore/"), { kind: "drawing", id }),
    );
  }
  const copy = (): void =>
    openDialog(<Editor key="copy" drawing={drawing} firstTool="crop" isCopy />);
  return (
    <div class="section stack">
      <p class="hint typed">
        {_("Page %(page)s of %(file)s. Added by %(name)s, %(date)s.", {
          page: drawing.page,
          file: drawing.file_name,
          name: drawing.added_by.name,
          date: formatMoment(drawing.added_at),
        })}
      </p>
      <div class="row wrap">
        {current && (
          <>
            <Button icon="copy" onClick={copy}>
              {_("Further crop")}
            </Button>
            <Button icon="upload" onClick={() => openDialog(<RevisionDialog drawing={drawing} />)}>
              {_("New revision")}
            </Button>
          </>
        )}
        <TieButton drawing={drawing} />
        {current && drawing.replaces && <MoveBackButton drawing={drawing} />}
        <a class="button" href={href(route("drawings/{id}/original/", { id }))}>
          <Icon name="download" />
          {_("Download")}
        </a>
        {current && (
          <Button icon="trash-2" onClick={toBin}>
            {_("Remove")}
          </Button>
        )}
      </div>
      {refusal.value && (
        <p class="notice error" role="alert">
          {refusal.value}
        </p>
      )}
    </div>
  );
}
