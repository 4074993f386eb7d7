// The little behaviour that the server-rendered pages need.
import { copyText } from "./clipboard";
import { claimDevice, forgetCopies, unsentCount } from "./offline/device";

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

const signOut = document.querySelector<HTMLFormElement>("form[data-user]");
if (signOut) {
  const user = Number(signOut.dataset.user);
  const claimed = claimDevice(user);
  document.getElementById("unsent")?.toggleAttribute("hidden", !unsentCount(user));
  signOut.addEventListener("submit", async (event) => {
    event.preventDefault();
    event.stopPropagation();
    if (unsentCount(user) && !window.confirm(signOut.dataset.unsent)) return;
    await claimed.then(forgetCopies);
    signOut.submit();
  });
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
