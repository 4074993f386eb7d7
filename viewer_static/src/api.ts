// Calls to /api/v1/. Every failure is an ApiError whose message can be shown as it is.
import { _ } from "./text";

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status = 0,
    readonly code = "",
  ) {
    super(message);
  }
}

const csrfToken = (): string => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";

const unreachable = (): ApiError =>
  new ApiError(_("The server cannot be reached. Check your connection, and try again."));

function answer<T>(status: number, text: string): T {
  if (status >= 200 && status < 300) return (text ? JSON.parse(text) : undefined) as T;
  if (status === 401) {
    throw new ApiError(_("You are signed out. Sign in from another tab, then try again."), status);
  }
  let body: { detail?: string; code?: string } = {};
  try {
    body = JSON.parse(text);
  } catch {
    // A proxy's error page.
  }
  const message = body.detail ?? _("The server answered with error %(status)s.", { status });
  throw new ApiError(message, status, body.code);
}

export async function request<T>(method: string, path: string, body?: object): Promise<T> {
  let status: number;
  let text: string;
  try {
    const response = await fetch(`/api/v1/${path}`, {
      method,
      headers: { "Content-Type": "application/json", "X-CSRFToken": csrfToken() },
      body: body && JSON.stringify(body),
    });
    [status, text] = [response.status, await response.text()];
  } catch {
    throw unreachable();
  }
  return answer(status, text);
}

export const get = <T>(path: string): Promise<T> => request<T>("GET", path);

export interface Page<T> {
  count: number;
  next: string | null;
  results: T[];
}

/** Every page of a list. */
export async function getAll<T>(path: string): Promise<T[]> {
  const rows: T[] = [];
  const joint = path.includes("?") ? "&" : "?";
  for (let number = 1; ; number++) {
    const page = await get<Page<T>>(`${path}${joint}page_size=2000&page=${number}`);
    rows.push(...page.results);
    if (!page.next) return rows;
  }
}

interface UploadOptions {
  limit: number;
  fields?: Record<string, string | number>;
  onProgress(fraction: number): void;
  signal?: AbortSignal;
}

export async function upload<T>(path: string, file: File, options: UploadOptions): Promise<T> {
  if (file.size > options.limit) {
    const mb = Math.floor(options.limit / 2 ** 20);
    throw new ApiError(_("This is larger than the limit of %(mb)s MB.", { mb }), 413);
  }
  const form = new FormData();
  for (const [name, value] of Object.entries(options.fields ?? {})) form.set(name, String(value));
  form.set("file", file);
  // Unlike fetch, this reports an upload's progress.
  const call = new XMLHttpRequest();
  await new Promise((resolve, reject) => {
    call.open("POST", `/api/v1/${path}`);
    call.setRequestHeader("X-CSRFToken", csrfToken());
    call.upload.onprogress = (event) => options.onProgress(event.loaded / event.total);
    call.onload = resolve;
    call.onerror = () => reject(unreachable());
    call.onabort = () => reject(new ApiError(_("The upload was cancelled."), 0, "cancelled"));
    options.signal?.addEventListener("abort", () => call.abort());
    call.send(form);
  });
  return answer(call.status, call.responseText);
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
