import { TICKS_PER_SECOND } from "../game/state";
import type { Game, Scope } from "../game/step";
import type { Picture } from "../rpg";
import { textId, textOf } from "../story/languages/text";
import { centreOf, type Spot } from "../world/geometry/shape";
import type { GameMap } from "../world/map/game-map";
import { castOf, PLAYER_KEY, type Performer } from "./cast";
import type { Cutscene } from "./cutscene";
import { mapOnStage, middleOfTile, poseAt, type Pose } from "./poses";
import type { CutsceneRun } from "./state";
import { begun, endOf, lengthOf, mix, playThrough, progressOf, startOf, stepsInOrder } from "./timing";

export interface StageLine {
  /** The id of its step. */
  readonly step: string;
  readonly speaker: string;
  readonly portrait: Picture | undefined;
  readonly text: string;
  /** How long it has been showing, and how long it shows in all. */
  readonly shownFor: number;
  readonly seconds: number;
}

/** All that a cutscene shows at one moment. */
export interface Stage {
  readonly cutscene: Cutscene;
  readonly map: GameMap | undefined;
  /** The middle of the picture, in the map's pixels. */
  readonly camera: Spot;
  /** The whole cast. Those whose `map` is another are not seen. */
  readonly poses: readonly Pose[];
  readonly line: StageLine | undefined;
  /** `amount` is from 0, clear, to 1, where only the colour shows. */
  readonly fade: { readonly color: string; readonly amount: number };
}

const eased = (progress: number) => progress * progress * (3 - 2 * progress);

/** Until it is told otherwise, the camera is on the player, or else on the first of the cast who is there. */
function cameraAt(
  game: Game,
  cutscene: Cutscene,
  cast: readonly Performer[],
  map: GameMap,
  tick: number,
): Spot {
  const { world } = game.state;
  const above = ({ x, y }: Spot) => ({ x, y: y - map.tileHeight / 2 });
  const on = (performer: Performer | undefined, when: number) => {
    const pose = performer && poseAt(game, cutscene, performer, when);
    return pose?.map === map.path ? above(pose) : undefined;
  };
  const untold = (when: number): Spot => {
    const player = cast.find(({ key }) => key === PLAYER_KEY);
    const onPlayer = player ? on(player, when) : world.map === map.path ? above(world.player) : undefined;
    return onPlayer ?? cast.map((each) => on(each, when)).find(Boolean) ?? centreOf(map.bounds);
  };

  const change = begun(cutscene, tick, "map").at(-1);
  const since = change ? startOf(change) : 0;
  const all = begun(cutscene, tick, "pan", "follow");
  // A tile means nothing on the next map, but an actor can be followed there.
  const shots = all.filter((step, index) => {
    const next = all[index + 1];
    return startOf(step) >= since || (step.kind === "follow" && !(next && startOf(next) < since));
  });
  const shot = (index: number, when: number): Spot => {
    const step = shots[index];
    if (!step) return untold(when);
    const target = step.kind === "follow" ? cast.find(({ role }) => role === step.target) : undefined;
    const to = step.kind === "pan" ? middleOfTile(map, step.to) : (on(target, when) ?? untold(when));
    const share = startOf(step) < since ? 1 : eased(progressOf(step, when));
    if (share === 1) return to;
    const from = shot(index - 1, startOf(step));
    return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
  };
  return shot(shots.length - 1, tick);
}

/** A cutscene whose first fade is a fade in begins in that colour. */
function fadeAt(cutscene: Cutscene, tick: number): Stage["fade"] {
  const first = stepsInOrder(cutscene).find((step) => step.kind === "fade");
  const opening = { color: first?.color ?? "#000000", amount: first?.way === "in" ? 1 : 0 };
  return playThrough(
    begun(cutscene, tick, "fade"),
    tick,
    opening,
    ({ amount }, { way, color }, progress) => ({
      color,
      amount: way === "out" ? mix(amount, 1, progress) : mix(amount || 1, 0, progress),
    }),
  );
}

function lineAt(
  game: Game,
  run: CutsceneRun,
  cutscene: Cutscene,
  cast: readonly Performer[],
): StageLine | undefined {
  const step = begun(cutscene, run.tick, "say").findLast((each) => run.tick < endOf(each));
  if (!step) return undefined;
  const actor = cast.find(({ role }) => role === step.role)?.actor ?? "";
  const { name = "", portrait } = game.content.actors.get(actor) ?? {};
  const words = (text: string, id: string) => textOf(game, text, id, run.scope);
  const idOf = (key: string) => textId("cutscene", run.id, "steps", step.id, key);
  return {
    step: step.id,
    speaker: step.name ? words(step.name, idOf("name")) : words(name, textId("actor", actor, "name")),
    portrait: portrait?.image ? portrait : undefined,
    text: words(step.text, idOf("text")),
    shownFor: (run.tick - startOf(step)) / TICKS_PER_SECOND,
    seconds: step.seconds,
  };
}

export const performersOf = (game: Game, cutscene: Cutscene, scope: Scope): Performer[] =>
  castOf(game, cutscene, scope, mapOnStage(game, cutscene, 0)?.path ?? "");

/** What the game, the scrubber and the preview show. Undefined when no cutscene is playing. */
export function stageOf(asked: Game, run = asked.state.cutscene): Stage | undefined {
  const cutscene = run && asked.content.cutscenes.get(run.id);
  if (!run || !cutscene) return undefined;
  // A game of its own, so that a line with dice in it reads the same however often it is asked for.
  const game = asked.withRandom(asked.state.random);
  const tick = Math.min(run.tick, lengthOf(cutscene));
  const cast = performersOf(game, cutscene, run.scope);
  const map = mapOnStage(game, cutscene, tick);
  return {
    cutscene,
    map,
    camera: map ? cameraAt(game, cutscene, cast, map, tick) : { x: 0, y: 0 },
    poses: cast.map((performer) => poseAt(game, cutscene, performer, tick)),
    line: lineAt(game, run, cutscene, cast),
    fade: fadeAt(cutscene, tick),
  };
}
