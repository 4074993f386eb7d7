import type { JSX } from "preact";
import { elementLabel } from "../../base/labels";
import { _ } from "../../base/text";
import type { ImportItem } from "../../state/file-import";
import { ShowMore } from "../common/show-more";

function elementText({ action, element, element_name }: ImportItem): string {
  if (!element) return action === "skip" ? "" : _("No element");
  const name = element_name && elementLabel({ global_id: element, name: element_name, class: "" });
  return name || _("Element not in a model");
}

/** What becomes of each damage or topic in the file. */
export function ItemTable({ items }: { items: ImportItem[] }): JSX.Element {
  const actions = {
    add: _("New"),
    update: _("Updated"),
    same: _("Unchanged"),
    skip: _("Left out"),
  };
  return (
    <ShowMore of={items} first={8}>
      {(some) => (
        <ul class="import-items">
          {some.map((item, at) => (
            <li key={at}>
              <span class={`status ${item.action}`}>{actions[item.action]}</span>
              <span>
                <strong>{[item.number, item.type_name].filter(Boolean).join(" · ")}</strong>
                {item.name !== item.type_name && <span class="hint block">{item.name}</span>}
              </span>
              <span>
                {elementText(item)}
                <span class="hint block">{item.holds.join(", ")}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}
