import type { Facing } from "@questloom/core";
import type { Bitmap } from "./images";

/** The tile size that these pictures are drawn for. */
export const ART_TILE = 16;

const palette: Readonly<Record<string, string>> = {
  "#": "#221c30",
  s: "#f6c9a0",
  h: "#7a4a2b",
  p: "#454066",
  w: "#c08a4a",
  d: "#84552e",
  g: "#f7d051",
  m: "#a9b1c4",
  r: "#e2554f",
  e: "#5fcf6b",
  o: "#ffffff",
  _: "#00000040",
};
const TUNICS = ["#d9574f", "#4fa861", "#b065c9", "#e0973a", "#3fb3ad", "#d96fa3"];
const HERO_TUNIC = "#3f7fe0";

const heads = {
  down: "...######... ..#hhhhhh#.. .#hhhhhhhh#. .#hhsssshh#. .#hs#ss#sh#. .#ss#ss#ss#. ..#ssssss#..",
  up: "...######... ..#hhhhhh#.. .#hhhhhhhh#. .#hhhhhhhh#. .#hhhhhhhh#. .#shhhhhhs#. ..#shhhhs#..",
  right: "...######... ..#hhhhhh#.. .#hhhhhhhh#. .#hhhhsssh#. .#hhhss#ss#. .#hhsss#ss#. ..#hsssss#..",
};
const bodies = {
  front: ".##tttttt##. #tttttttttt# #s#tttttt#s# .##ddggdd##. ..#tttttt#..",
  side: "..##tttt##.. ..#tttttt#.. ..#tt#s#t#.. ..#ddd#dd#.. ..#tttttt#..",
};
const legs = {
  front: [
    "..#pp##pp#.. ._#dd##dd#_. .__##__##__.",
    "..#pp##dd#.. ._#dd#_##__. .__##______.",
    "..#dd##pp#.. .__##_#dd#_. .______##__.",
  ],
  side: [
    "...#pppp#... .__#dddd#__. .___####___.",
    "..#pp##pp#.. .#dd#__#dd#. ._##____##_.",
    "...#ppp#.... .__#dd#d#__. .___##_#___.",
  ],
};
const STRIDE = [1, 0, 2, 0];

const repeat = (row: string, times: number) => Array<string>(times).fill(row).join(" ");
const CHEST_BASE =
  "#wwwww#gg#wwwww# #wwwww####wwwww# #wwwwwwwwwwwwww# #dddddddddddddd# ################ .______________.";
const SWITCH_BASE = "..##########.. .#mmmmmmmmmm#. .#pppppppppp#. .############.";
const props = {
  chest: `.##############. #wwwwwwwwwwwwww# #wgwwwwwwwwwwgw# #dgddddddddddgd# #######gg####### ${CHEST_BASE}`,
  chestUsed: `.##############. #dddddddddddddd# #dwwwwwwwwwwwwd# ################ #pppppppppppppp# #pppppppppppppp# #######gg####### ${CHEST_BASE}`,
  door: `################ #dddddddddddddd# ${repeat("#dwwwdwwwdwwwwd#", 2)} #mmmmmmmmmmmmmm# ${repeat("#dwwwdwwwdwwwwd#", 2)} ${repeat("#dwwwdwwwdwggwd#", 2)} ${repeat("#dwwwdwwwdwwwwd#", 2)} #mmmmmmmmmmmmmm# ${repeat("#dwwwdwwwdwwwwd#", 2)} #dddddddddddddd# ################`,
  doorUsed: `####............ ${repeat("#dw#............", 3)} #mm#............ ${repeat("#dw#............", 6)} #mm#............ ${repeat("#dw#............", 3)} ####............`,
  sign: ".############. #wwwwwwwwwwww# #wddddwdddddw# #wwwwwwwwwwww# #wdddddwdddww# #wwwwwwwwwwww# .############. .....#dd#..... .....#dd#..... ....._##_..... ....______....",
  switch: `.###.......... #rrr#......... #rrr#......... .###m#........ ....#m#....... .....#m#...... ${SWITCH_BASE}`,
  switchUsed: `..........###. .........#eee# .........#eee# ........#m###. .......#m#.... ......#m#..... ${SWITCH_BASE}`,
  item: "..######.. ..#wwww#.. ...#gg#... ..#wwww#.. .#wwwwww#. #wwwwwwwd# #wwwwwwwd# #wwwwwwdd# .#dddddd#. ._######_.",
  talk: ".#########. #ooooooooo# #oo#o#o#oo# #ooooooooo# .###ooo###. ....#o#.... .....#.....",
  use: "####### #ggggg# .#ggg#. ..#g#.. ...#...",
  strike: "####### #rrrrr# .#rrr#. ..#r#.. ...#...",
  goal: "oo...oo o.....o ....... o.....o oo...oo",
  health: "e",
  wound: "#",
};
export type PropName = keyof typeof props;

const painted = new Map<string, Bitmap>();

function paint(key: string, pixels: () => string, tunic = ""): Bitmap {
  const known = painted.get(key);
  if (known) return known;
  const rows = pixels().split(" ");
  const canvas = Object.assign(document.createElement("canvas"), {
    width: rows[0]?.length,
    height: rows.length,
  });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  rows.forEach((row, y) =>
    [...row].forEach((letter, x) => {
      context.fillStyle = letter === "t" ? tunic : (palette[letter] ?? "transparent");
      context.fillRect(x, y, 1, 1);
    }),
  );
  painted.set(key, canvas);
  return canvas;
}

export const builtInProp = (name: PropName): Bitmap => paint(name, () => props[name]);

/** The stand-in for an actor with no look, in a colour that comes from its id. Facing left, it is to be mirrored. */
export function builtInFigure(actor: string | undefined, facing: Facing, step: number | undefined): Bitmap {
  const hash = [...(actor ?? "")].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  const tunic = actor === undefined ? HERO_TUNIC : TUNICS[hash % TUNICS.length];
  const head = facing === "left" ? "right" : facing;
  const side = head === "right" ? "side" : "front";
  const pose = step === undefined ? 0 : (STRIDE[step % STRIDE.length] ?? 0);
  return paint(`${tunic} ${head} ${pose}`, () => `${heads[head]} ${bodies[side]} ${legs[side][pose]}`, tunic);
}
