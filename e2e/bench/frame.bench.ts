/**
 * A frame of the game beside Phaser 4, on one scene (frame/scene.ts): a 256×256 map of four layers, 200 actors
 * who walk, animate and collide, and a camera that follows a walking player, at 320×208 scaled up four times.
 * Ours is the whole runtime with its HUD. Phaser's actors collide with walls only, and it runs once with each
 * of its renderers. Chromium has no GPU and no frame limit. After 120 frames to warm up, 400 are timed:
 * "script" is the mean time inside animation-frame callbacks, and "whole" the mean time between frames.
 */
import { chromium } from "@playwright/test";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { launchOptions } from "../../scripts/lib/browser.js";
import { repoRoot } from "../support/data";
import { serveStatic, tempFolder } from "../support/server";
import type { Measure } from "./frame/page";
import { VIEW } from "./frame/scene";
import type { Benchmark } from "./goal";

const benchmark: Benchmark = async () => {
  const outDir = tempFolder();
  await build({ root: join(import.meta.dirname, "frame"), base: "./", logLevel: "error", build: { outDir } });
  copyFileSync(join(repoRoot, "assets/tilesets/outdoors.png"), join(outDir, "tiles.png"));
  copyFileSync(join(repoRoot, "assets/sprites/hero.png"), join(outDir, "hero.png"));
  const server = await serveStatic(outDir);
  const options = launchOptions();
  const unlimited = ["--disable-frame-rate-limit", "--disable-gpu-vsync", "--enable-unsafe-swiftshader"];
  const browser = await chromium.launch({ ...options, args: [...options.args, ...unlimited] });

  async function run(engine: Parameters<Measure>[0]) {
    const page = await browser.newPage({
      viewport: { width: VIEW.width * VIEW.zoom, height: VIEW.height * VIEW.zoom },
    });
    await page.goto(server.url);
    const times = await page.evaluate(
      (engine) => (window as unknown as { measure: Measure }).measure(engine),
      engine,
    );

    await page.close();
    return times;
  }

  try {
    const ours = await run("ours");
    const peers = { WebGL: await run("WEBGL"), canvas: await run("CANVAS") };
    return Object.entries(peers).flatMap(([renderer, peer]) => {
      const shared = { unit: "ms", peerName: `Phaser 4, ${renderer}` };
      return [
        {
          ...shared,
          name: "Script in a frame, 200 actors",
          ours: ours.script,
          peer: peer.script,
          atMost: 1 / 3,
        },
        { ...shared, name: "A whole frame, 200 actors", ours: ours.whole, peer: peer.whole, atMost: 1 },
      ];
    });
  } finally {
    await browser.close();
    await server.stop();
  }
};
export default benchmark;
