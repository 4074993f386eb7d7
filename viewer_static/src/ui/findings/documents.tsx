import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { sendFile } from "../../network/resumable-upload";
import { route } from "../../record/routes";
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
  /** Sends a new one. */
  send(file: File, onProgress: (fraction: number) => void): Promise<unknown>;
  refresh(): unknown;
}

export function FindingDocuments({
  finding: { id, inspection, documents },
}: {
  finding: Finding;
}): JSX.Element {
  const path = route("findings/{id}/documents/", { id });
  return (
    <Documents
      documents={documents}
      editable={canEdit.value}
      send={(file, onProgress) =>
        sendFile(path, file, { purpose: "document", fields: { inspection }, onProgress })
      }
      refresh={catchUp}
    />
  );
}

export function ElementDocuments({ element }: { element: string }): JSX.Element {
  const { id } = page.structure;
  const [path, version] = [route("structures/{id}/documents/", { id }), useSignal(0)];
  const listed = useFetchAll(route("structures/{id}/documents/", { id, element }), version.value);
  return (
    <Documents
      documents={listed.value ?? []}
      editable={may("record")}
      send={(file, onProgress) =>
        sendFile(path, file, { purpose: "document", fields: { element }, onProgress })
      }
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

function Documents({ documents, editable, send, refresh }: Props): JSX.Element | null {
  const progress = useSignal<number | null>(null);
  async function add(files: File[]): Promise<void> {
    const onProgress = (fraction: number): void => {
      progress.value = fraction;
    };
    for (const file of files) {
      await send(file, onProgress).then(refresh, (error) =>
        showError(`${file.name}: ${error.message}`),
      );
    }
    progress.value = null;
  }
  async function remove({ id, file_name }: Attachment): Promise<void> {
    await request("DELETE", route("documents/{id}/", { id })).then(refresh);
    const undo = (): Promise<unknown> =>
      request("POST", route("documents/{id}/restore/", { id })).then(refresh);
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
