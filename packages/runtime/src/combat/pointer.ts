import { focusOf, sceneOf, type Spot } from "@questloom/core";
import type { Session } from "../session/session";
import type { View } from "../view/view";
import type { Aiming } from "./aiming";
import { LIFT_TILES } from "./fight-figures";

/** From the feet to the middle of a usual hitbox. */
const BODY_TILES = 0.25;

/** A click walks. While the hero is armed, the left button attacks instead, and the right one walks. */
export function listenToPointer(view: View, session: Session, aiming: Aiming, signal: AbortSignal): void {
  const { canvas } = view;
  let client = { x: 0, y: 0 };
  const mouseAims = () => session.content.settings.combat.mouse && aiming.isArmed;
  const tile = () => sceneOf(session)?.map.tileWidth ?? 0;

  /** Worked out on each tick, since the player and the camera move under a mouse that is still. */
  function aim(): Spot {
    const { x, y } = view.mapPoint(client.x, client.y);
    const { player } = session.state.world;
    return { x: x - player.x, y: y + (LIFT_TILES + BODY_TILES) * tile() - player.y };
  }

  /** A click on the friend or the chest beside the player is not meant as an attack. */
  function isOnUsable({ x, y }: Spot) {
    const focus = focusOf(session.game);
    if (!focus || focus.verb === "strike") return false;
    const { left, top, right, bottom } = focus.box;
    return x >= left && x <= right && y >= top - (focus.entity ? tile() : 0) && y <= bottom;
  }

  canvas.addEventListener("pointerdown", ({ button, clientX, clientY, pointerType, pointerId }) => {
    if (session.paused) return;
    client = { x: clientX, y: clientY };
    const point = view.mapPoint(clientX, clientY);
    const aims = pointerType === "mouse" && mouseAims();
    if (button === 0 && aims && !isOnUsable(point)) {
      canvas.setPointerCapture(pointerId);
      aiming.pull("mouse", aim);
    } else if (button === 0 || (button === 2 && aims)) session.send({ type: "walkTo", ...point });
  });
  canvas.addEventListener("pointermove", ({ clientX, clientY }) => {
    client = { x: clientX, y: clientY };
    canvas.style.cursor = mouseAims() ? "crosshair" : "";
  });
  canvas.addEventListener("contextmenu", (event) => mouseAims() && event.preventDefault());
  for (const type of ["pointerup", "pointercancel"])
    document.addEventListener(type, () => aiming.release("mouse"), { signal, capture: true });
}
