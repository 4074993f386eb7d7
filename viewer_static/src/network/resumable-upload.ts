// Send a file. A large one goes in parts, and goes on after a broken connection or a reload.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import type { Schemas } from "../record/common";
import type { Answer, MethodOf, Route, Uploadable } from "../record/routes";
import { route } from "../record/routes";
import type { Transfer, UploadOptions } from "./api";
import { ApiError, cancelled, isUnreachable, request, tooLarge, transmit, upload } from "./api";
import { markReachable, reachable, watchConnection } from "./connectivity";

export type Purpose = keyof typeof page.limits;

interface Options<R extends Uploadable> extends UploadOptions<R> {
  purpose: Purpose;
  /** Its key in the device's queue, which does the waiting and the retrying itself. */
  queued?: string;
}

type Progress = Schemas["Resumable"];

const MB = 2 ** 20;
const LARGE = 4 * MB;
const [SMALLEST_PART, FIRST_PART, LARGEST_PART] = [MB / 4, MB, 16 * MB];
/** Parts are sized to take about this long, which is what a break then costs. */
const PART_MS = 4000;
/** A request that stands still is given up: soon if the line is dead, else much later. */
const [DEAD_MS, STALL_MS, SERVER_WORK_MS] = [10_000, 60_000, 600_000];
const LONGEST_PAUSE_MS = 15_000;
/** How often in a row the server may contradict what it said had arrived. */
const MOST_SURPRISES = 5;

/** As the reason for aborting, this keeps the parts that have arrived. */
export const PAUSED = "for now";
/** The files that wait for the connection, with the share of each that has arrived. */
export const waitingUploads = signal(new Map<File, number>());

export async function sendFile<R extends Uploadable>(
  path: R,
  file: File,
  options: Options<R>,
): Promise<Answer<R, "POST">> {
  const limit = page.limits[options.purpose];
  if (file.size > limit) throw tooLarge(limit);
  if (file.size <= LARGE) return upload(path, file, { ...options, limit });
  return new Sending(path, file, options).run();
}

/** A copy, since a file that can no longer be read would fail as if the network were down. */
function read(file: File, start: number, length: number): Promise<ArrayBuffer> {
  const failed = (): never => {
    throw new Error(_("The file has changed or cannot be read. Choose it again."));
  };
  return file
    .slice(start, start + length)
    .arrayBuffer()
    .catch(failed);
}

/** The same for the same file. Pages on plain HTTP have no `crypto.subtle`, so this is FNV-1a. */
async function fingerprint(path: string, file: File): Promise<string> {
  const facts = JSON.stringify([path, file.name, file.size, file.lastModified]);
  const samples = [new TextEncoder().encode(facts)];
  for (let n = 0; n <= 16; n++) {
    samples.push(new Uint8Array(await read(file, Math.floor(((file.size - 1024) * n) / 16), 1024)));
  }
  let hash = 0xcbf29ce484222325n;
  for (const sample of samples) {
    for (const byte of sample) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16);
}

const statusOf = (error: unknown): number => (error instanceof ApiError ? error.status : 0);
const codeOf = (error: unknown): string => (error instanceof ApiError ? error.code : "");

class Sending<R extends Uploadable> {
  private known: Progress | null = null;
  private partBytes = FIRST_PART;
  private failures = 0;
  private surprises = 0;
  /** The last step has been sent, so an upload that is used was used by this. */
  private handedOver = false;

  constructor(
    private readonly path: R,
    private readonly file: File,
    private readonly options: Options<R>,
  ) {}

  async run(): Promise<Answer<R, "POST">> {
    const key = this.options.queued ?? (await fingerprint(this.path, this.file));
    try {
      for (;;) {
        try {
          return await this.attempt(key);
        } catch (error) {
          await this.recover(error);
        }
      }
    } catch (error) {
      const unwanted = this.options.signal?.aborted && this.options.signal.reason !== PAUSED;
      if (unwanted || [400, 413].includes(statusOf(error))) this.discard().catch(() => undefined);
      throw error;
    } finally {
      this.showWaiting(false);
    }
  }

