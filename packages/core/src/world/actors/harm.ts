import type { Step } from "../../game/step";
import { updatePresence } from "../objects/presence";
import { remember, setWorld, spawnerOfKey } from "../scene";
import type { Entity } from "../state";

export function damageOf(step: Step, attack: number, defence: number): number {
  const damage = step.evaluate(step.content.settings.actors.damage, undefined, { attack, defence });
  return typeof damage === "number" && Number.isFinite(damage) ? Math.max(0, Math.round(damage)) : 0;
}

export function defeat(step: Step, { key, actor, x, y }: Entity): void {
  const isSpawned = spawnerOfKey(key) !== undefined;
  if (isSpawned) {
    // Nothing is remembered of it, or endless waves would grow the state without end.
    const { entities, objects } = step.state.world;
    if (!entities.some((entity) => entity.key === key)) return;
    setWorld(step, {
      entities: entities.filter((entity) => entity.key !== key),
      objects: Object.fromEntries(Object.entries(objects).filter(([other]) => other !== key)),
    });
  } else {
    remember(step, key, { gone: true, following: false });
    updatePresence(step);
  }
  step.emit({ type: "actorDefeated", actor, entity: key });
  if (isSpawned || step.content.actors.get(actor)?.behaviour?.kind === "enemy")
    step.emit({ type: "enemyFell", actor, entity: key, x, y });
}

/** One blow at an actor that has stats. */
export function strike(step: Step, attack: number, victim: Entity): void {
  const { key, actor } = victim;
  const stats = step.content.actors.get(actor)?.stats;
  const { damage: before = 0, gone } = step.state.world.objects[key] ?? {};
  if (!stats || gone) return;
  const damage = damageOf(step, attack, stats.defence);
  remember(step, key, { damage: before + damage });
  step.emit({ type: "actorHurt", actor, entity: key, damage });
  if (before + damage >= stats.maxHp) defeat(step, victim);
}
