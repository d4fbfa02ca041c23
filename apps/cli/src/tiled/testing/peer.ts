import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dataPath } from "../../../../../e2e/support/data";
import { decodeImage } from "../render/bitmap";

const environment = { ...process.env, QT_QPA_PLATFORM: "offscreen" };
const run = (program: string, ...args: string[]) => spawnSync(program, args, { env: environment });

export const realMaps = () =>
  readdirSync(dataPath(), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".tmx"))
    .sort()
    .map((name) => dataPath(name));

/**
 * What Tiled reads from each map, or nothing where it refuses one. A script exports them all from one process,
 * as `tiled --export-map json` would, since starting Tiled takes far longer than an export.
 */
export function contentByTiled(maps: string[], scratch: string) {
  const home = mkdtempSync(join(scratch, "tiled-"));
  const jobs = maps.map((map, index) => [map, join(home, `${index}.json`)]);
  mkdirSync(join(home, "tiled/extensions"), { recursive: true });
  writeFileSync(
    join(home, "tiled/extensions/export.js"),
    `for (const [map, out] of ${JSON.stringify(jobs)}) {
       try { tiled.mapFormat("json").write(tiled.mapFormatForFile(map).read(map), out); } catch (refused) {}
     }`,
  );
  spawnSync("tiled", ["--export-formats"], { env: { ...environment, XDG_CONFIG_HOME: home } });
  return jobs.map(([, out]) => (existsSync(out) ? JSON.parse(readFileSync(out, "utf8")) : undefined));
}

/** Tiled's picture of a map, or nothing if it refuses it. */
export function pictureByTiled(map: string, scratch: string, hiddenLayers: string[] = []) {
  const out = join(scratch, "by-tiled.png");
  const hidden = hiddenLayers.flatMap((name) => ["--hide-layer", name]);
  return run("tmxrasterizer", "--no-smoothing", ...hidden, map, out).status === 0
    ? decodeImage(readFileSync(out))
    : undefined;
}

/** The largest difference in any channel, and how many pixels differ by more than 2 of 255. */
export function difference(ours: Uint8ClampedArray, theirs: Uint8ClampedArray) {
  let [largest, pixels] = [0, 0];
  for (let at = 0; at < ours.length; at += 4) {
    let own = 0;
    for (let channel = at; channel < at + 4; channel++)
      own = Math.max(own, Math.abs(ours[channel] - theirs[channel]));
    largest = Math.max(largest, own);
    if (own > 2) pixels++;
  }
  return { largest, pixels };
}
