import { Picture, sheet, strip } from "../lib/picture";

const finds = strip(`
  .......hh... ............ ....nNNn.... ............
  ......hGGg.. .YeeY....... ....nnnB.... ............
  .hh...hGgg.. YeYYYo...... ....lwwl.... wwwwwwwwwwwy
  hGGg..GggF.. eY..Yo...... ....l..S.... ywwwwwwwwwyy
  hGGgg.gFF... YY..YYeeeeeY ...lw...S... wyywwwwwyywy
  .GggFgF..... YYYYYooooYoo ..lwoRRRRS.. wwwyyRRyywwy
  ..FFFg..hhG. .oooo...oY.o .lwoRRRRRrS. wwwwRoRrwwwy
  .....g.hGGgg ........oo.o .loRRRRRRrS. wwwyRRrrywwy
  .....gGGggF. ............ .lRRRRRRrrS. wyywwrrwwyyy
  ....gF.FFF.. ............ .lRRRRRrrrS. yyyyyyyyyyyy
  ....g....... ............ ..SrrrrrrS.. ............
  ...gF....... ............ ...SSSSSS... ............`);

const gear = strip(`
  .........wwl llllllllllSS .llS....lSS. ....llll....
  ........wwlS lUUUUYYuuuuS lwllS..llSSs ..llwwllSS..
  .......wwlS. laUUUYYuuuuS lwllllllSSSs .llwwlllSSs.
  ......wwlS.. laUUUYYuuuuS SSlwwlllSSss .lwlllllSSs.
  .....wwlS... lYYYYeYYYYoS ..lwllllSS.. llllllllSSss
  .Y..wwlS.... lYYYYYYYYooS ..llllllSs.. YYYYYeYYYooo
  .YYwwlS..... lUUUUYYuuuuS ..SllllSSs.. lSkkklSkkkSs
  ..YYlS...... .lUUUYYuuuS. ..BBBYYBBb.. lSkkklSkkkSs
  ..nYYo...... .lUUUYYuuuS. ..lllSSSSs.. lSSk.lS.kSss
  .nB.oo...... ..lUUYouuS.. .llSllSSsSs. lSS......Sss
  YB.......... ...SSoouS... .SSsSSsssss. .SS......ss.
  Yo.......... .....SSS.... ............ ............`);

const treasures = strip(`
  ...yyyyyN... ....YYYY.... ......R..... ............
  ...NNNNNn... ..YYeeeeYo.. .....Ro..... ....NNNN....
  ....nnnBB... .YeeYYYYYYo. ....RooR.R.. ..NNyyyNNn..
  ....nnyBB... .YeYYooYYYo. ...RooYoRR.. .NyyNNyNNyn.
  ....nnnBB... YeYYoYYeYYYo ..RooYYooR.. NyNNyyNNyNnn
  ....nnyBB... YeYYoYYeYYYo ..RoYYeYooR. NNNyNNNyNNnB
  ...nnnnBB... YeYYoYYeYYoo .RooYeeeYoR. nNNNNNNNnnnB
  .NNnnnnBB... YYYYoYYeYYoo .RoYeewweoR. BnnnnnnnnBBB
  NNnnnnBBB... .YYYYeeYYoo. .RoYewwweoR. .BBBBBBBBBB.
  nnnnBBBBB... .oYYYYYYoon. ..RoYeweYR.. ............
  bbbbbb.bb... ..oooooonn.. ...RRoooR... ............
  ............ ....nnnn.... ............ ............`);

const oddments = strip(`
  ............ ...AAAAAA... ...RRRRRR... ....wAAa....
  ............ ..AwwAAAaa.. ..RoRwRRRr.. ...wwAAaU...
  ....aaU..... .AwAAaaaaaU. ..Rr....Rr.. ...YYYYYo...
  ..aaAAaaU..U AAAAAaaaUUUU ..RRRwRRrr.. ..Ye....Yo..
  .aAAAAAaaUUa aaaAwAAaUUUu ...rrrRRr... .Ye......Yo.
  aAkAAaAaaaaU .aaaAAAaUUu. ......RRr... .YY......Yo.
  awwwAAaaaUaU ..aaAAaaUu.. ......wwl... .YY......oo.
  .lwwwwwlU..U ...aaAaUu... ......RRr... ..YY....oo..
  ..llllS..... ....aAUu.... ......wwl... ...YYoooo...
  ............ .....aU..... ......RRr... ............
  ............ ............ ......R.r... ............`);

const missiles = strip(`
  NN........NN ............ ............
  nNw......wNn ....hh.h.... ......eeY...
  .nNww..wwNB. ....GgGg.... .....eeY....
  .nNn.rr.nNB. .....gF..... ....eeY.....
  ..nNnRrnNB.. ...PPPPPp... ...eeYYYYo..
  ...nNNNNB... ..PPiPPPPp.. ...YYYYYo...
  ....nNNB.... ..wwwwwwyy.. ......Yo....
  .....NB..... ..wwwwwwyy.. .....Yo.....
  .....Rr..... ...wwwwyy... ....Yo......
  .....Rr..... ....wwyy.... ....o.......
  .....NB..... .....wy..... ............
  .....nB..... .....y...... ............`);

const icon = (drawing: Picture): Picture => new Picture(16, 16).stamp(drawing, 2, 2).outlined();
const variant = (row: Picture[], index: number, from: string, to: string): Picture[] =>
  row.slice(index, index + 1).map((drawing) => drawing.recoloured(from, to));

/**
 * Icons of 16 × 16, by row:
 * herb, key, red potion, letter, blue potion, green potion, silver key, moonleaf;
 * sword, shield, armour, helmet, wooden sword, wooden shield, leather armour, golden sword;
 * boots, coin, ember, bread, fish, gem, scarf, ring;
 * slingshot, turnip, lightning.
 */
export const items = sheet(
  [
    [
      ...finds,
      ...variant(finds, 2, "oRr", "AaU"),
      ...variant(finds, 2, "oRr", "hGF"),
      ...variant(finds, 1, "eYo", "wlS"),
      ...variant(finds, 0, "hGgF", "wAaU"),
    ],
    [
      ...gear,
      ...variant(gear, 0, "wlSYo", "yNnBb"),
      ...variant(gear, 1, "aUuYeo", "NnBSls"),
      ...variant(gear, 2, "wlSs", "NnBb"),
      ...variant(gear, 0, "wlSYo", "eYoRr"),
    ],
    [...treasures, ...oddments],
    missiles,
  ].map((row) => row.map(icon)),
);
