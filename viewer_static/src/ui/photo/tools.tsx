// The photo viewer's toolbar.
import { batch, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import { _, pgettext } from "../../base/text";
import type { Mark } from "../../record/photo-layers";
import type { Photo } from "../../record/types";
import { viewer } from "../../scene/active-viewer";
import { comparison, marksShown, rectifiedShown, showRectified } from "../../state/open-photo";
import { canSave, current, redo, undo, workOn } from "../../state/photo-marks";
import { shownModels } from "../../state/shown-models";
import { Button } from "../common/button";
import type { IconName } from "../common/icon";
import { type Dated, startComparing } from "./compare-tool";
import { kindNames } from "./wording";

export type Tool = Mark["kind"] | "move" | "scale" | "place";

const SKETCHES = [
  ["pen", "pen-line"],
  ["arrow", "move-up-right"],
  ["box", "square"],
  ["ellipse", "circle"],
  ["text", "type"],
] as const;

/** Tells whether the photo offers a tool. Whoever may not save can still measure for themselves. */
export function offers(photo: Photo, tool: Tool): boolean {
  if (tool === "move" || canSave(photo)) return true;
  return !!current(photo) && ["measure", "crack", "scale"].includes(tool);
}

export function choose(tool: Signal<Tool>, next: Tool): void {
  batch(() => {
    tool.value = next;
    comparison.value = null;
    showRectified(false);
  });
}

interface Props {
  photo: Photo;
  pictures: Dated[];
  tool: Signal<Tool>;
}

export function Tools({ photo, pictures, tool }: Props): JSX.Element {
  const { past, future } = workOn(photo);
  const plain = !comparison.value && !rectifiedShown.value;
  const button = (
    other: Tool,
    icon: IconName,
    label: string,
    worded = false,
  ): JSX.Element | false =>
    offers(photo, other) && (
      <Button
        key={other}
        icon={icon}
        label={worded ? undefined : label}
        pressed={plain && tool.value === other}
        onClick={() => choose(tool, tool.value === other ? "move" : other)}
      >
        {worded && label}
      </Button>
    );
  const toggle = (on: boolean, start: () => void) => (): void => {
    choose(tool, "move");
    if (!on) start();
  };
  return (
    <div class="photo-tools">
      <div>
        {button("move", "hand", _("Pan and zoom"))}
        {SKETCHES.map(([kind, icon]) => button(kind, icon, kindNames()[kind]))}
        {current(photo) && (
          <>
            <Button
              icon="undo-2"
              label={_("Undo")}
              disabled={!past.length}
              onClick={() => undo(photo)}
            />
            <Button
              icon="redo-2"
              label={_("Redo")}
              disabled={!future.length}
              onClick={() => redo(photo)}
            />
          </>
        )}
        <Button
          icon="eye-off"
          label={_("Hide the marks")}
          pressed={!marksShown.value}
          onClick={() => {
            marksShown.value = !marksShown.value;
          }}
        />
      </div>
      <div>
        {button("measure", "ruler", pgettext("tool", "Measure"), true)}
        {button("crack", "route", _("Trace a crack"), true)}
        {!photo.placement && button("scale", "arrow-left-right", _("Known length"), true)}
        {viewer.value &&
          shownModels.value.length > 0 &&
          button("place", "box", _("Place on the model"), true)}
        {photo.placement && (
          <Button
            icon="scan"
            pressed={rectifiedShown.value}
            onClick={toggle(rectifiedShown.value, () => showRectified(true))}
          >
            {_("Rectified")}
          </Button>
        )}
        {pictures.length > 1 && (
          <Button
            icon="columns-2"
            pressed={!!comparison.value}
            onClick={toggle(!!comparison.value, () => startComparing(photo, pictures))}
          >
            {_("Compare")}
          </Button>
        )}
      </div>
    </div>
  );
}
