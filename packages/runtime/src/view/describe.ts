import { hashOf, playerIsHeld } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import type { Session } from "../session/session";

/** Gives a function that sets one of an element's `data-` attributes, which is slow enough to be worth skipping. */
function writer(element: HTMLElement, name: string) {
  const attribute = document.createAttribute(`data-${name}`);
  element.setAttributeNode(attribute);
  let written: unknown;
  return (value: string | number | boolean) => {
    if (value !== written) attribute.value = String((written = value));
  };
}

const NAMES = ["map", "x", "y", "facing", "walking", "busy", "camera", "cutscene", "tick", "hash"] as const;

/** Gives a function that tells a host page's styles and tests where the game stands, in `data-` attributes. */
export function describer(root: HTMLElement, session: Session): (camera: Rect) => void {
  const write = Object.fromEntries(NAMES.map((name) => [name, writer(root, name)])) as Record<
    (typeof NAMES)[number],
    ReturnType<typeof writer>
  >;
  return ({ x, y, width, height }) => {
    const { state, paused } = session;
    const { map, player } = state.world;
    write.map(map);
    write.x(Math.round(player.x * 10) / 10);
    write.y(Math.round(player.y * 10) / 10);
    write.facing(player.facing);
    write.walking(player.moving || player.path.length > 0);
    write.busy(paused || playerIsHeld(state));
    write.camera(`${x} ${y} ${width} ${height}`);
    write.cutscene(state.cutscene?.id ?? "");
    write.tick(state.tick);
    write.hash(paused ? hashOf(state) : "");
  };
}
