// What is typed into a server-rendered form and not saved. A form asks for this with
// `data-draft="NAME"`, so that one with a secret in it cannot get a draft by oversight.
import { readSetting, storedEntries, writeSetting } from "./device";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

interface PageDraft {
  /** It is sent with the form, and the server's cookie names it once the form is saved. */
  id: string;
  /** By name, each field that the user has changed, with the value that it had before. */
  fields: Record<string, { before: string; typed: string }>;
}

const PREFIX = "dim-page-form-";
const SAVED_COOKIE = /(?:^|; )dim_saved_draft=(\d+)/;
const KEPT_TYPES = ["text", "textarea", "email", "number", "date", "select-one", "checkbox"];

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";

const typedIn = (control: Control): string =>
  isCheckbox(control) ? `${control.checked}` : control.value;

/** Returns the value that the server put into the field. */
function servedIn(control: Control): string {
  if (isCheckbox(control)) return `${control.defaultChecked}`;
  if (!(control instanceof HTMLSelectElement)) return control.defaultValue;
  const options = [...control.options];
  return (options.find((option) => option.defaultSelected) ?? options[0])?.value ?? "";
}

function fill(control: Control, value: string): void {
  if (isCheckbox(control)) control.checked = value === "true";
  else control.value = value;
}

const controlsOf = (form: HTMLFormElement): Control[] =>
  [...form.querySelectorAll<Control>("[name]")].filter(({ type }) => KEPT_TYPES.includes(type));

function copyOf(template: string): HTMLElement {
  const { content } = document.getElementById(template) as HTMLTemplateElement;
  return content.firstElementChild?.cloneNode(true) as HTMLElement;
}

/** Only the server knows whether a form arrived and was accepted, so its word ends a draft. */
function forgetSavedDraft(): void {
  const saved = SAVED_COOKIE.exec(document.cookie)?.[1];
  for (const [key] of storedEntries())
    if (key.startsWith(PREFIX) && readSetting<PageDraft>(key)?.id === saved)
      writeSetting(key, null);
}

function store(key: string, control: Control): void {
  const fields = readSetting<PageDraft>(key)?.fields ?? {};
  const field = {
    before: fields[control.name]?.before ?? servedIn(control),
    typed: typedIn(control),
  };
  if (field.typed === field.before) delete fields[control.name];
  else fields[control.name] = field;
  writeSetting(key, Object.keys(fields).length ? { id: `${Date.now()}`, fields } : null);
}

/** Says beside a field that what is restored there would replace a value that was saved since. */
function warnOfSavedValue(control: Control): HTMLElement {
  const warning = copyOf("draft-conflict");
  const served = servedIn(control);
  const options = control instanceof HTMLSelectElement ? [...control.options] : [];
  warning.append(` ${options.find(({ value }) => value === served)?.text ?? (served || "–")}`);
  control.after(warning);
  return warning;
}

function restore(form: HTMLFormElement, key: string): void {
  const draft = readSetting<PageDraft>(key);
  if (!draft) return;
  // A form that the server has refused comes back with what was typed.
  const differing = controlsOf(form).filter(
    (control) =>
      control.name in draft.fields && draft.fields[control.name].typed !== servedIn(control),
  );
  if (!differing.length) return;
  const notice = copyOf("draft-restored");
  const warnings = differing
    .filter((control) => draft.fields[control.name].before !== servedIn(control))
    .map(warnOfSavedValue);
  for (const control of differing) fill(control, draft.fields[control.name].typed);
  form.prepend(notice);
  form.closest("details")?.setAttribute("open", "");
  notice.querySelector("button")?.addEventListener("click", () => {
    for (const element of [notice, ...warnings]) element.remove();
    discard(form, key);
  });
}

function discard(form: HTMLFormElement, key: string): void {
  const discarded = readSetting<PageDraft>(key);
  const notice = copyOf("draft-discarded");
  writeSetting(key, null);
  form.reset();
  form.prepend(notice);
  form.addEventListener("input", () => notice.remove(), { once: true });
  notice.querySelector("button")?.addEventListener("click", () => {
    notice.remove();
    writeSetting(key, discarded);
    restore(form, key);
  });
}

/** Restores this user's drafts of the page's forms, and stores each change to them. */
export function keepPageDrafts(user: number): void {
  forgetSavedDraft();
  for (const form of document.querySelectorAll<HTMLFormElement>("form[data-draft]")) {
    const key = `${PREFIX}${user}-${location.pathname}-${form.dataset.draft}`;
    restore(form, key);
    for (const control of controlsOf(form))
      control.addEventListener("input", () => store(key, control));
    form.addEventListener("formdata", ({ formData }) => {
      formData.set("draft", readSetting<PageDraft>(key)?.id ?? "");
    });
    form.querySelector("[data-cancel]")?.addEventListener("click", () => writeSetting(key, null));
  }
}
