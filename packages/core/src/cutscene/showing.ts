import type { Content } from "../content/content";
import { RunningStep } from "../game/running";
import type { GameState } from "../game/state";
import type { Game } from "../game/step";
import { gameOf, newGame, runStep } from "../game/tick";
import { memoised } from "../story/graph";
import { isPlayable, type GameMap } from "../world/map/game-map";
import { findMap } from "../world/map/find-map";
import { startMapOf } from "../world/map/spawns";
import { updatePresence } from "../world/objects/presence";
import { setWorld } from "../world/scene";
import type { World } from "../world/state";
import { PLAYER_KEY } from "./cast";
import { playTick } from "./play";
import { stageOf, type Stage } from "./stage";
import { begun, startOf, ticksOf } from "./timing";

/** A map as the player would find it now, without those who follow them. */
function visit({ content, state }: Game, map: GameMap): World {
  const step = new RunningStep(content, state);
  setWorld(step, { map: map.path, entities: [], absent: [] });
  updatePresence(step, true);
  const { world } = step.state;
  return { ...world, entities: world.entities.filter(({ key }) => !world.objects[key]?.following) };
}

const visits = memoised((_world: World) => new WeakMap<GameMap, World>());

function worldOn(game: Game, map: GameMap | undefined): World {
  const { world } = game.state;
  if (!map || map.path === world.map) return world;
  const visited = visits(world).get(map) ?? visit(game, map);
  visits(world).set(map, visited);
  return visited;
}

export interface StagedGame {
  /** On the stage's map, without the cast, and with its `tick` running on so that water still ripples. */
  readonly game: Game;
  readonly stage?: Stage;
  /** Whether the player is drawn where they really are. */
  readonly showsPlayer: boolean;
}

/** The game as it is to be drawn. With no cutscene on, that is the game itself. */
export function stagedGame(game: Game): StagedGame {
  const stage = stageOf(game);
  if (!stage) return { game, showsPlayer: true };
  const { content, state } = game;
  const world = worldOn(game, stage.map);
  const isExtra = (key: string) => stage.cutscene.extras && !stage.poses.some((pose) => pose.key === key);
  const entities = world.entities
    .filter(({ key }) => isExtra(key))
    .map((entity) => ({ ...entity, moving: false }));
  return {
    game: gameOf(content, {
      ...state,
      tick: state.tick + (state.cutscene?.tick ?? 0),
      world: { ...world, entities, player: { ...world.player, moving: false } },
    }),
    stage,
    showsPlayer: isExtra(PLAYER_KEY) && world.map === state.world.map,
  };
}

const NOTHING_OPEN = {
  dialog: null,
  dialogQueue: [],
  shop: null,
  battle: null,
  ending: null,
  gameOver: false,
};

/**
 * A game of its own for showing a cutscene outside play, on the title screen or in an editor: a new one, on
 * the cutscene's map, `seconds` into it. The effects before then have run, and what they opened is closed.
 */
export function rehearse(content: Content, id: string, seconds = 0, language = ""): GameState {
  const cutscene = content.cutscenes.get(id);
  const opening = content.maps.get((cutscene?.map && findMap(content.maps, cutscene.map)) || "");
  const isElsewhere = opening && isPlayable(opening) && opening !== startMapOf(content);
  const start = { effects: [], ...(isElsewhere && { map: opening.path, spawn: "", at: undefined }) };
  const runAt = (tick: number) => ({ id, tick, scope: {}, chain: [id] });
  return runStep(content, newGame(content, 1, { start, language }), (step) => {
    if (!cutscene) return;
    const tick = ticksOf(seconds);
    for (const due of new Set(begun(cutscene, tick - 1, "effects").map(startOf))) {
      step.set(NOTHING_OPEN);
      playTick(step, runAt(due), cutscene, false);
    }
    step.set({ ...NOTHING_OPEN, cutscene: runAt(tick), cutsceneQueue: [] });
  }).state;
}
