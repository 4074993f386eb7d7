// One person's work on a finding's marks. The marks themselves are kept by the form.
import { batch, signal } from "@preact/signals";
import type { DrawingMark } from "../../record/drawings";
import { beginOn, type Marking } from "../../record/marking";

type Step = { marking: Marking; drawing: number };

const isSame = (a: DrawingMark[], b: DrawingMark[]): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

export class MarkSession {
  private readonly last = signal<Step | null>(null);
  private readonly history = signal<Step[]>([]);
  /** The point of the chosen mark that was last touched. */
  readonly point = signal<number | null>(null);

  constructor(
    private readonly read: () => DrawingMark[],
    private readonly write: (marks: DrawingMark[]) => void,
  ) {}

  /** Returns how the work stands. It begins anew on another drawing, or with other marks. */
  on(drawing: number): Marking {
    const [last, marks] = [this.last.value, this.read()];
    const goesOn = last?.drawing === drawing && isSame(last.marking.marks, marks);
    return goesOn ? last.marking : beginOn(marks, drawing);
  }

  /** Takes a step. Undo passes over one that `continues` the step before, as in a drag. */
  apply(drawing: number, step: (now: Marking) => Marking, continues = false): void {
    const before = this.on(drawing);
    const after = step(before);
    batch(() => {
      this.last.value = { marking: after, drawing };
      this.point.value = null;
      if (after.marks === before.marks) return;
      if (!continues) this.history.value = [...this.history.value, { marking: before, drawing }];
      this.write(after.marks);
    });
  }

  get canUndo(): boolean {
    return this.history.value.length > 0;
  }

  undo(): void {
    const step = this.history.value.at(-1);
    if (!step) return;
    batch(() => {
      this.history.value = this.history.value.slice(0, -1);
      this.last.value = step;
      this.point.value = null;
      this.write(step.marking.marks);
    });
  }

  reset(): void {
    batch(() => {
      this.last.value = this.point.value = null;
      this.history.value = [];
    });
  }
}
