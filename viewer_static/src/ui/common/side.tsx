import { signal } from "@preact/signals";
import type { JSX } from "preact";

const active = signal(0);

export interface Tab {
  label: string;
  count?: number;
  body: JSX.Element;
}

/** The left-hand panel. */
export function Side({ tabs }: { tabs: Tab[] }): JSX.Element {
  function onKeyDown({ key }: KeyboardEvent): void {
    const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    active.value = (active.value + step + tabs.length) % tabs.length;
    if (step) document.getElementById(`tab-${active.value}`)?.focus();
  }
  return (
    <div class="side">
      <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
        {tabs.map(({ label, count }, n) => (
          <button
            key={label}
            type="button"
            id={`tab-${n}`}
            role="tab"
            tabIndex={n === active.value ? 0 : -1}
            aria-selected={n === active.value}
            onClick={() => {
              active.value = n;
            }}
          >
            {label} {!!count && <span class="count">{count}</span>}
          </button>
        ))}
      </div>
      <div class="tab-body" role="tabpanel" aria-labelledby={`tab-${active.value}`}>
        {tabs[active.value].body}
      </div>
    </div>
  );
}
