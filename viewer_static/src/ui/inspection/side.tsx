import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { comments, findings } from "../../state/record";
import { _ } from "../../text";
import { Discussion } from "./discussion";
import { FindingList } from "./finding-list";
import { History } from "./history";

const active = signal(0);

/** The left-hand panel. */
export function Side(): JSX.Element {
  const tabs = [
    { label: _("Findings"), count: findings.value.length, body: <FindingList /> },
    { label: _("Comments"), count: comments.value.length, body: <Discussion finding={null} /> },
    { label: _("History"), count: 0, body: <History /> },
  ];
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
            {label} {count > 0 && <span class="count">{count}</span>}
          </button>
        ))}
      </div>
      <div class="tab-body" role="tabpanel" aria-labelledby={`tab-${active.value}`}>
        {tabs[active.value].body}
      </div>
    </div>
  );
}
