// Runs the browser's own forms, queue and sender as several phones, against a running server.
// Each line of standard input is a command, and is answered with a line once all is quiet.
import { createInterface } from "node:readline";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";

const ENTRY = `
  export { decide, queue, undoKeepingTheirs } from "./src/offline/queue";
  export { draft, edit, saveDraft, startDraft } from "./src/state/finding-draft";
  export { changeFinding, unsentFindings } from "./src/state/finding-queue";
  export { catchUp, findings, loadRecord } from "./src/state/record";
  export { toasts } from "./src/state/toasts";
  export { startSending } from "./src/sync/queue-sender";`;
/** The sender's pause between attempts is skipped. A longer timer never runs out. */
const LONGEST_SKIPPED_MS = 2000;

const { outputFiles } = await build({
  stdin: { contents: ENTRY, resolveDir: "." },
  bundle: true,
  format: "iife",
  globalName: "app",
  write: false,
});
const nextTurn = () => new Promise(setImmediate);

/** As much of IndexedDB as offline/storage.ts uses, over maps that outlast a reload. */
function indexedDbOver(stores) {
  function later(target, event) {
    setImmediate(() => target[event]?.());
    return target;
  }
  const objectStore = (name) => ({
    get: (key) => later({ result: structuredClone(stores[name].get(key)) }, "onsuccess"),
    put: (value, key) => stores[name].set(key, structuredClone(value)),
    delete: (key) => stores[name].delete(key),
  });
  function transaction() {
    const open = { objectStore };
    setImmediate(() => later(open, "oncomplete"));
    return open;
  }
  return { open: () => later({ result: { transaction } }, "onsuccess") };
}

class Phone {
  stores = { contents: new Map(), files: new Map() };
  /** "up", "down", or "failing": it goes down once the server has taken one more write. */
  line = "up";
  openRequests = 0;
  /** The writes that the server has answered since the last command. */
  writes = [];
  /** The ways to undo, by the keys of their entries. */
  undos = new Map();

  constructor({ url, headers, page }) {
    Object.assign(this, { url, headers, page });
  }

  async fetch(path, { method = "GET", body, headers }) {
    if (this.line === "down") throw new TypeError("Failed to fetch");
    this.openRequests++;
    try {
      const all = { ...headers, ...this.headers };
      const response = await fetch(this.url + path, { method, body, headers: all });
      const { status } = response;
      const text = await response.text();
      if (method !== "GET") this.writes.push({ status, ...JSON.parse(body), answer: text });
      if (method !== "GET" && response.ok && this.line === "failing") {
        this.line = "down";
        throw new TypeError("Failed to fetch");
      }
      return { status, text: async () => text, json: async () => JSON.parse(text) };
    } finally {
      this.openRequests--;
    }
  }

  /** Opens the page anew. Only what the device has stored is left of the last one. */
  async load() {
    this.listeners = {};
    this.undos.clear();
    const ignore = () => undefined;
    const context = createContext({
      AbortController,
      AbortSignal,
      URLSearchParams,
      crypto,
      queueMicrotask,
      setTimeout: (run, ms = 0) => ms <= LONGEST_SKIPPED_MS && setImmediate(run),
      setInterval: ignore,
      clearTimeout: ignore,
      clearInterval: ignore,
      addEventListener: (name, listener) => Object.assign(this.listeners, { [name]: listener }),
      fetch: (path, options) => this.fetch(path, options),
      indexedDB: indexedDbOver(this.stores),
      isSecureContext: false,
      location: { pathname: "/", search: "", hash: "" },
      history: { pushState: ignore, replaceState: ignore },
      django: { gettext: (text) => text, pgettext: (_context, text) => text },
      BroadcastChannel: class {
        postMessage = ignore;
      },
      document: {
        cookie: "",
        documentElement: { lang: "en", hasAttribute: () => false },
        getElementById: () => ({ textContent: JSON.stringify(this.page) }),
      },
    });
    this.app = runInContext(`${outputFiles[0].text}; app`, context);
    // A real phone that is offline reads the record from its copy.
    const line = this.line;
    this.line = "up";
    await this.app.loadRecord();
    this.line = line;
    this.app.startSending();
  }

  async untilQuiet() {
    for (let quietTurns = 0; quietTurns < 30; quietTurns++) {
      if (this.openRequests) quietTurns = 0;
      await (this.openRequests ? new Promise((done) => setTimeout(done, 1)) : nextTurn());
    }
  }

  get shown() {
    return [...this.app.findings.value, ...this.app.unsentFindings.value];
  }

  finding(name) {
    return this.shown.find(({ client_key }) => client_key === name);
  }

  get newestKey() {
    return this.app.queue.value.at(-1).key;
  }
}

/** Each returns the key of the entry that it has queued, if any. */
const COMMANDS = {
  load: (phone) => phone.load(),
  setLine(phone, { line }) {
    phone.line = line;
    phone.listeners.online();
  },
  hear: (phone) => phone.app.catchUp(),
  async save(phone, { name, fields }) {
    phone.app.startDraft(name ? phone.finding(name) : null);
    phone.app.edit(fields);
    await phone.app.saveDraft();
    return phone.newestKey;
  },
  async conclude(phone, { name, outcome }) {
    await phone.app.changeFinding(phone.finding(name), { outcome }, "Done");
    phone.undos.set(phone.newestKey, phone.app.toasts.value.at(-1).undo);
    return phone.newestKey;
  },
  decide(phone, { key, side }) {
    const entry = phone.app.queue.value.find((queued) => queued.key === key);
    phone.app.decide(entry, { choice: { side, conflicts: entry.problem.conflicts } });
    phone.undos.set(`theirs ${key}`, () => phone.app.undoKeepingTheirs(entry));
  },
  undo(phone, { key }) {
    const keys = () => phone.app.queue.value.map((entry) => entry.key);
    const before = keys();
    phone.undos.get(key)();
    return keys().find((queued) => !before.includes(queued));
  },
};

const phones = new Map();
for await (const line of createInterface({ input: process.stdin })) {
  const { person, command, setup, ...given } = JSON.parse(line);
  if (setup) phones.set(person, new Phone(setup));
  const phone = phones.get(person);
  const key = await COMMANDS[command](phone, given);
  await phone.untilQuiet();
  const [writes, queue] = [phone.writes.splice(0), phone.app.queue.value];
  console.log(JSON.stringify({ key, writes, queue, shown: phone.shown, line: phone.line }));
}
process.exit();
