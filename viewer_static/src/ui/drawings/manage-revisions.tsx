// Replace a drawing by a new revision.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Drawing } from "../../record/drawings";
import { showError } from "../../state/toasts";
import { closeDialog, Dialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { bind, Input } from "../common/inputs";
import { offerMove } from "./manage-moves";
import { uploadDrawings } from "./manage-uploads";

export function RevisionDialog({ drawing }: { drawing: Drawing }): JSX.Element {
  const page = useSignal("");
  const isPageValid = /^\s*([1-9][0-9]{0,2})?\s*$/.test(page.value);
  async function send([file]: File[]): Promise<void> {
    closeDialog();
    const chosen = Number(page.value) ? { page: Number(page.value) } : {};
    const [added] = await uploadDrawings([file], { replaces: drawing.id, ...chosen });
    await offerMove(added).catch(showError);
  }
  return (
    <Dialog title={_("New revision of %(name)s", { name: drawing.name })}>
      <p>
        {_(
          "The present revision is kept for the records that are marked on it. Afterwards you choose whether their marks move over.",
        )}
      </p>
      <Input
        label={_("Page, if the new file has several")}
        kind="unsigned"
        placeholder={String(drawing.page)}
        {...bind(page)}
      />
      {isPageValid ? (
        <FileButton
          class="primary"
          icon="upload"
          label={_("Choose the file")}
          single
          onFiles={send}
        />
      ) : (
        <p class="notice error" role="alert">
          {_("Give the page as a whole number.")}
        </p>
      )}
    </Dialog>
  );
}
