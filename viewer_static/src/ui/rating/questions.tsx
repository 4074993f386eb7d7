// The owner's questions about single ratings.
import type { JSX } from "preact";
import { inspectionId, may } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { route } from "../../record/routes";
import type { Question } from "../../record/types";
import { isLocked, questions, write } from "../../state/record";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { TextDialog } from "../common/text-dialog";

/** For an owner. With a `name` it is an icon alone, for a row. */
export function AskButton({
  subject,
  name,
}: {
  subject: string;
  name?: string;
}): JSX.Element | null {
  if (!may("approve") || isLocked.value) return null;
  const send = (text: string): Promise<unknown> =>
    write("POST", route("questions/"), { inspection: inspectionId, subject, text });
  const ask = (): void =>
    openDialog(
      <TextDialog
        title={_("Question this rating")}
        subject={`question-${subject}`}
        label={_("Your question")}
        action={_("Ask")}
        send={send}
      />,
    );
  return name ? (
    <Button
      class="quiet"
      icon="circle-question-mark"
      label={_("Question the rating of %(name)s", { name })}
      onClick={ask}
    />
  ) : (
    <Button icon="circle-question-mark" onClick={ask}>
      {_("Question this rating")}
    </Button>
  );
}

/** Those about one rating, and the way to ask another. */
export function Questions({ subject }: { subject: string }): JSX.Element {
  return (
    <>
      {questions.value
        .filter((question) => question.subject === subject)
        .map((question) => (
          <QuestionCard key={question.id} question={question} />
        ))}
      <AskButton subject={subject} />
    </>
  );
}

export function QuestionCard({ question }: { question: Question }): JSX.Element {
  const { id, label, text, asked_by, asked_at, answer, answered_by } = question;
  const send = (reply: string): Promise<unknown> =>
    write("POST", route("questions/{id}/answer/", { id }), { text: reply });
  return (
    <div class={`notice stack close ${answered_by ? "" : "warning"}`}>
      <strong>{label}</strong>
      <p class="typed">{text}</p>
      <p class="hint">{`${asked_by.name}, ${formatMoment(asked_at)}`}</p>
      {answered_by && (
        <p class="typed">
          <strong>{answered_by.name}:</strong> {answer}
        </p>
      )}
      {!answered_by && may("record") && (
        <Button
          onClick={() =>
            openDialog(
              <TextDialog
                title={label}
                subject={`answer-${id}`}
                intro={text}
                label={_("Your answer")}
                action={_("Send answer")}
                send={send}
              />,
            )
          }
        >
          {_("Answer")}
        </Button>
      )}
    </div>
  );
}
