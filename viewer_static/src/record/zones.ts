// Vulnerable zones and indicators, as inspections/serializers/zones.py writes them.
import type { Schemas } from "./common";

export type ZoneKind = Schemas["ZoneKind"];
export type Box = Pick<Zone, "centre" | "size_m" | "turn_deg">;

export type Zone = Schemas["Zone"];
export type Indicator = keyof Points;
export type Points = Schemas["Points"];
export type Probabilities = Schemas["Probabilities"];
export type Network = Schemas["Network"];
export type Indicators = Schemas["Indicators"];
