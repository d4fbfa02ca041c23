import { hashOf, playerIsHeld } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import type { Session } from "../session/session";

/** Gives a function that tells a host page's styles and tests where the game stands, in `data-` attributes. */
export function describer(root: HTMLElement, session: Session): (camera: Rect) => void {
  const written = new Map<string, string | number | boolean>();
  function write(name: string, value: string | number | boolean) {
    if (written.get(name) === value) return;
    written.set(name, value);
    root.setAttribute(name, String(value));
  }
  return ({ x, y, width, height }) => {
    const { state, paused } = session;
    const { map, player } = state.world;
    write("data-map", map);
    write("data-x", Math.round(player.x * 10) / 10);
    write("data-y", Math.round(player.y * 10) / 10);
    write("data-facing", player.facing);
    write("data-walking", player.moving || player.path.length > 0);
    write("data-busy", paused || playerIsHeld(state));
    write("data-camera", `${x} ${y} ${width} ${height}`);
    write("data-cutscene", state.cutscene?.id ?? "");
    write("data-tick", state.tick);
    write("data-hash", paused ? hashOf(state) : "");
  };
}
