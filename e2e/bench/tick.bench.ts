/**
 * How a tick grows with the actors: 2,000 beside 200, who all walk and collide, equally crowded in a square, on the 256×256
 * map of the frame benchmark. One game of 2,000 and ten of 200 take turns at 60 ticks each. So each side does the
 * same work, holds its share of garbage collections, and has had as long to drift apart. After 5 turns to warm up,
 * the one with the median ratio of 31 counts, since the machine's speed drifts between turns.
 */
import { newGame, tick } from "@questloom/core";
import { sceneContent } from "./frame/content";
import { actorCells } from "./frame/scene";
import type { Benchmark } from "./goal";

const [ACTORS, TICKS] = [2000, 60];

function timer(actors: number) {
  // Each has a map of its own, or nine would find its walls already worked out.
  const games = Array.from({ length: ACTORS / actors }, () => {
    const content = sceneContent(actorCells(actors, Math.sqrt(actors * 25.6)));
    return { content, state: newGame(content, 1) };
  });
  return () => {
    const began = performance.now();
    for (const game of games)
      for (let count = 0; count < TICKS; count++) game.state = tick(game.content, game.state).state;
    return (performance.now() - began) / TICKS / games.length;
  };
}

const benchmark: Benchmark = async () => {
  const [few, many] = [timer(ACTORS / 10), timer(ACTORS)];
  const rounds = Array.from({ length: 36 }, () => ({ few: few(), many: many() })).slice(5);
  const ratio = ({ few, many }: (typeof rounds)[number]) => many / few;
  const { few: peer, many: ours } = rounds.sort((a, b) => ratio(a) - ratio(b))[rounds.length >> 1];
  return [{ name: "A tick with 2,000 actors", unit: "ms", ours, peer, peerName: "200 actors", atMost: 12 }];
};
export default benchmark;
