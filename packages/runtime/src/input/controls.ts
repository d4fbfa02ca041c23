import type { Spot } from "@questloom/core";
import { Aiming } from "../combat/aiming";
import type { Session } from "../session/session";
import { isCombatAction, type Action, type ActionPress } from "./actions";

export const directions: Partial<Record<Action, Spot>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

const clamp = (value: number) => Math.max(-1, Math.min(1, value));
/** A stick's tremor would otherwise put an input in the recording on every tick. */
const coarse = (value: number) => Math.round(clamp(value) * 8) / 8 || 0;

function sumOf(directions: Iterable<Spot>): Spot {
  const sum = { x: 0, y: 0 };
  for (const { x, y } of directions) {
    sum.x += x;
    sum.y += y;
  }
  return sum;
}

/** Where every device's presses meet, and become the game's inputs if the HUD does not take them. */
export class Controls {
  readonly aiming: Aiming;
  private readonly held = new Map<string, Spot>();
  /** Pushes that no tick has seen yet. A tap shorter than a frame must still move the player. */
  private readonly unseen = new Map<string, Spot>();

  constructor(private readonly session: Session) {
    this.aiming = new Aiming(session);
  }

  /** Tells whether the HUD took the press. `source` names the key or button, for `release`. */
  press(source: string, press: ActionPress, mayInteract = true): boolean {
    if (this.session.offer(press)) return true;
    const direction = directions[press.action];
    if (direction) this.push(source, direction);
    else if (isCombatAction(press.action)) {
      if (!press.repeat || press.action === "attack") this.aiming.press(source, press.action);
    } else if (press.action === "confirm" && mayInteract && !press.repeat && !this.session.paused) {
      this.session.send({ type: "interact" });
    }
    return false;
  }

  push(source: string, direction: Spot): void {
    if (!this.held.has(source) && !this.session.paused) this.unseen.set(source, direction);
    this.held.set(source, direction);
  }

  release(source: string): void {
    this.aiming.release(source);
    this.held.delete(source);
  }

  /** Releases, and takes back a push that no tick has seen. */
  forget(source: string): void {
    this.held.delete(source);
    this.unseen.delete(source);
  }

  releaseAll(): void {
    this.aiming.releaseAll();
    this.held.clear();
    this.unseen.clear();
  }

  /** Call before each tick. It compares with the state, which a load or a new game may have replaced. */
  steer(): void {
    this.aiming.steer();
    const pushes = this.unseen.size > 0 ? new Map([...this.unseen, ...this.held]) : this.held;
    const { x, y } = sumOf(pushes.values());
    if (this.unseen.size > 0) this.unseen.clear();
    const wanted = { x: coarse(x), y: coarse(y) };
    const { heading } = this.session.state.world.player;
    if (heading.x !== wanted.x || heading.y !== wanted.y) this.session.send({ type: "walk", ...wanted });
  }
}
