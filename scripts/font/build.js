// Builds the game's pixel font from glyphs.txt: `node scripts/font/build.js`.
// Each block there is a line of characters over nine rows of pixels, seven of them above the baseline.
import { readFileSync, writeFileSync } from "node:fs";
import opentype from "opentype.js";

const PIXEL = 100;
const ROWS_ABOVE_BASELINE = 7;
const OUTPUT = new URL("../../packages/runtime/src/hud/skin/questloom-pixel.otf", import.meta.url);

function readGlyphs() {
  const glyphs = new Map();
  const blocks = readFileSync(new URL("glyphs.txt", import.meta.url), "utf8")
    .trim()
    .split("\n\n");
  for (const block of blocks) {
    const [names, ...rows] = block.split("\n").map((line) => line.trim().split(/ +/));
    names.forEach((name, column) => {
      const character = name.startsWith("U+") ? String.fromCodePoint(parseInt(name.slice(2), 16)) : name;
      const pixels = rows.flatMap((row, y) =>
        [...row[column]].flatMap((cell, x) => (cell === "#" ? [{ x, y }] : [])),
      );
      glyphs.set(character, { width: rows[0][column].length, pixels });
    });
  }
  return glyphs;
}

/** A letter with its accent centred above it, or below it if that is where the accent is drawn. */
function withAccent(letter, accent) {
  const width = Math.max(letter.width, accent.width);
  const rowsOf = ({ pixels }) => pixels.map(({ y }) => y);
  const below = Math.min(...rowsOf(accent)) >= ROWS_ABOVE_BASELINE;
  const rise = below ? 0 : Math.min(...rowsOf(letter)) - Math.max(...rowsOf(accent)) - 2;
  const centred = (glyph, dy) =>
    glyph.pixels.map(({ x, y }) => ({ x: x + Math.ceil((width - glyph.width) / 2), y: y + dy }));
  return { width, pixels: [...centred(letter, 0), ...centred(accent, rise)] };
}

function addAccentedLetters(glyphs) {
  for (let code = 0xc0; code <= 0x17f; code++) {
    const [base, mark] = String.fromCodePoint(code).normalize("NFD");
    const [letter, accent] = [glyphs.get(base === "i" ? "ı" : base), glyphs.get(mark)];
    if (letter && accent) glyphs.set(String.fromCodePoint(code), withAccent(letter, accent));
  }
}

function outline(character, { width, pixels }) {
  const path = new opentype.Path();
  for (const { x, y } of pixels) {
    const [left, top] = [x * PIXEL, (ROWS_ABOVE_BASELINE - y) * PIXEL];
    path.moveTo(left, top);
    path.lineTo(left, top - PIXEL);
    path.lineTo(left + PIXEL, top - PIXEL);
    path.lineTo(left + PIXEL, top);
    path.close();
  }
  const unicode = character.codePointAt(0);
  const name = `uni${unicode.toString(16).toUpperCase().padStart(4, "0")}`;
  return new opentype.Glyph({ name, unicode, advanceWidth: (width + 1) * PIXEL, path });
}

const glyphs = readGlyphs();
addAccentedLetters(glyphs);
for (const space of [" ", "\u00a0"]) glyphs.set(space, { width: 2, pixels: [] });

const font = new opentype.Font({
  familyName: "Questloom Pixel",
  styleName: "Regular",
  unitsPerEm: 10 * PIXEL,
  ascender: 9 * PIXEL,
  descender: -3 * PIXEL,
  glyphs: [
    new opentype.Glyph({ name: ".notdef", advanceWidth: 5 * PIXEL, path: new opentype.Path() }),
    ...[...glyphs].filter(([character]) => !/\p{Mark}/u.test(character)).map((entry) => outline(...entry)),
  ],
});
writeFileSync(OUTPUT, new Uint8Array(font.toArrayBuffer()));
