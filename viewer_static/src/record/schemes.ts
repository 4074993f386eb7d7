// Rating schemes, as inspections/serializers/schemes.py describes them.
import type { Schemas } from "./common";

export type Scale = Schemas["RatingScale"];
export type SchemeField = Schemas["SchemeField"];
export type SheetForm = Schemas["SheetForm"];
export type Scheme = Schemas["Scheme"];
