import { useLayoutEffect, useRef, useState } from "react";

type Handlers = Readonly<Record<string, (...values: never[]) => unknown>>;

/** The same functions on every render, each calling the latest one given. React Flow redraws all nodes for a new one. */
export function useStable<T extends Handlers>(handlers: T): T {
  const latest = useRef(handlers);
  useLayoutEffect(() => void (latest.current = handlers));
  const [stable] = useState(() =>
    Object.fromEntries(
      Object.keys(handlers).map((name) => [name, (...values: never[]) => latest.current[name]?.(...values)]),
    ),
  );
  return stable as T;
}
