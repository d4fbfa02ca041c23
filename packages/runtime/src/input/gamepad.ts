import type { Action } from "./actions";
import { directions, type Controls } from "./controls";

/** By their numbers in the standard mapping. */
const BUTTONS: Readonly<Record<Action, number>> = {
  confirm: 0,
  cancel: 1,
  quests: 2,
  bag: 3,
  reload: 4,
  swap: 5,
  attack: 7,
  pause: 9,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
const DEAD_ZONE = 0.25;
/** Pushed this far, the stick also counts as a press in menus. */
const PRESS_ZONE = 0.6;
const REPEAT_MS = { first: 400, next: 120 };

type Pad = Pick<Gamepad, "axes"> & { readonly buttons: readonly Pick<GamepadButton, "pressed">[] };

/** Gives a function to call on each frame, with the pads that are connected. */
export function gamepadReader(controls: Controls): (pads: readonly Pad[], now: number) => void {
  const repeatAt = new Map<string, number>();

  function track(source: string, action: Action, isDown: boolean, now: number) {
    const due = repeatAt.get(source);
    if (!isDown) {
      if (repeatAt.delete(source)) controls.release(source);
    } else if (due === undefined || (now >= due && action in directions)) {
      repeatAt.set(source, now + (due === undefined ? REPEAT_MS.first : REPEAT_MS.next));
      controls.press(source, { action, device: "gamepad", repeat: due !== undefined });
    }
  }

  let hadPads = false;
  return (pads, now) => {
    // One more reading after the last pad has gone lets go of what it held.
    if (pads.length === 0 && !hadPads) return;
    hadPads = pads.length > 0;
    const [x = 0, y = 0] = pads.find(({ axes: [x = 0, y = 0] }) => Math.hypot(x, y) > DEAD_ZONE)?.axes ?? [];
    for (const [action, button] of Object.entries(BUTTONS) as [Action, number][]) {
      track(
        `pad ${action}`,
        action,
        pads.some(({ buttons }) => buttons[button]?.pressed),
        now,
      );
      const way = directions[action];
      if (!way) continue;
      track(`stick ${action}`, action, way.x * x + way.y * y > PRESS_ZONE, now);
      // Walking follows the stick's true angle, below, and not these four presses.
      controls.forget(`stick ${action}`);
    }
    if (x || y) controls.push("stick", { x, y });
    else controls.release("stick");
    const [, , aimX = 0, aimY = 0] =
      pads.find(({ axes: [, , x = 0, y = 0] }) => Math.hypot(x, y) > PRESS_ZONE)?.axes ?? [];
    if (aimX || aimY) controls.aiming.pull("right stick", () => ({ x: aimX, y: aimY }));
    else controls.release("right stick");
  };
}

/** Asking for the pads is slow, so once there are none, nothing is asked until one is connected. */
let mayHavePads = true;
const notePad = () => (mayHavePads = true);

export function connectedPads(): readonly Gamepad[] {
  if (!mayHavePads) return [];
  const pads = askForPads();
  mayHavePads = pads.length > 0;
  if (!mayHavePads) addEventListener("gamepadconnected", notePad, { once: true });
  return pads;
}

/** A page in a frame may be forbidden to ask. */
function askForPads() {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return [];
  }
}
