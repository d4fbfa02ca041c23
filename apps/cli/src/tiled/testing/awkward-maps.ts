import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bitmapOf } from "../render/bitmap";
import { encodePng } from "../render/png";

function generator(seed: number) {
  return (limit: number) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
}

/** Noise, so that a tile that is off by a pixel or turned the wrong way cannot match. */
async function writeNoise(path: string, width: number, height: number, alphas = [255, 255, 255, 0]) {
  const next = generator(width * height);
  const bitmap = bitmapOf({ width, height });
  for (let at = 0; at < bitmap.bytes.length; at += 4) {
    const color = next(9) === 0 ? [255, 0, 255] : [next(256), next(256), next(256)];
    bitmap.bytes.set([...color, alphas[next(alphas.length)]], at);
  }
  writeFileSync(path, Buffer.concat(await encodePng(bitmap, [bitmap])));
}

const sheet = (size: string, attributes = "", image = "", inner = "") => {
  const [width, height] = size.split("x");
  return `<tileset firstgid="1" name="set" tilewidth="${width}" tileheight="${height}" ${attributes}>
    <image source="${image.includes("source") ? "" : "noise.png"}" ${image}/>${inner}</tileset>`.replace(
    'source="" ',
    "",
  );
};

function cells(count: number, seed: number, flips: number) {
  const next = generator(seed);
  return Array.from({ length: count }, () =>
    next(5) === 0 ? 0 : next(flips) * 2 ** 28 * (flips === 16 ? 1 : 2) + 1 + next(6),
  ).join(",");
}

const layer = (attributes = "", flips = 8, seed = 1) =>
  `<layer name="L${seed}" width="7" height="6" ${attributes}><data encoding="csv">${cells(42, seed, flips)}</data></layer>`;

const chunks = (flips = 8) =>
  `<layer name="far" width="7" height="6"><data encoding="csv">${[
    [-16, -32],
    [16, 0],
    [3, 5],
  ]
    .map(([x, y]) => `<chunk x="${x}" y="${y}" width="8" height="4">${cells(32, x + 99, flips)}</chunk>`)
    .join("")}</data></layer>`;

function map(size: string, body: string, attributes = 'orientation="orthogonal"') {
  const [width, height] = size.split("x");
  return `<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.8" ${attributes} width="7" height="6" tilewidth="${width}" tileheight="${height}">${body}</map>\n`;
}

const COLLECTION = `<tileset firstgid="1" name="things" tilewidth="40" tileheight="40" tilecount="6" columns="0">
  ${[0, 1, 2, 3, 4, 5, 40].map((id) => `<tile id="${id}"><image source="${["small", "tall", "wide"][id % 3]}.png"/></tile>`).join("")}</tileset>`;

const tileObjects = (extra = "") =>
  `<objectgroup name="things">${[0, 2, 4, 6]
    .map(
      (flips, index) =>
        `<object id="${index + 1}" gid="${flips * 2 ** 29 + 2}" x="${20 + index * 21}" y="${70 - index * 9}" ${extra}/>`,
    )
    .join("")}</objectgroup>`;

const staggered = ["staggered", "hexagonal"].flatMap((orientation) =>
  ["x", "y"].flatMap((axis) =>
    ["odd", "even"].flatMap((index) => {
      const attributes = `orientation="${orientation}" hexsidelength="8" staggeraxis="${axis}" staggerindex="${index}"`;
      return [
        [`${orientation}-${axis}-${index}`, map("24x20", sheet("24x28") + layer("", 1), attributes)],
        [`${orientation}-${axis}-${index}-odd-size`, map("23x17", sheet("23x17") + layer("", 1), attributes)],
        [
          `${orientation}-${axis}-${index}-infinite`,
          map("24x20", sheet("24x20") + chunks(1), `${attributes} infinite="1"`),
        ],
      ].filter((_, variant) => variant === 0 || variant === (index === "odd" ? 1 : 2));
    }),
  ),
);

