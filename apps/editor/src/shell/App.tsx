import "./shell.css";
import { startMapOf } from "@questloom/core";
import { openWorkspace, type FileStore } from "@questloom/project";
import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { Tooltip } from "radix-ui";
import { useLayoutEffect, type ReactNode } from "react";
import { attachWorkspace, currentContent, openTab } from "../store";
import { Button, EmptyState, Modals, Toasts } from "../ui";
import { registerCommands, type Command } from "./commands";
import { isPanelShown, togglePanel } from "./panels";
import { contributed, listedPages, startFeatures } from "./registry";
import { trackView } from "./remember";
import { SaveProblem } from "./SaveStatus";
import { StatusBar } from "./StatusBar";
import { Loading } from "./TabContent";
import { useTheme } from "./theme";
import { TopBar } from "./TopBar";
import { listenToWindow } from "./window-events";
import { Workbench } from "./Workbench";

export function App({ connect }: { connect: () => FileStore | Promise<FileStore> }): ReactNode {
  const theme = useTheme();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  const { isSuccess, error, refetch } = useQuery({
    queryKey: ["workspace"],
    queryFn: async () => {
      const store = await connect();
      attachWorkspace(await openWorkspace(store), store.name);
      return store.name;
    },
  });
  if (isSuccess) return <Editor />;
  if (!error) return <Loading />;
  return (
    <EmptyState icon={TriangleAlert} title="The project can't be opened" text={error.message}>
      <Button onClick={() => refetch()}>Try again</Button>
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

function Editor(): ReactNode {
  useLayoutEffect(() => {
    const stops = [
      registerCommands(viewCommands),
      trackView(startMapOf(currentContent())?.path),
      listenToWindow(),
      ...startFeatures(),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className="fill">
        <TopBar />
        <SaveProblem />
        <Workbench />
        <StatusBar />
      </div>
      <Modals />
      <Toasts />
    </Tooltip.Provider>
  );
}
