// Where the chosen files can go: a suggested finding, any other, or a new one.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { placeLabel, titleOf } from "../../base/labels";
import { _, matcher, ngettext } from "../../base/text";
import type { Finding } from "../../record/types";
import { searchTextOf } from "../../state/finding-criteria";
import { byNumber } from "../../state/finding-filter";
import {
  ask,
  asking,
  chosen,
  keepInInbox,
  removeChosen,
  sortOnto,
  suggestions,
} from "../../state/inbox-sorting";
import { findingById } from "../../state/record";
import { Button } from "../common/button";
import { Check, Field, Form, Search } from "../common/form";
import { useDraft } from "../common/use-draft";
import { TypePicker } from "../inspection/finding-form";
import { DRAGGED } from "./grid";

const MOST_LISTED = 40;

interface TargetProps {
  finding: Finding;
  reason?: string;
  shortcut?: number;
}

function Target({ finding, reason, shortcut }: TargetProps): JSX.Element {
  const over = useSignal(false);
  const picture = finding.photos[0]?.thumbnail_url ?? finding.earlier_thumbnail_url;
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(DRAGGED)) return;
    event.preventDefault();
    over.value = event.type === "dragover";
    if (event.type === "drop") sortOnto({ finding: finding.id });
  }
  return (
    <button
      type="button"
      class={`item ${over.value ? "over" : ""}`}
      aria-keyshortcuts={shortcut ? String(shortcut) : undefined}
      onClick={() => sortOnto({ finding: finding.id })}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {picture ? (
        <img class="thumbnail" src={picture} alt="" loading="lazy" />
      ) : (
        <span class="thumbnail" />
      )}
      <span class="grow">
        <strong class="line">{`${finding.number} ${titleOf(finding)}`}</strong>
        <span class={reason ? "hint block" : "hint line"}>{reason ?? placeLabel(finding)}</span>
      </span>
      {shortcut && <kbd class="pointer-only">{shortcut}</kbd>}
    </button>
  );
}

function Suggested(): JSX.Element {
  const count = chosen.value.length;
  return (
    <section class="inbox-suggested" aria-label={_("Suggested findings")}>
      {suggestions.value.map(({ finding: id, reason, votes }, n) => {
        const finding = findingById.value.get(id);
        const share =
          votes < count ? ` ${_("Fits %(votes)s of %(count)s.", { votes, count })}` : "";
        return (
          finding && <Target key={id} {...{ finding }} reason={reason + share} shortcut={n + 1} />
        );
      })}
      {!suggestions.value.length && <p class="hint">{_("Time and place suggest no finding.")}</p>}
    </section>
  );
}

function AnyFinding(): JSX.Element {
  const search = useSignal("");
  const [found, typed] = [matcher(search.value), search.value.trim()];
  const usable = byNumber.value.filter(({ outcome }) => outcome !== "merged");
  const exact = usable.filter(({ number }) => String(number) === typed);
  const listed = [
    ...new Set([...exact, ...usable.filter((finding) => found(searchTextOf(finding)))]),
  ];
  async function takeFirst(event: Event): Promise<void> {
    event.preventDefault();
    if (typed && listed.length && (await sortOnto({ finding: listed[0].id }))) search.value = "";
  }
  return (
    <form
      class={`inbox-findings ${asking.value === "finding" ? "asked" : ""}`}
      onSubmit={takeFirst}
    >
      <Search label={_("Search findings by number or words")} value={search} />
      <section aria-label={_("All findings")}>
        {listed.slice(0, MOST_LISTED).map((finding) => (
          <Target key={finding.id} finding={finding} />
        ))}
        {listed.length > MOST_LISTED && <p class="hint">{_("Search to see the others.")}</p>}
        {!listed.length && <p class="hint">{_("No finding matches. Make a new one.")}</p>}
      </section>
    </form>
  );
}

function NewFinding(): JSX.Element {
  const draft = useDraft("inbox-finding", { type: "", part: "", description: "" });
  const { type, part, description } = draft.fields;
  async function save(): Promise<void> {
    if (!type.value) throw new Error(_("Choose a type from the catalog."));
    const fields = { type: type.value, part: part.value, description: description.value };
    await sortOnto({ new_finding: fields });
  }
  return (
    <Form action={_("Save finding")} draft={draft} onSubmit={save} onCancel={ask("suggested")}>
      <TypePicker
        code={type.value}
        onChoose={(code) => {
          type.value = code;
        }}
      />
      <Field label={_("Part")} placeholder={_("The place in words (optional)")} value={part} />
      <Field label={_("Description")} type="lines" value={description} />
    </Form>
  );
}

export function Targets(): JSX.Element {
  const [files, mode] = [chosen.value, asking.value];
  useLayoutEffect(() => {
    if (mode !== "suggested")
      document.querySelector<HTMLElement>(".inbox-targets form input")?.focus();
  }, [mode]);
  const what =
    files.length === 1
      ? files[0].file_name
      : ngettext("%(count)s file", "%(count)s files", files.length);
  if (mode === "new") {
    return (
      <div class="inbox-targets">
        <h3>{_("New finding with %(what)s", { what })}</h3>
        <NewFinding />
      </div>
    );
  }
  return (
    <div class="inbox-targets">
      <h3>{_("Put %(what)s on", { what })}</h3>
      {mode === "suggested" && <Suggested />}
      <div class="row">
        <Button class="grow" icon="plus" onClick={ask("new")}>
          {_("New finding")}
        </Button>
        <Button
          class="grow phone-only"
          icon="search"
          pressed={mode === "finding"}
          onClick={ask(mode === "finding" ? "suggested" : "finding")}
        >
          {_("Other")}
        </Button>
        <Button
          icon="images"
          label={_("Overview photos and documents")}
          onClick={() => sortOnto({ overview: true })}
        >
          <span class="wide-only">{_("Overview")}</span>
        </Button>
        <Button icon="trash-2" label={_("Remove from the inbox")} onClick={removeChosen} />
      </div>
      <div class={mode === "finding" ? "" : "wide-only"}>
        <Check
          label={_("Keep in the inbox, for another finding too")}
          checked={keepInInbox.value}
          onChange={(checked) => {
            keepInInbox.value = checked;
          }}
        />
      </div>
      <AnyFinding />
    </div>
  );
}
