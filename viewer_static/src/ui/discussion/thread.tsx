// One thread: its first comment, the replies, and what waits to be sent.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { findingLabel, groupLabel } from "../../base/labels";
import { may, page } from "../../base/page";
import { _, formatMoment, pgettext } from "../../base/text";
import { commentEditDraft } from "../../offline/comment-storage";
import { hasDraft } from "../../offline/form-drafts";
import type { Comment } from "../../record/reviews";
import { route } from "../../record/routes";
import {
  comments,
  discard,
  draftText,
  type UnsentComment,
  unsentComments,
} from "../../review/comment-queue";
import { mentionedIn, withMentions } from "../../review/people";
import { reviews } from "../../review/review";
import { restoreViewState, shownComment } from "../../review/view-state";
import { connection } from "../../state/live-connection";
import { findingById, groups, write } from "../../state/record";
import { following, linkedComment, select } from "../../state/selection";
import { modelWanted } from "../../state/shown-models";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { showTab } from "../common/side-tabs";
import { useDraft } from "../common/use-draft";
import { openFinding } from "../inspection/finding-list";
import { boxOf, Composer, MentionField } from "./composer";

export function showView({ id, view }: Comment): void {
  following.value = false;
  if (view) restoreViewState(view);
  if ((view?.camera || view?.drawing) && !view.photo) modelWanted.value = true;
  shownComment.value = id;
}

/** A link to a comment opens what it is about, as its author saw it. */
export function openLinkedComment(): void {
  const linked = comments.peek().find(({ id }) => id === linkedComment);
  if (!linked) return;
  const { finding, group, thread } = linked;
  if (finding || group) select(finding ? { finding } : { group: group ?? 0 });
  else showTab(pgettext("tab", "Comments"));
  showView(linked.view ? linked : (comments.peek().find(({ id }) => id === thread) ?? linked));
  setTimeout(() =>
    document.querySelector(`[data-comment="${linked.id}"]`)?.scrollIntoView({ block: "center" }),
  );
}

function Subject({ comment }: { comment: Comment }): JSX.Element | null {
  const finding = findingById.value.get(comment.finding ?? 0);
  const group = groups.value.find(({ id }) => id === comment.group);
  if (!finding && !group) return null;
  return (
    <Button
      class="link"
      onClick={() => (finding ? openFinding(finding) : select({ group: group?.id }))}
    >
      {finding ? findingLabel(finding) : group && groupLabel(group)}
    </Button>
  );
}

export function Thread({ first, linked }: { first: Comment; linked: boolean }): JSX.Element {
  const about = { thread: first.id };
  const replying = useSignal(!!draftText(boxOf(about)).peek());
  const { resolved_by } = first;
  const resolve = (): Promise<unknown> =>
    write("POST", route("comments/{id}/resolve/", { id: first.id }), { resolved: !resolved_by });
  const setReplying = (value: boolean) => (): void => {
    replying.value = value;
  };
  const body = (
    <>
      {linked && <Subject comment={first} />}
      {[first, ...comments.value.filter(({ thread }) => thread === first.id)].map((comment) => (
        <Entry key={comment.id} comment={comment} />
      ))}
      {unsentComments.value.map(
        (comment) => comment.thread === first.id && <Waiting key={comment.key} entry={comment} />,
      )}
      {replying.value && (
        <Composer label={_("Your reply")} about={about} onDone={setReplying(false)} />
      )}
      {may("comment") && !replying.value && (
        <p class="row links">
          <Button class="link" onClick={setReplying(true)}>
            {_("Reply")}
          </Button>
          {(!page.guest || first.author.id === page.user.id) && (
            <Button class="link" onClick={resolve}>
              {resolved_by ? _("Reopen") : _("Resolve")}
            </Button>
          )}
        </p>
      )}
    </>
  );
  if (!resolved_by || replying.value) return <article class="thread stack close">{body}</article>;
  return (
    <details class="thread">
      <summary class="muted line">
        {`${_("Resolved by %(name)s", { name: resolved_by.name })}: ${first.text.slice(0, 80)}`}
      </summary>
      <div class="stack close">{body}</div>
    </details>
  );
}

function EditForm({ comment, onDone }: { comment: Comment; onDone(): void }): JSX.Element {
  const draft = useDraft(commentEditDraft(comment), {
    text: comment.text,
    revision: comment.revision,
  });
  const { text, revision } = draft.fields;
  const isMinuted = reviews.value.some(({ id, closed_at }) => id === comment.review && closed_at);
  const save = (): Promise<void> =>
    write("PATCH", route("comments/{id}/", { id: comment.id }), {
      revision: revision.value,
      text: text.value,
      mentions: mentionedIn(text.value),
    }).then(onDone);
  return (
    <Form
      action={_("Save")}
      draft={draft}
      disabled={!text.value.trim()}
      onSubmit={save}
      onCancel={onDone}
    >
      <MentionField label={_("Your comment")} text={text} focus />
      {isMinuted && (
        <p class="hint">
          {_("Its review has ended, so your change is printed after the minutes.")}
        </p>
      )}
    </Form>
  );
}

function Entry({ comment }: { comment: Comment }): JSX.Element {
  const { id, author, view, sketch } = comment;
  const editing = useSignal(hasDraft(commentEditDraft(comment)));
  function edit(): void {
    editing.value = !editing.value;
  }
  return (
    <div class={comment.thread ? "reply" : ""} data-comment={id}>
      <p>
        <strong>{author.name}</strong>{" "}
        {author.id === null && <span class="hint">{_("(from a BCF file)")} </span>}
        <span class="hint">{formatMoment(comment.created_at)}</span>{" "}
        {comment.revision > 1 && <span class="hint">{_("(edited)")}</span>}
      </p>
      {comment.late && (
        <p class="hint">{_("Arrived after the review had ended. Printed after its minutes.")}</p>
      )}
      {editing.value ? (
        <EditForm comment={comment} onDone={edit} />
      ) : (
        <p class="typed">
          {withMentions(comment.text, comment.mentions).map((piece, n) =>
            typeof piece === "string" ? (
              piece
            ) : (
              <mark key={n} class={piece.id === page.user.id ? "own" : ""}>{`@${piece.name}`}</mark>
            ),
          )}
        </p>
      )}
      <p class="row links">
        {(view?.camera || view?.drawing || view?.photo) && (
          <Button class="link" onClick={() => showView(comment)}>
            {sketch.length ? _("Show the sketch") : _("Show its view")}
          </Button>
        )}
        {author.id === page.user.id && may("comment") && !editing.value && (
          <Button class="link" label={_("Edit your comment")} onClick={edit}>
            {_("Edit")}
          </Button>
        )}
      </p>
    </div>
  );
}

export function Waiting({ entry }: { entry: UnsentComment }): JSX.Element {
  const waits = connection.value === "online" ? _("Sending …") : _("Waits for the connection");
  return (
    <div class={`notice ${entry.refusal ? "error" : "warning"}`}>
      <p class="typed">{entry.text}</p>
      <p class="row">
        <strong class="grow">{entry.refusal ? `${_("Not sent.")} ${entry.refusal}` : waits}</strong>
        {entry.refusal && <Button onClick={() => discard(entry)}>{_("Discard")}</Button>}
      </p>
    </div>
  );
}
