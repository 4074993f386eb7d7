// Overview photos and documents, and those that are on their way.
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import type { AttachedFile } from "../../record/attachments";
import { attachments } from "../../state/attachments";
import {
  attaching,
  cancelUploads,
  failedFileUploads,
  pendingUploads,
  queueUploads,
  retryUploads,
  uploadedFraction,
} from "../../state/file-uploads";
import { condition } from "../../state/structure-condition";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";
import { Progress } from "../common/progress";
import { ShowMore } from "../common/show-more";
import { Badge } from "../inbox/media";
import { openAttachment } from "./viewer";
import { factsLine, inOrder, titleOfFile } from "./wording";

/** Says so elsewhere if a file fails while its list is out of sight. */
export const announceFailures = (): (() => void) =>
  failedFileUploads.subscribe((failed) =>
    requestAnimationFrame(() => {
      const last = failed.at(-1);
      const isListed = document.querySelector<HTMLElement>(".failed-files")?.offsetParent;
      if (last && !isListed) showError(`${last.file.name}: ${last.problem}`);
    }),
  );

export function FileUploads(): JSX.Element {
  const [[first, ...waiting], failed] = [pendingUploads.value, failedFileUploads.value];
  const forget = (): void => {
    failedFileUploads.value = [];
  };
  return (
    <>
      {first && (
        <div class="tile stack">
          <strong>{first.file.name}</strong>
          <Progress
            label={_("Uploading")}
            fraction={uploadedFraction.value}
            onCancel={cancelUploads}
          />
          {waiting.length > 0 && (
            <p class="hint">{_("And %(count)s more.", { count: waiting.length })}</p>
          )}
        </div>
      )}
      {failed.length > 0 && (
        <div class="notice error stack failed-files" role="alert">
          <div class="row">
            <strong class="grow">
              {ngettext(
                "%(count)s file was not sent",
                "%(count)s files were not sent",
                failed.length,
              )}
            </strong>
            <Button onClick={retryUploads}>{_("Try again")}</Button>
            <Button class="quiet" icon="x" label={_("Dismiss")} onClick={forget} />
          </div>
          {failed.map((upload) => (
            <p key={upload}>{`${upload.file.name}: ${upload.problem}`}</p>
          ))}
        </div>
      )}
    </>
  );
}

export function OverviewPhotos({ photos }: { photos: AttachedFile[] }): JSX.Element {
  return (
    <ShowMore of={photos} first={12}>
      {(some) => (
        <ul class="overview-photos">
          {some.map((photo) => (
            <li key={photo.id}>
              <button type="button" onClick={() => openAttachment(photo)}>
                <img src={photo.thumbnail_url} alt="" loading="lazy" />
                <Badge file={photo} />
                {photo.id === condition.value?.cover?.id && <span class="chip">{_("Cover")}</span>}
                <span class="line">{titleOfFile(photo)}</span>
                <span class="hint line">{factsLine(photo)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

function Documents({ documents }: { documents: AttachedFile[] }): JSX.Element {
  return (
    <ShowMore of={documents} first={12}>
      {(some) => (
        <ul class="list">
          {some.map((file) => (
            <li key={file.id}>
              <button type="button" class="item document" onClick={() => openAttachment(file)}>
                {file.pages ? (
                  <img src={file.thumbnail_url} alt="" loading="lazy" />
                ) : (
                  <Icon name="file-text" />
                )}
                <span class="grow">
                  {titleOfFile(file)} <span class="hint block">{factsLine(file)}</span>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

/** `mayAdd` decides whether an empty list says how to fill it. */
export function AttachmentLists({ mayAdd }: { mayAdd: boolean }): JSX.Element {
  const [photos, documents] = [inOrder(attachments.value, false), inOrder(attachments.value, true)];
  const noPhotos = page.inspection
    ? _("Views of the whole structure belong to no finding, and go into the report.")
    : _("Drop views of the whole structure here. The first becomes its cover.");
  return (
    <>
      <Section title={_("Overview photos")}>
        <OverviewPhotos photos={photos} />
        {!photos.length && <p class="muted">{mayAdd ? noPhotos : _("There are none.")}</p>}
        {mayAdd && (
          <FileButton
            icon="images"
            label={_("Add overview photos")}
            onFiles={(files) => queueUploads(files.map((file) => attaching(file, "photo")))}
          />
        )}
      </Section>
      <Section title={_("Documents")}>
        <Documents documents={documents} />
        {!documents.length && (
          <p class="muted">
            {mayAdd
              ? _("Drop reports, calculations or any other file here.")
              : _("There are none.")}
          </p>
        )}
        {mayAdd && (
          <FileButton
            icon="paperclip"
            label={_("Add documents")}
            onFiles={(files) => queueUploads(files.map((file) => attaching(file, "document")))}
          />
        )}
      </Section>
    </>
  );
}

/** For the middle of the window. */
export function LargeOverview({ photo }: { photo: AttachedFile }): JSX.Element {
  return (
    <figure class="large-photo">
      <img src={photo.preview_url} alt={photo.file_name} />
      <figcaption class="row">
        <span class="grow line">
          {[titleOfFile(photo), factsLine(photo)].filter(Boolean).join(" · ")}
        </span>
        <Button icon="zoom-in" onClick={() => openAttachment(photo)}>
          {_("Enlarge")}
        </Button>
      </figcaption>
    </figure>
  );
}
