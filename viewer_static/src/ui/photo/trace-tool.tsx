// Trace a crack between clicked points, for the user to correct and confirm.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _ } from "../../base/text";
import { messageOf, request } from "../../network/api";
import { MAX_TRACE_CLICKS } from "../../record/limits";
import type { Mark, Point } from "../../record/photo-layers";
import { route } from "../../record/routes";
import type { Photo } from "../../record/types";
import { canSave, drawnOn } from "../../state/photo-marks";
import { Button } from "../common/button";
import { CrackFacts, drawLine, LineChoice, type LineMode } from "./crack-results";
import { distance } from "./frames";
import { addMark } from "./mark-tool";
import { Handles } from "./overlay";
import { Aside, Basis, PhotoPane } from "./photo-pane";

/** A further point goes where it makes the least detour, which may be beyond an end. */
function inserted(clicks: Point[], point: Point): Point[] {
  if (clicks.length < 2) return [...clicks, point];
  const detours = [...clicks, undefined].map((after, index) => {
    const before = clicks[index - 1];
    if (!before || !after) return distance(point, before ?? after);
    return distance(before, point) + distance(point, after) - distance(before, after);
  });
  return clicks.toSpliced(detours.indexOf(Math.min(...detours)), 0, point);
}

export function TraceTool({ photo, onDone }: { photo: Photo; onDone(): void }): JSX.Element {
  /** The clicked points after each step. */
  const steps = useSignal<Point[][]>([[]]);
  const answer = useSignal<{ to?: Point[]; crack?: Mark; problem?: string }>({});
  const mode = useSignal<LineMode>("replace");
  const clicks = steps.value[steps.value.length - 1];
  const { scale } = drawnOn(photo);
  useEffect(() => {
    if (clicks.length < 2) return;
    let wanted = true;
    request("POST", route("photos/{id}/trace/", { id: photo.id }), { points: clicks, scale })
      .then(
        (crack) => ({ crack }),
        (error) => ({ problem: messageOf(error) }),
      )
      .then((result) => {
        if (wanted) answer.value = { to: clicks, ...result };
      });
    return () => {
      wanted = false;
    };
  }, [clicks, photo.placement?.decal_url, scale?.length_mm]);

  function step(next: Point[]): void {
    if (next.length <= MAX_TRACE_CLICKS) steps.value = [...steps.value, next];
  }

  const goesOnModel = (crack: Mark): boolean =>
    !!(photo.placement && crack.length_mm && canSave(photo));

  async function confirm(crack: Mark): Promise<void> {
    onDone();
    await addMark(photo, crack);
    if (goesOnModel(crack)) await drawLine(photo, crack, mode.value);
  }

  const { crack, problem } =
    answer.value.to === clicks ? answer.value : ({} as typeof answer.value);
  const hints = [_("Click one end of the crack."), _("Click its other end.")];
  const waiting = problem ? "" : _("Tracing …");
  const check = _("Check the line. Where it strays, click on the crack to add a point.");
  return (
    <>
      <PhotoPane
        photo={photo}
        gestures={{ tap: (point) => step(inserted(clicks, point)) }}
        draft={clicks.length > 1 ? answer.value.crack : null}
      >
        <Handles points={clicks} onChange={(index, point) => step(clicks.with(index, point))} />
      </PhotoPane>
      <Aside photo={photo} measuring>
        <p role="status">{hints[clicks.length] ?? (crack ? check : waiting)}</p>
        {problem && (
          <p class="notice error" role="alert">
            {problem}
          </p>
        )}
        {clicks.length === MAX_TRACE_CLICKS && (
          <p class="hint">{_("A line can have %(count)s points.", { count: MAX_TRACE_CLICKS })}</p>
        )}
        {crack && <CrackFacts photo={photo} crack={crack} />}
        {crack && goesOnModel(crack) && <LineChoice photo={photo} mode={mode} />}
        {clicks.length > 0 && (
          <div class="row wrap">
            <Button class="primary" disabled={!crack} onClick={() => crack && confirm(crack)}>
              {_("Confirm")}
            </Button>
            <Button
              onClick={() => {
                steps.value = steps.value.slice(0, -1);
              }}
            >
              {_("Step back")}
            </Button>
            <Button onClick={onDone}>{_("Cancel")}</Button>
          </div>
        )}
        <Basis photo={photo} />
      </Aside>
    </>
  );
}
