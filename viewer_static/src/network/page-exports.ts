// A link to a large file on a server-rendered page shows the progress of the job that makes it.
import type { Schemas } from "../record/common";

type ExportJob = Schemas["Job"] & { kind: "export" };

const POLL_MS = 500;

/** The server's own words for what went wrong. */
class Refused extends Error {}

async function accepted(answer: Response): Promise<Response> {
  if (answer.status >= 400 && answer.status < 500) throw new Refused((await answer.json()).detail);
  if (!answer.ok) throw new Error(answer.statusText);
  return answer;
}

/** The server keeps the file. The browser's own download would not say why one is refused. */
async function madeAtOnce(address: string): Promise<string> {
  await accepted(await fetch(address, { headers: { Range: "bytes=0-0" } }));
  return address;
}

/** `area` is export_progress.html. */
export function followExportLinks(area: HTMLElement): void {
  const template = area.querySelector("template") as HTMLTemplateElement;
  const busy = new Set<HTMLAnchorElement>();

  async function call<T>(method: string, address: string): Promise<T> {
    const headers = { "X-CSRFToken": area.dataset.token ?? "" };
    return (await accepted(await fetch(address, { method, headers }))).json();
  }

  /** The file's address once the job is done, or nothing if it was cancelled. */
  async function follow(id: number, row: HTMLElement): Promise<string | undefined> {
    const label = row.querySelector("span") as HTMLElement;
    const making = label.textContent;
    const address = `/api/v1/jobs/${id}/`;
    row.querySelector("button")?.addEventListener("click", () => {
      call("POST", `${address}cancel/`).catch(() => undefined); // It may have ended by itself.
    });
    for (;;) {
      const job = await call<ExportJob>("GET", address).catch((error) => {
        if (error instanceof Refused) throw error; // A lost connection is waited out.
      });
      if (job?.status === "failed") throw new Refused(job.error ?? "");
      if (job?.status === "done" || job?.status === "cancelled") return job.result?.url;
      const wait = job?.waiting_for;
      label.textContent = wait && wait.reason !== "start" ? wait.message : making;
      if (job?.progress) row.querySelector("progress")?.setAttribute("value", `${job.progress}`);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  async function download(link: HTMLAnchorElement): Promise<void> {
    const row = template.content.firstElementChild?.cloneNode(true) as HTMLElement;
    for (const earlier of area.querySelectorAll(".error")) earlier.remove();
    try {
      const { job } = await call<{ job: number | null }>("POST", link.href);
      if (job) {
        area.append(row);
        area.hidden = false;
      }
      const href = await (job ? follow(job, row) : madeAtOnce(link.href));
      if (href) Object.assign(document.createElement("a"), { href, download: "" }).click();
    } catch (error) {
      const textContent = (error instanceof Refused && error.message) || template.dataset.failed;
      const notice = { className: "notice error", role: "alert", textContent };
      area.append(Object.assign(document.createElement("p"), notice));
    }
    row.remove();
    area.hidden = area.childElementCount === 1;
  }

  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-export]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      if (busy.has(link)) return;
      busy.add(link);
      download(link).finally(() => busy.delete(link));
    });
  }
}
