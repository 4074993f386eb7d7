// The menus of a toolbar, of which one is open at a time.
import { useSignal } from "@preact/signals";
import type { JSX, RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "../common/icon";

interface Menus {
  bar: RefObject<HTMLDivElement | null>;
  menu(icon: IconName, label: string, content: JSX.Element, inUse?: boolean): JSX.Element;
  close(): void;
}

/** Escape closes the open one, and so does a press on the model or the drawing. */
export function useMenus(): Menus {
  const open = useSignal("");
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const close = (event: Event): void => {
      const closes =
        event instanceof KeyboardEvent
          ? event.key === "Escape"
          : (event.target as Element).matches("canvas, .drawing-pane");
      if (!closes || !open.value) return;
      if (event instanceof KeyboardEvent)
        bar.current?.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
      open.value = "";
    };
    for (const name of ["keydown", "pointerdown"]) addEventListener(name, close);
    return () => {
      for (const name of ["keydown", "pointerdown"]) removeEventListener(name, close);
    };
  }, [open]);

  const menu: Menus["menu"] = (icon, label, content, inUse = false) => (
    <>
      <button
        type="button"
        class={`square ${inUse ? "in-use" : ""}`}
        title={label}
        aria-label={label}
        aria-expanded={open.value === label}
        onClick={() => {
          open.value = open.value === label ? "" : label;
        }}
      >
        <Icon name={icon} />
      </button>
      {open.value === label && <div class="menu stack">{content}</div>}
    </>
  );
  function close(): void {
    open.value = "";
  }
  return { bar, menu, close };
}
