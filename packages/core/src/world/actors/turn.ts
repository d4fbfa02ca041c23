import { TICKS_PER_SECOND } from "../../game/state";
import type { Step } from "../../game/step";
import type { Mover } from "../geometry/motion";
import { boxAt, boxesOverlap, type BodySize, type Box } from "../geometry/shape";
import { bodySizeOf } from "../map/spawns";
import { playerBox } from "../player/sensing";
import type { Scene } from "../scene";
import type { Entity } from "../state";
import type { Behaviour } from "./actor";
import { Crowd } from "./crowd";
import { behaviourOf, isSolid } from "./entities";

export const ticksIn = (seconds: number): number => Math.max(1, Math.round(seconds * TICKS_PER_SECOND));

/** An entity, with what a tick needs to know of its actor. */
export interface Member {
  entity: Entity;
  readonly behaviour: Behaviour;
  readonly size: BodySize;
  readonly solid: boolean;
}

/** One tick of all the map's actors. They move one after another, each seeing where the others are now. */
export class Turn {
  readonly members: readonly Member[];
  readonly player: Box;
  readonly tile: number;
  /** What changes more than the entities, to be done once they have all moved. */
  readonly later: (() => void)[] = [];
  private readonly crowd: Crowd;
  /** How far a hitbox can lie from the point at which the crowd has it. */
  private readonly margin: number;
  private byKey: Map<string, Member> | undefined;

  constructor(
    readonly step: Step,
    readonly scene: Scene,
  ) {
    const { entities } = step.state.world;
    let largest = 0;
    this.members = entities.map((entity) => {
      const size = bodySizeOf(step.content, scene.map, entity.actor);
      largest = Math.max(largest, size.width / 2, size.height);
      return { entity, size, behaviour: behaviourOf(step, entity), solid: isSolid(step, entity) };
    });
    this.tile = scene.map.tileWidth;
    this.margin = largest + this.tile / 2;
    this.player = playerBox(step, scene.map);
    this.crowd = new Crowd(entities, this.tile * 3);
  }

  member(key: string): Member | undefined {
    this.byKey ??= new Map(this.members.map((member) => [member.entity.key, member]));
    return this.byKey.get(key);
  }

  /** Tests every member whose hitbox could touch a box, until one passes. */
  someNear(box: Box, test: (member: Member) => boolean): boolean {
    return this.crowd.some(box, this.margin, (index) => test(this.members[index] as Member));
  }

  ghost({ size }: Member): Mover {
    return { size, blocked: this.scene.walls.blocked };
  }

  /** A member that walls stop, and also the player and each solid actor that it does not overlap already. */
  mover(self: Member, heeds: (other: Member | "player") => boolean = () => true): Mover {
    if (!self.solid) return this.ghost(self);
    const own = boxAt(self.entity, self.size);
    const stops = (box: Box, other: Box) => boxesOverlap(box, other) && !boxesOverlap(own, other);
    return {
      size: self.size,
      blocked: (box) =>
        this.scene.walls.blocked(box) ||
        (stops(box, this.player) && heeds("player")) ||
        this.someNear(
          box,
          (other) =>
            other !== self && other.solid && stops(box, boxAt(other.entity, other.size)) && heeds(other),
        ),
    };
  }
}
