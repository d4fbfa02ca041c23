import { Picture, pixels, sheet, standing, strip } from "../lib/picture";
import { crate, signpost } from "../outdoors/fixtures";

const chests = strip(`
  .............. .YnnnnnnnnnnY.
  .............. .YbbbbbbbbbbY.
  .YNNNNNNNNNNY. .YbBBBBBBBBbo.
  YennnnnnnnnnYo .YbBBBBBBBBbo.
  YYnnnnnnnnnnYo YYYYYYYYYYYYYo
  YYBBBBBBBBBBoo Ykkkkkkkkkkkko
  YYYYYYeeYYYYoo Ykbbbbbbbbbbko
  bbbbbYkkobbbbb YYYYYYYYYYYYoo
  YYnnnYkYonnnoo YYnnnYkkonnnoo
  YYnnnnoonnnBoo YYnnnnoonnnBoo
  YYBBBBBBBBBBoo YYBBBBBBBBBBoo
  oooooooooooooo oooooooooooooo`);

const lever = (handle: Picture): Picture =>
  standing(
    new Picture(12, 12)
      .stamp(handle)
      .stamp(pixels("..llllllSS.. .lSkkkkkkSs. lSSSSSSSSsss ssssssssssKK"), 0, 8),
  );
const handle = pixels(
  ".oR......... oRRr........ .Rr......... ..nB........ ...nB....... ...nB....... ....nB...... .....nB.....",
);

const arch = (): Picture => new Picture(32, 32).ball(16, 22, 18, 22, "KsSl").ball(16, 24, 14, 20, "k");
const bars = arch()
  .rect(
    0,
    0,
    32,
    32,
    (x, y) =>
      Math.hypot((x - 15.5) / 13, (y - 23.5) / 19) < 1 &&
      (y % 11 === 4 || y % 11 === 5 ? "s" : "NnnB".charAt(x % 4)),
  )
  .rect(15, 5, 2, 27, "b")
  .stamp(pixels(".eYYYY. eYYkYYo YYkkkYo YYYkYYo YYYkYoo .ooooo."), 12, 17);

/** Things that the player uses. Where there are two frames, the first is shut or off. */
export const props = {
  chest: sheet([chests.map((chest) => standing(chest))]),
  door: sheet([[bars, arch()]]),
  switch: sheet([[lever(handle), lever(handle.flipped().recoloured("oRr", "hGF"))]]),
  sign: signpost,
  crate,
};
