import type { ReactNode } from "react";
import { useView } from "../store";
import { contributed } from "./registry";

export function StatusBar(): ReactNode {
  return (
    <footer className="status-bar row">
      <Hint />
      {contributed("status").map((Item, index) => (
        <Item key={index} />
      ))}
    </footer>
  );
}

function Hint(): ReactNode {
  const hint = useView((view) => view.hint);
  return (
    <span className="grow clip" title={hint} data-testid="hint">
      {hint}
    </span>
  );
}
