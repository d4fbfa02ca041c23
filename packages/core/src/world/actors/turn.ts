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

type Heeds = (other: Member | typeof PLAYER) => boolean;

/** Written over for each stride. Its keys are in an order of their own, so that V8 keeps the numbers in place. */
const swept = { bottom: 0, right: 0, top: 0, left: 0 };

/** An entity as a tick sees it. Walls stop it, and so do the player and each solid actor. */
export class Member implements Mover {
  readonly behaviour: Behaviour;
  readonly size: BodySize;
  readonly solid: boolean;
  /** Where it last found no wall, which spares most strides a look at them. */
  private clearing: Box | undefined;

  constructor(
    private readonly turn: Turn,
    private readonly index: number,
    private current: Entity,
  ) {
    this.behaviour = behaviourOf(turn.step, current);
    this.size = bodySizeOf(turn.step.content, turn.scene.map, current.actor);
    this.solid = isSolid(turn.step, current);
  }

  get entity(): Entity {
    return this.current;
  }

  set entity(entity: Entity) {
    this.current = entity;
    this.turn.crowd.place(this.index, entity);
  }

  get box(): Box {
    return boxAt(this.entity, this.size);
  }

  /** `heeds` can leave some of the others out, for a plan. */
  blocked(box: Box, heeds?: Heeds): boolean {
    return this.turn.scene.walls.blocked(box) || this.meetsAnyone(box, heeds);
  }

  /** As `blocked`, for the box round one stride. A crowd asks this on every tick, so it makes no garbage. */
  isStopped({ x: dx, y: dy }: Spot): boolean {
    const { x, y } = this.entity;
    const { width, height } = this.size;
    swept.left = x - width / 2 + Math.min(dx, 0);
    swept.top = y - height + Math.min(dy, 0);
    swept.right = x + width / 2 + Math.max(dx, 0);
    swept.bottom = y + Math.max(dy, 0);
    const { clearing } = this;
    const staysClear =
      clearing !== undefined &&
      swept.left >= clearing.left &&
      swept.top >= clearing.top &&
      swept.right <= clearing.right &&
      swept.bottom <= clearing.bottom;
    if (!staysClear) this.clearing = this.turn.scene.walls.clearingAround(swept);
    return this.clearing ? this.meetsAnyone(swept) : this.blocked(swept);
  }

  private meetsAnyone(box: Box, heeds?: Heeds) {
    const { turn } = this;
    if (!this.solid) return false;
    if (this.meets(box, turn.player) && (!heeds || heeds(PLAYER))) return true;
    for (let place = 0, count = turn.gather(box, this.index); place < count; place++) {
      const other = turn.gathered(place);
      if (other.solid && this.meets(box, other.box) && (!heeds || heeds(other))) return true;
    }
    return false;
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
    this.crowd = new Crowd(
      this.members.map(({ size }) => size),
      this.tile,
    );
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

  /** Finds the members whose hitboxes touch a box, for `gathered`, and counts them. One may be found twice. */
  gather(box: Box, except = -1): number {
    return this.crowd.gather(box, except);
  }

  gathered(place: number): Member {
    return this.members[this.crowd.found[place] as number] as Member;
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
