import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { sendFile } from "../../network/resumable-upload";
import type { Attachment, Finding } from "../../record/types";
import { canEdit, catchUp } from "../../state/record";
import { show, showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";
import { useFetchAll } from "../common/use-fetch";
import { Download } from "../inbox/media";
import { Pages } from "../inbox/pages";
import { sizeLabel } from "../inbox/wording";

interface Props {
  documents: Attachment[];
  editable: boolean;
  /** Where a new one is sent, and with which fields. */
  path: string;
  fields: Record<string, string | number>;
  refresh(): unknown;
}

export function FindingDocuments({
  finding: { id, inspection, documents },
}: {
  finding: Finding;
}): JSX.Element {
  const path = `findings/${id}/documents/`;
  return (
    <Documents
      {...{ documents, path }}
      editable={canEdit.value}
      fields={{ inspection }}
      refresh={catchUp}
    />
  );
}

export function ElementDocuments({ element }: { element: string }): JSX.Element {
  const [path, version] = [`structures/${page.structure.id}/documents/`, useSignal(0)];
  const listed = useFetchAll<Attachment>(
    `${path}?element=${encodeURIComponent(element)}`,
    version.value,
  );
  return (
    <Documents
      documents={listed.value ?? []}
      editable={may("record")}
      path={path}
      fields={{ element }}
      refresh={() => version.value++}
    />
  );
}

function Reader({ file }: { file: Attachment }): JSX.Element {
  return (
    <Dialog title={file.file_name} class="wide reader">
      <Pages file={file}>
        <Download file={{ original_url: file.url }} />
      </Pages>
    </Dialog>
  );
}

function Documents({ documents, editable, path, fields, refresh }: Props): JSX.Element | null {
  const progress = useSignal<number | null>(null);
  async function add(files: File[]): Promise<void> {
    const onProgress = (fraction: number): void => {
      progress.value = fraction;
    };
    for (const file of files) {
      await sendFile(path, file, { purpose: "document", fields, onProgress }).then(
        refresh,
        (error) => showError(`${file.name}: ${error.message}`),
      );
    }
    progress.value = null;
  }
  async function remove({ id, file_name }: Attachment): Promise<void> {
    await request("DELETE", `documents/${id}/`).then(refresh);
    const undo = (): Promise<unknown> => request("POST", `documents/${id}/restore/`).then(refresh);
    show({ text: _("%(name)s is removed.", { name: file_name }), undo });
  }
  if (!documents.length && !editable) return null;
  return (
    <Section title={_("Documents")}>
      {documents.map((attachment) => (
        <div key={attachment.id} class="row">
          {attachment.thumbnail_url ? (
            <button
              type="button"
              class="item grow document"
              onClick={() => openDialog(<Reader file={attachment} />)}
            >
              <img src={attachment.thumbnail_url} alt="" loading="lazy" />
              <span class="grow">{attachment.file_name}</span>
            </button>
          ) : (
            <>
              <Icon name="file-text" />
              <a class="grow" href={attachment.url}>
                {attachment.file_name}
              </a>
            </>
          )}
          <span class="hint">{sizeLabel(attachment.size)}</span>
          {editable && (
            <Button
              class="quiet"
              icon="trash-2"
              label={_("Remove %(name)s", { name: attachment.file_name })}
              onClick={() => remove(attachment)}
            />
          )}
        </div>
      ))}
      {progress.value !== null && <progress value={progress.value} aria-label={_("Sending")} />}
      {editable && <FileButton icon="paperclip" label={_("Add documents")} onFiles={add} />}
    </Section>
  );
}
