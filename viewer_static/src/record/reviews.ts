// Reviews and discussions, as inspections/serializers/reviews.py writes them.

import type { Schemas } from "./common";

export type Review = Schemas["Review"];
export type PhotoViewState = Schemas["PhotoLook"];

/** What someone was looking at. */
export type ViewState = Schemas["Look"];
export type Opinion = Pick<Vote, "value" | "severity">;

export type Vote = Schemas["Vote"];
export type Ballot = Schemas["Ballot"];
export type Item = Schemas["Item"];
export type Decision = Schemas["EarlierDecision"];
export type ActionItem = Schemas["ActionItem"];

/** In pixels over a photo, and else in the model's coordinates. */
export type Sketch = Comment["sketch"];

export type Comment = Schemas["Comment"];

/** Returns an item's decisions, oldest first, each with its own objections. */
export const decisionsOn = ({ earlier_decisions = [], decision, objections }: Item): Decision[] =>
  decision ? [...earlier_decisions, { ...decision, objections }] : [];
