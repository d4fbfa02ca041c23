import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { useView } from "../store";
import { ErrorBoundary, Panel, Split, SplitHandle } from "../ui";
import { Contained } from "./Contained";
import { DockView } from "./DockView";
import { panelOf } from "./panels";
import { ProjectTree } from "./ProjectTree";
import { StartPage } from "./StartPage";
import { TabContent, useViews } from "./TabContent";
import { Tabs } from "./Tabs";

const keepsSize = { groupResizeBehavior: "preserve-pixel-size" } as const;
const shownOf = (panels: Record<string, unknown>): string[] => Object.keys(panels).filter((id) => panels[id]);

/** The tree, the tabs with their inspector, and the two docks. */
export function Workbench(): ReactNode {
  const { showTree, docks } = useView(useShallow(({ showTree, docks }) => ({ showTree, docks })));
  const side = panelOf(docks.side);
  const bottom = panelOf(docks.bottom);
  return (
    <Split id="columns" panels={shownOf({ tree: showTree, middle: true, side })}>
      {showTree && (
        <>
          <Panel id="tree" defaultSize={210} minSize={140} maxSize={480} {...keepsSize}>
            <ErrorBoundary name="The project tree">
              <ProjectTree />
            </ErrorBoundary>
          </Panel>
          <SplitHandle />
        </>
      )}
      <Panel id="middle" minSize={260}>
        <Split id="rows" vertical panels={shownOf({ documents: true, bottom })}>
          <Panel id="documents" minSize={160}>
            <Documents />
          </Panel>
          {bottom && (
            <>
              <SplitHandle />
              <Panel id="bottom" defaultSize="32%" minSize={120}>
                <DockView dock="bottom" shown={bottom} />
              </Panel>
            </>
          )}
        </Split>
      </Panel>
      {side && (
        <>
          <SplitHandle />
          <Panel id="side" defaultSize="34%" minSize={280}>
            <DockView dock="side" shown={side} />
          </Panel>
        </>
      )}
    </Split>
  );
}

function Documents(): ReactNode {
  const active = useView((view) => view.active);
  const wanted = useView((view) => view.showInspector);
  const inspector = useViews(active)?.inspector && wanted;
  return (
    <main className="fill">
      <Contained parts={[Tabs]} />
      <Split id="document" panels={shownOf({ editor: true, inspector })}>
        <Panel id="editor" minSize={120}>
          <div className="fill document">
            {active === undefined ? <StartPage /> : <TabContent tab={active} part="main" />}
          </div>
        </Panel>
        {inspector && active !== undefined && (
          <>
            <SplitHandle />
            <Panel id="inspector" defaultSize={300} minSize={240} maxSize={640} {...keepsSize}>
              <aside className="fill panel scroll" aria-label="Inspector">
                <TabContent tab={active} part="inspector" />
              </aside>
            </Panel>
          </>
        )}
      </Split>
    </main>
  );
}
