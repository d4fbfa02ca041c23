import type { Step } from "../../game/step";
import { updatePresence } from "../objects/presence";
import { remember } from "../scene";
import type { Entity } from "../state";

export function damageOf(step: Step, attack: number, defence: number): number {
  const damage = step.evaluate(step.content.settings.actors.damage, undefined, { attack, defence });
  return typeof damage === "number" && Number.isFinite(damage) ? Math.max(0, Math.round(damage)) : 0;
}

export function defeat(step: Step, { key, actor }: Entity): void {
  remember(step, key, { gone: true, following: false });
  updatePresence(step);
  step.emit({ type: "actorDefeated", actor, entity: key });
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
