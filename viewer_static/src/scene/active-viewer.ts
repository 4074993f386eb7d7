// The page's 3D view, and the ways to move its camera. This file imports only the viewer's type,
// so that three.js loads later than the page.

import { signal } from "@preact/signals";
import type { Finding } from "../record/types";
import { authorsPose } from "../state/bcf-topics";
import { tool } from "../state/display";
import { drawnAs } from "../state/element-list";
import { following } from "../state/selection";
import { showMarksOf, showModel } from "../state/stage";
import type { Viewer } from "./viewer";
import type { Sight } from "./viewpoints";

/** It is null until the view has loaded, and where the browser has no WebGL. */
export const viewer = signal<Viewer | null>(null);

/** The viewer, for a move that this user makes. It shows the model, and ends a walk and following. */
export function takeControl(): Viewer | null {
  following.value = false;
  showModel();
  if (tool.value === "walk") tool.value = "pick";
  return viewer.value;
}

function spotsOf({ position, normal, shapes }: Finding): Sight[] {
  const handles = shapes.flatMap(({ points, normals }) =>
    points.map((point, n) => ({ position: point, normal: normals[n] })),
  );
  return handles.length || !position ? handles : [{ position, normal }];
}

/** Fly to where these findings can be seen. Says whether any has a place. */
export function flyTo(view: Viewer | null, findings: Finding[]): boolean {
  const spots = findings.flatMap(spotsOf);
  const drawn = findings.every(({ shapes }) => shapes.some(({ kind }) => kind !== "point"));
  const elements = findings.flatMap(({ element }) => (element ? drawnAs(element) : []));
  const pose = findings.length === 1 && authorsPose(findings[0]);
  if (pose) view?.camera.moveTo(pose);
  else if (spots.length) view?.lookAtSpots(spots, drawn);
  else view?.lookAtElements(elements);
  return !!pose || spots.length + elements.length > 0;
}

/** Goes to the findings, on the model or on a drawing. */
export function lookAt(findings: Finding[]): void {
  following.value = false;
  const isOnModel = (finding: Finding): boolean =>
    !!(spotsOf(finding).length || finding.element || authorsPose(finding));
  if (!showMarksOf(findings) && findings.some(isOnModel)) flyTo(takeControl(), findings);
}
