import type { ReactNode } from "react";
import { CommandButton } from "../../shell";
import type { MapEditor } from "../editor/map-editor";
import { useHand } from "./hand";
import { stampCommands } from "./stamp-commands";

export function StampOptions({ editor }: { editor: MapEditor }): ReactNode {
  useHand((hand) => hand.random);
  return stampCommands(editor).map((command) => <CommandButton key={command.id} small command={command} />);
}
