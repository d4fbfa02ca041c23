import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { beforeEach, expect, test } from "vitest";
import { UsageError } from "../errors";
import { createProgram } from "../program";
import { scratchFolder } from "./testing/scratch";

const { folder, warnings } = scratchFolder();
beforeEach(() => void warnings.splice(0));

const at = (name: string) => join(folder, name);
const text = (name: string) => readFileSync(at(name), "utf8");

function put(name: string, content: string | Buffer) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), content);
}

function run(command: string, ...args: string[]) {
  return createProgram().parseAsync([command, ...args.map((arg) => (arg.startsWith("--") ? arg : at(arg)))], {
    from: "user",
  });
}

const map = (body: string, attributes = 'orientation="orthogonal"') =>
  `<map ${attributes} width="2" height="1" tilewidth="2" tileheight="2">\n${body}\n</map>\n`;
const layer = (cells: string, attributes = 'name="ground"') =>
  `<layer ${attributes}><data encoding="csv">${cells}</data></layer>`;
const SET = '<tileset firstgid="1" source="..\\Art\\SET.tsx"/>';

const [RED, GREY] = [
  [255, 0, 0, 255],
  [128, 128, 128, 255],
];
const sheet = Buffer.from([RED, RED, GREY, GREY, RED, RED, GREY, GREY].flat());
put("art/set.png", PNG.sync.write(Object.assign(new PNG({ width: 4, height: 2 }), { data: sheet })));
put("art/set.tsx", '<tileset name="set" tilewidth="2" tileheight="2"><image source="Set.PNG"/></tileset>');

async function draw(content: string, ...flags: string[]) {
  put("maps/drawn.tmx", content);
  await run("render", "maps/drawn.tmx", "drawn.png", ...flags);
  const { width, height, data } = PNG.sync.read(readFileSync(at("drawn.png")));
  return {
    width,
    height,
    pixel: (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)],
  };
}

test("convert rebases paths, and beside the original changes nothing", async () => {
  put("maps/a.tmx", map(SET + layer("1,2")));
  await run("convert", "maps/a.tmx", "maps/b.tmx");
  expect(text("maps/b.tmx")).toBe(text("maps/a.tmx"));
  await run("convert", "maps/a.tmx", "new/deep/a.json");
  expect(JSON.parse(text("new/deep/a.json"))).toMatchObject({
    tilesets: [{ source: "../../Art/SET.tsx" }],
    layers: [{ data: [1, 2] }],
  });
  await run("convert", "art/set.tsx", "set.json");
  await run("convert", "set.json", "maps/set.tsx");
  expect(text("maps/set.tsx")).toContain('<image source="../art/Set.PNG"/>');
  expect(warnings).toEqual([]);
});

test("a bad file leaves no output, and spoils none that was there", async () => {
  put("bad/in.tmx", map(layer("1,2,3")));
  put("bad/kept.tmj", "precious");
  await expect(run("convert", "bad/in.tmx", "bad/kept.tmj")).rejects.toThrow(
    /in\.tmx:2: layer "ground": it has 3 cells/,
  );
  await expect(run("render", "bad/in.tmx", "bad/out.png")).rejects.toThrow(/in\.tmx:2/);
  expect([readdirSync(at("bad")).sort(), text("bad/kept.tmj")]).toEqual([["in.tmx", "kept.tmj"], "precious"]);
});

test("an output name of the wrong kind is a wrong call", async () => {
  put("maps/c.tmx", map(""));
  for (const [command, output] of [
    ["convert", "c.tsj"],
    ["convert", "c.txt"],
    ["render", "c.jpg"],
    ["automap", "c.png"],
  ]) {
    await expect(run(command, "maps/c.tmx", output)).rejects.toThrow(UsageError);
  }
});

test("render finds files despite backslashes and letter case", async () => {
  const { pixel } = await draw(map(SET + layer("2,1")));
  expect([pixel(0, 0), pixel(3, 1), warnings]).toEqual([GREY, RED, []]);
});

test("a missing tileset is a warning, and shows as a placeholder", async () => {
  const { pixel } = await draw(map(`<tileset firstgid="1" source="gone.tsx"/>${layer("0,7")}`));
  expect(warnings).toEqual([expect.stringMatching(/drawn\.tmx: the tileset "gone\.tsx" is missing/)]);
  expect([pixel(0, 0)[3], pixel(2, 0)]).toEqual([0, [214, 63, 180, 255]]);
});

test("render draws what is newer than Tiled 1.8: blend modes, object opacity and oblique maps", async () => {
  const blended = await draw(map(SET + layer("1,2") + layer("2,2", 'mode="multiply"')));
  expect([blended.pixel(0, 0), blended.pixel(2, 0)]).toEqual([
    [128, 0, 0, 255],
    [64, 64, 64, 255],
  ]);
  const faint = await draw(
    map(`${SET}<objectgroup><object gid="1" x="0" y="2" opacity="0.5"/></objectgroup>`),
  );
  expect(faint.pixel(0, 0)).toEqual([255, 0, 0, 127]);
  const oblique = await draw(map(SET + layer("1,2"), 'orientation="oblique" skewy="3"'));
  expect([oblique.height, oblique.pixel(0, 0), oblique.pixel(2, 3), oblique.pixel(2, 0)[3]]).toEqual([
    8,
    RED,
    GREY,
    0,
  ]);
});

test("render outlines shapes in their layer's colour, unless told to leave objects out", async () => {
  const shapes = map(
    '<objectgroup color="#00ff00"><object x="0" y="0" width="30" height="30"/></objectgroup>',
  );
  expect((await draw(shapes)).pixel(2, 0)).toEqual([0, 255, 0, 255]);
  expect((await draw(shapes, "--no-objects")).pixel(2, 0)).toEqual([0, 0, 0, 0]);
});

test("automap takes the rules beside the map, or those it is given", async () => {
  put("auto/map.tmx", map(SET + layer("1,2")));
  await expect(run("automap", "auto/map.tmx", "auto/out.tmx")).rejects.toThrow(
    /rules\.txt: there is no such rules file/,
  );
  expect(existsSync(at("auto/out.tmx"))).toBe(false);
  put("auto/Rule.tmx", map(SET + layer("1,0", 'name="input_ground"') + layer("2,0", 'name="output_ground"')));
  await run("automap", "auto/map.tmx", "out.tmj", "--rules", "auto/Rule.tmx");
  expect(JSON.parse(text("out.tmj")).layers[0].data).toEqual([2, 2]);
  put("auto/rules.txt", "\ufeff# mine\r\n.\\rule.tmx\r\n");
  await run("automap", "auto/map.tmx", "auto/out.tmx");
  expect(text("auto/out.tmx")).toBe(map(SET + layer("2,2")));
});
