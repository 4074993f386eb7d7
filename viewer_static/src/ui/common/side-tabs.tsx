import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

const chosen = signal("");
const linked = location.hash.slice(1);

export function showTab(label: string): void {
  chosen.value = label;
}

export interface Tab {
  label: string;
  count?: number;
  /** Its name in the page's address, after the #. */
  link?: string;
  body: JSX.Element;
}

/** The left-hand panel. */
export function SideTabs({ tabs }: { tabs: Tab[] }): JSX.Element {
  const active = Math.max(
    0,
    tabs.findIndex(({ label, link }) => (chosen.value ? label === chosen.value : link === linked)),
  );
  const { link } = tabs[active];
  useEffect(() => {
    if (link === undefined || !chosen.value) return;
    const { pathname, search } = location;
    history.replaceState(history.state, "", pathname + search + (link && `#${link}`));
  }, [link]);
  function onKeyDown({ key }: KeyboardEvent): void {
    const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    const next = (active + step + tabs.length) % tabs.length;
    showTab(tabs[next].label);
    if (step) document.getElementById(`tab-${next}`)?.focus();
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
            tabIndex={n === active ? 0 : -1}
            aria-selected={n === active}
            onClick={() => showTab(label)}
          >
            {label} {!!count && <span class="count">{count}</span>}
          </button>
        ))}
      </div>
      <div class="tab-body" role="tabpanel" aria-labelledby={`tab-${active}`}>
        {tabs[active].body}
      </div>
    </div>
  );
}
