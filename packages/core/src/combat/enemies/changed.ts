import type { Entity } from "../../world/state";
import type { Mind } from "../state";

// Both are spelled out. Spreads give objects of many hidden shapes, which slows every reader of a crowd.

export const changed = (entity: Entity, patch: Partial<Entity>): Entity => ({
  key: entity.key,
  actor: entity.actor,
  x: patch.x ?? entity.x,
  y: patch.y ?? entity.y,
  facing: patch.facing ?? entity.facing,
  moving: patch.moving ?? entity.moving,
  path: patch.path ?? entity.path,
  home: entity.home,
  thinkTick: patch.thinkTick ?? entity.thinkTick,
  nextStrikeTick: patch.nextStrikeTick ?? entity.nextStrikeTick,
  corner: patch.corner ?? entity.corner,
  target: patch.target === undefined ? entity.target : patch.target,
  areas: entity.areas,
  mind: patch.mind ?? entity.mind,
});

export const pushed = (
  { state, since, seenTick, spent }: Mind,
  push: Mind["push"],
  seen = seenTick,
): Mind => ({
  state,
  since,
  seenTick: seen,
  spent,
  push,
});
