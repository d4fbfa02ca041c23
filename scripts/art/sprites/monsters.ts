import { Picture, pixels, standing } from "../lib/picture";

const eye = pixels(".kk. kwwk kwkk kkkk .kk.");

const slime = new Picture(30, 24)
  .ball(15, 17, 15, 13, "uUaaA")
  .ball(16, 7, 4, 6, "aA")
  .stamp(pixels("..ww .www www. ww.. .... w..."), 5, 8)
  .stamp(eye, 9, 12)
  .stamp(eye, 18, 12)
  .stamp(pixels("k....k .kkkk. ..ii.."), 13, 18)
  .stamp(pixels("hh...hG hGG.GGg .gGgGg. ...F..."), 13, 0);

const bat = pixels(`
  ................p.....
  ......pp........Pp....
  ....ppPPp.......Pip...
  ..ppPPpPPp......PiPppp
  .pPPPpPPPPp.....PPPPPP
  pPPPpPPPpPPp...pPPPPPP
  pPPpPPPPpPPPp..PPeYPPP
  pPPpPPPpPPPPPppPPYkkPP
  pPpPPPPpPPPpPPpPPPPPPP
  pPpPPPPpPPPpPPpPPPkPPP
  pPpp.pPpPPpPPPppPPPkkk
  pp....ppPPpPPPpppPPwPP
  p......pp.pp.ppppPPwii
  .......p...p...ppPiiii
  ................pPPiii
  .................ppPPP
  ..................Y.pp
  .................YY...`).mirrored();

const toadstool = new Picture(32, 32)
  .ball(10, 30, 4, 2, "nN")
  .ball(22, 30, 4, 2, "nN")
  .ball(6, 23, 3, 2, "Ny")
  .ball(26, 23, 3, 2, "Ny")
  .ball(16, 22, 9, 9, "Nyyw")
  .ball(16, 14, 14, 3, "n")
  .stamp(
    new Picture(32, 14)
      .ball(16, 12, 16, 12, "rRRo")
      .ball(9, 6, 3, 2.5, "yw")
      .ball(20, 4, 2.5, 2, "yw")
      .ball(25, 10, 3, 2, "yw")
      .ball(15, 11, 2, 1.5, "yw"),
  )
  .stamp(pixels("kk.... .kkk.. .wkk.. .kkk.. ...... ....kk ...k..").mirrored(), 10, 19);

const skeleton = pixels(`
  .......SSll
  .....SSllww
  ....SSlllll
  ....sssssss
  ....lwwwwww
  ....wkkkwww
  ....wkAkwww
  ....wkkkwww
  ....lwwwwwk
  .....llwwww
  ......wkwkw
  ......lwwww
  ........kkl
  ...wwRRRRRR
  ..wwlrRRRRR
  ..wl.wwwwlw
  ..wl.kkkkkw
  ..wl.wwwwlw
  ..ww..kkkkw
  ..wl..wwwlw
  .www....kkw
  .wwl..BBBBY
  ......rRRRR
  ......rRrRr
  ......wl.r.
  ......wl...
  ......ww...
  ......wl...
  ......wl...
  ....wwwl...`).mirrored();
const knight = new Picture(34, 32)
  .stamp(skeleton, 5, 2)
  .rect(6, 2, 3, 18, (x, y) => (y > 0 || x === 1) && "wlS".charAt(x))
  .stamp(pixels("YYYYYoo ..nB... ..nB... ..nB... ..Yo..."), 4, 20)
  .ball(26, 22, 7, 7, "sS")
  .ball(26, 22, 5.5, 5.5, "BnN")
  .ball(26, 22, 2, 2, "Sw");

const wisp = new Picture(26, 32)
  .ball(17, 7, 2, 7, "UaA")
  .ball(7, 12, 2, 6, "UaA")
  .ball(13, 13, 6, 9, "UaA")
  .ball(22, 15, 2, 5, "Ua")
  .ball(13, 22, 11, 10, "UaA")
  .ball(13, 23, 8, 7.5, "Aww")
  .stamp(pixels("uu... uuu.. uuu.. .u... ..... ....u ....u").mirrored(), 8, 20);

const wing = pixels(`
  ..........wr......
  ........rrRRr.....
  ......rrRRrRRr....
  ....rrRRoorooRr...
  ...rRRoooroooRRr..
  ..rRooooorooooRr..
  .rRoooooroooroRRr.
  .rRoooooroooroooRr
  rRoooooroooorooRRr
  rRoooooroooorooRRr
  rRoYYooroooroooRRr
  rRY..YrooooroooRRr
  rY....roYYoroooRRr
  r.....rY..YroYYRRr
  ......r....rY..YRr
  ...........r....rr`);

const dragonHalf = new Picture(28, 50)
  .stamp(wing, 0, 17)
  .ball(28, 36, 13, 13, "rRRo")
  .ball(17, 43, 6, 6, "rRo")
  .ball(28, 38, 8, 11, "NYe")
  .rect(21, 31, 7, 16, (_, y) => y % 4 === 2 && "N")
  .ball(19, 33, 3, 5, "rRo")
  .stamp(pixels("w.w"), 18, 37)
  .stamp(pixels("wrwrw"), 13, 48)
  .stamp(pixels("w..... ww.... wyy... .yyN.. .yyNN. ..yNNN ..yNNn ...Nn."), 15, 0)
  .stamp(pixels("RR.... rRoo.. .rRoo. ..rRR."), 11, 11)
  .ball(28, 15, 12.5, 10, "rRRo")
  .ball(28, 21, 8.5, 5.5, "rRoo")
  .stamp(pixels("..Y .YY YYo"), 25, 3)
  .stamp(pixels(".kkk. kwwYk kwkYk kYkYk .kkk."), 19, 11)
  .stamp(pixels("kk"), 24, 19)
  .stamp(pixels("k...... .kkkkkk ..w...."), 21, 22);

const dragon = new Picture(56, 50)
  .ball(45, 45, 9, 3.5, "rR")
  .ball(52, 41, 2.5, 5, "rR")
  .stamp(pixels("..Y.. .YeY. YYeYo .YYo."), 50, 34)
  .stamp(dragonHalf.mirrored());

const framed = (drawing: Picture): Picture => standing(drawing, 48, 48);

/** Pictures for the battle screen. The dragon is 64 px square, and the others 48. */
export const monsters = {
  slime: framed(slime),
  bat: framed(new Picture(44, 28).stamp(bat)),
  toadstool: framed(toadstool),
  skeleton: framed(knight),
  wisp: framed(new Picture(26, 38).stamp(wisp)),
  dragon: standing(dragon, 64, 64),
};
