// The small types that every subject of the API uses.
import type { components } from "./schema";

/** The components of the OpenAPI schema, by name. */
export type Schemas = components["schemas"];

export type Vector = Schemas["Vector"];
export type Bounds = Schemas["Bounds"];
export type Person = Schemas["Person"];

/** A severity, or a row of a rating sheet. */
export type Values = Schemas["Finding"]["severity"];
export type Chunk = Schemas["Chunk"];
export type ElementRef = Pick<Schemas["Element"], "global_id" | "class" | "name">;

/** The class of a textured mesh's one element. */
export const MESH_CLASS = "Mesh";
