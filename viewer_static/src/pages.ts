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
