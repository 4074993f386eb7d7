/** How the history shows an event: what happened, then the details that apply. */
export type Description = [string, ...(string | false)[]];
