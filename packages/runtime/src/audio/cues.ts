import type { BattleOutcome, GameEvent, SoundCue } from "@questloom/core";

const cuesByEvent: Partial<Record<GameEvent["type"], SoundCue>> = {
  refused: "refused",
  escapeFailed: "refused",
  lineShown: "line",
  message: "line",
  mapEntered: "portal",
  objectUsed: "open",
  itemGained: "item",
  bought: "trade",
  sold: "trade",
  equipmentChanged: "equip",
  questStarted: "questStarted",
  taskCompleted: "taskCompleted",
  questCompleted: "questCompleted",
  levelReached: "levelUp",
  battleStarted: "battleStarted",
  actorHurt: "enemyHurt",
  actorDefeated: "enemyDefeated",
  monsterDefeated: "enemyDefeated",
  healed: "healed",
  mpRestored: "mpRestored",
};

/** What one cue stands for as well, so that a purchase is one sound and not three. */
const covered: Partial<Record<SoundCue, readonly SoundCue[]>> = {
  trade: ["item", "gold"],
  questCompleted: ["taskCompleted", "item", "gold"],
  taskCompleted: ["item"],
  levelUp: ["healed", "mpRestored", "won"],
  won: ["item", "gold"],
  healed: ["mpRestored"],
};

function cueOf(event: GameEvent): SoundCue | undefined {
  if (event.type === "hurt") return event.fighter.side === "party" ? "heroHurt" : "enemyHurt";
  if (event.type === "goldChanged") return event.amount > 0 ? "gold" : undefined;
  return cuesByEvent[event.type];
}

/** The files to play for one tick's events, each once. `outcome` is that of a battle which they have just decided. */
export function soundsFor(
  events: readonly GameEvent[],
  sounds: Readonly<Record<SoundCue, string>>,
  outcome?: BattleOutcome,
): string[] {
  const cues = [...events.map(cueOf), outcome === "lost" ? undefined : outcome].flatMap((cue) =>
    cue && sounds[cue] ? [cue] : [],
  );
  const drowned = cues.flatMap((cue) => covered[cue] ?? []);
  return [...new Set(cues.filter((cue) => !drowned.includes(cue)).map((cue) => sounds[cue]))];
}
