import { type Signal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";

/** Take files dropped anywhere on the page. Returns whether some are being dragged over it. */
export function useDrop(onFiles: (files: File[]) => void): Signal<boolean> {
  const over = useSignal(false);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault(); // Or the browser would leave the page to show the file.
      over.value = event.type === "dragover";
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    };
    const names = ["dragover", "dragleave", "drop"] as const;
    for (const name of names) addEventListener(name, handle);
    return () => {
      for (const name of names) removeEventListener(name, handle);
    };
  }, [onFiles, over]);
  return over;
}
