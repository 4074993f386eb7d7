// Where the device keeps comments that are not sent. Server-rendered pages read them too, so this
// has no texts.
import { storedEntries } from "./device";

type Kind = "typed" | "unsent";

/** Each comment has its own entry, so that two tabs do not overwrite each other's. */
export const commentPrefix = (user: number, inspection: number | null, kind: Kind): string =>
  `dim ${user} ${inspection} ${kind} `;

export const commentEditDraft = ({ id }: { id: number }): string => `comment-${id}`;

/** Returns the text of each comment, and each edit of one, that a user has here and has not sent. */
export function storedCommentTexts(user: number): string[] {
  const textOf = ([name, value]: [string, string]): string => {
    if (new RegExp(`^dim ${user} \\d+ typed `).test(name)) return value;
    if (new RegExp(`^dim ${user} \\d+ unsent `).test(name)) return JSON.parse(value).text;
    const isEdit = new RegExp(`^dim-form-${user}-\\d+-\\d+-comment-\\d+$`).test(name);
    return isEdit ? JSON.parse(value).values.text : "";
  };
  return storedEntries()
    .map((entry) => textOf(entry).trim())
    .filter(Boolean);
}
