import type { ReactNode } from "react";
import { useView } from "../store";
import { Contained } from "./Contained";
import { contributed } from "./registry";

export function StatusBar(): ReactNode {
  return (
    <footer className="status-bar row">
      <Hint />
      <Contained parts={contributed("status")} />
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
