import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { may } from "../../base/page";
import { _ } from "../../base/text";
import type { Comment } from "../../record/reviews";
import { comments, type UnsentComment, unsentComments } from "../../review/comment-queue";
import { type About, Composer } from "./composer";
import { Thread, Waiting } from "./thread";

interface Props extends Pick<About, "finding" | "group"> {
  /** The findings of the group, whose threads show too. */
  members?: number[];
  /** Only the threads that were begun over this photo. */
  photo?: number;
}

/** The threads on one finding or damage group or, with neither, all of the inspection. */
export function Discussion({ finding, group, members = [], photo }: Props): JSX.Element {
  const whole = !finding && !group;
  const own = (comment: About): boolean =>
    finding ? comment.finding === finding : comment.group === group;
  const listed = (comment: Comment | UnsentComment): boolean =>
    !comment.thread &&
    (!photo || comment.view?.photo?.photo === photo) &&
    (whole || own(comment) || members.includes(comment.finding ?? 0));
  const [threads, waiting] = [comments.value.filter(listed), unsentComments.value.filter(listed)];
  const list = useRef<HTMLDivElement>(null);
  const count = threads.length + waiting.length;
  useEffect(() => {
    if (whole && count) list.current?.scrollTo(0, list.current.scrollHeight);
  }, [whole, count]);
  const label = photo
    ? _("Comment on this photo")
    : finding
      ? _("Comment on this finding")
      : _("Comment on this damage group");
  return (
    <>
      <div
        ref={list}
        class={`stack ${whole ? "scroll" : ""}`}
        role="log"
        tabIndex={whole ? 0 : undefined}
      >
        {threads.map((first) => (
          <Thread key={first.id} first={first} linked={whole || !own(first)} />
        ))}
        {waiting.map((entry) => (
          <Waiting key={entry.key} entry={entry} />
        ))}
        {!count && (
          <p class="muted">
            {may("comment") ? _("No comments yet. Write the first.") : _("No comments.")}
          </p>
        )}
      </div>
      {may("comment") && (
        <div class={whole ? "list-actions last" : ""}>
          <Composer
            label={whole ? _("Comment on the inspection") : label}
            about={{ finding, group }}
          />
        </div>
      )}
    </>
  );
}
