// Runs the browser's own store and socket against a recorded server, over a line that misbehaves.
import { build } from "esbuild";

const ENTRY = `
  export { connect, connection } from "./src/state/live-connection";
  export { loadRecord, recordPart } from "./src/state/record";`;

/** `states[n]` is the server's state once `n` writes are done. */
class Server {
  constructor({ states, events }) {
    Object.assign(this, { states, events, done: 0, up: true, socket: null, held: [] });
  }

  get seq() {
    return this.states[this.done].inspection.seq;
  }

  after(seq) {
    return this.events.slice(seq, this.seq);
  }

  async fetch(url) {
    if (!this.up) throw new TypeError("Failed to fetch");
    const { pathname, searchParams } = new URL(url, "http://site");
    if (pathname === "/healthz") return Response.json({ status: "ok" });
    if (pathname.endsWith("/state/")) return Response.json(this.states[this.done]);
    return Response.json({ next: null, results: this.after(Number(searchParams.get("after"))) });
  }

  accept(socket) {
    if (!this.up) return socket.onclose?.({ code: 1006 });
    [this.socket, socket.readyState] = [socket, 1];
    socket.onopen?.();
    this.tell(this.after(Number(new URL(socket.url).searchParams.get("after"))));
  }

  tell(messages, type = "event") {
    for (const message of messages)
      this.socket?.onmessage?.({ data: JSON.stringify({ type, ...message }) });
  }

  write() {
    const before = this.seq;
    this.done = Math.min(this.done + 1, this.states.length - 1);
    return this.after(before);
  }

  cut(silently) {
    const { socket } = this;
    [this.up, this.socket] = [false, null];
    if (!silently) socket?.onclose?.({ code: 1006 });
  }
}

const timers = new Map();
let [now, lastId] = [1, 0];

function schedule(timer) {
  timers.set(++lastId, timer);
  return lastId;
}

function standIn(current) {
  Date.now = () => now;
  const page = { user: { id: 1 }, inspection: 1, review: null, permissions: [] };
  Object.assign(globalThis, {
    window: globalThis,
    setTimeout: (run, ms = 0) => schedule({ run, at: now + ms }),
    setInterval: (run, ms) => schedule({ run, at: now + ms, every: ms }),
    clearTimeout: (id) => timers.delete(id),
    clearInterval: (id) => timers.delete(id),
    location: { origin: "http://site" },
    isSecureContext: false,
    addEventListener: () => undefined,
    django: { gettext: (text) => text },
    BroadcastChannel: class {},
    document: {
      cookie: "",
      documentElement: { lang: "en", hasAttribute: () => false },
      getElementById: () => ({ textContent: JSON.stringify(page) }),
      addEventListener: () => undefined,
    },
    fetch: (url) => current().fetch(url),
    WebSocket: class {
      static OPEN = 1;
      constructor(url) {
        this.url = url;
        setTimeout(() => current().accept(this), 10);
      }
      send() {
        if (current().socket === this) current().tell([{ seq: current().seq }], "pong");
      }
      close() {
        if (current().socket === this) current().socket = null;
      }
    },
  });
}

async function pass(ms) {
  for (let left = ms; left > 0; left -= 500) {
    now += Math.min(left, 500);
    for (const [id, timer] of [...timers]) {
      if (timer.at > now || !timers.has(id)) continue;
      if (timer.every) timer.at += timer.every;
      else timers.delete(id);
      timer.run();
    }
    for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate);
  }
}

const MISHAPS = {
  deliver: (server) => server.tell(server.write()),
  drop: (server) => server.write(),
  repeat: (server) => server.tell([...server.write(), ...server.after(0).slice(-5)]),
  hold: (server) => server.held.push(...server.write()),
  release: (server) => server.tell(server.held.splice(0).reverse()),
  cut: (server) => server.cut(false),
  sleep: (server) => server.cut(true),
  mend: (server) => Object.assign(server, { up: true }),
  wait: () => pass(4000),
  // The events that follow a state may already be in it.
  reload: (server, client) => server.up && client.loadRecord(),
};

/** The client's state after each list of mishaps, once the line has been whole for a minute. */
export async function endure(recorded, runs) {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
  });
  // Node's own fetch classes load with the real timers.
  await Response.json({}).text();
  let server;
  standIn(() => server);
  const results = [];
  for (const [run, mishaps] of runs.entries()) {
    server = new Server(recorded);
    timers.clear();
    const source = Buffer.from(`${outputFiles[0].text}// ${run}`).toString("base64");
    const client = await import(`data:text/javascript;base64,${source}`);
    await client.loadRecord();
    client.connect();
    for (const name of mishaps) {
      await MISHAPS[name](server, client);
      await pass(20);
    }
    while (server.done < recorded.states.length - 1) MISHAPS.deliver(server);
    server.up = true;
    await pass(60_000);
    const keys = Object.keys(recorded.states[0]);
    const state = Object.fromEntries(keys.map((key) => [key, client.recordPart(key).value]));
    results.push({ state, connection: client.connection.value });
  }
  return results;
}
