// What is known of a photo or a video, and what can be done with it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Media, Photo } from "../../record/photos";
import { canEdit, write } from "../../state/record";
import { show } from "../../state/toasts";
import { _ } from "../../text";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Facts } from "../common/panel";
import { factsOf } from "./wording";

export const restorePhoto = ({ id }: Photo): Promise<unknown> =>
  write("POST", `photos/${id}/restore/`);

async function remove(photo: Photo): Promise<void> {
  await write("DELETE", `photos/${photo.id}/`);
  show({
    text: _("%(name)s is removed.", { name: photo.file_name }),
    undo: () => restorePhoto(photo),
  });
}

export function MediaFacts({ photo }: { photo: Photo }): JSX.Element {
  return <Facts of={factsOf(photo)} />;
}

export function Download({ file }: { file: Media }): JSX.Element {
  return (
    <a class="button" href={file.original_url} download>
      <Icon name="download" />
      {_("Original")}
    </a>
  );
}

export function VideoPlayer({ photo }: { photo: Media }): JSX.Element {
  const failed = useSignal("");
  const fail = (): void => {
    failed.value = photo.original_url;
  };
  if (failed.value === photo.original_url) {
    return (
      <div class="video-player">
        <img src={photo.preview_url} alt={_("A frame of %(name)s", { name: photo.file_name })} />
        <p class="notice warning row wrap" role="alert">
          <span class="grow">
            {_("This browser cannot play this video. Download it, and open it in a video player.")}
          </span>
          <Download file={photo} />
        </p>
      </div>
    );
  }
  return (
    <div class="video-player">
      {/* biome-ignore lint/a11y/useMediaCaption: an inspector's own recording has none */}
      <video
        key={photo.original_url}
        src={photo.original_url}
        poster={photo.preview_url}
        aria-label={photo.file_name}
        preload="metadata"
        controls
        playsInline
        onError={fail}
        // A browser that knows only the sound's codec plays that, and reports no error.
        onLoadedMetadata={({ currentTarget }) => currentTarget.videoWidth || fail()}
      />
    </div>
  );
}

export function PhotoActions({ photo }: { photo: Photo }): JSX.Element {
  return (
    <div class="row wrap">
      <Download file={photo} />
      {canEdit.value && (
        <Button icon="trash-2" label={_("Remove the photo")} onClick={() => remove(photo)} />
      )}
    </div>
  );
}
