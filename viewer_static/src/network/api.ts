// Calls to /api/v1/. Every failure is an ApiError whose message can be shown as it is.
// They are not openapi-fetch's, since the offline copies need a path as one value and an answer as
// text, and an upload's progress needs XMLHttpRequest.

import { page } from "../base/page";
import { _ } from "../base/text";
import { cachedResponse, cacheResponse } from "../offline/response-cache";
import { chosenSide, type Decisions, isQuestion, type Question } from "../record/conflicts";
import {
  type Answer,
  type BodyArgument,
  type FieldsOf,
  href,
  type Listable,
  type MethodOf,
  type Readable,
  type Route,
  type RowOf,
  type Uploadable,
} from "../record/routes";
import { markReachable, markUnreachable, reachable, watchConnection } from "./connectivity";
import { ask } from "./questions";

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status = 0,
    readonly code = "",
    readonly question: Question = {},
  ) {
    super(message);
  }
}

/** On a dead line, a write that the user would have to repeat gets this long to come through. */
const WRITE_MS = 30_000;
/** One request can be stuck on a line that carries others. */
const STUCK_MS = 60_000;

export const csrfToken = (): string =>
  document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";

const headers = (): Record<string, string> => ({
  "X-CSRFToken": csrfToken(),
  "X-Recorded-By": String(page.user.id),
});

function unreachable(): ApiError {
  markUnreachable();
  const text = _("The server cannot be reached. Check your connection, and try again.");
  return new ApiError(text, 0, "unreachable");
}

export const isUnreachable = (error: unknown): boolean =>
  error instanceof ApiError && ["unreachable", "not_kept"].includes(error.code);

/** The user has answered the server's question with Cancel. */
export const declined = (): ApiError => new ApiError(_("Nothing was changed."), 409, "declined");

export const isDeclined = (error: unknown): boolean =>
  error instanceof ApiError && error.code === "declined";

export function tooLarge(limit: number): ApiError {
  const mb = Math.floor(limit / 2 ** 20);
  return new ApiError(_("This is larger than the limit of %(mb)s MB.", { mb }), 413);
}

const SECOND_FACTOR = "two_factor_required";

/** The server's words, if it has refused because the user has no second factor. Else a blank. */
export const secondFactorDemand = (error: unknown): string =>
  error instanceof ApiError && error.code === SECOND_FACTOR ? error.message : "";

function answer<T>(status: number, text: string): T {
  // A proxy whose server is away, or the sign-in page of a hotspot.
  if ([502, 503, 504, 511].includes(status) || (status === 200 && /^\s*</.test(text))) {
    throw unreachable();
  }
  markReachable();
  if (status >= 200 && status < 300) return (text ? JSON.parse(text) : undefined) as T;
  let body: { detail?: string; code?: string } & Question = {};
  try {
    body = JSON.parse(text);
  } catch {
    // A proxy's error page.
  }
  if (status === 401 && body.code !== SECOND_FACTOR) {
    throw new ApiError(_("You are signed out. Sign in from another tab, then try again."), status);
  }
  const message = body.detail ?? _("The server answered with error %(status)s.", { status });
  const { code, conflicts, effects } = body;
  throw new ApiError(message, status, code, { conflicts, effects });
}

async function exchange(
  method: string,
  path: string,
  body: unknown,
  giveUp: (openMs: number) => boolean,
  ownHeaders: Record<string, string> = {},
): Promise<[status: number, text: string]> {
  const stop = new AbortController();
  const unwatch = watchConnection((openMs) => giveUp(openMs) && stop.abort());
  try {
    const response = await fetch(`/api/v1/${path}`, {
      method,
      headers: { "Content-Type": "application/json", ...headers(), ...ownHeaders },
      body: JSON.stringify(body),
      signal: stop.signal,
    });
    return [response.status, await response.text()];
  } catch {
    throw unreachable();
  } finally {
    unwatch();
  }
}

/**
 * Sends a request with what the user has decided so far. Their choice of a side goes out only once
 * the server has named the conflicts again, so that it never covers one that they have not seen.
 */
async function send<T>(
  method: string,
  path: string,
  body: unknown,
  decisions: Decisions,
  giveUp: (openMs: number) => boolean,
): Promise<T> {
  const asksFirst = method !== "GET" && !decisions.goAhead;
  const ownHeaders: Record<string, string> = asksFirst ? { "X-Ask-First": "1" } : {};
  const attempt = async (sent: unknown): Promise<T> =>
    answer(...(await exchange(method, path, sent, giveUp, ownHeaders)));
  try {
    return await attempt(body);
  } catch (error) {
    const side = error instanceof ApiError && chosenSide(decisions, error.question.conflicts);
    if (!side) throw error;
    return attempt({ ...(body as object), on_conflict: side });
  }
}

/** Sends a request, and puts each question that the server has about it to the user. */
async function sendAsking<T>(
  method: string,
  path: string,
  body: unknown,
  decisions: Decisions,
): Promise<T> {
  const giveUp = (openMs: number): boolean => !reachable.peek() && openMs > WRITE_MS;
  try {
    return await send(method, path, body, decisions, giveUp);
  } catch (error) {
    if (!(error instanceof ApiError && isQuestion(error.question))) throw error;
    const { conflicts = [] } = error.question;
    const undoKeepingTheirs = (): Promise<unknown> =>
      sendAsking(method, path, body, { goAhead: true, choice: { side: "mine", conflicts } });
    const answered = await ask({ ...error.question, undoKeepingTheirs });
    if (!answered) throw declined();
    return sendAsking(method, path, body, { ...decisions, ...answered });
  }
}

