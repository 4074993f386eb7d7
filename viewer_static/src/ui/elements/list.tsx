// The structure's own list of elements: its editor, and its matches in the model.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { elementLabel } from "../../base/labels";
import { may } from "../../base/page";
import { _, matcher } from "../../base/text";
import { bySection } from "../../record/coverage";
import { takeControl } from "../../scene/active-viewer";
import {
  applyTemplate,
  changeListed,
  drawnAs,
  editListed,
  elementList,
  kindName,
  type ListedElement,
  listedAs,
  listedById,
  listedElements,
  mayEditList,
  sectionName,
  setMatches,
  standIn,
} from "../../state/element-list";
import { select, selection } from "../../state/selection";
import { Button } from "../common/button";
import { closeDialog, openDialog } from "../common/dialog";
import { Search } from "../common/form";
import { Facts, Section } from "../common/panel";
import { ShowMore } from "../common/show-more";
import { ListedDialog, MatchDialog, TemplateDialog, TemplateForm } from "./dialogs";
import { elementCount, shortName } from "./wording";

const search = signal("");
const isArranging = signal(false);

const mayMatch = (): boolean => !!elementList.value?.can_match && may("manage_structures");

const remove = (element: ListedElement): Promise<void> =>
  editListed(
    element,
    { removed: true },
    _("“%(name)s” is removed from the list. What is recorded on it stays.", { name: element.name }),
  );

const restore = (element: ListedElement): Promise<void> =>
  changeListed(element, { removed: false });

function open(globalId: string): void {
  select({ element: standIn(globalId) });
  takeControl()?.lookAtElements(drawnAs(globalId));
}

const AddButton = (): JSX.Element => (
  <Button icon="plus" onClick={() => openDialog(<ListedDialog />)}>
    {_("Add")}
  </Button>
);

function NoList(): JSX.Element {
  if (may("manage_structures"))
    return (
      <>
        <p>{_("A template lists the elements, so that they can be inspected without a model.")}</p>
        <TemplateForm />
      </>
    );
  return (
    <>
      <p class="empty">{_("No elements are listed yet. An engineer can choose a template.")}</p>
      {mayEditList() && <AddButton />}
    </>
  );
}

export function ElementList(): JSX.Element {
  const list = elementList.value;
  if (!list) return <p class="empty">{_("Loading the elements …")}</p>;
  if (!list.elements.length) return <NoList />;
  const fits = matcher(search.value);
  const shown = listedElements.value.filter(({ name, kind }) => fits(`${name} ${kindName(kind)}`));
  const removed = list.elements.filter((element) => element.removed);
  return (
    <>
      {mayEditList() && <Actions />}
      {list.outdated && (
        <p class="notice warning row">
          <span class="grow">{_("An import has changed the spans.")}</span>
          {may("manage_structures") && (
            <Button onClick={() => applyTemplate({ spans: list.spans })}>{_("Follow them")}</Button>
          )}
        </p>
      )}
      {list.can_match && <Matching notices={list.notices} />}
      <Search label={_("Search elements")} value={search} />
      {!shown.length && <p class="empty">{_("No element has these words. Try fewer.")}</p>}
      <ShowMore of={bySection(shown)} first={30}>
        {(runs) =>
          runs.map((run) => (
            <section key={run[0].id} class="coverage" aria-label={sectionName(run[0].section)}>
              <h3 class="list-title">{sectionName(run[0].section)}</h3>
              {run.map((element) => (
                <Row key={element.id} element={element} />
              ))}
            </section>
          ))
        }
      </ShowMore>
      {removed.length > 0 && (
        <details>
          <summary>{_("Removed (%(count)s)", { count: removed.length })}</summary>
          {removed.map((element) => (
            <div key={element.id} class="row tight">
              <button type="button" class="item grow" onClick={() => open(element.global_id)}>
                {element.name}
              </button>
              {mayEditList() && <Button onClick={() => restore(element)}>{_("Restore")}</Button>}
            </div>
          ))}
        </details>
      )}
    </>
  );
}

function Actions(): JSX.Element {
  return (
    <div class="row wrap snug">
      <AddButton />
      <Button
        icon="pencil"
        pressed={isArranging.value}
        onClick={() => {
          isArranging.value = !isArranging.value;
        }}
      >
        {_("Edit")}
      </Button>
      {may("manage_structures") && (
        <Button onClick={() => openDialog(<TemplateDialog />)}>{_("Template")}</Button>
      )}
    </div>
  );
}

