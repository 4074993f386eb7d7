// What a pane shows: a photo with the tiles that its zoom needs, or a rectified picture.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { _ } from "../../base/text";
import type { Placement, Point } from "../../record/photo-layers";
import { href, route } from "../../record/routes";
import type { Photo } from "../../record/types";
import type { Frame } from "../../record/views";
import { Button } from "../common/button";
import { clamp, compose, invert, sizeOf, through } from "./frames";
import { millimetres } from "./wording";
import { Pane } from "./zoomable";

const TILE_PIXELS = 512;
const SCALE_BAR_PIXELS = 160;

/** On whole device pixels, so that no seam shows between tiles. */
function boxOf(frame: Frame, from: Point, to: Point): Record<string, string> {
  const [left, top, right, bottom] = [...through(frame, from), ...through(frame, to)].map(
    (value) => Math.round(value * devicePixelRatio) / devicePixelRatio,
  );
  return {
    left: `${left}px`,
    top: `${top}px`,
    width: `${right - left}px`,
    height: `${bottom - top}px`,
  };
}

const tileUrl = ({ id }: Photo, level: number, column: number, row: number): string =>
  href(route("photos/{id}/tile/", { id, level, column, row }));

function tilesOf(photo: Photo, level: number, frame: Frame, pane: Point): JSX.Element[] {
  const [size, side] = [sizeOf(photo), TILE_PIXELS * 2 ** level];
  const [first, last] = [through(invert(frame), [0, 0]), through(invert(frame), pane)];
  const [columns, rows] = [0, 1].map((axis) => {
    const from = Math.floor(clamp(first[axis], 0, size[axis]) / side);
    const to = Math.ceil(clamp(last[axis], 0, size[axis]) / side);
    return Array.from({ length: to - from }, (_, n) => from + n);
  });
  return rows.flatMap((row) =>
    columns.map((column) => {
      const url = tileUrl(photo, level, column, row);
      const end = [column, row].map((n, axis) => Math.min((n + 1) * side, size[axis])) as Point;
      const style = boxOf(frame, [column * side, row * side], end);
      return <img key={url} class="photo-tile" src={url} alt="" style={style} />;
    }),
  );
}

type Loading = "waiting" | "ready" | "failed";

function Waiting(props: { state: Loading; text: string; onRetry(): void }): JSX.Element | null {
  if (props.state === "ready") return null;
  return (
    <p class="notice photo-waiting" role="status">
      {props.state === "waiting" ? props.text : _("This could not be loaded.")}{" "}
      {props.state === "failed" && (
        <Button class="link" onClick={props.onRetry}>
          {_("Try again")}
        </Button>
      )}
    </p>
  );
}

function useLoading(): [Loading, (state: Loading) => () => void] {
  const loading = useSignal<Loading>("waiting");
  return [
    loading.value,
    (state) => () => {
      loading.value = state;
    },
  ];
}

/** Give it the photo's id as its key. `alignment` lays it over the pane's own picture. */
export function Picture({ photo, alignment }: { photo: Photo; alignment?: Frame }): JSX.Element {
  const shown = useContext(Pane);
  const frame = alignment ? compose(shown.frame, alignment) : shown.frame;
  const previewWidth = useSignal(Infinity);
  const [tiles, become] = useLoading();
  const wanted = Math.min(1, frame.scale * devicePixelRatio);
  const level = Math.floor(-Math.log2(wanted));
  const needsTiles = wanted * photo.width > previewWidth.value * 1.1;
  return (
    <>
      <img
        src={photo.preview_url}
        alt={_("Photo %(name)s", { name: photo.file_name })}
        style={boxOf(frame, [0, 0], sizeOf(photo))}
        onLoad={({ currentTarget }) => {
          previewWidth.value = currentTarget.naturalWidth;
        }}
      />
      {/* The first tile makes them all. Until then, more requests would only block others. */}
      {needsTiles && tiles === "waiting" && (
        <img
          hidden
          src={tileUrl(photo, 0, 0, 0)}
          alt=""
          onLoad={become("ready")}
          onError={become("failed")}
        />
      )}
      {needsTiles && tiles === "ready" && tilesOf(photo, level, frame, shown.pane)}
      {needsTiles && (
        <Waiting state={tiles} text={_("Loading the full detail …")} onRetry={become("waiting")} />
      )}
    </>
  );
}

export function Rectified({ placement }: { placement: Placement }): JSX.Element {
  const { frame, size } = useContext(Pane);
  const [state, become] = useLoading();
  const perMm = (frame.scale * size[0]) / (1000 * placement.size_m[0]);
  const decade = 10 ** Math.floor(Math.log10(SCALE_BAR_PIXELS / perMm));
  const mm = decade * ([5, 2].find((n) => n * decade * perMm <= SCALE_BAR_PIXELS) ?? 1);
  return (
    <>
      {state !== "failed" && (
        <img
          src={placement.rectified_url}
          alt={_("The rectified picture")}
          style={boxOf(frame, [0, 0], size)}
          onLoad={become("ready")}
          onError={become("failed")}
        />
      )}
      <Waiting state={state} text={_("Rectifying …")} onRetry={become("waiting")} />
      <span class="photo-scale" style={{ width: `${mm * perMm}px` }}>
        {millimetres(mm, 0)}
      </span>
    </>
  );
}
