import { ClipboardPaste, Copy, CopyPlus, Scissors, Trash2 } from "lucide-react";
import type { Command } from "./commands";

const looks = {
  cut: { title: "Cut", icon: Scissors, keys: ["Mod+X"] },
  copy: { title: "Copy", icon: Copy, keys: ["Mod+C"] },
  paste: { title: "Paste", icon: ClipboardPaste, keys: ["Mod+V"] },
  pasteInPlace: { title: "Paste in place", keys: ["Mod+Shift+V"] },
  duplicate: { title: "Duplicate", icon: CopyPlus, keys: ["Mod+D"] },
  delete: { title: "Delete", icon: Trash2, keys: ["Delete", "Backspace"] },
  selectAll: { title: "Select all", keys: ["Mod+A"] },
  invertSelection: { title: "Invert the selection", keys: ["Mod+I"] },
  selectNone: { title: "Select none", keys: ["Escape", "Mod+Shift+A"] },
} satisfies Record<string, Pick<Command, "title" | "icon" | "keys">>;

/** An editor's own way to do one of the Edit menu's commands, which look and are keyed alike in all editors. */
export const editCommand = (
  name: keyof typeof looks,
  run: Command["run"],
  enabled?: Command["enabled"],
): Command => ({ id: `edit.${name}`, menu: "Edit/2 clipboard", ...looks[name], run, enabled });
