// What the right-hand panel shows. It is kept in the address, so that every view has a link.
import { effect, signal } from "@preact/signals";
import { page } from "../base/page";
import type { Spot } from "../record/views";

export interface Selection {
  finding?: number;
  group?: number;
  element?: string;
  rating?: true;
  /** Going through the findings that have no place. */
  placing?: true;
  /** Of a review's agenda. */
  item?: number;
  /** The indicators, the zones and the structural checks. */
  meaning?: true;
  zone?: number;
  analysis?: number;
  /** The GlobalId of an element whose cross-sections show. */
  sections?: string;
}

function fromAddress(): Selection {
  const query = new URLSearchParams(location.search);
  for (const name of ["finding", "group", "item", "zone", "analysis"])
    if (query.has(name)) return { [name]: Number(query.get(name)) };
  for (const name of ["element", "sections"])
    if (query.has(name)) return { [name]: query.get(name) };
  const flag = ["rating", "meaning", "placing"].find((name) => query.has(name));
  return flag ? { [flag]: true } : {};
}

/** The saved view that the address names. */
export const linkedView = Number(new URLSearchParams(location.search).get("view"));
export const linkedComment = Number(new URLSearchParams(location.search).get("comment"));
export const selection = signal<Selection>(fromAddress());
const drawingInAddress = (): number | null =>
  Number(new URLSearchParams(location.search).get("drawing")) || null;
/** The drawing that was chosen for the middle of the window. */
export const shownDrawing = signal(drawingInAddress());
export const tableOpen = signal(new URLSearchParams(location.search).has("table"));
/** Where the selected element was clicked. */
export const clicked = signal<Spot | null>(null);
/** The elements that an opened view highlights, until something else is chosen. */
export const marked = signal<string[]>([]);
/** In a review, whether this user's view moves with the presenter's. */
export const following = signal(true);

/** The user's own choice, which takes them out of the presenter's view. */
export function select(next: Selection, spot: Spot | null = null): void {
  following.value = false;
  clicked.value = spot;
  marked.value = [];
  selection.value = next;
}

effect(() => {
  const [[name, value] = []] = Object.entries(selection.value);
  const chosen = value === true ? name : name && `${name}=${encodeURIComponent(value)}`;
  const drawing = shownDrawing.value && `drawing=${shownDrawing.value}`;
  const query = [chosen, tableOpen.value && "table", drawing].filter(Boolean).join("&");
  const address = location.pathname + (query && `?${query}`) + location.hash;
  // Opening a panel is one step in the history, so that Back closes it. On a phone it is the page.
  const opens = name && /^(\?drawing=\d+)?$/.test(location.search);
  if (opens && !page.field) history.pushState(null, "", address);
  else history.replaceState(history.state, "", address);
});

// The field screen has more than a panel for Back to close, and follows it by itself.
if (!page.field) addEventListener("popstate", () => select(fromAddress()));
