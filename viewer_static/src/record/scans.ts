// Scans, as inspections/serializers/scans.py writes them.
import type { Schemas } from "./common";

export type Wishes = Schemas["ComparisonWishesRequest"];
export type Fit = Schemas["Fit"];
export type Scan = Schemas["Scan"];
export type Candidate = Schemas["Candidate"];
export type ScanNode = Schemas["Node"];
export type ScanDisplay = Schemas["ScanDisplay"];
export type Ring = Slice["points"];

export type Dimension = Schemas["Dimension"];
export type Slice = Schemas["Slice"];
export type Slices = Schemas["Slices"];
