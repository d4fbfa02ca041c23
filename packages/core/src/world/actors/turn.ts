import type { Content } from "../../content/content";
import { TICKS_PER_SECOND } from "../../game/state";
import type { Step } from "../../game/step";
import type { Mover } from "../geometry/motion";
import { boxAt, boxesOverlap, type BodySize, type Box, type Spot } from "../geometry/shape";
import { bodySizeOf } from "../map/spawns";
import { areaNames, playerBox } from "../player/sensing";
import type { Scene } from "../scene";
import type { Entity, World } from "../state";
import type { Behaviour } from "./actor";
import { Crowd } from "./crowd";
import { behaviourOf, isSolid } from "./entities";

export const PLAYER = "player";

export const ticksIn = (seconds: number): number => Math.max(1, Math.round(seconds * TICKS_PER_SECOND));

const swept = { left: 0, top: 0, right: 0, bottom: 0 };

/** An entity as a tick sees it. Walls stop it, and so do the player and each solid actor. */
export class Member implements Mover {
  readonly behaviour: Behaviour;
  readonly size: BodySize;
  readonly solid: boolean;

  constructor(
    private readonly turn: Turn,
    private readonly index: number,
    public entity: Entity,
  ) {
    this.behaviour = behaviourOf(turn.step, entity);
    this.size = bodySizeOf(turn.step.content, turn.scene.map, entity.actor);
    this.solid = isSolid(turn.step, entity);
  }

  get box(): Box {
    return boxAt(this.entity, this.size);
  }

  /** `heeds` can leave some of the others out, for a plan. */
  blocked(box: Box, heeds?: (other: Member | typeof PLAYER) => boolean): boolean {
    const { turn } = this;
    if (turn.scene.walls.blocked(box)) return true;
    if (!this.solid) return false;
    if (this.meets(box, turn.player) && (!heeds || heeds(PLAYER))) return true;
    return turn.crowd.some(box, turn.margin, heeds ? this.meetsHeeded(heeds) : this.meetsMember);
  }

  /** As `blocked`, for the box round one stride. A crowd asks this on every tick, so it makes no garbage. */
  isStopped({ x: dx, y: dy }: Spot): boolean {
    const { x, y } = this.entity;
    const { width, height } = this.size;
    swept.left = x - width / 2 + Math.min(dx, 0);
    swept.top = y - height + Math.min(dy, 0);
    swept.right = x + width / 2 + Math.max(dx, 0);
    swept.bottom = y + Math.max(dy, 0);
    return this.blocked(swept);
  }

  private readonly meetsMember = (index: number, box: Box) => {
    if (index === this.index) return false;
    const other = this.turn.members[index] as Member;
    return other.solid && this.meets(box, other.box);
  };

  private meetsHeeded(heeds: (other: Member) => boolean) {
    return (index: number, box: Box) =>
      this.meetsMember(index, box) && heeds(this.turn.members[index] as Member);
  }

  /** What it overlaps already must not hold it fast. */
  private meets(box: Box, other: Box) {
    return boxesOverlap(box, other) && !boxesOverlap(this.box, other);
  }
}

/** One tick of all the map's actors. They move one after another, each seeing where the others are now. */
export class Turn {
  readonly members: readonly Member[];
  readonly tile: number;
  readonly hasAreas: boolean;
  readonly crowd: Crowd;
  /** How far a hitbox can lie from the point at which the crowd has it: its size, and one stride. */
  readonly margin: number;
  player: Box;
  /** What changes more than the entities, to be done once they have all moved. */
  later: (() => void)[] = [];
  private readonly content: Content;
  private readonly objects: World["objects"];
  private byKey: Map<string, Member> | undefined;

  private constructor(
    public step: Step,
    readonly scene: Scene,
  ) {
    const { entities, objects } = step.state.world;
    this.content = step.content;
    this.objects = objects;
    this.tile = scene.map.tileWidth;
    this.hasAreas = areaNames(scene.map.objects).length > 0;
    this.player = playerBox(step, scene.map);
    this.members = entities.map((entity, index) => new Member(this, index, entity));
    this.crowd = new Crowd(entities.length, this.tile * 4);
    this.margin =
      this.members.reduce((most, { size }) => Math.max(most, size.width / 2, size.height), 0) + this.tile / 2;
  }

  /** The last tick's is used again while the same actors are on the scene. Nothing of play is kept in it. */
  static begin(step: Step, scene: Scene): Turn {
    const last = turns.get(scene);
    const turn = last?.fits(step) ? last : new Turn(step, scene);
    if (turn !== last) turns.set(scene, turn);
    turn.step = step;
    turn.player = playerBox(step, scene.map);
    turn.later = [];
    turn.crowd.clear();
    step.state.world.entities.forEach((entity, index) => {
      (turn.members[index] as Member).entity = entity;
      turn.crowd.add(index, entity);
    });
    return turn;
  }

  member(key: string): Member | undefined {
    this.byKey ??= new Map(this.members.map((member) => [member.entity.key, member]));
    return this.byKey.get(key);
  }

  private fits({ content, state: { world } }: Step) {
    if (content !== this.content || world.objects !== this.objects) return false;
    return (
      world.entities.length === this.members.length &&
      world.entities.every((entity, index) => {
        const known = (this.members[index] as Member).entity;
        return known === entity || (known.key === entity.key && known.actor === entity.actor);
      })
    );
  }
}

const turns = new WeakMap<Scene, Turn>();
