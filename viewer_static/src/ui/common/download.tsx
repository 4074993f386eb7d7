import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { messageOf } from "../../network/api";
import { href, type Readable } from "../../record/routes";
import { Button } from "./button";

/** For a file that takes a while to make. The server keeps it, so the browser's own download is quick. */
export function DownloadButton({ path, label }: { path: Readable; label: string }): JSX.Element {
  const [busy, error] = [useSignal(false), useSignal("")];
  async function download(): Promise<void> {
    [busy.value, error.value] = [true, ""];
    try {
      const answer = await fetch(href(path), { headers: { Range: "bytes=0-0" } });
      if (answer.ok)
        Object.assign(document.createElement("a"), { href: href(path), download: "" }).click();
      else error.value = (await answer.json()).detail;
    } catch (cause) {
      error.value = messageOf(cause);
    }
    busy.value = false;
  }
  return (
    <>
      <Button icon="download" disabled={busy.value} onClick={download}>
        {label}
      </Button>
      {busy.value && <progress aria-label={_("Making the file")} />}
      {error.value && (
        <p class="notice error" role="alert">
          {error.value}
        </p>
      )}
    </>
  );
}
