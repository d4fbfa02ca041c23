import { kindOfPath, SETTINGS_PATH } from "@questloom/project";
import { Database, Scale, Settings } from "lucide-react";
import { lazy } from "react";
import { iconOfKind, type Command, type Feature } from "../shell";
import { createInTable, tableKinds } from "./actions";
import { DatabasePage } from "./DatabasePage";
import { SettingsPage } from "./SettingsPage";

const inFileMenu = ["actor", "item"];

export const feature: Feature = {
  pages: [
    {
      id: "page:database",
      title: "Database",
      icon: Database,
      main: DatabasePage,
      shows: (path) => tableKinds.some((kind) => kind === kindOfPath(path)),
    },
    { id: "page:balance", title: "Battle balance", icon: Scale, main: lazy(() => import("./BalancePage")) },
    {
      id: "page:settings",
      title: "Game settings",
      icon: Settings,
      main: SettingsPage,
      shows: (path) => path === SETTINGS_PATH,
    },
  ],
  commands: tableKinds.map((kind): Command => ({
    id: `new.${kind.name}`,
    title: `New ${kind.label.toLowerCase()}${kind.name === "level" ? "" : "…"}`,
    icon: iconOfKind(kind.name),
    menu: inFileMenu.includes(kind.name) ? "File/1 new" : undefined,
    run: () => createInTable(kind),
  })),
};
