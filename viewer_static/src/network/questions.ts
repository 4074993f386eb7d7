// The server's questions about writes, while they wait for the user's answer.
import { signal } from "@preact/signals";
import type { Decisions, Question } from "../record/conflicts";

export interface OpenQuestion extends Question {
  /** What the write is about, where the user may no longer have it before them. */
  subject?: string;
  /** Saves the user's own values after all, once they have kept the other person's. */
  undoKeepingTheirs?(): Promise<unknown>;
  /** Null stands for Cancel. */
  answer(decisions: Decisions | null): void;
}

/** The screen shows the first. */
export const openQuestions = signal<OpenQuestion[]>([]);

/** Puts the question to the user. Returns their decisions, or null if they cancel. */
export function ask(question: Omit<OpenQuestion, "answer">): Promise<Decisions | null> {
  return new Promise((resolve) => {
    const open: OpenQuestion = {
      ...question,
      answer(decisions) {
        openQuestions.value = openQuestions.value.filter((other) => other !== open);
        resolve(decisions);
      },
    };
    openQuestions.value = [...openQuestions.peek(), open];
  });
}
