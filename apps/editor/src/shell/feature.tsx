import {
  Command as CommandIcon,
  ImagePlus,
  Keyboard,
  Music,
  Redo2,
  Save,
  SunMoon,
  Undo2,
} from "lucide-react";
import {
  activeTab,
  addAsset,
  closeTab,
  isMedia,
  openTab,
  redo,
  reveal,
  undo,
  useProject,
  useView,
  workspace,
} from "../store";
import { chooseFile, showModal } from "../ui";
import { ImageView, SoundView } from "./AssetView";
import type { Command } from "./commands";
import { focusNextPart } from "./focus";
import { foldTreeForSidePanel } from "./make-room";
import { Palette } from "./Palette";
import type { Feature } from "./registry";
import { ShortcutSheet } from "./ShortcutSheet";
import { toggleTheme } from "./theme";

function cycleTabs(by: number): void {
  const { tabs, active } = useView.getState();
  const next = tabs.at((tabs.indexOf(active ?? "") + by) % tabs.length);
  if (next !== undefined) openTab(next);
}

const toggle = (key: "showTree" | "showInspector", title: string, keys: string): Command => ({
  id: `view.${key}`,
  title,
  keys: [keys],
  menu: "View/1 panels",
  checked: () => useView.getState()[key],
  run: () => useView.setState((view) => ({ [key]: !view[key] })),
});

const addAndShow = async (folder: string, file: File | undefined): Promise<void> =>
  file && reveal({ file: await addAsset(folder, file) });

const commands: Command[] = [
  {
    id: "new.image",
    title: "Add an image…",
    icon: ImagePlus,
    menu: "File/3 add",
    run: async () => addAndShow("sprites", await chooseFile("image/*")),
  },
  {
    id: "new.audio",
    title: "Add a sound…",
    icon: Music,
    menu: "File/3 add",
    run: async () => addAndShow("audio", await chooseFile("audio/*")),
  },
  {
    id: "file.save",
    title: "Save now",
    icon: Save,
    keys: ["Mod+S"],
    anywhere: true,
    menu: "File/8 tabs",
    run: () => workspace().flush(),
  },
  {
    id: "file.close",
    title: "Close tab",
    keys: ["Alt+W"],
    menu: "File/8 tabs",
    enabled: () => activeTab() !== undefined,
    run: () => closeTab(activeTab() ?? ""),
  },
  {
    id: "edit.undo",
    title: "Undo",
    icon: Undo2,
    keys: ["Mod+Z"],
    menu: "Edit/1 history",
    enabled: () => useProject.getState().history.done.length > 0,
    run: undo,
  },
  {
    id: "edit.redo",
    title: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    menu: "Edit/1 history",
    enabled: () => useProject.getState().history.undone.length > 0,
    run: redo,
  },
  {
    id: "view.palette",
    title: "Go to anything…",
    icon: CommandIcon,
    keys: ["Mod+K", "Mod+P"],
    anywhere: true,
    menu: "View/0 palette",
    run: () => showModal((close) => <Palette close={close} />),
  },
  toggle("showTree", "Project tree", "Mod+B"),
  toggle("showInspector", "Inspector", "Mod+\\"),
  { id: "view.nextTab", title: "Next tab", keys: ["Alt+Shift+PageDown"], run: () => cycleTabs(1) },
  { id: "view.previousTab", title: "Previous tab", keys: ["Alt+Shift+PageUp"], run: () => cycleTabs(-1) },
  {
    id: "view.nextPart",
    title: "Move to the next panel",
    keys: ["Mod+."],
    anywhere: true,
    run: () => focusNextPart(1),
  },
  {
    id: "view.previousPart",
    title: "Move to the previous panel",
    keys: ["Mod+,"],
    anywhere: true,
    run: () => focusNextPart(-1),
  },
  {
    id: "view.theme",
    title: "Switch between dark and light",
    icon: SunMoon,
    menu: "View/9 theme",
    run: toggleTheme,
  },
  {
    id: "help.shortcuts",
    title: "Keyboard shortcuts",
    icon: Keyboard,
    keys: ["?"],
    menu: "Help/1",
    run: () => showModal(() => <ShortcutSheet />),
  },
];

export const feature: Feature = {
  commands,
  start: foldTreeForSidePanel,
  editors: [
    { opens: (_, path) => isMedia("image", path), main: ImageView },
    { opens: (_, path) => isMedia("audio", path), main: SoundView },
  ],
  drops: [{ accepts: ({ name }) => isMedia("audio", name), run: (file) => addAndShow("audio", file) }],
};
