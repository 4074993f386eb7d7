// Choose how damage shows on the model, and of which inspection.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import type { Display } from "../../record/views";
import { awaited, damage, failure, placedPhotos, tryAgain } from "../../state/damage";
import { change, display } from "../../state/display";
import { inspections, loadInspections } from "../../state/inspection-context";
import { following } from "../../state/selection";
import { drawing } from "../../state/shape-drawing";
import {
  loadingOtherInspection,
  shownInspection,
  showsOtherInspection,
} from "../../state/shown-inspection";
import { stageDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { Select } from "../common/inputs";

const chosenView = computed(() => {
  const { damage: view, colouring } = display.value;
  return view === "damaged" && colouring === "rating" ? "condition" : view;
});

function chooseView(view: string): void {
  const { colouring } = display.value;
  following.value = false;
  if (view === "condition") change({ damage: "damaged", colouring: "rating" });
  else
    change({
      damage: view as Display["damage"],
      colouring: colouring === "rating" ? "model" : colouring,
    });
}

export function DamageBar(): JSX.Element {
  return (
    <div class="damage-bar row" aria-busy={awaited.value > 0 || loadingOtherInspection.value}>
      <Select
        bare
        label={_("Damage view")}
        value={chosenView.value}
        onChange={chooseView}
        choices={[
          ["intact", _("Intact")],
          ["damaged", _("As damaged")],
          ["defects", _("Defects only")],
          ["photos", _("Photos on the model")],
          ["condition", _("Condition colours")],
        ]}
      />
      {!drawing.value && <Slider />}
    </div>
  );
}

export function Slider(): JSX.Element | null {
  // Without the list there is no slider, and nothing else is lacking.
  useEffect(() => void loadInspections().catch(() => undefined), []);
  const all = [...(inspections.value ?? [])].reverse();
  const index = all.findIndex(({ id }) => id === (display.value.inspection ?? page.inspection));
  if (all.length < 2 || index < 0) return null;
  const day = formatDate(all[index].day);
  return (
    <>
      <input
        type="range"
        list="inspection-ticks"
        aria-label={_("Inspection shown")}
        aria-valuetext={day}
        max={all.length - 1}
        value={index}
        onInput={({ currentTarget }) => {
          const { id } = all[currentTarget.valueAsNumber];
          following.value = false;
          change({ inspection: id === page.inspection ? null : id });
        }}
      />
      <datalist id="inspection-ticks">
        {all.map(({ id }, n) => (
          <option key={id} value={n} />
        ))}
      </datalist>
      <span class="day">{day}</span>
    </>
  );
}

export function OtherInspectionNotices(): JSX.Element {
  const date = formatDate(shownInspection.value?.inspection.day ?? "");
  return (
    <>
      {showsOtherInspection.value && (
        <p class="notice warning row">
          <span class="grow">
            {stageDrawing.value
              ? _("The drawing shows the inspection of %(date)s.", { date })
              : _("The model shows the inspection of %(date)s.", { date })}
          </span>
          <Button class="link" onClick={() => change({ inspection: null })}>
            {_("Back to this one")}
          </Button>
        </p>
      )}
      {page.guest && (display.value.inspection ?? page.inspection) !== page.inspection && (
        <p class="notice warning">
          {_("The others see another inspection, which a guest cannot.")}
        </p>
      )}
    </>
  );
}

export function DamageNotices(): JSX.Element {
  const view = display.value.damage;
  const [note] = view === "damaged" && !drawing.value ? damage.value.notes : [];
  const undrawn =
    view === "defects" && !shownInspection.value?.listed.some(({ shapes }) => shapes.length);
  return (
    <>
      <OtherInspectionNotices />
      {failure.value && (
        <p class="notice error row">
          <span class="grow">{`${_("Not all damage is drawn.")} ${failure.value}`}</span>
          <Button onClick={tryAgain}>{_("Try again")}</Button>
        </p>
      )}
      {note && (
        <details class="notice">
          <summary>{_("Some cuts are approximate")}</summary>
          {damage.value.notes.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </details>
      )}
      {undrawn && (
        <p class="notice">{_("Nothing is drawn yet. Open a finding, and choose Draw.")}</p>
      )}
      {view === "photos" && !placedPhotos.value.length && (
        <p class="notice">{_("No photo is placed yet. Enlarge one, and place it on the model.")}</p>
      )}
    </>
  );
}
