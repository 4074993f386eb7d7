// What is known of a photo or a video, and what can be done with it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { inspectionId } from "../../base/page";
import { _ } from "../../base/text";
import { getBeyond } from "../../network/api";
import type { Duplicate, Media, Photo } from "../../record/photos";
import { route } from "../../record/routes";
import { move, takeBack } from "../../state/inbox";
import { canEdit, findingById, write } from "../../state/record";
import { show, showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Facts } from "../common/panel";
import { FindingPicker } from "../findings/pickers";
import { duplicateLabel, durationLabel, factsOf } from "./wording";

const MOST_DUPLICATES = 3;

export const restorePhoto = ({ id }: Photo): Promise<unknown> =>
  write("POST", route("photos/{id}/restore/", { id }));

async function remove(photo: Photo): Promise<void> {
  await write("DELETE", route("photos/{id}/", { id: photo.id }));
  show({
    text: _("%(name)s is removed.", { name: photo.file_name }),
    undo: () => restorePhoto(photo),
  });
}

async function moveTo(photo: Photo, finding: number | null): Promise<void> {
  const step = await move({ photos: [photo.id] }, { finding });
  const values = {
    name: photo.file_name,
    number: findingById.value.get(finding ?? 0)?.number ?? "",
  };
  const text = finding
    ? _("%(name)s is now on finding %(number)s.", values)
    : _("%(name)s is back in the inbox.", values);
  show({ text, undo: () => takeBack(step).catch(showError) });
}

/** The copies of each of a finding's photos. Without a connection none are known. */
export function useDuplicates(finding: number): Map<number, Duplicate[]> {
  const found = useSignal(new Map<number, Duplicate[]>());
  const photos = findingById.value
    .get(finding)
    ?.photos.map(({ id }) => id)
    .join();
  useEffect(() => {
    if (!photos) return;
    const path = route("photos/duplicates/", { inspection: inspectionId, finding });
    getBeyond(path).then(
      (rows) => {
        const now = new Map(found.peek());
        for (const id of photos.split(",")) now.delete(Number(id));
        for (const { photo, duplicates } of rows) now.set(photo, duplicates);
        found.value = now;
      },
      () => undefined,
    );
  }, [finding, photos]);
  return found.value;
}

export function Duplicates({ of }: { of: Duplicate[] }): JSX.Element | null {
  if (!of.length) return null;
  return (
    <ul class="notice warning duplicates">
      {of.slice(0, MOST_DUPLICATES).map((duplicate) => (
        <li key={duplicate}>{duplicateLabel(duplicate)}</li>
      ))}
      {of.length > MOST_DUPLICATES && <li>{_("There are more copies.")}</li>}
    </ul>
  );
}

export function MediaFacts({ photo }: { photo: Photo }): JSX.Element {
  const duplicates = useDuplicates(photo.finding);
  return (
    <>
      <Duplicates of={duplicates.get(photo.id) ?? []} />
      <Facts of={factsOf(photo)} />
    </>
  );
}

/** Marks the picture of a video or a PDF as such. */
export function Badge({ file: { kind, duration_s } }: { file: Media }): JSX.Element | null {
  if (kind === "image") return null;
  return (
    <span class="chip media-badge">
      <Icon name={kind === "video" ? "play" : "file-text"} />
      {kind === "document" ? _("PDF") : duration_s ? durationLabel(duration_s) : _("Video")}
    </span>
  );
}

export function Download({ file }: { file: { original_url: string } }): JSX.Element {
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
  const moving = useSignal(0);
  const open = moving.value === photo.id && canEdit.value;
  const removal = photo.kind === "video" ? _("Remove the video") : _("Remove the photo");
  return (
    <div class="stack close">
      <div class="row wrap">
        <Download file={photo} />
        {canEdit.value && (
          <>
            <Button
              icon="arrow-left-right"
              pressed={open}
              onClick={() => {
                moving.value = open ? 0 : photo.id;
              }}
            >
              {_("Move")}
            </Button>
            <Button icon="trash-2" label={removal} onClick={() => remove(photo)} />
          </>
        )}
      </div>
      {open && (
        <>
          <Button icon="inbox" onClick={() => moveTo(photo, null)}>
            {_("Back to the inbox")}
          </Button>
          <FindingPicker
            label={_("Or to another finding")}
            chosen={[]}
            single
            allow={({ id, outcome }) => id !== photo.finding && outcome !== "merged"}
            onChange={([id]) => moveTo(photo, id).catch(showError)}
          />
        </>
      )}
    </div>
  );
}