  private async attempt(key: string): Promise<Answer<R, "POST">> {
    const { file, options } = this;
    const described: Schemas["NewResumableRequest"] = {
      purpose: options.purpose,
      name: file.name,
      size: file.size,
    };
    const begin = (): Promise<Progress> =>
      this.post(route("uploads/"), { ...described, client_key: key });
    this.known = await begin();
    if (this.known.used && !this.handedOver && !options.queued) {
      await this.discard(); // The file is wanted anew, so the earlier answer would be wrong.
      this.known = await begin();
    }
    this.showWaiting(false);
    options.onProgress(this.known.offset / file.size);
    while (this.known.offset < file.size) this.known = await this.sendPart(this.known);
    this.handedOver = true;
    return this.post(this.path, { ...options.fields, upload: this.known.id }, SERVER_WORK_MS);
  }

  private async sendPart({ id, offset }: Progress): Promise<Progress> {
    const [part, began] = [await read(this.file, offset, this.partBytes), Date.now()];
    const known = await this.watched("PATCH", route("uploads/{id}/", { id }), part, STALL_MS, {
      headers: {
        "Content-Type": "application/offset+octet-stream",
        "Upload-Offset": `${offset}`,
      },
      onProgress: (share) =>
        this.options.onProgress((offset + share * part.byteLength) / this.file.size),
    });
    this.resize(Math.min(2, PART_MS / (Date.now() - began)));
    this.failures = 0;
    if (!this.handedOver) this.surprises = 0;
    return known;
  }

  private resize(factor: number): void {
    const wanted = Math.round(this.partBytes * factor);
    this.partBytes = Math.max(SMALLEST_PART, Math.min(LARGEST_PART, wanted));
  }

  private post<To extends Route<{ POST: object }>>(
    path: To,
    body: object,
    patience = STALL_MS,
  ): Promise<Answer<To, "POST">> {
    const transfer = { headers: { "Content-Type": "application/json" }, onProgress: () => {} };
    return this.watched("POST", path, JSON.stringify(body), patience, transfer);
  }

  private async watched<To extends Route, M extends MethodOf<To>>(
    method: M,
    path: To,
    body: string | ArrayBuffer,
    patience: number,
    { headers, onProgress }: Transfer,
  ): Promise<Answer<To, M>> {
    const stalled = new AbortController();
    let movedAt = Date.now();
    const unwatch = watchConnection(() => {
      if (!reachable.peek()) patience = DEAD_MS;
      if (Date.now() - movedAt > patience) stalled.abort();
    });
    function moved(share: number): void {
      movedAt = Date.now();
      markReachable();
      onProgress(share);
    }
    const [wanted, abort] = [this.options.signal, () => stalled.abort()];
    if (wanted?.aborted) abort();
    wanted?.addEventListener("abort", abort);
    try {
      return await transmit(method, path, body, {
        headers,
        signal: stalled.signal,
        onProgress: moved,
      });
    } finally {
      unwatch();
      wanted?.removeEventListener("abort", abort);
    }
  }

  /** Throws, unless another attempt is worth making. */
  private async recover(error: unknown): Promise<void> {
    const { signal: stop, queued } = this.options;
    if (stop?.aborted) throw cancelled();
    // Another tab has sent a part, used the upload or cancelled it, or the server has lost a part.
    const gone = statusOf(error) === 404 && !this.handedOver;
    if (gone || ["offset", "used"].includes(codeOf(error))) {
      if (++this.surprises > MOST_SURPRISES) throw error;
      if (codeOf(error) === "used") await this.discard();
      return;
    }
    const passes = isUnreachable(error) || codeOf(error) === "cancelled" || statusOf(error) === 429;
    if (!passes || queued) throw error;
    this.resize(1 / 2);
    this.showWaiting(true);
    this.options.onProgress((this.known?.offset ?? 0) / this.file.size);
    const until = Date.now() + Math.min(LONGEST_PAUSE_MS, 500 * 2 ** this.failures++);
    while (!stop?.aborted && (Date.now() < until || !reachable.peek())) {
      await new Promise((go) => setTimeout(go, 250));
    }
  }

  private async discard(): Promise<void> {
    if (this.known) await request("DELETE", route("uploads/{id}/", { id: this.known.id }));
  }

  private showWaiting(waiting: boolean): void {
    const files = new Map(waitingUploads.peek());
    if (waiting) files.set(this.file, (this.known?.offset ?? 0) / this.file.size);
    else files.delete(this.file);
    waitingUploads.value = files;
  }
}
