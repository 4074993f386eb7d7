import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { closeDialog, Dialog } from "./dialog";
import { Field, Form } from "./form";

interface TextProps {
  title: string;
  intro?: string;
  label: string;
  action: string;
  send(text: string): Promise<unknown>;
}

/** Asks for one text. */
export function TextDialog({ title, intro, label, action, send }: TextProps): JSX.Element {
  const text = useSignal("");
  return (
    <Dialog title={title}>
      <Form
        action={action}
        onSubmit={() => send(text.value).then(closeDialog)}
        onCancel={closeDialog}
      >
        {intro && <p class="typed">{intro}</p>}
        <Field label={label} type="lines" value={text} required />
      </Form>
    </Dialog>
  );
}
