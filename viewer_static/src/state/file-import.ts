// One file on its way in: sent once, previewed as often as the choices change, then imported.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { get, messageOf, request } from "../network/api";
import { sendFile } from "../network/resumable-upload";

interface Place {
  table: string;
  row: number | null;
}

export interface ImportItem {
  name: string;
  action: "add" | "update" | "same" | "skip";
  number: number | null;
  type_name: string | null;
  element: string | null;
  element_name: string | null;
  holds: string[];
}

/** A file to send, or a model whose file the server has. */
export type Source = File | { name: string; model: number };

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
  documents: number;
  items: ImportItem[];
  not_understood: { subject: string; message: string }[];
  proxies: number;
  proxies_taken: boolean;
}

export interface Choices {
  columns: Record<string, string>;
  types: Record<string, string>;
  encoding: string;
  proxies?: boolean;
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
  /** That the plain proxies of an IFC file are damage. */
  readonly confirmed = signal(false);
  /** The choices that the result shows. */
  readonly previewed = signal(this.choices.value);
  private readonly stop = new AbortController();
  private last: Queued | null = null;

  send(file: Source): Promise<void> {
    const fields = { preview: "true", ...(page.inspection && { inspection: page.inspection }) };
    if (!(file instanceof File)) {
      return this.follow(request("POST", `models/${file.model}/imports/`, fields), true);
    }
    const onProgress = (fraction: number): void => {
      this.progress.value = fraction;
    };
    const options = { purpose: "import" as const, fields, onProgress, signal: this.stop.signal };
    return this.follow(sendFile(`structures/${page.structure.id}/imports/`, file, options), true);
  }

  run(preview: boolean): Promise<void> {
    this.previewed.value = this.choices.value;
    const body = { ...this.choices.value, preview };
    return this.follow(request("POST", `imports/${this.last?.id}/repeat/`, body), preview);
  }

  /** The preview is made again only if it shows the proxies otherwise. */
  confirm(proxies: boolean): void {
    this.confirmed.value = proxies;
    if (proxies === this.result.value?.proxies_taken) return;
    this.choices.value = { ...this.choices.value, proxies };
    void this.run(true);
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
