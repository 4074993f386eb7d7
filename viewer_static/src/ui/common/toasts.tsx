import type { JSX } from "preact";
import { dismiss, toasts } from "../../state/toasts";
import { _ } from "../../text";
import { Button } from "./button";

export function Toasts(): JSX.Element {
  return (
    <div class="toasts" role="status">
      {toasts.value.map((toast) => (
        <div key={toast.text} class={`toast row ${toast.error ? "error" : ""}`}>
          <span class="grow">{toast.text}</span>
          {toast.undo && (
            <Button onClick={() => toast.undo?.().then(() => dismiss(toast))}>{_("Undo")}</Button>
          )}
          <Button class="quiet" icon="x" label={_("Dismiss")} onClick={() => dismiss(toast)} />
        </div>
      ))}
    </div>
  );
}
