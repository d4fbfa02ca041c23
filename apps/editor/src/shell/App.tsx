import "./shell.css";
import { startMapOf } from "@questloom/core";
import { openWorkspace, type FileStore } from "@questloom/project";
import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { Tooltip } from "radix-ui";
import { useEffect, useLayoutEffect, type ReactNode } from "react";
import { browserDrafts } from "../storage/browser-drafts";
import { attachWorkspace, currentContent, openTab } from "../store";
import { Button, EmptyState, Modals, notifyError, rememberFor, Toasts } from "../ui";
import { registerCommands, type Command } from "./commands";
import { Contained } from "./Contained";
import { isPanelShown, togglePanel } from "./panels";
import { contributed, listedPages, startFeatures } from "./registry";
import { trackView } from "./remember";
import { StatusBar } from "./StatusBar";
import { Loading } from "./TabContent";
import { TopBar } from "./TopBar";
import { listenToWindow } from "./window-events";
import { Workbench } from "./Workbench";

interface AppProps {
  /** The project's, to keep what is remembered of it apart from other projects'. */
  id: string;
  connect: () => FileStore;
  /** Runs once, when the editor is up. What it rejects with is shown to the user. */
  onReady?: () => unknown;
  /** Leads away from a project that can't be opened. */
  onLeave: () => void;
}

export function App({ id, connect, onReady, onLeave }: AppProps): ReactNode {
  const { isSuccess, error, refetch } = useQuery({
    queryKey: ["workspace"],
    queryFn: async () => {
      rememberFor(id);
      const store = connect();
      attachWorkspace(await openWorkspace(store, browserDrafts(id)), store.name);
      return store.name;
    },
  });
  if (isSuccess) return <Editor onReady={onReady} />;
  if (!error) return <Loading />;
  return (
    <EmptyState icon={TriangleAlert} title="The project can't be opened" text={error.message}>
      <Button onClick={() => refetch()}>Try again</Button>
      <Button onClick={onLeave}>Open another project</Button>
    </EmptyState>
  );
}

function viewCommands(): Command[] {
  return [
    ...contributed("panels").map(({ id, title, icon, keys }): Command => ({
      id: `panel.${id}`,
      title,
      icon,
      keys: keys === undefined ? undefined : [keys],
      menu: "View/1 panels",
      checked: () => isPanelShown(id),
      run: () => togglePanel(id),
    })),
    ...listedPages().map(({ id, title, icon }): Command => ({
      id,
      title,
      icon,
      run: () => openTab(id),
    })),
  ];
}

function Editor({ onReady }: Pick<AppProps, "onReady">): ReactNode {
  useLayoutEffect(() => {
    const stops = [
      registerCommands(viewCommands),
      trackView(startMapOf(currentContent())?.path),
      listenToWindow(),
      ...startFeatures(),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  useEffect(() => void Promise.resolve().then(onReady).catch(notifyError), [onReady]);
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className="fill">
        <Contained parts={[TopBar, ...contributed("banners")]} />
        <Workbench />
        <Contained parts={contributed("bars")} />
        <StatusBar />
      </div>
      <Modals />
      <Toasts />
    </Tooltip.Provider>
  );
}
