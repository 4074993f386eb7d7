// One file on its way in: sent once, previewed as often as the choices change, then imported.
import { signal } from "@preact/signals";
import { get, messageOf, request, upload } from "../api";
import { page } from "./page";

interface Place {
  table: string;
  row: number | null;
}

/** As inspections/actions/import_visits.py writes it. */
export interface ImportResult {
  problems: (Place & { message: string })[];
  notes: string[];
  columns: { header: string; meaning: string; sample: string }[];
  meanings: { key: string; label: string }[];
  unknown_types: { text: string; count: number; code: string }[];
  inspections: {
    day: string;
    new: boolean;
    type_name: string | null;
    scheme: string;
    rating: number | null;
    seen: number;
    not_found: number;
    not_revisited: number;
  }[];
  findings: number;
  observations: number;
  changed: number;
  photos: number;
  sheet_rows: number;
  missing_photos: (Place & { name: string })[];
  unused_photos: string[];
}

export interface Choices {
  columns: Record<string, string>;
  types: Record<string, string>;
  encoding: string;
}

interface Queued {
  id: number;
  job: number;
}

interface Job {
  status: string;
  progress: number;
  error: string | null;
  result: ImportResult | null;
}

export class Importing {
  readonly choices = signal<Choices>({ columns: {}, types: {}, encoding: "" });
  /** Null while nothing is under way. */
  readonly progress = signal<number | null>(0);
  readonly result = signal<ImportResult | null>(null);
  readonly error = signal("");
  readonly done = signal(false);
  /** The choices that the result shows. */
  readonly previewed = signal(this.choices.value);
  private readonly stop = new AbortController();
  private last: Queued | null = null;

  send(file: File): Promise<void> {
    const fields = { preview: "true", ...(page.inspection && { inspection: page.inspection }) };
    const onProgress = (fraction: number): void => {
      this.progress.value = fraction;
    };
    const options = { limit: page.limits.import, fields, onProgress, signal: this.stop.signal };
    return this.follow(upload(`structures/${page.structure.id}/imports/`, file, options), true);
  }

  run(preview: boolean): Promise<void> {
    this.previewed.value = this.choices.value;
    const body = { ...this.choices.value, preview };
    return this.follow(request("POST", `imports/${this.last?.id}/repeat/`, body), preview);
  }

  cancel(): void {
    this.stop.abort();
    if (this.last && this.progress.value !== null) {
      request("POST", `jobs/${this.last.job}/cancel/`).catch(() => undefined); // It has just ended.
    }
  }

  private async follow(queued: Promise<Queued>, preview: boolean): Promise<void> {
    this.error.value = "";
    this.progress.value = 0;
    try {
      this.last = await queued;
      let job: Job;
      do {
        await new Promise((resolve) => setTimeout(resolve, 250));
        job = await get<Job>(`jobs/${this.last.job}/`);
        this.progress.value = job.progress;
      } while (["queued", "running"].includes(job.status) && !this.stop.signal.aborted);
      this.result.value = job.result;
      this.error.value = job.result ? "" : (job.error ?? "");
      this.done.value = !preview && job.status === "done";
    } catch (error) {
      this.error.value = messageOf(error);
    }
    this.progress.value = null;
  }
}
