// What a saved view, a comment or an agenda item stores of the 3D view, the drawing and the photo.
// Coordinates are the model's own: metres, Z up.
import type { ElementRef, Schemas, Vector } from "./common";

export type Pose = Schemas["StoredPose"];

/** A point on an element's surface. */
export interface Spot {
  element: ElementRef;
  position: Vector;
  normal: Vector;
}

/** A plane that cuts away the side to which its normal points. */
export type Section = Schemas["Section"];
export type Display = Omit<Schemas["ViewState"], "camera" | "drawing">;
/** The part of a drawing that is in sight. */
export type DrawingLook = Schemas["DrawingLook"];
export type OpenPhoto = Pick<Schemas["PhotoLook"], "finding" | "photo">;
export type PhotoView = Schemas["Zoom"];

/** Takes a point to `scale` times itself, plus the shift. */
export type Frame = Schemas["Alignment"];
export type Comparison = Schemas["Comparison"];
