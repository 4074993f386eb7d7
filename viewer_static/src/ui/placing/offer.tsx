// The way into "Place next", above the list of findings.
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _, formatDate, ngettext } from "../../base/text";
import { route } from "../../record/routes";
import { currentDrawings } from "../../state/drawings";
import { unplaced } from "../../state/placing";
import { canEdit, inspection, isLocked } from "../../state/record";
import { select } from "../../state/selection";
import { canShowModel } from "../../state/stage";
import { Button } from "../common/button";
import { useFetchAll } from "../common/use-fetch";

export const hasSomethingToPlaceOn = (): boolean =>
  canShowModel.value || currentDrawings.value.length > 0;

export function PlacingOffer(): JSX.Element | null {
  const count = unplaced.value.length;
  if (!count || page.review || !may("record") || !hasSomethingToPlaceOn()) return null;
  const text = ngettext(
    "%(count)s finding has no place.",
    "%(count)s findings have no place.",
    count,
  );
  if (!canEdit.value) return isLocked.value ? <InTheDraft text={text} /> : null;
  return (
    <p class="notice row">
      <span class="grow">{text}</span>
      <Button icon="map-pin" onClick={() => select({ placing: true })}>
        {_("Place next")}
      </Button>
    </p>
  );
}

/** A locked record cannot move, so its findings are placed in the draft that carries them. */
function InTheDraft({ text }: { text: string }): JSX.Element | null {
  const all = useFetchAll(route("inspections/", { structure: page.structure.id })).value ?? [];
  const [latest] = all;
  if (latest?.id === inspection.value.id) {
    return <p class="notice">{`${text} ${_("Start the next inspection to place them there.")}`}</p>;
  }
  if (latest?.status !== "draft") return null;
  return (
    <p class="notice">
      {text}{" "}
      <a href={`/inspections/${latest.id}/?placing`}>
        {_("Place them in the draft of %(date)s", { date: formatDate(latest.day) })}
      </a>
    </p>
  );
}
