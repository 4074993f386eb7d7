import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { _, formatNumber } from "../../base/text";
import { Button } from "./button";

interface Props<T> {
  of: T[];
  first?: number;
  children(shown: T[]): ComponentChildren;
}

/** The start of a list that may have thousands of rows, and a button for more. */
export function ShowMore<T>({ of: rows, first = 60, children }: Props<T>): JSX.Element {
  const count = useSignal(first);
  const more = (): void => {
    count.value += 200;
  };
  return (
    <>
      {children(rows.slice(0, count.value))}
      {rows.length > count.value && (
        <Button class="link" onClick={more}>
          {_("Show more (%(count)s left)", { count: formatNumber(rows.length - count.value) })}
        </Button>
      )}
    </>
  );
}
