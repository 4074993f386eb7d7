// Write a comment, with mentions and a sketch.

import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { _, searchForm } from "../../base/text";
import type { Person } from "../../record/common";
import type { Comment } from "../../record/reviews";
import { draftText, post } from "../../review/comment-queue";
import { people } from "../../review/people";
import { currentViewState } from "../../review/view-state";
import { viewer } from "../../scene/active-viewer";
import { openPhoto } from "../../state/open-photo";
import { following } from "../../state/selection";
import { stageDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { dropSketch, keptSketch, sketching } from "./sketch";
import { useBegunItem } from "./use-begun-item";

export type About = Partial<Pick<Comment, "finding" | "group" | "thread">>;

export const boxOf = ({ finding, group, thread }: About): string =>
  thread ? `thread ${thread}` : finding ? `finding ${finding}` : `group ${group ?? ""}`;

interface TextProps {
  label: string;
  text: Signal<string>;
  focus?: boolean;
}

/** Typing @ offers names. Ctrl and Enter sends. */
export function MentionField({ label, text, focus }: TextProps): JSX.Element {
  const [id, area, caret] = [useId(), useRef<HTMLTextAreaElement>(null), useSignal(0)];
  useEffect(() => (focus ? area.current?.focus() : undefined), [focus]);
  const begun = /(?:^|\s)@([^@\n]{0,30})$/.exec(text.value.slice(0, caret.value))?.[1];
  const offered =
    begun === undefined
      ? []
      : people().value.filter(
          ({ name }) =>
            ` ${searchForm(name)}`.includes(` ${searchForm(begun)}`) && name.length > begun.length,
        );
  function mention({ name }: Person): void {
    const before = `${text.value.slice(0, caret.value - (begun?.length ?? 0))}${name} `;
    [text.value, caret.value] = [before + text.value.slice(caret.value), 0];
    if (!area.current) return;
    area.current.value = text.value;
    area.current.focus();
    area.current.setSelectionRange(before.length, before.length);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    if (event.ctrlKey || event.metaKey) area.current?.form?.requestSubmit();
    else if (offered.length) mention(offered[0]);
    else return;
    event.preventDefault();
  }
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <textarea
        ref={area}
        id={id}
        rows={2}
        maxLength={10_000}
        placeholder={_("Type @ to mention someone")}
        value={text.value}
        onFocus={people}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          [text.value, caret.value] = [currentTarget.value, currentTarget.selectionStart];
        }}
      />
      <div class="row wrap" hidden={!offered.length}>
        {offered.slice(0, 6).map((person) => (
          <Button key={person.id} onClick={() => mention(person)}>
            {`@${person.name}`}
          </Button>
        ))}
      </div>
    </div>
  );
}

interface Props {
  label: string;
  about: About;
  /** Given for a reply. */
  onDone?(): void;
}

export function Composer({ label, about, onDone }: Props): JSX.Element {
  const box = boxOf(about);
  const text = draftText(box);
  const isDrawing = sketching.value?.box === box;
  const drawn = isDrawing ? sketching.value : keptSketch(box);
  const sketch = drawn?.strokes ?? [];
  // The server finds the item of any other comment by its finding, group or thread.
  const isGeneral = !about.finding && !about.group && !about.thread;
  const [item, leaveItem] = useBegunItem(isGeneral, !!text.value || sketch.length > 0);
  function submit(event: Event): void {
    event.preventDefault();
    const words = text.value.trim() || (sketch.length ? _("See the sketch.") : "");
    if (!words) return;
    const view = drawn?.look ?? (about.thread ? null : currentViewState());
    post({ ...about, item: item?.id, text: words, view, sketch });
    text.value = "";
    dropSketch(box);
    onDone?.();
  }
  function toggleSketch(): void {
    following.value = false;
    if (isDrawing) dropSketch(box);
    else sketching.value = drawn ?? { box, strokes: [], look: null };
  }
  return (
    <form class="stack close" onSubmit={submit}>
      <MentionField label={label} text={text} focus={!!onDone} />
      {item && (
        <p class="hint">
          {_("In the minutes, this goes under “%(item)s”.", { item: item.title })}{" "}
          <Button class="link" onClick={leaveItem}>
            {_("Not about this item")}
          </Button>
        </p>
      )}
      {!isDrawing && sketch.length > 0 && (
        <p class="hint">{_("Your sketch is kept, and goes with it.")}</p>
      )}
      <div class="row">
        <button type="submit" class="primary" disabled={!text.value.trim() && !sketch.length}>
          {_("Send")}
        </button>
        {(openPhoto.value || stageDrawing.value || !!viewer.value?.loading.value.elements) && (
          <Button icon="pen-line" pressed={isDrawing} onClick={toggleSketch}>
            {_("Sketch")}
          </Button>
        )}
        {onDone && <Button onClick={onDone}>{_("Cancel")}</Button>}
      </div>
    </form>
  );
}
