// Inputs whose value is kept by the caller.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { CatalogEntry } from "../../record/types";

export type Choice = [value: string, label: string];

interface Props {
  label: string;
  /** The label is only read out, as in a table's cell. */
  bare?: boolean;
  value: string;
  onChange(value: string): void;
  required?: boolean;
}

export const bind = (signal: Signal<string>): Pick<Props, "value" | "onChange"> => ({
  value: signal.value,
  onChange(value) {
    signal.value = value;
  },
});

/** One text of an object in a signal. */
export const bindKey = <K extends string>(
  signal: Signal<Record<K, string>>,
  key: K,
): Pick<Props, "value" | "onChange"> => ({
  value: signal.value[key],
  onChange(value) {
    signal.value = { ...signal.value, [key]: value };
  },
});

/** The entries that can be chosen, and the one in use even if it is retired. */
export const entryChoices = (entries: CatalogEntry[], kept?: string | null): Choice[] =>
  entries
    .filter(({ selectable, code }) => selectable || code === kept)
    .map(({ code, name }) => [code, name]);

function Labelled(props: Props & { id: string; children: JSX.Element }): JSX.Element {
  return (
    <div class="field">
      <label for={props.id} class={props.bare ? "unseen" : ""}>
        {props.label}
      </label>
      {props.children}
    </div>
  );
}

/** `blank` is the label of choosing nothing, if that is offered. */
export function Select(props: Props & { choices: Choice[]; blank?: string }): JSX.Element {
  const id = useId();
  return (
    <Labelled {...props} id={id}>
      <select
        id={id}
        value={props.value}
        required={props.required}
        onChange={({ currentTarget }) => props.onChange(currentTarget.value)}
      >
        {props.blank !== undefined && <option value="">{props.blank}</option>}
        {props.choices.map(([value, label]) => (
          <option key={value} value={value} selected={value === props.value}>
            {label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface InputProps extends Props {
  /**
   * An unsigned number gets a phone's decimal keypad. That has no minus on iOS, so a number that
   * may be negative is "signed", and gets the whole keyboard.
   */
  kind?: "unsigned" | "signed" | "date";
  placeholder?: string;
  maxLength?: number;
  suggestions?: string[];
  /** Why its form cannot be sent. */
  problem?: string;
}

export function Input(props: InputProps): JSX.Element {
  const id = useId();
  const shared = {
    id,
    value: props.value,
    required: props.required,
    onInput: (event: { currentTarget: HTMLInputElement }) =>
      props.onChange(event.currentTarget.value),
  };
  return (
    <Labelled {...props} id={id}>
      {props.kind === "date" ? (
        <input type="date" {...shared} />
      ) : (
        <>
          <input
            type="text"
            inputMode={props.kind === "unsigned" ? "decimal" : "text"}
            placeholder={props.placeholder}
            maxLength={props.maxLength ?? 200}
            ref={(input) => input?.setCustomValidity(props.problem ?? "")}
            list={(props.suggestions && `${id}-list`) as undefined}
            {...shared}
          />
          {props.suggestions && (
            <datalist id={`${id}-list`}>
              {props.suggestions.map((value) => (
                <option key={value} value={value} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Labelled>
  );
}
