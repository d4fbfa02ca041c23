/**
 * How a tick grows with the actors: 2,000 beside 200, who all walk and collide, equally crowded in a square, on the 256×256
 * map of the frame benchmark. One game of 2,000 and ten of 200 take turns at 60 ticks each. So each side does the
 * same work, holds its share of garbage collections, and has had as long to drift apart. After 5 turns to warm up,
 * the median of 30 counts.
 */
import { newGame, tick } from "@questloom/core";
import { sceneContent } from "./frame/content";
import { actorCells } from "./frame/scene";
import { median, type Benchmark } from "./goal";

const [ACTORS, TICKS] = [2000, 60];

function timer(actors: number) {
  const content = sceneContent(actorCells(actors, Math.sqrt(actors * 25.6)));
  let games = Array.from({ length: ACTORS / actors }, (_, index) => newGame(content, index + 1));
  return () => {
    const began = performance.now();
    games = games.map((state) => {
      for (let count = 0; count < TICKS; count++) ({ state } = tick(content, state));
      return state;
    });
    return (performance.now() - began) / TICKS / games.length;
  };
}

const benchmark: Benchmark = async () => {
  const [few, many] = [timer(ACTORS / 10), timer(ACTORS)];
  const rounds = Array.from({ length: 35 }, () => ({ few: few(), many: many() })).slice(5);
  const [peer, ours] = [median(rounds.map(({ few }) => few)), median(rounds.map(({ many }) => many))];
  return [{ name: "A tick with 2,000 actors", unit: "ms", ours, peer, peerName: "200 actors", atMost: 12 }];
};
export default benchmark;