function Matching({ notices }: { notices: string[] }): JSX.Element {
  const all = listedElements.value;
  const matched = all.filter(({ matches }) => matches.length);
  return (
    <section class="tile stack" aria-label={_("Matches in the model")}>
      <strong>
        {_("%(done)s of %(all)s are matched to the model", {
          done: matched.length,
          all: all.length,
        })}
      </strong>
      {notices.map((notice) => (
        <p key={notice} class="notice warning">
          {notice}
        </p>
      ))}
      <UncheckedDirection />
      {mayMatch() && (
        <div class="row wrap snug">
          {matched.length > 0 && (
            <Button onClick={() => setMatches(all, [], _("The matching is undone."))}>
              {_("Undo the matching")}
            </Button>
          )}
          {all.some(({ matched_by_hand }) => matched_by_hand) && (
            <Button onClick={() => setMatches(all, null, _("The elements are matched anew."))}>
              {_("Match anew")}
            </Button>
          )}
        </div>
      )}
    </section>
  );
}

/** A model that is counted from the other end takes every finding to the opposite corner. */
export function UncheckedDirection(): JSX.Element | null {
  if (!elementList.value?.direction_unchecked) return null;
  const first = listedElements.value.find(({ matches }) => matches.length);
  function showFirst(): void {
    closeDialog();
    if (first) open(first.global_id);
  }
  return (
    <div class="notice warning stack snug">
      <p>
        {_(
          "Findings follow their elements onto the model, whose spans do not show where it starts. If “%(name)s” lies at the wrong end, choose “Count from the other end” under Roles on the structure's page.",
          { name: first?.name ?? "" },
        )}
      </p>
      <Button class="link" onClick={showFirst}>
        {_("Show it on the model")}
      </Button>
    </div>
  );
}

function matchesLabel({ matches }: ListedElement): string {
  if (!matches.length) return _("Not in the model");
  const names =
    matches.length > 2 ? elementCount(matches.length) : matches.map(elementLabel).join("; ");
  return `→ ${names}`;
}

/** Lets it change places with its neighbour in the list. */
function move(element: ListedElement, step: -1 | 1): Promise<void> {
  const all = listedElements.value;
  const at = all.indexOf(element);
  return changeListed(element, { after: all[step < 0 ? at - 2 : at + 1]?.id ?? 0 });
}

function Row({ element }: { element: ListedElement }): JSX.Element {
  const { name, global_id } = element;
  const all = listedElements.value;
  const short = shortName(name, sectionName(element.section));
  const hint = elementList.value?.can_match ? matchesLabel(element) : kindName(element.kind);
  return (
    <div class="row tight">
      <button
        type="button"
        class="item grow"
        aria-current={selection.value.element === standIn(global_id)}
        onClick={() =>
          isArranging.value ? openDialog(<ListedDialog element={element} />) : open(global_id)
        }
      >
        <span class="grow">
          {short}
          {!short.toLowerCase().includes(hint.toLowerCase()) && (
            <span class="hint block">{hint}</span>
          )}
        </span>
      </button>
      {isArranging.value ? (
        <>
          <Button
            class="quiet"
            icon="arrow-up"
            label={_("Move %(name)s up", { name })}
            disabled={element === all[0] || !!search.value}
            onClick={() => move(element, -1)}
          />
          <Button
            class="quiet"
            icon="arrow-down"
            label={_("Move %(name)s down", { name })}
            disabled={element === all.at(-1) || !!search.value}
            onClick={() => move(element, 1)}
          />
          <Button
            class="quiet"
            icon="trash-2"
            label={_("Remove %(name)s", { name })}
            onClick={() => remove(element)}
          />
        </>
      ) : (
        mayMatch() && (
          <Button
            class="quiet"
            icon="link"
            label={_("Match “%(name)s”", { name })}
            onClick={() => openDialog(<MatchDialog element={element} />)}
          />
        )
      )}
    </div>
  );
}

/** For an element's panel: its place in the list, or the listed ones that it is matched with. */
export function ListedElementSection({ element }: { element: string }): JSX.Element | null {
  const own = listedById.value.get(element);
  const rows = own ? [own] : listedAs(element);
  if (!rows.length) return null;
  return (
    <Section title={_("In the list of elements")}>
      {rows.map((row) => (
        <div key={row.id} class="stack snug">
          <Facts
            of={[
              [_("Name"), !own && row.name],
              [_("Kind"), kindName(row.kind)],
              [_("Place"), sectionName(row.section)],
              [_("In the model"), own && elementList.value?.can_match && matchesLabel(row)],
            ]}
          />
          {row.removed && <p class="notice warning">{_("It is removed from the list.")}</p>}
          <div class="row wrap snug">
            {!own && !row.replaced && (
              <Button onClick={() => open(row.global_id)}>{_("Open")}</Button>
            )}
            {mayEditList() && (
              <Button icon="pencil" onClick={() => openDialog(<ListedDialog element={row} />)}>
                {_("Edit")}
              </Button>
            )}
            {mayMatch() && !row.removed && (
              <Button icon="link" onClick={() => openDialog(<MatchDialog element={row} />)}>
                {_("Correct the match")}
              </Button>
            )}
            {mayEditList() && own && (
              <Button onClick={() => (row.removed ? restore(row) : remove(row))}>
                {row.removed ? _("Restore") : _("Remove")}
              </Button>
            )}
          </div>
        </div>
      ))}
    </Section>
  );
}
