// The little behaviour that the server-rendered pages need.
import { copyText } from "./base/clipboard";
import { followExportLinks } from "./network/page-exports";
import { storedCommentTexts } from "./offline/comment-storage";
import { claimDevice, clearCaches, unsentCount } from "./offline/device";
import { keepPageDrafts } from "./offline/page-drafts";
import type { Schemas } from "./record/common";

document.addEventListener("click", async (event) => {
  const button = (event.target as Element).closest("button");
  if (!button) return;
  const { confirm, copy, done } = button.dataset;
  if (confirm && !window.confirm(confirm)) event.preventDefault();
  const source = document.getElementById(copy ?? "");
  if (source instanceof HTMLInputElement && (await copyText(source))) {
    button.textContent = done ?? "";
  }
});

// On a phone, a row of links scrolls.
for (const link of document.querySelectorAll<HTMLElement>("nav > [aria-current=page]")) {
  const row = link.parentElement as HTMLElement;
  row.scrollLeft = link.offsetLeft - (row.clientWidth - link.offsetWidth) / 2;
}

for (const signOut of document.querySelectorAll<HTMLFormElement>("form[data-user]")) {
  const user = Number(signOut.dataset.user);
  const claimed = claimDevice(user);
  document.getElementById("unsent")?.toggleAttribute("hidden", !unsentCount(user));
  signOut.addEventListener("submit", async (event) => {
    event.preventDefault();
    event.stopPropagation();
    if (unsentCount(user) && !window.confirm(signOut.dataset.unsent)) return;
    await claimed.then(clearCaches);
    signOut.submit();
  });
}

const reader = Number(document.querySelector<HTMLElement>("main[data-user]")?.dataset.user);
if (reader) keepPageDrafts(reader);

// A guest whose visit has ended can no longer open the review, where their comments waited.
const unsentComments = document.getElementById("unsent-comments");
if (unsentComments) {
  for (const textContent of storedCommentTexts(reader)) {
    unsentComments.append(
      Object.assign(document.createElement("p"), { className: "typed", textContent }),
    );
    unsentComments.hidden = false;
  }
}

// A second click on a slow form would create a second structure, or find its link used up.
let sentAt = -Infinity;
addEventListener("submit", (event) => {
  if (event.timeStamp - sentAt < 8000) event.preventDefault();
  else sentAt = event.timeStamp;
});
addEventListener("pageshow", () => {
  sentAt = -Infinity;
});
// Reloading the answer to a form must not send the form again.
history.replaceState(null, "", location.href);

// A part that takes longer than the rest of its page.
for (const part of document.querySelectorAll<HTMLElement>("[data-part]")) {
  fetch(part.dataset.part ?? "", { redirect: "error" })
    .then(async (answer) => {
      if (!answer.ok) throw new Error(answer.statusText);
      part.innerHTML = await answer.text();
    })
    .catch(() => {
      part.textContent = part.dataset.failed ?? "";
    })
    .finally(() => part.setAttribute("aria-busy", "false"));
}

// A page that waits for a job shows its progress, and loads anew once it has ended.
async function followJob(waiting: HTMLElement): Promise<void> {
  const answer = await fetch(waiting.dataset.job ?? "").catch(() => null);
  const job: Schemas["Job"] | null = answer?.ok ? await answer.json() : null;
  if (job) waiting.querySelector("progress")?.setAttribute("value", `${job.progress}`);
  const reason = waiting.querySelector("[data-waiting]");
  if (job && reason) reason.textContent = job.waiting_for?.message ?? "";
  const ended = job ? !["queued", "running"].includes(job.status) : answer && answer.status < 500;
  if (ended) location.reload();
  else setTimeout(() => followJob(waiting), 500);
}
for (const waiting of document.querySelectorAll<HTMLElement>("[data-job]")) followJob(waiting);

const exportArea = document.getElementById("exports");
if (exportArea) followExportLinks(exportArea);
