import type { JSX } from "preact";

export function PhotoViewer(): JSX.Element | null {
  return null;
}
