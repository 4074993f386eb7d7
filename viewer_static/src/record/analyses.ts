// Structural checks and cross-sections, as inspections/serializers/analyses.py writes them.

import type { Schemas } from "./common";

export type BothStates<T> = Record<"intact" | "damaged", T>;
export type SupportKind = Schemas["SupportKindEnum"];
export type Support = Schemas["Support"];
export type Load = Schemas["Load"];
export type Problem = Schemas["Problem"];
export type Nominal = Pick<Solution, "tension_mpa" | "compression_mpa">;

export type Station = Schemas["Station"];
export type Solution = Schemas["Solution"];

/** A member's own axes, in the model. */
export type Frame = Pick<Result, "origin" | "axes">;

export type Quantity = Schemas["AnalysisDisplayShowEnum"];
export type Result = Schemas["AnalysisResult"];
export type Analysis = Schemas["Analysis"];
export type AnalysisDisplay = Schemas["AnalysisDisplay"];
export type Property = Exclude<keyof Schemas["SectionFacts"], "outline">;
export type CrossSection = Schemas["CrossSection"];
export type CrossSections = Schemas["CrossSections"];
