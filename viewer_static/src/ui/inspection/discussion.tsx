import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Comment } from "../../record/types";
import { may } from "../../state/page";
import { comments, findingById, inspectionPath, write } from "../../state/record";
import { _, formatMoment } from "../../text";
import { Button } from "../common/button";
import { Field, Form } from "../common/form";
import { findingLabel } from "../labels";
import { openFinding } from "./finding-list";

/** Unsent text by finding. It outlives the panel, which the presenter may change at any moment. */
const unsent = new Map<number | null, Signal<string>>();

export const hasUnsentComment = (): boolean =>
  [...unsent.values()].some((text) => text.value.trim());

/** The comments on one finding or, with null, on the whole inspection and all its findings. */
export function Discussion({ finding }: { finding: number | null }): JSX.Element {
  const text = unsent.get(finding) ?? signal("");
  unsent.set(finding, text);
  const whole = finding === null;
  const shown = comments.value.filter((comment) => whole || comment.finding === finding);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (whole && shown.length) list.current?.scrollTo(0, list.current.scrollHeight);
  }, [whole, shown.length]);
  async function send(): Promise<void> {
    const sent = text.value;
    await write("POST", `${inspectionPath}comments/`, { text: sent, finding });
    text.value = text.value.replace(sent, "");
  }
  return (
    <>
      <div
        ref={list}
        class={`stack ${whole ? "scroll" : ""}`}
        role="log"
        tabIndex={whole ? 0 : undefined}
      >
        {shown.map((comment) => (
          <Entry key={comment.id} comment={comment} linked={whole} />
        ))}
        {!shown.length && (
          <p class="muted">
            {may("comment") ? _("No comments yet. Write the first.") : _("No comments.")}
          </p>
        )}
      </div>
      {may("comment") && (
        <div class={whole ? "list-actions last" : ""}>
          <Form action={_("Send")} disabled={!text.value.trim()} onSubmit={send}>
            <Field
              label={whole ? _("Comment on the inspection") : _("Comment on this finding")}
              type="lines"
              value={text}
            />
          </Form>
        </div>
      )}
    </>
  );
}

function Entry({ comment, linked }: { comment: Comment; linked: boolean }): JSX.Element {
  const finding = linked && findingById.value.get(comment.finding ?? 0);
  return (
    <div>
      <p>
        <strong>{comment.author.name}</strong>{" "}
        <span class="hint">{formatMoment(comment.created_at)}</span>
      </p>
      {finding && (
        <Button class="link" onClick={() => openFinding(finding)}>
          {findingLabel(finding)}
        </Button>
      )}
      <p class="typed">{comment.text}</p>
    </div>
  );
}
