import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { type Step, Walk } from "../../scene/tools/walk";
import type { Viewer } from "../../scene/viewer";
import { Button } from "../common/button";
import type { IconName } from "../common/icon";

/** The walk lasts while this is shown. */
export function WalkPad({ view }: { view: Viewer }): JSX.Element {
  const walk = useRef<Walk | null>(null);
  useLayoutEffect(() => {
    walk.current = new Walk(view);
    return () => walk.current?.deactivate();
  }, [view]);
  const buttons: [IconName, string, Step][] = [
    ["chevrons-down", _("Lower"), [0, 0, -1, 0]],
    ["arrow-up", _("Step forward"), [1, 0, 0, 0]],
    ["chevrons-up", _("Higher"), [0, 0, 1, 0]],
    ["arrow-left", _("Step left"), [0, -1, 0, 0]],
    ["arrow-down", _("Step back"), [-1, 0, 0, 0]],
    ["arrow-right", _("Step right"), [0, 1, 0, 0]],
  ];
  return (
    <div class="walk-pad thirds">
      {buttons.map(([icon, label, step]) => (
        <Button key={icon} icon={icon} label={label} onClick={() => walk.current?.step(step, 2)} />
      ))}
    </div>
  );
}
