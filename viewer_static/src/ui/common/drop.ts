import { type Signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { _ } from "../../base/text";
import { showError } from "../../state/toasts";

/** What file managers leave in folders, and nobody means to send. */
export const isClutter = (name: string): boolean => /^(\..*|thumbs\.db|desktop\.ini)$/i.test(name);

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    return [await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a hundred at a time.
  for (let count = -1; count < entries.length; ) {
    count = entries.length;
    entries.push(
      ...(await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))),
    );
  }
  const wanted = entries.filter(({ name }) => !isClutter(name));
  wanted.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return (await Promise.all(wanted.map(filesInOrComplain))).flat();
}

const filesInOrComplain = (entry: FileSystemEntry): Promise<File[]> =>
  filesIn(entry).catch((error) => {
    showError(`${entry.name}: ${error.message}`);
    return [];
  });

/** The dropped files, and those in dropped folders. The items can be read only during the event. */
async function filesOf({ items }: DataTransfer): Promise<File[]> {
  const parts = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesInOrComplain(entry) : file ? [file] : [];
  });
  return (await Promise.all(parts)).flat();
}

/** Take files dropped anywhere on the page. Returns whether some are being dragged over it. */
export function useDrop(onFiles: (files: File[]) => void): Signal<boolean> {
  const over = useSignal(false);
  useEffect(() => {
    const handle = async (event: DragEvent): Promise<void> => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault(); // Or the browser would leave the page to show the file.
      over.value = event.type === "dragover";
      if (event.type !== "drop") return;
      const files = await filesOf(event.dataTransfer);
      if (files.length) onFiles(files);
      else showError(_("There are no files in this folder."));
    };
    const names = ["dragover", "dragleave", "drop"] as const;
    for (const name of names) addEventListener(name, handle);
    return () => {
      for (const name of names) removeEventListener(name, handle);
    };
  }, [onFiles, over]);
  return over;
}
