// Where structures stand, as inspections/serializers/stock.py writes it.

import type { Schemas } from "./common";

export type Rated = Condition | Schemas["Standing"];
export type Condition = Schemas["Condition"];
export type Due = Schemas["Due"];
