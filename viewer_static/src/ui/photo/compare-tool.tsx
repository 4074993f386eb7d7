// Two photos of one finding under one zoom: side by side, or one wiped over the other.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { _, formatDate } from "../../base/text";
import type { Photo, TimelineEntry } from "../../record/types";
import type { Comparison, Frame } from "../../record/views";
import { comparison } from "../../state/open-photo";
import { Button } from "../common/button";
import { Select } from "../common/inputs";
import { ARROWS, clamp, compose, frameOf, sizeOf } from "./frames";
import { Marks } from "./overlay";
import { Aside, shownMarks } from "./photo-pane";
import { Picture } from "./picture";
import { Pane, Zoomable } from "./zoomable";

export interface Dated {
  photo: Photo;
  day: string;
  inspection: number;
}

/** Oldest first. */
export const picturesOf = (entries: TimelineEntry[]): Dated[] =>
  entries.flatMap(({ photos, day, inspection }) =>
    photos.filter(({ kind }) => kind !== "video").map((photo) => ({ photo, day, inspection })),
  );

/** With the first photo of the last inspection before, and failing that with any other. */
export function startComparing(photo: Photo, all: Dated[]): void {
  const own = all.find((dated) => dated.photo.id === photo.id)?.inspection;
  const before = all[all.findIndex(({ inspection }) => inspection === own) - 1]?.inspection;
  const others = all.filter((dated) => dated.photo.id !== photo.id);
  const other = others.find(({ inspection }) => inspection === before) ?? others[0];
  comparison.value = { photo: other.photo.id, mode: "side", wipe: 0.5, alignment: null };
}

function change(part: Partial<Comparison>): void {
  if (comparison.value) comparison.value = { ...comparison.value, ...part };
}

const nameOf = ({ day, photo }: Dated): string => `${formatDate(day)} · ${photo.file_name}`;

interface Props {
  own: Dated;
  other: Dated;
  all: Dated[];
  how: Comparison;
}

export function CompareTool({ own, other, all, how }: Props): JSX.Element {
  const aligning = useSignal(false);
  const size = sizeOf(own.photo);
  const alignment = (): Frame => comparison.value?.alignment ?? frameOf(sizeOf(other.photo), size);
  const onMove = aligning.value
    ? (move: Frame) => change({ alignment: compose(move, alignment()) })
    : undefined;
  const [first, second] = [other, own].map((dated) => (
    <Layer key={dated.photo.id} of={dated} alignment={dated === other ? alignment() : undefined} />
  ));
  const modes = { side: _("Side by side"), wipe: _("Wipe") };
  return (
    <>
      {how.mode === "side" ? (
        <div class="photo-sides">
          <Zoomable size={size} label={nameOf(other)} onMove={onMove}>
            {first}
          </Zoomable>
          <Zoomable size={size} label={nameOf(own)}>
            {second}
          </Zoomable>
        </div>
      ) : (
        <Zoomable size={size} label={nameOf(own)} onMove={onMove}>
          {second}
          <div class="photo-wiped" style={{ clipPath: `inset(0 ${100 - 100 * how.wipe}% 0 0)` }}>
            {first}
          </div>
          <Divider share={how.wipe} />
        </Zoomable>
      )}
      <Aside photo={own.photo}>
        <div class="row wrap">
          {(["side", "wipe"] as const).map((mode) => (
            <Button key={mode} pressed={how.mode === mode} onClick={() => change({ mode })}>
              {modes[mode]}
            </Button>
          ))}
          <Button
            pressed={aligning.value}
            onClick={() => {
              aligning.value = !aligning.value;
            }}
          >
            {_("Align")}
          </Button>
        </div>
        {aligning.value && (
          <p class="hint">
            {_("Move and zoom the compared photo until it matches. Then turn Align off.")}{" "}
            <Button class="link" onClick={() => change({ alignment: null })}>
              {_("Reset")}
            </Button>
          </p>
        )}
        <Select
          label={_("Compare with")}
          value={String(other.photo.id)}
          choices={all.flatMap((dated) =>
            dated.photo.id === own.photo.id ? [] : [[String(dated.photo.id), nameOf(dated)]],
          )}
          onChange={(id) => change({ photo: Number(id), alignment: null })}
        />
      </Aside>
    </>
  );
}

function Layer({ of, alignment }: { of: Dated; alignment?: Frame }): JSX.Element {
  return (
    <>
      <Picture photo={of.photo} alignment={alignment} />
      <Marks marks={shownMarks(of.photo)} alignment={alignment} />
      <span class={`photo-caption line ${alignment ? "" : "own"}`}>{nameOf(of)}</span>
    </>
  );
}

function Divider({ share }: { share: number }): JSX.Element {
  const [width] = useContext(Pane).pane;
  const slide = (by: number): void => change({ wipe: clamp(share + by, 0, 1) });
  return (
    <button
      type="button"
      class="photo-divider"
      role="slider"
      aria-label={_("Edge of the wipe")}
      aria-valuenow={Math.round(100 * share)}
      style={{ left: `${100 * share}%` }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        const left = currentTarget.parentElement?.getBoundingClientRect().left ?? 0;
        if (currentTarget.hasPointerCapture(pointerId)) slide((clientX - left) / width - share);
      }}
      onKeyDown={({ key }) => slide(0.05 * (ARROWS[key]?.[0] ?? 0))}
    />
  );
}
