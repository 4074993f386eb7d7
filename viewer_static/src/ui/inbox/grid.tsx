// The inbox's files, series by series, to select from and to drag.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import type { InboxFile } from "../../record/photos";
import { advice, type Series, series } from "../../state/inbox";
import {
  current,
  extendTo,
  pointAt,
  selected,
  suggestionsFor,
  toggle,
} from "../../state/inbox-sorting";
import { canEdit, findingById } from "../../state/record";
import { Icon } from "../common/icon";
import { Badge } from "./media";
import { clockOf, dayOf } from "./wording";

export const DRAGGED = "application/x-inbox-files";
export const tileOf = (file?: InboxFile): HTMLElement | null =>
  document.getElementById(`inbox-file-${file?.id}`);

function Tile({ file, onEnlarge }: { file: InboxFile; onEnlarge(): void }): JSX.Element {
  const isSelected = useComputed(() => selected.value.has(file.id)).value;
  const isCurrent = useComputed(() => current.value?.id === file.id).value;
  const repeated = useComputed(() => !!advice.value.get(file.id)?.duplicates.length).value;
  const { taken_at } = file.capture;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the sorter takes the keys for all tiles
    <div
      id={`inbox-file-${file.id}`}
      class={`inbox-tile ${isCurrent ? "current" : ""}`}
      role="option"
      aria-selected={isSelected}
      tabIndex={isCurrent ? 0 : -1}
      title={file.file_name}
      draggable={canEdit.value}
      // Until the files are in the order of time, the first one is not the place to start.
      onFocus={() => (!isCurrent || advice.value.has(file.id)) && pointAt(file.id)}
      onClick={({ shiftKey }) => {
        pointAt(file.id);
        if (shiftKey) extendTo(file);
        else toggle([file]);
      }}
      onDblClick={onEnlarge}
      onDragStart={({ dataTransfer }) => {
        if (!isSelected) selected.value = new Set([file.id]);
        dataTransfer?.setData(DRAGGED, String(file.id));
      }}
    >
      <div class="picture">
        <img src={file.thumbnail_url} alt="" loading="lazy" draggable={false} />
        <span class="tick">{isSelected && <Icon name="check" />}</span>
        <Badge file={file} />
        {repeated && <span class="chip warning repeated">{_("Duplicate")}</span>}
      </div>
      <span class="row hint">
        <span class="line grow">{file.file_name}</span>
        {taken_at && <span class="time">{clockOf(taken_at).slice(0, 5)}</span>}
      </span>
    </div>
  );
}

function titleOf({ key, files }: Series): string {
  if (key === "untimed") return _("Without a time");
  if (key === "arriving") return _("Just added");
  const times = [files[0], files[files.length - 1]].map(({ capture }) => capture.taken_at ?? "");
  const clocks = new Set(times.map((time) => clockOf(time).slice(0, 5)));
  return `${dayOf(times[0])}, ${[...clocks].join("–")}`;
}

function Heading({ one: series }: { one: Series }): JSX.Element {
  const { files, key } = series;
  const all = files.every(({ id }) => selected.value.has(id));
  const [likely] = typeof key === "number" ? suggestionsFor(files) : [];
  const number = findingById.value.get(likely?.finding)?.number;
  const facts = [
    files.length > 1 && ngettext("%(count)s file", "%(count)s files", files.length),
    number && _("perhaps finding %(number)s", { number }),
  ];
  return (
    <div class="row inbox-heading">
      <div class="grow">
        <h3 class="line">{titleOf(series)}</h3>
        <p class="hint line">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {/* The key S does this. As stops for Tab they would stand between files and findings. */}
      {files.length > 1 && (
        <button
          type="button"
          tabIndex={-1}
          aria-pressed={all}
          onClick={() => {
            toggle(files);
            tileOf(files[0])?.focus({ preventScroll: true });
          }}
        >
          {_("Select series")}
        </button>
      )}
    </div>
  );
}

export function Grid({ hidden, onEnlarge }: { hidden: boolean; onEnlarge(): void }): JSX.Element {
  return (
    <div class="inbox-grid" hidden={hidden}>
      {series.value.map((series) => (
        <div key={series.key} class="inbox-series" style={{ "--files": series.files.length }}>
          <Heading one={series} />
          <div class="inbox-tiles" role="listbox" aria-multiselectable aria-label={titleOf(series)}>
            {series.files.map((file) => (
              <Tile key={file.id} file={file} onEnlarge={onEnlarge} />
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
