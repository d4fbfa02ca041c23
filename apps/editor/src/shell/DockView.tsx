import { PanelBottom, PanelRight, X } from "lucide-react";
import { Suspense, type ReactNode } from "react";
import { useView, type Dock } from "../store";
import { ContextMenu, ErrorBoundary, IconButton, TabButton } from "../ui";
import { contributed, type DockPanel } from "./registry";
import { dockOf, hidePanel, movePanel, showPanel } from "./panels";
import { Loading } from "./TabContent";

export function DockView({ dock, shown }: { dock: Dock; shown: DockPanel }): ReactNode {
  useView((view) => view.moved);
  const panels = contributed("panels").filter((panel) => dockOf(panel) === dock);
  const move =
    dock === "side"
      ? { title: "Dock below", icon: PanelBottom, run: () => movePanel(shown.id, "bottom") }
      : { title: "Dock beside", icon: PanelRight, run: () => movePanel(shown.id, "side") };
  const close = { title: "Close panel", icon: X, run: () => hidePanel(shown.id) };
  return (
    <section className="fill panel" aria-label={shown.title}>
      <ContextMenu entries={() => [move, close]}>
        <header className="dock-header row">
          <div className="tab-buttons">
            {panels.map(({ id, title, icon, keys }) => (
              <TabButton
                key={id}
                icon={icon}
                label={title}
                keys={keys}
                pressed={id === shown.id}
                onClick={() => showPanel(id)}
              />
            ))}
          </div>
          {[move, close].map(({ title, icon, run }) => (
            <IconButton key={title} icon={icon} label={title} onClick={run} />
          ))}
        </header>
      </ContextMenu>
      <div className="grow dock-body">
        <ErrorBoundary key={shown.id} name={shown.title}>
          <Suspense fallback={<Loading />}>
            <shown.component />
          </Suspense>
        </ErrorBoundary>
      </div>
    </section>
  );
}
