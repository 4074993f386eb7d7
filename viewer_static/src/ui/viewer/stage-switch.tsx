// Choose between the model and the drawings.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { _ } from "../../base/text";
import type { Drawing } from "../../record/drawings";
import { drawingsFor } from "../../state/drawings";
import {
  canShowModel,
  chooseDrawing,
  markedCounts,
  modelInUse,
  stageDrawing,
} from "../../state/stage";
import { Button } from "../common/button";
import { Select } from "../common/inputs";
import { drawingName } from "../drawings/wording";

/** More drawings than this are chosen from a list. */
const MOST_BUTTONS = 5;

export function StageSwitch(): JSX.Element | null {
  const byKeys = useRef(false);
  const [shown, counts] = [stageDrawing.value, markedCounts.value];
  const marked = [...counts].flatMap(([id, count]) => (count ? id : []));
  const offered = drawingsFor([...marked, shown?.id ?? 0]);
  if (!offered.length) return null;
  const withCount = (row: Drawing): string =>
    counts.get(row.id) ? `${drawingName(row)} (${counts.get(row.id)})` : drawingName(row);
  function chooseListed(id: string): void {
    chooseDrawing(Number(id) || null);
    // With the focus, the list would take a meeting's keys. Whoever steps through it keeps it.
    if (!byKeys.current) (document.activeElement as HTMLElement | null)?.blur();
  }
  const noteInput = ({ type }: Event): void => {
    byKeys.current = type === "keydown";
  };
  return (
    <fieldset
      class="stage-switch"
      disabled={modelInUse.value}
      onPointerDown={noteInput}
      onKeyDown={noteInput}
    >
      <legend class="unseen">{_("Model or drawing")}</legend>
      {canShowModel.value && (
        <Button icon="box" pressed={!shown} onClick={() => chooseDrawing(null)}>
          {_("Model")}
        </Button>
      )}
      {offered.length > MOST_BUTTONS ? (
        <Select
          bare
          label={_("Drawing")}
          blank={shown ? undefined : _("Choose a drawing …")}
          value={String(shown?.id ?? "")}
          choices={offered.map((row) => [String(row.id), withCount(row)])}
          onChange={chooseListed}
        />
      ) : (
        offered.map((row) => (
          <Button
            key={row.id}
            icon="map"
            pressed={row === shown}
            onClick={() => chooseDrawing(row.id)}
          >
            <span class="line" title={drawingName(row)}>
              {drawingName(row)}
            </span>
            {!!counts.get(row.id) && <span class="count">{counts.get(row.id)}</span>}
          </Button>
        ))
      )}
    </fieldset>
  );
}
