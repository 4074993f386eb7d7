// A WebSocket that notices when it is dead, and comes back.
import type { ClientMessage, ServerMessage } from "../record/messages";

const PING_MS = 5000;
const SILENCE_MS = 12_000;

export interface SocketHandlers {
  /** Asked at each attempt, so that it can name the last event received. */
  path(): string;
  onOpen(): void;
  onMessage(message: ServerMessage): void;
  onClose(code: number): void;
}

export class Socket {
  private socket: WebSocket | null = null;
  private pingedAt = 0;
  private failures = 0;
  private retry = 0;
  private isStopped = false;

  constructor(private handlers: SocketHandlers) {
    this.open();
    setInterval(() => this.check(), PING_MS);
    addEventListener("online", () => this.socket ?? this.open());
    addEventListener("offline", () => this.lost(1006));
  }

  send(message: ClientMessage): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  /** Makes no further attempt to connect. */
  stop(): void {
    this.isStopped = true;
  }

  private open(): void {
    clearTimeout(this.retry);
    if (this.isStopped) return;
    const socket = new WebSocket(location.origin.replace(/^http/, "ws") + this.handlers.path());
    this.socket = socket;
    this.pingedAt = Date.now();
    socket.onopen = () => {
      this.failures = this.pingedAt = 0;
      this.handlers.onOpen();
    };
    socket.onmessage = ({ data }) => {
      this.pingedAt = 0;
      this.handlers.onMessage(JSON.parse(data));
    };
    socket.onclose = ({ code }) => this.lost(code);
  }

  /** After sleep or a change of network, a socket can look open for minutes. */
  private check(): void {
    if (!this.pingedAt) {
      this.pingedAt = Date.now();
      this.send({ type: "ping" });
    } else if (Date.now() - this.pingedAt > SILENCE_MS) {
      this.lost(1006);
    }
  }

  private lost(code: number): void {
    const socket = this.socket;
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    this.socket = null;
    this.handlers.onClose(code);
    const delay = Math.min(5000, 300 * 2 ** this.failures++) * (0.5 + Math.random() / 2);
    this.retry = window.setTimeout(() => this.open(), delay);
  }
}
