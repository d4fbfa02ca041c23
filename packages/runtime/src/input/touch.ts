import type { Spot } from "@questloom/core";
import type { Wording } from "../hud/wording";
import type { Controls } from "./controls";

const STICK_RADIUS = 44;
const DEAD_ZONE = 0.25;
const DISC = `position:absolute;box-sizing:border-box;border-radius:50%;border:2px solid #ffffff73;background:#14121f59;touch-action:none;user-select:none;-webkit-user-select:none;`;
const BOTTOM = "bottom:max(28px,env(safe-area-inset-bottom));";

function disc(size: number, style: string) {
  const element = document.createElement("div");
  element.style.cssText = `${DISC}width:${size}px;height:${size}px;${style}`;
  return element;
}

/** `onTilt` hears nothing when the stick is let go, or is near its middle. */
function createStick(side: string, onTilt: (way?: Spot) => void) {
  const stick = disc(120, `${side}:max(24px,env(safe-area-inset-${side}));${BOTTOM}`);
  const knob = disc(52, "left:32px;top:32px;background:#ffffff8c;pointer-events:none");
  stick.append(knob);

  function tilt(event: PointerEvent) {
    if (!stick.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = stick.getBoundingClientRect();
    const [dx, dy] = [event.clientX - left - width / 2, event.clientY - top - height / 2];
    const length = Math.max(STICK_RADIUS, Math.hypot(dx, dy));
    const [x, y] = [dx / length, dy / length];
    knob.style.translate = `${x * STICK_RADIUS}px ${y * STICK_RADIUS}px`;
    onTilt(Math.hypot(x, y) > DEAD_ZONE ? { x, y } : undefined);
  }
  function letGo() {
    knob.style.translate = "";
    onTilt();
  }
  stick.addEventListener("pointerdown", (event) => {
    stick.setPointerCapture(event.pointerId);
    tilt(event);
  });
  stick.addEventListener("pointermove", tilt);
  // Or a flick ends as an unseen fling, and Chromium spends the next tap on stopping it.
  stick.addEventListener("touchmove", (event) => event.preventDefault(), { passive: false });
  stick.addEventListener("lostpointercapture", letGo);
  return { element: stick, letGo };
}

/** A stick, an action button and, for an armed hero, a stick that attacks: on touch screens only. Gives a function that offers or withdraws them. */
export function createTouchControls(
  root: HTMLElement,
  controls: Controls,
  say: Wording["say"],
  signal: AbortSignal,
): (wanted: boolean) => void {
  const walk = createStick("left", (way) => (way ? controls.push("touch", way) : controls.release("touch")));
  const attack = createStick("right", (way) =>
    way ? controls.aiming.pull("touch aim", () => way) : controls.release("touch aim"),
  );
  const button = disc(
    76,
    `right:max(28px,env(safe-area-inset-right));${BOTTOM}margin-bottom:22px;background:radial-gradient(#ffffffb3 13px,#14121f59 14px)`,
  );
  const layer = document.createElement("div");
  layer.hidden = true;
  layer.append(walk.element, attack.element, button);
  root.append(layer);
  signal.addEventListener("abort", () => layer.remove());

  button.addEventListener("pointerdown", () =>
    controls.press("touch button", { action: "confirm", device: "touch", repeat: false }),
  );
  // Or the click that follows the touch would land on the dialog that the touch has just opened.
  button.addEventListener("touchend", (event) => event.preventDefault());

  let hasTouch = matchMedia("(pointer: coarse)").matches;
  root.addEventListener("pointerdown", ({ pointerType }) => (hasTouch ||= pointerType === "touch"), {
    signal,
  });
  return (wanted) => {
    const hidden = !(wanted && hasTouch);
    if (!hidden) {
      const { isArmed } = controls.aiming;
      attack.element.hidden = !isArmed;
      button.style.translate = isArmed ? "-18px -112px" : "";
    }
    if (layer.hidden === hidden) return;
    layer.hidden = hidden;
    // Only now, since the language is changed while they are withdrawn.
    Object.assign(walk.element, { role: "button", ariaLabel: say("touchWalk") });
    Object.assign(attack.element, { role: "button", ariaLabel: say("touchAttack") });
    Object.assign(button, { role: "button", ariaLabel: say("touchUse") });
    walk.letGo();
    attack.letGo();
  };
}
