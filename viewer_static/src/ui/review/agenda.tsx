// The agenda as a list, which those who lead can rearrange.
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { findingLabel, groupLabel } from "../../base/labels";
import { page, reviewId } from "../../base/page";
import { _, matcher } from "../../base/text";
import type { Item } from "../../record/reviews";
import { route } from "../../record/routes";
import { goTo } from "../../review/agenda-navigation";
import {
  agenda,
  chosenItem,
  currentItem,
  findingsOf,
  leading,
  ratingOf,
  scaleOf,
} from "../../review/review";
import { loadViews, savedViews } from "../../scene/saved-views";
import { byNumber } from "../../state/finding-filter";
import { groupsInUse, write } from "../../state/record";
import { show, showError } from "../../state/toasts";
import { ZoneFlag } from "../analysis/links";
import { Button } from "../common/button";
import { Combobox } from "../common/combobox";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { RatingBadge } from "../common/rating";
import { ActionItems } from "./action-items";

const arranging = signal(false);
let dragged: Item | null = null;

const after = (item: Item, by: number): number | null =>
  agenda.value[agenda.value.indexOf(item) + by]?.id ?? null;

/** To the place that `other` has now. */
function move(item: Item, other: Item): Promise<unknown> {
  const down = agenda.value.indexOf(item) < agenda.value.indexOf(other);
  return write("POST", route("agenda-items/{id}/move/", { id: item.id }), {
    before: after(other, Number(down)),
  });
}

async function remove(item: Item): Promise<void> {
  const before = after(item, 1);
  await write("DELETE", route("agenda-items/{id}/", { id: item.id }));
  show({
    text: _("“%(name)s” is off the agenda.", { name: item.title }),
    undo: () => write("POST", route("agenda-items/{id}/restore/", { id: item.id }), { before }),
  });
}

export function Agenda(): JSX.Element {
  function toggle(): void {
    arranging.value = !arranging.value;
  }
  return (
    <>
      <div class="scroll stack">
        <ol class="agenda" aria-label={_("Agenda")}>
          {agenda.value.map((item, n) => (
            <Row key={item.id} item={item} index={n} />
          ))}
        </ol>
        <ActionItems />
      </div>
      {leading.value && (
        <div class="list-actions last row">
          <Button class="grow" icon="plus" onClick={() => openDialog(<AddDialog />)}>
            {_("Add an item")}
          </Button>
          <Button class="grow" icon="list" pressed={arranging.value} onClick={toggle}>
            {_("Rearrange")}
          </Button>
        </div>
      )}
    </>
  );
}

function statusOf({ decision, ballots, opened_at }: Item): string {
  if (ballots.length && !ballots.at(-1)?.votes) return _("Vote open");
  if (decision) return _("Decided");
  return opened_at ? _("Discussed") : "";
}

function Row({ item, index }: { item: Item; index: number }): JSX.Element {
  const row = useRef<HTMLLIElement>(null);
  const current = item === currentItem.value;
  useEffect(() => {
    if (current) row.current?.scrollIntoView({ block: "nearest" });
  }, [current]);
  const shift = (by: number, icon: "arrow-up" | "arrow-down", label: string): JSX.Element => {
    const other = agenda.value[index + by];
    return (
      <Button class="quiet" icon={icon} label={label} onClick={() => other && move(item, other)} />
    );
  };
  const editable = leading.value && arranging.value;
  return (
    <li
      ref={row}
      class="row tight"
      draggable={leading.value}
      onDragStart={() => {
        dragged = item;
      }}
      onDragOver={(event) => dragged && event.preventDefault()}
      onDrop={() => dragged && dragged !== item && move(dragged, item).catch(showError)}
      onDragEnd={() => {
        dragged = null;
      }}
    >
      <button
        type="button"
        class={`item grow ${current ? "now" : ""}`}
        aria-current={item === chosenItem.value}
        onClick={() => goTo(item).catch(showError)}
      >
        <span class="muted place">{item.decision ? <Icon name="check" /> : index + 1}</span>
        <span class="grow">
          <span class="clamped">{item.title}</span>
          <span class="hint">
            {[item.trend && page.outcomes[item.trend], statusOf(item)].filter(Boolean).join(" · ")}
          </span>{" "}
          <ZoneFlag findings={findingsOf(item)} />
        </span>
        {item.kind !== "view" && !editable && (
          <RatingBadge value={ratingOf(item)} scale={scaleOf(item)} />
        )}
      </button>
      {editable && (
        <>
          {shift(-1, "arrow-up", _("Move %(name)s up", { name: item.title }))}
          {shift(1, "arrow-down", _("Move %(name)s down", { name: item.title }))}
          <Button
            class="quiet"
            icon="x"
            label={_("Remove %(name)s", { name: item.title })}
            onClick={() => remove(item)}
          />
        </>
      )}
    </li>
  );
}

function AddDialog(): JSX.Element {
  const search = useSignal("");
  useEffect(() => void loadViews().catch(showError), []);
  const found = matcher(search.value);
  const listed = new Set(
    agenda.value.map(({ kind, finding, group }) => `${kind} ${finding ?? group}`),
  );
  const offer = (kind: string, heading: string, id: number, label: string) => ({
    key: `${kind} ${id}`,
    label,
    hint: "",
    heading,
    choose: () =>
      write("POST", route("agenda-items/"), { review: reviewId, [kind]: id }).then(
        closeDialog,
        showError,
      ),
  });
  const options = [
    ...savedViews.value.map(({ id, name }) => offer("view", _("Saved views"), id, name)),
    ...groupsInUse.value.map((group) =>
      offer("group", _("Damage groups"), group.id, groupLabel(group)),
    ),
    ...byNumber.value.map((finding) =>
      offer("finding", _("Findings"), finding.id, findingLabel(finding)),
    ),
  ];
  return (
    <Dialog class="roomy" title={_("Add to the agenda")}>
      <Combobox
        label={_("Saved view, damage group or finding")}
        placeholder={_("Search by name or number")}
        chosen=""
        search={search}
        options={options.filter(({ key, label }) => !listed.has(key) && found(label)).slice(0, 60)}
        empty={_("Nothing else matches. Save a view under Views in the toolbar, to add it here.")}
      />
    </Dialog>
  );
}
