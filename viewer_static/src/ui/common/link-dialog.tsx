import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { copyText } from "../../clipboard";
import { page } from "../../state/page";
import { _ } from "../../text";
import { Button } from "./button";
import { Dialog } from "./dialog";

export function LinkDialog(props: { title: string; label: string; path: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const copied = useSignal(false);
  async function copy(): Promise<void> {
    copied.value = !!input.current && (await copyText(input.current));
  }
  return (
    <Dialog title={props.title}>
      <div class="row">
        <input
          ref={input}
          class="grow"
          readOnly
          aria-label={props.label}
          value={page.publicUrl + props.path}
        />
        <Button class="primary" onClick={copy}>
          {copied.value ? _("Copied") : _("Copy")}
        </Button>
      </div>
      <p class="hint">{_("It opens for everyone who has a role on this structure.")}</p>
    </Dialog>
  );
}
