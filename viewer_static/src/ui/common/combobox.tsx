import { type Signal, useSignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { useEffect, useId } from "preact/hooks";

export interface Option {
  key: string;
  label: string;
  hint: string;
  heading?: string;
  choose(): void;
}

interface Props {
  label: string;
  placeholder: string;
  /** The label of what is chosen now. */
  chosen: string;
  search: Signal<string>;
  options: Option[];
  /** Shown when there are no options. */
  empty: string;
}

/** A search field with a list to choose from, by pointer or by arrow keys and Enter. */
export function Combobox({ search, options, ...props }: Props): JSX.Element {
  const id = useId();
  const open = useSignal(false);
  const active = useSignal(0);
  const activeId = `${id}-${active.value}`;
  const listed = open.value && options.length > 0;
  useEffect(() => {
    if (!listed) return;
    for (const part of [`${id}-list`, activeId])
      document.getElementById(part)?.scrollIntoView({ block: "nearest" });
  }, [id, activeId, listed]);

  function setOpen(value: boolean): void {
    if (open.value === value) return;
    open.value = value;
    search.value = "";
    active.value = 0;
  }
  function choose(option: Option | undefined): void {
    if (!option) return;
    option.choose();
    setOpen(false);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Tab" && open.value && search.value) choose(options[active.value]);
    const step = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (step && !open.value) setOpen(true);
    else if (step) active.value = Math.max(0, Math.min(options.length - 1, active.value + step));
    else if (open.value && event.key === "Enter") choose(options[active.value]);
    else if (open.value && event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  }
  return (
    <div class="field combobox">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="text"
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={open.value}
        aria-controls={`${id}-list`}
        aria-activedescendant={open.value && options.length ? activeId : undefined}
        placeholder={props.chosen || props.placeholder}
        value={open.value ? search.value : props.chosen}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget: { value } }) => {
          open.value = true;
          search.value = value;
          active.value = 0;
        }}
      />
      {open.value && !options.length && <p class="options empty">{props.empty}</p>}
      <div
        id={`${id}-list`}
        class="options"
        role="listbox"
        tabIndex={-1}
        aria-label={props.label}
        hidden={!open.value || !options.length}
        onMouseDown={(event) => event.preventDefault()}
      >
        {options.map((option, n) => (
          <Fragment key={option.key}>
            {option.heading !== options[n - 1]?.heading && (
              <p aria-hidden="true">{option.heading}</p>
            )}
            <button
              type="button"
              id={`${id}-${n}`}
              role="option"
              tabIndex={-1}
              aria-selected={n === active.value}
              onClick={() => choose(option)}
            >
              <span class="grow">{option.label}</span> <span class="hint">{option.hint}</span>
            </button>
          </Fragment>
        ))}
      </div>
    </div>
  );
}
