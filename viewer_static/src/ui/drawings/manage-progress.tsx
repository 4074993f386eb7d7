// Files on their way to becoming drawings. They show in the list of drawings, or else as toasts.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { refreshDrawings } from "../../state/drawings";
import { isLocked } from "../../state/record";
import { Button } from "../common/button";
import { Progress } from "../common/progress";
import {
  type DrawingUpload,
  dismissUpload,
  drawingUploads,
  followPreparations,
} from "./manage-uploads";

const POLL_MS = 15_000;
const listsShown = signal(0);

function Upload({ upload, frame }: { upload: DrawingUpload; frame: string }): JSX.Element {
  const { key, name, job, error } = upload;
  if (error) {
    return (
      <div class={`${frame === "toast" ? frame : "notice"} error row`} role="alert">
        <span class="grow typed">{`${name}: ${error}`}</span>
        <Button class="quiet" icon="x" label={_("Dismiss")} onClick={() => dismissUpload(key)} />
      </div>
    );
  }
  return (
    <div class={`${frame} drawing-upload`}>
      <strong class="line block">{name}</strong>
      <Progress
        label={upload.jobId ? _("Preparing the drawing") : _("Uploading")}
        fraction={upload.jobId ? job?.progress || undefined : upload.sent}
        job={job}
        onCancel={upload.cancel}
      />
    </div>
  );
}

const uploadsIn = (frame: string): JSX.Element[] =>
  drawingUploads.value.map((upload) => <Upload key={upload.key} upload={upload} frame={frame} />);

export function ListedUploads(): JSX.Element {
  useLayoutEffect(() => {
    listsShown.value++;
    return () => listsShown.value--;
  }, []);
  return <>{uploadsIn("tile")}</>;
}

/** Events tell of changed drawings only where an inspection is at work. Other pages ask. */
function catchUp(): void {
  const hasEvents = page.inspection && !isLocked.peek();
  if (hasEvents || document.hidden || !reachable.peek()) return;
  refreshDrawings().catch(() => undefined);
}

export function DrawingUploadToasts(): JSX.Element {
  useEffect(() => {
    if (page.guest || page.field) return;
    followPreparations().catch(() => undefined);
    const timer = setInterval(catchUp, POLL_MS);
    addEventListener("focus", catchUp);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", catchUp);
    };
  }, []);
  return <>{listsShown.value ? null : uploadsIn("toast")}</>;
}
