import type { Game, Step } from "../game/step";
import { giveGold, giveItem, giveXp, hasRoomFor } from "../rpg";
import { centreOf, distance, type Spot } from "../world/geometry/shape";
import { memoize, type GameMap } from "../world/map/game-map";
import { updatePresence } from "../world/objects/presence";
import { objectsAt, playerBox } from "../world/player/sensing";
import { objectOfKey, remember, scopeOf } from "../world/scene";
import { objectKey } from "../world/state";
import { giveBooster } from "./boosters";
import type { Loot } from "./map-fields";
import { combatOf, setCombat, type Drop } from "./state";

const PICKUP_TILES = 0.75;

function dropLoot(step: Step, loot: Loot, { x, y }: Spot) {
  const drops = loot
    .filter(({ item, booster, chance }) => (item || booster) && step.random() * 100 < chance)
    .map(({ item, count, booster }) => ({ x, y, item, count, booster }));
  if (drops.length > 0) setCombat(step, { drops: [...combatOf(step.state).drops, ...drops] });
}

export function giveSpoils(step: Step, actor: string, entity: string, at: Spot): void {
  const enemy = step.content.actors.get(actor)?.behaviour;
  if (enemy?.kind !== "enemy") return;
  dropLoot(step, enemy.loot, at);
  if (enemy.gold > 0) giveGold(step, enemy.gold);
  if (enemy.xp > 0) giveXp(step, enemy.xp);
  step.run(enemy.onDefeat, { actor, entity });
}

/** Breaks a breakable object, whatever HP it has left. */
export function breakObject(step: Step, key: string): void {
  const object = objectOfKey(step, key);
  if (object?.role !== "breakable" || step.state.world.objects[key]?.gone) return;
  remember(step, key, { gone: true, damage: 0 });
  updatePresence(step);
  dropLoot(step, object.fields.loot, centreOf(object.shape));
  step.emit({ type: "objectBroken", object: key });
  step.run(object.fields.effects, scopeOf(step, key, object));
}

export const canTakeDrop = (game: Game, { item, count }: Drop): boolean =>
  !game.content.items.has(item) || hasRoomFor(game, item, count);

const hasBoosters = memoize((map: GameMap) => map.objects.some(({ role }) => role === "booster"));

/** Takes the drops and the boosters that the player stands on. What does not fit the bag stays. */
export function collectPickups(step: Step, map: GameMap): void {
  for (const drop of combatOf(step.state).drops) {
    if (distance(drop, step.state.world.player) > PICKUP_TILES * map.tileWidth || !canTakeDrop(step, drop))
      continue;
    setCombat(step, { drops: combatOf(step.state).drops.filter((other) => other !== drop) });
    if (drop.item) giveItem(step, drop.item, drop.count);
    giveBooster(step, drop.booster);
  }
  if (!hasBoosters(map)) return;
  for (const { role, fields, id } of objectsAt(step, map, playerBox(step, map))) {
    if (role !== "booster" || !step.content.boosters.has(fields.booster)) continue;
    remember(step, objectKey(map.path, id), { gone: true });
    updatePresence(step);
    giveBooster(step, fields.booster);
  }
}

/** Drops do not outlast the player's stay on a map, so those that a quest may need go into the bag. */
export function keepQuestDrops(step: Step): void {
  for (const { item, count } of combatOf(step.state).drops)
    if (step.content.items.get(item)?.quest) giveItem(step, item, count);
}
