// The connection: events for every inspection, and the shared view of a review.
import { computed, effect, signal } from "@preact/signals";
import { ApiError } from "../api";
import { heard } from "../offline/reach";
import { Socket } from "../record/socket";
import type { Person, RecordEvent } from "../record/types";
import type { Pose } from "../scene/types";
import { tool } from "./display";
import { page } from "./page";
import { catchUp, inspection, loadRecord, receive, reviews } from "./record";
import { following, type Selection, selection } from "./selection";
import { viewer } from "./view";

const CAMERA_MS = 50;
const CLOSE_AHEAD = 4409;

export const connection = signal<"connecting" | "online" | "offline" | "refused">("connecting");
export const present = signal<Person[]>([]);
export const review = computed(() => reviews.value.find(({ id }) => id === page.review));
export const inReview = computed(() => !!review.value && !review.value.closed_at);
export const presenting = computed(
  () => inReview.value && review.value?.presenter.id === page.user.id,
);

const theirPose = signal<Pose | null>(null);
const theirSelection = signal<Selection | null>(null);

type Message =
  | ({ type: "event" } & RecordEvent)
  | ({ type: "camera" } & Pose)
  | ({ type: "selection" } & Selection)
  | { type: "presence"; people: Person[] }
  | { type: "pong" | "error" };

function onMessage(message: Message): void {
  heard();
  if (message.type === "event") receive(message);
  else if (message.type === "presence") present.value = message.people;
  else if (message.type === "camera") theirPose.value = message;
  else if (message.type === "selection") {
    const { type: _type, ...chosen } = message;
    theirSelection.value = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value));
  }
}

function onClose(code: number): void {
  if (connection.value !== "refused") connection.value = "offline";
  present.value = [];
  // This also tells a lost network from lost access, and keeps up where a proxy blocks sockets.
  (code === CLOSE_AHEAD ? loadRecord() : catchUp()).catch((error) => {
    if (error instanceof ApiError && [401, 404].includes(error.status)) {
      connection.value = "refused";
    }
  });
}

export function connect(): void {
  const subject = page.review ? `reviews/${page.review}` : `inspections/${page.inspection}`;
  const socket = new Socket({
    path: () => `/ws/${subject}/?after=${inspection.peek().seq}`,
    onOpen: () => {
      connection.value = "online";
    },
    onMessage: (message) => onMessage(message as Message),
    onClose,
  });
  if (!page.review) return;
  lead(socket);
  follow();
}

function lead(socket: Socket): void {
  const leading = computed(() => presenting.value && connection.value === "online");
  effect(() => {
    if (leading.value) socket.send({ type: "selection", ...selection.value });
  });
  effect(() => {
    const camera = viewer.value?.camera;
    if (!leading.value || !camera) return;
    let sent = "";
    const timer = setInterval(() => {
      const pose = camera.pose();
      if (!camera.aimed || JSON.stringify(pose) === sent) return;
      sent = JSON.stringify(pose);
      socket.send({ type: "camera", ...pose });
    }, CAMERA_MS);
    return () => clearInterval(timer);
  });
}

function follow(): void {
  // The presenter's next selection would take away the panel in which someone is writing.
  addEventListener("focusin", ({ target }) => {
    if ((target as Element).closest?.(".detail form")) following.value = false;
  });
  const led = computed(() => inReview.value && !presenting.value && following.value);
  effect(() => {
    if (!led.value || !theirPose.value) return;
    if (tool.peek() === "walk") tool.value = "pick";
    viewer.value?.camera.moveTo(theirPose.value);
  });
  effect(() => {
    if (led.value && theirSelection.value) selection.value = theirSelection.value;
  });
  // Whoever hands over the lead goes on with the new presenter.
  effect(() => {
    if (!presenting.value) return;
    theirPose.value = theirSelection.value = null;
    return () => {
      following.value = true;
    };
  });
}
