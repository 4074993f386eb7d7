// The structure's models, followed while they convert.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { getAll, messageOf } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import { route } from "../record/routes";
import { meshBundles, zipped } from "./mesh-files";
import { show } from "./toasts";

const POLL_MS = 400;
// The start page loads this too, and has no structure.
const path = () => route("structures/{id}/models/", { id: page.structure.id });

export const models = signal(page.models);
export const sending = signal<{ name: string; fraction: number; cancel(): void } | null>(null);
export const refusedFiles = signal<{ name: string; reason: string }[]>([]);

let timer = 0;
let latest = 0;
let queue = Promise.resolve();

export async function refreshModels(): Promise<void> {
  clearTimeout(timer);
  const asked = ++latest;
  try {
    const answer = await getAll(path());
    if (asked === latest) models.value = answer;
  } finally {
    if (asked === latest && models.value.some(({ status }) => status === "converting")) {
      timer = window.setTimeout(() => refreshModels().catch(() => undefined), POLL_MS);
    }
  }
}

/** Unless told, the server works out whether a file revises one of the models. */
export type Purpose = { replaces: number } | { separate: true } | Record<string, never>;

/** An OBJ may come with its materials and textures as loose files. */
export function uploadModels(files: File[], purpose: Purpose = {}): void {
  refusedFiles.value = [];
  queue = queue.then(async () => {
    const bundles = await meshBundles(files).catch(() => files.map((file) => [file]));
    // A model has one next revision, and a mesh's folder holds more than the mesh.
    const isMesh = /\.obj$/i.test(bundles[0]?.[0].name);
    const models = bundles.filter(([{ name }]) => !isMesh || /\.(obj|glb|ifc\w*|zip)$/i.test(name));
    for (const bundle of "replaces" in purpose ? models.slice(0, 1) : models)
      await send(bundle, purpose);
  });
}

async function send(bundle: File[], fields: Purpose): Promise<void> {
  const [file] = bundle;
  const controller = new AbortController();
  const onProgress = (fraction: number): void => {
    sending.value = { name: file.name, fraction, cancel: () => controller.abort() };
  };
  onProgress(0);
  try {
    const options = { purpose: "model" as const, fields, onProgress, signal: controller.signal };
    const { id } = await sendFile(path(), await zipped(bundle, controller.signal), options);
    if (models.value.some((model) => model.id === id && model.current)) {
      show({ text: _("%(name)s is already here, unchanged.", { name: file.name }) });
    }
    await refreshModels();
  } catch (error) {
    if (controller.signal.aborted) return;
    refusedFiles.value = [...refusedFiles.value, { name: file.name, reason: messageOf(error) }];
  } finally {
    sending.value = null;
  }
}
