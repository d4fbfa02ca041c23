import { nth, Picture, sheet, standing, strip } from "../lib/picture";

/** A sheet laid out like a person's, from two frames each of facing down, left and up. */
function walker(frames: readonly Picture[]): Picture {
  const row = (facing: number): Picture[] =>
    [0, 1, 0, 1].map((step) => standing(nth(frames, facing * 2 + step), 16, 24));
  return sheet([row(0), row(1), row(1).map((frame) => frame.flipped()), row(2)]);
}

const cat = strip(`
  .o....o... .......... ............. ............. .o....o... ..........
  .io..oi... .o....o... .o...o......w ............. .oo..oo... .o....o...
  .ooRRoo..w .io..oi.w. .io.oi......o .o...o.....w. .ooRRoo... .oo..oo...
  oooooooo.o .ooRRoo.o. .ooRoo......R .io.oi......o oooooooo.. .ooRRoo...
  okooooko.R oooooooo.R oooooooo....o .ooRoo......R oooRRooo.. oooooooo..
  oowiiwoo.o okooooko.o okookooooRoo. oooooooo....o .oooooo.w. oooRRooo..
  .owwwwo.o. oowiiwoo.o owiwoooRoRooo okookooooRoo. .oRooRo.o. woooooo...
  .oowwooo.. .owwwwooo. .wwwooooooooo owiwoooRoRooo .ooooooR.. oRooRoo...
  .oooooo... .oowwoo... ...oowwwwooR. .wwwooooooooo .oRoooo... .oooooo...
  .ww..ww... .ww..oo... ...ww....ww.. ..ww.....R.ww .ww..ww... .oo..ww...`);

const hen = strip(`
  ...RR... ........ ..RR...... .......... ...RR... ........
  ..wwww.. ...RR... .wwww...w. .......... ..wwww.. ...RR...
  ..kwwk.. ..wwww.. Ywkww..wwl ..RR....w. ..wwww.. ..wwww..
  .wwYYww. .wkwwkw. .Rwwwwwwwl .wwww..wwl .wwwwww. .wwwwww.
  wwwRRwwl wwwYYwwl .wwwlwwlwl Ywkwwwwwwl wwwllwwl wwwllwwl
  lwwwwwll lwwRRwll .wwwwllwl. .Rwwlwwll. lwlwwlll lwlwwlll
  .llllll. .llllll. ..llllll.. ..llllll.. .llllll. .llllll.
  ..Y..Y.. ..Y..... ....Y.Y... ...Y...Y.. ..Y..Y.. .....Y..`);

function slime(facing: number, squash: number): Picture {
  const body = new Picture(14, 11)
    .ball(7, 8 + squash, 6 + squash, 8 - squash, "UaaA")
    .rect(4, 3 + squash * 2, 2, 1, "w");
  const eyes = nth([[4, 9], [2, 6], []], facing);
  return eyes.reduce((picture, x) => picture.rect(x, 6 + squash, 1, 2, "k"), body);
}

const slimes = [0, 1, 2].flatMap((facing) => [slime(facing, 0), slime(facing, 1)]);

export const creatures = {
  cat: walker(cat),
  hen: walker(hen),
  slime: walker(slimes),
  "purple-slime": walker(slimes.map((frame) => frame.recoloured("UaA", "pPi"))),
};
