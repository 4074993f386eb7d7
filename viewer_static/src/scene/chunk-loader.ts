import type { Chunk } from "../record/common";
import type { ChunkData } from "./types";

let worker: Worker | null = null;

/** Call this early: the worker then loads while the page fetches its data. */
export function startWorker(): Worker {
  worker ??= new Worker(new URL("chunk-worker.js", import.meta.url), { type: "module" });
  return worker;
}

export function loadChunk(chunk: Chunk): Promise<ChunkData> {
  const ours = startWorker();
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    const failed = (): void => {
      worker = null;
      reject(new Error("The geometry worker failed."));
    };
    ours.addEventListener("error", failed);
    port1.onmessage = ({ data: answer }) => {
      ours.removeEventListener("error", failed);
      port1.close();
      if (answer.data) resolve(answer.data);
      else reject(new Error(answer.error));
    };
    ours.postMessage(chunk, [port2]);
  });
}
