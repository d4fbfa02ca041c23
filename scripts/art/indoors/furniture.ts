import { noise, Picture, pixels, standing, tiled } from "../lib/picture";
import { block, obstacle, type Piece, type Pieces } from "../lib/tileset";
import { barrel, burning, crate } from "../outdoors/fixtures";
import { masonry } from "../outdoors/houses";

const byRow =
  (letters: string) =>
  (_: number, y: number): string =>
    letters.charAt(y);

const bed = (blanket: string): Piece =>
  block(
    standing(
      new Picture(14, 28, byRow("NnnBBwwwwwwwww11111111111111"))
        .rect(2, 5, 10, 5, byRow("lwwwl"))
        .rect(1, 10, 12, 1, "l")
        .rect(0, 14, 14, 12, (x, y) => (x > 11 || y === 0 ? "2" : (x + y) % 4 === 0 && y % 2 === 0 && "3"))
        .rect(0, 25, 14, 3, byRow("NnB"))
        .rect(0, 0, 14, 14, (x) => x % 13 === 0 && "B")
        .recoloured("123", blanket),
      16,
      32,
      "b",
    ),
  );

/** Three shelves, filled by a paint that is given the shelf's number and a place on it. */
function shelves(goods: (shelf: number, x: number, y: number) => string | false): Piece {
  const picture = new Picture(30, 28, "n")
    .rect(0, 0, 30, 2, "N")
    .rect(29, 2, 1, 26, "B")
    .rect(0, 27, 30, 1, "B");
  for (const shelf of [0, 1, 2]) picture.rect(2, 4 + shelf * 8, 26, 6, (x, y) => goods(shelf, x, y) || "b");
  return obstacle(standing(picture, 32, 32, "b"), 16);
}

const COLOURS = ["oR", "aU", "Gg", "Yo", "Pp", "wl"];
const colourAt = (place: number, shelf: number): string =>
  COLOURS[Math.floor(noise(place, shelf) * COLOURS.length)] ?? "";
const bottle = pixels(".NN.. .ll.. w122. 1222. 1222. .22..");

const table = new Picture(28, 20)
  .rect(1, 14, 26, 6, (x) => x % 23 < 3 && "B")
  .rect(0, 0, 28, 16, byRow("NnnnnnnnnnnnnNBb"))
  .rect(9, 0, 10, 17, (x, y) => (((x >> 1) + (y >> 1)) % 2 ? "R" : "w"));

const onTable = (rows: string): Piece => ({
  picture: new Picture(16, 32).stamp(pixels(rows), 4, 11).outlined("b"),
});
const onWall = (picture: Picture): Piece => ({
  picture: new Picture(16, 32).stamp(picture, (16 - picture.width) >> 1, 11).outlined("b"),
});

const hearth = standing(
  new Picture(30, 29)
    .rect(4, 0, 22, 10, tiled(masonry))
    .rect(1, 10, 28, 19, tiled(masonry))
    .rect(0, 9, 30, 3, byRow("NnB"))
    .ball(15, 27, 9, 13, "k")
    .rect(9, 25, 12, 2, byRow("nB"))
    .rect(0, 27, 30, 2, byRow("lS")),
  32,
  32,
  "K",
);

export const furniture: Pieces = {
  redBed: bed("Rro"),
  blueBed: bed("UuA"),
  bookcase: shelves(
    (shelf, x, y) =>
      y >= noise(x >> 1, shelf, 2) * 2 &&
      (y === 3 && x % 4 < 2 ? "y" : colourAt(x >> 1, shelf).charAt(x % 2)),
  ),
  bottleShelf: shelves(
    (shelf, x, y) =>
      x > 0 &&
      bottle
        .recoloured("12.", `${colourAt(Math.floor((x - 1) / 5), shelf + 4)}b`)
        .at((x - 1) % 5, y)
        .replace(".", "b"),
  ),
  hearth: burning(obstacle(hearth, 16), 12, 19),
  table: obstacle(standing(table, 32, 32, "b"), 20, 2),
  counter: {
    picture: new Picture(48, 32)
      .rect(1, 10, 46, 20, (x, y) => "NnnnnnnnNBb"[y] ?? (y > 17 ? "b" : "nBBBBBBb".charAt(x % 8)))
      .outlined("b"),
    solid: [[0, 16, 48, 14]],
  },
  stool: obstacle(
    standing(pixels("..RRRR.. .RooRRR. RRRRRRRr rRRRRRrr .nrrrrB. .n.BB.B. .n....B."), 16, 16, "b"),
    8,
    4,
  ),
  barrel: obstacle(barrel),
  crate: obstacle(crate),
  sack: obstacle(
    standing(
      new Picture(12, 12).ball(6, 8, 6, 5, "nNy").stamp(pixels("yy.yNN .yyNN. .BBBB."), 3, 1),
      16,
      16,
      "b",
    ),
  ),
  pottedPlant: obstacle(
    standing(
      pixels(`
    ....h..h....
    .hh.Gh.G.hh.
    ..GGgGgGGG..
    hh.gGgGgg.hh
    .GGggFggGGg.
    ...FgFFgF...
    ..ooooooRR..
    ..rrrrrrrr..
    ...ooRRRr...
    ...oRRRRr...
    ...RRRRrr...`),
      16,
      16,
      "b",
    ),
    8,
    3,
  ),
  cauldron: obstacle(
    standing(
      new Picture(14, 12)
        .ball(7, 7, 7, 5, "Kss")
        .ball(7, 3, 6.5, 3, "S")
        .ball(7, 3, 5, 2, "gGh")
        .stamp(pixels("e...h ..e.."), 4, 2),
    ),
  ),
  mug: onTable("wwww.. NYYNll NYYN.l NYYNll NNNN.."),
  candle: onTable("..Y.. ..e.. ..w.. ..w.. ..l.. YYYYo"),
  book: onTable("wwwlwww wSwlwSw wwwlwww wSwlwSw RRRrRRR"),
  window: onWall(
    pixels("RrnnnnnnnnrR RrAwAnAAAArR RrwAAnAAAarR RrnnnnnnnnrR RAAAAnAAaaaR RAAAanaaaaaR NNNNNNNNNNNN"),
  ),
  painting: onWall(pixels("YYYYYYYYYo YAAAAAeAAo YAAgAAAAAo YAgggAAGAo YgggGGGGGo oooooooooo")),
  driedHerbs: onWall(pixels("nnnnnnnnnnnn .y...y....y. .g...P....Y. gGg.PiP..YeY gGF.PPp..YYo .F...p....o.")),
};
