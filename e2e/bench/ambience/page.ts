import { play } from "../frame/pace";
import { BUNDLE_FILE, decodeContent, feetOf, type Content, type GameMap } from "@questloom/core";
import { mountGame, type MountedGame } from "@questloom/runtime";

const CASTLE = "maps/castle_of_doom.tmx";
const assetUrl = (path: string) => `game/${path}`;

let textures = 0;
const gl = WebGL2RenderingContext.prototype;
const { createTexture, deleteTexture } = gl;
gl.createTexture = function () {
  textures++;
  return createTexture.call(this);
};
gl.deleteTexture = function (texture) {
  textures--;
  deleteTexture.call(this, texture);
};

/** Where the most emitters are in view. */
function busiestSpot({ objects }: GameMap, { columns, rows }: Content["settings"]["view"]) {
  const spots = objects.filter(({ role }) => role === "emitter").map(({ shape }) => feetOf(shape));
  const inView = (from: (typeof spots)[0]) =>
    spots.filter(({ x, y }) => Math.abs(x - from.x) < columns * 8 && Math.abs(y - from.y) < rows * 8).length;
  return spots.reduce((best, spot) => (inView(spot) > inView(best) ? spot : best));
}

let game: MountedGame;
let contents: Record<"lit" | "bare", Content>;

const show = {
  play,
  textures: () => textures,

  async start(renderer: "webgl" | "canvas") {
    const imported = decodeContent(await (await fetch(assetUrl(BUNDLE_FILE))).text());
    const { settings, maps } = imported;
    const clock = { ...settings.clock, startHour: 22, speed: 0 };
    const lit = { ...imported, zones: new Map(), settings: { ...settings, clock } };
    const castle = maps.get(CASTLE)!;
    const bareCastle = {
      ...castle,
      fields: { ...castle.fields, indoors: true },
      layers: castle.layers.filter(({ role }) => role !== "light"),
      objects: castle.objects.filter(({ role }) => role !== "emitter"),
    };
    contents = { lit, bare: { ...lit, maps: new Map(maps).set(CASTLE, bareCastle) } };
    const start = { map: CASTLE, at: busiestSpot(castle, settings.view) };
    game = await mountGame(document.body, {
      content: lit,
      assetUrl,
      renderer,
      start,
      skipTitle: true,
      seed: 1,
    });
  },

  use: (name: keyof typeof contents) => game.session.setContent(contents[name]),

  /** Goes round the maps, and draws each. */
  async travel(changes: number) {
    const paths = [...contents.lit.maps.keys()];
    const canvas = document.querySelector("canvas")!;
    for (let change = 0; change < changes; change++) {
      const map = paths[(paths.indexOf(game.session.state.world.map) + 1) % paths.length];
      game.session.send({ type: "runEffects", effects: [{ kind: "teleport", map }] });
      do await play(1);
      while (game.session.state.world.map !== map || canvas.style.visibility === "hidden");
    }
  },
};

export type Show = typeof show;
Object.assign(window, { show });
