import type { Content } from "../content/content";
import { currentId } from "../content/former-ids";
import type { Step } from "../game/step";
import type { System } from "../game/system";
import { memoize } from "../world/map/game-map";
import { playerSizeOf } from "../world/map/spawns";
import { sceneOf, setPlayer, setWorld, spawnerOfKey, type Scene } from "../world/scene";
import { wearOffBoosters } from "./boosters";
import { checkCombat } from "./check";
import { runEnemies } from "./enemies/act";
import { Fight } from "./fight";
import { knockedBack, settleHits } from "./hits";
import { countFallen, runSpawners, spawnersOf } from "./spawners";
import { collectPickups, giveSpoils, keepQuestDrops } from "./spoils";
import { combatOf, setCombat, usesCombat } from "./state";
import { combatEffects, combatQueries } from "./vocabulary";
import { takeCombatInput, wield } from "./weapons/hero";
import { flyProjectiles } from "./weapons/projectiles";

/** How long a swing is drawn. */
export const SWING_TICKS = 8;

/** Asked first, so that a game with none of this pays nothing for it. */
const isNeeded = memoize(
  (content: Content) =>
    usesCombat(content) ||
    content.boosters.size > 0 ||
    [...content.maps.values()].some((map) => spawnersOf(map).length > 0),
);

function pushPlayer(step: Step, { map, walls }: Scene) {
  const { push: before } = combatOf(step.state);
  if (!before) return;
  const mover = { size: playerSizeOf(step.content, map), blocked: walls.blocked };
  const { x, y, push } = knockedBack(mover, step.state.world.player, before, map.tileWidth);
  setPlayer(step, { x, y });
  setCombat(step, { push });
}

function fightOn(step: Step, scene: Scene) {
  pushPlayer(step, scene);
  const fight = new Fight(step, scene);
  runEnemies(fight);
  wield(fight);
  const { projectiles, swings } = combatOf(step.state);
  if (projectiles.length + swings.length + fight.fired.length + fight.swings.length > 0) {
    setCombat(step, {
      projectiles: flyProjectiles(fight, projectiles.concat(fight.fired)),
      swings: [...swings.filter(({ tick }) => step.state.tick - tick < SWING_TICKS), ...fight.swings],
    });
  }
  settleHits(fight);
}

/** What was going on stays behind on the last map. */
function leaveFight(step: Step) {
  const objects = Object.entries(step.state.world.objects);
  const kept = objects.filter(([key]) => spawnerOfKey(key) === undefined);
  if (kept.length < objects.length) setWorld(step, { objects: Object.fromEntries(kept) });
  if (!step.state.combat) return;
  keepQuestDrops(step);
  setCombat(step, { projectiles: [], swings: [], drops: [], pauses: {}, push: null });
}

function reconcile(step: Step): void {
  const { content, state } = step;
  if (!state.combat) return;
  const { weapon, arms, boosters, drops } = state.combat;
  const renamedArms = Object.entries(arms).flatMap(([saved, arm]) => {
    const id = currentId(content.weapons, saved);
    const mods = arm.mods.flatMap((mod) => currentId(content.mods, mod) ?? []);
    return id === undefined ? [] : [[id, { ...arm, mods }] as const];
  });
  setCombat(step, {
    weapon: currentId(content.weapons, weapon) ?? "",
    arms: Object.fromEntries(renamedArms),
    boosters: boosters.flatMap(({ booster: saved, ticks }) => {
      const booster = currentId(content.boosters, saved);
      return booster === undefined ? [] : { booster, ticks };
    }),
    drops: drops
      .map((drop) => ({
        ...drop,
        item: currentId(content.items, drop.item) ?? "",
        booster: currentId(content.boosters, drop.booster) ?? "",
      }))
      .filter(({ item, booster }) => item || booster),
  });
}

export const combatSystem: System = {
  effects: combatEffects,
  queries: combatQueries,
  check: checkCombat,
  reconcile,

  input(step, input) {
    const isOurs = input.type === "aim" || input.type === "reload" || input.type === "selectWeapon";
    if (isOurs && step.content.weapons.size > 0) takeCombatInput(step, input);
  },

  /** A fight stands still while a dialog, a shop or a battle has the player's attention. */
  update(step) {
    if (!isNeeded(step.content)) return;
    const scene = sceneOf(step);
    if (!scene || step.playerIsHeld() || step.state.gameOver) return;
    wearOffBoosters(step);
    runSpawners(step, scene);
    collectPickups(step, scene.map);
    if (usesCombat(step.content)) fightOn(step, scene);
  },

  react(step, event) {
    if (event.type === "mapEntered") leaveFight(step);
    else if (event.type === "enemyFell") {
      giveSpoils(step, event.actor, event.entity, event);
      countFallen(step, event.entity);
    }
  },
};
