// What the finding form has on the field screen alone.
import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Finding } from "../../record/types";
import { lookAt } from "../../scene/active-viewer";
import { type Draft, edit } from "../../state/finding-draft";
import { unsentFindings } from "../../state/finding-queue";
import { catalog } from "../../state/inspection-context";
import { findings } from "../../state/record";
import { Button } from "../common/button";

const MOST_TYPES = 4;

/** The model has the screen. */
export const modelShown = signal(false);

export function showModel(shown: boolean): void {
  modelShown.value = shown;
}

/** A hidden view has no size by which to frame anything. */
export function lookOnceShown(finding: Finding): void {
  requestAnimationFrame(() => requestAnimationFrame(() => lookAt([finding])));
}

const recent = computed(() => {
  const usable = new Map(
    catalog.value.flatMap((entry) => (entry.selectable ? [[entry.code, entry]] : [])),
  );
  const codes = [...findings.value, ...unsentFindings.value].map(({ type }) => type).reverse();
  return [...new Set(codes)].flatMap((code) => usable.get(code) ?? []).slice(0, MOST_TYPES);
});

/** Damage repeats along a bridge, and one hand types badly. */
export function RecentTypes({ chosen }: { chosen: string }): JSX.Element | null {
  if (!recent.value.length) return null;
  return (
    <fieldset class="recent">
      <legend>{_("Last used")}</legend>
      {recent.value.map(({ code, name }) => (
        <Button
          key={code}
          class="wraps"
          pressed={code === chosen}
          onClick={() => edit({ type: code })}
        >
          {name}
        </Button>
      ))}
    </fieldset>
  );
}

export function PlaceButton({ value: { position } }: { value: Draft }): JSX.Element {
  return (
    <Button
      class={position ? "success" : ""}
      icon={position ? "check" : "map-pin"}
      onClick={() => showModel(true)}
    >
      {position ? _("Placed. Move it") : _("Place on the model")}
    </Button>
  );
}
