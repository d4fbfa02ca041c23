import {
  dialogView,
  gameOf,
  newGame,
  questLog,
  tick,
  type Content,
  type GameState,
  type Replay,
} from "@questloom/core";

/** Sends a replay's inputs from a tick on, whatever becomes of them, and asks now and then what a view would. */
export function exercise(content: Content, replay: Replay, from = 0, start: GameState = newGame(content, 1)) {
  const inputs = new Map(replay.inputs);
  let state = start;
  for (let at = from + 1; at <= replay.ticks; at++) {
    ({ state } = tick(content, state, inputs.get(at)));
    if (at % 50 > 0) continue;
    dialogView(gameOf(content, state));
    questLog(gameOf(content, state));
  }
  return state;
}
