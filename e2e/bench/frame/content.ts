import { testContent } from "@questloom/core/testing";
import { createTileLayer, TileGrid } from "@questloom/tiled";
import { thing, tileset, worldSpec } from "../../../packages/core/src/world/testing/maps";
import { layers, SIDE, SPEED, START, VIEWS, type actorCells } from "./scene";

const at = ({ column, row }: typeof START) => ({ x: column * 16, y: row * 16, width: 16, height: 16 });
const look = { image: "hero.png", frameHeight: 24 };

/** The scene as a Questloom game, with actors who never rest. */
export function sceneContent(cells: ReturnType<typeof actorCells>, { width, height } = VIEWS[0]) {
  const roles = ["ground", "ground", "collision", "above"];
  const here = {
    rows: ["."],
    width: SIDE,
    height: SIDE,
    tilesets: [{ firstGid: 1, tileset: tileset({ image: { source: "tiles.png", width: 256, height: 64 } }) }],
    layers: layers.map((gids, id) =>
      createTileLayer({ id, className: roles[id], grid: TileGrid.from(SIDE, gids) }),
    ),
    objects: [
      thing("spawn", at(START)),
      ...cells.map((cell) => thing("actor", { actor: "walker", ...at(cell) })),
    ],
  };
  const behaviour = { kind: "wander", restChance: 0, radius: 0, speed: SPEED.actor };
  const view = { columns: width / 16, rows: height / 16, shape: "fixed" };
  const settings = { view, player: { actor: "hero" }, movement: { speed: SPEED.player } };
  return testContent(
    worldSpec({ here }, { settings, actors: { hero: { look }, walker: { look, behaviour } } }),
  );
}
