import { carriedWeapons, combatOf, heroWeapon, type Spot } from "@questloom/core";
import type { CombatAction } from "../input/actions";
import type { Session } from "../session/session";

/** Gives the direction that a device aims in now. With no length, it is the way that the player faces. */
type Aim = () => Spot;
const FACING: Aim = () => ({ x: 0, y: 0 });

/** To about a degree, or a trembling hand would put an input in the recording on every tick. */
function coarse({ x, y }: Spot): Spot {
  const length = Math.hypot(x, y) || 1;
  return { x: Math.round((x / length) * 64) || 0, y: Math.round((y / length) * 64) || 0 };
}

/** Where every device's attacks meet. Of the triggers that are held, the one pulled last aims. */
export class Aiming {
  private readonly held = new Map<string, Aim>();
  /** A pull that no tick has seen yet. A click shorter than a frame must still attack. */
  private unseen: Aim | undefined;

  constructor(private readonly session: Session) {}

  get isArmed(): boolean {
    const { session } = this;
    return session.content.weapons.size > 0 && carriedWeapons(session).length > 0;
  }

  press(source: string, action: CombatAction): void {
    const { session } = this;
    if (session.paused || !this.isArmed) return;
    if (action === "attack") return this.pull(source, FACING);
    if (action === "reload") return session.send({ type: "reload" });
    const carried = carriedWeapons(session);
    const weapon = carried[(carried.indexOf(heroWeapon(session)?.id ?? "") + 1) % carried.length] ?? "";
    session.send({ type: "selectWeapon", weapon });
  }

  pull(source: string, aim: Aim): void {
    if (!this.held.has(source) && !this.session.paused) this.unseen = aim;
    this.held.set(source, aim);
  }

  release(source: string): void {
    this.held.delete(source);
  }

  releaseAll(): void {
    this.held.clear();
    this.unseen = undefined;
  }

  /** Call before each tick. */
  steer(): void {
    const pulled = this.held.size > 0 ? [...this.held.values()].at(-1) : this.unseen;
    this.unseen = undefined;
    const { aim, firing } = combatOf(this.session.state);
    if (!pulled || !this.isArmed) {
      if (firing) this.session.send({ type: "aim", x: 0, y: 0, firing: false });
      return;
    }
    const { x, y } = coarse(pulled());
    if (!firing || x !== aim.x || y !== aim.y) this.session.send({ type: "aim", x, y, firing: true });
  }
}
