// The connection: events for every inspection, and the room of a review.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { ApiError, secondFactorDemand } from "../network/api";
import { markReachable } from "../network/connectivity";
import { Socket } from "../network/socket";
import type { ClientMessage, ServerMessage } from "../record/messages";
import { catchUp, inspection, loadRecord, receive } from "./record";
import { leaveRoom, receiveRoomMessage } from "./review-room";

const CLOSE_AHEAD = 4409;

export const connection = signal<"connecting" | "online" | "offline" | "refused">("connecting");
/** The server's words, if it has refused the connection for want of a second factor. */
export const connectionDemand = signal("");
let socket: Socket | undefined;

/** Without a connection it is dropped. */
export const send = (message: ClientMessage): void => socket?.send(message);

function onMessage(message: ServerMessage): void {
  markReachable();
  if (message.type === "event") receive(message);
  else receiveRoomMessage(message);
  // An event and a pong both say how far the server has sent. Any gap is fetched.
  if ("seq" in message && message.seq > inspection.peek().seq) catchUp().catch(() => undefined);
}

function onClose(code: number): void {
  if (connection.value !== "refused") connection.value = "offline";
  leaveRoom();
  // This also tells a lost network from lost access, and keeps up where a proxy blocks sockets.
  (code === CLOSE_AHEAD ? loadRecord() : catchUp()).catch((error) => {
    if (error instanceof ApiError && [401, 404].includes(error.status)) {
      connectionDemand.value = secondFactorDemand(error);
      connection.value = "refused";
      // A guest who was turned out is never let in again.
      if (page.guest) socket?.stop();
    }
  });
}

export function connect(): void {
  const subject = page.review ? `reviews/${page.review}` : `inspections/${page.inspection}`;
  socket = new Socket({
    path: () => `/ws/${subject}/?after=${inspection.peek().seq}`,
    onOpen: () => {
      connection.value = "online";
    },
    onMessage,
    onClose,
  });
}
