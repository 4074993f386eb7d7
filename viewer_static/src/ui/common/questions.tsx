// Asks the user what the server wants to know before it takes a write.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { type OpenQuestion, openQuestions } from "../../network/questions";
import type { Decisions, Side } from "../../record/conflicts";
import { show } from "../../state/toasts";
import { Button } from "./button";
import { ConflictTable, SideButtons } from "./conflicts";
import { Dialog } from "./dialog";
import { useSettled } from "./use-settled";

export function Effects({ effects }: { effects: string[] }): JSX.Element {
  return (
    <ul class="notice warning effects">
      {effects.map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

/** The oldest open question, above any open dialog. */
export function Questions(): JSX.Element {
  const shown = openQuestions.value.slice(0, 1);
  return (
    <>
      {shown.map((question) => (
        <QuestionDialog key={question} question={question} />
      ))}
    </>
  );
}

function QuestionDialog({ question }: { question: OpenQuestion }): JSX.Element {
  const { conflicts = [], effects = [], subject } = question;
  const isSettled = useSettled(question);
  function answer(decisions: Decisions | null): void {
    // Closing it returns the focus to where it was.
    document.querySelector<HTMLDialogElement>("dialog.question")?.close();
    question.answer(decisions);
  }
  function choose(side: Side): void {
    answer({ choice: { side, conflicts } });
    if (side === "theirs") show({ text: _("Theirs is kept."), undo: question.undoKeepingTheirs });
  }
  const cancel = <Button onClick={() => answer(null)}>{_("Cancel")}</Button>;
  const title = conflicts.length ? _("Someone else changed this too") : _("Before you go ahead");
  return (
    <Dialog title={title} class="question" onClose={() => answer(null)}>
      {subject && <strong>{subject}</strong>}
      {conflicts.length > 0 ? (
        <>
          <ConflictTable conflicts={conflicts} />
          <SideButtons disabled={!isSettled} onChoose={choose} />
          {cancel}
        </>
      ) : (
        <>
          <p>{_("This also makes the record look better. The owner will see that at approval.")}</p>
          <Effects effects={effects} />
          <div class="row wrap">
            <Button class="primary" disabled={!isSettled} onClick={() => answer({ goAhead: true })}>
              {_("Go ahead")}
            </Button>
            {cancel}
          </div>
        </>
      )}
    </Dialog>
  );
}
