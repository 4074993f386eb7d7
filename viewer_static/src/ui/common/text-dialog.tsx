import type { JSX } from "preact";
import { closeDialog, Dialog } from "./dialog";
import { Field, Form } from "./form";
import { useDraft } from "./use-draft";

interface TextProps {
  title: string;
  /** What the text is about, as in `question-12`, where the title alone does not tell. */
  subject?: string;
  intro?: string;
  label: string;
  action: string;
  send(text: string): Promise<unknown>;
}

/** Asks for one text. */
export function TextDialog(props: TextProps): JSX.Element {
  const { title, subject, intro, label, action, send } = props;
  const draft = useDraft(subject ?? title, { text: "" });
  const { text } = draft.fields;
  return (
    <Dialog title={title}>
      <Form
        action={action}
        draft={draft}
        onSubmit={() => send(text.value).then(closeDialog)}
        onCancel={closeDialog}
      >
        {intro && <p class="typed">{intro}</p>}
        <Field label={label} type="lines" value={text} required />
      </Form>
    </Dialog>
  );
}
