/**
 * Light and particles in the reference game, imported as it is, at night, in an 800×600 window with no GPU and no
 * frame limit. The player stands where the most of the castle's 104 emitters are in view, and its peer is the same
 * castle without emitters or lightmaps. The two take turns, and the figure is the median of Chromium's own
 * ScriptDuration, in processor time. Then the game goes round its three maps under WebGL, drawing each. What is
 * alive after a garbage collection is counted after 30 changes, and again after 501 more.
 */
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { build } from "vite";
import { launchOptions } from "../../scripts/lib/browser.js";
import { dataPath, hasData } from "../support/data";
import { questloom, serveStatic, tempFolder } from "../support/server";
import type { Show } from "./ambience/page";
import { median, type Benchmark, type Goal } from "./goal";

declare const show: Show;

const TURNS = 5;
const FRAMES = 200;

const benchmark: Benchmark = async () => {
  if (!hasData("bludbourne")) return [];
  const [outDir, project] = [tempFolder(), tempFolder()];
  await build({
    root: join(import.meta.dirname, "ambience"),
    base: "./",
    logLevel: "error",
    build: { outDir },
  });
  questloom("import", dataPath("bludbourne"), project);
  const exported = questloom("export", project, "--to", "bundle", "--out", join(outDir, "game"));
  if (exported.status !== 0) throw new Error(exported.stderr);
  const server = await serveStatic(outDir);
  const options = launchOptions();
  const unlimited = ["--disable-frame-rate-limit", "--disable-gpu-vsync", "--enable-unsafe-swiftshader"];
  const browser = await chromium.launch({ ...options, args: [...options.args, ...unlimited] });

  async function measure(renderer: "canvas" | "webgl"): Promise<Goal[]> {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await page.goto(server.url);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
    const metric = async (wanted: string) =>
      (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)!.value;
    const play = (frames: number) => page.evaluate((frames) => show.play(frames, 700), frames);
    await page.evaluate((renderer) => show.start(renderer), renderer);

    const script = { lit: [] as number[], bare: [] as number[] };
    // The first turn only warms up.
    for (let turn = -1; turn < TURNS; turn++) {
      for (const name of ["bare", "lit"] as const) {
        await page.evaluate((name) => show.use(name), name);
        await play(10);
        const before = await metric("ScriptDuration");
        const { frames } = await play(FRAMES);
        if (turn >= 0) script[name].push((((await metric("ScriptDuration")) - before) * 1000) / frames);
      }
    }
    const goals: Goal[] = [
      {
        name: `Script in a frame of the castle with its emitters and lightmap, ${renderer}`,
        ...{
          unit: "ms",
          ours: median(script.lit),
          peer: median(script.bare),
          peerName: "without them",
          atMost: 2,
        },
      },
    ];

    async function aliveAfter(changes: number) {
      await page.evaluate((changes) => show.travel(changes), changes);
      await devTools.send("HeapProfiler.collectGarbage");
      const { result } = await devTools.send("Runtime.evaluate", {
        expression: "HTMLCanvasElement.prototype",
      });
      const { objects } = await devTools.send("Runtime.queryObjects", {
        prototypeObjectId: result.objectId!,
      });
      const pixels = await devTools.send("Runtime.callFunctionOn", {
        objectId: objects.objectId,
        functionDeclaration:
          "function () { return this.reduce((sum, each) => sum + each.width * each.height, 0); }",
      });
      await devTools.send("Runtime.releaseObject", { objectId: objects.objectId! });
      return [
        { name: "Textures", unit: "textures", amount: await page.evaluate(() => show.textures()) },
        { name: "Canvases", unit: "MB", amount: (pixels.result.value * 4) / 1e6 },
        { name: "Script memory", unit: "MB", amount: (await metric("JSHeapUsedSize")) / 1e6 },
      ];
    }
    if (renderer === "webgl") {
      // The same part of the map, in fewer pixels for WebGL in software to copy.
      await page.setViewportSize({ width: 208, height: 160 });
      const [before, after] = [await aliveAfter(30), await aliveAfter(501)];
      after.forEach(({ name, unit, amount }, index) =>
        goals.push({
          name: `${name} after 500 map changes`,
          ...{ unit, ours: amount, peer: before[index].amount, peerName: "before them", atMost: 1.1 },
        }),
      );
    }
    await page.close();
    return goals;
  }

  try {
    return [...(await measure("canvas")), ...(await measure("webgl"))];
  } finally {
    await browser.close();
    await server.stop();
  }
};
export default benchmark;
