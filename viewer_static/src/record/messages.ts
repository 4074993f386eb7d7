// What the sockets carry.
import type { Schemas } from "./common";
import type { RecordEvent } from "./types";

export type ClientMessage = Schemas["ClientMessage"];
export type RoomMessage = Schemas["ServerMessage"];
export type ServerMessage = RoomMessage | ({ type: "event" } & RecordEvent);

/** A message's content, without its type. */
export type ContentOf<Type extends RoomMessage["type"]> = Omit<
  Extract<RoomMessage, { type: Type }>,
  "type"
>;
