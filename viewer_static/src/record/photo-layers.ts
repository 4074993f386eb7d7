// What lies over a photo, in upright pixels of its original.
import type { Schemas } from "./common";

export type Point = [number, number];
export type Colour = Schemas["ColourEnum"];
export type Mark = Schemas["Mark"];
export type KnownLength = Schemas["KnownLength"];
export type Pair = Schemas["PointPair"];
export type Placement = Schemas["Placement"];

/** What `decal_url` answers. */
export type Decal = Schemas["Decal"];
