// A drawing in the middle of the window, with its toolbar and notices.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { may, page } from "../../base/page";
import { _, ngettext, pgettext } from "../../base/text";
import type { Outline } from "../../record/drawing-marks";
import type { Drawing, UV } from "../../record/drawings";
import { tool } from "../../state/display";
import { drawings, latestRevisionOf, shownBox } from "../../state/drawings";
import { chooseDrawing, markedCounts } from "../../state/stage";
import { Button } from "../common/button";
import { useMenus } from "../viewer/use-menus";
import { SavedViews } from "../viewer/views-menu";
import { DrawingView, useDrawingPane } from "./drawing-view";
import { editDrawing } from "./manage-editor";
import { Quantity } from "./mark-layer";
import { At, Outlines } from "./overlays";

interface Props {
  drawing: Drawing;
  onTap?(drawing: Drawing, uv: UV, scale: number): void;
  /** A click sets a point. */
  aiming?: boolean;
  notices?: ComponentChildren;
  children?: ComponentChildren;
}

export function DrawingStage({ drawing, onTap, aiming, notices, children }: Props): JSX.Element {
  /** Each two are the ends of one measurement. */
  const ends = useSignal<UV[]>([]);
  const measuring = tool.value === "measure";
  useLayoutEffect(() => {
    ends.value = [];
  }, [ends, measuring, drawing.id]);

  function tap(uv: UV, scale: number): void {
    if (!measuring) onTap?.(drawing, uv, scale);
    else if (drawing.metres_per_pixel) ends.value = [...ends.value, uv];
  }

  return (
    <>
      <DrawingView
        drawing={drawing}
        box={shownBox}
        aiming={measuring || !!aiming}
        onTap={tap}
        onSteered={() => chooseDrawing(drawing.id, shownBox.peek())}
        toolbar={(zoomButtons) => <Toolbar drawing={drawing}>{zoomButtons}</Toolbar>}
      >
        {children}
        {measuring && <Measurements ends={ends.value} />}
      </DrawingView>
      <div class="stage-notices" role="status">
        {measuring && <MeasuringHint drawing={drawing} />}
        <RevisionNotices drawing={drawing} />
        {notices}
      </div>
    </>
  );
}

function Toolbar({ drawing, children }: Pick<Props, "drawing" | "children">): JSX.Element {
  const { bar, menu, close } = useMenus();
  function toggleMeasuring(): void {
    close();
    tool.value = tool.value === "measure" ? "pick" : "measure";
  }
  return (
    <div ref={bar} class="toolbar">
      {children}
      {!page.guest && menu("bookmark", _("Views"), <SavedViews />)}
      <Button
        icon="ruler"
        label={pgettext("tool", "Measure")}
        pressed={tool.value === "measure"}
        onClick={toggleMeasuring}
      />
      {may("manage_drawings") && (
        <Button icon="pencil" label={_("Edit the drawing")} onClick={() => editDrawing(drawing)} />
      )}
    </div>
  );
}

function MeasuringHint({ drawing }: { drawing: Drawing }): JSX.Element {
  if (drawing.metres_per_pixel) return <p class="notice">{_("Click two points.")}</p>;
  return <NoScale drawing={drawing} />;
}

export function NoScale({ drawing }: { drawing: Drawing }): JSX.Element {
  return (
    <p class="notice warning row">
      <span class="grow">{_("This drawing has no scale yet, so it cannot be measured.")}</span>
      {may("manage_drawings") && (
        <Button class="link" onClick={() => editDrawing(drawing)}>
          {_("Set the scale")}
        </Button>
      )}
    </p>
  );
}

function Measurements({ ends }: { ends: UV[] }): JSX.Element {
  const { hover } = useDrawingPane();
  const points = ends.length % 2 && hover.value ? [...ends, hover.value] : ends;
  const lines = points.flatMap((to, n): Outline[] =>
    n % 2 ? [{ kind: "line", points: [points[n - 1], to] }] : [],
  );
  return (
    <div class="drawing-measures" role="log">
      <Outlines marks={lines} class="edited chosen" />
      {ends.map((end, n) => (
        <At key={n} uv={end}>
          <span class="spot" />
        </At>
      ))}
      {lines.map((line, n) => (
        <Quantity key={n} mark={line} />
      ))}
    </div>
  );
}

/** Leads from an older revision to the current one, and from that to the marks left behind. */
function RevisionNotices({ drawing }: { drawing: Drawing }): JSX.Element {
  const latest = latestRevisionOf(drawing);
  const count = ({ id }: Drawing): number => markedCounts.value.get(id) ?? 0;
  const older = drawings.value.filter(
    (row) => !row.current && count(row) && latestRevisionOf(row) === drawing,
  );
  return (
    <>
      {!drawing.current && latest && (
        <p class="notice warning row">
          <span class="grow">{_("This is an older revision of the drawing.")}</span>
          <Button class="link" onClick={() => chooseDrawing(latest.id)}>
            {_("Show the current one")}
          </Button>
        </p>
      )}
      {older.map((row) => (
        <p key={row.id} class="notice warning row">
          <span class="grow">
            {ngettext(
              "%(count)s finding is marked on an older revision.",
              "%(count)s findings are marked on an older revision.",
              count(row),
            )}
          </span>
          <Button class="link" onClick={() => chooseDrawing(row.id)}>
            {_("Show revision %(revision)s", { revision: row.revision })}
          </Button>
        </p>
      ))}
    </>
  );
}
