// What a saved view, a comment or an agenda item stores of the 3D view and of the open photo.
// Coordinates are the model's own: metres, Z up.
import type { AnalysisDisplay } from "./analyses";
import type { Chunk, ElementRef, Vector } from "./common";
import type { ScanDisplay } from "./scans";

export interface Pose {
  position: Vector;
  target: Vector;
  /** From top to bottom in degrees, and width over height, if another tool chose them. */
  fov?: number;
  aspect?: number;
}

/** A point on an element's surface. */
export interface Spot {
  element: ElementRef;
  position: Vector;
  normal: Vector;
}

/** A plane that cuts away the side to which its normal points. */
export interface Section {
  point: Vector;
  normal: Vector;
}

export interface Display {
  orthographic: boolean;
  sections: Section[];
  /** GlobalIds. */
  hidden: string[];
  /** If there are any, only these show. */
  isolated: string[];
  xray: boolean;
  colouring: "model" | "class" | "rating" | "role";
  /** Those shown besides the structure. */
  layers: Chunk["layer"][];
  damage: "damaged" | "intact" | "defects" | "photos";
  /** Another inspection of the structure, whose damage is shown instead of the open one's. */
  inspection: number | null;
  scan?: ScanDisplay | null;
  analysis?: AnalysisDisplay | null;
  zones?: boolean;
  /** How far along the element whose sections are open. */
  station_m?: number | null;
}

export interface OpenPhoto {
  finding: number;
  photo: number;
}

export interface PhotoView {
  /** The middle of the view, in the picture's pixels. */
  x: number;
  y: number;
  /** At 1 the whole picture just fits. */
  zoom: number;
}

/** Takes a point to `scale` times itself, plus the shift. */
export interface Frame {
  scale: number;
  left: number;
  top: number;
}

export interface Comparison {
  photo: number;
  mode: "side" | "wipe";
  /** The share of the width in which the compared photo shows. */
  wipe: number;
  /** From the compared photo's pixels to the open one's. Null fits one into the other. */
  alignment: Frame | null;
}
