// The enlarged photo, with the others of its finding and the tools that work on it.
import { effect, type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { findingLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, formatNumber } from "../../base/text";
import type { Placement } from "../../record/photo-layers";
import { route } from "../../record/routes";
import type { Finding, Photo, TimelineEntry } from "../../record/types";
import { isFollowingPresenter } from "../../review/view-sharing";
import {
  closePhoto,
  comparison,
  openPhoto,
  rectifiedShown,
  showPhoto,
} from "../../state/open-photo";
import { redo, undo } from "../../state/photo-marks";
import { findingById, inspection } from "../../state/record";
import { selection, tableOpen } from "../../state/selection";
import { Button } from "../common/button";
import { dialog } from "../common/dialog";
import { Facts } from "../common/panel";
import { useFetchAll } from "../common/use-fetch";
import { VideoPlayer } from "../inbox/media";
import { CompareTool, type Dated, picturesOf } from "./compare-tool";
import { KnownLength } from "./known-length";
import { MarkTool } from "./mark-tool";
import { About, Aside, Basis } from "./photo-pane";
import { Rectified } from "./picture";
import { PlaceTool } from "./place-tool";
import { choose, offers, type Tool, Tools } from "./tools";
import { TraceTool } from "./trace-tool";
import { Zoomable } from "./zoomable";

/** The viewer covers the panels, so it closes when one of them is asked for. */
function giveWay(): () => void {
  const [chosen, table] = [selection.peek(), tableOpen.peek()];
  return effect(() => {
    const other =
      selection.value !== chosen && selection.value.finding !== openPhoto.peek()?.finding;
    // A presenter says for themselves whether the photo stays.
    if ((other && !isFollowingPresenter.peek()) || tableOpen.value !== table) closePhoto();
  });
}

export function PhotoViewer(): JSX.Element | null {
  const finding = findingById.value.get(openPhoto.value?.finding ?? 0);
  useEffect(() => {
    if (!finding) closePhoto();
  }, [finding]);
  useEffect(giveWay, []);
  return finding ? <Album key={finding.id} finding={finding} /> : null;
}

/** Finds the open photo among those of the finding, in this inspection or another. */
function Album({ finding }: { finding: Finding }): JSX.Element | null {
  const id = openPhoto.value?.photo;
  const loaded = useFetchAll(route("findings/{id}/timeline/", { id: finding.id })).value;
  const here = { ...finding, day: inspection.value.day } as TimelineEntry;
  const entries = loaded?.length
    ? loaded.map((entry) => (entry.inspection === page.inspection ? here : entry))
    : [here];
  const entry = entries.find(({ photos }) => photos.some((photo) => photo.id === id));
  const photo = entry?.photos.find((photo) => photo.id === id);
  const position = useRef(-1);
  if (entry && photo) position.current = entry.photos.indexOf(photo);
  // A photo that is removed or moved gives way to the next.
  useLayoutEffect(() => {
    if (photo || (!loaded && position.current < 0)) return;
    const next = finding.photos[Math.min(position.current, finding.photos.length - 1)];
    if (next) showPhoto(next);
    else closePhoto();
  });
  useEffect(() => {
    const opener = document.querySelector<HTMLElement>(".gallery .photo");
    return () => void requestAnimationFrame(() => opener?.focus());
  }, []);
  return entry && photo ? (
    <Opened
      photo={photo}
      entry={entry}
      pictures={loaded || !finding.last_seen ? picturesOf(entries) : []}
    />
  ) : null;
}

interface Props {
  photo: Photo;
  pictures: Dated[];
}

function Opened({ photo, entry, pictures }: Props & { entry: TimelineEntry }): JSX.Element {
  const tool = useSignal<Tool>("move");
  const element = useRef<HTMLElement>(null);
  const { photos } = entry;
  const index = photos.indexOf(photo);
  const step = (by: number): void =>
    showPhoto(photos[(index + by + photos.length) % photos.length]);
  const placing = tool.value === "place";
  const hasTool = offers(photo, tool.value);
  useLayoutEffect(() => {
    if (!hasTool) tool.value = "move";
  }, [hasTool]);

  function onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey } = event;
    if (dialog.value || (event.target as Element).closest("input, textarea, select, .stage"))
      return;
    const busy = tool.value !== "move" || comparison.value || rectifiedShown.value;
    if (key === "Escape") busy ? choose(tool, "move") : closePhoto();
    else if (!placing && (key === "PageDown" || key === "PageUp")) step(key === "PageUp" ? -1 : 1);
    else if ((ctrlKey || metaKey) && key.toLowerCase() === "z") (shiftKey ? redo : undo)(photo);
    else return;
    event.preventDefault();
  }

  useLayoutEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  // The focus is lost when what had it goes away, as the panel or a tool's form does.
  useEffect(() => {
    const focused = document.activeElement;
    if (focused === document.body || !focused?.getClientRects().length)
      element.current?.querySelector<HTMLElement>(".photo-pane, video")?.focus();
  }, [tool.value, photo.id]);

  const counted = _("%(number)s of %(count)s", { number: index + 1, count: photos.length });
  const facts = [formatDate(entry.day), photo.file_name, photos.length > 1 && counted];
  return (
    <section
      ref={element}
      class="photo-viewer"
      data-tool={tool.value}
      aria-label={_("Photo viewer")}
    >
      <div class="photo-heading row">
        <div class="grow">
          <h2 class="line">{findingLabel(entry)}</h2>
          <p class="hint line">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        {photos.length > 1 && !placing && (
          <>
            <Button icon="chevron-left" label={_("Previous photo")} onClick={() => step(-1)} />
            <Button icon="chevron-right" label={_("Next photo")} onClick={() => step(1)} />
          </>
        )}
        <Button class="quiet" icon="x" label={_("Close the photo")} onClick={closePhoto} />
      </div>
      {photo.kind !== "video" && !placing && (
        <Tools photo={photo} pictures={pictures} tool={tool} />
      )}
      <Body key={photo.id} photo={photo} pictures={pictures} tool={tool} />
      {photos.length > 1 && !placing && (
        <div class="photo-strip">
          {photos.map((other) => (
            <button
              key={other.id}
              type="button"
              aria-current={other === photo}
              onClick={() => showPhoto(other)}
            >
              <img src={other.thumbnail_url} alt={other.file_name} loading="lazy" />
            </button>
          ))}
        </div>
      )}
    </section>
  );
}