/** Maps that `render` must draw exactly as Tiled does. */
export const EXACT_MAPS: Record<string, string> = {
  ...Object.fromEntries(staggered),
  ...Object.fromEntries(
    ["right-down", "right-up", "left-down", "left-up"].map((order) => [
      order,
      map("16x16", sheet("24x30") + layer(), `orientation="orthogonal" renderorder="${order}"`),
    ]),
  ),
  flips: map("16x16", sheet("16x16") + layer()),
  "odd-size": map("15x13", sheet("15x13") + layer()),
  "odd-oblong": map("16x16", sheet("15x22") + layer()),
  "small-tiles": map("16x16", sheet("8x10") + layer()),
  "margin-and-key": map("16x16", sheet("16x16", 'margin="3" spacing="2"', 'trans="ff00ff"') + layer()),
  "wrong-image-size": map(
    "16x16",
    sheet("16x16", 'columns="2" tilecount="8"', 'width="32" height="64"') + layer(),
  ),
  "tile-offset": map("16x16", sheet("20x16", "", "", '<tileoffset x="-5" y="7"/>') + layer()),
  animation: map(
    "16x16",
    sheet(
      "16x16",
      "",
      "",
      '<tile id="1"><animation><frame tileid="7" duration="100"/><frame tileid="8" duration="100"/></animation></tile>',
    ) + layer(),
  ),
  collection: map("16x16", COLLECTION + layer()),
  background: map(
    "16x16",
    sheet("16x16") + layer('parallaxx="0.5"'),
    'orientation="orthogonal" backgroundcolor="#336699"',
  ),
  offsets: map(
    "16x16",
    `${sheet("16x16")}<group offsetx="-9" offsety="4">${layer('offsetx="2" offsety="7"')}</group>${layer('offsety="-30" visible="0"', 8, 2)}`,
  ),
  "half-offsets": map(
    "16x16",
    sheet("16x16") + layer('offsetx="2.5" offsety="-3.5"') + layer('offsetx="0.3" offsety="1.7"', 8, 2),
  ),
  "image-layer": map(
    "16x16",
    `<imagelayer name="i" offsetx="40" offsety="-7"><image source="noise.png" trans="ff00ff"/></imagelayer>`,
  ),
  "old-image-layer": map(
    "16x16",
    `<imagelayer name="i" x="12" y="9"><image source="tall.png"/></imagelayer>`,
  ),
  "repeated-image": map(
    "16x16",
    `<imagelayer name="i" offsetx="5" offsety="3" repeatx="1" repeaty="1"><image source="tall.png"/></imagelayer>`,
  ),
  infinite: map("16x16", sheet("20x24") + chunks(), 'orientation="orthogonal" infinite="1"'),
  "empty-infinite": map(
    "16x16",
    '<layer name="a" width="7" height="6"><data encoding="csv"/></layer>',
    'orientation="orthogonal" infinite="1"',
  ),
  isometric: map("32x16", sheet("32x28") + layer(), 'orientation="isometric"'),
  "staggered-flips": map(
    "24x12",
    sheet("24x24") + layer(),
    'orientation="staggered" staggeraxis="y" staggerindex="odd"',
  ),
  objects: map("16x16", sheet("16x20", "", "", '<tileoffset x="2" y="3"/>') + tileObjects()),
  "objects-centred": map("16x16", sheet("15x20", 'objectalignment="center"') + tileObjects()),
  "objects-doubled": map("16x16", sheet("16x20") + tileObjects('width="32" height="40"')),
  "objects-stretched": map("16x16", sheet("16x20") + tileObjects('width="23.4" height="13"')),
  "objects-on-their-side": map("16x16", sheet("16x20") + tileObjects('rotation="90"')),
  "objects-isometric": map("32x16", sheet("16x20") + tileObjects(), 'orientation="isometric"'),
};

/** Maps with tiles turned by other than quarter turns. */
export const ROTATED_MAPS: Record<string, string> = {
  "hexagonal-turns": map(
    "24x24",
    sheet("24x24") + layer("", 16),
    'orientation="hexagonal" hexsidelength="12" staggeraxis="y" staggerindex="odd"',
  ),
  "objects-turned": map("16x16", sheet("16x20") + tileObjects('rotation="33"')),
};

const GLASS = sheet("16x16", "", 'source="glass.png"');

/** Maps that it must draw within 2 of 255. */
export const BLENDED_MAPS: Record<string, string> = {
  glass: map("16x16", GLASS + layer() + layer("", 8, 2) + layer("", 8, 3)),
  opacity: map(
    "16x16",
    `${sheet("16x16") + layer()}<group opacity="0.7">${layer('opacity="0.45"', 8, 2)}</group>`,
  ),
  "faint-glass": map("16x16", GLASS + layer('opacity="0.3"') + layer('opacity="0.85"', 8, 2)),
  tint: map("16x16", `${sheet("16x16")}<group tintcolor="#ffc080">${layer('tintcolor="#80ff40"')}</group>`),
  "clear-tint": map("16x16", sheet("16x16") + layer() + layer('tintcolor="#8080ff40"', 8, 2)),
  "tinted-glass": map("16x16", GLASS + layer('tintcolor="#80ff40"')),
};

const PROPERTIES = `<properties>
  <property name="lines">one &amp; "two"
 &lt;three&gt; 日本語 😀</property><property name="escaped" value="a&#10;b&#9;c"/><property name="blank" value=" "/>
  <property name="none" value=""/><property name="int" type="int" value="-7"/><property name="float" type="float" value="3"/>
  <property name="tiny" type="float" value="1e-07"/><property name="bool" type="bool" value="false"/>
  <property name="color" type="color" value="#80112233"/><property name="no color" type="color" value=""/>
  <property name="file" type="file" value="../else where/a.txt"/><property name="no file" type="file" value=""/>
  <property name="object" type="object" value="2"/><property name="enum" propertytype="Way" value="Up"/>
  <property name="__proto__" value="x"/></properties>`;

