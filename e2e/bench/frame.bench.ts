/**
 * A frame of the game beside Phaser 4, on one scene (frame/scene.ts): a 256×256 map of four layers, 200 actors
 * who walk, animate and collide, and a camera that follows a walking player. It is drawn at 1280×720, and at the
 * default 320×208 scaled up four times. Ours is the whole runtime with its HUD. Phaser runs with each of its two
 * renderers, and its actors collide with walls only. Chromium has no GPU and no frame limit. Each engine runs 600
 * frames or 6 seconds, whichever ends first, once to warm up and once to be timed. "Script" is Chromium's own
 * ScriptDuration, in processor time, and "whole" is the mean time between frames.
 *
 * The goal of a third of Phaser's script is for 1280×720. The small view shows so few tiles that both engines spend
 * their script on the actors, and there the goal is only to be no slower.
 */
import { chromium } from "@playwright/test";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { launchOptions } from "../../scripts/lib/browser.js";
import { repoRoot } from "../support/data";
import { serveStatic, tempFolder } from "../support/server";
import type { Stage } from "./frame/page";
import { VIEWS, type View } from "./frame/scene";
import type { Benchmark, Goal } from "./goal";

declare const stage: Stage;

const benchmark: Benchmark = async () => {
  const outDir = tempFolder();
  await build({ root: join(import.meta.dirname, "frame"), base: "./", logLevel: "error", build: { outDir } });
  copyFileSync(join(repoRoot, "assets/tilesets/outdoors.png"), join(outDir, "tiles.png"));
  copyFileSync(join(repoRoot, "assets/sprites/hero.png"), join(outDir, "hero.png"));
  const server = await serveStatic(outDir);
  const options = launchOptions();
  const unlimited = ["--disable-frame-rate-limit", "--disable-gpu-vsync", "--enable-unsafe-swiftshader"];
  const browser = await chromium.launch({ ...options, args: [...options.args, ...unlimited] });

  async function run(engine: Parameters<Stage["start"]>[0], view: View) {
    const page = await browser.newPage({
      viewport: { width: view.width * view.zoom, height: view.height * view.zoom },
    });
    await page.goto(server.url);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
    const scriptSoFar = async () =>
      (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")!
        .value * 1000;
    const play = () => page.evaluate(() => stage.play(600, 6000));
    await page.evaluate(({ engine, view }) => stage.start(engine, view), { engine, view });
    await page.keyboard.down("ArrowRight");
    await play();
    const before = await scriptSoFar();
    const { frames, whole } = await play();
    const script = ((await scriptSoFar()) - before) / frames;
    await page.close();
    return { script, whole };
  }

  try {
    const goals: Goal[] = [];
    for (const view of VIEWS) {
      const ours = await run("ours", view);
      const size = `${view.width}×${view.height}`;
      for (const [engine, renderer] of [
        ["WEBGL", "WebGL"],
        ["CANVAS", "canvas"],
      ] as const) {
        const peer = await run(engine, view);
        const shared = { unit: "ms", peerName: `Phaser 4, ${renderer}` };
        goals.push(
          {
            ...shared,
            name: `Script in a frame, ${size}`,
            ours: ours.script,
            peer: peer.script,
            atMost: view === VIEWS[0] ? 1 / 3 : 1,
          },
          { ...shared, name: `A whole frame, ${size}`, ours: ours.whole, peer: peer.whole, atMost: 1 },
        );
      }
    }
    return goals;
  } finally {
    await browser.close();
    await server.stop();
  }
};
export default benchmark;
