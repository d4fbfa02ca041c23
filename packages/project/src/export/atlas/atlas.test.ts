import { testContent } from "@questloom/core/testing";
import { intersectRects } from "@questloom/tiled";
import fc from "fast-check";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { blankPixels, readPng, wordsOf, writePng } from "../pixels";
import { packAtlases } from "./atlas";
import { packShelves } from "./shelves";

test("each frame is its source's pixels, inside a border of its own edge", () => {
  const sheet = blankPixels(8, 4);
  wordsOf(sheet).forEach((_, index, words) => (words[index] = 0xff000000 + index));
  const content = testContent({
    actors: { cat: { look: { image: "sheet.png", frameWidth: 4, frameHeight: 4 } } },
    items: {
      dot: { icon: { image: "sheet.png", x: 7, y: 1, width: 5, height: 2 } },
      sky: { icon: { image: "./sky.png" } },
    },
  });
  const assets = new Map(["sheet.png", "sky.png"].map((path) => [path, writePng(sheet)]));
  const { pages, descriptions, packedImages } = packAtlases(content, assets);
  const frames = Object.fromEntries(
    [...descriptions.values()].flatMap((bytes) => {
      const { frames, meta } = JSON.parse(new TextDecoder().decode(bytes));
      return Object.entries(frames).map(([name, { frame }]) => [
        name,
        { ...frame, path: `atlases/${meta.image}` },
      ]);
    }),
  );
  const origins = {
    "sheet.png#0,0,4,4": [0, 0],
    "sheet.png#4,0,4,4": [4, 0],
    "sheet.png#7,1,1,2": [7, 1],
    "sky.png": [0, 0],
  };
  expect(Object.keys(frames).sort()).toEqual(Object.keys(origins));
  const clamp = (value, length) => Math.max(0, Math.min(length - 1, value));
  for (const [name, [left, top]] of Object.entries(origins)) {
    const { x, y, w, h, path } = frames[name];
    const page = readPng(pages.get(path));
    expect(packedImages.get(name.split("#")[0]).frames[path]).toContainEqual([left, top, w, h, x, y]);
    for (let row = -2; row < h + 2; row++)
      for (let column = -2; column < w + 2; column++)
        expect(wordsOf(page)[(y + row) * page.width + x + column]).toBe(
          wordsOf(sheet)[(top + clamp(row, h)) * 8 + left + clamp(column, w)],
        );
  }
});

test("an image stays a file if any use of it needs one, and a page's name changes with its pixels", () => {
  const icons = ["icon.png", "logo.png", "huge.png", "photo.jpg"];
  const content = testContent({
    settings: { screens: { logo: "logo.png" } },
    items: Object.fromEntries(icons.map((image, id) => [id, { icon: { image } }])),
  });
  const pack = (shade: number) => {
    const small = blankPixels(4, 4);
    small.data.fill(shade);
    const files = [writePng(small), writePng(small), writePng(blankPixels(513, 1)), new Uint8Array(30)];
    return packAtlases(content, new Map(icons.map((path, index) => [path, files[index]])));
  };
  expect([...pack(1).packedImages.keys()]).toEqual(["icon.png"]);
  expect([...pack(1).pages.keys()]).not.toEqual([...pack(2).pages.keys()]);
});

test("packed items all lie on a page, and none on another", () => {
  const side = fc.integer({ min: 1, max: 64 });
  fc.assert(
    fc.property(fc.array(fc.record({ width: side, height: side }), { maxLength: 30 }), (items) => {
      const pages = packShelves(items, 64);
      expect(pages.flatMap(({ placed }) => placed).length).toBe(items.length);
      for (const page of pages) {
        const boxes = page.placed.map(({ item, x, y }) => ({ x, y, ...item }));
        expect(Math.max(page.width, page.height)).toBeLessThanOrEqual(64);
        expect(
          boxes.filter(({ x, y, width, height }) => x + width > page.width || y + height > page.height),
        ).toEqual([]);
        expect(boxes.filter((a) => boxes.some((b) => a !== b && intersectRects(a, b)?.width))).toEqual([]);
      }
    }),
  );
});

test.each([
  [
    "indexed",
    {
      channels: 1,
      depth: 2,
      data: Uint8Array.of(0b01000000),
      palette: [
        [0, 0, 0],
        [255, 255, 255],
      ],
    },
  ],
  ["one-bit grey", { channels: 1, depth: 1, data: Uint8Array.of(0b10000000) }],
  ["grey with alpha", { channels: 2, data: Uint8Array.of(255, 255, 0, 255) }],
  ["16-bit colour", { channels: 3, depth: 16, data: Uint16Array.of(65535, 65535, 65535, 0, 0, 0) }],
])("a PNG in %s is read", (_, image) => {
  expect([...readPng(encode({ width: 2, height: 1, ...image })).data]).toEqual([
    255, 255, 255, 255, 0, 0, 0, 255,
  ]);
});
