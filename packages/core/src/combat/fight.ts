import type { Step } from "../game/step";
import { isHostile } from "../world/actors/entities";
import { PLAYER, Turn, type Member } from "../world/actors/turn";
import type { Box, Spot } from "../world/geometry/shape";
import type { Scene } from "../world/scene";
import type { Force, Projectile, Swing } from "./state";

/** Someone who can be hit. */
export type Target = Member | typeof PLAYER;

export interface Hit {
  /** A number is the id of a breakable object. */
  readonly target: Target | number;
  readonly force: Force;
  /** The way that the attack was going. */
  readonly way: Spot;
}

/** One tick of fighting. Attacks gather here, and are settled together at its end. */
export class Fight {
  readonly turn: Turn;
  readonly fired: Projectile[] = [];
  readonly swings: Swing[] = [];
  readonly hits: Hit[] = [];
  private peaceful: readonly Member[] | undefined;

  constructor(
    readonly step: Step,
    readonly scene: Scene,
  ) {
    this.turn = Turn.begin(step, scene);
  }

  /** The actors whom enemies can hurt. */
  get bystanders(): readonly Member[] {
    return (this.peaceful ??= this.turn.members.filter((member) => this.canHit(true, member)));
  }

  /** Neither side hurts its own, and nobody hurts an actor without stats. */
  canHit(hostile: boolean, { behaviour, entity }: Member): boolean {
    return (
      isHostile(behaviour) !== hostile && this.step.content.actors.get(entity.actor)?.stats !== undefined
    );
  }

  boxOf(target: Target): Box {
    return target === PLAYER ? this.turn.player : target.box;
  }

  /** Visits whoever is near a box, and can be hit by one side. One may be visited twice. */
  near(box: Box, hostile: boolean, visit: (target: Target) => void): void {
    if (hostile) visit(PLAYER);
    if (hostile && this.bystanders.length === 0) return;
    for (let place = 0, count = this.turn.gather(box); place < count; place++) {
      const member = this.turn.gathered(place);
      if (this.canHit(hostile, member)) visit(member);
    }
  }
}

export const keyOf = (target: Target): string => (target === PLAYER ? PLAYER : target.entity.key);
