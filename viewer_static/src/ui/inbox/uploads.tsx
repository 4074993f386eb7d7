// Adding files to the inbox, and how that is going.
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import {
  type FailedUpload,
  failedUploads,
  retryFailed,
  stopUploads,
  tally,
  uploadedShare,
  uploading,
} from "../../state/inbox-uploads";
import { Button } from "../common/button";
import { isClutter } from "../common/drop";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";

export function AddButtons({ onFiles }: { onFiles(files: File[]): void }): JSX.Element {
  return (
    <>
      <FileButton icon="upload" label={_("Add files")} onFiles={onFiles} />
      <label class="button pointer-only">
        <Icon name="images" />
        {_("Add a folder")}
        <input
          type="file"
          class="unseen"
          ref={(input) => input?.setAttribute("webkitdirectory", "")}
          onChange={({ currentTarget: input }) => {
            const wanted = (file: File): boolean =>
              !file.webkitRelativePath.split("/").slice(1).some(isClutter);
            onFiles([...(input.files ?? [])].filter(wanted));
            input.value = "";
          }}
        />
      </label>
    </>
  );
}

function Progress(): JSX.Element {
  const { done, files } = tally.value;
  return (
    <div class="notice row inbox-progress">
      <span>{_("Sent %(done)s of %(files)s", { done, files })}</span>
      <progress class="grow" value={uploadedShare.value} aria-label={_("Sending")} />
      <Button onClick={stopUploads}>{_("Stop")}</Button>
    </div>
  );
}

function Setbacks({ kind, title }: { kind: FailedUpload["kind"]; title(n: number): string }) {
  const listed = failedUploads.value.filter((failure) => failure.kind === kind);
  if (!listed.length) return null;
  const forget = (): void => {
    failedUploads.value = failedUploads.value.filter((failure) => failure.kind !== kind);
  };
  return (
    <div class={`notice inbox-setbacks ${kind === "known" ? "warning" : "error"}`}>
      <div class="row">
        <strong class="grow" role="alert">
          {title(listed.length)}
        </strong>
        {kind === "failed" && <Button onClick={retryFailed}>{_("Try again")}</Button>}
        <Button class="quiet" icon="x" label={_("Dismiss")} onClick={forget} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take the focus */}
      <ul tabIndex={0}>
        {listed.map((failure) => (
          <li
            key={failure}
          >{`${failure.file.webkitRelativePath || failure.file.name}: ${failure.text}`}</li>
        ))}
      </ul>
    </div>
  );
}

export function Uploads(): JSX.Element {
  return (
    <>
      {uploading.value && <Progress />}
      <Setbacks
        kind="failed"
        title={(n) => ngettext("%(count)s file was not sent", "%(count)s files were not sent", n)}
      />
      <Setbacks
        kind="refused"
        title={(n) => ngettext("%(count)s file was refused", "%(count)s files were refused", n)}
      />
      <Setbacks
        kind="known"
        title={(n) =>
          ngettext("%(count)s file was here already", "%(count)s files were here already", n)
        }
      />
    </>
  );
}
