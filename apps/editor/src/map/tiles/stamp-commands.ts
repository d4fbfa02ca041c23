import { BookmarkPlus, Dices, FlipHorizontal2, FlipVertical2, RotateCcw, RotateCw } from "lucide-react";
import type { Command } from "../../shell";
import type { MapEditor } from "../editor/map-editor";
import { setHand, stampInHand, takeStamp, useHand } from "./hand";
import { savedStamps, saveStamp } from "./stamps/saved";
import type { Stamp } from "./stamps/stamp";
import { turnStamp, type StampTurn } from "./stamps/transform";

const withStamp = (editor: MapEditor, use: (stamp: Stamp) => void) => (): void => {
  const stamp = stampInHand(editor.open);
  if (stamp) use(stamp);
};

/** Those that have a button beside the tools that paint with the stamp. */
export function stampCommands(editor: MapEditor): Command[] {
  const turn = (how: StampTurn, title: string, icon: Command["icon"], key: string): Command => ({
    id: `map.stamp.${how}`,
    title,
    icon,
    keys: [key],
    run: withStamp(editor, (stamp) => setHand(editor, { stamp: turnStamp(stamp, how, editor.map) })),
  });
  const commands: Command[] = [
    turn("horizontal", "Flip the stamp left to right", FlipVertical2, "X"),
    turn("vertical", "Flip the stamp top to bottom", FlipHorizontal2, "Y"),
    turn("left", "Turn the stamp left", RotateCcw, "Shift+Z"),
    turn("right", "Turn the stamp right", RotateCw, "Z"),
    {
      id: "map.stamp.random",
      title: "Paint the stamp's tiles at random",
      icon: Dices,
      keys: ["D"],
      checked: () => useHand.getState().random,
      run: () => setHand(editor, { random: !useHand.getState().random }),
    },
    { id: "map.stamp.save", title: "Save the stamp", icon: BookmarkPlus, run: withStamp(editor, saveStamp) },
  ];
  return commands.map((command) => ({ ...command, menu: "Map/5 stamp" }));
}

/** A digit takes up a saved stamp. With Ctrl, as in Tiled, or Alt, where the browser keeps Ctrl, it saves one. */
export function slotCommands(editor: MapEditor): Command[] {
  return [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((slot): Command[] => {
    const saved = (): Stamp | undefined => savedStamps().find((each) => each.slot === slot)?.stamp;
    const take = (stamp = saved()): void => stamp && takeStamp(editor, stamp);
    return [
      {
        id: `map.stamp.take${slot}`,
        title: `Take up stamp ${slot}`,
        keys: [`${slot}`],
        enabled: () => !!saved(),
        run: () => take(),
      },
      {
        id: `map.stamp.save${slot}`,
        title: `Save as stamp ${slot}`,
        keys: [`Mod+${slot}`, `Alt+${slot}`],
        run: withStamp(editor, (stamp) => saveStamp(stamp, slot)),
      },
    ];
  });
}
