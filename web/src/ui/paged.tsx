import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { amount } from "../model/words.js";
import { Button } from "./buttons.js";

interface PagedProps<T> {
  items: readonly T[];
  size: number;
  children: (shown: T[]) => ComponentChildren;
}

/** The start of a list that may be very long, and a button for more. */
export function Paged<T>({ items, size, children }: PagedProps<T>) {
  const [limit, setLimit] = useState(size);
  return (
    <>
      {children(items.slice(0, limit))}
      {items.length > limit && (
        <Button kind="plain" onClick={() => setLimit(limit * 4)}>
          Show more ({amount(items.length - limit)} left)
        </Button>
      )}
    </>
  );
}
