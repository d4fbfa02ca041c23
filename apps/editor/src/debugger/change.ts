import type { Input } from "@questloom/core";
import { currentSession } from "../playtest";
import { notify } from "../ui";

/** Changes the running game. It takes one tick, also while the game is paused. */
export function change(input: Input): void {
  const session = currentSession();
  if (session?.playback) return notify("A replay is playing. Take it over first, to change the game.");
  session?.send(input);
  session?.step();
}
