import { ambience } from "../ambience";
import { combat } from "../combat";
import { cutscenes } from "../cutscene";
import { debugSystem } from "../debug/system";
import { rpg } from "../rpg";
import { story } from "../story";
import { world } from "../world";
import type { GameState } from "./state";
import type { System } from "./system";

/** In the order in which their hooks run. The story comes late, so that it sees what the tick has done. */
export const gameSystems: readonly System[] = [
  ...rpg.systems,
  ...world.systems,
  ...combat.systems,
  ...ambience.systems,
  debugSystem,
  ...story.systems,
  ...cutscenes.systems,
];

const holders = gameSystems.filter((system) => system.holdsPlayer);

/** Whether a dialog, a shop, a battle or the like has the player's attention. */
export const playerIsHeld = (state: GameState): boolean =>
  holders.some((system) => system.holdsPlayer?.(state));

/** Whether game time stands still, as it does in a cutscene. */
export const timeIsStopped = (state: GameState): boolean =>
  playerIsHeld(state) && holders.every((system) => system.stopsTime || !system.holdsPlayer?.(state));
