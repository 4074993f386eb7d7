import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { _ } from "../../base/text";
import { isDeclined, messageOf } from "../../network/api";
import { Button } from "./button";
import { Icon, type IconName } from "./icon";
import type { Draft } from "./use-draft";

interface FormProps {
  /** The submit button's text. */
  action: string;
  disabled?: boolean;
  /** From `useDraft`. It is forgotten once the form is saved, and discarded by Cancel. */
  draft?: Draft;
  onSubmit(): Promise<unknown>;
  /** A second way to submit. */
  other?: { action: string; onSubmit(): Promise<unknown> } | false;
  onCancel?(): void;
  children?: ComponentChildren;
}

/** Submits once at a time. A failure is shown above the buttons, and the input stays. */
export function Form(props: FormProps): JSX.Element {
  const { draft } = props;
  const busy = useSignal(false);
  const error = useSignal("");
  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy.value) return;
    busy.value = true;
    error.value = "";
    const chosen = props.other && event.submitter?.hasAttribute("data-other") ? props.other : props;
    try {
      await (draft ? draft.save(chosen.onSubmit) : chosen.onSubmit());
    } catch (failure) {
      if (!isDeclined(failure)) error.value = messageOf(failure);
    }
    busy.value = false;
  }
  function cancel(): void {
    draft?.discard();
    props.onCancel?.();
  }
  return (
    <form class="stack" onSubmit={submit}>
      {draft?.restored.value && (
        <p class="notice row">
          <span class="grow">{_("This is what you typed earlier. It is not saved yet.")}</span>
          <Button onClick={() => draft.discard()}>{_("Discard")}</Button>
        </p>
      )}
      {props.children}
      <div class="form-end stack">
        {error.value && (
          <p class="notice error" role="alert">
            {error.value}
          </p>
        )}
        <div class="row wrap">
          <button type="submit" class="primary" aria-busy={busy.value} disabled={props.disabled}>
            {props.action}
          </button>
          {props.other && (
            <button type="submit" data-other disabled={props.disabled}>
              {props.other.action}
            </button>
          )}
          {props.onCancel && <Button onClick={cancel}>{_("Cancel")}</Button>}
        </div>
      </div>
    </form>
  );
}

interface FieldProps {
  label: string;
  value: Signal<string>;
  type?: "text" | "lines";
  required?: boolean;
  placeholder?: string;
}

export function Field({ label, value, type = "text", ...rest }: FieldProps): JSX.Element {
  const id = useId();
  const onInput = (event: { currentTarget: { value: string } }): void => {
    value.value = event.currentTarget.value;
  };
  const shared = { id, value: value.value, onInput, ...rest };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {type === "lines" && <textarea rows={3} maxLength={10_000} {...shared} />}
      {type === "text" && <input type="text" maxLength={200} {...shared} />}
    </div>
  );
}

interface FileButtonProps {
  icon: IconName;
  label: string;
  class?: string;
  /** Open a phone's camera rather than its files. */
  capture?: boolean;
  single?: boolean;
  onFiles(files: File[]): void;
}

/**
 * It offers every file, and the server refuses those that it cannot read. A list of endings in
 * `accept` would make iOS grey out each that it does not know, such as .ifc, .bcf and .las.
 */
export function FileButton(props: FileButtonProps): JSX.Element {
  return (
    <label class={`button ${props.class ?? ""}`}>
      <Icon name={props.icon} />
      {props.label}
      <input
        type="file"
        class="unseen"
        accept={props.capture ? "image/*" : undefined}
        capture={props.capture ? "environment" : undefined}
        multiple={!props.capture && !props.single}
        onChange={({ currentTarget: input }) => {
          if (input.files?.length) props.onFiles([...input.files]);
          input.value = "";
        }}
      />
    </label>
  );
}

interface CheckProps {
  label: ComponentChildren;
  checked: boolean;
  /** Makes it one of a group of radio buttons. */
  group?: string;
  onChange(checked: boolean): void;
}

export function Check({ label, checked, group, onChange }: CheckProps): JSX.Element {
  const shared = {
    checked,
    onChange: (event: { currentTarget: HTMLInputElement }) => onChange(event.currentTarget.checked),
  };
  const id = useId();
  return (
    <label class="check" for={id}>
      {group ? (
        <input id={id} type="radio" name={group} {...shared} />
      ) : (
        <input id={id} type="checkbox" {...shared} />
      )}
      {label}
    </label>
  );
}

export function Search({ label, value }: { label: string; value: Signal<string> }): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value.value}
      onInput={({ currentTarget }) => {
        value.value = currentTarget.value;
      }}
    />
  );
}
