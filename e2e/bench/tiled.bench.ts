/*
 * Runs the built `questloom` command and Debian's Tiled as whole processes, turn about, and takes the median of
 * each one's wall time and peak resident memory (from GNU time). The maps have four CSV layers of seeded noise over
 * a tileset of 256 tiles of 16 px: the ground is full, and the layers above are a half, a quarter and an eighth full.
 * Tiled is left out at 4096×4096, where it needs minutes: there the peer is our own time per cell at 1024×1024.
 */
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { repoRoot } from "../support/data";
import { median, type Benchmark } from "./goal";

const LAYERS = 4;
let seed = 1;
const random = (limit: number) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit;

/** Tiles of four shades each, the upper half with holes, so that the picture packs as pixel art does. */
function writeTileset(folder: string) {
  const image = new PNG({ width: 256, height: 256 });
  for (let at = 0; at < 256 * 256; at++) {
    const tile = (at >> 12) * 16 + ((at >> 4) & 15);
    const shade = random(4) * 20;
    image.data.set(
      [((tile * 37) % 190) + shade, ((tile * 91) % 190) + shade, shade, tile >= 128 && shade === 0 ? 0 : 255],
      at * 4,
    );
  }
  writeFileSync(join(folder, "tiles.png"), PNG.sync.write(image));
}

function writeMap(folder: string, size: number) {
  const path = join(folder, `${size}.tmx`);
  const extent = `width="${size}" height="${size}"`;
  writeFileSync(
    path,
    `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.8" orientation="orthogonal" renderorder="right-down" ${extent} tilewidth="16" tileheight="16">
 <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="256" columns="16">
  <image source="tiles.png" width="256" height="256"/>
 </tileset>\n`,
  );
  for (let layer = 0; layer < LAYERS; layer++) {
    const cell = () => (random(2 ** layer) > 0 ? 0 : (layer === 0 ? 1 : 129) + random(128));
    // Each row is a stretch of one long run of noise, which is far quicker than making every cell anew.
    const noise = Array.from({ length: size * 32 }, cell).map(String);
    const rows = Array.from({ length: size }, () => random(size * 31)).map((start) =>
      noise.slice(start, start + size).join(","),
    );
    appendFileSync(
      path,
      ` <layer id="${layer + 1}" name="L${layer}" ${extent}>\n  <data encoding="csv">\n${rows.join(",\n")}\n</data>\n </layer>\n`,
    );
  }
  appendFileSync(path, "</map>\n");
  return path;
}

function measure(folder: string, rounds: number, ...commands: string[][]) {
  const report = join(folder, "time.txt");
  const once = (command: string[]) => {
    const start = performance.now();
    const env = { ...process.env, QT_QPA_PLATFORM: "offscreen" };
    const { status, stderr, error } = spawnSync("time", ["-f", "%M", "-o", report, ...command], { env });
    if (status !== 0)
      throw new Error(`${command.join(" ")} failed; this needs Tiled and GNU time. ${error ?? stderr}`);
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(readFileSync(report, "utf8")) / 1024,
    };
  };
  const runs = Array.from({ length: rounds }, () => commands.map(once));
  return commands.map((_, index) => ({
    seconds: median(runs.map((run) => run[index].seconds)),
    megabytes: median(runs.map((run) => run[index].megabytes)),
  }));
}

const benchmark: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), "questloom-bench-"));
  try {
    writeTileset(folder);
    const questloom = [process.execPath, join(repoRoot, "bin/questloom.js")];
    const [small, medium, large] = [256, 1024, 4096].map((size) => writeMap(folder, size));
    const [json, png] = [join(folder, "out.tmj"), join(folder, "out.png")];
    const [ours, tiled] = measure(
      folder,
      5,
      [...questloom, "convert", medium, json],
      ["tiled", "--export-map", "json", medium, json],
    );
    const [oursLarge] = measure(folder, 1, [...questloom, "convert", large, json]);
    const [drawn, rasterized] = measure(
      folder,
      3,
      [...questloom, "render", small, png],
      ["tmxrasterizer", "--no-smoothing", small, png],
    );
    const perCell = (seconds: number, size: number) => (seconds * 1e9) / (size * size * LAYERS);
    return [
      {
        name: "Convert 1024×1024, TMX to TMJ",
        unit: "s",
        ours: ours.seconds,
        peer: tiled.seconds,
        peerName: "Tiled",
        atMost: 1 / 3,
      },
      {
        name: "Its peak memory",
        unit: "MB",
        ours: ours.megabytes,
        peer: tiled.megabytes,
        peerName: "Tiled",
        atMost: 0.5,
      },
      {
        name: "Convert 4096×4096, per cell",
        unit: "ns",
        ours: perCell(oursLarge.seconds, 4096),
        peer: perCell(ours.seconds, 1024),
        peerName: "1024×1024",
        atMost: 1.5,
      },
      {
        name: "Render 256×256",
        unit: "s",
        ours: drawn.seconds,
        peer: rasterized.seconds,
        peerName: "tmxrasterizer",
        atMost: 1,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

export default benchmark;
