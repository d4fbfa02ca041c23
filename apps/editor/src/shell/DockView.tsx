import { PanelBottom, PanelRight, X } from "lucide-react";
import { Suspense, type ReactNode } from "react";
import { useView, type Dock } from "../store";
import { Button, ErrorBoundary, IconButton } from "../ui";
import { contributed, type DockPanel } from "./registry";
import { dockOf, hidePanel, movePanel, showPanel } from "./panels";
import { Loading } from "./TabContent";

export function DockView({ dock, shown }: { dock: Dock; shown: DockPanel }): ReactNode {
  useView((view) => view.moved);
  const panels = contributed("panels").filter((panel) => dockOf(panel) === dock);
  return (
    <section className="fill panel" aria-label={shown.title}>
      <header className="dock-header row">
        <div className="row grow scroll">
          {panels.map(({ id, title, icon }) => (
            <Button key={id} look="ghost" icon={icon} pressed={id === shown.id} onClick={() => showPanel(id)}>
              {title}
            </Button>
          ))}
        </div>
        {dock === "side" ? (
          <IconButton icon={PanelBottom} label="Dock below" onClick={() => movePanel(shown.id, "bottom")} />
        ) : (
          <IconButton icon={PanelRight} label="Dock beside" onClick={() => movePanel(shown.id, "side")} />
        )}
        <IconButton icon={X} label="Close panel" onClick={() => hidePanel(shown.id)} />
      </header>
      <div className="grow">
        <ErrorBoundary key={shown.id} name={shown.title}>
          <Suspense fallback={<Loading />}>
            <shown.component />
          </Suspense>
        </ErrorBoundary>
      </div>
    </section>
  );
}
