// With neither a model nor a drawing, the middle of the window shows a photo.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { findingLabel } from "../../base/labels";
import { may, page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { route } from "../../record/routes";
import type { Finding, Photo } from "../../record/types";
import { attachments } from "../../state/attachments";
import { draft } from "../../state/finding-draft";
import { showPhoto } from "../../state/open-photo";
import { canEdit, findingById, findings, inspection } from "../../state/record";
import { following } from "../../state/selection";
import { largePhoto } from "../../state/stage";
import { LargeOverview } from "../attachments/list";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { useFetch, useFetchAll } from "../common/use-fetch";
import { uploadDrawings } from "../drawings/manage-uploads";

interface Dated {
  photo: Photo;
  day: string;
}

const ownPhotos = (of: Finding[]): Dated[] =>
  of.flatMap(({ photos }) => photos.map((photo) => ({ photo, day: inspection.value.day })));

/** Shows the photos of the open form, else of what is chosen, else the cover or the latest one. */
export function InspectionPhoto({ chosen }: { chosen: Finding[] }): JSX.Element {
  const form = draft.value;
  const unsaved = form?.photos.findLast(({ type }) => /^image\/(jpeg|png|webp)$/.test(type));
  if (unsaved) return <UnsavedPhoto file={unsaved} />;
  const edited = findingById.value.get(form?.base?.id ?? 0);
  const subjects = edited ? [edited] : form ? [] : chosen;
  if (subjects.length === 1) return <FindingPhotos key={subjects[0].id} finding={subjects[0]} />;
  if (ownPhotos(subjects).length) return <Album photos={ownPhotos(subjects)} />;
  return form || subjects.length ? <NothingToShow /> : page.guest ? <Overview /> : <Cover />;
}

function Cover(): JSX.Element {
  const path = route("structures/{id}/condition/", { id: page.structure.id });
  const cover = useFetch(path, attachments.value.length).value?.cover;
  return cover ? <LargeOverview photo={cover} /> : <Overview />;
}

/** Shows the inspection's latest overview photo, else the latest photo of a finding. */
function Overview(): JSX.Element {
  const overview = attachments.value.findLast(({ kind }) => kind === "image");
  if (overview) return <LargeOverview photo={overview} />;
  const [latest] = ownPhotos(findings.value).sort((a, b) => b.photo.id - a.photo.id);
  return latest ? <Album photos={[latest]} /> : <NothingToShow />;
}

function NothingToShow(): JSX.Element {
  return (
    <div class="placeholder">
      <Icon name="images" />
      <p>
        {canEdit.value
          ? _("Drop a plan or photos here. Findings can be recorded without either.")
          : _("This inspection has no model, drawing or photo to show here.")}
      </p>
      {may("manage_drawings") && (
        <FileButton icon="upload" label={_("Add drawings")} onFiles={uploadDrawings} />
      )}
    </div>
  );
}

function FindingPhotos({ finding }: { finding: Finding }): JSX.Element {
  const timeline = useFetchAll(route("findings/{id}/timeline/", { id: finding.id })).value ?? [];
  const here = timeline.findIndex((entry) => entry.inspection === page.inspection);
  const earlier = timeline
    .slice(0, Math.max(here, 0))
    .reverse()
    .flatMap(({ photos, day }) => photos.map((photo) => ({ photo, day })));
  const photos = [...ownPhotos([finding]), ...earlier];
  if (photos.length) return <Album photos={photos} />;
  const number = finding.number;
  return (
    <div class="placeholder">
      <Icon name="image" />
      <p>
        {canEdit.value
          ? _("Finding %(number)s has no photo. Drop one here.", { number })
          : _("Finding %(number)s has no photo.", { number })}
      </p>
    </div>
  );
}

function Album({ photos }: { photos: Dated[] }): JSX.Element {
  const { photo, day } = photos.find((dated) => dated.photo.id === largePhoto.value) ?? photos[0];
  const finding = findingById.value.get(photo.finding);
  const caption = [finding && findingLabel(finding), formatDate(day)].filter(Boolean).join(" · ");
  function choose({ id }: Photo): void {
    following.value = false;
    largePhoto.value = id;
  }
  return (
    <figure class="large-photo album">
      <img src={photo.preview_url} alt={photo.file_name} />
      <figcaption class="row">
        <span class="grow line">{caption}</span>
        <Button icon={photo.kind === "video" ? "play" : "ruler"} onClick={() => showPhoto(photo)}>
          {photo.kind === "video" ? _("Play the video") : _("Zoom, mark and measure")}
        </Button>
      </figcaption>
      {photos.length > 1 && (
        <div class="row choices">
          {photos.map((dated) => (
            <button
              key={dated.photo.id}
              type="button"
              aria-current={dated.photo === photo}
              title={dated.photo.file_name}
              onClick={() => choose(dated.photo)}
            >
              <img class="thumbnail" src={dated.photo.thumbnail_url} alt="" loading="lazy" />
              {formatDate(dated.day)}
            </button>
          ))}
        </div>
      )}
    </figure>
  );
}

function UnsavedPhoto({ file }: { file: File }): JSX.Element {
  const url = useMemo(() => URL.createObjectURL(file), [file]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return (
    <figure class="large-photo">
      <img src={url} alt={_("The photo that is being added")} />
    </figure>
  );
}
