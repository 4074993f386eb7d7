// Two drawings side by side, on which the same spots are clicked in turn.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { _ } from "../../base/text";
import type { Drawing, UV } from "../../record/drawings";
import { Button } from "../common/button";
import { DrawingView } from "./drawing-view";
import { At, Handle } from "./overlays";

/** Either end may be clicked first. */
export interface Pair {
  source?: UV;
  target?: UV;
}

export const completePairs = (pairs: Pair[]): Required<Pair>[] =>
  pairs.filter((pair): pair is Required<Pair> => !!pair.source && !!pair.target);

const MOST_PAIRS = 20;

interface Side {
  drawing: Drawing;
  caption: string;
  overlays?: ComponentChildren;
}

/** It fills a `dialog.sheet-editor`. */
export function PairPicker(props: {
  source: Side;
  target: Side;
  pairs: Signal<Pair[]>;
}): JSX.Element {
  return (
    <div class="sheet-panes pairs">
      <Pane end="source" side={props.source} pairs={props.pairs} />
      <Pane end="target" side={props.target} pairs={props.pairs} />
    </div>
  );
}

function Pane(props: { end: keyof Pair; side: Side; pairs: Signal<Pair[]> }): JSX.Element {
  const { end, side, pairs } = props;
  function set(index: number, uv: UV): void {
    pairs.value = pairs.value.toSpliced(index, 1, { ...pairs.value[index], [end]: uv });
  }
  function tap(uv: UV): void {
    const open = pairs.value.findIndex((pair) => !pair.source || !pair.target);
    if (open >= 0) set(open, uv);
    else if (pairs.value.length < MOST_PAIRS) set(pairs.value.length, uv);
  }
  const remove = (index: number) => (): void => {
    pairs.value = pairs.value.toSpliced(index, 1);
  };
  return (
    <figure>
      <figcaption class="line">{side.caption}</figcaption>
      <DrawingView drawing={side.drawing} onTap={tap}>
        {side.overlays}
        {pairs.value.map(
          ({ [end]: uv }, n) =>
            uv && (
              <div key={n}>
                <At uv={uv}>
                  <span class="pair-number">{n + 1}</span>
                </At>
                <Handle
                  at={uv}
                  class="sight"
                  label={_("Point %(number)s on %(name)s", { number: n + 1, name: side.caption })}
                  onMove={(to) => set(n, to)}
                  onRemove={remove(n)}
                />
              </div>
            ),
        )}
      </DrawingView>
    </figure>
  );
}

export function RemoveLastPair({ pairs }: { pairs: Signal<Pair[]> }): JSX.Element | null {
  const remove = (): void => {
    pairs.value = pairs.value.slice(0, -1);
  };
  if (!pairs.value.length) return null;
  return (
    <Button icon="undo-2" onClick={remove}>
      {_("Remove the last pair")}
    </Button>
  );
}
