import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Finding, Photo } from "../../record/types";
import { canEdit, write } from "../../state/record";
import { show } from "../../state/toasts";
import { _ } from "../../text";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { findingLabel } from "../labels";

export const restorePhoto = ({ id }: Photo): Promise<unknown> =>
  write("POST", `photos/${id}/restore/`);

async function remove(photo: Photo): Promise<void> {
  await write("DELETE", `photos/${photo.id}/`);
  closeDialog();
  show({
    text: _("%(name)s is removed.", { name: photo.file_name }),
    undo: () => restorePhoto(photo),
  });
}

export function PhotoButtons({ onFiles }: { onFiles(files: File[]): void }): JSX.Element {
  return (
    <>
      <FileButton
        class="touch-only"
        icon="camera"
        label={_("Take photo")}
        accept="image/*"
        capture
        onFiles={onFiles}
      />
      <FileButton
        icon="image"
        label={_("Add photos")}
        accept="image/*,.heic,.heif,.mpo"
        onFiles={onFiles}
      />
    </>
  );
}

export function Gallery({ finding }: { finding: Finding }): JSX.Element | null {
  const chosen = useSignal(0);
  const { photos } = finding;
  const photo = photos.find(({ id }) => id === chosen.value) ?? photos[0];
  if (!photo) return null;
  return (
    <div class="gallery">
      <button
        type="button"
        class="photo"
        title={_("Enlarge")}
        onClick={() => openDialog(<Lightbox finding={finding} first={photos.indexOf(photo)} />)}
      >
        <img src={photo.preview_url} alt={_("Photo %(name)s", { name: photo.file_name })} />
      </button>
      {photos.length > 1 && (
        <div class="row wrap">
          {photos.map(({ id, file_name, thumbnail_url }) => (
            <button
              key={id}
              type="button"
              aria-current={id === photo.id}
              onClick={() => {
                chosen.value = id;
              }}
            >
              <img class="thumbnail" src={thumbnail_url} alt={file_name} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function Lightbox({ finding, first }: { finding: Finding; first: number }): JSX.Element {
  const { photos } = finding;
  const index = useSignal(first);
  const photo = photos[index.value];
  const step = (by: number) => (): void => {
    index.value = (index.value + by + photos.length) % photos.length;
  };
  return (
    <Dialog title={findingLabel(finding)} class="lightbox">
      <img src={photo.preview_url} alt={_("Photo %(name)s", { name: photo.file_name })} />
      <div class="row wrap">
        {photos.length > 1 && (
          <Button icon="chevron-left" label={_("Previous photo")} onClick={step(-1)} />
        )}
        {photos.length > 1 && (
          <Button icon="chevron-right" label={_("Next photo")} onClick={step(1)} />
        )}
        <span class="grow muted">{`${photo.file_name} · ${photo.width} × ${photo.height}`}</span>
        <a class="button" href={photo.original_url}>
          <Icon name="download" />
          {_("Original")}
        </a>
        {canEdit.value && (
          <Button icon="trash-2" label={_("Remove the photo")} onClick={() => remove(photo)} />
        )}
      </div>
    </Dialog>
  );
}
