import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Finding } from "../../record/types";
import { showPhoto } from "../../state/open-photo";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { Badge, Duplicates, useDuplicates } from "../inbox/media";

export { restorePhoto } from "../inbox/media";

export function PhotoButtons({ onFiles }: { onFiles(files: File[]): void }): JSX.Element {
  return (
    <>
      <FileButton
        class="touch-only"
        icon="camera"
        label={_("Take photo")}
        capture
        onFiles={onFiles}
      />
      <FileButton icon="image" label={_("Add photos")} onFiles={onFiles} />
    </>
  );
}

export function Gallery({ finding }: { finding: Finding }): JSX.Element | null {
  const chosen = useSignal(0);
  const duplicates = useDuplicates(finding.id);
  const { photos } = finding;
  const photo = photos.find(({ id }) => id === chosen.value) ?? photos[0];
  if (!photo) return null;
  const [isVideo, name] = [photo.kind === "video", { name: photo.file_name }];
  return (
    <div class="gallery">
      <button
        type="button"
        class="photo"
        title={isVideo ? _("Play") : _("Enlarge")}
        onClick={() => showPhoto(photo)}
      >
        <img
          src={photo.preview_url}
          alt={isVideo ? _("Video %(name)s", name) : _("Photo %(name)s", name)}
        />
        <Badge file={photo} />
      </button>
      {photos.length > 1 && (
        <div class="row wrap">
          {photos.map(({ id, kind, file_name, thumbnail_url }) => (
            <button
              key={id}
              type="button"
              aria-current={id === photo.id}
              onClick={() => {
                chosen.value = id;
              }}
            >
              <img class="thumbnail" src={thumbnail_url} alt={file_name} loading="lazy" />
              {kind === "video" && (
                <span class="chip media-badge small">
                  <Icon name="play" />
                </span>
              )}
              {duplicates.has(id) && (
                <span class="chip warning repeated small" role="img" aria-label={_("Duplicate")}>
                  <Icon name="copy" />
                </span>
              )}
            </button>
          ))}
        </div>
      )}
      <Duplicates of={duplicates.get(photo.id) ?? []} />
    </div>
  );
}