let isUndoing = false;

/** Runs an Undo. The writes that it begins at once go ahead without asking about the rating. */
export function runAsUndo<T>(undo: () => T): T {
  isUndoing = true;
  try {
    return undo();
  } finally {
    isUndoing = false;
  }
}

export function request<R extends Route, M extends MethodOf<R>>(
  method: M,
  path: R,
  ...[body]: BodyArgument<R, M>
): Promise<Answer<R, M>> {
  return sendAsking(method, path, body, { goAhead: isUndoing });
}

/**
 * For a request that will be repeated: it gives up early, no copy stands in for its answer, and a
 * question of the server is thrown like any other refusal.
 */
export function requestDecided<R extends Route, M extends MethodOf<R>>(
  decisions: Decisions,
  method: M,
  path: R,
  ...[body]: BodyArgument<R, M>
): Promise<Answer<R, M>> {
  const giveUp = (openMs: number): boolean => !reachable.peek() || openMs > STUCK_MS;
  return send(method, path, body, decisions, giveUp);
}

/** As `requestDecided`, for a request about which the user has been asked nothing. */
export function requestOnce<R extends Route, M extends MethodOf<R>>(
  method: M,
  path: R,
  ...body: BodyArgument<R, M>
): Promise<Answer<R, M>> {
  return requestDecided({}, method, path, ...body);
}

/** Without a connection, the last answer that this device has kept. */
export const get = <R extends Readable>(path: R): Promise<Answer<R, "GET">> => getOrCopy(path);

async function getOrCopy<T>(path: string): Promise<T> {
  const early = reachable.peek() ? undefined : await cachedResponse<T>(path);
  if (early !== undefined) return early;
  try {
    const [status, text] = await exchange("GET", path, undefined, () => !reachable.peek());
    const value = answer<T>(status, text);
    setTimeout(() => cacheResponse(path, text).catch(() => undefined));
    return value;
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    const copy = await cachedResponse<T>(path);
    if (copy === undefined) throw new ApiError(messageOf(error), 0, "not_kept");
    return copy;
  }
}

/** A binary answer, of which the device keeps no copy. */
export async function getBytes(path: Readable, signal?: AbortSignal): Promise<ArrayBuffer> {
  const failed = (error: unknown): never => {
    throw signal?.aborted ? error : unreachable();
  };
  const response = await fetch(href(path), { signal }).catch(failed);
  if (!response.ok) answer(response.status, await response.text());
  return response.arrayBuffer().catch(failed);
}

/** Has the server make a file that it keeps, without fetching the file. */
export async function prepare(path: Readable): Promise<void> {
  const response = await fetch(href(path), { headers: { Range: "bytes=0-0" } }).catch(() => {
    throw unreachable();
  });
  if (!response.ok) answer(response.status, await response.text());
}

/** Every page of a list. */
export async function getAll<R extends Listable>(path: R): Promise<RowOf<R>[]> {
  const rows: RowOf<R>[] = [];
  const joint = path.includes("?") ? "&" : "?";
  for (let number = 1; ; number++) {
    const { results, next } = await getOrCopy<{ results: RowOf<R>[]; next: string | null }>(
      `${path}${joint}page_size=2000&page=${number}`,
    );
    rows.push(...results);
    if (!next) return rows;
  }
}

/** A list from beyond the open inspection. For a guest it is empty. */
export const getBeyond = <R extends Listable>(path: R): Promise<RowOf<R>[]> =>
  page.guest ? Promise.resolve([]) : getAll(path);

export const cancelled = (): ApiError =>
  new ApiError(_("The upload was cancelled."), 0, "cancelled");

export interface Transfer {
  onProgress(fraction: number): void;
  signal?: AbortSignal;
  headers?: Record<string, string>;
}

/** Unlike fetch, this reports how much of the body has left. */
export async function transmit<R extends Route, M extends MethodOf<R>>(
  method: M,
  path: R,
  body: XMLHttpRequestBodyInit,
  { onProgress, signal, headers: own }: Transfer,
): Promise<Answer<R, M>> {
  if (signal?.aborted) throw cancelled();
  const call = new XMLHttpRequest();
  const abort = (): void => call.abort();
  await new Promise((resolve, reject) => {
    call.open(method, `/api/v1/${path}`);
    for (const header of Object.entries({ ...headers(), ...own })) call.setRequestHeader(...header);
    call.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    call.onload = resolve;
    call.onerror = () => reject(unreachable());
    call.onabort = () => reject(cancelled());
    signal?.addEventListener("abort", abort);
    call.send(body);
  }).finally(() => signal?.removeEventListener("abort", abort));
  return answer(call.status, call.responseText);
}

export interface UploadOptions<R extends Uploadable> extends Transfer {
  fields?: FieldsOf<R>;
}

/** In one request. For a file that may be large, see `sendFile`. */
export async function upload<R extends Uploadable>(
  path: R,
  file: File,
  options: UploadOptions<R> & { limit: number },
): Promise<Answer<R, "POST">> {
  if (file.size > options.limit) throw tooLarge(options.limit);
  const form = new FormData();
  for (const [name, value] of Object.entries(options.fields ?? {})) form.set(name, String(value));
  form.set("file", file);
  return transmit("POST", path, form, options);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
