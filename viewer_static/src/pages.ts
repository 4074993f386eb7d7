// The little behaviour that the server-rendered pages need.
import { copyText } from "./clipboard";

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
