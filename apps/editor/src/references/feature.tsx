import { SETTINGS_PATH } from "@questloom/project";
import { CircleAlert, Copy, Link2, Pencil, Search, Trash2 } from "lucide-react";
import type { Command, CommandTarget, Feature } from "../shell";
import { currentProject } from "../store";
import { deleteFile, duplicateFile } from "./files";
import { ProblemsPanel, ProblemsStatus } from "./Problems";
import { renameAt } from "./rename";
import { openSearch, SearchPanel } from "./Search";
import { showUsages, UsagesPanel } from "./Usages";

const onFile = {
  onFiles: true,
  menu: "File/5 file",
  enabled: ({ path }: CommandTarget) => path !== SETTINGS_PATH && currentProject().has(path),
} as const;

const commands: Command[] = [
  {
    ...onFile,
    id: "file.usages",
    title: "Find usages",
    icon: Link2,
    keys: ["Shift+F12"],
    anywhere: true,
    run: ({ path }) => showUsages({ file: path }),
  },
  {
    ...onFile,
    id: "file.rename",
    title: "Rename…",
    icon: Pencil,
    keys: ["F2"],
    run: ({ path }) => renameAt({ file: path }),
  },
  {
    ...onFile,
    id: "file.duplicate",
    title: "Duplicate file",
    icon: Copy,
    run: ({ path }) => duplicateFile(path),
  },
  { ...onFile, id: "file.delete", title: "Delete file", icon: Trash2, run: ({ path }) => deleteFile(path) },
  {
    id: "edit.search",
    title: "Find and replace in the project",
    icon: Search,
    keys: ["Mod+Shift+F"],
    anywhere: true,
    menu: "Edit/8 find",
    run: openSearch,
  },
];

export const feature: Feature = {
  commands,
  panels: [
    {
      id: "problems",
      title: "Problems",
      icon: CircleAlert,
      dock: "bottom",
      keys: "F8",
      component: ProblemsPanel,
    },
    { id: "search", title: "Search", icon: Search, dock: "bottom", component: SearchPanel },
    { id: "usages", title: "Usages", icon: Link2, dock: "bottom", component: UsagesPanel },
  ],
  status: [ProblemsStatus],
};
