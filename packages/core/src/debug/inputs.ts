import type { Game } from "../game/step";
import { statsOf, type StatName } from "../rpg";
import type { QuestStatus } from "../story";

export type HeroAmount = "gold" | "xp" | "hp" | "mp" | StatName;

/** A debugger's changes. Being inputs, they are recorded, rewound and replayed like any others. */
export type DebugInput =
  /** A stat changes by a lasting bonus. XP set this way runs no level's effects. */
  | { readonly type: "setAmount"; readonly of: HeroAmount; readonly amount: number }
  | { readonly type: "setItemCount"; readonly item: string; readonly count: number }
  /** Whatever its prerequisites say. "active" starts it afresh, and "done" pays its rewards. */
  | { readonly type: "setQuestStatus"; readonly quest: string; readonly status: QuestStatus | "new" }
  /** Starts the quest afresh, and completes the quests and tasks that the task waits for. */
  | { readonly type: "goToTask"; readonly quest: string; readonly task: string }
  /** In game seconds since the first midnight. */
  | { readonly type: "setTime"; readonly clock: number }
  /** A ghost walks through walls and actors. */
  | { readonly type: "setGhost"; readonly ghost: boolean };

/** All that `setAmount` can set, as it is now. */
export function amountsOf({ content, state }: Game): Record<HeroAmount, number> {
  const [hero] = state.party;
  return { gold: state.gold, xp: hero.xp, hp: hero.hp, mp: hero.mp, ...statsOf(content, hero) };
}
