// A PDF, page by page. The server draws them, so it needs no reader and can run nothing.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { _ } from "../../base/text";
import type { Schemas } from "../../record/common";
import { Button } from "../common/button";

type Pdf = Pick<Schemas["Document"], "file_name" | "pages" | "preview_url">;

export function Pages({
  file,
  children,
}: {
  file: Pdf;
  children?: ComponentChildren;
}): JSX.Element {
  const [page, zoomed, broken] = [useSignal(1), useSignal(false), useSignal(0)];
  const values = { name: file.file_name, page: page.value, pages: file.pages ?? 1 };
  const turn = (by: number) => (): void => {
    page.value = Math.min(values.pages, Math.max(1, page.value + by));
  };
  return (
    <div class="pdf">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a page that scrolls must take the focus */}
      <div key={page.value} class={`sheet ${zoomed.value ? "zoomed" : ""}`} tabIndex={0}>
        {broken.value === page.value ? (
          <p class="notice error">{_("This page cannot be shown. Download the original.")}</p>
        ) : (
          <img
            src={`${file.preview_url}?page=${page.value}`}
            alt={_("%(name)s, page %(page)s", values)}
            onError={() => {
              broken.value = page.value;
            }}
          />
        )}
      </div>
      <div class="row wrap">
        <Button icon="chevron-up" label={_("Previous page")} onClick={turn(-1)} />
        <span aria-live="polite">{_("Page %(page)s of %(pages)s", values)}</span>
        <Button icon="chevron-down" label={_("Next page")} onClick={turn(1)} />
        <Button
          icon="zoom-in"
          label={_("Enlarge the page")}
          pressed={zoomed.value}
          onClick={() => {
            zoomed.value = !zoomed.value;
          }}
        />
        {children}
      </div>
    </div>
  );
}
