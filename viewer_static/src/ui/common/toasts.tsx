import type { ComponentChildren, JSX } from "preact";
import { _, formatNumber } from "../../base/text";
import { runAsUndo } from "../../network/api";
import { waitingUploads } from "../../network/resumable-upload";
import { dismiss, type Toast, toasts } from "../../state/toasts";
import { Button } from "./button";
import { DownloadsElsewhere } from "./download";

export function WaitingUploads(props: { class: string }): JSX.Element {
  return (
    <>
      {[...waitingUploads.value].map(([file, share]) => (
        <div key={file} class={props.class}>
          {_("%(name)s waits for the connection. It will go on from %(share)s.", {
            name: file.name,
            share: `${formatNumber(Math.floor(share * 100))}%`,
          })}
        </div>
      ))}
    </>
  );
}

async function undo(toast: Toast): Promise<void> {
  await runAsUndo(() => toast.undo?.());
  dismiss(toast);
}

export function Toasts({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <div class="toasts" role="status">
      <WaitingUploads class="toast" />
      <DownloadsElsewhere />
      {children}
      {toasts.value.map((toast) => (
        <div key={toast.text} class={`toast row ${toast.error ? "error" : ""}`}>
          <span class="grow">{toast.text}</span>
          {toast.undo && <Button onClick={() => undo(toast)}>{_("Undo")}</Button>}
          <Button class="quiet" icon="x" label={_("Dismiss")} onClick={() => dismiss(toast)} />
        </div>
      ))}
    </div>
  );
}
