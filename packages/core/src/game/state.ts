import type { AmbienceEvent } from "../ambience";
import type { CombatEvent, CombatInput, CombatState } from "../combat";
import type { CutsceneEvent, CutsceneInput, CutsceneState } from "../cutscene";
import type { DebugInput } from "../debug/inputs";
import type { RpgEvent, RpgInput, RpgState } from "../rpg";
import type { StoryEvent, StoryInput, StoryState } from "../story";
import type { WorldEvent, WorldInput, WorldState } from "../world";

export const TICKS_PER_SECOND = 60;

/** Plain JSON that refers to content by id. Saves, replays and rewinding all store exactly this. */
export interface GameState extends StoryState, WorldState, RpgState, CombatState, CutsceneState {
  readonly tick: number;
  /** The random generator's state. */
  readonly random: number;
}

/** Every change of state starts as one of these. */
export type Input = StoryInput | WorldInput | RpgInput | DebugInput | CombatInput | CutsceneInput;

/** What happened in a tick, for other systems, the view and the host game. */
export type GameEvent =
  | StoryEvent
  | WorldEvent
  | RpgEvent
  | CombatEvent
  | CutsceneEvent
  | AmbienceEvent
  /** The content was at fault, or had changed, and the game went on as well as it could. */
  | { readonly type: "warning"; readonly message: string };
