// How a finding shows what the server does not have of it yet.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { page } from "../../base/page";
import { entriesOf } from "../../offline/queue";
import type { UploadEntry } from "../../offline/queue-entries";
import { storedFile } from "../../offline/storage";
import type { Finding } from "../../record/types";
import { Icon } from "../common/icon";
import { stateOf } from "./wording";

const WIDTH_PX = 480;
let decoding: Promise<unknown> = Promise.resolve();

async function shrink(file: File | string): Promise<string> {
  const blob = typeof file === "string" ? await storedFile(file) : file;
  const bitmap = await createImageBitmap(blob as File, { resizeWidth: WIDTH_PX });
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas.toDataURL("image/jpeg");
}

/** Of a file, or of the one that the device has stored under this key. */
export function FileThumbnail({ file }: { file: File | string }): JSX.Element {
  const url = useSignal("");
  useEffect(() => {
    let wanted = true;
    // One at a time, and small: a list of whole photos would use up a phone's memory.
    decoding = decoding.then(async () => {
      // Most browsers cannot show HEIC, TIFF or video; the server makes a preview.
      const small = wanted ? await shrink(file).catch(() => "") : "";
      if (wanted) url.value = small;
    });
    return () => {
      wanted = false;
    };
  }, [file, url]);
  return url.value ? (
    <img class="thumbnail" src={url.value} alt="" />
  ) : (
    <span class="thumbnail blank">
      <Icon name="image" />
    </span>
  );
}

export const uploadsOf = (finding: Finding): UploadEntry[] =>
  entriesOf(finding).filter((entry) => entry.kind === "photo");

/** Its first photo, sent or not, else its last from an earlier inspection. */
export function FindingPicture({ finding }: { finding: Finding }): JSX.Element | null {
  const [sent, unsent] = [finding.photos[0]?.thumbnail_url, uploadsOf(finding)[0]];
  if (unsent && !sent) return <FileThumbnail file={unsent.file} />;
  const picture = sent ?? (page.guest ? null : finding.earlier_thumbnail_url);
  return picture ? <img class="thumbnail" src={picture} alt="" loading="lazy" /> : null;
}

export function QueueChip({ finding }: { finding: Finding }): JSX.Element | null {
  const entries = entriesOf(finding);
  if (!entries.length) return null;
  const refused = entries.some(({ problem }) => problem);
  return (
    <span class={`chip queued ${refused ? "error" : "warning"}`}>
      <Icon name={refused ? "circle-alert" : "cloud-upload"} />
      {stateOf(entries)}
    </span>
  );
}

export function UnsentPhotos({ finding }: { finding: Finding }): JSX.Element {
  return (
    <>
      {uploadsOf(finding).map((entry) => (
        <div key={entry.key} class="row">
          <FileThumbnail file={entry.file} />
          <span class="grow">
            {entry.name}
            <span class="hint block">{stateOf([entry])}</span>
          </span>
        </div>
      ))}
    </>
  );
}
