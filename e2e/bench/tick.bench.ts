/**
 * How a tick grows with the actors: 2,000 beside 200, who all walk and collide, equally crowded, on the 256×256
 * map of the frame benchmark. The two games take turns at batches of the same work, 600 ticks and 60, so that each
 * holds its share of garbage collections. After 5 batches to warm up, the median of 30 counts.
 */
import { newGame, tick } from "@questloom/core";
import { sceneContent } from "./frame/content";
import { median, type Benchmark } from "./goal";

const ACTOR_TICKS = 120_000;

function timer(actors: number) {
  const content = sceneContent(actors);
  const ticks = ACTOR_TICKS / actors;
  let state = newGame(content, 1);
  return () => {
    const began = performance.now();
    for (let count = 0; count < ticks; count++) ({ state } = tick(content, state));
    return (performance.now() - began) / ticks;
  };
}

const benchmark: Benchmark = async () => {
  const [few, many] = [timer(200), timer(2000)];
  const rounds = Array.from({ length: 35 }, () => ({ few: few(), many: many() })).slice(5);
  const [peer, ours] = [median(rounds.map(({ few }) => few)), median(rounds.map(({ many }) => many))];
  return [{ name: "A tick with 2,000 actors", unit: "ms", ours, peer, peerName: "200 actors", atMost: 12 }];
};
export default benchmark;
