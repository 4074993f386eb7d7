// The wide view in which the inbox is sorted onto findings.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, ngettext } from "../../base/text";
import type { InboxFile } from "../../record/photos";
import { advice, followAdvice, inboxCount } from "../../state/inbox";
import {
  alreadySorted,
  asking,
  complain,
  current,
  outcome,
  pointAt,
  selected,
  selectedFiles,
  steps,
  toggle,
  undoLast,
} from "../../state/inbox-sorting";
import { queueForInbox, uploading } from "../../state/inbox-uploads";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { Dialog } from "../common/dialog";
import { Facts } from "../common/panel";
import { Grid, tileOf } from "./grid";
import { beside, enlarged, onSorterKey, setEnlarged } from "./keys";
import { Download, Duplicates, VideoPlayer } from "./media";
import { Pages } from "./pages";
import { Targets } from "./targets";
import { AddButtons, Uploads } from "./uploads";
import { emptyText, factsOf } from "./wording";

const enlarge = setEnlarged(true);
const selectOnly = (files: InboxFile[]) => (): void => {
  selected.value = new Set(files.map(({ id }) => id));
};

function Tools(): JSX.Element {
  const [count, sorted] = [selectedFiles.value.length, alreadySorted.value];
  return (
    <div class="row wrap inbox-tools">
      {canEdit.value && <AddButtons onFiles={queueForInbox} />}
      {current.value && !enlarged.value && (
        <Button class="phone-only" icon="zoom-in" label={_("Enlarge")} onClick={enlarge} />
      )}
      {canEdit.value && (
        <Button icon="undo-2" disabled={!steps.value.length} onClick={undoLast}>
          {_("Undo")}
        </Button>
      )}
      {count > 0 && (
        <Button icon="x" onClick={selectOnly([])}>
          {_("%(count)s selected", { count })}
        </Button>
      )}
      {sorted.length > 0 && (
        <Button icon="copy" onClick={selectOnly(sorted)}>
          {_("Select %(count)s already on findings", { count: sorted.length })}
        </Button>
      )}
      <p role="status" class={outcome.value?.error ? "notice error" : ""}>
        {outcome.value?.text}
      </p>
    </div>
  );
}

function About({ file }: { file: InboxFile }): JSX.Element {
  return (
    <>
      <Duplicates of={advice.value.get(file.id)?.duplicates ?? []} />
      <Facts of={factsOf(file)} />
    </>
  );
}

function Enlarged({ file }: { file: InboxFile }): JSX.Element {
  const step = (by: number) => (): void => pointAt((beside(file, by) ?? file).id);
  return (
    <section class="inbox-enlarged" aria-label={file.file_name} tabIndex={-1}>
      {file.kind === "image" && <img src={file.preview_url} alt={file.file_name} />}
      {file.kind === "video" && <VideoPlayer photo={file} />}
      {file.kind === "document" && <Pages key={file.id} file={file} />}
      <div class="row wrap">
        <Button icon="images" onClick={setEnlarged(false)}>
          {_("All files")}
        </Button>
        <Button icon="chevron-left" label={_("Previous file")} onClick={step(-1)} />
        <Button icon="chevron-right" label={_("Next file")} onClick={step(1)} />
        <Button
          icon="check"
          label={_("Select")}
          pressed={selected.value.has(file.id)}
          onClick={() => toggle([file])}
        />
        <Download file={file} />
      </div>
      <details class="phone-only">
        <summary>{file.file_name}</summary>
        <About file={file} />
      </details>
    </section>
  );
}

function Keys(): JSX.Element {
  const keys = [
    [_("Arrows"), _("move")],
    [_("Space"), _("select")],
    ["S", _("series")],
    ["1–3", _("suggestion")],
    ["F", _("find a finding")],
    ["N", _("new finding")],
    [_("Enter"), _("enlarge")],
    [_("Del"), _("remove")],
    [_("Ctrl+Z"), _("undo")],
  ];
  return (
    <p class="hint row wrap inbox-keys pointer-only">
      {keys.map(([key, meaning]) => (
        <span key={key}>
          <kbd>{key}</kbd> {meaning}
        </span>
      ))}
    </p>
  );
}

/** Give the keyboard back to the files, whose tiles come and go. */
function useFocus(): void {
  const [step, mode, large] = [outcome.value, asking.value, enlarged.value];
  const [file, advised] = [current.value, advice.value];
  const focus = (): void =>
    (document.querySelector<HTMLElement>(".inbox-enlarged") ?? tileOf(current.value))?.focus();
  useEffect(() => {
    if (!step?.error && asking.peek() === "suggested") focus();
  }, [step]);
  useEffect(() => {
    if (asking.peek() === "suggested") focus();
  }, [mode, large]);
  useEffect(() => {
    if (document.activeElement?.matches("body, dialog")) focus();
  }, [file, advised]);
}

export function Sorter(): JSX.Element {
  useEffect(() => followAdvice(complain), []);
  useEffect(() => {
    addEventListener("keydown", onSorterKey);
    return () => {
      removeEventListener("keydown", onSorterKey);
      [enlarged.value, asking.value, outcome.value] = [false, "suggested", null];
    };
  }, []);
  useFocus();
  const file = current.value;
  const title = inboxCount.value
    ? ngettext("Inbox: %(count)s file", "Inbox: %(count)s files", inboxCount.value)
    : _("Inbox");
  return (
    <Dialog title={title} class="sorter">
      <Tools />
      <Uploads />
      {!file && !uploading.value && <p class="empty">{emptyText()}</p>}
      {file && (
        <div class="inbox-panes">
          <Grid hidden={enlarged.value} onEnlarge={enlarge} />
          {enlarged.value && <Enlarged file={file} />}
          <div class="inbox-side">
            <div class="inbox-current stack close wide-only" hidden={asking.value === "new"}>
              <button type="button" title={_("Enlarge")} hidden={enlarged.value} onClick={enlarge}>
                <img src={file.preview_url} alt={file.file_name} />
              </button>
              <About file={file} />
            </div>
            {canEdit.value && <Targets />}
          </div>
        </div>
      )}
      {file && canEdit.value && <Keys />}
    </Dialog>
  );
}
