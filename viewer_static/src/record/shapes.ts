// What is drawn of a finding on the model, and what that measures.
import type { Schemas } from "./common";

export type ShapeKind = Schemas["ShapeKindEnum"];
export type Shape = Schemas["Shape"];
export type Quantities = Schemas["Quantities"];

export type Drawing = Pick<Schemas["Finding"], "shapes" | "quantities" | "drawn_on">;

/** Geometry that shows damage. */
export type Damage = Schemas["Damage"];