const SHAPES = `<objectgroup name="shapes" color="#ff0000" draworder="index" locked="1" width="7" height="6">
  <object name="no id" type="npc" x="1.25" y="-2" width="3" height="4" rotation="-12.5" visible="0">${PROPERTIES}</object>
  <object x="1" y="2"><ellipse/></object><object x="1" y="2"><point/></object>
  <object x="1" y="2"><polygon points="0,0 1.5,-2 3e2,4"/></object><object x="1" y="2"><polyline points="0,0 1,1"/></object>
  <object x="1" y="2" width="90" height="40"><text fontfamily="Serif" pixelsize="9" wrap="1" color="#80ff0000" bold="1" kerning="0" halign="justify" valign="bottom"> two
lines </text></object><object gid="2147483650" x="5" y="6"/><object class="door" x="0" y="0"/></objectgroup>`;

const TILE_DETAILS = `<tile id="1" type="wall" probability="0.25">${PROPERTIES}
  <objectgroup draworder="index"><object x="1" y="1" width="4" height="4"/><object id="7" x="2" y="2"><point/></object></objectgroup></tile>`;

const TERRAINS = `<terraintypes><terrain name="grass" tile="1">${PROPERTIES}</terrain><terrain name="sand" tile="-1"/></terraintypes>
  <tile id="0" terrain="0,0,1,"/><tile id="2" terrain=",1,1,0" probability="2"/>`;

const OLD_WANG_SET = `<wangsets><wangset name="old" tile="3"><wangedgecolor name="e" color="#ff0000" tile="-1" probability="1"/>
  <wangcornercolor name="c" color="#00ff00" tile="-1" probability="2"/><wangcornercolor name="d" color="#0000ff" tile="2" probability="1"/>
  <wangtile tileid="0" wangid="0x20101121"/><wangtile tileid="4" wangid="0x10001"/></wangset></wangsets>`;

const oldJsonMap = JSON.stringify({
  version: 1,
  orientation: "orthogonal",
  width: 2,
  height: 1,
  tilewidth: 16,
  tileheight: 16,
  nextobjectid: 2,
  properties: { a: 1, b: "x", c: 2 },
  propertytypes: { a: "int", b: "file", c: "float" },
  tilesets: [
    {
      firstgid: 1,
      name: "set",
      tilewidth: 16,
      tileheight: 16,
      margin: 0,
      spacing: 0,
      image: "noise.png",
      imagewidth: 130,
      imageheight: 97,
      terrains: [{ name: "grass", tile: 0 }],
      tiles: { 0: { terrain: [0, -1, 0, 0], probability: 0.5 } },
      tileproperties: { 1: { solid: true } },
      tilepropertytypes: { 1: { solid: "bool" } },
    },
  ],
  layers: [
    {
      type: "tilelayer",
      name: "a",
      width: 2,
      height: 1,
      x: 0,
      y: 0,
      opacity: 1,
      visible: true,
      data: [1, 2147483650],
    },
  ],
});

/** Maps whose content is hard to carry from one format to the other. */
export const CONTENT_MAPS: Record<string, string> = {
  "everything.tmx": map(
    "16x16",
    `<editorsettings><chunksize width="8" height="4"/><export target="out/a.lua" format="lua"/></editorsettings>${PROPERTIES}
     ${sheet("16x16", 'backgroundcolor="#102030"', 'trans="FF00ff"', `<grid orientation="isometric" width="32" height="16"/><transformations hflip="1" vflip="0" rotate="1" preferuntransformed="0"/>${TILE_DETAILS}`)}
     <group name="g" tintcolor="#80ff0000" parallaxy="2">${SHAPES}<group/>${layer('locked="1" opacity="0.33"')}</group><imagelayer name="no image"/>`,
    'orientation="orthogonal" compressionlevel="3" parallaxoriginx="4" backgroundcolor="#80336699"',
  ),
  "terrains.tmx": map("16x16", sheet("16x16", "", "", TERRAINS) + layer()),
  "old-wang-set.tmx": map("16x16", sheet("16x16", "", "", OLD_WANG_SET) + layer()),
  "small-layer.tmx": map(
    "16x16",
    `${sheet("16x16")}<layer name="a" x="1" y="2" width="2" height="1"><data><tile gid="1"/><tile/></data></layer><layer name="b" width="7" height="6"/>`,
  ),
  "repeated-ids.tmx": map(
    "16x16",
    '<objectgroup id="4"><object id="3" x="0" y="0"/><object id="3" x="1" y="0"/></objectgroup><objectgroup id="4"/>',
    'orientation="orthogonal" nextobjectid="2"',
  ),
  "old.json": oldJsonMap,
};

/** Writes the maps and their images into a folder. */
export async function writeAwkwardMaps(folder: string) {
  await writeNoise(join(folder, "noise.png"), 130, 97);
  await writeNoise(join(folder, "glass.png"), 64, 64, [255, 200, 128, 60, 9, 0]);
  await writeNoise(join(folder, "small.png"), 9, 9);
  await writeNoise(join(folder, "tall.png"), 14, 40);
  await writeNoise(join(folder, "wide.png"), 38, 12);
  for (const [name, text] of Object.entries(CONTENT_MAPS)) writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries({ ...EXACT_MAPS, ...ROTATED_MAPS, ...BLENDED_MAPS }))
    writeFileSync(join(folder, `${name}.tmx`), text);
}
