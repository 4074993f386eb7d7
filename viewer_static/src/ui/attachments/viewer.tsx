// One overview photo or document, large, with all that can be done with it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import { may, page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import type { AttachedFile } from "../../record/attachments";
import { route } from "../../record/routes";
import {
  attachments,
  chooseCover,
  isOpenToMe,
  mayChange,
  moveAttachment,
  removeAttachment,
  restoreAttachment,
  thenRefreshed,
} from "../../state/attachments";
import { move, takeBack } from "../../state/inbox";
import { inspections } from "../../state/inspection-context";
import { photoView } from "../../state/open-photo";
import { condition } from "../../state/structure-condition";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { bindKey, Input } from "../common/inputs";
import { Facts } from "../common/panel";
import { type Start, sendChanges } from "../common/send-changes";
import { useDraft } from "../common/use-draft";
import { Download, VideoPlayer } from "../inbox/media";
import { Pages } from "../inbox/pages";
import { Pane, Zoomable } from "../photo/zoomable";
import { factsLine, inOrder, titleOfFile } from "./wording";

export const openAttachment = (file: AttachedFile): void => openDialog(<Viewer first={file} />);

function Viewer({ first }: { first: AttachedFile }): JSX.Element {
  const id = useSignal(first.id);
  const siblings = inOrder(attachments.value, first.kind === "document");
  const at = siblings.findIndex((file) => file.id === id.value);
  const file = siblings[at] ?? first;
  const step = (by: number) => (): void => {
    id.value = siblings.at((at + by) % siblings.length)?.id ?? id.value;
  };
  const canShow = file.kind !== "document" || !!file.pages;
  return (
    <Dialog
      title={titleOfFile(file)}
      class={canShow ? "attachment shown" : "attachment"}
      keepsFocus
    >
      <div class="attachment-body">
        {canShow && <Large key={file.id} file={file} />}
        <div class="stack">
          {at >= 0 && siblings.length > 1 && (
            <div class="row">
              <Button icon="chevron-left" label={_("Previous")} onClick={step(-1)} />
              <span class="grow hint" aria-live="polite">
                {_("%(number)s of %(count)s", { number: at + 1, count: siblings.length })}
              </span>
              <Button icon="chevron-right" label={_("Next")} onClick={step(1)} />
            </div>
          )}
          {mayChange(file) && <Details key={file.id} file={file} />}
          <Facts
            of={[
              [_("File"), file.file_name],
              [
                _("Date"),
                (!mayChange(file) || (!page.inspection && file.inspection)) && factsLine(file),
              ],
              [_("Added by"), file.added_by.name],
            ]}
          />
          <Actions file={file} />
        </div>
      </div>
    </Dialog>
  );
}

function Large({ file }: { file: AttachedFile }): JSX.Element {
  useLayoutEffect(() => {
    photoView.value = null;
  }, []);
  if (file.kind === "document") return <Pages file={file} />;
  if (file.kind === "video") return <VideoPlayer photo={file} />;
  return (
    <Zoomable size={[file.width, file.height]} label={titleOfFile(file)}>
      <Zoomed file={file} />
    </Zoomable>
  );
}

function Zoomed({ file }: { file: AttachedFile }): JSX.Element {
  const { left, top, scale } = useContext(Pane).frame;
  const style = { left: `${left}px`, top: `${top}px`, width: `${scale * file.width}px` };
  return <img src={file.preview_url} alt="" style={style} />;
}

function Details({ file }: { file: AttachedFile }): JSX.Element {
  const startAt = (stored: AttachedFile): Start => ({
    stored,
    opened: { caption: stored.caption, date: stored.date },
  });
  const draft = useDraft(`attachment-${file.id}`, {
    texts: { caption: file.caption, date: file.date ?? "" },
    start: startAt(file),
  });
  const { texts, start } = draft.fields;
  const body = { caption: texts.value.caption.trim(), date: texts.value.date || null };
  const isSaved = JSON.stringify(body) === JSON.stringify(start.value.opened);
  async function save(): Promise<void> {
    const path = route("attachments/{id}/", { id: file.id });
    const saved = await thenRefreshed(sendChanges(path, start, body));
    texts.value = { caption: saved.caption, date: saved.date ?? "" };
    start.value = startAt(saved);
  }
  return (
    <Form action={_("Save")} disabled={isSaved} draft={draft} onSubmit={save}>
      <Input label={_("Caption")} maxLength={500} {...bindKey(texts, "caption")} />
      <Input label={_("Date")} kind="date" {...bindKey(texts, "date")} />
    </Form>
  );
}

function announce(text: string, undo?: () => Promise<unknown>): void {
  closeDialog();
  show({ text, undo });
}

function Actions({ file }: { file: AttachedFile }): JSX.Element {
  const name = titleOfFile(file);
  const isCover = file.id === condition.value?.cover?.id;
  const others = page.inspection ? [] : (inspections.value ?? []).filter(isOpenToMe);
  async function moveTo(inspection: number | null): Promise<void> {
    const moved = await moveAttachment(file, inspection);
    announce(_("%(name)s is moved.", { name }), () => moveAttachment(moved, file.inspection));
  }
  async function toInbox(): Promise<void> {
    const step = await move({ attachments: [file.id] }, { finding: null });
    announce(_("%(name)s is back in the inbox.", { name }), () => takeBack(step));
  }
  async function remove(): Promise<void> {
    await removeAttachment(file);
    announce(_("%(name)s is removed.", { name }), () => restoreAttachment(file));
  }
  async function makeCover(): Promise<void> {
    await chooseCover(file);
    announce(_("%(name)s is now the structure's cover.", { name }));
  }
  return (
    <div class="stack attachment-actions">
      <Download file={file} />
      {file.kind === "image" && may("attach") && !isCover && (
        <Button icon="image" onClick={makeCover}>
          {_("Use as the cover")}
        </Button>
      )}
      {mayChange(file) && (
        <>
          {!!file.inspection && (
            <Button icon="house" onClick={() => moveTo(null)}>
              {_("Move to the structure")}
            </Button>
          )}
          {others
            .filter(({ id }) => id !== file.inspection)
            .map(({ id, day }) => (
              <Button key={id} icon="arrow-right" onClick={() => moveTo(id)}>
                {_("Move to the inspection of %(date)s", { date: formatDate(day) })}
              </Button>
            ))}
          {!!page.inspection && (file.kind !== "document" || !!file.pages) && (
            <Button icon="inbox" onClick={toInbox}>
              {_("Move to the inbox")}
            </Button>
          )}
          <Button icon="trash-2" onClick={remove}>
            {_("Remove")}
          </Button>
        </>
      )}
    </div>
  );
}
