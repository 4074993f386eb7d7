import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { copyText } from "../../base/clipboard";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { Button } from "./button";
import { Dialog } from "./dialog";

export function CopyField({ label, value }: { label: string; value: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const copied = useSignal(false);
  async function copy(): Promise<void> {
    copied.value = !!input.current && (await copyText(input.current));
  }
  return (
    <div class="row">
      <input ref={input} class="grow" readOnly aria-label={label} value={value} />
      <Button class="primary" onClick={copy}>
        {copied.value ? _("Copied") : _("Copy")}
      </Button>
    </div>
  );
}

interface Props {
  title: string;
  label: string;
  path: string;
  children?: ComponentChildren;
}

export function LinkDialog({ title, label, path, children }: Props): JSX.Element {
  return (
    <Dialog title={title}>
      <CopyField label={label} value={page.publicUrl + path} />
      <p class="hint">{_("It opens for everyone who has a role on this structure.")}</p>
      {children}
    </Dialog>
  );
}
