import type { Content, GameState } from "@questloom/core";

/** What fills the screen. */
export type Stage = "title" | "map" | "battle" | "gameOver" | "ending";

export function stageOf(state: GameState, isPlaying: boolean): Stage {
  if (!isPlaying) return "title";
  if (state.gameOver) return "gameOver";
  if (state.ending && !state.dialog) return "ending";
  return state.battle ? "battle" : "map";
}

/** The file that should be playing. `chosen` is the one that an effect has asked for, if any has. */
export function musicFor(content: Content, state: GameState, stage: Stage, chosen: string | null): string {
  const { music } = content.settings;
  const ofMap = chosen ?? (content.maps.get(state.world.map)?.fields.music || music.maps);
  switch (stage) {
    case "title":
      return chosen ?? music.title;
    case "map":
      return ofMap;
    case "battle":
      return content.zones.get(state.battle?.zone ?? "")?.music || music.battle || ofMap;
    case "gameOver":
      return music.gameOver;
    case "ending":
      return music.ending || ofMap;
  }
}
