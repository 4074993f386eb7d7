// One file on its way in: sent once, previewed as often as the choices change, then imported.
import { signal } from "@preact/signals";
import { may, page } from "../base/page";
import { messageOf, request } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import { cancelJob, getJob, type JobOf, waitingText } from "./jobs";

export type ImportItem = Schemas["ImportItem"];

/** A file to send, or a model whose file the server has. */
export type Source = File | { name: string; model: number };

export type ImportResult = Schemas["ImportResult"];

export interface Choices {
  columns: Record<string, string>;
  types: Record<string, string>;
  encoding: string;
  proxies?: boolean;
  file_wins?: boolean;
  /** They are past inspections, and end as closed records. */
  closed: boolean;
}

type Queued = Schemas["Uploaded"];

export class Importing {
  readonly choices = signal<Choices>({
    columns: {},
    types: {},
    encoding: "",
    // An owner records nothing, but may import history.
    closed: !may("record") && may("close_history"),
  });
  /** Null while nothing is under way. */
  readonly progress = signal<number | null>(0);
  /** What the job waits for, while it is queued. */
  readonly waiting = signal("");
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
    const { closed } = this.choices.value;
    const fields = {
      preview: true,
      closed,
      ...(page.inspection && { inspection: page.inspection }),
    };
    if (!(file instanceof File)) {
      return this.follow(
        request("POST", route("models/{id}/imports/", { id: file.model }), fields),
        true,
      );
    }
    const onProgress = (fraction: number): void => {
      this.progress.value = fraction;
    };
    const options = { purpose: "import" as const, fields, onProgress, signal: this.stop.signal };
    return this.follow(
      sendFile(route("structures/{id}/imports/", { id: page.structure.id }), file, options),
      true,
    );
  }

  run(preview: boolean): Promise<void> {
    if (!this.last) return Promise.resolve();
    this.previewed.value = this.choices.value;
    const body = { ...this.choices.value, preview };
    return this.follow(
      request("POST", route("imports/{id}/repeat/", { id: this.last.id }), body),
      preview,
    );
  }

  /** The preview is made again only if it shows the proxies otherwise. */
  confirm(proxies: boolean): void {
    this.confirmed.value = proxies;
    if (proxies === this.result.value?.proxies_taken) return;
    this.choices.value = { ...this.choices.value, proxies };
    void this.run(true);
  }

  /** Chooses whose value counts where both have changed it, and shows what follows. */
  preferFile(file_wins: boolean): void {
    this.choices.value = { ...this.choices.value, file_wins };
    void this.run(true);
  }

  /** While a preview is under way, the dialog asks for a new one afterwards. */
  takeAsHistory(closed: boolean): void {
    this.choices.value = { ...this.choices.value, closed };
    if (this.progress.value === null) void this.run(true);
  }

  cancel(): void {
    this.stop.abort();
    if (this.last && this.progress.value !== null) {
      cancelJob(this.last.job).catch(() => undefined); // It has just ended.
    }
  }

  private async follow(queued: Promise<Queued>, preview: boolean): Promise<void> {
    this.error.value = "";
    this.progress.value = 0;
    try {
      this.last = await queued;
      // Cancel may have come before the server had named the job.
      if (this.stop.signal.aborted) this.cancel();
      let job: JobOf<"import">;
      do {
        await new Promise((resolve) => setTimeout(resolve, 250));
        job = await getJob(this.last.job, "import");
        this.progress.value = job.progress;
        this.waiting.value = waitingText(job);
      } while (["queued", "running"].includes(job.status) && !this.stop.signal.aborted);
      this.result.value = job.result;
      this.error.value = job.result ? "" : (job.error ?? "");
      this.done.value = !preview && job.status === "done";
    } catch (error) {
      this.error.value = messageOf(error);
    }
    [this.progress.value, this.waiting.value] = [null, ""];
  }
}