function Body({ photo, pictures, tool }: Props & { tool: Signal<Tool> }): JSX.Element {
  const how = comparison.value;
  const [own, other] = [photo.id, how?.photo].map((id) =>
    pictures.find((dated) => dated.photo.id === id),
  );
  const then = (next: Tool) => (): void => choose(tool, next);
  if (photo.kind === "video") {
    return (
      <>
        <VideoPlayer photo={photo} />
        <Aside photo={photo}>
          <About photo={photo} />
        </Aside>
      </>
    );
  }
  if (how && own && other) return <CompareTool own={own} other={other} all={pictures} how={how} />;
  if (rectifiedShown.value && photo.placement)
    return <FaceOn photo={photo} placement={photo.placement} />;
  if (tool.value === "place") return <PlaceTool photo={photo} onDone={then("move")} />;
  if (tool.value === "scale") return <KnownLength photo={photo} onDone={then("measure")} />;
  if (tool.value === "crack") return <TraceTool photo={photo} onDone={then("move")} />;
  return <MarkTool photo={photo} kind={tool.value === "move" ? undefined : tool.value} />;
}

function FaceOn({ photo, placement }: { photo: Photo; placement: Placement }): JSX.Element {
  const [width, height] = placement.size_m.map((metres) => formatNumber(metres, 2));
  const { pairs, surface, error_px } = placement;
  const checked = pairs.length > 4 || surface !== "flat";
  return (
    <>
      <Zoomable size={placement.size_px} label={_("The rectified picture")}>
        <Rectified key={placement.rectified_url} placement={placement} />
      </Zoomable>
      <Aside photo={photo}>
        <p>
          {_("The photo as it lies on the model, seen face-on. Right angles should look right.")}
        </p>
        <Basis photo={photo} />
        <Facts
          of={[
            [_("Covers"), `${width} × ${height} m`],
            [
              _("The pairs miss by"),
              checked &&
                error_px !== null &&
                _("%(count)s pixels", { count: formatNumber(error_px, 1) }),
            ],
          ]}
        />
      </Aside>
    </>
  );
}
