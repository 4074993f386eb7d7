import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { showError } from "../../state/toasts";
import { Icon, type IconName } from "./icon";

interface Props {
  icon?: IconName;
  /** For a button with no text of its own. */
  label?: string;
  class?: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick(): unknown;
  children?: ComponentChildren;
}

/** While its action runs it ignores clicks, and it shows the error if the action fails. */
export function Button(props: Props): JSX.Element {
  const busy = useSignal(false);
  async function click(): Promise<void> {
    if (busy.value) return;
    busy.value = true;
    try {
      await props.onClick();
    } catch (error) {
      showError(error);
    }
    busy.value = false;
  }
  return (
    <button
      type="button"
      class={`${props.class ?? ""} ${props.children ? "" : "square"}`}
      aria-label={props.label}
      title={props.label}
      aria-pressed={props.pressed}
      aria-busy={busy.value}
      disabled={props.disabled}
      onClick={click}
    >
      {props.icon && <Icon name={props.icon} />}
      {props.children}
    </button>
  );
}
