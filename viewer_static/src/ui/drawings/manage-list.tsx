// A structure's drawings, with their pictures.
import type { JSX } from "preact";
import { may } from "../../base/page";
import { _ } from "../../base/text";
import type { Drawing } from "../../record/drawings";
import { href, route } from "../../record/routes";
import { currentDrawings, drawings, drawingsLoaded } from "../../state/drawings";
import { chooseDrawing, stageDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";
import { editDrawing } from "./manage-editor";
import { WaitingMarks } from "./manage-moves";
import { ListedUploads } from "./manage-progress";
import { drawingUploads, uploadDrawings } from "./manage-uploads";
import { DrawModelButton } from "./model-views";

const manages = may("manage_drawings");

export function DrawingList(): JSX.Element {
  return (
    <Section title={_("Drawings")}>
      <Contents />
    </Section>
  );
}

export const openDrawingList = (): void =>
  openDialog(
    <Dialog title={_("Drawings")}>
      <Contents />
    </Dialog>,
  );

function Contents(): JSX.Element {
  const earlier = drawings.value.filter(({ current }) => !current);
  const isEmpty = drawingsLoaded.value && !drawings.value.length && !drawingUploads.value.length;
  return (
    <>
      {currentDrawings.value.length > 0 && (
        <ul class="drawing-list">
          {currentDrawings.value.map((drawing) => (
            <Row key={drawing.id} drawing={drawing} />
          ))}
        </ul>
      )}
      <ListedUploads />
      {isEmpty && (
        <p class="muted">
          {manages
            ? _("Add a plan as PDF, TIFF, PNG, JPEG or DXF, and findings can be marked on it.")
            : _("There is no drawing yet.")}
        </p>
      )}
      {manages && <FileButton icon="upload" label={_("Add drawings")} onFiles={uploadDrawings} />}
      <DrawModelButton />
      {earlier.length > 0 && (
        <details>
          <summary>{_("Earlier revisions")}</summary>
          <ul class="drawing-list">
            {earlier.map((drawing) => (
              <Row key={drawing.id} drawing={drawing} />
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

function Row({ drawing }: { drawing: Drawing }): JSX.Element {
  const { id, name, revision, current } = drawing;
  const facts = [
    (revision > 1 || !current) && _("Revision %(number)s", { number: revision }),
    drawing.scale ? _("To scale") : _("No scale yet"),
    drawing.frames.length > 0 && (drawing.view ? _("Made from the model") : _("Tied to the model")),
  ];
  // The browser would keep the picture of an unchanged address.
  const look = encodeURIComponent([drawing.rotation, drawing.crop].join());
  function open(): void {
    closeDialog();
    chooseDrawing(id);
  }
  return (
    <li>
      <div class="row">
        <button
          type="button"
          class="item grow"
          aria-current={stageDrawing.value?.id === id}
          onClick={open}
        >
          <img
            src={`${href(route("drawings/{id}/thumbnail/", { id }))}?look=${look}`}
            alt=""
            loading="lazy"
          />
          <span class="grow">
            {name} <span class="hint block">{facts.filter(Boolean).join(" · ")}</span>
          </span>
        </button>
        {manages ? (
          <Button
            class="quiet"
            icon="pencil"
            label={_("Edit %(name)s", { name })}
            onClick={() => editDrawing(drawing)}
          />
        ) : (
          <a
            class="button quiet square"
            href={href(route("drawings/{id}/original/", { id }))}
            aria-label={_("Download %(name)s", { name })}
          >
            <Icon name="download" />
          </a>
        )}
      </div>
      {current && drawing.replaces && <WaitingMarks drawing={drawing} />}
    </li>
  );
}
